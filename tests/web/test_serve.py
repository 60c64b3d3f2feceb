import re
import signal
import socket
import subprocess
import sys

import httpx
import pytest


@pytest.mark.skipif(sys.platform == "win32", reason="it sends SIGINT")
def test_it_serves_on_loopback_and_stops_quietly(library, lintel):
    command = [sys.executable, "-m", "masonrules", "serve", "--port", "0", "--library", library]
    with subprocess.Popen(command, stdout=subprocess.PIPE, stderr=subprocess.PIPE, text=True) as server:
        try:
            [url] = re.findall(r"Serving (http://127\.0\.0\.1:\d+)/", server.stdout.readline())
            answer = httpx.post(f"{url}/api/check", json=lintel, timeout=60, trust_env=False)
            server.send_signal(signal.SIGINT)
            assert (server.communicate(timeout=60)[1], server.returncode) == ("", 0)
        finally:
            server.kill()
    assert answer.json()["elements"][0]["verdict"] == "pass"


def test_a_port_in_use(run):
    with socket.create_server(("127.0.0.1", 0)) as taken:
        result = run("serve", "--port", taken.getsockname()[1])
    assert result.exit_code == 2 and "is in use" in result.stderr and "--port" in result.stderr


def test_without_the_extra(run, monkeypatch):
    monkeypatch.setitem(sys.modules, "fastapi", None)
    result = run("serve")
    assert result.exit_code == 2 and 'pip install ".[web]"' in result.stderr


def test_a_folder_that_is_no_library(run, tmp_path):
    result = run("serve", "--library", tmp_path)
    assert result.exit_code == 2 and "not a library" in result.stderr

"""One server on loopback, with a small library beside the shipped one.

Its lintel has M = gamma w L^2 / 8 and M_d = 6 N/mm2 x 100 mm x h^2 / 6. The starter gives 1.5 x 4 x 2^2 / 8 = 3 kNm
against 4 kNm under office-a, and 3.6 kNm under office-b.
"""

import shutil
import socket
import threading
from pathlib import Path

import httpx
import pytest
import uvicorn

from masonrules.web.app import create_app

LIBRARY = Path(__file__).parent / "library"
NO_BACKGROUND_NETWORKING = [
    "--disable-gpu",
    "--disable-quic",
    "--no-first-run",
    "--disable-background-networking",
    "--disable-component-update",
    "--disable-sync",
]


@pytest.fixture(scope="session")
def library(tmp_path_factory):
    return Path(shutil.copytree(LIBRARY, tmp_path_factory.mktemp("web") / "library"))


@pytest.fixture
def editable(library):
    """The served library, put back after the test."""
    yield library
    for path in library.glob("codes/*.yaml"):
        if not (LIBRARY / "codes" / path.name).exists():
            path.unlink()
    shutil.copytree(LIBRARY, library, dirs_exist_ok=True)


@pytest.fixture(scope="session")
def url(library, private_environment):
    with socket.create_server(("127.0.0.1", 0)) as listener:
        listener.setsockopt(socket.IPPROTO_TCP, socket.TCP_NODELAY, 1)
        app = create_app([str(library)], ["office.test"])
        server = uvicorn.Server(uvicorn.Config(app, log_level="warning", timeout_keep_alive=120))
        thread = threading.Thread(target=server.run, args=[[listener]], daemon=True)
        thread.start()
        yield f"http://127.0.0.1:{listener.getsockname()[1]}"
        server.should_exit = True
        thread.join()


@pytest.fixture(scope="session")
def client(url):
    with httpx.Client(base_url=url, timeout=120, trust_env=False) as client:
        yield client


@pytest.fixture
def lintel():
    inputs = {"clear_span": "2 m", "depth": "200 mm", "loads": [{"name": "wall", "line_load": "4 kN/m"}]}
    return {"format": "1", "code": "office-a", "check": "lintel", "inputs": inputs}


@pytest.fixture(scope="module")
def browser():
    chromium = shutil.which("chromium") or shutil.which("chromium-browser")
    if not chromium:
        pytest.skip("no chromium on PATH")
    with pytest.importorskip("playwright.sync_api").sync_playwright() as playwright:
        yield playwright.chromium.launch(executable_path=chromium, args=NO_BACKGROUND_NETWORKING)


@pytest.fixture
def page(browser, url):
    """A new visitor. A script error, a breach of the security policy or a request elsewhere fails the test."""
    faults = []
    with browser.new_context(viewport={"width": 1366, "height": 800}, base_url=url) as context:
        page = context.new_page()
        page.on("pageerror", lambda error: faults.append(str(error)))
        page.on("console", lambda message: "Content Security Policy" in message.text and faults.append(message.text))
        page.on("request", lambda request: request.url.startswith((url, "blob:")) or faults.append(request.url))
        page.goto("/")
        page.wait_for_selector("#start-edition input")  # their arrival rechecks a design, and would race the test
        yield page
    assert not faults

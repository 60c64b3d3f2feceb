import errno
import ipaddress
import socket
import sys
import threading
import webbrowser
from contextlib import suppress

import click

from masonrules.cli.common import library_option
from masonrules.errors import InputError


@click.command("serve")
@click.option("--port", type=click.IntRange(0, 65535), default=8000, show_default=True, help="0 takes any free port.")
@click.option("--host", default="127.0.0.1", show_default=True, metavar="ADDRESS", help="The address to listen on.")
@click.option("--allow-host", "allowed", multiple=True, metavar="NAME", help="Also answer to this name. Repeatable.")
@click.option("--browser/--no-browser", default=None, help="Open the page. By default, when run from a terminal.")
@library_option
def command(port: int, host: str, allowed: tuple[str, ...], browser: bool | None, folders: tuple[str, ...]) -> None:
    """Serve the web page and the JSON API on this computer."""
    try:
        import fastapi  # noqa: F401
        import uvicorn  # noqa: F401
    except ImportError:
        raise InputError(
            "The web page needs FastAPI and uvicorn, which are the extra `web`. In the project's folder, run: "
            'pip install ".[web]"'
        ) from None
    from masonrules.web.app import Server, create_app

    app = create_app(folders, [host, *allowed])
    with _listen(host, port) as listener:
        bound, port = listener.getsockname()[:2]
        address = ipaddress.ip_address(bound)
        name = "localhost" if address.is_unspecified else f"[{host}]" if ":" in host else host
        url = f"http://{name}:{port}/"
        click.echo(f"Serving {url} (the API is described at {url}api/docs). Press Ctrl+C to stop.")
        if not address.is_loopback:
            click.echo("Other computers can reach this server, and it has no login and no encryption.", err=True)
        if browser or (browser is None and sys.stdout.isatty()):
            _open_in_background(url)
        with suppress(KeyboardInterrupt):
            Server(app).run([listener])


def _open_in_background(url: str) -> None:
    # Some browsers' commands return only when the browser is closed.
    threading.Thread(target=webbrowser.open, args=[url], daemon=True).start()


def _listen(host: str, port: int) -> socket.socket:
    try:
        listener = socket.create_server((host, port), family=socket.AF_INET6 if ":" in host else socket.AF_INET)
    except OSError as error:
        if error.errno == errno.EADDRINUSE:
            raise InputError(
                f"Port {port} is in use, perhaps by another `masonrules serve`. Stop that, or choose another port "
                "with --port; --port 0 takes any that is free."
            ) from None
        raise InputError(f"Cannot listen on {host}, port {port}: {error.strerror}. Check --host and --port.") from None
    listener.setsockopt(socket.IPPROTO_TCP, socket.TCP_NODELAY, 1)
    return listener

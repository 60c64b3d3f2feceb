"""What every request passes before it is served, and the headers that every response carries."""

import base64
import hashlib
import re
from collections.abc import Iterable

from starlette.datastructures import Headers, MutableHeaders
from starlette.responses import HTMLResponse, JSONResponse
from starlette.types import ASGIApp, Message, Receive, Scope, Send

from masonrules.edition.schemas import FORMAT
from masonrules.errors import Problem, quoted
from masonrules.web import limits
from masonrules.web.limits import Refusal

LOOPBACK = ("localhost", "127.0.0.1", "::1")
SCHEDULE_ROUTES = ("/api/batch", "/page/schedule")

_POLICY = "default-src 'none'; base-uri 'none'; form-action 'none'; img-src 'self' data:"
_HEADERS = {
    "Content-Security-Policy": (
        f"{_POLICY}; script-src 'self'; style-src 'self'; connect-src 'self'; frame-src 'self'; frame-ancestors 'none'"
    ),
    "X-Content-Type-Options": "nosniff",
    "Referrer-Policy": "same-origin",
    "Cross-Origin-Resource-Policy": "same-origin",
    "Cache-Control": "no-cache",
}
_HOST = re.compile(r"(?:\[([0-9a-f:.]+)\]|([a-z0-9._-]+))(?::\d{1,5})?")


def problem_to_dict(problem: Problem) -> dict[str, str | int]:
    return {"message": problem.message, "input": problem.input, **problem.place._asdict()}


def error_response(status: int, problems: Iterable[Problem]) -> JSONResponse:
    return JSONResponse({"format": FORMAT, "errors": [problem_to_dict(each) for each in problems]}, status)


def document_response(html: str) -> HTMLResponse:
    """A self-contained page that the package wrote. Its own style and script blocks are allowed, and nothing else."""

    def allowed(tag: str) -> str:
        blocks = re.findall(rf"<{tag}\b[^>]*>(.*?)</{tag}>", html, re.DOTALL)
        digests = (base64.b64encode(hashlib.sha256(block.encode()).digest()).decode() for block in blocks)
        return " ".join(f"'sha256-{digest}'" for digest in digests) or "'none'"

    policy = f"{_POLICY}; style-src {allowed('style')}; script-src {allowed('script')}; frame-ancestors 'self'"
    return HTMLResponse(html, headers={"Content-Security-Policy": policy})


class Guards:
    """The Host check defeats DNS rebinding, and the Origin check keeps other sites' pages out."""

    def __init__(self, app: ASGIApp, hosts: Iterable[str]) -> None:
        self.app = app
        self.hosts = {host.lower().strip("[]") for host in (*LOOPBACK, *hosts)}

    async def __call__(self, scope: Scope, receive: Receive, send: Send) -> None:
        if scope["type"] != "http":
            await self.app(scope, receive, send)
            return

        async def send_with_headers(message: Message) -> None:
            if message["type"] == "http.response.start":
                headers = MutableHeaders(scope=message)
                for name, value in _HEADERS.items():
                    headers.setdefault(name, value)
            await send(message)

        try:
            self._check_sender(Headers(scope=scope), scope["path"])
            waiting = [await _whole_body(scope, receive)]
        except Refusal as refusal:
            await error_response(refusal.status, [Problem(str(refusal))])(scope, receive, send_with_headers)
            return

        async def replay() -> Message:
            return waiting.pop() if waiting else await receive()

        with limits.timed():
            await self.app(scope, replay, send_with_headers)

    def _check_sender(self, headers: Headers, path: str) -> None:
        host = headers.get("host", "").lower()
        match = _HOST.fullmatch(host)
        if not match or (match[1] or match[2]) not in self.hosts:
            fix = "Use localhost, or start the server with --allow-host NAME."
            raise Refusal(403, f"This server does not answer to the host {quoted(host)}. {fix}")
        origin = headers.get("origin", f"http://{host}").lower()
        # A browser sends no Origin for an image or a frame, but says where it comes from. Links to a page are welcome.
        embedded = headers.get("sec-fetch-site") in ("cross-site", "same-site") and path not in ("/", "/api/docs")
        if origin not in (f"http://{host}", f"https://{host}") or embedded:
            raise Refusal(403, "This server takes no requests from the pages of another site.")


async def _whole_body(scope: Scope, receive: Receive) -> Message:
    """Counted as it arrives, since a sender need not state the length."""
    limit = limits.MAX_SCHEDULE_BYTES if scope["path"] in SCHEDULE_ROUTES else limits.MAX_DESIGN_BYTES
    body = bytearray()
    while (message := await receive())["type"] == "http.request":
        body += message.get("body", b"")
        if len(body) > limit:
            raise Refusal(413, f"The request is over the limit of {limit / 1e6:g} MB. {limits.USE_THE_COMMAND_LINE}")
        if not message.get("more_body"):
            return {"type": "http.request", "body": bytes(body)}
    return message

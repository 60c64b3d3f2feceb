"""The application: guards, errors, routes and static files."""

from collections.abc import Iterable
from importlib.metadata import version
from pathlib import Path
from types import FrameType

import uvicorn
from fastapi import FastAPI, Request, Response
from fastapi.exceptions import RequestValidationError
from fastapi.responses import FileResponse
from starlette.exceptions import HTTPException

from masonrules.errors import MasonRulesError, Problem, RuleError
from masonrules.web import api, confirm, page
from masonrules.web.guards import Guards, error_response
from masonrules.web.limits import Refusal, stopping
from masonrules.web.workspace import Workspace

_STATIC = Path(__file__).parent / "static"
# Not from the system's table, which on some machines calls a script plain text.
_TYPES = {".html": "text/html", ".css": "text/css", ".js": "text/javascript", ".svg": "image/svg+xml"}


def create_app(folders: Iterable[str] = (), hosts: Iterable[str] = ()) -> FastAPI:
    """`folders` are libraries, and `hosts` the names to answer to besides loopback."""
    app = FastAPI(
        title="masonrules",
        version=version("masonrules"),
        description=api.DESCRIPTION,
        openapi_url="/api/openapi.json",
        docs_url=None,
        redoc_url=None,
        redirect_slashes=False,
    )
    app.state.workspace = Workspace(folders)
    app.add_middleware(Guards, hosts=list(hosts))
    for kind in (MasonRulesError, Refusal, RequestValidationError, HTTPException):
        app.add_exception_handler(kind, _explain)
    app.include_router(api.router)
    app.include_router(page.router, include_in_schema=False)
    app.include_router(confirm.router, include_in_schema=False)
    routes = {"/": _STATIC / "index.html", "/api/docs": _STATIC / "api.html", "/confirm": _STATIC / "confirm.html"}
    routes |= {f"/static/{path.name}": path for path in _STATIC.iterdir() if path.suffix in _TYPES}
    for route, path in routes.items():
        _serve_file(app, route, path)
    return app


class Server(uvicorn.Server):
    def __init__(self, app: FastAPI) -> None:
        super().__init__(uvicorn.Config(app, log_level="warning", server_header=False))

    def handle_exit(self, sig: int, frame: FrameType | None) -> None:
        stopping.set()
        super().handle_exit(sig, frame)


def _serve_file(app: FastAPI, route: str, path: Path) -> None:
    """A route for each file, so that no part of a request ever becomes a path."""
    app.add_route(route, lambda _: FileResponse(path, media_type=_TYPES[path.suffix]), include_in_schema=False)


def _explain(request: Request, error: Exception) -> Response:
    if isinstance(error, MasonRulesError):
        return error_response(409 if isinstance(error, RuleError) else 422, error.problems)
    if isinstance(error, RequestValidationError):
        found = [Problem(f"{'.'.join(map(str, each['loc']))}: {each['msg']}.") for each in error.errors()]
        return error_response(422, found)
    if isinstance(error, HTTPException):
        return error_response(error.status_code, [Problem(f"{error.detail}. The routes are listed at /api/docs.")])
    assert isinstance(error, Refusal)
    return error_response(error.status, [Problem(str(error))])

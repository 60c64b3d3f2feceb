"""A hash of what a solver does, so that a change to its results changes the fingerprint of each check that calls it."""

import ast
import hashlib
from collections.abc import Iterator
from functools import cache
from pathlib import Path

from masonrules.solvers import SOLVERS


@cache
def solver_digest(function: str) -> str:
    """Of the solver's own source, less its comments, docstrings, imports and layout."""
    if function not in SOLVERS:
        return ""
    package = Path(__file__).with_name(SOLVERS[function].module.rpartition(".")[2])
    paths = sorted([*package.rglob("*.py"), *package.parent.glob(f"{package.name}.py")])
    return source_digest([path.read_bytes() for path in paths])


def source_digest(sources: list[bytes]) -> str:
    tokens = [token for source in sources for token in _tokens(ast.parse(source))]
    return hashlib.sha256(" ".join(tokens).encode()).hexdigest()


def _tokens(node: object) -> Iterator[str]:
    """Not `ast.dump`, whose text differs between versions of Python."""
    match node:
        case ast.Expr(value=ast.Constant()) | ast.Import() | ast.ImportFrom() | ast.Constant(value="") | None:
            return
        case ast.AST():
            yield f"{type(node).__name__}("
            for _, child in ast.iter_fields(node):
                yield from _tokens(child)
            yield ")"
        case list():
            for child in node:
                yield from _tokens(child)
        case _:
            yield repr(node)

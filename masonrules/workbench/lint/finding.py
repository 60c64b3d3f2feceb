"""One thing that lint has to say."""

from collections.abc import Iterator
from typing import Any, NamedTuple

from masonrules.edition.reading.located import Map
from masonrules.errors import Place


class Finding(NamedTuple):
    place: Place
    severity: str
    kind: str  # as docs/workbench.md lists them
    message: str

    def __str__(self) -> str:
        return f"{self.place}: {self.severity}: {self.message}"

    def to_dict(self) -> dict[str, Any]:
        return self.place._asdict() | {"severity": self.severity, "kind": self.kind, "message": self.message}


def unless_as_printed(
    data: Map, text: str, place: Place, kind: str, message: str, severity: str = "warning"
) -> Iterator[Finding]:
    """The finding about a number, unless the entry vouches for that number."""
    if text not in data.get("as_printed", ()):
        yield Finding(place, severity, kind, f'{message} If it is right, add `as_printed: {{"{text}": REASON}}`.')

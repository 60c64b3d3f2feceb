"""The parts of a zipped workbook, under any of the spellings that programs give their names."""

import io
import posixpath
import zipfile
from typing import IO
from urllib.parse import unquote
from xml.etree import ElementTree

from masonrules.errors import InputError

_BYTES_PER_CELL = 100


class Package:
    def __init__(self, archive: zipfile.ZipFile, max_cells: int) -> None:
        if sum(entry.file_size for entry in archive.infolist()) > max_cells * _BYTES_PER_CELL:
            raise InputError(f"The workbook is larger than {max_cells:,} cells would make it. Save it as CSV.")
        self._archive = archive
        self._entries = {_usual(entry.filename): entry for entry in archive.infolist()}

    def __contains__(self, name: str) -> bool:
        return _usual(name) in self._entries

    def open(self, name: str) -> IO[bytes]:
        return self._archive.open(self._entries[_usual(name)])

    def xml(self, name: str) -> ElementTree.Element:
        with self.open(name) as part:
            return ElementTree.parse(part).getroot()

    def with_part(self, name: str, content: bytes) -> IO[bytes]:
        """A copy in which that part has other content."""
        copy = io.BytesIO()
        with zipfile.ZipFile(copy, "w") as archive:
            for usual, entry in self._entries.items():
                archive.writestr(entry.filename, content if usual == _usual(name) else self._archive.read(entry))
        copy.seek(0)
        return copy

    def links(self, name: str) -> list[tuple[str, str, str]]:
        """The id, the kind and the part of each of a part's relationships. The package itself has the name ''."""
        folder, base = posixpath.split(_usual(name))
        listing = f"{folder}/_rels/{base}.rels"
        return [
            (
                link.get("Id", ""),
                link.get("Type", "").rpartition("/")[2],
                posixpath.join("/", folder, link.get("Target", "").replace("\\", "/")),
            )
            for link in (self.xml(listing) if listing in self else ())
        ]


def _usual(name: str) -> str:
    return posixpath.normpath("/" + unquote(name).replace("\\", "/").lstrip("/")).lower()[1:]

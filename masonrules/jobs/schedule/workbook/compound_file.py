"""The container of an XLS workbook: a small file system, as [MS-CFB] describes it."""

import struct
from collections.abc import Sequence

_LAST_SECTOR = 0xFFFFFFFA  # any higher number ends a chain
_ENTRY_BYTES = 128
_STREAM = 2


class CompoundFile:
    def __init__(self, data: bytes) -> None:
        shift, small_shift = struct.unpack_from("<HH", data, 30)
        count, directory, _, self._cutoff, small_table, _, more, _ = struct.unpack_from("<8I", data, 44)
        if shift not in (9, 12) or small_shift != 6 or count << shift > len(data):
            raise ValueError("header")
        self._size = size = 1 << shift
        self._sectors = data[size:]
        table_sectors = _numbers(data[76:512])
        while len(table_sectors) < count:
            *further, more = _numbers(self._sectors[more * size : (more + 1) * size])
            table_sectors += further
        self._table = _numbers(b"".join(self._sectors[at * size : (at + 1) * size] for at in table_sectors[:count]))
        listing = self._chain(directory)
        entries = [listing[at : at + _ENTRY_BYTES] for at in range(0, len(listing), _ENTRY_BYTES)]
        self._small_sectors = self._chain(struct.unpack_from("<I", entries[0], 116)[0])
        self._small_table = _numbers(self._chain(small_table))
        # An embedded workbook has the same name as the file's own, and comes later.
        self.streams: dict[str, tuple[int, int]] = {
            entry[:64].decode("utf-16-le", "replace").partition("\0")[0].lower(): struct.unpack_from("<II", entry, 116)
            for entry in reversed(entries)
            if entry[66] == _STREAM
        }

    def read(self, name: str) -> bytes:
        start, length = self.streams[name]
        small = length < self._cutoff
        data = _follow(self._small_sectors, 64, self._small_table, start) if small else self._chain(start)
        if len(data) < length:
            raise EOFError(name)
        return data[:length]

    def _chain(self, start: int) -> bytes:
        return _follow(self._sectors, self._size, self._table, start)


def _follow(sectors: bytes, size: int, table: Sequence[int], at: int) -> bytes:
    pieces: list[bytes] = []
    while at <= _LAST_SECTOR:
        if len(pieces) * size > len(sectors):
            raise ValueError("The chain of sectors is a loop.")
        pieces.append(sectors[at * size : (at + 1) * size])
        at = table[at]
    return b"".join(pieces)


def _numbers(data: bytes) -> list[int]:
    return [number for (number,) in struct.iter_unpack("<I", data)]

"""Sketches and the logo as PNG, which every program that opens a Word file can show."""

import struct
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import NamedTuple

import typst

from masonrules.errors import InputError
from masonrules.sheet.job import Image
from masonrules.sheet.printable import printable

_PPI = 250
_POINTS_TO_A_PX = 0.68
_PAGE = "#set page(width: auto, height: auto, margin: 0pt, fill: white)\n"


class Bitmap(NamedTuple):
    png: bytes
    width: float  # in points
    height: float


class Painter:
    def __init__(self) -> None:
        self._own_fonts = typst.Fonts(include_system_fonts=False)
        self._all_fonts: typst.Fonts | None = None

    def sketch(self, svg: str, width: float) -> Bitmap:
        call = f'#image(bytes(sys.inputs.svg), format: "svg", width: {width * _POINTS_TO_A_PX:.1f}pt)'
        fonts = self._own_fonts
        if max(svg) > "\u23ff" or any("\u052f" < letter < "\u1e00" for letter in svg):  # scripts that Typst's lack
            fonts = self._all_fonts = self._all_fonts or typst.Fonts()
        inputs = {"svg": printable(svg)}
        return _bitmap(
            typst.compile((_PAGE + call).encode(), font_paths=fonts, sys_inputs=inputs, format="png", ppi=_PPI)
        )

    def logo(self, image: Image) -> Bitmap:
        # The folder is all that Typst can read.
        with TemporaryDirectory() as name:
            source = Path(name) / "logo.typ"
            source.write_text(_PAGE + f'#image("logo.{image.format}", width: 28mm, height: 12mm, fit: "contain")')
            source.with_suffix(f".{image.format}").write_bytes(image.content)
            try:
                png = typst.compile(str(source), root=name, font_paths=self._own_fonts, format="png", ppi=_PPI)
            except RuntimeError as error:
                cause = str(error).rstrip(".")
                raise InputError(f"The logo could not be drawn: {cause}. If it is damaged, save it again.") from None
        return _bitmap(png)


def _bitmap(png: object) -> Bitmap:
    assert isinstance(png, bytes)
    width, height = struct.unpack(">II", png[16:24])
    return Bitmap(png, width * 72 / _PPI, height * 72 / _PPI)

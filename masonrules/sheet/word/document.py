"""The file itself: its paper, styles, job header and pictures."""

import io
import zipfile
from itertools import count
from typing import Any

from markupsafe import Markup

from masonrules.errors import InputError
from masonrules.sheet.formats import Sheet
from masonrules.sheet.page import render_template
from masonrules.sheet.printable import printable
from masonrules.sheet.word.body import Body, Drawn
from masonrules.sheet.word.markup import TAB, field, joined, paragraph, run, tag
from masonrules.sheet.word.tables import MM, Cell, table

try:
    import docx
    from docx.opc.constants import CONTENT_TYPE
    from docx.opc.constants import RELATIONSHIP_TYPE as LINKS
    from docx.opc.packuri import PackURI
    from docx.opc.part import Part
    from docx.oxml import parse_xml
    from docx.oxml.ns import nsdecls

    from masonrules.sheet.word.pictures import Bitmap, Painter
except ImportError:
    raise InputError(
        "Word needs the packages python-docx and typst. Install them with `pip install 'masonrules[docx]'`."
    ) from None

MOST_MARKUP = 50_000_000  # characters. The whole document is held in memory, at many times that size
_PAPERS = {"a4": (11906, 16838), "letter": (12240, 15840)}  # in twips
_MARGINS = {"left": 1134, "right": 794, "top": 1588, "bottom": 907, "header": 510, "footer": 510}
_HEADER_AND_FOOTER = Markup(
    '<w:headerReference w:type="default" r:id="{}"/><w:footerReference w:type="default" r:id="{}"/>'
)
_LOGO = 31 * MM
_EMU = 635  # to a twip
_UNWANTED = ("thumbnail", "stylesWithEffects", "customXml")  # of python-docx's blank document


def write(sheet: Sheet) -> bytes:
    document = docx.Document()
    width, height = _PAPERS[sheet.paper]
    room = width - _MARGINS["left"] - _MARGINS["right"]
    _fill(document.styles.element, render_template("word-styles.xml", room=room, working=round(room - 70 * MM)))
    _describe(document, sheet)

    pictures, header = _Pictures(document.part), document.sections[0].header.part
    logo = sheet.logo and pictures.placed(header, pictures.painter.logo(sheet.logo), "Logo", _LOGO)[0]
    _fill(header.element, _job_header(sheet, logo, room) + paragraph("Header"))
    page = tag("w:pgSz", w=width, h=height) + tag("w:pgMar", **_MARGINS, gutter=0)
    body, ending, size = document.element.body, Markup(), 0
    body[:] = []
    for number, (title, blocks) in enumerate(Body(room, pictures.sketch).parts(sheet), 1):
        # The settings of a section close it: within a paragraph, except for the last.
        closed = ending and tag("w:p", tag("w:pPr", tag("w:pStyle", val="TableGap"), ending))
        for block in (closed, *blocks):
            body.extend(_parsed(block))
            size += len(block)
        if size > MOST_MARKUP:
            raise InputError(
                f"These {len(sheet.elements)} elements are too many for one Word file. "
                "Use a shorter form, write HTML, or divide the job."
            )
        footer = _footer(document.part, number, paragraph("Footer", run(title), TAB, run(sheet.program)))
        links = (document.part.relate_to(header, LINKS.HEADER), document.part.relate_to(footer, LINKS.FOOTER))
        ending = tag("w:sectPr", _HEADER_AND_FOOTER.format(*links), page)
    body.extend(_parsed(ending))
    return _saved(document)


def _footer(main: Any, number: int, line: Markup) -> Part:
    content = f"<w:ftr {nsdecls('w')}>{line}</w:ftr>".encode()
    return Part(PackURI(f"/word/footer{number}.xml"), CONTENT_TYPE.WML_FOOTER, content, main.package)


def _parsed(written: Markup) -> list[Any]:
    return list(parse_xml(f"<w:body {nsdecls('w', 'm', 'r', 'wp', 'a', 'pic')}>{written}</w:body>"))


def _fill(element: Any, written: Markup) -> None:
    element[:] = _parsed(written)


def _describe(document: Any, sheet: Sheet) -> None:
    """In place of what the blank document says of itself."""
    about = document.core_properties
    document.part.package.part_related_by(LINKS.CORE_PROPERTIES).element[:] = []
    about.title, about.author = printable(sheet.title)[:255], printable(sheet.header["By"])
    for links in (document.part.rels, document.part.package.rels):
        for key in [key for key, link in links.items() if link.reltype.endswith(_UNWANTED)]:
            del links[key]
    # Only a word processor knows the pages for the contents.
    update = tag("w:updateFields", val=1) if len(sheet.elements) > 1 else Markup()
    mode = tag("w:compatSetting", name="compatibilityMode", uri="http://schemas.microsoft.com/office/word", val=15)
    maths = tag("m:mathPr", tag("m:mathFont", val="Cambria Math"))
    _fill(document.settings.element, update + tag("w:compat", mode) + maths)


def _job_header(sheet: Sheet, logo: Markup | None, room: float) -> Markup:
    def box(label: str, said: Markup, span: int = 1) -> Cell:
        return Cell(paragraph("JobLabel", run(label)) + paragraph("TableText", said), span)

    given = {label: box(label, run(text)) for label, text in sheet.header.items()}
    page = box("Page", joined([field("PAGE", "1"), run(" of "), field("NUMPAGES", "1")]))
    above = [box("Project", run(sheet.header["Project"], "Strong"), 3), given["Reference"]]
    below = [given["By"], given["Checked"], given["Date"], page]
    if not logo:
        return table([room / 4] * 4, [above, below], style="JobHeader")
    above.insert(0, Cell(paragraph("Figure", logo), merge="restart"))
    below.insert(0, Cell(paragraph("Figure"), merge="continue"))
    return table([_LOGO, *[(room - _LOGO) / 4] * 4], [above, below], style="JobHeader")


class _Pictures:
    def __init__(self, part: Any) -> None:
        self.part = part
        self.painter = Painter()
        self._numbers = count(1)

    def sketch(self, drawing: Drawn, widest: float) -> tuple[Markup, float]:
        return self.placed(self.part, self.painter.sketch(str(drawing.svg), drawing.width), drawing.title, widest)

    def placed(self, part: Any, bitmap: Bitmap, title: str, widest: float) -> tuple[Markup, float]:
        number = next(self._numbers)
        # python-docx's own way hashes every picture so far for each new one, which a large job cannot afford.
        image = Part(PackURI(f"/word/media/image{number}.png"), CONTENT_TYPE.PNG, bitmap.png, part.package)
        link = part.relate_to(image, LINKS.IMAGE)
        width = min(20 * bitmap.width, widest)
        size = {"cx": round(_EMU * width), "cy": round(_EMU * width * bitmap.height / bitmap.width)}
        return render_template("word-picture.xml", link=link, number=number, title=printable(title), **size), width


def _saved(document: Any) -> bytes:
    """Packed again without the time of day, so that the same sheet gives the same bytes."""
    dated, out = io.BytesIO(), io.BytesIO()
    document.save(dated)
    with zipfile.ZipFile(dated) as source, zipfile.ZipFile(out, "w") as target:
        for name in source.namelist():
            entry = zipfile.ZipInfo(name)
            entry.create_system = 0
            target.writestr(entry, source.read(name), zipfile.ZIP_DEFLATED)
    return out.getvalue()

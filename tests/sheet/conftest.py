import io
import re
import shutil
import subprocess
import zipfile
from html import unescape

import pytest


@pytest.fixture
def read():
    """The words that a sheet shows, on one line. A PDF needs pdftotext."""

    def words(sheet, form):
        if form == "pdf":
            if not shutil.which("pdftotext"):
                pytest.skip("pdftotext is not installed")
            sheet = subprocess.run(["pdftotext", "-raw", "-", "-"], input=sheet, capture_output=True).stdout.decode()
        elif form == "docx":
            with zipfile.ZipFile(io.BytesIO(sheet)) as file:
                xml = "".join(file.read(f"word/{part}.xml").decode() for part in ("header1", "document", "footer1"))
            sheet = unescape(re.sub(r"<[^>]+>", "", xml.replace("</w:p>", " ")))
        elif form == "html":
            sheet = unescape(re.sub(r"<[^>]+>", "", re.sub(r"(?s)<style>.*?</style>", "", sheet)))
        elif form == "md":
            sheet = unescape(re.sub(r"\\([^A-Za-z])|\*\*|`", r"\1", sheet))
        return " ".join(sheet.replace("\u200b", "").split())

    return words

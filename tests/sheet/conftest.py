import re
import shutil
import subprocess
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
        elif form == "html":
            sheet = unescape(re.sub(r"<[^>]+>", "", re.sub(r"(?s)<style>.*?</style>", "", sheet)))
        elif form == "md":
            sheet = unescape(re.sub(r"\\([^A-Za-z])|\*\*|`", r"\1", sheet))
        return " ".join(sheet.replace("\u200b", "").split())

    return words

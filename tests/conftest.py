import os
import textwrap
from pathlib import Path

import pytest
from click.testing import CliRunner

from masonrules import RuleError, load_code
from masonrules.cli import cli

ROOT = Path(__file__).parent.parent


@pytest.fixture(scope="session", autouse=True)
def private_environment(tmp_path_factory):
    """One cache for the whole run, and none of the user's libraries."""
    folder = tmp_path_factory.getbasetemp()
    with pytest.MonkeyPatch.context() as patch:
        patch.setenv(
            "MASONRULES_CACHE", str((folder.parent if "PYTEST_XDIST_WORKER" in os.environ else folder) / "cache")
        )
        patch.delenv("MASONRULES_PATH", raising=False)
        patch.setenv("MASONRULES_TRACEBACK", "1")
        yield


@pytest.fixture(scope="session")
def examples():
    return ROOT / "docs" / "examples"


@pytest.fixture
def run():
    """Run the command line. An exception that it does not handle fails the test."""
    return lambda *arguments: CliRunner().invoke(cli, [str(each) for each in arguments], catch_exceptions=False)


class Workshop:
    """A throw-away library. Each code has one rule file, in scope `s`; a base code has the check `c`."""

    def __init__(self, folder):
        self.folder = folder

    def write(self, name, text):
        path = self.folder / name
        path.parent.mkdir(parents=True, exist_ok=True)
        path.write_text(textwrap.dedent(text).lstrip("\n"), encoding="utf-8")
        return path

    def add(self, text, id="base", extends=None, kind="overlay", code=""):
        """The text starts on line 5 of the file. `~cite` stands for a title, a clause and a basis."""
        body = textwrap.dedent(text).lstrip("\n").replace("~cite", 'title: Rule, clause: "1", basis: published')
        if not extends and "checks:" not in body:
            body += "\nchecks:\n  c: {title: Check, uses: [s]}\n"
        self.write(f"rules/{id}/rules.yaml", f"format: 1\ndocument: Doc {id}\nversion: 1.0.0\nscope: s\n{body}")
        chain = f"kind: {kind}\nextends: {extends}" if extends else "kind: base"
        self.write(f"codes/{id}.yaml", f"format: 1\ntitle: Code {id}\n{chain}\ninclude: [{id}/*.yaml]\n{code}")

    def load(self, text, id="base", **options):
        self.add(text, id, **options)
        return load_code(id, [self.folder])

    def mistakes(self, text, id="base", **options):
        with pytest.raises(RuleError) as caught:
            self.load(text, id, **options)
        return str(caught.value)


@pytest.fixture
def workshop(tmp_path):
    return Workshop(tmp_path / "library")

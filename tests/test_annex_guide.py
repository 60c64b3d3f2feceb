"""The guide's own files and commands, in its order, from an empty folder."""

import re
import shlex
from pathlib import Path

from tests.sweep import only_when_whole

GUIDE = Path(__file__).parent.parent / "docs" / "add-a-national-annex.md"
BLOCK = re.compile(r"(?:Save this as `(?P<path>[^`]+)`:\n\n)?```(?P<kind>\w+)\n(?P<text>.*?)```", re.DOTALL)


def shows(output, line):
    """Three dots in the guide stand for any text."""
    return re.search(".*".join(re.escape(part.strip()) for part in line.split("...")), output)


@only_when_whole
def test_the_steps_of_the_guide_give_what_it_shows(run, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    statuses = []
    for block in BLOCK.finditer(GUIDE.read_text(encoding="utf-8")):
        if block["kind"] == "yaml":
            path = Path(block["path"])
            path.parent.mkdir(parents=True, exist_ok=True)
            path.write_text(block["text"], encoding="utf-8")
            continue
        command, *lines = block["text"].splitlines()
        arguments = shlex.split(command.removeprefix("$ masonrules "))
        done = run(*arguments)
        assert [line for line in lines if not shows(done.output, line)] == [], done.output
        assert "No example" not in done.output
        # The base may gain national parameters that the guide's annex has not settled.
        assert done.output.count(": warning: ") == done.output.count("is left unsettled"), done.output
        if arguments[0] != "lint":
            statuses.append((arguments[0], done.exit_code))
    assert statuses == [("explain", 0), ("test", 0), ("check", 0), ("check", 2), ("diff", 0)]


def test_the_files_that_the_guide_points_to_exist():
    named = re.findall(r"\| `([A-Z]{2}/[^`]*)`", GUIDE.read_text(encoding="utf-8"))
    assert len(named) == 5
    assert [name for name in named if not (GUIDE.parent.parent / "rules" / "EC6" / name).exists()] == []

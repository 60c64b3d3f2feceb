"""Follows docs/maintaining-rules.md: runs its commands, makes its edits, and looks for the answers that it shows."""

import re
import shlex
import shutil
from pathlib import Path

from tests.sweep import only_when_whole

ROOT = Path(__file__).parents[2]
BLOCK = re.compile(r"^(?:Save this as `([^`]+)`:\n\n)?```(\w+)\n(.*?)^```", re.DOTALL | re.MULTILINE)


def squeezed(text):
    return " ".join(text.split())


def edit(block):
    name, *lines = block.splitlines()
    old, new = ("".join(f"{line[1:]}\n" for line in lines if line[0] == sign) for sign in "-+")
    path = Path(name.removeprefix("--- "))
    text = path.read_text(encoding="utf-8")
    assert text.count(old) == 1, old
    path.write_text(text.replace(old, new), encoding="utf-8")


def answer(command, run):
    program, *arguments = shlex.split(command)
    if program == "mkdir":
        Path(arguments[-1]).mkdir(parents=True)
    elif program == "cp":
        shutil.copy(ROOT / arguments[0], arguments[1])
    else:
        result = run(*(ROOT / each if each.startswith("docs/") else each for each in arguments))
        assert result.exit_code < 2 or arguments[0] == "lint", result.output
        return result.stdout
    return ""


@only_when_whole
def test_the_steps_give_what_the_guide_shows(run, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    guide = (ROOT / "docs/maintaining-rules.md").read_text(encoding="utf-8")
    commands = 0
    for path, language, block in BLOCK.findall(guide):
        if path:
            Path(path).parent.mkdir(parents=True, exist_ok=True)
            Path(path).write_text(block, encoding="utf-8")
        elif language == "diff":
            edit(block)
        elif language == "yaml":
            assert block in (ROOT / "docs/examples/impact-uk-annex.yaml").read_text(encoding="utf-8")
        for step in re.split(r"^\$ ", block, flags=re.MULTILINE)[1:]:
            command, *shown = step.splitlines()
            lines = map(squeezed, answer(command, run).splitlines())
            commands += 1
            for wanted in shown:  # in order, since `lines` is used up as it goes
                pattern = ".*".join(map(re.escape, squeezed(wanted).split("...")))
                assert any(re.fullmatch(pattern, line) for line in lines), f"{command}: {wanted}"
    assert commands == guide.count("\n$ ")

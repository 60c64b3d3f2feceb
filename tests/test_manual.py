"""The manual's own designs, commands and links."""

import re
import shlex
import shutil
from pathlib import Path

import pytest

from tests.sweep import only_when_whole

ROOT = Path(__file__).parent.parent


def blocks(page, language):
    return re.findall(rf"```{language}\n(.*?)```", (ROOT / "docs" / page).read_text(encoding="utf-8"), re.DOTALL)


@only_when_whole
def test_the_tutorial_runs_and_prints_what_it_shows(run, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    shutil.copy(ROOT / "docs/examples/house.yaml", ".")
    house = Path("house.yaml").read_text(encoding="utf-8")
    quoted = "".join(blocks("tutorial.md", "yaml")[:-1]).splitlines()
    assert [line for line in quoted if line.strip() not in house] == []
    Path("gable.yaml").write_text(blocks("tutorial.md", "yaml")[-1], encoding="utf-8")
    lines = "".join(blocks("tutorial.md", "console") + blocks("tutorial.md", "text")).splitlines()
    printed = ""
    for command in (line for line in lines if line.startswith("$ ")):
        done = run(*shlex.split(command)[2:])
        assert done.exit_code == 0, (command, done.output)
        printed += done.output
    assert [line for line in lines if not line.startswith("$ ") and line.strip() not in printed] == []
    assert 0 < len(re.findall(rb"/Type\s*/Page\b", Path("house.pdf").read_bytes())) <= 35


def test_the_design_of_several_elements_runs(run, tmp_path):
    [job] = [block for block in blocks("design-file.md", "yaml") if "\nelements:" in block]
    (tmp_path / "job.yaml").write_text(job, encoding="utf-8")
    done = run("check", tmp_path / "job.yaml")
    assert (done.exit_code, done.output.count("PASS: ")) == (0, 2)


def test_the_python_examples_run(capsys):
    exec("".join(blocks("python-api.md", "python")), {})
    verdict, _, resistance, unit = capsys.readouterr().out.splitlines()[0].split()
    # 1.1 N/mm2 x 102.5^2 / 6 / 3.0
    assert (verdict, float(resistance), unit) == ("pass", pytest.approx(0.642, abs=5e-4), "kNm/m")


@pytest.mark.parametrize("page", [ROOT / "README.md", *sorted(ROOT.glob("docs/**/*.md"))], ids=lambda page: page.name)
def test_links_lead_somewhere(page):
    broken = []
    for name, anchor in re.findall(r"\]\((?!https?:)([^)#]*)#?([^)]*)\)", page.read_text(encoding="utf-8")):
        target = page.parent / name if name else page
        text = target.read_text(encoding="utf-8") if target.is_file() and anchor else ""
        titles = re.findall(r"(?m)^#+ (.*)", text)
        anchors = {re.sub(r"[^\w -]", "", title).lower().replace(" ", "-") for title in titles}
        if not target.exists() or (anchor and anchor not in anchors):
            broken.append((name, anchor))
    assert broken == []

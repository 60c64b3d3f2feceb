import os
import subprocess
import sys

import pytest

from masonrules import load_code

RULES = "rules: {v: {~cite, verify: 1 <= 4}}"


@pytest.fixture
def cache(tmp_path, monkeypatch):
    monkeypatch.setenv("MASONRULES_CACHE", str(tmp_path / "cache"))
    return tmp_path / "cache"


def utilisation(workshop):
    return load_code("base", [workshop.folder]).check("c", {}).utilisation


def test_an_edit_is_seen_though_size_and_time_are_unchanged(workshop, cache):
    workshop.add(RULES)
    assert utilisation(workshop) == 0.25
    path = workshop.folder / "rules/base/rules.yaml"
    before = path.stat()
    path.write_text(path.read_text().replace("1 <= 4", "1 <= 2"))
    os.utime(path, ns=(before.st_atime_ns, before.st_mtime_ns))
    assert utilisation(workshop) == 0.5


def test_a_new_file_that_a_pattern_matches_is_seen(workshop, cache):
    workshop.load(RULES)
    more = "rules: {w: {title: W, clause: a, basis: derived, verify: 3 <= 4}}"
    workshop.write("rules/base/more.yaml", f"format: 1\ndocument: D\nversion: 1.0.0\nscope: s\n{more}")
    assert utilisation(workshop) == 0.75


@pytest.mark.parametrize(
    "damage",
    [lambda old: old.replace(b"1 <= 4", b"1 <= 8"), lambda old: old[:200], lambda old: b"", lambda old: b"x\n[]"],
)
def test_a_damaged_entry_never_changes_a_result(workshop, cache, damage):
    workshop.load(RULES)
    (entry,) = cache.iterdir()
    entry.write_bytes(damage(entry.read_bytes()))
    assert utilisation(workshop) == 0.25


def test_a_cache_that_cannot_be_written_is_done_without(workshop, cache):
    cache.write_text("a file stands where the folder should be")
    workshop.add(RULES)
    assert utilisation(workshop) == 0.25


def test_a_warm_check_imports_none_of_the_slow_packages(workshop, cache):
    workshop.load(RULES)
    design = workshop.write("d.yaml", "format: 1\ncode: base\ncheck: c")
    command = [sys.executable, "-X", "importtime", "-m", "masonrules", "check", design, "--library", workshop.folder]
    done = subprocess.run(command, capture_output=True, text=True, check=True)
    imported = {line.rpartition("|")[2].strip() for line in done.stderr.splitlines()}
    assert "simpleeval" in imported
    assert not imported & {"networkx", "jsonschema", "numpy", "jinja2", "highspy", "typst"}

"""What goes wrong on Windows, by simulation, and runs that cannot finish."""

import errno
import ntpath
import os
import subprocess
import sys
from pathlib import Path, PureWindowsPath
from types import SimpleNamespace

import pytest
import yaml

from masonrules import InputError
from masonrules.cli import design
from masonrules.files import write_folder, write_together

CLOSE_IT = "close it and try again"


@pytest.fixture
def hold_open(monkeypatch):
    """Windows lets nobody replace a file that Excel has open."""
    held, replace = set(), Path.replace

    def refusing(source, target):
        if Path(target).name in held:
            raise PermissionError(errno.EACCES, "Access is denied")
        return replace(source, target)

    monkeypatch.setattr(Path, "replace", refusing)
    return held.add


def contents(folder):
    return {path.name: path.read_text(encoding="utf-8") for path in folder.iterdir()}


@pytest.mark.parametrize("held", "acd")
def test_files_that_belong_together_are_never_left_mismatched(tmp_path, hold_open, held):
    write_folder(tmp_path, dict.fromkeys("acd", "old"))
    hold_open(held)
    with pytest.raises(InputError, match=f"{held}: Cannot write the file: .*{CLOSE_IT}"):
        write_together({tmp_path / name: "new" for name in "abcd"})
    assert contents(tmp_path) == dict.fromkeys("acd", "old")


@pytest.mark.parametrize("held", ["sized.yaml", "sheet.md", "report.txt"])
def test_a_sized_design_and_its_sheet_stay_in_step(run, examples, tmp_path, hold_open, held):
    old = dict.fromkeys(["sized.yaml", "sheet.md", "report.txt"], "old")
    write_folder(tmp_path, old)
    hold_open(held)
    save, sheet, report = (tmp_path / name for name in old)
    done = run("design", examples / "size-span.yaml", "--save", save, "--sheet", sheet, "-o", report)
    assert (done.exit_code, contents(tmp_path)) == (2, old) and CLOSE_IT in done.stderr


def test_results_that_are_open_in_excel(run, examples, tmp_path, hold_open):
    write_folder(tmp_path, {"results.xlsx": "old"})
    hold_open("results.xlsx")
    done = run("batch", examples / "schedule.csv", "-o", tmp_path / "results.xlsx")
    assert (done.exit_code, contents(tmp_path)) == (2, {"results.xlsx": "old"}) and CLOSE_IT in done.stderr


@pytest.mark.parametrize(("command", "name"), [("batch", "schedule.csv"), ("check", "ec6-panel.yaml")])
def test_an_input_that_is_locked(run, examples, monkeypatch, command, name):
    opened = Path.open

    def refusing(path, *arguments, **options):
        if path.name == name:
            raise PermissionError(errno.EACCES, "Permission denied")
        return opened(path, *arguments, **options)

    monkeypatch.setattr(Path, "open", refusing)
    done = run(command, examples / name)
    assert done.exit_code == 2 and CLOSE_IT in done.stderr


@pytest.mark.parametrize(
    ("logo", "written"),
    [
        (r"C:\jobs\logo.png", "../logo.png"),
        (r"D:\office\logo.png", "D:/office/logo.png"),
        (r"\\server\office\logo.png", "//server/office/logo.png"),
    ],
)
def test_the_path_to_a_logo_on_any_drive(monkeypatch, logo, written):
    monkeypatch.setattr(design, "os", SimpleNamespace(path=ntpath, sep="\\"))
    assert design.path_from(PureWindowsPath(r"C:\jobs\sized"), PureWindowsPath(logo)) == written


def test_a_design_is_saved_with_its_logo_on_another_drive(run, examples, tmp_path, monkeypatch):
    def another_drive(*_):
        raise ValueError("path is on mount 'D:', start on mount 'C:'")

    design = yaml.safe_load((examples / "size-span.yaml").read_text(encoding="utf-8")) | {"project": {"logo": "a.png"}}
    (tmp_path / "job.yaml").write_text(yaml.safe_dump(design), encoding="utf-8")
    monkeypatch.setattr(os.path, "relpath", another_drive)
    assert run("design", tmp_path / "job.yaml", "--save", tmp_path / "sized.yaml").exit_code == 0
    assert yaml.safe_load(contents(tmp_path)["sized.yaml"])["project"]["logo"] == (tmp_path / "a.png").as_posix()


class Panic(BaseException):
    pass


@pytest.mark.parametrize(
    ("error", "status", "said"),
    [
        (ZeroDivisionError("two\nlines"), 2, "ZeroDivisionError: two lines"),
        (Panic("overflow"), 2, "overflow"),
        (MemoryError(), 2, "out of memory"),
        (BrokenPipeError(errno.EPIPE, "Broken pipe"), 2, "output was closed"),
        (KeyboardInterrupt(), 130, "Interrupted"),
    ],
)
def test_a_crash_is_not_a_failing_design(run, examples, monkeypatch, error, status, said):
    def crash(*_):
        raise error

    monkeypatch.delenv("MASONRULES_TRACEBACK")
    monkeypatch.setattr("masonrules.cli.check.read_design", crash)
    done = run("check", examples / "ec6-panel.yaml")
    assert (done.exit_code, done.stderr.count("\n")) == (status, 1) and said in done.stderr


@pytest.mark.skipif(not os.path.exists("/dev/full"), reason="needs a device that is always full")
@pytest.mark.parametrize("arguments", [["--help"], ["check", "murfor-panel.yaml"], ["batch", "schedule.csv"]])
def test_a_full_disk_is_not_a_failing_design(examples, monkeypatch, arguments):
    monkeypatch.delenv("MASONRULES_TRACEBACK")
    command = [sys.executable, "-m", "masonrules", arguments[0], *(examples / name for name in arguments[1:])]
    with open("/dev/full", "wb") as full:
        done = subprocess.run(command, stdout=full, stderr=subprocess.PIPE, text=True, cwd=examples.parent.parent)
    assert (done.returncode, done.stderr.splitlines()[-1]) == (2, "Cannot finish: No space left on device.")


def test_csv_results_in_a_file_are_marked_so_that_excel_reads_them(run, examples, tmp_path):
    source, named, redirected = examples / "schedule.csv", tmp_path / "named.csv", tmp_path / "redirected.csv"
    piped = run("batch", source).stdout_bytes
    run("batch", source, "-o", named)
    with redirected.open("wb") as out:
        subprocess.run([sys.executable, "-m", "masonrules", "batch", source], stdout=out, cwd=examples.parent.parent)
    assert piped.startswith(b"name,") and named.read_bytes() == redirected.read_bytes() == b"\xef\xbb\xbf" + piped

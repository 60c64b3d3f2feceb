import json
from collections.abc import Iterator
from concurrent.futures import ProcessPoolExecutor
from functools import partial
from pathlib import Path

import click

from masonrules.cli.common import (
    chosen_format,
    emit,
    format_option,
    library_option,
    output_option,
    progress_line,
    resolve,
)
from masonrules.edition.library import Library
from masonrules.files import write_folder
from masonrules.jobs.code import open_code
from masonrules.sheet.json_format import to_json
from masonrules.workbench.probe import report
from masonrules.workbench.probe.case import Subject
from masonrules.workbench.probe.search import Search, Searched

_FORMS = ("text", "json")
_COUNT = click.IntRange(min=0)


@click.command("probe")
@click.argument("reference", metavar="[CODE]", required=False)
@click.argument("check", metavar="[CHECK]", required=False)
@click.option("--pairs", type=click.IntRange(min=1), default=500, show_default=True, help="For each check.")
@click.option("--solver-pairs", type=_COUNT, default=10, show_default=True, help="Further pairs that need a solver.")
@click.option("--seed", type=_COUNT, default=1, show_default=True, help="The same seed draws the same designs.")
@click.option("--jobs", type=click.IntRange(min=1), default=1, help="Search this many checks at once.")
@click.option("--cases", type=click.Path(path_type=Path), metavar="DIR", help="Write each finding as a design file.")
@format_option(_FORMS)
@output_option
@library_option
def command(
    reference: str | None,
    check: str | None,
    pairs: int,
    solver_pairs: int,
    seed: int,
    jobs: int,
    cases: Path | None,
    form: str | None,
    output: Path | None,
    folders: tuple[str, ...],
) -> None:
    """Search for wrong passes in one check, one edition, or all.

    Exit status: 0 nothing found; 1 findings; 2 bad input or bad rules.
    """
    form = chosen_format(form, output, _FORMS)
    code_id, library = resolve(reference, folders) if reference else ("", Library(folders))
    wanted, copies = _distinct([code_id] if reference else library.code_ids(), check, library)
    searches: list[Searched] = []
    with progress_line() as say:
        for searched in _searched(wanted, partial(_search, library, seed, pairs, solver_pairs), jobs):
            searches.append(searched)
            say(f"Searched {len(searches)} of {len(wanted)} checks")
    if cases and (files := report.design_files(searches)):
        write_folder(cases, files)
    about = searches, copies, seed
    emit(to_json(report.as_data(*about)) if form == "json" else report.as_text(*about), output)
    raise SystemExit(1 if any(each.findings for each in searches) else 0)


def _distinct(ids: list[str], check: str | None, library: Library) -> tuple[list[tuple[str, str]], dict[str, str]]:
    """The checks to search, and for each that only repeats one of those, its name."""
    first: dict[str, tuple[str, str]] = {}
    copies = {}
    for code in sorted((open_code(each, library) for each in ids), key=lambda code: code.chain):
        for name in code.checks if check is None else [check]:
            subject = Subject(code, name)
            essence = json.dumps([subject.fingerprint, *subject.declared()])
            if first.setdefault(essence, (code.id, name)) != (code.id, name):
                copies[f"{code.id} {name}"] = " ".join(first[essence])
    return list(first.values()), copies


def _search(library: Library, seed: int, pairs: int, solver_pairs: int, which: tuple[str, str]) -> Searched:
    return Search(open_code(which[0], library), which[1], library, seed).run(pairs, solver_pairs)


def _searched(wanted: list[tuple[str, str]], search: "partial[Searched]", jobs: int) -> Iterator[Searched]:
    if jobs == 1 or len(wanted) == 1:
        yield from map(search, wanted)
    else:
        with ProcessPoolExecutor(min(jobs, len(wanted))) as pool:
            yield from pool.map(search, wanted)

import sys
from collections import Counter
from pathlib import Path

import click

from masonrules.cli.common import emit, libraries_in_use, library_option, resolve_all
from masonrules.edition.library import SHIPPED
from masonrules.jobs.code import open_code
from masonrules.workbench.coverage import Coverage
from masonrules.workbench.figures import published_figures
from masonrules.workbench.mutation import mutate
from masonrules.workbench.replay import replay
from masonrules.workbench.rule_examples import examples_of, try_example


@click.command("test")
@click.argument("references", metavar="[CODE]...", nargs=-1)
@click.option("--coverage", "cover", is_flag=True, help="Name the rules, branches and tables that no example reaches.")
@click.option("--mutate", "change", is_flag=True, help="Name the changes to formulas that no example notices. Slow.")
@click.option(
    "--figures",
    type=click.Path(path_type=Path),
    metavar="OUT",
    help="Write printed against computed figures, as Markdown.",
)
@click.option("--all-changes", "in_full", is_flag=True, help="List every inherited example that the edition changes.")
@library_option
def command(
    references: tuple[str, ...],
    cover: bool,
    change: bool,
    figures: Path | None,
    in_full: bool,
    folders: tuple[str, ...],
) -> None:
    """Run the examples inside the rule files of some editions, or of all.

    The examples that an edition inherits are replayed under it, to show what it changes. With no edition named, that is
    done for those of your own libraries.

    Exit status: 1 if an example fails, or if --coverage finds something that no example reaches.
    """
    editions = resolve_all(references, folders)
    click.echo(libraries_in_use(editions))
    coverage = Coverage([open_code(*edition) for edition in editions] if cover or change else [])
    # A draft may have changed the layers below, so their examples run too, each under its own edition.
    layers = {
        (layer, library.draft): (layer, library)
        for code_id, library in editions
        for layer in open_code(code_id, library).chain
    }
    named = {(code_id, library.draft) for code_id, library in editions}
    own, below = Counter[bool](), Counter[bool]()
    for code_id, library in layers.values():
        code = open_code(code_id, library)
        for example in examples_of(code, library):
            trial = try_example(example, code.program(example.check))
            for failure in trial.failures:
                click.echo(f"{example.place}: {code.id}: {failure}")
            (own if (code_id, library.draft) in named else below)[not trial.failures] += 1
            if coverage.subjects and not trial.failures:
                coverage.record(example, trial.trace)
    for code_id, library in editions:
        is_shipped = library.code_path(code_id).parent.parent == SHIPPED
        if (references or not is_shipped) and (replayed := replay(open_code(code_id, library), library)):
            click.echo("\n".join(replayed.lines(in_full)))
    unreached = coverage.unreached() if cover else []
    if cover:
        counts = ", ".join(f"{reached} of {total} {kind}" for kind, (reached, total) in coverage.counts().items())
        click.echo("\n".join([*map(str, unreached), f"Reached: {counts}."]))
    if change:
        _report_mutations(coverage)
    if figures:
        emit(
            published_figures(
                (open_code(*each), each[1]) for each in sorted(layers.values(), key=lambda each: each[0])
            ),
            figures,
        )
    if below:
        click.echo(f"Under the layers below, and not counted here: {below[True]} passed, {below[False]} failed.")
    click.echo(
        f"examples: {own[True]} passed, {own[False]} failed" + f", and {below[False]} failed below" * bool(below[False])
    )
    raise SystemExit(1 if own[False] or below[False] or unreached else 0)


def _report_mutations(coverage: Coverage) -> None:
    subjects = coverage.subjects.values()
    with click.progressbar(subjects, label="Mutating", file=sys.stderr, hidden=not sys.stderr.isatty()) as progress:
        mutants = [mutant for subject in progress for mutant in mutate(subject)]
    missed = [str(mutant.problem) for mutant in mutants if not mutant.caught]
    caught = len(mutants) - len(missed)
    share = f" ({caught * 1000 // len(mutants) / 10} %)" if mutants else ""
    click.echo("\n".join([*missed, f"Caught: {caught} of {len(mutants)} mutations{share}."]))

import sys
from pathlib import Path

import click

from masonrules.cli.common import emit, library_option, resolve_all
from masonrules.jobs.code import open_code
from masonrules.workbench.coverage import Coverage
from masonrules.workbench.figures import published_figures
from masonrules.workbench.mutation import mutate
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
@library_option
def command(
    references: tuple[str, ...], cover: bool, change: bool, figures: Path | None, folders: tuple[str, ...]
) -> None:
    """Run the examples inside the rule files of some editions, or of all.

    Exit status: 1 if an example fails, or if --coverage finds something that no example reaches.
    """
    editions = resolve_all(references, folders)
    coverage = Coverage([open_code(*edition) for edition in editions] if cover or change else [])
    # The examples of the layers below count too, and a draft may have changed those layers.
    layers = {
        (layer, library.draft): (layer, library)
        for code_id, library in editions
        for layer in open_code(code_id, library).chain
    }
    passed = failed = 0
    for code_id, library in layers.values():
        code = open_code(code_id, library)
        for example in examples_of(code, library):
            trial = try_example(example, code.program(example.check))
            for failure in trial.failures:
                click.echo(f"{example.place}: {code.id}: {failure}")
            passed, failed = passed + (not trial.failures), failed + bool(trial.failures)
            if coverage.subjects and not trial.failures:
                coverage.record(example, trial.trace)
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
    click.echo(f"examples: {passed} passed, {failed} failed")
    raise SystemExit(1 if failed or unreached else 0)


def _report_mutations(coverage: Coverage) -> None:
    subjects = coverage.subjects.values()
    with click.progressbar(subjects, label="Mutating", file=sys.stderr, hidden=not sys.stderr.isatty()) as progress:
        mutants = [mutant for subject in progress for mutant in mutate(subject)]
    missed = [str(mutant.problem) for mutant in mutants if not mutant.caught]
    caught = len(mutants) - len(missed)
    share = f" ({caught * 1000 // len(mutants) / 10} %)" if mutants else ""
    click.echo("\n".join([*missed, f"Caught: {caught} of {len(mutants)} mutations{share}."]))

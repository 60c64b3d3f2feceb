import click

from masonrules.cli.common import libraries_in_use, library_option, resolve_all
from masonrules.edition.schemas import FORMAT
from masonrules.sheet.json_format import to_json
from masonrules.workbench.lint.run import lint, with_those_drafted
from masonrules.workbench.lint.versions import Versions


@click.command("lint")
@click.argument("references", metavar="[CODE]...", nargs=-1)
@click.option("--format", "form", type=click.Choice(["text", "json"], False), default="text")
@click.option("--record", is_flag=True, help="If all is well, record each file's version and meaning for later runs.")
@library_option
def command(references: tuple[str, ...], form: str, record: bool, folders: tuple[str, ...]) -> None:
    """Find mistakes in the rules of some editions, or of all.

    Exit status: 0 nothing found; 1 warnings; 2 errors.
    """
    editions, versions = with_those_drafted(resolve_all(references, folders, warn=False)), Versions()
    findings = lint(editions, versions)
    written = versions.record() if record and not findings else []
    errors = sum(finding.severity == "error" for finding in findings)
    if form == "json":
        click.echo(to_json({"format": FORMAT, "findings": [finding.to_dict() for finding in findings]}), nl=False)
    else:
        lines = [
            libraries_in_use(editions),
            *map(str, findings),
            *(f"Recorded versions in {path}." for path in written),
        ]
        if versions.unrecorded and not findings:
            lines.append(f"{versions.unrecorded} file version(s) not on record yet: `lint --record` records them.")
        if any(library.draft for _, library in editions):
            lines.append(f"Linted: {', '.join(code_id for code_id, _ in editions)}.")
        counts = f"{len(editions)} code(s): {errors} error(s), {len(findings) - errors} warning(s)."
        click.echo("\n".join([*lines, counts]))
    raise SystemExit(2 if errors else 1 if findings else 0)

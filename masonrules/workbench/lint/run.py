"""Every finding of some editions."""

from collections.abc import Iterable, Iterator
from contextlib import suppress
from pathlib import Path
from typing import Any

from masonrules.edition.compose import read_code_file
from masonrules.edition.fields import read_value
from masonrules.edition.library import Library
from masonrules.edition.model import Branch, Definition, Field
from masonrules.edition.reading.located import place_of
from masonrules.edition.strays import stray_files
from masonrules.engine.given import Given
from masonrules.errors import MasonRulesError, Place, RuleError, nearest, suggest
from masonrules.jobs.code import Code, open_code
from masonrules.workbench.baseline import uses_draft
from masonrules.workbench.lint.amendment import Proofreader
from masonrules.workbench.lint.cases import Found, band_findings, case_findings
from masonrules.workbench.lint.finding import Finding
from masonrules.workbench.lint.versions import Versions
from masonrules.workbench.probe.declarations import mistakes_in


def with_those_drafted(editions: Iterable[tuple[str, Library]]) -> list[tuple[str, Library]]:
    """A draft is linted under every edition that includes one of its files."""
    found = {(code_id, library.draft): library for code_id, library in editions}
    for library in [library for library in found.values() if library.draft]:
        found |= {(each, library.draft): library for each in library.code_ids() if uses_draft(each, library)}
    return [(code_id, library) for (code_id, _), library in found.items()]


def lint(editions: Iterable[tuple[str, Library]], versions: Versions) -> list[Finding]:
    findings: list[Finding] = []
    searched: set[tuple[Any, ...]] = set()
    libraries: dict[Path | None, Library] = {}
    for code_id, library in editions:
        libraries[library.draft] = library
        try:
            code = open_code(code_id, library)
            findings += [*_unused(code, library), *_gaps_and_overlaps(code, searched), *_misspelt_lists(code)]
            findings += [*_starter_mistakes(code), *_unsettled(code, library)]
            findings += [*_product_mistakes(code, library), *_option_mistakes(code)]
            findings += [Finding(Place(*at), "warning", "layer", text) for at, text in code.edition["warnings"]]
            findings += Proofreader(code, library, searched).findings()
            lapses = code.confirmations.lapses if code.confirmations else []
            findings += [Finding(each.place, "warning", "confirmation", each.message) for each in lapses]
            mistakes = mistakes_in(code, _other_codes(code, library))
            findings += [Finding(each.place, "warning", "probe", each.message) for each in mistakes]
            for name, file in code.edition["files"].items():
                changed = versions.check(name, Path(file["path"]), library)
                findings += [Finding(each.place, "warning", "version", each.message) for each in changed]
        except RuleError as error:
            findings += [Finding(each.place, "error", "load", each.message) for each in error.problems]
    for library in libraries.values():
        findings += [Finding(each.place, "warning", "unused", each.message) for each in stray_files(library)]
    return sorted(set(findings))


def _warning(code: Code, definition: Definition, found: Found) -> Finding:
    kind, branch, message = found
    where: Definition | Branch = definition if branch is None else definition["cases"][branch]
    place = Place(code.edition["files"][definition["file"]]["path"], where["line"], where["column"])
    return Finding(place, "warning", kind, message)


def _used(code: Code) -> set[tuple[str, str]]:
    ids = {node["id"] for check in code.edition["checks"].values() for node in check["nodes"].values()}
    return {(code.edition["definitions"][name]["file"], name) for name in ids}


def _other_codes(code: Code, library: Library) -> Iterator[Code]:
    for other in library.code_ids():
        if other != code.id:
            with suppress(MasonRulesError):
                yield open_code(other, library)


def _unused(code: Code, library: Library) -> Iterator[Finding]:
    own = {(each["file"], name): each for name, each in code.edition["definitions"].items() if each["layer"] == code.id}
    unused = {key for key, definition in own.items() if definition["kind"] != "item"} - _used(code)
    # A file may be shared with another code, or hold something for a later layer.
    for other in _other_codes(code, library) if unused else ():
        unused -= _used(other)
        if not unused:
            break
    scopes = {scope for check in code.edition["checks"].values() for scope in check["uses"]}
    for key in unused:
        scope, fix = key[1].partition(".")[0], "Use it, mark it `report: true`, or remove it."
        if scope not in scopes:
            match = nearest(scope, scopes)
            fix = f"No check has the scope '{scope}' in its `uses`." + (f" Did you mean '{match}'?" if match else "")
        yield _warning(code, own[key], ("unused", None, f"No check uses '{key[1]}'. {fix}"))


def _unsettled(code: Code, library: Library) -> Iterator[Finding]:
    for name, definition in code.edition["definitions"].items():
        if definition.get("unsettled"):
            settling = (
                each for each in code.edition["layers"] if each["kind"] == "annex" or each["id"] == definition["layer"]
            )
            path = [*settling][-1]["path"]
            annex = read_code_file(Path(path), library)
            written = _warning(code, definition, ("national", None, "")).place
            message = (
                f"The national parameter '{name}' ({written}) is left unsettled, and counts as not held. Replace it, "
                "or list it under `national:` as `adopt` or `not_held`."
            )
            place = place_of(annex, "national" if "national" in annex else "kind")
            yield Finding(place, "warning", "national", message)


def _starter_mistakes(code: Code) -> Iterator[Finding]:
    for name, check in code.edition["checks"].items():
        place = Place(code.edition["files"][check["file"]]["path"], check["line"], 1)
        for problem in Given(code.program(name), check["starter"]).problems if check["starter"] else ():
            yield Finding(place, "warning", "starter", f"In the starter of '{name}' under {code.id}: {problem.message}")


def _product_mistakes(code: Code, library: Library) -> Iterator[Finding]:
    """An input that this edition does not know may be meant for another."""

    def fields_of(each: Code) -> list[Field]:
        return [field for check in each.edition["checks"].values() for field in check["fields"].values()]

    fields = fields_of(code)
    for name, product in code.edition["products"].items():
        place = Place(code.edition["files"][product["file"]]["path"], product["line"], 1)
        for key, value in product["inputs"].items():
            taking = [field for field in fields if field["name"] == key]
            others = (field["name"] for other in _other_codes(code, library) for field in fields_of(other))
            try:
                if not taking and key not in others:
                    raise ValueError(f"No check takes it.{suggest(key, {field['name'] for field in fields})}")
                for field in taking:
                    read_value(field, value)
            except ValueError as error:
                yield Finding(place, "warning", "product", f"`{key}` of '{name}' under {code.id}: {error}")


def _option_mistakes(code: Code) -> Iterator[Finding]:
    asked = [(each, each["asked"]) for each in code.edition["definitions"].values() if "asked" in each]
    for definition, field in asked:
        for by, lists in field.get("options_by", {}).items() if definition["layer"] == code.id else ():
            choices = [choice for _, other in asked if other["name"] == by for choice in other.get("choices", ())]
            for choice in lists.keys() - choices:
                message = f"In `options_by`, '{choice}' is no choice of an input `{by}`.{suggest(choice, choices)}"
                yield _warning(code, definition, ("options", None, message))


def _gaps_and_overlaps(code: Code, searched: set[tuple[Any, ...]]) -> Iterator[Finding]:
    for check in code.checks:
        program = code.program(check)
        for rule in program.rules.values():
            if rule.kind not in ("cases", "table") or rule.not_held or rule.name in program.check["adapted"]:
                continue
            definition = rule.definition
            choices = tuple(tuple(program.rules[name].node["choices"]) for name in rule.node["needs"])
            key = (code.edition["files"][definition["file"]]["path"], definition["line"], definition["name"], choices)
            if key not in searched:
                searched.add(key)
                axes = definition["table"]["axes"] if rule.kind == "table" else []
                found = [each for axis in axes for each in band_findings(axis)] if axes else case_findings(rule)
                # A branch that an overlay makes impossible is no mistake in the inherited file.
                own = definition["layer"] == code.id
                yield from (_warning(code, definition, each) for each in found if own or each[0] == "gap")


def _misspelt_lists(code: Code) -> Iterator[Finding]:
    definitions = code.edition["definitions"].values()
    lists = [definition["name"] for definition in definitions if definition["kind"] == "list"]
    for definition in definitions:
        per = definition.get("asked", {}).get("per")
        if per and per not in lists and (match := nearest(per, lists)):
            yield _warning(code, definition, ("list", None, f"There is no list '{per}'. Did you mean '{match}'?"))

"""The chain of layers, merged into one set of entries."""

from collections.abc import Iterator
from dataclasses import dataclass, field, replace
from functools import lru_cache
from pathlib import Path
from typing import Any

from masonrules.edition.abbreviations import entries_of, shapes_of
from masonrules.edition.first_release import FirstRelease, is_shipped
from masonrules.edition.library import Library
from masonrules.edition.model import LIMIT_KINDS, VALUE_KINDS, Layer, Replaced, RuleFile
from masonrules.edition.reading.located import Map, changed, place_of
from masonrules.edition.reading.yaml_file import parse_yaml
from masonrules.edition.schemas import validate
from masonrules.errors import InputError, MasonRulesError, Place, Problem, RuleError, quoted, suggest
from masonrules.language.units import describe, parse_unit

SECTIONS = ("lists", "inputs", "rules", "shapes", "checks", "products")
BODIES = ("value", *VALUE_KINDS, *LIMIT_KINDS)
_REMEMBERED_FILES = 512
_ARITHMETIC = {*BODIES, "at_most", "at_least", "when", "holds_in"}
# A replacement that gives a key of the first group drops all the keys of both.
_GO_TOGETHER = {
    "rules": (BODIES, ("note", "holds_in", "as_printed")),
    "lists": (("count", "items"), ()),
    "inputs": (("choices",), ("aliases",)),
}


@dataclass(frozen=True)
class Entry:
    section: str
    scope: str
    key: str
    data: Map
    place: Place
    file: str
    layer: str
    broken: bool = False  # its mistakes are already reported
    national: str = ""
    unsettled: bool = False
    history: tuple[Replaced, ...] = ()


@dataclass
class Composition:
    layers: list[Layer] = field(default_factory=list)
    files: dict[str, RuleFile] = field(default_factory=dict)
    entries: dict[str, Entry] = field(default_factory=dict)
    checks: dict[str, Entry] = field(default_factory=dict)
    removed: dict[str, Place] = field(default_factory=dict)
    products: dict[str, Entry] = field(default_factory=dict)
    shipped_uses: dict[str, list[str]] = field(default_factory=dict)  # by check, before any user's layer
    problems: list[Problem] = field(default_factory=list)
    warnings: list[Problem] = field(default_factory=list)  # for lint: the edition loads all the same

    def report(self, message: str, place: Place) -> None:
        self.problems.append(Problem(message, place))


def compose(code_id: str, library: Library) -> Composition:
    """Raises RuleError where a file is too damaged to go on. Other mistakes are in `problems`."""
    result = Composition()
    for layer_id, path, code in chain_of(code_id, library):
        include = list(code.get("include", []))
        layer = Layer(
            id=layer_id,
            title=code["title"],
            kind=code["kind"],
            description=code.get("description", ""),
            path=str(path),
            include=include,
        )
        result.layers.append(layer)
        for index, name in enumerate(code.get("remove_checks", [])):
            _remove(result, result.checks, name, place_of(code["remove_checks"], index))
        _add_layer(result, layer, code, library)
        for move in code.get("renumber", []):
            _renumber(result, move)
        _settle(result, code)
        if is_shipped(layer_id):
            result.shipped_uses = {name: check.data.get("uses", []) for name, check in result.checks.items()}
    if any(layer["kind"] == "annex" for layer in result.layers):
        # A base may gain a national parameter after an annex was written, and the annex must still load.
        for name, entry in result.entries.items():
            if entry.national == "recommended":
                result.entries[name] = replace(entry, national="not held", unsettled=True)
    return result


def read_code_file(path: Path, library: Library) -> Map:
    problems: list[Problem] = []
    code = parse_yaml(library.read(path), str(path), problems)
    problems += [problem for _, problem in validate(code, "code")]
    if not problems and (code["kind"] == "base") == ("extends" in code):
        problems.append(Problem("A base extends no code, and every other kind needs `extends`.", code.places["kind"]))
    if problems:
        raise RuleError(problems)
    return code


def chain_of(code_id: str, library: Library) -> list[tuple[str, Path, Map]]:
    chain: list[tuple[str, Path, Map]] = []
    path = library.code_path(code_id)
    while True:
        code = read_code_file(path, library)
        chain.append((code_id, path, code))
        if "extends" not in code:
            return chain[::-1]
        code_id, ids = code["extends"], [link[0] for link in chain]
        if code_id in ids:
            raise RuleError(f"Codes extend each other: {' -> '.join([*ids, code_id])}.", code.places["extends"])
        try:
            path = library.code_path(code_id)
        except InputError as error:
            raise RuleError(str(error), code.places["extends"]) from None


def _add_layer(result: Composition, layer: Layer, code: Map, library: Library) -> None:
    files: dict[str, Path] = {}
    readable = True
    for index, pattern in enumerate(layer["include"]):
        found, place = library.rule_files(pattern, Path(layer["path"])), place_of(code["include"], index)
        if not found:
            result.report(f"No rule file matches {quoted(pattern)}. Give a path within a library's rules/.", place)
            readable = False
        for name in found.keys() & result.files.keys():
            result.report(f"{name} is already included by '{result.files[name]['layer']}'. Leave it out.", place)
        files |= {name: path for name, path in found.items() if name not in result.files}
    read = []
    for name, path in files.items():
        try:
            data, problems, broken = validated_rule_file(library.read(path), str(path))
        except MasonRulesError as error:
            problems, broken = error.problems, {()}  # the whole file is spoilt
        else:
            read.append((name, data, broken))
        result.problems += problems
        readable &= all(len(where) == 2 and where[0] not in ("remove", "withdrawn") for where in broken)
    if not readable:
        raise RuleError(result.problems)
    _make_way(result, [data for _, data, _ in read])
    for _, data, _ in read:
        for index, name in enumerate(data.get("remove", [])):
            _remove(result, result.entries, _qualified(name, data["scope"]), place_of(data["remove"], index))
    for name, data, broken in read:
        result.files[name] = RuleFile(
            path=str(files[name]),
            layer=layer["id"],
            document=data["document"],
            version=data["version"],
            scope=data["scope"],
            withdrawn={_qualified(key, data["scope"]): why for key, why in data.get("withdrawn", {}).items()},
        )
        for section, key, body, place, spoilt in _entries(result, data, broken):
            scope, _, short = _qualified(key, data["scope"]).rpartition(".")
            if section == "rules" and "section" in data and not body.keys() & {"section", "replaces"}:
                body = changed(body, section=data["section"])
            _add(result, Entry(section, scope, short, body, place, name, layer["id"], spoilt))


def _make_way(result: Composition, files: list[Map]) -> None:
    """A layer may be older than a check of the same name. It keeps the name, and those scopes that are as new."""
    later = {name for name, check in result.checks.items() if "since" in check.data}
    own = [each for data in files for each in data.get("checks", {}).items() if isinstance(each[1], Map)]
    if taken := later & {name for name, check in own if not check.get("replaces")}:
        uses = {name: set(check.data.get("uses", ())) for name, check in result.checks.items()}
        scopes = {data["scope"] for data in files}.difference(*(uses[name] for name in uses.keys() - later))
        result.checks = {
            name: it for name, it in result.checks.items() if name not in taken and not uses[name] & scopes
        }
        result.entries = {name: it for name, it in result.entries.items() if it.scope not in scopes}


def _entries(result: Composition, data: Map, broken: set[Any]) -> Iterator[tuple[str, str, Map, Place, bool]]:
    """The section, key, data and place of each, and whether its mistakes are already reported."""
    for key, plot in data.get("plots", {}).items():
        if ("plots", key) not in broken:
            yield from ((*entry, False) for entry in shapes_of(plot))
    for section in SECTIONS:
        for key, body in data.get(section, {}).items():
            body = _cited(body, data["document"]) if isinstance(body, Map) else Map()
            place, sound = data[section].places[key], []
            try:
                sound = [] if (section, key) in broken else list(entries_of(section, key, body, place))
            except RuleError as error:
                result.problems += error.problems
            yield from ((*entry, False) for entry in sound)
            if not sound:
                yield section, key, body, place, True
                names = body["values"] if isinstance(body.get("values"), Map) else ()
                yield from (("rules", name, body, place, True) for name in names if name != key)


@lru_cache(_REMEMBERED_FILES)
def validated_rule_file(content: bytes, file: str) -> tuple[Map, list[Problem], set[tuple[Any, ...]]]:
    """Its data, its mistakes, and the entries that they spoil. Editions share these, so nothing may change them."""
    problems: list[Problem] = []
    try:
        data = parse_yaml(content, file, problems)
    except InputError as error:
        raise InputError([*problems, *error.problems]) from None
    complaints = list(validate(data, "rules"))
    return data, [*problems, *(problem for _, problem in complaints)], {where[:2] for where, _ in complaints}


def _qualified(name: str, scope: str) -> str:
    return name if "." in name else f"{scope}.{name}"


def _cited(data: Map, document: str) -> Map:
    """Tie each clause number to its document, since a later layer may change one and not another."""
    document = data.get("document", document)
    if "clause" in data:
        data = changed(data, document=document)
    elif not data.get("helper"):
        return data
    if isinstance(data.get("cases"), list):
        cases = [_cited(case, document) if isinstance(case, Map) else case for case in data["cases"]]
        return changed(data, cases=cases)
    return data


def _remove(result: Composition, entries: dict[str, Entry], name: str, place: Place) -> None:
    result.removed[name] = place
    if entries.pop(name, None) is None:
        result.report(f"There is no {quoted(name)} in an earlier layer to remove.{suggest(name, entries)}", place)


def _add(result: Composition, entry: Entry) -> None:
    entries = {"checks": result.checks, "products": result.products}.get(entry.section, result.entries)
    name = f"{entry.scope}.{entry.key}" if entries is result.entries else entry.key
    old, replaces = entries.get(name), entry.data.get("replaces") is True
    if old is not None and entries is result.entries and not replaces and _is_newer(result, name, old, entry):
        entries[f"{name} (shipped)"], old = entries.pop(name), None
    if old is None and replaces:
        result.report(f"There is no '{name}' in an earlier layer to replace.{suggest(name, entries)}", entry.place)
    elif old is None:
        entries[name] = replace(entry, national="recommended" if entry.data.get("national") else "")
    elif old.layer == entry.layer:
        result.report(f"'{name}' is also defined at {old.place}, in the same layer. Keep one of them.", entry.place)
    elif not replaces:
        message = f"'{name}' is already defined at {old.place}. Add `replaces: true`, or choose another name."
        result.report(message, entry.place)
    elif old.section != entry.section:
        message = f"'{name}' is one of the {old.section} at {old.place}. List it under `remove`, and define it anew."
        result.report(message, entry.place)
    elif entry.broken or old.broken:
        entries[name] = replace(old, broken=True, national=old.national and "set")
    else:
        entries[name] = _replacement(result, old, entry)


def _is_newer(result: Composition, name: str, old: Entry, new: Entry) -> bool:
    """Whether the shipped entry may have come after the user's. Each check then sees both, under two names."""
    if is_shipped(new.layer) or not is_shipped(old.layer):
        return False
    return name not in FirstRelease(layer["id"] for layer in result.layers).ids


def _replacement(result: Composition, old: Entry, new: Entry) -> Entry:
    merged = changed(old.data)
    group, followers = _GO_TOGETHER.get(new.section, ((), ()))
    if new.data.keys() & group:
        for key in (*group, *followers):
            merged.pop(key, None)
    if "options" in new.data:  # or they would never be tried
        merged.pop("options_by", None)
    if "clause" in new.data:  # a line of the standard in a helper's place belongs on the sheet
        merged.pop("helper", None)
    for key, value in new.data.items():
        is_choice = key == "value" or (key == "default" and "none" in merged.get("choices", ()))
        if value == "none" and not is_choice and key not in ("title", "clause", "document", "item", "view"):
            merged.pop(key, None)
        else:
            merged.put(key, value, place_of(new.data, key))
    recalculated = new.section == "rules" and bool(new.data.keys() & _ARITHMETIC)
    if recalculated and not merged.get("helper") and not {"clause", "basis"} <= new.data.keys():
        result.report(f"This changes the arithmetic of '{new.key}', so state its `clause` and `basis`.", new.place)
    _keep_dimension(result, old, new, merged.get("unit", ""))
    national = (old.national or "recommended") if merged.get("national") else ""
    if national and recalculated and old.national:
        kinds = [layer["kind"] for layer in result.layers]
        amends_the_base = kinds[-1] == "amendment" and "annex" not in kinds
        only_capped = old.national == "not held" and not new.data.keys() & BODIES  # which gives it no value
        national = "recommended" if amends_the_base or only_capped else "set"
    body = next((key for key in BODIES if key in old.data), "")
    earlier = Replaced(
        layer=old.layer,
        document=old.data.get("document", ""),
        clause=old.data.get("clause", ""),
        file=old.file,
        line=old.place.line,
        body=" ".join(old.data[body].split()) if isinstance(old.data.get(body), str) else body,
    )
    return replace(new, data=merged, national=national, history=(*old.history, earlier))


def _keep_dimension(result: Composition, old: Entry, new: Entry, unit: str) -> None:
    try:
        before, after = parse_unit(old.data.get("unit", "")).dimension, parse_unit(unit).dimension
    except ValueError:
        return  # reported when the entry is defined
    if before != after and "verify" not in old.data:
        result.report(
            f"A replacement keeps its dimension: '{new.key}' is {describe(before)} at {old.place}, "
            f"and {describe(after)} here.",
            place_of(new.data, "unit"),
        )


def _renumber(result: Composition, move: Map) -> None:
    clauses = move.get("clauses", {})
    cited: dict[str, str] = {}

    def moved(data: Map, name: str) -> Map:
        if "cases" in data:
            data = changed(data, cases=[moved(case, name) for case in data["cases"]])
        if data.get("document") != move["from"] or "clause" not in data:
            return data
        cited.setdefault(data["clause"], name)
        if data["clause"] not in clauses and "others" not in move:
            return data  # it is still rightly cited by its old number
        return changed(data, document=move["to"], clause=clauses.get(data["clause"], data["clause"]))

    for name, entry in result.entries.items():
        if entry.section == "rules" and not entry.broken:
            result.entries[name] = replace(entry, data=moved(entry.data, name))
    if not cited:
        documents = {str(entry.data.get("document")) for entry in result.entries.values()}
        result.report(f"No rule cites {quoted(move['from'])}.{suggest(move['from'], documents)}", move.places["from"])
    for clause, name in cited.items():
        if clause not in clauses and "others" not in move:
            message = f"Clause '{clause}', which '{name}' cites, has no new number. Add it, or `others: unchanged`."
            may_be_newer = is_shipped(result.entries[name].layer) and not is_shipped(result.layers[-1]["id"])
            (result.warnings if may_be_newer else result.problems).append(Problem(message, move.place))


def _settle(result: Composition, code: Map) -> None:
    marked = [name for name, entry in result.entries.items() if entry.national]
    settled = set()
    for key, state in (("adopt", "adopted"), ("not_held", "not held")):
        names = code.get("national", {}).get(key, [])
        for index, name in enumerate(names):
            place = place_of(names, index)
            if name not in marked:
                result.report(f"{quoted(name)} is not a national parameter.{suggest(name, marked)}", place)
                continue
            entry = result.entries[name]
            if name in settled or (entry.national == "set" and entry.layer == result.layers[-1]["id"]):
                result.report(f"'{name}' is settled twice. Replace it, adopt it or declare it not held.", place)
            elif entry.national == "set" and state == "adopted":
                result.report(f"'{name}' was set by '{entry.layer}', so replace it with the value wanted.", place)
            settled.add(name)
            result.entries[name] = replace(entry, national=state)

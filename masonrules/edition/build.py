"""Build and check an edition. This is the slow path, which the cache avoids."""

import json
from contextlib import suppress

from masonrules.edition.adapt import adapted
from masonrules.edition.blame import Blame
from masonrules.edition.compose import Composition, Entry, compose
from masonrules.edition.constants import CERTAINLY_WRONG, out_of_range
from masonrules.edition.define import Definer, formula_name
from masonrules.edition.fingerprint import fingerprint
from masonrules.edition.library import Library
from masonrules.edition.link import Defined, Linker
from masonrules.edition.model import Check, Definition, Edition, Product, is_given_list
from masonrules.edition.older_layers import Accommodation
from masonrules.edition.reading.located import place_of
from masonrules.errors import InputError, MasonRulesError, Place, Problem, RuleError, quoted, suggest


def build_edition(code_id: str, library: Library) -> Edition:
    """Raises RuleError with every mistake found."""
    library.code_path(code_id)
    try:
        composition = compose(code_id, library)
    except InputError as error:
        raise RuleError(error.problems) from None
    defined = _define_all(composition)
    entries = [entry for entry in composition.checks.values() if not entry.broken]
    checks = {entry.key: _link_check(entry, defined, composition) for entry in entries}
    if not composition.problems:
        composition.problems += _mistakes_in_unused(defined, checks, composition)
    if composition.problems:
        raise RuleError(_at_their_causes(composition, defined, library))
    edition = Edition(
        id=code_id,
        layers=composition.layers,
        files=composition.files,
        definitions=defined.definitions,
        checks=checks,
        products={name: _product(entry) for name, entry in composition.products.items()},
        warnings=[(each.place, each.message) for each in composition.warnings],
    )
    # Through JSON, so that a built edition and a cached one are the same data.
    plain: Edition = json.loads(json.dumps(edition))
    return plain


def _at_their_causes(composition: Composition, defined: Defined, library: Library) -> list[Problem]:
    """Where the edition loads without its draft, or without its last layer, the mistakes are theirs."""
    blame, top = Blame(composition, defined), composition.layers[-1]
    problems = blame.numbers_read_as_text(composition.problems)
    paths = {name: file["path"] for name, file in composition.files.items()}
    drafted = {name: path for name, path in paths.items() if library.in_draft(path)}
    in_draft = [*drafted.values(), *(layer["path"] for layer in composition.layers if library.in_draft(layer["path"]))]
    if in_draft:
        with suppress(MasonRulesError):
            sound = build_edition(top["id"], library.without_draft())
            return blame.on_changes(problems, sound, drafted, Place(in_draft[0], 1, 1))
    own = {name: path for name, path in paths.items() if composition.files[name]["layer"] == top["id"]}
    written_here = [each for each in problems if each.place.file in (*own.values(), top["path"])]
    if len(composition.layers) == 1 or written_here == problems:
        return problems
    try:
        sound = build_edition(composition.layers[-2]["id"], library)
    except RuleError as below:
        return [*below.problems, *written_here]
    return blame.on_changes(problems, sound, own, Place(top["path"], 1, 1))


def _product(entry: Entry) -> Product:
    title, confirm, inputs = (entry.data.get(key, "") for key in ("title", "confirm", "inputs"))
    return Product(title=title, confirm=confirm, inputs=inputs or {}, file=entry.file, line=entry.place.line)


def _define_all(composition: Composition) -> Defined:
    defined = Defined()
    lists = [entry.key for entry in composition.entries.values() if entry.section == "lists"]
    known = {*map(formula_name, composition.entries.values())}
    for definition_id, entry in composition.entries.items():
        definer = Definer(entry, known)
        definition = Definition(id=definition_id, name=formula_name(entry)) if entry.broken else definer.define()
        definition["id"] = definition_id
        composition.problems += definer.problems
        if entry.broken or definer.problems:
            defined.broken.add(definition_id)
        else:
            composition.problems += out_of_range(definition, entry.data, CERTAINLY_WRONG)
        found = [definition]
        if "items" in definition and definition["item"].isidentifier():
            item = definition["item"]
            names = Definition(id=f"{definition_id}.{item}", name=item, symbol=item, title=item.capitalize())
            found.append(definition | names | Definition(kind="item", list=definition["name"]))
            del found[-1]["items"]
        for each in found:
            defined.definitions[each["id"]] = each
            defined.places[each["id"]] = definer.places | {"": entry.place}
            defined.by_scope.setdefault(entry.scope, []).append(each["id"])
        per = definition.get("asked", {}).get("per")
        if per and per not in lists and entry.data.get("field"):
            composition.report(f"There is no list {quoted(per)}.{suggest(per, lists)}", place_of(entry.data, "per"))
    return defined


def _link_check(entry: Entry, defined: Defined, composition: Composition) -> Check:
    for scopes in (entry.data["uses"], *(each["scopes"] for each in entry.data.get("adapts", []))):
        for index, scope in enumerate(scopes):
            if scope not in defined.by_scope:
                message = f"No rule file defines anything in scope {quoted(scope)}.{suggest(scope, defined.by_scope)}"
                composition.report(message, place_of(scopes, index))
    seen = Accommodation(entry, defined, composition)
    uses, defined = seen.uses, seen.defined
    composition.warnings += seen.cautions
    copies = {each["name"]: each for each in adapted(defined, entry.data, composition.problems)}
    linker = Linker(defined, uses, copies.values())
    linker.reach(linker.goals)
    calculated = set(linker.graph)
    linker.reach(linker.shapes)
    nodes = linker.nodes()
    composition.problems += linker.problems
    calculated &= nodes.keys()
    changed = {name: each for name, each in linker.names.items() if each["id"] in seen.changed}
    return Check(
        name=entry.key,
        title=entry.data["title"],
        description=entry.data.get("description", ""),
        uses=uses,
        verifies=entry.data.get("verifies", True),
        sheet=entry.data.get("sheet", ""),
        starter=entry.data.get("starter", {}),
        file=entry.file,
        line=entry.place.line,
        nodes=nodes,
        adapted={name: each for name, each in (changed | copies).items() if name in nodes},
        goals=linker.goals,
        shapes=linker.shapes,
        fields=linker.fields(nodes),
        lists=[name for name, found in linker.names.items() if name in nodes and is_given_list(found)],
        idle=[
            asked
            for asked, name in linker.asked.items()
            if name not in nodes and name not in copies and linker.names[name]["kind"] != "list"
        ],
        nests=linker.nests(nodes),
        cautions=list(dict.fromkeys(each.message for each in seen.cautions)),
        fingerprint=fingerprint(linker.names[name] for name in calculated),
    )


def _mistakes_in_unused(defined: Defined, checks: dict[str, Check], composition: Composition) -> list[Problem]:
    """A rule that no check needs must still be sound, in at least one check that can see it."""
    used = {node["id"] for check in checks.values() for node in check["nodes"].values()}
    problems: list[Problem] = []
    for scope, ids in defined.by_scope.items():
        unused = [defined.definitions[name] for name in ids if name not in used]
        roots = [definition["id"] for definition in unused if definition["kind"] not in ("input", "item")]
        attempts = []
        for check in [check for check in checks.values() if roots and scope in check["uses"]]:
            entry = composition.checks[check["name"]]
            seen = Accommodation(entry, defined, composition)
            linker = Linker(seen.defined, seen.uses, adapted(seen.defined, entry.data, []))
            linker.reach(seen.defined.definitions[root]["name"] for root in roots if seen.must_be_sound(root))
            linker.nodes()
            attempts.append(linker.problems)
            if not linker.problems:
                break
        fewest = min(attempts, key=len, default=[])
        problems += fewest
    return problems

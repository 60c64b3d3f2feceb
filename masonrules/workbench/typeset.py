"""A definition in HTML, with its formulas typeset in the symbols of the sheet."""

from markupsafe import Markup

from masonrules.edition.model import definitions_in
from masonrules.jobs.code import Code
from masonrules.sheet.notation import Symbols, symbol_of
from masonrules.sheet.page import render_template
from masonrules.workbench.definition_parts import lay_out, section_of
from masonrules.workbench.dependencies import probed_by
from masonrules.workbench.explanation import Explanation


def symbols_for(code: Code, definition_id: str) -> Symbols:
    """Of the definition and the names in it, as the first check that uses it sees them."""
    definitions = code.edition["definitions"]
    definition = definitions.get(definition_id)
    for check in code.edition["checks"].values():
        nodes = {} if definition and definition["name"] in check["adapted"] else check["nodes"]
        if definition and (node := nodes.get(definition["name"])) and node["id"] == definition_id:
            names = (definition["name"], *node["needs"], *probed_by(definition))
            seen = definitions_in(check, definitions)
            return {name: symbol_of(seen[name], nodes[name]["sort"]) for name in names}
    return {}


def body_html(explained: Explanation) -> Markup:
    definition = explained.definition
    symbols = symbols_for(explained.code, definition["id"])
    return render_template(
        "definition.html",
        definition=definition,
        is_list=section_of(definition) == "list",
        aspects=explained.aspects,
        branches=[{each.key: each for each in branch} for branch in explained.branches],
        table=lay_out(definition) if "table" in definition else None,
        symbols=symbols,
        # Such a rule goes by its title, which stands just above.
        in_words=definition["name"] in symbols and symbols[definition["name"]].kind == "words",
    )

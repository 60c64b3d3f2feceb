"""A check's dependency graph, as Mermaid or DOT. Arrows run from a value to the rules that use it."""

from collections.abc import Iterator

from masonrules.edition.model import Definition
from masonrules.jobs.code import Code
from masonrules.workbench.dependencies import Dependencies, Edges, find_definitions, reach

_ROLES = {"input": "input", "list": "input", "item": "input", "verify": "verify", "valid_if": "limit"}
_ROLES |= dict.fromkeys(("warn_if", "confirm", "not_checked"), "notice")
# Mermaid's brackets, DOT's shape, and the fill.
_STYLES = {
    "input": ("([", "])", "ellipse", "#e3eefa"),
    "value": ("[", "]", "box", "#ffffff"),
    "verify": ("{{", "}}", "hexagon", "#dff2e4"),
    "limit": ("[[", "]]", "octagon", "#fdf0d9"),
    "notice": ("[/", "/]", "note", "#f2f4f6"),
}


def graph(code: Code, check: str, form: str = "mermaid", rule: str | None = None) -> str:
    """With `rule`, only that rule, what it needs and what needs it."""
    found = Dependencies(code, check)
    kept = set(found.needs)
    if rule is not None:
        named = find_definitions(found.definitions.values(), rule, f"The check '{check}' of {code.id}")
        roots = [definition["name"] for definition in named]
        kept = reach(found.needs, roots) | reach(found.needed_by, roots)
    edges = {name: [other for other in needs if other in kept] for name, needs in found.needs.items() if name in kept}
    lines = _dot(f"{code.id} {check}", edges, found) if form == "dot" else _mermaid(edges, found)
    return "\n".join(lines) + "\n"


def _role(definition: Definition) -> str:
    return _ROLES.get(definition["kind"], "value")


def _label(definition: Definition) -> list[str]:
    second = definition["asked"]["name"] if definition["kind"] == "input" else definition.get("clause", "")
    return [" ".join(line.split()) for line in dict.fromkeys((definition["name"], second)) if line]


def _mermaid(edges: Edges, found: Dependencies) -> Iterator[str]:
    def escaped(text: str) -> str:
        return "".join(each if each.isalnum() or each in " _.,()-" else f"#{ord(each)};" for each in text)

    yield "flowchart LR"
    # Prefixed, since a rule may be called `end`, `class` or another of Mermaid's own words.
    for name in edges:
        role, label = _role(found.definitions[name]), "<br>".join(map(escaped, _label(found.definitions[name])))
        yield f'  r_{name}{_STYLES[role][0]}"{label}"{_STYLES[role][1]}:::{role}'
    yield from (f"  r_{other} --> r_{name}" for name, needs in edges.items() for other in needs)
    yield from (f"  classDef {role} fill:{style[3]},stroke:#565e68,color:#1a1d21" for role, style in _STYLES.items())


def _dot(title: str, edges: Edges, found: Dependencies) -> Iterator[str]:
    def text(*lines: str) -> str:
        return '"' + "\\n".join(line.replace("\\", "\\\\").replace('"', '\\"') for line in lines) + '"'

    yield from (f"digraph {text(title)} {{", "  rankdir=LR;", '  node [style=filled, fontname="Helvetica"];')
    for name in edges:
        definition = found.definitions[name]
        shape, fill = _STYLES[_role(definition)][2:]
        about = f"label={text(*_label(definition))}, tooltip={text(' '.join(definition['title'].split()))}"
        yield f'  "{name}" [{about}, shape={shape}, fillcolor="{fill}"];'
    yield from (f'  "{other}" -> "{name}";' for name, needs in edges.items() for other in needs)
    yield "}"

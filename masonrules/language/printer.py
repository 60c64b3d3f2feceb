"""A tree back to text, which parses to the same tree."""

from masonrules.language.tree import Expr

_LEVELS = {"or": 1, "and": 2, "not": 3, "compare": 4, "in": 4, "+": 5, "-": 5, "*": 6, "/": 6, "neg": 7, "^": 8}
_QUANTITY, _ATOM = 7.5, 9


def _level(tree: Expr) -> float:
    if tree.kind == "number" and tree.value.unit:
        return _QUANTITY
    return _LEVELS.get(tree.value if tree.kind == "binary" else tree.kind, _ATOM)


def needs_brackets(parent: Expr, index: int) -> bool:
    """Whether argument `index` must be bracketed when `parent` is written on one line."""
    if parent.kind in ("call", "over") or (parent.kind == "in" and index > 0):
        return False
    child = parent.args[index]
    if parent.kind == "binary" and parent.value != "^":
        if index == 0:
            return _level(child) < _level(parent)
        return child.kind == "neg" or _level(child) <= _level(parent)
    return _level(child) <= _level(parent)


def show(tree: Expr) -> str:
    parts = [
        f"({show(argument)})" if needs_brackets(tree, index) else show(argument)
        for index, argument in enumerate(tree.args)
    ]
    match tree.kind:
        case "number":
            return f"{tree.value.digits} {tree.value.unit}".rstrip()
        case "name":
            return str(tree.value)
        case "binary":
            return ("^" if tree.value == "^" else f" {tree.value} ").join(parts)
        case "text":
            return f"'{tree.value}'" if '"' in tree.value else f'"{tree.value}"'
        case "truth":
            return "true" if tree.value else "false"
        case "output":
            return ".".join(tree.value)
        case "neg":
            return f"-{parts[0]}"
        case "not":
            return f"not {parts[0]}"
        case "and" | "or":
            return f" {tree.kind} ".join(parts)
        case "compare":
            return parts[0] + "".join(f" {sign} {part}" for sign, part in zip(tree.value, parts[1:], strict=True))
        case "in":
            return f"{parts[0]} {'not in' if tree.value else 'in'} ({', '.join(parts[1:])})"
        case "given":
            return f"given({tree.value})"
        case "over":
            return f"{tree.value[0]}({', '.join([tree.value[1], *parts])})"
    return f"{tree.value}({', '.join(parts)})"

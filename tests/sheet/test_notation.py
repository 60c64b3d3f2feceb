"""What is printed is read back as a reader would, and must come to the value that was computed."""

import ast
import math
import operator
import random
import re
from html import unescape
from xml.etree import ElementTree

import pytest

from masonrules.language.parser import parse
from masonrules.sheet.mathml import formula_mathml, line_mathml, symbol_mathml
from masonrules.sheet.notation import WIDEST, typeset, width
from masonrules.sheet.tex import line_markdown

VALUES = {"a": 1.7, "b": 0.6, "c": 2.3}
FUNCTIONS = {"sqrt": math.sqrt, "min": min, "max": max}
OPERATORS = {ast.Add: operator.add, ast.Sub: operator.sub, ast.Mult: operator.mul, ast.Div: operator.truediv}
SIGNS = str.maketrans({"×": "*", "\u2062": "*", "−": "-", "√": "sqrt"})


def computed(text):
    """By Python's own grammar, and not the engine's."""

    def value(node):
        match node:
            case ast.Constant():
                return float(node.value)
            case ast.Name():
                return VALUES[node.id]
            case ast.UnaryOp():
                return -value(node.operand)
            case ast.Call():
                return FUNCTIONS[node.func.id](*map(value, node.args))
        return OPERATORS.get(type(node.op), math.pow)(value(node.left), value(node.right))

    return value(ast.parse(text.replace("^", "**"), mode="eval").body)


def read_back(html):
    def read(node):
        parts = [read(child) + (child.tail or "") for child in node]
        form = {"mfrac": "(({})/({}))", "msup": "{}^({})"}.get(node.tag)
        if form:
            return form.format(*parts)
        inner = (node.text or "").translate(SIGNS) + "".join(parts)
        return f"sqrt({inner})" if node.tag == "msqrt" else inner

    return read(ElementTree.fromstring(f"<p>{str(html).replace('<wbr>', '')}</p>"))


def random_formula(chance, depth):
    if depth == 0:
        return chance.choice([*VALUES, "2", "0.5", "3e-1"])
    a, b = (f"({random_formula(chance, chance.randrange(depth))})" for _ in range(2))
    return chance.choice([*(f"{a} {sign} {b}" for sign in "+--**//^"), f"-{a}", f"sqrt({a})", f"min({a}, {b})"])


@pytest.mark.parametrize("widest", [WIDEST, 6, 1])
def test_printed_mathematics_keeps_its_brackets_however_it_is_broken(widest):
    chance, compared = random.Random(1), 0
    for _ in range(400):
        text = random_formula(chance, 6)
        try:
            expected = computed(text)
        except (ArithmeticError, ValueError):
            continue
        printed = read_back(line_mathml(typeset(parse(text), widest=widest)))
        assert computed(printed) == pytest.approx(expected, rel=1e-9, abs=1e-9), (text, printed)
        compared += 1
    assert compared > 250


def test_a_long_formula_comes_in_pieces_that_fit_a_line():
    terms = " + ".join(f"{n}.125 * a * b" for n in range(12))
    line = typeset(parse(f"sqrt({terms}) / min({terms}, c)^({terms}) * " + " * ".join("abc" * 6)))
    assert width(line) > 5 * WIDEST
    assert max(width([piece]) for piece in line) <= WIDEST + 2


@pytest.mark.parametrize(
    ("name", "shown"),
    [
        ("gamma_m", "γ m"),
        ("f_xd1_app", "f xd1,app"),
        ("f_prime_m", "f m ′"),
        ("Phi_i", "Φ i"),
        ("epsilon_mu", "ε mu"),
        ("k_alpha", "k α"),
        ("Delta_theta", "Δ θ"),
        ("top_edge", "top edge"),
    ],
)
def test_a_name_is_set_as_its_symbol(name, shown):
    assert re.sub(r"(<[^>]+>)+", " ", symbol_mathml(name)).strip() == shown


@pytest.mark.parametrize(
    ("formula", "shown"),
    [
        ("(100 mm)^2", "(100 mm)2"),
        ("2 * pi * 30 deg", "2\u2062π×30°"),
        ("a - -b * c", "a−(−b\u2062c)"),
        ('x == "p" or y and not z', "x=“p” or (y and z=no)"),
        ("not given(f_k)", "fk is not given"),
        ("least(leaves, t, t > 0)", "minleaves(t where t>0)"),
    ],
)
def test_units_signs_and_conditions(formula, shown):
    assert unescape(re.sub("<[^>]+>", "", formula_mathml(formula))).replace("\u202f", " ") == shown


def test_tex():
    line = typeset(parse("d * (1 - gamma_m / sqrt(f_k)) <= (2 N/mm2)^2"))
    assert line_markdown(line) == (
        r"$d \left(1 - \dfrac{\gamma _{\mathrm{m}}}{\sqrt{f_{\mathrm{k}}}}\right)"
        r" \le \left(2\ \mathrm{N/mm^2}\right)^{2}$"
    )

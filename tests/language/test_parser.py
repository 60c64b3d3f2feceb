import math
import random

import pytest

from masonrules.language import nodes
from masonrules.language.nodes import names_in
from masonrules.language.parser import FormulaError, number, parse
from masonrules.language.printer import show
from masonrules.language.second_opinion import constant


@pytest.mark.parametrize(
    ("text", "value"),
    [
        ("2^3^2", 512),
        ("-2^2", -4),
        ("2^-1", 0.5),
        ("8 / 2 / 2", 2),
        ("1 +\n  2", 3),
        ("5e6^2", 2.5e13),
        ("2 m + 5 mm", 2005),
        ("3 kN/m * 2 m", 6000),
        ("2 mm^2", 2),
        ("0.05 %", 0.0005),
        ("tan(45 deg) * pi", math.pi),
        ("0.3 <= 0.1 * 3 <= 0.3", True),
        ("0.1 * 3 > 0.3", False),
        ("ceil(0.1 * 3 / 0.1)", 3),
        ('"a" not in ("b", "c") and not false', True),
        ("4 in in (4 in, 5 in)", True),
    ],
)
def test_values(text, value):
    assert constant(parse(text)) == pytest.approx(value)


def test_names_that_python_reserves_and_names_beside_units():
    assert names_in(parse("lambda * 600 mm/t + 2 * m_x")) == ["lambda", "t", "m_x"]


@pytest.mark.parametrize(
    "text",
    [
        "__import__('os')",
        "a.b.c",
        "a[0]",
        "open('f')",
        "(lambda: 1)()",
        "a if b else c",
        "a; b",
        "'a'.upper()",
        "",
        "1 2",
    ],
)
def test_python_cannot_be_written(text):
    with pytest.raises(FormulaError):
        parse(text)


@pytest.mark.parametrize(
    ("text", "fix"),
    [
        ("a ** 2", r"with \^"),
        ("a = 2", "=="),
        ("2 a", r"Multiply with \*"),
        ("a b", r"Multiply with \*"),
        ("a ≤ b", "<="),
        ("min(0,9, a)", "'0,9' could be one number or two"),
        ("max(a, 1,5 m)", "'1,5' could be one number or two"),
        ("sqr(a)", "sqrt"),
        ("min(a)", "2 to 50"),
        ("a + " * 600 + "a", "2,000 characters"),
        ("(" * 500 + "a" + ")" * 500, "40 levels"),
        ("-" * 500 + "a", "40 levels"),
        ("not " * 400 + "a", "40 levels"),
        ("1e999", "finite"),
    ],
    ids=lambda value: value[:12],
)
def test_mistakes_name_the_fix(text, fix):
    with pytest.raises(FormulaError, match=fix):
        parse(text)


def random_tree(draw, levels):
    if levels == 0:
        return draw.choice([nodes.Name("m"), number("2"), number("1.5", "kN/m"), number("3", "mm")])
    others = [(nodes.Negative, "-"), (nodes.Not, "not"), (nodes.Call, "max"), (nodes.Comparison, "<=")]
    others += [(nodes.Logic, "and"), (nodes.Logic, "or"), (nodes.Membership, "not in")]
    node, op = draw.choice([(nodes.Arithmetic, draw.choice("+-*/^"))] * 6 + others)
    count = 1 if node in (nodes.Negative, nodes.Not) else 2
    return node(op, tuple(random_tree(draw, draw.randrange(levels)) for _ in range(count)))


def test_a_printed_tree_reads_back_as_the_same_tree():
    draw = random.Random(1)
    for _ in range(1000):
        tree = random_tree(draw, 6)
        assert parse(show(tree)) == tree, show(tree)

"""The trace is read-only, and what goes further gives a new one."""

import pytest

from masonrules.engine.trace import Trace
from masonrules.errors import EngineError

RULES = """
lists: {leaves: {title: Leaves, item: leaf, min_items: 1, max_items: 2}}
inputs:
  t: {title: Thickness, unit: mm, per: leaves}
  h: {title: Height, unit: mm}
  spare: {title: Spare}
rules:
  ratio: {~cite, formula: h / t, at_most: 30}
  slender: {~cite, verify: ratio <= 25}
  tall: {~cite, when: h > 9 m, verify: spare <= 1}
"""
DESIGN = {"h": "2 m", "spare": 2, "leaves": [{"t": "100 mm"}, {"t": "200 mm"}]}


@pytest.fixture
def code(workshop):
    return workshop.load(RULES)


def test_it_cannot_be_changed(code):
    trace = code.run("c", DESIGN)
    for record in (trace.values, trace.outside, trace.outcomes, trace.branches):
        with pytest.raises(TypeError):
            record["h"] = 1
    with pytest.raises(KeyError):
        trace.values["spare"]
    assert trace.unused == ["spare"]


def test_a_design_that_lacks_inputs_still_has_one(code):
    trace = code.run("c", {"leaves": [{"t": "100 mm"}, {}]})
    assert [problem.input for problem in trace.problems] == ["h", "leaves.2.t"]
    assert trace.blocked["ratio", 0] is True


def test_an_extra_formula_is_evaluated_for_each_item(code):
    trace = code.run("c", DESIGN)
    assert trace.evaluate("ratio + spare", "leaves") == [({"leaves": 0}, 22), ({"leaves": 1}, 12)]
    assert trace.evaluate("1 / (spare - 2)") is None
    assert "spare" not in trace.values


def test_a_limit_can_be_made_to_run(code):
    trace = code.run("c", DESIGN)
    assert trace.with_step("tall").outcomes["tall"].utilisation == 2
    assert "tall" in trace.skipped and "tall" not in trace.outcomes


def test_a_step_can_be_pinned(code):
    pinned = {("ratio", 1): 50.0}
    trace = Trace.of(code.run("c", DESIGN).given, pinned)
    assert [outcome.utilisation for outcome in trace.outcomes.values()] == [0.8, 2]


@pytest.mark.parametrize("written", ["h / t", "30", "ratio"])
@pytest.mark.parametrize("form", [str, lambda result: result.to_dict(), lambda result: result._repr_html_()])
def test_a_fault_of_the_compiled_path_is_an_error_and_no_line(code, monkeypatch, written, form):
    from masonrules.engine.single.compiler import Compiler
    from masonrules.language.printer import show

    def faulty(compiler, tree, sound=Compiler.lower):
        lowered = sound(compiler, tree)
        return compiler.call(lambda value: value * 1.01, lowered) if show(tree) == written else lowered

    monkeypatch.setattr(Compiler, "lower", faulty)
    with pytest.raises(EngineError, match="The two evaluators disagree on"):
        form(code.check("c", DESIGN))


def test_no_text_is_parsed_as_python(code, monkeypatch):
    import ast

    from masonrules.engine.single import compiler

    sources = []
    monkeypatch.setattr(ast, "parse", None)
    monkeypatch.setattr(compiler, "compile", lambda *given: sources.append(given[0]) or compile(*given), raising=False)
    assert code.check("c", DESIGN).to_dict()["verdict"] == "pass"
    assert sources and all(isinstance(source, ast.Expression) for source in sources)

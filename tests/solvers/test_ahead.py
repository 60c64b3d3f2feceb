"""Solving ahead uses other cores, and changes no result."""

import sys
import threading
import time
from functools import cache
from types import SimpleNamespace

import pytest

from masonrules.edition.library import Library
from masonrules.jobs.code import load_code
from masonrules.jobs.design_file import check_design, parse_design
from masonrules.jobs.sizing import size_design
from masonrules.solvers import SOLVERS, Parameter, Solution, Solver, Unsolvable, ahead, before_solving, between_rounds
from masonrules.solvers.ahead import solving_ahead

DOUBLED = Solver("doubled", {"size": Parameter("mm")}, {"size": "mm"})
PATIENCE = 20  # seconds, spent only by a test that fails

RULES = """
inputs:
  thickness: {title: Thickness, symbol: t, unit: mm, per: leaves}
lists:
  leaves: {title: Leaves, item: leaf, min_items: 1, max_items: 2}
rules:
  found: {~cite, call: {function: doubled, arguments: {size: t}}}
  enough: {~cite, verify: 4 mm <= found.size}
"""


@pytest.fixture
def solver(monkeypatch):
    """It doubles a size. `during` runs within each solution that it does not remember, and `solved` lists those."""
    solver = SimpleNamespace(solved=[], during=lambda size: None)

    @cache
    def doubled(size):
        solver.solved.append(size)
        solver.during(size)
        return Solution({"size": 2 * size})

    monkeypatch.setitem(sys.modules, "doubled", SimpleNamespace(solve=lambda given: doubled(given["size"])))
    monkeypatch.setitem(SOLVERS, "doubled", DOUBLED)
    monkeypatch.setattr(ahead, "CORES", 2)
    return solver


@pytest.fixture
def in_pairs(solver):
    """No solution ends unless another is being sought at the same time."""
    barrier = threading.Barrier(2, timeout=PATIENCE)
    solver.during = lambda _: barrier.wait()
    return solver


def double(size):
    return DOUBLED.solve({"size": size}).values["size"]


def each(calculate, items):
    with solving_ahead(calculate, items):
        return [calculate(item) for item in items]


def test_repeated_calls_are_solved_once_and_do_not_take_up_a_core(in_pairs):
    assert each(double, [1, 1, 1, 2]) == [2, 2, 2, 4]
    assert sorted(in_pairs.solved) == [1, 2]


@pytest.mark.parametrize(
    ("job", "text"),
    [
        (check_design, "inputs: {leaves: [{thickness: 2 mm}, {thickness: 4 mm}]}"),
        (check_design, "elements: [{inputs: {thickness: 2 mm}}, {inputs: {thickness: 4 mm}}]"),
        (size_design, "design: {choose: {thickness: [1 mm, 4 mm]}}"),
        (size_design, "design: {least: thickness, from: 1 mm, to: 2 mm, step: 1 mm}"),
    ],
)
def test_leaves_elements_and_options_are_solved_side_by_side(workshop, in_pairs, job, text):
    workshop.add(RULES)
    found = job(parse_design(f"format: 1\ncode: base\ncheck: c\n{text}", "design.yaml"), Library([workshop.folder]))
    assert {getattr(one, "result", one).verdict for one in found} == {"pass"}
    assert len(in_pairs.solved) == 2


def test_rows_are_solved_side_by_side(workshop, in_pairs):
    workshop.add(RULES)
    results = load_code("base", [workshop.folder]).check_many("c", {"thickness [mm]": [1, 4]})
    assert results.utilisation.tolist() == [2, 0.5]


def test_nothing_is_rehearsed_where_no_solver_is_called(solver):
    rehearsed = []
    with solving_ahead(rehearsed.append, [1, 2]):
        pass
    assert not rehearsed


def test_one_core_solves_only_what_is_asked(solver, monkeypatch):
    monkeypatch.setattr(ahead, "CORES", 1)
    with solving_ahead(double, [1, 2]):
        assert double(1) == 2
    assert solver.solved == [1]


def test_a_wrong_guess_changes_no_result(solver):
    """In rehearsal the outer call is given a size that is made up, and then the division fails."""
    guessed = threading.Event()
    solver.during = lambda size: guessed.set() if size == 1 else guessed.wait(PATIENCE)
    assert each(lambda size: 22 / (double(double(size)) - 1), [3]) == [2]
    assert sorted(solver.solved) == [1, 3, 6]


def test_a_failure_is_found_once_and_raised_in_its_turn(solver):
    failed = threading.Event()

    def during(size):
        if size == 2:
            failed.set()
            raise Unsolvable("too thin")
        failed.wait(PATIENCE)

    solver.during = during
    with solving_ahead(double, [1, 2]):
        assert double(1) == 2
        with pytest.raises(Unsolvable, match="too thin"):
            double(2)
    assert sorted(solver.solved) == [1, 2]


def test_a_solution_that_is_not_wanted_is_stopped_and_no_thread_is_left(solver):
    started, finished, threads = threading.Event(), [], set(threading.enumerate())

    def during(size):
        if size == 2:
            started.set()
            for _ in range(PATIENCE * 100):
                between_rounds.get()()
                time.sleep(0.01)
        started.wait(PATIENCE)
        finished.append(size)

    solver.during = during
    with solving_ahead(double, [1, 2]):
        double(1)
    assert started.is_set() and finished == [1]
    assert set(threading.enumerate()) <= threads


def test_a_host_that_allows_no_more_stops_the_guesses_but_not_the_call_that_it_allowed(solver):
    asked, refused = [], threading.Event()

    def allow_one():
        asked.append(True)
        if asked[1:]:
            refused.set()
            raise TimeoutError

    solver.during = lambda _: refused.wait(PATIENCE)
    token = before_solving.set(allow_one)
    try:
        with solving_ahead(double, [1, 2]):
            assert double(1) == 2
            with pytest.raises(TimeoutError):
                double(2)
    finally:
        before_solving.reset(token)
    assert solver.solved == [1]

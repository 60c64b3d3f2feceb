"""Load and lint of 10,000 generated rules, with a chain 5,000 deep, against 1,000 with a chain 500 deep.

Run: python tests/benchmarks/large_library.py. It exits with 1 where a ratio is over the limit.
"""

import json
import os
import subprocess
import sys
import tempfile
import time
from pathlib import Path

SIZES = (1_000, 10_000)
LIMIT = 15
REPEATS = 3
TASKS = ("load", "load, cached", "lint")
RULES_IN_A_FILE = 100

_HEAD = "format: 1\ndocument: Generated\nversion: 1.0.0\nscope: wall\n"
_START = """\
inputs:
  thickness: {title: Thickness, symbol: t, unit: mm}
  grade: {title: Grade, choices: [low, high]}
checks:
  wall: {title: Wall, uses: [wall], starter: {thickness: 100 mm, grade: low}}
"""


def _rule(name, body):
    return f'  {name}: {{title: Rule {name}, clause: "{name}", basis: derived, {body}}}\n'


def _rules(count):
    """Half are one chain, in which link n is t + n mm. The others come in fives, each ending in a verification."""
    depth = count // 2
    # The far end comes first, so that its evaluation has to go down the whole chain.
    yield _rule("far_end", f"verify: link_{depth - 1} <= {2 * (depth + 99)} mm")
    yield _rule("link_1", "unit: mm, formula: t + 1 mm")
    for n in range(2, depth):
        yield _rule(f"link_{n}", f"unit: mm, formula: link_{n - 1} + 1 mm")
    for n in range(1, count // 10 + 1):
        cases = f"{{if: link_{n} < {n + 50} mm, value: 1}}, {{if: grade == 'low', value: 2}}, {{value: 3}}"
        axes = "{by: grade}, {by: t, match: band, unit: mm}"
        rows = f"[low, 1, {n + 1}], [high, 2, {n + 2}]"
        yield _rule(f"factor_{n}", f"national: true, value: 1.{n}")
        yield _rule(f"cases_{n}", f"cases: [{cases}]")
        yield _rule(f"table_{n}", f"table: {{axes: [{axes}], columns: [under 90, from 90], rows: [{rows}]}}")
        yield _rule(f"resistance_{n}", f"unit: mm, formula: cases_{n} * table_{n} * factor_{n} * t, at_most: 900 mm")
        yield _rule(f"verify_{n}", f"verify: t / 2 <= resistance_{n}")


def write_library(folder, count):
    """`generated`, and an annex that adopts every national parameter and doubles the first link's step."""
    rules = list(_rules(count))
    assert len(rules) == count
    files = {"rules/base/start.yaml": _HEAD + _START}
    for first in range(0, count, RULES_IN_A_FILE):
        files[f"rules/base/{first:06}.yaml"] = f"{_HEAD}rules:\n{''.join(rules[first : first + RULES_IN_A_FILE])}"
    files["rules/annex/changes.yaml"] = f"{_HEAD}rules:\n{_rule('link_1', 'replaces: true, formula: t + 2 mm')}"
    files["codes/generated.yaml"] = "format: 1\ntitle: Generated\nkind: base\ninclude: [base/*.yaml]\n"
    adopted = ", ".join(f"wall.factor_{n}" for n in range(1, count // 10 + 1))
    files["codes/generated-annex.yaml"] = (
        "format: 1\ntitle: Annex\nkind: annex\nextends: generated\ninclude: [annex/*.yaml]\n"
        f"national: {{adopt: [{adopted}]}}\n"
    )
    for name, text in files.items():
        (folder / name).parent.mkdir(parents=True, exist_ok=True)
        (folder / name).write_text(text, encoding="utf-8")


def _time_here(task, folder):
    """CPU seconds, without the imports: they would flatter the ratio."""
    import jsonschema  # noqa: F401

    import masonrules.edition.build
    from masonrules.edition.library import Library
    from masonrules.workbench.lint.run import lint
    from masonrules.workbench.lint.versions import Versions

    start = time.process_time()
    if task == "lint":
        library = Library([folder])
        findings = lint([("generated", library), ("generated-annex", library)], Versions())
        assert not findings, findings[0]
    else:
        masonrules.load_code("generated-annex", [folder]).program("wall")
    return time.process_time() - start


def _time(task, folder):
    """In a process of its own, with an empty cache unless the task is to use it."""
    with tempfile.TemporaryDirectory() as cache:
        for _ in range(2 if task == "load, cached" else 1):
            command, environment = [sys.executable, __file__, task, folder], os.environ | {"MASONRULES_CACHE": cache}
            seconds = json.loads(subprocess.check_output(command, env=environment))
    return seconds


def _run_commands(folder):
    """Each goes down the whole chain. A stack overflow, or a wrong answer, stops the benchmark."""
    design, depth = folder / "design.yaml", SIZES[1] // 2
    design.write_text("format: 1\ncode: generated\ncheck: wall\ninputs: {thickness: 100 mm, grade: low}\n")
    wanted = {
        ("check", design): f"{depth + 99} mm <= {2 * (depth + 99)} mm",
        ("explain", "generated", "link_1"): "wall: far_end",
        ("graph", "generated", "wall", "--format", "dot"): f'"link_{depth - 1}" -> "far_end"',
        ("diff", "generated", "generated-annex", "--impact", design): "Cause: wall.link_1",
    }
    environment = os.environ | {"MASONRULES_CACHE": str(folder / "cache"), "MASONRULES_PATH": str(folder)}
    for arguments, text in wanted.items():
        done = subprocess.run([sys.executable, "-m", "masonrules", *arguments], env=environment, capture_output=True)
        assert text.encode() in done.stdout, done.stderr
    print(f"At a depth of {depth:,}, these ran: {', '.join(arguments[0] for arguments in wanted)}.")


def main():
    times = {}
    with tempfile.TemporaryDirectory() as folder:
        for size in SIZES:
            write_library(Path(folder, str(size)), size)
        for _ in range(REPEATS):
            for task in TASKS:
                for size in SIZES:
                    times.setdefault((task, size), []).append(_time(task, Path(folder, str(size))))
        _run_commands(Path(folder, str(SIZES[1])))
    print(f"{f'CPU s, best of {REPEATS}':18}{SIZES[0]:>8,}{SIZES[1]:>8,}   ratio (limit {LIMIT})")
    ratios = []
    for task in TASKS:
        small, large = (min(times[task, size]) for size in SIZES)
        ratios.append(large / small)
        print(f"{task:18}{small:8.3f}{large:8.3f}{ratios[-1]:8.1f}")
    return int(max(ratios) > LIMIT)


if __name__ == "__main__":
    if sys.argv[1:]:
        print(_time_here(*sys.argv[1:]))
    else:
        sys.exit(main())

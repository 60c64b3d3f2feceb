"""Accuracy and speed of the yield-line solver.

Run: python tests/benchmarks/yield_lines.py [speed] [exact] [cases] [grids]. With no word it runs all four, which takes
about ten minutes. It exits with 1 where a target is missed.
"""

import os
import random
import statistics
import subprocess
import sys
import tempfile
import time
from itertools import pairwise
from pathlib import Path

import yaml

ROOT = Path(__file__).parents[2]
sys.path.insert(0, str(ROOT))

from masonrules.solvers import BadArguments, Unsolvable  # noqa: E402
from masonrules.solvers.plate.arguments import read_plate  # noqa: E402
from masonrules.solvers.plate.grid import Grid, two_grids  # noqa: E402
from masonrules.solvers.plate.mechanism import find_mechanism  # noqa: E402
from tests.solvers.plates import CASES, arguments, load, solve, straight_line_load  # noqa: E402

EXAMPLE = ROOT / "docs" / "examples" / "panel-with-openings.yaml"
RANDOM_PANELS = 20


def _seconds(design, environment):
    """The best of three runs of the whole command, each in a new process."""
    times = []
    for _ in range(3):
        start = time.perf_counter()
        done = subprocess.run(
            [sys.executable, "-m", "masonrules", "check", design], capture_output=True, text=True, env=environment
        )
        times.append(time.perf_counter() - start)
        assert "collapse_load" in done.stdout, done.stdout + done.stderr
    return min(times)


def speed():
    design = yaml.safe_load(EXAMPLE.read_text(encoding="utf-8"))
    design["inputs"]["length"] = "12 m"
    design["inputs"]["openings"] = [
        {
            "left": f"{400 + 1150 * n} mm",
            "sill": f"{600 + 150 * (n % 4)} mm",
            "width": "700 mm",
            "height": f"{900 + 75 * (n % 3)} mm",
            "spans": "both",
        }
        for n in range(10)
    ]
    with tempfile.TemporaryDirectory() as folder:
        ten = Path(folder, "ten.yaml")
        ten.write_text(yaml.safe_dump(design), encoding="utf-8")
        environment = os.environ | {"MASONRULES_CACHE": folder}
        few, many = _seconds(EXAMPLE, environment), _seconds(ten, environment)
    print(f"A door and two windows: {few:.2f} s")
    print(f"Ten windows at different levels: {many:.2f} s, {many / few:.1f} times that (limit: 5)")
    return many <= 5 * few


def exact():
    problems = [
        ("Simply supported square", "ssss", 24, 0.005),
        ("Clamped square", "ffff", 42.851, 0.015),
        ("Simple span", "ss--", 8, 0.005),
        ("Fixed span", "ff--", 16, 0.005),
        ("Propped span", "fs--", 2 * (1 + 2**0.5) ** 2, 0.005),
        ("Cantilever", "--f-", 2, 0.005),
    ]
    met = True
    for name, edges, answer, limit in problems:
        found = load(1, 1, edges)
        print(f"{name}: {found:.3f} against {answer:.3f}, {found / answer - 1:+.2%} (limit: {limit:.1%})")
        met &= abs(found / answer - 1) <= limit
    return met


def cases():
    """The table's range. A panel depends on h / L and mu only through (h / L) / sqrt(mu), here from 0.3 to 8.9."""
    shapes = [(ratio, mu) for ratio in (0.3, 0.5, 0.75, 1.25, 2) for mu in (1, 0.35, 0.05)]
    highest = -1
    for case, edges in CASES.items():
        gaps = [load(1, ratio, edges, mu) / straight_line_load(1, ratio, edges, mu) - 1 for ratio, mu in shapes]
        print(f"Case {case}: from {min(gaps):+.1%} to {max(gaps):+.1%} of the straight-line load", flush=True)
        highest = max(highest, *gaps)
    print(f"Highest of {len(CASES) * len(shapes)} panels: {highest:+.2%} (limit: 3 %)")
    return highest <= 0.03


def _random_panel(chance):
    length, height = chance.randrange(25, 70) / 10, chance.randrange(24, 40) / 10
    openings = []
    for _ in range(chance.randint(1, 3)):
        width, tall = chance.randrange(6, 20) / 10, chance.randrange(6, 22) / 10
        sill = chance.choice([0, round(chance.uniform(0, height - tall), 1)])
        spans = chance.choice(["both", "horizontally", "vertically"])
        openings.append((round(chance.uniform(0, length - width), 2), sill, width, tall, spans))
    edges = "".join(chance.choice(kinds) for kinds in ("ssf", "ssf-", "ssf", "sss-"))
    posts = [round(chance.uniform(1, length - 1), 1)] if chance.random() < 0.2 else []
    return length, height, edges, chance.uniform(0.2, 0.8), openings, posts


def grids():
    """How far the load is above that on a grid twice as fine again."""
    chance, changes, excesses = random.Random(1), [], []
    while len(changes) < RANDOM_PANELS:
        panel = _random_panel(chance)
        try:
            values = solve(*panel).values
        except (BadArguments, Unsolvable) as error:
            assert "failed" not in str(error), panel
            continue
        plate = read_plate(arguments(*panel))
        halved = (tuple(sorted([*at, *((a + b) / 2 for a, b in pairwise(at))])) for at in two_grids(plate)[1])
        finer = find_mechanism(plate, Grid(*halved), time.monotonic() + 600)
        changes.append(values["grid_change"])
        excesses.append(values["collapse_load"] / finer.load - 1)
        print(f"{panel[2]}, {len(panel[4])} opening(s): {changes[-1]:.2%}, then {excesses[-1]:+.2%}", flush=True)
    for name, found in (("Change between the two grids", changes), ("Above a third, finer grid", excesses)):
        print(f"{name}, {len(found)} panels: median {statistics.median(found):.2%}, greatest {max(found):.2%}")
    return max(excesses) <= 0.03


if __name__ == "__main__":
    parts = {part.__name__: part for part in (speed, exact, cases, grids)}
    if unknown := set(sys.argv[1:]) - parts.keys():
        sys.exit(f"Unknown part {', '.join(sorted(unknown))}. Choose from {', '.join(parts)}.")
    results = [parts[name]() for name in sys.argv[1:] or parts]
    sys.exit(not all(results))

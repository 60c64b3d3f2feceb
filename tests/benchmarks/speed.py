"""The speed targets, as ratios within one run. See docs/speed.md.

    python tests/benchmarks/speed.py [many] [one] [batch] [start]

The exit status is 1 if a target is missed. zen-engine and openfisca-core are timed where they are installed.
"""

import argparse
import csv
import os
import platform
import subprocess
import sys
import tempfile
import time
from pathlib import Path

import numpy as np

ROOT = Path(__file__).resolve().parents[2]
sys.path.insert(0, str(ROOT))

from tests.benchmarks.workloads import beam, panel, peers  # noqa: E402
from tests.benchmarks.workloads.workload import Choices  # noqa: E402

MILLION, SCHEDULE_ROWS, SINGLE_CASES, HAND_CHUNK = 1_000_000, 100_000, 40, 16_384
MASONRULES = [sys.executable, "-m", "masonrules"]
REWRITE = """
import csv, sys
text = {"newline": "", "encoding": "utf-8"}
with open(sys.argv[1], **text) as source, open(sys.argv[2], "w", **text) as out:
    csv.writer(out).writerows(csv.reader(source))
"""
# A child inherits its parent's peak memory, so a small process starts the command and reports on it.
LAUNCH = """
import resource, subprocess, sys
done = subprocess.run(sys.argv[1:], stdout=subprocess.DEVNULL, stderr=subprocess.PIPE, text=True)
used = resource.getrusage(resource.RUSAGE_CHILDREN)
print(used.ru_utime + used.ru_stime, used.ru_maxrss / (1e6 if sys.platform == "darwin" else 1e6 / 1024))
sys.exit(done.stderr if done.returncode > 1 or "Traceback" in done.stderr else 0)
"""
missed = []


def report(measure, ours, theirs, unit, at_most=None):
    ratio = ours / theirs
    outcome = "" if at_most is None else f"at most {at_most:<4g} {'met' if ratio <= at_most else 'MISSED'}"
    print(f"{measure:<68}{ours:9.1f} {theirs:9.1f} {unit:<3}{ratio:7.2f}  {outcome}", flush=True)
    if outcome.endswith("MISSED"):
        missed.append(measure)


def least_times(contestants, rounds):
    """Seconds of processor time. They take turns, so that a busy spell falls on all of them."""
    times = {name: [] for name in contestants}
    for _ in range(rounds):
        for name, function in contestants.items():
            start = time.process_time()
            function()
            times[name].append(time.process_time() - start)
    return {name: min(taken) for name, taken in times.items()}


def least_costs(commands, rounds):
    """The least seconds of processor time and the most megabytes of each command, start-up included."""
    costs = {name: [] for name in commands}
    for _ in range(rounds):
        for name, command in commands.items():
            arguments = [sys.executable, "-c", LAUNCH, *map(str, command)]
            printed = subprocess.run(arguments, cwd=ROOT, stdout=subprocess.PIPE, check=True).stdout
            costs[name].append([*map(float, printed.split())])
    return {name: (min(cost[0] for cost in found), max(cost[1] for cost in found)) for name, found in costs.items()}


def as_texts(cases):
    return {name: column.texts() if isinstance(column, Choices) else column for name, column in cases.items()}


def as_codes(columns, cases):
    """What code written by hand does with a column of choices."""
    coded = {}
    for name, column in columns.items():
        if isinstance(column, Choices):
            column = column.codes
        elif column.dtype.kind == "U":
            column = sum((column == text) * np.int8(code) for code, text in enumerate(cases[name].categories) if code)
        coded[name] = column
    return coded


def assert_same_steps(workload):
    cases = workload.cases(10_000, 4)
    by_hand = workload.steps.run(as_codes(cases, cases))
    kept = [step for step, _ in workload.same.values()]
    ours = workload.code.check_many(workload.check, workload.columns(cases), steps=kept)
    within = np.isfinite(ours.utilisation)
    for name, (step, factor) in workload.same.items():
        np.testing.assert_allclose(by_hand[name][within] * factor, ours[step][within], rtol=1e-11, err_msg=name)


def many(workload):
    assert_same_steps(workload)
    cases = workload.cases(MILLION, 1)
    has_choices = any(isinstance(column, Choices) for column in cases.values())
    for kind, columns in {", text": as_texts(cases), ", codes": cases}.items() if has_choices else [("", cases)]:
        many_of(workload, f"{workload.title}{kind}", cases, columns)


def many_of(workload, title, cases, columns):
    def in_chunks():
        coded, found = as_codes(columns, cases), np.empty(MILLION)
        for start in range(0, MILLION, HAND_CHUNK):
            rows = slice(start, start + HAND_CHUNK)
            found[rows] = workload.steps.run({name: column[rows] for name, column in coded.items()})["utilisation"]
        return found

    contestants = {
        "ours": lambda: workload.code.check_many(workload.check, workload.columns(columns)).utilisation,
        "NumPy by hand": lambda: workload.steps.run(as_codes(columns, cases))["utilisation"],
        "NumPy by hand, tuned in chunks": in_chunks,
    }
    if peer := peers.openfisca(workload, as_codes(workload.cases(10, 1), cases)):
        contestants["OpenFisca"] = lambda: peer(as_codes(columns, cases))
    assert not workload.code.check_many(workload.check, workload.columns(columns)).errors
    ours = contestants["ours"]()
    assert 0.1 < np.mean(ours <= 1) < 0.9
    for name, function in contestants.items():
        np.testing.assert_allclose(function(), ours, rtol=1e-4 if name == "OpenFisca" else 1e-11, err_msg=name)
    times = least_times(contestants, 9)
    for name, at_most in (
        ("NumPy by hand", 1.5),
        ("NumPy by hand, tuned in chunks", None),
        ("OpenFisca", workload.targets["many"]),
    ):
        if name in times:
            report(f"A million cases ({title}) / {name}", times["ours"] * 1e3, times[name] * 1e3, "ms", at_most)
        else:
            print(f"A million cases ({title}) / {name}: not installed")


def one(workload):
    cases, code, check = workload.cases(SINGLE_CASES, 2), workload.code, workload.check
    together = code.check_many(check, workload.columns(cases))
    designs = [together.inputs(row) for row in range(SINGLE_CASES)]
    plain = {name: column.tolist() for name, column in as_texts(cases).items()}
    contexts = [dict(zip(plain, row, strict=True)) for row in zip(*plain.values(), strict=True)]
    peer = peers.zen_engine(workload)
    if peer is None:
        print(f"One case ({workload.title}) / zen-engine: not installed")
        return
    ours = np.array([code.check(check, design).utilisation for design in designs], float)
    np.testing.assert_allclose(np.array([*map(peer, contexts)], float), ours, rtol=1e-6)

    def traced():
        for design in designs:
            _ = [(step.id, step.value) for step in code.check(check, design).steps]

    def by_peer():
        for context in contexts:
            peer(context)

    times = least_times({"ours": traced, "zen": by_peer}, 150)
    ours, theirs = (times[name] * 1e6 / SINGLE_CASES for name in ("ours", "zen"))
    report(
        f"One case with its trace ({workload.title}) / zen-engine traced", ours, theirs, "µs", workload.targets["one"]
    )


def write_schedule(path, workload, rows):
    """Returns each row's utilisation by the NumPy written by hand."""
    cases = workload.cases(rows, 3)
    fixed = {"code": workload.code.id, "check": workload.check, **workload.fixed}
    cells = [
        column.tolist() if column.dtype.kind == "U" else map("{:g}".format, column.tolist())
        for column in as_texts(cases).values()
    ]
    with path.open("w", newline="", encoding="utf-8") as file:
        writer = csv.writer(file)
        writer.writerow(["name", *fixed, *map(workload.headings.get, cases)])
        writer.writerows([f"E{number}", *fixed.values(), *row] for number, row in enumerate(zip(*cells, strict=True)))
    return workload.steps.run(as_codes(cases, cases))["utilisation"]


def batch(workload, folder):
    small, large, out = folder / "small.csv", folder / "large.csv", folder / "out.csv"
    expected = write_schedule(small, workload, SCHEDULE_ROWS)

    def command(path):
        return [*MASONRULES, "batch", path, "-o", out, "--library", folder]

    least_costs({"warm": command(small)}, 1)
    with out.open(newline="", encoding="utf-8") as file:
        found = [float(row["utilisation"] or "nan") for row in csv.DictReader(file)]
    np.testing.assert_allclose(found, expected, atol=0.001)
    costs = least_costs({"ours": command(small), "csv": [sys.executable, "-c", REWRITE, small, folder / "copy.csv"]}, 5)
    ours, title = costs["ours"][0] * 1e3, workload.title
    report(f"batch, 100,000 rows ({title}) / csv read and rewrite", ours, costs["csv"][0] * 1e3, "ms", 5)
    write_schedule(large, workload, 10 * SCHEDULE_ROWS)
    seconds, megabytes = least_costs({"ours": command(large)}, 3)["ours"]
    report(f"batch, a million rows ({title}) / 100,000 rows", seconds * 1e3, ours, "ms", 11)
    report(f"batch, a million rows ({title}): peak memory / the limit", megabytes, 500, "MB", 1)


def start():
    commands = {
        "ours": [*MASONRULES, "check", "docs/examples/murfor-panel.yaml"],
        "imports": [sys.executable, "-c", "import yaml, jsonschema, simpleeval, networkx"],
    }
    least_costs(commands, 1)
    costs = least_costs(commands, 11)
    report(
        "check, warm cache / importing four libraries", costs["ours"][0] * 1e3, costs["imports"][0] * 1e3, "ms", 0.75
    )


def main():
    parts = ("many", "one", "batch", "start")
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("parts", nargs="*", metavar="PART", help=f"any of {', '.join(parts)}; by default all")
    chosen = parser.parse_args().parts or parts
    if unknown := set(chosen) - set(parts):
        parser.error(f"unknown part: {', '.join(unknown)}")
    print(f"Python {platform.python_version()}, NumPy {np.__version__}, {os.cpu_count()} cores, {platform.machine()}")
    print(f"{'':<68}{'ours':>9} {'other':>9}      ratio  target")
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        os.environ["MASONRULES_CACHE"] = str(folder / "cache")
        os.environ.pop("PYTHONDONTWRITEBYTECODE", None)
        workloads = [beam.workload(folder), panel.workload()] if set(chosen) - {"start"} else []
        for part, measure in (("many", many), ("one", one), ("batch", lambda workload: batch(workload, folder))):
            for workload in workloads if part in chosen else ():
                measure(workload)
        if "start" in chosen:
            start()
    sys.exit(bool(missed))


if __name__ == "__main__":
    main()

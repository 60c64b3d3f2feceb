"""The speed of yield lines, sizing and `to_dict()`, as ratios to the first release. See docs/speed.md.

    python tests/benchmarks/against_release.py [plates] [design] [to_dict]

It needs git, the project's history, a Unix system, and SciPy for the release. The exit status is 1 if a target is
missed or an answer differs.
"""

import json
import os
import resource
import subprocess
import sys
import tempfile
import time
from pathlib import Path
from typing import NamedTuple

ROOT = Path(__file__).resolve().parents[2]
sys.path.insert(0, str(ROOT))

from masonrules.solvers import CORES  # noqa: E402
from tests.benchmarks.workloads import panel  # noqa: E402
from tests.solvers.plates import CASES, arguments  # noqa: E402

RELEASE = "e2f97a4"
EXAMPLE = ROOT / "docs" / "examples" / "panel-with-openings.yaml"
JOB = Path(__file__).with_name("workloads") / "house-and-warehouse.yaml"
SAME_LOAD = 1e-3

# Each version runs these in a process of its own, so that nothing is remembered from the round before.
CHECK = """
import json, sys
import masonrules, masonrules.solvers.plate as plate
solve, calls = plate.solve, []
plate.solve = lambda arguments: calls.append(arguments) or solve(arguments)
masonrules.check_file(sys.argv[1])
print(json.dumps(list({json.dumps(call): call for call in calls}.values())))
"""
SOLVE = """
import json, sys, time
from masonrules.solvers.plate import solve
start = time.process_time()
loads = [solve(arguments).values["collapse_load"] for arguments in json.loads(sys.argv[1])]
print(json.dumps([time.process_time() - start, loads]))
"""
TO_DICT = """
import json, sys, time
import masonrules
code, times = masonrules.load_code(sys.argv[1]), []
for inputs in json.loads(sys.argv[2]):
    result, start = code.check("panel", inputs), time.process_time()
    steps = len(result.to_dict()["steps"])
    times.append(time.process_time() - start)
print(json.dumps([min(sum(times[start : start + 10]) for start in range(0, len(times), 10)) * 100, times[0], steps]))
"""


class Ran(NamedTuple):
    text: str
    elapsed: float
    processor: float

    @property
    def output(self):
        return json.loads(self.text)


class Version(NamedTuple):
    folder: Path
    cache: Path

    def run(self, *words):
        environment = os.environ | {"PYTHONPATH": str(self.folder), "MASONRULES_CACHE": str(self.cache)}
        start, before = time.perf_counter(), _processor_time_of_children()
        done = subprocess.run(
            [sys.executable, *words], cwd=self.folder, env=environment, capture_output=True, text=True
        )
        if done.returncode > 1 or not done.stdout:
            sys.exit(f"In {self.folder}:\n{done.stderr}")
        return Ran(done.stdout, time.perf_counter() - start, _processor_time_of_children() - before)


def _processor_time_of_children():
    return sum(resource.getrusage(resource.RUSAGE_CHILDREN)[:2])


def _in_turns(versions, rounds, *words):
    """The runs of each version. They take turns, so that a busy spell falls on both."""
    return zip(*([version.run(*words) for version in versions] for _ in range(rounds)), strict=True)


def _report(measure, ours, theirs, at_most=None):
    ratio = min(ours) / min(theirs)
    met = at_most is None or ratio <= at_most
    outcome = "" if at_most is None else f"at most {at_most:<4g} {'met' if met else 'MISSED'}"
    print(f"{measure:<58}{min(ours):7.2f} s{min(theirs):7.2f} s{ratio:7.2f}  {outcome}", flush=True)
    return met


def plates(current, release):
    """Both versions solve the very same plates, so that a change in the rules does not count."""
    leaves = release.run("-c", CHECK, release.folder / EXAMPLE.relative_to(ROOT)).output
    workloads = [
        (f"Yield lines of {EXAMPLE.name}", leaves, 7, 0.55),
        ("Twelve solid plates", [arguments(4.5, 2.7, edges, 0.4) for edges in CASES.values()], 2, None),
    ]
    met = True
    for name, calls, rounds, at_most in workloads:
        ours, theirs = _in_turns((current, release), rounds, "-c", SOLVE, json.dumps(calls))
        times = ([run.output[0] for run in runs] for runs in (ours, theirs))
        met &= _report(f"{name}, processor time", *times, at_most)
        change = max(abs(a / b - 1) for a, b in zip(ours[0].output[1], theirs[0].output[1], strict=True))
        print(f"  The loads differ by {change:.3%} at most (limit: {SAME_LOAD:.1%})")
        met &= change <= SAME_LOAD
    return met


def design(current, release):
    command = ("-m", "masonrules", "design", JOB)
    # These runs also fill the caches of editions.
    answers = [version.run(*command, "--format", "json").output["elements"] for version in (current, release)]
    ours, theirs = _in_turns((current, release), 2, *command)
    met = _report(f"`design` of {JOB.name}, elapsed", *([run.elapsed for run in runs] for runs in (ours, theirs)), 0.25)
    _report("  and processor time", *([run.processor for run in runs] for runs in (ours, theirs)))
    differences = [
        f"  {new['name']}: {new['summary']} The release said: {old['summary']}"
        for new, old in zip(*answers, strict=True)
        if (new["found"], new["values"]) != (old["found"], old["values"])
    ]
    print("\n".join(differences) or "  The answers are the same")
    return met and not differences


def to_dict(current, release):
    """On 80 different panels, each written once. Each version has its own rules."""
    workload = panel.workload()
    rows = workload.code.check_many("panel", workload.columns(workload.cases(80, 5)))
    designs = json.dumps([rows.inputs(row) for row in range(len(rows))])
    ours, theirs = _in_turns((current, release), 5, "-c", TO_DICT, workload.code.id, designs)
    times = ([run.output[0] for run in runs] for runs in (ours, theirs))
    met = _report("`to_dict()` of 1,000 panels, processor time", *times, 0.4)
    first = ([run.output[1] * 1000 for run in runs] for runs in (ours, theirs))
    _report("  at the rate of the first in a process", *first)
    print(f"  A panel has {ours[0].output[2]} steps, and had {theirs[0].output[2]} in the release")
    return met


def main(names):
    parts = {part.__name__: part for part in (plates, design, to_dict)}
    if unknown := set(names) - parts.keys():
        sys.exit(f"Unknown part {', '.join(sorted(unknown))}. Choose from {', '.join(parts)}.")
    with tempfile.TemporaryDirectory() as folder:
        current, release = Version(ROOT, Path(folder, "cache")), Version(Path(folder, "release"), Path(folder, "old"))
        release.folder.mkdir()
        archive = subprocess.run(["git", "archive", RELEASE], cwd=ROOT, stdout=subprocess.PIPE, check=True).stdout
        subprocess.run(["tar", "-x"], cwd=release.folder, input=archive, check=True)
        print(f"{f'On {CORES} cores':<58}{'This':>9}{'Release':>9}{'Ratio':>7}")
        met = [parts[name](current, release) for name in names or parts]
    return all(met)


if __name__ == "__main__":
    sys.exit(not main(sys.argv[1:]))

"""The released rules against today's, on today's engine.

    python tests/benchmarks/released_rules.py probe [OPTION]...   what probe finds in them, given only the declarations
    python tests/benchmarks/released_rules.py stored [DESIGNS]    exits 1 if a design that they ran is an input error
"""

import io
import json
import subprocess
import sys
import tarfile
import tempfile
from collections import Counter
from contextlib import suppress
from pathlib import Path

import yaml

ROOT = Path(__file__).parents[2]
sys.path.insert(0, str(ROOT))

from masonrules import InputError, list_codes, load_code  # noqa: E402
from masonrules.edition.library import Library  # noqa: E402
from masonrules.edition.reading.yaml_file import parse_yaml  # noqa: E402
from masonrules.jobs.code import open_code  # noqa: E402
from masonrules.workbench.probe.judging import SolverWanted  # noqa: E402
from masonrules.workbench.probe.search import Search, solver_allowed  # noqa: E402

RELEASE = "e2f97a4"
SECTIONS = ("lists", "inputs", "rules")


def read(path):
    return json.loads(json.dumps(parse_yaml(path.read_bytes(), str(path), [])))


def entries(root):
    """Each file's data, with its entries by source folder and qualified name."""
    for path in sorted((root / "rules").rglob("*.yaml")):
        data, source = read(path), path.relative_to(root / "rules").parent
        named = [(key, entry) for section in SECTIONS for key, entry in data.get(section, {}).items()]
        yield path, data, {(source, key if "." in key else f"{data['scope']}.{key}"): entry for key, entry in named}


def unpack_with_declarations(folder):
    archive = subprocess.run(["git", "archive", RELEASE, "rules", "codes"], cwd=ROOT, check=True, capture_output=True)
    with tarfile.open(fileobj=io.BytesIO(archive.stdout)) as files:
        files.extractall(folder, filter="data")
    today = {name: entry["probe"] for _, _, named in entries(ROOT) for name, entry in named.items() if "probe" in entry}
    for path, data, named in entries(folder):
        for name in named.keys() & today.keys():
            named[name]["probe"] = today[name]
        path.write_text(yaml.safe_dump(data, sort_keys=False, allow_unicode=True, width=1000), encoding="utf-8")


def probe(folder, options):
    for code in ("bs5628-2005", "ec6-uk-2013", "murfor-2005", "ceram-2009"):
        command = [sys.executable, "-m", "masonrules", "probe", f"{code}@{folder}", "--format", "json", *options]
        done = subprocess.run(command, cwd=ROOT, stdout=subprocess.PIPE, check=False)
        for check in json.loads(done.stdout)["checks"]:
            for finding in check["findings"]:
                step = next(design["step"]["id"] for design in finding["designs"] if design["step"])
                print(f"{code} {check['check']}: {finding['kind']} at {step}, where the second {finding['change']}")


def drawn(search, count):
    cases = []
    with solver_allowed(False):
        for _ in range(count):
            with suppress(SolverWanted):
                cases += search.drawer.walk(search.judge.run)
            if len(cases) >= count:
                break
    return cases


def stored(folder, count):
    library, moves, refusals = Library(draft=folder), Counter(), {}
    for code_id in list_codes():
        released, today = open_code(code_id, library), load_code(code_id)
        for check in released.checks:
            for case in drawn(Search(released, check, library, seed=1), count):
                inputs = case.subject.inputs_of(case.design)
                try:
                    with solver_allowed(False), suppress(SolverWanted):
                        moves[case.verdict, today.check(check, inputs).verdict] += 1
                except InputError as error:
                    moves[case.verdict, "error"] += 1
                    refusals.setdefault((check, error.problems[0].message), (code_id, inputs))
    for (check, message), (code_id, inputs) in refusals.items():
        print(f"{code_id} {check}: {message}\n  {json.dumps(inputs)}")
    print(", ".join(f"{before} -> {after}: {number}" for (before, after), number in sorted(moves.items())))
    return bool(refusals)


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as temporary:
        unpack_with_declarations(Path(temporary))
        if sys.argv[1] == "probe":
            probe(Path(temporary), sys.argv[2:])
        else:
            sys.exit(stored(Path(temporary), int(sys.argv[2]) if sys.argv[2:] else 100))

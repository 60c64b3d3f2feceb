"""The names that programs may rely on. Run at a release, it writes the list that later releases must keep:

    python tests/release/public_names.py tests/release/format-1
"""

import asyncio
import inspect
import json
import sys
from collections import defaultdict
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

import click
import httpx
from click.testing import CliRunner

import masonrules
import masonrules.schedule
from masonrules.cli import cli
from masonrules.web.app import create_app

# What stands under these is named by the rules or by the user.
FREE_KEYS = {"arguments", "outputs", "values", "choice", "chosen", "design", "cells"}


def command_line():
    context = click.Context(cli)
    for name in cli.list_commands(context):
        yield f"command {name}"
        for parameter in cli.get_command(context, name).params:
            for flag in parameter.opts + parameter.secondary_opts if isinstance(parameter, click.Option) else ():
                yield f"flag {name} {flag}"
                yield from (f"flag {name} {flag} {choice}" for choice in getattr(parameter.type, "choices", ()))


def routes():
    for path, methods in create_app([], []).openapi()["paths"].items():
        for method, about in methods.items():
            yield f"route {method} {path}"
            yield from (f"route {method} {path}?{each['name']}" for each in about.get("parameters", ()))


def python_names():
    code = masonrules.load_code("bre-214151")
    functions = [getattr(masonrules, name) for name in ("load_code", "list_codes", "check_file")]
    for function in (*functions, code.check, code.check_many, masonrules.schedule.check_schedule):
        for place, (name, parameter) in enumerate(inspect.signature(function).parameters.items()):
            yield f"argument {function.__name__} {name}"
            if parameter.kind != parameter.KEYWORD_ONLY:
                yield f"argument {function.__name__} {name} at {place}"
    for module in (masonrules, masonrules.schedule):
        yield from (f"python {module.__name__}.{name}" for name in module.__all__ if hasattr(module, name))


def json_fields(designs):
    commands = {
        "check": ["check", designs / "murfor-panel.yaml"],
        "design": ["design", designs / "size-lintel.yaml"],
        "compare": ["compare", designs / "panel-any-code.yaml", "bs5628-2005", "ec6-uk-2013"],
        "batch": ["batch", designs / "schedule.csv"],
        "diff": ["diff", "ec6-uk-2007", "ec6-uk-2013", "--impact", designs / "impact-uk-annex.yaml"],
        "explain": ["explain", "ec6-2012", "f_k"],
        "lint": ["lint", "bre-214151"],
    }
    for name, arguments in commands.items():
        done = CliRunner().invoke(cli, [*map(str, arguments), "--format", "json"], catch_exceptions=False)
        yield from _paths(json.loads(done.stdout), f"json {name} ")
    client = httpx.AsyncClient(transport=httpx.ASGITransport(create_app([], [])), base_url="http://127.0.0.1")
    with ThreadPoolExecutor(1) as pool:  # the browser tests may leave an event loop running in this thread
        yield from _paths(pool.submit(asyncio.run, client.get("/api/codes")).result().json(), "json /api/codes ")


def _paths(value, path):
    if isinstance(value, list):
        for item in value:
            yield from _paths(item, path)
    elif isinstance(value, dict):
        for key, inner in value.items():
            yield path + key
            if key not in FREE_KEYS and not (key == "inputs" and isinstance(inner, dict)):
                yield from _paths(inner, f"{path}{key}.")


def rule_names():
    """Each name, with the editions or checks that have it."""
    found = defaultdict(list)
    for code_id in masonrules.list_codes():
        code = masonrules.load_code(code_id)
        for name in code.edition["definitions"]:
            found[f"entry {name}"].append(code_id)
        for check in code.checks:
            for name in dict.fromkeys(_of_check(code.program(check))):
                found[name].append(f"{code_id}/{check}")
    return found


def _of_check(program):
    yield "check"
    yield from (f"step {name}" for name, rule in program.rules.items() if rule.kind != "shape")
    yield from (f"input {name}" for name in program.accepted)
    for list_name, fields in program.item_fields.items():
        yield from (f"input {list_name}.{name}" for name in fields)
    for name, field in program.check["fields"].items():
        yield from (f"choice {name} {choice}" for choice in (*field.get("choices", ()), *field.get("aliases", ())))


def public_names(release):
    """Pairs of a name and where it holds."""
    general = {*command_line(), *routes(), *python_names(), *json_fields(release / "designs")}
    return {(name, "all") for name in general} | {(name, at) for name, ats in rule_names().items() for at in ats}


def read_names(release):
    pairs, places = set(), []
    for line in (release / "names.txt").read_text(encoding="utf-8").splitlines():
        if line.startswith("["):
            places = line.strip("[]").split()
        elif line:
            pairs |= {(line, place) for place in places}
    return pairs


def write_names(release):
    places, groups = defaultdict(list), defaultdict(list)
    for name, place in sorted(public_names(release)):
        places[name].append(place)
    for name, where in places.items():
        groups[" ".join(where)].append(name)
    blocks = ["\n".join([f"[{where}]", *names]) for where, names in sorted(groups.items())]
    (release / "names.txt").write_text("\n\n".join(blocks) + "\n", encoding="utf-8")


if __name__ == "__main__":
    write_names(Path(sys.argv[1]))

import json
import random
import sys
from concurrent.futures import ThreadPoolExecutor
from http.client import HTTPConnection

from masonrules import InputError, load_code
from masonrules.language.quantities import split_quantity
from tests.sweep import only_when_whole

CLIENTS, REQUESTS = 20, 2000
# The edition, the check, and how many different designs of it.
MIX = [
    ("bs5628-2005", "panel", 1),
    ("ec6-uk-2013", "panel", 1),
    ("bs5628-1992", "wall", 4),
    ("tms402-2016", "beam", 2),
    ("bre-214151", "deep-beam", 12),
    ("office-a", "lintel", 90),
    ("office-b", "lintel", 90),
]


def varied(code, check, dice):
    """The starter with other lengths, some of them negative."""
    program = code.program(check)
    inputs = dict(program.check["starter"])
    for name, value in inputs.items():
        if program.top_fields.get(name, {}).get("unit") in ("mm", "m", "in", "ft"):
            number, unit = split_quantity(value)
            inputs[name] = f"{number * dice.choice([1] * 16 + [4, -1]) * dice.uniform(0.8, 1.3):.3f} {unit}"
    return inputs


def alone(code, check, inputs):
    try:
        return 200, json.loads(json.dumps(code.check(check, inputs).to_dict()))
    except InputError as error:
        return 422, sorted(problem.message for problem in error.problems)


@only_when_whole
def test_2000_mixed_requests_from_20_clients_each_equal_their_single_result(url, library):
    dice, cases = random.Random(7), []
    for code_id, check, count in MIX:
        code = load_code(code_id, [library])
        for inputs in (varied(code, check, dice) for _ in range(count)):
            body = json.dumps({"format": 1, "code": code_id, "check": check, "inputs": inputs}).encode()
            cases.append((body, alone(code, check, inputs)))
    kinds = {found["verdict"] if status == 200 else "error" for _, (status, found) in cases}
    assert kinds == {"pass", "fail", "outside-scope", "error"}
    requests = cases * (REQUESTS // len(cases))
    dice.shuffle(requests)

    def client(share):
        connection, equal = HTTPConnection(url.removeprefix("http://"), timeout=120), 0
        for body, expected in share:
            connection.request("POST", "/api/check", body)
            answer = connection.getresponse()
            data = json.load(answer)
            found = data["elements"][0] if answer.status == 200 else sorted(each["message"] for each in data["errors"])
            assert (answer.status, found) == expected
            equal += 1
        connection.close()
        return equal

    usual = sys.getswitchinterval()
    sys.setswitchinterval(0.001)  # so that threads change places in the middle of a check
    try:
        with ThreadPoolExecutor(CLIENTS) as pool:
            assert sum(pool.map(client, [requests[n::CLIENTS] for n in range(CLIENTS)])) == REQUESTS
    finally:
        sys.setswitchinterval(usual)

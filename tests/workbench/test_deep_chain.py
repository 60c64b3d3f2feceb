"""A chain far deeper than Python's stack. tests/benchmarks/large_library.py takes it to 5,000."""

import json

DEPTH = 1200


def test_no_command_overflows_the_stack(workshop, run, tmp_path):
    links = "".join(f"  x_{n}: {{~cite, formula: x_{n - 1} + 1}}\n" for n in range(1, DEPTH + 1))
    workshop.add(
        f"inputs:\n  x_0: {{title: Start}}\nrules:\n  last: {{~cite, verify: x_{DEPTH} <= {DEPTH + 1}}}\n{links}"
    )
    workshop.add("rules:\n  x_1: {~cite, replaces: true, formula: x_0 + 2}\n", "next", extends="base")
    design = tmp_path / "design.yaml"
    design.write_text("format: 1\ncode: base\ncheck: c\ninputs: {x_0: 1}\n")

    def output(*arguments):
        result = run(*arguments, "--library", workshop.folder)
        assert result.exit_code == 0, result.output
        return result.stdout

    assert "0 error(s), 0 warning(s)" in output("lint", "base")
    assert f"= {DEPTH + 1}" in output("check", design, "--why", f"x_{DEPTH}")
    assert "- c: last" in output("explain", "base", "x_1")
    assert output("graph", "base", "c", "--rule", "x_600").count("-->") == DEPTH + 1
    found = json.loads(output("diff", "base", "next", "--impact", design, "--format", "json"))
    assert found["changes"][0]["downstream"] == {"c": ["last"]}
    assert found["impact"]["movements"][0]["causes"] == [{"id": "s.x_1", "count": 1}]

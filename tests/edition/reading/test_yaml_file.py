import pytest

from masonrules import InputError
from masonrules.edition.reading.yaml_file import parse_yaml

CLEAN = "name: Façade – east\ninputs:\n  strength: 7 N/mm²\n"


def read(text):
    problems = []
    return parse_yaml(text, "f.yaml", problems), [str(problem) for problem in problems]


def test_values_stay_as_typed():
    data, _ = read("a: NO\nb: 6.10\nc: 1:1:6\nd: 1e3\ne: 2026-01-02\nf: True\ng: 'true'\nh:\n")
    assert list(data.values()) == ["NO", "6.10", "1:1:6", "1e3", "2026-01-02", True, "true", None]


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "utf-32", "cp1252"])
@pytest.mark.parametrize("ending", ["\n", "\r\n"])
def test_files_as_editors_save_them(encoding, ending):
    data, _ = read(CLEAN.replace("\n", ending).encode(encoding))
    assert data == {"name": "Façade – east", "inputs": {"strength": "7 N/mm²"}}
    assert data["inputs"].places["strength"] == ("f.yaml", 3, 3)


def test_duplicate_keys_name_both_lines():
    assert read("a: 1\nb: 2\na: 3\n")[1] == ["f.yaml:3:1: Duplicate key 'a': it is also on line 1. Keep one of them."]


def test_a_python_tag_is_reported_and_not_run():
    data, problems = read("a: !!python/object/apply:os.getcwd []\n")
    assert data == {"a": []}
    assert "tags" in problems[0]


def test_an_alias_repeats_a_value():
    assert read("a: &leaf {t: 1}\nb: *leaf\n")[0]["b"] == {"t": "1"}


NESTED_ALIASES = "a0: &a0 [x, x]\n" + "".join(f"a{n}: &a{n} [*a{n - 1}, *a{n - 1}]\n" for n in range(1, 40))


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("a: " + "[" * 100_000, "30 levels"),
        (NESTED_ALIASES, "10,000 values"),
        ("a: &a [*a]", "no earlier anchor"),
        ("#" * 5_000_001, "5 MB"),
        ("a: 1\n\tb: 2\n", "f.yaml:2.*tabs"),
        ("a: [1\nb: 2\n", "not valid YAML"),
        ("", "keys and values"),
        ("- 1", "keys and values"),
        ("a: 1\n---\nb: 2\n", "one YAML document"),
        ("a: 1\nb: \x00\n", "f.yaml:2.*control character"),
        (b"PK\x81\x8d", "not text"),
        ("a: {{b}: 1}", "plain text"),
    ],
    ids=lambda value: repr(value[:16]),
)
def test_unreadable_files_are_refused_with_the_cause(text, cause):
    with pytest.raises(InputError, match=cause):
        read(text)


@pytest.mark.parametrize("name", ["Стена".encode("cp1251"), "外墙面板".encode("gbk"), "Mü".encode() + b"\xe9"])
def test_another_code_page_is_refused_rather_than_misread(name):
    with pytest.raises(InputError, match=r"a\.yaml:2:1: .*Save it as UTF-8"):
        parse_yaml(b"format: 1\nname: " + name, "a.yaml", [])


def test_a_merge_brings_in_keys_with_their_places():
    problems = []
    data = parse_yaml("a: &a {x: 1, y: 1}\nb: &b {y: 2, z: 2}\nc: {x: 3, <<: [*a, *b]}\nd: {<<: 4}", "f", problems)
    assert data["c"] == {"x": "3", "y": "1", "z": "2"} and data["a"] == {"x": "1", "y": "1"}
    assert [data["c"].places[key].line for key in "xyz"] == [3, 1, 2]
    assert [str(problem) for problem in problems] == ["f:4:5: `<<` takes keys and values. Write it as `<<: *anchor`."]

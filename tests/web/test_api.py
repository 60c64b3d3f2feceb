import io
import json
import zipfile

import pytest

SCHEDULE = """\
name,code,check,clear_span [m],depth [mm],line_load [kN/m],floor
L1,office-a,lintel,2,200,4,first
L2,office-b,lintel,3,200,4,second
L3,office-a,lintel,two,200,4,third
"""


@pytest.fixture
def saved(tmp_path):
    def save(design):
        (tmp_path / "design.yaml").write_text(json.dumps(design), encoding="utf-8")
        return tmp_path / "design.yaml"

    return save


@pytest.mark.parametrize("name", ["bs5628-panel", "bre-deep-beam", "ec6-panel", "tms402-lintel"])
def test_check_gives_the_bytes_of_the_command_line(client, run, examples, name):
    path = examples / f"{name}.yaml"
    answer = client.post("/api/check", content=path.read_bytes())
    assert (answer.status_code, answer.text) == (200, run("check", path, "--format", "json").stdout)


@pytest.mark.parametrize(
    ("route", "arguments"),
    [
        ("check?code=OFFICE-B", ["check", "--code", "office-b", "--format", "json"]),
        ("check?format=html", ["check", "--format", "html"]),
        ("check?format=html&short=true", ["check", "--format", "html", "--short"]),
        ("check?format=html&full=true&paper=letter", ["check", "--format", "html", "--full", "--paper", "letter"]),
        ("design", ["design", "--format", "json"]),
        ("compare?code=office-b&code=office-a", ["compare", "office-b", "office-a", "--format", "json"]),
    ],
)
def test_each_route_equals_its_command(client, run, library, lintel, saved, route, arguments):
    path = saved(lintel | {"project": {"name": "Mill"}, "design": {"greatest": "clear_span", "step": "0.1 m"}})
    printed = run(arguments[0], path, *arguments[1:], "--library", library).stdout
    assert printed and client.post(f"/api/{route}", content=path.read_bytes()).text == printed


@pytest.mark.parametrize("form", ["json", "csv"])
def test_batch_equals_its_command(client, run, library, tmp_path, form):
    (tmp_path / "in.csv").write_text(SCHEDULE)
    run("batch", tmp_path / "in.csv", "-o", tmp_path / f"out.{form}", "--library", library)
    saved = client.post(f"/api/batch?format={form}&for_excel=true", content=SCHEDULE).content
    assert saved == (tmp_path / f"out.{form}").read_bytes()


def test_a_program_gets_csv_without_a_byte_order_mark(client):
    assert client.post("/api/batch?format=csv", content=SCHEDULE).content.startswith(SCHEDULE[:4].encode())


def test_batch_reads_a_workbook_and_goes_past_a_bad_row(client):
    workbook = client.post("/api/batch?format=xlsx", content=SCHEDULE).content
    assert zipfile.is_zipfile(io.BytesIO(workbook))
    rows = client.post("/api/batch", content=workbook).json()["rows"]
    assert [row["verdict"] for row in rows] == ["pass", "fail", "error"]


def test_batch_takes_an_encoding_and_gives_notes(client):
    content = "name,clear_span,depth,line_load\nŚciana żółta,2 m,200 mm,4 kN/m\nRazem,2 m,,\n".encode("cp1250")
    for route in ("/api/batch", "/page/schedule"):
        found = client.post(f"{route}?code=office-a&check=lintel&encoding=cp1250", content=content).json()
        assert (found["rows"][0]["name"], found["notes"]) == ("Ściana żółta", ["Skipped as totals: row 3."])


def test_schema_equals_its_command(client, run):
    printed = run("schema", "bre-214151", "deep-beam").stdout
    assert client.get("/api/schema?code=bre-214151&check=deep-beam").json() == json.loads(printed)


def test_codes_lists_those_of_an_added_library(client):
    listed = client.get("/api/codes").json()
    assert {"id": "office-a", "title": "Office notes, edition A", "checks": {"lintel": "Plain lintel"}} in listed[
        "codes"
    ]
    assert listed["errors"] == []


def test_json_may_use_numbers_tabs_and_escaped_characters(client, lintel):
    design = lintel | {"format": 1, "name": "Wall \U0001f9f1 \\ud83e\\uddf1"}
    design["inputs"]["control"] = 1.2
    [element] = client.post("/api/check", content=json.dumps(design, indent="\t")).json()["elements"]
    assert (element["name"], element["utilisation"]) == (design["name"], pytest.approx(0.9))


def test_a_mistake_has_its_input_and_its_line(client):
    text = "format: 1\ncode: office-a\ncheck: lintel\ninputs:\n  clear_span: 2\n  depth: 1 m\n  line_load: 1 kN/m\n"
    answer = client.post("/api/check", content=text)
    [error] = answer.json()["errors"]
    assert (answer.status_code, error["input"], error["line"]) == (422, "clear_span", 5)
    assert "has no unit" in error["message"]


@pytest.mark.parametrize(
    ("route", "status", "said"),
    [
        ("/api/check?code=office-b&strict=true", 422, "unconfirmed"),
        ("/api/check?strcit=true", 422, "Did you mean 'strict'?"),
        ("/api/check?format=odt", 422, "'html', 'pdf' or 'docx'"),
        ("/api/check?format=pdf&short=true&full=true", 422, "both short and full"),
        ("/api/compare?code=office-a", 422, "two different editions"),
        ("/api/nothing", 404, "/api/docs"),
    ],
)
def test_every_refusal_has_the_same_shape(client, lintel, route, status, said):
    answer = client.post(route, json=lintel)
    assert answer.status_code == status and said in answer.json()["errors"][0]["message"]


@pytest.mark.parametrize(
    "body", [b"", b"\x00\xff\xfe", b"[1, 2]", b'{"format": 1, "elements": 3}', b'{"a": "\\ud800"}']
)
def test_a_body_that_is_no_design_is_refused(client, body):
    assert client.post("/api/check", content=body).status_code == 422


def test_an_edited_rule_counts_at_once_and_a_broken_one_is_never_passed_over(client, editable, lintel):
    def check():
        return client.post("/api/check", json=lintel)

    path = editable / "rules/Office/a.yaml"
    assert check().json()["elements"][0]["utilisation"] == pytest.approx(0.75)
    path.write_text(path.read_text().replace("1.5 *", "2.5 *"))
    assert check().json()["elements"][0]["utilisation"] == pytest.approx(1.25)
    path.write_text(path.read_text().replace("* control", "* contrl"))
    [error] = check().json()["errors"]
    assert (check().status_code, error["line"], error["file"].endswith("a.yaml")) == (409, 9, True)


def test_openapi_promises_only_the_api(client):
    paths = client.get("/api/openapi.json").json()["paths"]
    assert set(paths) == {f"/api/{name}" for name in ("codes", "schema", "check", "design", "compare", "batch")}

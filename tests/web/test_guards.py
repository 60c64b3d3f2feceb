import re
from pathlib import Path

import pytest

import masonrules.web
from masonrules.web import limits

STATIC = Path(masonrules.web.__file__).parent / "static"


def refusal(answer):
    return answer.status_code, answer.json()["errors"][0]["message"]


@pytest.mark.parametrize("host", ["localhost", "LOCALHOST:9000", "127.0.0.1:1", "[::1]:8000", "office.test"])
def test_it_answers_to_loopback_and_allowed_names(client, host):
    assert client.get("/", headers={"Host": host, "Origin": f"http://{host}"}).status_code == 200


@pytest.mark.parametrize("host", ["other.test", "localhost.other.test", "localhost:80@other.test", "[::2]", ""])
def test_it_answers_to_no_other_host(client, host):
    status, message = refusal(client.get("/", headers={"Host": host}))
    assert status == 403 and "--allow-host" in message


@pytest.mark.parametrize("origin", ["http://other.test", "null", "http://127.0.0.1:1", "http://localhost"])
def test_it_takes_nothing_from_another_origin(client, lintel, origin):
    assert client.post("/api/check", json=lintel, headers={"Origin": origin}).status_code == 403


def test_another_site_may_link_to_the_page_and_embed_nothing(client):
    elsewhere = {"Sec-Fetch-Site": "cross-site"}
    assert [client.get(route, headers=elsewhere).status_code for route in ("/", "/api/codes")] == [200, 403]


@pytest.mark.parametrize("route", ["/", "/api/docs", "/nothing", "/page/manual?code=office-a"])
def test_every_answer_has_a_strict_policy(client, route):
    policy = client.get(route).headers["Content-Security-Policy"]
    assert "default-src 'none'" in policy and not re.search(r"unsafe|http|\*", policy)


def test_no_static_file_names_another_site():
    addresses = {
        found for path in STATIC.iterdir() for found in re.findall(r"https?://[\w.]+", path.read_text("utf-8"))
    }
    assert addresses == {"http://www.w3.org", "http://127.0.0.1"}  # the name of SVG, and the sample command


@pytest.mark.parametrize("route", ["/static/..%2fapp.py", "/static/%2e%2e/app.py", "/static/"])
def test_only_the_static_files_are_served(client, route):
    assert client.get(route).status_code == 404


def test_a_draft_folder_is_never_read(client, lintel, library):
    draft = f"office-a@{library}"
    for answer in (
        client.post("/api/check", json=lintel, params={"code": draft}),
        client.post("/api/check", json=lintel | {"code": draft}),
        client.post("/api/compare", json=lintel, params={"code": ["office-b", draft]}),
        client.post("/api/batch", content="name,depth\nA,1 m\n", params={"code": draft, "check": "lintel"}),
        client.get("/page/diff", params={"before": "office-a", "after": draft}),
    ):
        status, message = refusal(answer)
        assert status == 422 and "names a folder" in message


def test_a_logo_is_never_read(client, lintel, tmp_path):
    logo = tmp_path / "logo.svg"
    logo.write_text('<svg xmlns="http://www.w3.org/2000/svg" width="9" height="9"/>')
    with_logo, without = (
        client.post("/api/check?format=html", json=lintel | {"project": {"name": "Mill", **more}})
        for more in ({"logo": str(logo)}, {})
    )
    assert with_logo.status_code == 200 and with_logo.text == without.text


def test_a_large_body_is_refused_whether_or_not_it_states_its_length(client):
    for content in (b"#" * 500_001, iter([b"#" * 100_001] * 5)):
        status, message = refusal(client.post("/api/check", content=content))
        assert status == 413 and "limit of 0.5 MB" in message


def test_elements_and_editions_are_limited(client, lintel):
    assert client.post("/api/check", json=lintel | {"elements": [{}] * 50}).status_code == 200
    status, message = refusal(client.post("/api/check", json=lintel | {"elements": [{}] * 51}))
    assert status == 413 and "51 elements, and the limit is 50" in message
    assert client.post("/api/compare", json=lintel, params={"code": ["office-a"] * 9}).status_code == 413


def test_a_sweep_is_limited(client, lintel):
    grid = {name: {"from": "1 mm", "to": "300 mm", "step": "1 mm"} for name in ("depth", "clear_span")}
    design = lintel | {"design": {"choose": grid}, "elements": [{}] * 3}
    status, message = refusal(client.post("/api/design", json=design))
    assert status == 422 and "270,000 checks or more, and the limit is 200,000" in message


def test_a_schedule_is_limited(client):
    text = "code,check,clear_span,depth,line_load\n" + "office-a,lintel,2 m,1 m,1 kN/m\n" * 10_001
    status, message = refusal(client.post("/api/batch", content=text))
    assert status == 422 and "limit of 10,000 rows" in message


def test_no_solver_starts_once_the_time_is_up(client, examples, lintel, monkeypatch):
    monkeypatch.setattr(limits, "MAX_SECONDS", 0)
    status, message = refusal(client.post("/api/check", content=(examples / "panel-with-openings.yaml").read_bytes()))
    assert status == 413 and "limit of 0 s" in message
    assert client.post("/api/design", json=lintel | {"design": {"greatest": "clear_span"}}).status_code == 413
    assert client.post("/api/check", json=lintel).status_code == 200

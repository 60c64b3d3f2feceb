"""What the server tells the page."""

import pytest

from masonrules import list_codes, load_code
from masonrules.jobs.masonry import Catalogue
from masonrules.web.designs import from_data, trails
from masonrules.web.form import Form, _units_like


@pytest.fixture
def view(client):
    return lambda design, element=0: client.post("/page/view", json={"design": design, "element": element}).json()


@pytest.fixture
def switch(client):
    marks = []

    def switch(design, code):
        answer = client.post("/page/switch", params={"code": code}, json={"design": design, "marks": marks}).json()
        marks[:] = answer["marks"]
        return answer["design"], answer["unread"]

    return switch


def fields(view):
    items = (field for each in view["form"]["lists"] for item in each["items"] for field in item["fields"])
    return {field["path"]: field for field in (*view["form"]["fields"], *items)}


def test_the_fields_that_apply_follow_the_inputs(view, lintel):
    roles = {path: field["role"] for path, field in fields(view(lintel)).items()}
    assert roles == {
        **dict.fromkeys(("clear_span", "depth", "ends", "control"), "needed"),
        **dict.fromkeys(("loads.1.name", "loads.1.line_load", "loads.1.share"), "needed"),
        "notch": "optional",
        "strength": "calculated",
        "loads.1.load_factor": "calculated",
        "fixity": "unused",
    }
    lintel["inputs"]["ends"] = "FIXED"
    found = view(lintel)
    assert (fields(found)["fixity"]["role"], fields(found)["ends"]["chosen"]) == ("needed", "fixed")
    assert [problem["input"] for problem in found["problems"]] == ["fixity"] and "result" not in found


def test_a_field_is_edited_where_its_value_stands(view, lintel):
    own = {"inputs": {"loads": [{"share": "0.5"}]}, "by_code": {"office-a": {"depth": "0.3 m"}}}
    found = fields(view(lintel | {"elements": [{}, own]}, 1))
    assert found["clear_span"]["at"] == ["inputs", "clear_span"]
    assert found["depth"]["at"] == ["elements", 1, "by_code", "office-a", "depth"]
    assert found["loads.1.line_load"]["at"] == ["inputs", "loads", 0, "line_load"]
    assert found["loads.1.share"]["at"] == ["elements", 1, "inputs", "loads", 0, "share"]
    assert found["notch"]["at"] == ["elements", 1, "inputs", "notch"]
    assert found["loads.1.load_factor"]["at"] == ["elements", 1, "by_code", "office-a", "loads", 0, "load_factor"]


def test_a_mistake_in_one_element_leaves_the_others_their_results(view, lintel):
    found = view(lintel | {"elements": [{}, {"inputs": {"depth": "deep"}}, {"inputs": {"depth": "100 mm"}}]})
    assert [(each["verdict"], each["utilisation"]) for each in found["elements"]] == [
        ("pass", "0.75"),
        ("error", "-"),
        ("fail", "3.00"),
    ]


def test_a_misspelt_shared_input_gives_no_result_as_on_the_command_line(view, lintel):
    lintel["inputs"]["notsh"] = "150 mm"
    found = view(lintel | {"elements": [{}]})
    assert "result" not in found and [problem["at"] for problem in found["problems"]] == [["inputs", "notsh"]]


def test_every_starter_has_a_field_for_each_of_its_values(library):
    for code in (load_code(code_id, [library]) for code_id in list_codes()):
        for name, check in code.edition["checks"].items():
            design = from_data({"format": "1", "inputs": check["starter"]})
            run = code.run(name, design.data["inputs"])
            form = Form(run, trails(design.data), [], Catalogue({}, code.edition)).to_dict()
            lists = [value for value in check["starter"].values() if isinstance(value, list)]
            given = len(check["starter"]) - len(lists) + sum(len(item) for items in lists for item in items)
            assert sum("value" in field for field in fields({"form": form}).values()) + len(run.given.idle) == given


@pytest.mark.parametrize("several", [False, True])
def test_switching_sets_aside_what_the_edition_does_not_take(view, switch, lintel, several):
    lintel["inputs"]["control"], lintel["inputs"]["loads"][0]["share"] = "1.2", "0.5"
    lintel |= {"elements": [{}]} if several else {}
    design, aside = switch(lintel, "office-b")
    assert aside == {"office-a": ["control", "loads.1.share"]}
    assert design["by_code"] == {"office-a": {"control": "1.2", "loads": [{"share": "0.5"}]}}
    assert view(design)["result"]["utilisation"] == "0.90"
    assert switch(design, "office-a") == (lintel, {})


def test_an_edition_passed_on_the_way_costs_no_input(client, switch, examples):
    start = client.post("/page/open", content=(examples / "bs5628-beam.yaml").read_bytes()).json()["design"]
    design = start
    for code in ("ec6-uk-2013", "tms402-2016", "murfor-2005", "us-lecture", "bs5628-2005"):
        design, _ = switch(design, code)
    assert design == start


def test_a_block_that_the_engineer_wrote_stays_with_its_edition(switch, lintel):
    design, aside = switch(lintel | {"by_code": {"office-a": {"notch": "9 mm"}}}, "office-b")
    assert (design["inputs"], aside) == (lintel["inputs"], {"office-a": ["notch"]})


def test_switching_one_element_changes_no_other(view, switch, lintel):
    lintel["inputs"]["control"], lintel["inputs"]["loads"][0]["share"] = "1.2", "0.5"
    design, _ = switch(lintel | {"elements": [{}, {}]}, "office-b")
    assert [each["utilisation"] for each in view(design)["elements"]] == ["0.90", "0.45"]


def test_a_value_with_nowhere_to_go_stays_as_an_error(view, switch, lintel):
    lintel["inputs"]["control"] = "1.2"
    design, aside = switch(lintel | {"by_code": {"office-a": {"control": "1.1"}}}, "office-b")
    assert (aside, design["by_code"]) == ({"office-a": ["control"]}, {"office-a": {"control": "1.1"}})
    assert [problem["at"] for problem in view(design)["problems"]] == [["inputs", "control"]]


def test_sizing_writes_to_the_element_alone(client, lintel):
    design = lintel | {"elements": [{}, {"design": {"choose": {"depth": ["100 mm", "180 mm"]}}}]}
    answer = client.post("/page/size", json={"design": design, "element": 1}).json()
    assert answer["changes"] == [[["elements", 1, "inputs", "depth"], "180 mm"]]


def test_a_limit_for_all_items_takes_the_place_of_their_own(client, lintel):
    lintel["inputs"]["loads"].append({"line_load": "1 kN/m"})
    design = lintel | {"design": {"greatest": "line_load", "step": "0.1 kN/m"}}
    changes = client.post("/page/size", json={"design": design}).json()["changes"]
    # 4 kNm x 8 / (2 m)^2 / 1.5 / 2 loads = 2.67 kN/m
    assert changes == [[["inputs", "loads", position, "line_load"], "2.6 kN/m"] for position in (0, 1)]


def test_the_examples_are_the_designs(client, examples):
    offered = {example["file"] for example in client.get("/page/catalogue").json()["examples"]}
    assert offered == {path.name for path in examples.glob("*.yaml") if not path.name.startswith(("table-", "impact-"))}


def test_the_units_on_offer_suit_the_quantity():
    def offered(unit):
        return {typed for typed, _ in _units_like(unit)}

    assert offered("mm") == {"mm", "cm", "m", "in", "ft"}
    assert offered("mm2/m") == {"mm2/m", "in2/ft"}
    assert offered("kN") == {"N", "kN", "lb", "kip"}
    assert offered("kN/m") == {"kN/m", "N/mm", "plf", "klf"}


def test_sizing_and_comparing_one_element_take_its_links_from_the_others(client):
    post = {"length": "1 m", "masonry": "back", "load": {"from": "Floor", "take": "R"}}
    elements = [
        {"check": "post", "inputs": post, "design": {"choose": {"unit_strength": "options"}}},
        {"check": "floor", "name": "Floor", "inputs": {"area": "30 m2"}},
    ]
    design = {"format": "1", "code": "office-job", "masonry": {"back": {"like": "soft-block"}}, "elements": elements}
    changes = client.post("/page/size", json={"design": design}).json()["changes"]
    assert changes == [[["elements", 0, "inputs", "unit_strength"], "4 N/mm2"]]  # 150 kN on 0.1 m2
    compared = client.post("/page/compare?code=office-job&code=office-a", json={"design": design}).json()
    assert compared["unchecked"] == ["office-a"] and "1.50" in compared["html"]

"""A small code, confirmed as an office would. Its wall has R = k c f_0 = 0.5 x 2 x 3 = 3."""

import io
import json
import re
import zipfile

import pytest

from masonrules import InputError, RuleError, load_code
from masonrules.edition.library import SHIPPED, Library
from masonrules.jobs.confirmations.parts import as_held, meaning_hash
from masonrules.workbench.confirm.answers import Answers, Entry
from masonrules.workbench.confirm.worksheet import confirmed_code, of_edition
from masonrules.workbench.confirm.xlsx_reader import read_worksheet
from masonrules.workbench.confirm.xlsx_writer import worksheet_xlsx

RULES = """
inputs:
  unit: {title: Unit, choices: [brick, block]}
  mortar: {title: Mortar, choices: [M4, M6]}
  demand: {title: Demand, unit: N/mm2}
rules:
  R: {title: Resistance, clause: "10", basis: secondary, unit: N/mm2, formula: k * c * f_0 * extra}
  k:
    title: Constant
    clause: "9"
    basis: unconfirmed
    table:
      axes: [{by: unit}, {by: mortar}]
      columns: [M4, M6]
      rows: [[brick, 0.5, 0.6], [block, 0.7, none]]
  c:
    title: Factor
    clause: "2"
    basis: secondary
    cases: [{if: is_brick, value: 2}, {value: 2.5, basis: unconfirmed}]
  f_0: {title: Strength, clause: "3", basis: unconfirmed, unit: N/mm2, value: 3 N/mm2, at_most: 9 N/mm2}
  extra: {title: Extra, clause: "4", basis: secondary, national: true, replaceable: extra_factor,
    value: 1, plausible: [0.5, 2]}
  is_brick: {title: Brick, helper: true, formula: unit == "brick"}
  enough: {title: Statics, clause: "5", basis: derived, verify: demand <= R}
"""
WALL = {"unit": "brick", "mortar": "M4", "demand": "1.5 N/mm2"}
YES = Entry("yes")
AGREED = {"k": {"all": YES}, "f_0": {"all": YES}}


class Office:
    def __init__(self, workshop, run, folder):
        self.workshop, self.run, self.library, self.file = workshop, run, folder / "office", folder / "marked.xlsx"
        self.folders = [workshop.folder, self.library]
        (self.library / "codes").mkdir(parents=True)
        workshop.add(RULES)

    def worksheet(self, code="base"):
        return of_edition(confirmed_code(code, library := Library(self.folders)), None, library)

    def fill(self, marks, code="base", by="A. Mason"):
        sheet = self.worksheet(code)
        rules = {(item.rule["id"], item.meaning): marks.get(item.rule["name"], {}) for item in sheet.items}
        answers = Answers(code, by, dict.fromkeys(sheet.documents, "the 2020 printing"), rules)
        self.file.write_bytes(worksheet_xlsx(sheet, answers))

    def edit(self, part, pattern, new):
        """As a spreadsheet might."""
        with zipfile.ZipFile(io.BytesIO(self.file.read_bytes())) as old, zipfile.ZipFile(self.file, "w") as out:
            for name in old.namelist():
                text, count = re.subn(pattern, new, old.read(name).decode(), count=1)
                assert count or part not in name
                out.writestr(name, text if part in name else old.read(name))

    def command(self, *arguments):
        return self.run(*arguments, "--library", self.workshop.folder, "--library", self.library)

    def read(self):
        return self.command("confirm", self.file, "--into", self.library)

    def mark(self, marks, status=0, **options):
        self.fill(marks, **options)
        done = self.read()
        assert done.exit_code == status, done.output
        return done.output

    def check(self, code="base", strict=False, **changes):
        return load_code(code, self.folders).check("c", WALL | changes, strict=strict)

    def design(self, more="", code="base"):
        return self.workshop.write(
            "wall.yaml", f"format: 1\ncode: {code}\ncheck: c\ninputs: {json.dumps(WALL)}\n{more}"
        )


@pytest.fixture
def office(workshop, run, tmp_path):
    return Office(workshop, run, tmp_path)


def names(result):
    return [text.partition(":")[0] for text in result.unconfirmed]


def test_the_unconfirmed_come_first_in_the_order_of_the_clauses_without_helpers_or_statics(office):
    groups = {name: [item.rule["name"] for item in items] for name, items in office.worksheet().groups.items()}
    assert groups == {"Unconfirmed": ["c", "f_0", "k"], "Second-hand": ["extra", "R"]}


def test_the_worksheet_of_a_design_has_only_its_cells_and_is_never_written_over(office):
    assert "2 unconfirmed, 3 second-hand" in office.command("confirm", office.design(), "-o", office.file).output
    listed = {rule: list(parts) for (rule, _), parts in read_worksheet(office.file.read_bytes(), "").rules.items()}
    assert listed["s.k"] == ["1"]
    assert "not written over" in office.command("confirm", "base", "-o", office.file).output
    assert "Nothing is marked" in office.read().output


def test_strict_accepts_what_is_confirmed_and_every_output_says_who(office):
    design = office.design("design: {greatest: demand}")
    schedule = office.workshop.write("walls.csv", "code,check,unit,mortar,demand [N/mm2]\nbase,c,brick,M4,1.5\n")
    runs = [("check", design), ("design", design), ("batch", schedule, "--format", "json")]
    assert [office.command(*each, "--strict").exit_code for each in runs] == [2, 2, 2]
    before = office.check().fingerprint
    office.mark(AGREED, by="A. <b>Mason")
    sheets = [
        ("check", design, "--format", form, *full) for form in ("text", "html", "md") for full in ((), ["--full"])
    ]
    for each in (*runs, *sheets):
        done = office.command(*each, "--strict")
        assert done.exit_code == 0, done.output
        assert re.search(r"Confirmed by A.{2,12}Mason against the 2020 printing", done.output), each
        assert "A. <b>" not in done.output or "html" not in each
    data = (result := office.check(strict=True)).to_dict()
    assert data["confirmed"][0].endswith(": Constant; Strength.")
    assert [(step["id"], step["confirmed"][0]["by"]) for step in data["steps"] if step["basis"] == "confirmed"] == [
        ("k", "A. <b>Mason"),
        ("f_0", "A. <b>Mason"),
    ]
    assert result.fingerprint == before


def test_a_partly_marked_table_or_rule_is_confirmed_only_in_those_parts(office):
    said = office.mark({"k": {"1": YES}, "f_0": {"formula": YES}})
    assert "Constant (9): 2 unconfirmed value(s) have no mark" in said
    assert names(office.check()) == ["f_0"]  # its cap has no mark
    office.mark({"f_0": {"at_most": YES}}, by="B. Second")
    assert [text.split()[2:4] for text in office.check(strict=True).confirmed] == [["A.", "Mason"], ["B.", "Second"]]
    assert names(office.check(mortar="M6")) == ["k"]
    many = load_code("base", office.folders).check_many("c", WALL | {"mortar": ["M4", "M6"]}, strict=True)
    assert list(many.verdict) == ["pass", "error"]


def test_corrections_are_an_overlay_and_the_code_below_warns(office):
    cells = {"all": YES, "1": Entry(printed="0,4"), "4": Entry(printed="0.8")}
    strength = {"all": YES, "formula": Entry(printed="2500 kPa")}
    office.mark({"k": cells, "f_0": strength, "R": {"formula": Entry("no", "0.9 × k * c * f_0 * extra")}})
    result = office.check("base-corrected", strict=True)
    assert (result["R"].value, result.warnings) == (pytest.approx(0.9 * 0.4 * 2 * 2.5), [])
    assert office.check("base-corrected", unit="block", mortar="M6")["k"].value == 0.8
    below = office.check()
    assert (below["R"].value, sorted(names(below))) == (3, ["R", "f_0", "k"])
    assert "only in the code base-corrected" in below.warnings[0]
    assert list(load_code("base", office.folders).check_many("c", WALL, notes=True).warnings[0]) == below.warnings
    assert office.command("lint", "base-corrected").exit_code == 0
    assert re.search(r"0\.5.*0\.4", office.command("diff", "base", "base-corrected").output)


def test_a_second_reading_keeps_the_first_and_withdraws_a_correction_only_by_name(office):
    office.mark({"k": {"1": Entry(printed="0.4")}})
    assert "Nothing is new" in office.read().output
    office.mark({"k": {"all": YES}, "c": {"1": Entry(printed="1.5")}}, code="base", by="B. Second")
    assert office.check("base-corrected")["R"].value == pytest.approx(0.4 * 1.5 * 3)
    assert "withdraws the correction to 0.4 by A. Mason" in office.mark({"k": {"1": YES}})
    assert office.check("base-corrected")["R"].value == pytest.approx(0.5 * 1.5 * 3)


def test_a_value_that_is_not_held_is_filled_once(office):
    office.workshop.add("", "annex", "base", "annex", "national: {not_held: [s.extra]}")
    with pytest.raises(InputError, match="masonrules confirm annex"):
        office.check("annex")
    assert "nothing can agree" in office.mark({"extra": {"formula": YES}}, 2, code="annex")
    assert "outside 0.5 to 2" in office.mark({"extra": {"formula": Entry(printed="12")}}, 2, code="annex")
    office.mark({"extra": {"formula": Entry(printed="1,2")}}, code="annex")
    assert office.check("annex-corrected")["extra"].basis == "confirmed"
    assert office.check("annex-corrected")["R"].value == pytest.approx(3.6)
    assert office.check("annex-corrected", extra_factor=1)["R"].value == 3


def test_a_national_table_that_is_not_held_is_filled_by_cell_and_asks_for_the_rest():
    form = as_held(load_code("ec6-pl-2014").edition, "masonry.f_xk1")
    assert form["table"]["axes"][0]["by"] == "material"
    assert form["table"]["ask"] and not any(form["table"]["cells"])


def test_a_difference_that_is_not_corrected_is_never_passed_as_sound(office):
    office.mark(AGREED | {"c": {"2": Entry("no", note="It is for hollow blocks only")}}, 1)
    assert "differs from print: It is for hollow blocks only" in office.check().warnings[0]
    with pytest.raises(InputError, match="c: Factor"):
        office.check(strict=True)


@pytest.mark.parametrize(
    ("rule", "part", "entry", "message"),
    [
        ("f_0", "formula", Entry("yes", "4 N/mm2"), "marked as agreeing too"),
        ("f_0", "formula", Entry("no"), "say in the note"),
        ("f_0", "formula", Entry("x"), "no mark"),
        ("f_0", "formula", Entry(note="Looks odd"), "note has no mark"),
        ("f_0", "formula", Entry(printed="4"), "has no unit"),
        ("f_0", "formula", Entry(printed="4 kN"), "wrong kind of unit"),
        ("f_0", "formula", Entry(printed="4 kN/m2"), "far from"),
        ("k", "1", Entry(printed="1,500"), "ambiguous"),
        ("k", "1", Entry(printed="55"), "far from"),
        ("R", "formula", Entry(printed="2 N/mm2"), "whole formula"),
        ("R", "formula", Entry(printed="k * c"), "Rules!M"),
        ("R", "formula", Entry(printed="k * c * f_o"), "f_0"),
    ],
)
def test_a_doubtful_entry_is_refused_and_nothing_is_written(office, rule, part, entry, message):
    assert message in office.mark({"c": {"all": YES}, rule: {part: entry}}, 2)
    assert [path for path in office.library.rglob("*") if path.is_file()] == []


@pytest.mark.parametrize(
    ("part", "pattern", "new", "message"),
    [
        ("sharedStrings", r"0\.6 †", "0.65", "as held was changed"),
        ("sheet2", r'(<c r="M5" s="\d+")/>', r"\1><f>1+1</f><v>2</v></c>", "without the = sign"),
        ("sheet2", r'<c r="M(5)" s="\d+"/>', r'<c r="M\1" t="d"><v>2026-05-01</v></c>', "as a date"),
        ("sheet2", r'(<row r="3".*?)</row>', r'\1<c r="P3"><v>2</v></c></row>', "Nothing is read from this cell"),
        ("sharedStrings", "A. Mason", " ", "Give your name"),
        ("sharedStrings", "the 2020 printing", " ", "which printing"),
        ("sharedStrings", "masonrules-worksheet", "other", "not one worksheet"),
    ],
)
def test_an_edited_worksheet_is_refused(office, part, pattern, new, message):
    office.fill(AGREED)
    office.edit(part, pattern, new)
    done = office.read()
    assert (done.exit_code, message in done.output) == (2, True), done.output


def test_marks_on_a_rule_that_changed_since_the_worksheet_are_left_out(office):
    office.fill(AGREED)
    office.workshop.add(RULES.replace("0.5, 0.6", "0.55, 0.6"))
    done = office.read()
    assert (done.exit_code, "Constant: the rule has changed" in done.output) == (1, True)
    assert names(office.check()) == ["k"]


def test_an_agreement_lapses_with_its_meaning_and_not_with_its_wording(office):
    office.mark(AGREED)
    office.workshop.add(RULES.replace("title: Constant", "title: K").replace('"9"', '"9.1"'))
    assert office.check(strict=True).warnings == []
    office.workshop.add(RULES.replace("0.7, none", "0.75, none"))
    assert names(result := office.check()) == ["k"]
    assert "agreement of A. Mason" in result.warnings[0]
    assert re.search(r"base\.yaml:\d+:\d+: warning: .* has lapsed", office.command("lint", "base").output)
    office.mark({"k": {"1": YES}})
    assert office.check(strict=True).warnings == []


def test_a_correction_that_lapses_leaves_its_rule_in_doubt_until_it_is_marked_again(office):
    office.mark(AGREED | {"c": {"1": Entry(printed="1.5")}})
    office.workshop.add(RULES.replace("value: 2.5", "value: 2.4"))
    assert names(office.check("base-corrected")) == ["c"]
    office.mark({"c": {"2": YES}})
    assert names(result := office.check("base-corrected")) == ["c"]
    assert "correction of A. Mason" in result.warnings[0]
    office.mark({"c": {"1": Entry(printed="1.5")}})
    assert office.check("base-corrected", strict=True).warnings == []


def test_an_overlay_edited_by_hand_is_neither_confirmed_nor_written_over(office):
    office.mark(AGREED | {"c": {"1": Entry(printed="1.5")}})
    path = office.library / "rules/base-corrected/corrections.yaml"
    path.write_text(path.read_text().replace("1.5", "1.9"))
    assert names(office.check("base-corrected")) == ["c"]
    assert "was edited" in office.mark({"R": {"formula": YES}}, 2)
    assert "1.9" in path.read_text()


def test_a_later_layer_inherits_only_what_it_leaves_unchanged(office):
    office.mark(AGREED | {"extra": {"formula": YES}})
    replaced = 'rules: {f_0: {replaces: true, clause: "3", basis: unconfirmed, value: 3 N/mm2}}'
    office.workshop.add(replaced, "annex", "base", "annex", "national: {adopt: [s.extra]}")
    result = office.check("annex")
    assert [result[name].basis for name in ("k", "f_0", "extra")] == ["confirmed", "unconfirmed", "secondary"]


def test_a_file_of_format_1_keeps_its_meaning_and_a_damaged_one_is_an_error(office):
    path = office.library / "confirmations/base.yaml"
    path.parent.mkdir()
    rules = (
        "{s.k: {meaning: bcb686205f378b2b, agreed: 1-3}, s.f_0: {meaning: 729ef3e36f3fe1a3, agreed: formula at_most}}"
    )
    text = f"format: 1\ncode: base\nreadings:\n- {{by: A, against: B, date: 2026-01-31, rules: {rules}}}\n"
    path.write_text(text)
    assert office.check(strict=True).confirmed == ["Confirmed by A against B, on 2026-01-31: Constant; Strength."]
    path.write_text(text.replace("1-3", "all"))
    with pytest.raises(RuleError, match=r"base\.yaml:4"):
        office.check()


def test_nothing_shipped_is_marked_as_confirmed(office):
    assert not (SHIPPED / "confirmations").exists()
    assert "'basis' cannot be 'confirmed'" in office.workshop.mistakes(RULES.replace("secondary", "confirmed"), "own")
    office.fill(AGREED)
    assert "folder of your own" in office.command("confirm", office.file, "--into", SHIPPED).output


def test_the_hash_follows_every_part_of_the_meaning(office):
    rules = load_code("base", office.folders).edition["definitions"]
    changes = [{"at_most": "8 N/mm2"}, {"formula": "4 N/mm2"}, {"unit": "kPa"}, {"document": "Other"}, {}]
    assert len({meaning_hash(rules["s.f_0"] | change) for change in changes}) == len(changes)


def test_a_check_that_adapts_a_rule_sees_its_marks_under_their_own_numbers(office):
    adapting = """
    rules: {t.held: {title: Held, clause: "6", basis: derived, report: true, value: 1}}
    checks: {blocks: {title: Blocks, uses: [t], adapts: [{scopes: [s], reads: {is_brick: false}}]}}
    """
    office.workshop.add(adapting, "more", "base")

    def unconfirmed():
        return names(load_code("more", office.folders).check("blocks", WALL))

    office.mark(AGREED | {"c": {"1": YES}})
    assert unconfirmed() == ["c"]
    office.mark({"c": {"2": YES}})
    assert unconfirmed() == []
    office.mark({"R": {"formula": Entry("no", note="It has another term")}}, 1)
    assert unconfirmed() == ["R"]

"""Files as spreadsheets save them give the clean file's result, or a message that names the cause."""

import pytest

from masonrules import InputError
from masonrules.jobs.schedule import table

CLEAN = "name,code,check,clear_span [m],thickness [mm]\nFaçade,base,c,1.5,100\nB,base,c,2.46,102.5\n"
BY_COLUMNS = {"code": None, "check": None}
HEAD = "clear_span [mm],thickness [mm]"


@pytest.mark.parametrize(
    "content",
    [
        CLEAN,
        *(CLEAN.encode(encoding) for encoding in ("utf-8-sig", "utf-16", "utf-16-be", "cp1252")),
        CLEAN.replace("\n", "\r"),
        CLEAN.replace(",", "\t").encode("utf-16"),
        CLEAN.replace(",", ";").replace(".", ","),
        "sep=;\r\n" + CLEAN.replace(",", ";"),
        CLEAN.replace("1.5", '"1,5"').replace("2.46", '"2,46"'),
        "Wall schedule\nCode,see below\n\n" + CLEAN.replace("\nB", "\n\n,,,,\n# Upstairs\nB") + "\n \n",
        CLEAN.replace(",", " , ").replace("100", "100\u00a0"),
        CLEAN.replace("name,code,check,clear_span [m]", "Name,CODE,Check,Clear Span (M)").replace("base,c", "BASE,C"),
        CLEAN.replace("clear_span [m],thickness [mm]", '"Clear span, m",Leaf 1 thickness mm'),
        CLEAN.replace(" [m],thickness [mm]", ",thickness\n,,,m,(mm)"),
        CLEAN.replace(" [m]", "").replace("1.5", "1500 mm").replace("2.46", "2.46m"),
        CLEAN.replace("[mm]", "[mm]\n,,,m,mm"),
        CLEAN.replace("1.5", "150 cm"),
        CLEAN.replace("100\n", "100,\n").replace("102.5\n", "102.5,\n"),
    ],
)
def test_the_clean_files_result(rows, content):
    found = rows(content, **BY_COLUMNS)
    assert [(row["name"], row["verdict"], row["warnings"]) for row in found] == [
        ("Façade", "pass", []),
        ("B", "fail", []),
    ]
    assert [row["utilisation"] for row in found] == pytest.approx([1500 / 2000, 2460 / 2050])


@pytest.mark.parametrize(
    ("content", "cause"),
    [
        ("", "is empty"),
        (CLEAN.splitlines()[0], "no rows"),
        (CLEAN.replace("code", "edition"), "column for `code`. Add that, or give --code"),
        (CLEAN.replace("name", "Code"), "two `code` columns"),
        (CLEAN.replace("name", "Thickness (m)"), "Both column A .* and column E .* give thickness"),
        (CLEAN.replace("B,", '"B,'), "job.csv:3: A quotation mark"),
        (CLEAN.replace("Façade", "Стена").encode("cp1251"), "job.csv:2: This is not text in"),
        (CLEAN.encode("utf-16")[:-1], "not text in"),
        (b"\xd0\xcf\x11\xe0 and so on", "old XLS"),
        (b"PK\x03\x04 and so on", "damaged"),
    ],
)
def test_a_file_that_cannot_be_read_says_why(rows, content, cause):
    with pytest.raises(InputError, match=cause):
        rows(content, **BY_COLUMNS)


@pytest.mark.parametrize(
    ("content", "cause"),
    [
        (f'{HEAD}\n"1,800",100\n', "Row 2, column A (clear_span [mm]): '1,800' is ambiguous"),
        ("clear_span [mm];thickness [mm]\n1.800;102,5\n", "'1.800' is ambiguous"),
        ("clear_span;thickness [mm]\n1.800 mm;100\n", "'1.800 mm' is ambiguous"),
        (f"{HEAD}\n1,800,100\n", "runs to column C"),
        (f"{HEAD},dead_load [kN/m]\n1,800,100,\n", "runs to column D"),
        (f"{HEAD},mortar\n1800,100,01:01:06\n", "into a date or a time"),
        (f"{HEAD},dead_load [kN/m]\n1800,100,#REF!\n", "column C (dead_load [kN/m]): '#REF!' is not"),
        (f"{HEAD},dead_load\n1800,100,5\n", "has no unit"),
        (f"{HEAD},dead_load [kN]\n1800,100,5\n", "wrong kind of unit"),
        (f"{HEAD}\n1800,\n", "column B (thickness [mm]): Missing input"),
        (f"name,{HEAD}\nA,,\n", "no inputs"),
        *(
            (f"{HEAD},{heading}\n1800,100,5\n", "Did you mean 'dead_load'?")
            for heading in ("dead_laod [kN/m]", "Deadload", "Load dead (kN/m)", "Gk", "Weight on top")
        ),
        (f"{HEAD},dead_load,dead_lod\n1800,100,,5 kN/m\n", "Did you mean 'dead_load'?"),
        (f"{HEAD},leaves.2.thicknes\n1800,100,5\n", "Did you mean 'leaves.2.thickness'?"),
        (f"{HEAD},leaves.inner.thickness\n1800,100,5\n", "Number the leaves from 1"),
        (f"{HEAD},Leaves\n1800,100,2\n", "as in 'leaves.1.thickness'"),
        (f"{HEAD},leaves.3.thickness [mm]\n1800,100,50\n", "must have from 1 to 2"),
        (f"{HEAD},execution_class\n1800,100,1\n", "base c does not take this input"),
        (f"{HEAD},Post size\n1800,100,5\n", "base c does not take this input"),
    ],
)
def test_nothing_is_misread_in_silence(rows, content, cause):
    (row,) = rows(content)
    assert (row["verdict"], row["utilisation"]) == ("error", None)
    assert cause in row["errors"][0]


@pytest.mark.parametrize(
    ("cell", "decimal", "span"),
    [("1,800", "point", 1800), ("1,800", "comma", 1.8), ("1.800", "point", 1.8), ("1.800", "comma", 1800)],
)
def test_the_decimal_mark_can_be_stated(rows, cell, decimal, span):
    (row,) = rows(f"clear_span [mm];thickness [mm]\n{cell};100\n", decimal=decimal)
    assert row["utilisation"] == pytest.approx(span / 2000)


def test_own_columns_are_named_and_doubtful_ones_warn(checked, rows):
    content = (
        f"Floor,{HEAD},Surcharge (kN/m),dead,# dead_laod\n1,1800,100,5,,5\n1,1800,100,,5,5\n1,1800,100,,,5\n1,1800,100"
    )
    assert checked(content).own_columns == ["Floor", "Surcharge (kN/m)", "dead"]
    assert [[text[:60] for text in row["warnings"]] for row in rows(content)] == [
        ["Not read, as it is no input of this check: column D (Surchar"],
        ["Not read, as it is no input of this check: column E (dead). "],
        [],
        [],
    ]
    assert "ends at column B" in rows(f"{HEAD},dead_load\n1800,100\n")[0]["warnings"][0]


@pytest.mark.parametrize(("heading", "cell"), [("Snow load", "1.5"), ("Second leaf", "blockwork")])
def test_a_column_that_may_describe_the_design_warns(rows, heading, cell):
    (row,) = rows(f"{HEAD},{heading}\n1800,100,{cell}\n")
    assert f"column C ({heading})" in row["warnings"][0]


def test_bad_rows_keep_their_numbers_and_the_rest_run(checked, rows, monkeypatch):
    monkeypatch.setattr(table, "CHUNK_ROWS", 7)
    good = ["base,c,1000,100,,", "base,c,1000,100,40,", "base,c,1000,100,200,2 kN/m", "base,post,,,,150"]
    bad = ["bass,c,1000,100,,", "base,,1000,100,,", "base,c,-1,100,,"]
    content = f"Title\ncode,check,{HEAD},leaves.2.thickness [mm],dead_load [kN]\n" + "\n".join(
        [*good * 3, "", *bad, *good]
    )
    verdicts = ["pass", "outside-scope", "pass", "fail"]
    assert [row["verdict"] for row in rows(content, **BY_COLUMNS)] == verdicts * 3 + ["error"] * 3 + verdicts
    seen = []
    summary = checked(content, progress=lambda done, total: seen.append(done), **BY_COLUMNS)
    assert [problem.place[1:] for problem in summary.problems] == [(16, 1), (17, 2), (18, 3)]
    assert summary.counts == {"pass": 8, "fail": 4, "outside-scope": 4, "error": 3}
    assert seen == sorted(seen) and seen[-1] == 19
    with pytest.raises(InputError, match="limit of 18 rows"):
        checked(content, max_rows=18, **BY_COLUMNS)


def test_many_doubtful_columns_each_give_one_warning(rows):
    content = f"code,check,{HEAD}{',' * 40}\nbase,c,1000,100{',x' * 40}\n"
    [row] = rows(content, **BY_COLUMNS)
    assert sum(warning.startswith("Not read") for warning in row["warnings"]) == 40


@pytest.mark.parametrize(
    ("name", "saved", "stated"),
    [("Ściana żółć", "cp1250", "windows-1250"), ("Стена", "cp1251", "cp1251"), ("Łódź", "utf-8-sig", "cp1250")],
)
def test_the_code_page_can_be_stated(rows, name, saved, stated):
    assert rows(CLEAN.replace("Façade", name).encode(saved), encoding=stated)[0]["name"] == name


def test_a_code_page_is_never_guessed_in_silence(checked):
    assert "--encoding" in checked(CLEAN.replace("Façade", "Słup").encode("cp1250")).notes[0]
    with pytest.raises(InputError, match=r"job\.csv:2: .* --encoding"):
        checked(CLEAN.replace("Façade", "żółć").encode("cp1250"))
    with pytest.raises(InputError, match="not text in utf-8"):
        checked(CLEAN.encode("cp1252"), encoding="utf8")


@pytest.mark.parametrize("encoding", ["polish", "base64", "a\0"])
def test_an_unknown_encoding(checked, encoding):
    with pytest.raises(InputError, match="not a known encoding"):
        checked(CLEAN, encoding=encoding)

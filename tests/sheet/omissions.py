"""What a result holds that its sheet must never leave off."""

import re

from masonrules.sheet.calculation import text


def bare(said):
    return re.sub(r"[\W_]", "", said.translate(str.maketrans("²³⁴", "234"))).lower()


def left_off(result, element):
    """Each verification, failure, message, input and assumption that the element lacks."""
    yield from {step.title for step in result.verifications} ^ {row.cells[0] for row in element.verifications}
    failing = {step.title for step in result.verifications if not step.passed}
    yield from failing ^ {row.cells[0] for row in element.verifications if row.verdict == "fail"}
    steps = [block for section in element.working for block in section.blocks if block.kind == "working"]
    worked = {step.title for step in steps for row in step.rows if row.verdict == "fail"}
    tables = [block for section in element.working for block in section.blocks if block.kind == "table"]
    rows = [[*map(text.spell, row)] for table in tables if table.is_working for row in table.rows]
    yield from failing ^ (worked | {row[0] for row in rows if any(cell.endswith("FAIL") for cell in row)})
    if len(element.reasons) != len(result.outside_scope):
        yield result.outside_scope

    said = bare("".join(text.element(element)))
    for message in (*result.warnings, *result.outside_scope, *result.confirm, *result.not_checked):
        plain = re.split(r"\S*[_`[]\S*|\w+\.\d\.\w+", message.partition(" [")[0])  # symbols are spelt otherwise
        if not all(bare(part) in said for part in plain):
            yield message

    blocks = [block for section in element.opening if section.title != "Results" for block in section.blocks]
    listed = [each.title for block in blocks if block.kind == "values" for each in block.values]
    listed += [text.spell(row[0]) for block in blocks if block.kind == "table" for row in block.rows]
    yield from (each for each in result.inputs if not any(title.startswith(each.title) for title in listed))

"""The page's own routes. They are not part of the API, and change with the page."""

from typing import Annotated, Any, Literal

from fastapi import APIRouter, Query, Response
from fastapi.responses import JSONResponse
from pydantic import BaseModel, Field

from masonrules.edition.reading.text import decode
from masonrules.errors import InputError, MasonRulesError
from masonrules.jobs.compare import compare_design
from masonrules.jobs.compare.report import report as comparison_report
from masonrules.jobs.design_file import Design
from masonrules.jobs.schedule import schedule_template
from masonrules.jobs.sizing.report import report as sizing_report
from masonrules.sheet import page, report
from masonrules.web import catalogue, designs, schedules
from masonrules.web.api import editions, file_response
from masonrules.web.designs import Body
from masonrules.web.guards import document_response, problem_to_dict
from masonrules.web.linking import sources_for
from masonrules.web.saving import design_text
from masonrules.web.sizing import changes, size
from masonrules.web.steps import describe
from masonrules.web.switching import Marks, switch
from masonrules.web.view import job_for, view
from masonrules.web.workspace import CurrentRules
from masonrules.workbench.diff import diff
from masonrules.workbench.diff_report import diff_report
from masonrules.workbench.manual import manual_html

router = APIRouter(prefix="/page")


class Open(BaseModel):
    """The design that is open in the page, and the element in view."""

    design: dict[str, Any]
    element: int = Field(0, ge=0)

    def read(self) -> Design:
        design = designs.from_data(self.design)
        if self.element >= len(design.elements):
            raise InputError(design.problems or f"The design has no element {self.element + 1}.")
        return design


class Switching(Open):
    marks: Marks = set()


class Saving(Open):
    source: str = ""


@router.get("/sheet.css")
def sheet_style() -> Response:
    return Response(str(page.stylesheet()) + report.stylesheet(), media_type="text/css")


@router.get("/stamp")
def stamp(rules: CurrentRules) -> dict[str, str]:
    return {"stamp": rules.workspace.stamp()}


@router.get("/catalogue")
def offered(rules: CurrentRules) -> dict[str, Any]:
    return {"editions": list(catalogue.editions(rules.library)), "examples": list(catalogue.examples())}


@router.get("/edition")
def edition(code: str, rules: CurrentRules) -> dict[str, Any]:
    try:
        checks = rules.load(code).edition["checks"]
    except MasonRulesError as error:
        return {"checks": {}, "errors": [problem_to_dict(problem) for problem in error.problems]}
    shown = ("title", "description", "starter")
    return {"checks": {name: {key: check.get(key) for key in shown} for name, check in checks.items()}, "errors": []}


@router.get("/manual")
def manual(code: str, rules: CurrentRules) -> Response:
    return document_response(manual_html(rules.load(code), rules.library))


@router.get("/diff")
def changes_between(before: str, after: str, rules: CurrentRules) -> Response:
    found = diff(rules.load(before), rules.load(after))
    return document_response(report.render(diff_report(found, "html"), "html"))


@router.post("/open")
def open_file(body: Body, name: str = "design") -> dict[str, Any]:
    design = designs.read(body, name)
    if design.problems:  # reading has dropped what they concern, so saving would lose it
        raise InputError(design.problems)
    return {"design": design.data, "source": decode(body, name)}


@router.post("/save")
def save_file(asked: Saving) -> Response:
    asked.read()
    return Response(design_text(asked.design, asked.source), media_type="application/yaml")


@router.post("/view")
def view_element(asked: Open, rules: CurrentRules, short: bool = False, full: bool = False) -> Response:
    return JSONResponse(view(asked.read(), asked.element, rules, short, full))


@router.post("/switch")
def switch_edition(asked: Switching, code: str, rules: CurrentRules) -> dict[str, Any]:
    design = asked.read()
    if design.problems:
        raise InputError(design.problems)
    unread = switch(design, asked.element, code, asked.marks, rules)
    return {"design": design.data, "marks": sorted(asked.marks), "unread": unread}


@router.post("/step")
def explain_step(asked: Open, step: str, rules: CurrentRules) -> dict[str, Any]:
    found = job_for(asked.read(), rules).attempt(asked.element)
    if found.result is None:
        raise InputError(found.problems)
    return describe(found.result, step, rules)


@router.post("/sources")
def offer_sources(asked: Open, rules: CurrentRules, unit: str = "") -> dict[str, Any]:
    return {"sources": list(sources_for(job_for(asked.read(), rules), asked.element, unit))}


@router.post("/compare")
def compare_editions(asked: Open, code: Annotated[list[str], Query()], rules: CurrentRules) -> dict[str, Any]:
    [found] = compare_design(designs.apart(asked.read(), asked.element), rules.library, editions(code, rules))
    return {"html": report.fragment(comparison_report([found])), "unchecked": list(found.problems)}


@router.post("/size")
def size_element(asked: Open, rules: CurrentRules) -> dict[str, Any]:
    design = designs.apart(asked.read(), asked.element)
    [found] = size(design, rules)
    old, own = found.subject.inputs, designs.own_trail(design, asked.element)
    return {
        "html": report.fragment(sizing_report([found])),
        "changes": list(changes(old, found.inputs, designs.trails(design.data), own)) if found.inputs else [],
    }


@router.post("/schedule")
def schedule_overview(
    body: Body,
    rules: CurrentRules,
    code: str | None = None,
    check: str | None = None,
    decimal: str | None = None,
    sheet: str | None = None,
    encoding: str | None = None,
) -> Response:
    reading = {"decimal": decimal, "sheet": sheet, "encoding": encoding}
    summary = schedules.run(body, "json", rules, code=code, check=check, **reading)
    return JSONResponse(schedules.overview(summary, rules))


@router.get("/template")
def template(code: str, check: str, format: Literal["csv", "xlsx"], rules: CurrentRules) -> Response:
    return file_response(schedule_template(rules.load(code), check, format), format)

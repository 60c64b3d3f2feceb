"""The JSON API. Each route answers as the command of the same name does."""

from collections.abc import Mapping, Sequence
from typing import Annotated, Any, Literal

from fastapi import APIRouter, Depends, Query, Request, Response
from pydantic import BaseModel, Field

from masonrules.edition.schemas import FORMAT
from masonrules.errors import InputError, MasonRulesError, quoted, suggest
from masonrules.jobs.code import Code
from masonrules.jobs.compare import compare_design
from masonrules.jobs.design_file import check_design
from masonrules.sheet.formats import render_sheet
from masonrules.sheet.json_format import results_to_dict, to_json
from masonrules.web import limits, schedules
from masonrules.web.designs import Body, PostedDesign
from masonrules.web.guards import problem_to_dict
from masonrules.web.sizing import size
from masonrules.web.workspace import CurrentRules, Rules
from masonrules.workbench.schema import check_schema

DESCRIPTION = """\
Each route does what the command of the same name does, and gives its JSON. Send the file itself as the body: \
a design file in YAML or JSON, or a schedule.

    curl --data-binary @design.yaml http://127.0.0.1:8000/api/check

Status 200 means that the calculation ran, not that the design passes: read each `verdict`. Any other status comes \
with `errors`, a list in which each has a `message`, the `input` that it concerns, and its `file`, `line` and `column`.\
"""
_MEDIA = {
    "json": "application/json",
    "html": "text/html",
    "pdf": "application/pdf",
    "docx": "application/vnd.openxmlformats-officedocument.wordprocessingml.document",
    "csv": "text/csv",
    "xlsx": "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet",
}


class Error(BaseModel):
    message: str
    input: str = Field(description="The input that it concerns, such as `leaves.2.thickness`, or empty.")
    file: str
    line: int = Field(description="From 1, or 0 where it has no place.")
    column: int


class Errors(BaseModel):
    format: int
    errors: list[Error]


class Edition(BaseModel):
    id: str
    title: str
    checks: dict[str, str] = Field(description="The title of each check, by name.")


class Editions(Errors):
    codes: list[Edition]


class Elements(BaseModel):
    format: int
    project: dict[str, str] = {}
    elements: list[dict[str, Any]]


async def _refuse_unknown_parameters(request: Request) -> None:
    """A misspelt `strict` or `code` must not give another calculation in silence."""
    known = [parameter.alias for parameter in request.scope["route"].dependant.query_params]
    for name in request.query_params:
        if name not in known:
            raise InputError(f"Unknown parameter {quoted(name)}.{suggest(name, known)}")


def _refusals(*statuses: int) -> dict[int | str, dict[str, Any]]:
    meanings = {
        409: "The rules of an edition have errors.",
        413: "The request is over a limit of the server.",
        422: "The request or its file has mistakes.",
    }
    return {status: {"model": Errors, "description": meanings[status]} for status in statuses or meanings}


def _takes(about: str, schema: dict[str, str], *media: str) -> dict[str, Any]:
    schemas = {each: {"schema": schema} for each in media}
    return {"requestBody": {"description": about, "required": True, "content": schemas}}


_DESIGN: dict[str, Any] = {
    "response_model": Elements,
    "responses": _refusals(),
    "openapi_extra": _takes("A design file.", {"type": "object"}, "application/yaml", "application/json"),
}
OtherCode = Annotated[str | None, Query(description="Use this edition instead of the file's.")]
Short = Annotated[bool, Query(description="Of a sheet's working, only the verifications and what they compare.")]
Full = Annotated[bool, Query(description="The complete record as the sheet: every step, of every case.")]
Paper = Annotated[Literal["a4", "letter"], Query(description="The paper of a sheet.")]
Strict = Annotated[bool, Query(description="`true` refuses a calculation that rests on unconfirmed rules.")]

router = APIRouter(
    prefix="/api",
    dependencies=[Depends(_refuse_unknown_parameters)],
    generate_unique_id_function=lambda route: route.name,
)


def file_response(content: str | bytes, form: str) -> Response:
    """A download, so that a browser never shows a user's file as a page of this site."""
    headers = {} if form == "json" else {"Content-Disposition": "attachment"}
    return Response(content, media_type=_MEDIA[form], headers=headers)


def _elements(outcomes: Sequence[Any], project: Mapping[str, str]) -> Response:
    return file_response(to_json(results_to_dict(outcomes, project)), "json")


def editions(ids: Sequence[str], rules: Rules) -> dict[str, Code]:
    limits.at_most(len(ids), limits.MAX_EDITIONS, "editions")
    codes = {code.id: code for code in map(rules.load, ids)}
    if len(codes) < 2:
        raise InputError("Name two different editions, as in ?code=FIRST&code=SECOND.")
    return codes


@router.get("/codes", summary="List the editions", response_description="`codes`, each with `id`, `title`, `checks`.")
def codes(rules: CurrentRules) -> Editions:
    """An edition whose rules have errors is left out, and `errors` says why."""
    found, problems = [], []
    for code_id in rules.library.code_ids():
        try:
            code = rules.load(code_id)
            found.append(Edition(id=code.id, title=code.title, checks=code.checks))
        except MasonRulesError as error:
            problems += error.problems
    errors = [Error.model_validate(problem_to_dict(problem)) for problem in dict.fromkeys(problems)]
    return Editions(format=FORMAT, codes=found, errors=errors)


@router.get(
    "/schema", summary="Describe a check's inputs", response_description="A JSON Schema.", responses=_refusals(409, 422)
)
def schema(
    code: Annotated[str, Query(description="The edition.")],
    check: Annotated[str, Query(description="The check.")],
    rules: CurrentRules,
) -> Response:
    """The schema of a design file for this check, with the name, the choices and the kind of unit of each input."""
    return file_response(to_json(check_schema(rules.load(code), check.lower())), "json")


@router.post("/check", summary="Check a design", response_description="`elements`, or the sheet.", **_DESIGN)
def check(
    design: PostedDesign,
    rules: CurrentRules,
    code: OtherCode = None,
    strict: Strict = False,
    form: Annotated[
        Literal["json", "html", "pdf", "docx"], Query(alias="format", description="What to answer with.")
    ] = "json",
    short: Short = False,
    full: Full = False,
    paper: Paper = "a4",
) -> Response:
    """Each element has its `verdict`, `utilisation`, `governing` and `steps`. A project's logo is never read."""
    results = check_design(design, rules.library, code, strict, rules.load)
    if form == "json":
        return _elements(results, design.project)
    return file_response(render_sheet(results, form, design.project, short=short, full=full, paper=paper), form)


@router.post("/design", summary="Size a design", response_description="`elements`.", **_DESIGN)
def design(design: PostedDesign, rules: CurrentRules, code: OtherCode = None, strict: Strict = False) -> Response:
    """The file's `design` block says what to size. Each element has `found`, its `values` and the proving `result`."""
    return _elements(size(design, rules, code, strict), design.project)


@router.post("/compare", summary="Compare editions", response_description="`elements`.", **_DESIGN)
def compare(
    design: PostedDesign,
    rules: CurrentRules,
    code: Annotated[list[str], Query(description="Once for each edition. The others are set against the first.")],
    strict: Strict = False,
) -> Response:
    """Each element has `editions`, with the `result` or the `errors` under each, and its `differences`."""
    return _elements(compare_design(design, rules.library, editions(code, rules), strict), design.project)


@router.post(
    "/batch",
    summary="Check a schedule",
    response_description="`rows`, or the schedule with its results.",
    responses=_refusals(),
    openapi_extra=_takes("A schedule.", {"type": "string", "format": "binary"}, "application/octet-stream"),
)
def batch(
    body: Body,
    rules: CurrentRules,
    code: Annotated[str | None, Query(description="The edition of every row, in place of the `code` column.")] = None,
    check: Annotated[str | None, Query(description="The check of every row, in place of the `check` column.")] = None,
    decimal: Annotated[Literal["point", "comma"] | None, Query(description="The file's decimal mark.")] = None,
    sheet: Annotated[str | None, Query(description="The worksheet, where a workbook has several.")] = None,
    encoding: Annotated[str | None, Query(description="The code page of a CSV file, such as `cp1250`.")] = None,
    strict: Strict = False,
    form: Annotated[
        Literal["json", "csv", "xlsx", "html", "pdf", "docx"], Query(alias="format", description="What to answer with.")
    ] = "json",
    short: Short = False,
    full: Full = False,
    paper: Paper = "a4",
    for_excel: Annotated[bool, Query(description="Start CSV with the byte-order mark that Excel needs.")] = False,
) -> Response:
    """The body is a CSV file or a workbook. A bad row has the verdict `error`, and the others still run."""
    reading = {"decimal": decimal, "sheet": sheet, "encoding": encoding}
    writing = {"short": short, "full": full, "paper": paper, "for_excel": for_excel}
    summary = schedules.run(body, form, rules, code=code, check=check, strict=strict, **reading, **writing)
    return file_response(summary.content, form)

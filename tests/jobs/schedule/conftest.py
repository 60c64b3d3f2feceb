import json

import pytest

from masonrules.edition.library import Library
from masonrules.schedule import check_schedule

RULES = """
lists:
  leaves: {title: Leaves, item: leaf, min_items: 1, max_items: 2}
inputs:
  clear_span: {title: Span between supports, symbol: L, unit: mm}
  thickness: {title: Thickness, symbol: t, unit: mm, per: leaves}
  dead_load: {title: Weight on top, symbol: G_k, unit: kN/m, min: 0 kN/m, default: 0 kN/m}
  voids: {title: Voids, unit: "%", min: 0 %, default: 0 %}
  mortar: {title: Mortar, choices: [M4, M12], aliases: {"1:1:6": M4}, default: M4}
rules:
  reach: {~cite, unit: mm, cases: [
    {if: mortar == "M12", formula: 40 * t, basis: unconfirmed},
    {formula: 20 * t * (1 - voids)}]}
  slender: {~cite, verify: L <= reach}
  thin: {~cite, valid_if: t >= 50 mm, message: "{t} is too thin."}
  loaded: {~cite, warn_if: G_k > 0, message: "It carries {G_k}."}
  site: {~cite, confirm: The ends are held.}
checks:
  c: {title: Check, uses: [s], starter: {clear_span: 1 m, thickness: 100 mm, mortar: "1:1:6"}}
  post: {title: Post, uses: [post]}
"""
POST = """
format: 1
document: Posts
version: 1.0.0
scope: post
inputs:
  dead_load: {title: Load, unit: kN}
  post_size: {title: Size, unit: mm, default: 100 mm}
rules:
  crushing: {title: Crushing, clause: "2", basis: published, verify: dead_load <= post_size * 1 kN/mm}
"""


@pytest.fixture(scope="session")
def folder(tmp_path_factory):
    from tests.conftest import Workshop

    workshop = Workshop(tmp_path_factory.mktemp("library"))
    workshop.add(RULES)
    workshop.write("rules/base/post.yaml", POST)
    return workshop.folder


@pytest.fixture
def checked(folder):
    def checked(content, form="csv", **options):
        content = content.encode() if isinstance(content, str) else content
        options = {"code": "base", "check": "c"} | options
        return check_schedule(content, "job.csv", form, library=Library([folder]), **options)

    return checked


@pytest.fixture
def rows(checked):
    return lambda content, **options: json.loads(checked(content, "json", **options).content)["rows"]

"""/atlas/<length>: every pattern of a length, in its class."""

import re

from flask import Blueprint, jsonify, redirect, request
from werkzeug import Response

from explorer.maths.equivalence.atlas import atlas
from explorer.maths.equivalence.classes import Class, wilf_classes
from explorer.maths.equivalence.theorem import in_theorem_order, numeral_of
from explorer.maths.words.notation import listed, spell
from explorer.maths.words.patterns import reduction
from explorer.web.http.fields import read_n, split_suffix
from explorer.web.http.refusals import Offer, Refusal, remember_typed
from explorer.web.http.urls import atlas_url, keeping_query
from explorer.web.jobs.job_queue import Pending
from explorer.web.jobs.task import Task
from explorer.web.jobs.waiting import count_or_progress, page_so_far, wait_for_count

blueprint = Blueprint("atlas", __name__)
LENGTHS = (3, 4, 5)


@blueprint.get("/atlas")
def index() -> Response:
    return redirect(keeping_query(atlas_url(4)))


@blueprint.get("/atlas/<name>")
def show(name: str) -> Response:
    remember_typed("lookup", n=request.args.get("n", ""))
    typed, suffix = split_suffix(name, ["json"])
    if typed not in map(str, LENGTHS):
        raise Refusal(
            404,
            f"The atlas covers patterns of length {listed(LENGTHS)}. "
            "A longer pattern can be looked up on its own.",
            [Offer(f"Length {length}", atlas_url(length)) for length in LENGTHS],
        )
    length = int(typed)
    n = read_n(length)
    if suffix:
        spelt = [
            list(map(spell, group))
            for group in wait_for_count(Task(wilf_classes, (length, n), reports_progress=True))
        ]
        return jsonify(length=length, n=n, classes=spelt)
    return _page(length, n)


def _page(length: int, n: int) -> Response:
    result = count_or_progress(Task(atlas, (length, n), reports_progress=True))
    classes = [] if isinstance(result, Pending) else in_theorem_order(result.wilf)
    search = request.args.get("search", "")
    sought = re.sub(r"[^0-9a-z]", "", search.lower())
    if sought.isdecimal() and len(sought) == length:
        search = sought = spell(reduction(list(map(int, sought))))
    return page_so_far(
        "atlas/atlas.html",
        length=length,
        lengths=LENGTHS,
        n=n,
        atlas=result,
        classes=classes,
        found={group for group in classes if _matches(group, sought)},
        search=search,
        sought=sought,
    )


def _matches(group: Class, sought: str) -> bool:
    return sought == numeral_of(group) or any(sought in spell(pattern) for pattern in group)

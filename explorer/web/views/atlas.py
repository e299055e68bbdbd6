"""/atlas/<length>: every pattern of a length, in its class."""

import re
from functools import partial

from flask import Blueprint, jsonify, make_response, redirect, render_template, request
from werkzeug import Response

from explorer.maths.equivalence.atlas import Atlas, atlas
from explorer.maths.equivalence.classes import LONGEST_CLASSIFIED, wilf_classes
from explorer.maths.equivalence.lookup import LENGTHS
from explorer.maths.words.notation import listed, spell
from explorer.maths.words.patterns import reduction
from explorer.web.http.fields import (
    read_choice,
    read_n,
    read_page,
    read_pattern,
    split_suffix,
    usual_n,
)
from explorer.web.http.refusals import Offer, Refusal, remember_typed
from explorer.web.http.slips import takes
from explorer.web.http.urls import atlas_url, keeping_query, pattern_url
from explorer.web.jobs.job_queue import Pending
from explorer.web.jobs.pool import Task
from explorer.web.jobs.waiting import (
    are_classes_small,
    count_or_progress,
    page_so_far,
    wait_for_count,
)
from explorer.web.settings import Settings
from explorer.web.views.atlas_listing import (
    MOST_IN_A_LISTING,
    MOVE_FILTERS,
    STATUS_FILTERS,
    Entry,
    entries_of,
    known_map,
    pages_of,
    twins,
)

blueprint = Blueprint("atlas", __name__)
_LARGEST_DRAWN = 120


@blueprint.get("/atlas")
def index() -> Response:
    return redirect(keeping_query(atlas_url(4)))


@blueprint.get("/atlas/<name>")
@takes(page=["n", "search", "move", "status", "page", "class"], file=["n"])
def show(name: str) -> Response:
    remember_typed("lookup", n=request.args.get("n", ""))
    typed, suffix = split_suffix(name, ["json"])
    if name == str(LONGEST_CLASSIFIED):
        return make_response(render_template("atlas/seven.html", lengths=LENGTHS))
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
        is_cheap = are_classes_small(length, n)
        task = Task(wilf_classes, (length, n), reports_progress=True, is_cheap=is_cheap)
        spelt = [list(map(spell, group)) for group in wait_for_count(task)]
        return jsonify(length=length, n=n, classes=spelt)
    return _page(length, n)


def slow_atlases(limits: Settings) -> list[Task[Atlas]]:
    """The work that the first visitor to each atlas would wait for."""
    tasks = [atlas_task(length, usual_n(length, limits)) for length in LENGTHS]
    return [task for task in tasks if not task.is_cheap]


def atlas_task(length: int, n: int) -> Task[Atlas]:
    return Task(atlas, (length, n), reports_progress=True, is_cheap=are_classes_small(length, n))


def _page(length: int, n: int) -> Response:
    search = request.args.get("search", "")
    sought = re.sub(r"[^0-9a-z]", "", search.lower())
    if sought.isdecimal() and len(sought) == length:
        search = sought = spell(reduction(list(map(int, sought))))
    move, status = read_choice("move", MOVE_FILTERS), read_choice("status", STATUS_FILTERS)
    typed = request.args.get("class", "").strip()
    member = read_pattern(typed) if typed else None
    if member and len(member) != length:
        offer = Offer(f"Open {spell(member)}", pattern_url(member))
        raise Refusal(404, f"{spell(member)} is not of length {length}.", [offer])
    result = count_or_progress(atlas_task(length, n))
    context: dict[str, object] = {}
    if not isinstance(result, Pending):
        everything = entries_of(result)
        context = {"known_map": partial(known_map, result), "entries": everything}
        if member:
            entry = next(each for each in everything if member in each.patterns)
            is_drawable = len(entry.patterns) <= _LARGEST_DRAWN
            context |= {
                "entry": entry,
                "groups": twins(result, entry.patterns) if is_drawable else None,
            }
        else:
            context |= _listing(everything, sought, move, status)
    return page_so_far(
        "atlas/atlas.html",
        length=length,
        lengths=LENGTHS,
        n=n,
        atlas=result,
        search=search,
        sought=sought,
        move=move,
        status=status,
        MOVE_FILTERS=MOVE_FILTERS,
        FILTER_NAMES={
            "move": {name: text for name, (text, _) in MOVE_FILTERS.items()},
            "status": STATUS_FILTERS,
        },
        MOST_IN_A_LISTING=MOST_IN_A_LISTING,
        LARGEST_DRAWN=_LARGEST_DRAWN,
        **context,
    )


def _listing(everything: list[Entry], sought: str, move: str, status: str) -> dict[str, object]:
    """The classes to list.

    An atlas that fits one page also lists those that the search hides, so that its script can show
    them again as the reader types.
    """
    is_whole = len(pages_of(everything)) == 1
    passing = [
        each
        for each in everything
        if (not move or move in each.means) and (not status or each.has_status(status))
    ]
    found = [each for each in passing if each.matches(sought)]
    pages = pages_of(passing if is_whole else found)
    page = read_page(len(pages), "this list")
    return {
        "shown": pages[page - 1],
        "found": found,
        "page": page,
        "pages": len(pages),
        "is_whole": is_whole,
    }

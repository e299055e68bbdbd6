"""/atlas/<length>: every pattern of a length, in its class."""

import re
from functools import partial

from flask import Blueprint, jsonify, make_response, redirect, render_template, request
from werkzeug import Response

from explorer.maths.equivalence.atlas import Atlas, atlas
from explorer.maths.equivalence.classes import LONGEST_CLASSIFIED, Class, wilf_classes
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
    within_length,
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
    Filters,
    entries_of,
    known_map,
    pages_of,
    sought_first,
    twins,
)

blueprint = Blueprint("atlas", __name__)
_LARGEST_DRAWN = 120
_FILTERS = ("search", "move", "status", "class")


@blueprint.get("/atlas")
def index() -> Response:
    return redirect(keeping_query(atlas_url(4)))


@blueprint.get("/atlas/<name>")
@takes(page=["n", "page", *_FILTERS], file=["n", *_FILTERS])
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
    n, filters = read_n(length), _read_filters(length)
    if suffix:
        spelt = [list(map(spell, group)) for group in _classes(length, n, filters)]
        return jsonify(length=length, n=n, classes=spelt)
    return _page(length, n, filters)


def slow_atlases(limits: Settings) -> list[Task[Atlas]]:
    """The work that the first visitor to each atlas would wait for."""
    tasks = [atlas_task(length, usual_n(length, limits)) for length in LENGTHS]
    return [task for task in tasks if not task.is_cheap]


def atlas_task(length: int, n: int) -> Task[Atlas]:
    return Task(atlas, (length, n), reports_progress=True, is_cheap=are_classes_small(length, n))


def _read_filters(length: int) -> Filters:
    text = within_length(request.args.get("search", ""), "search")
    search = re.sub(r"[^0-9a-z]", "", text.lower())
    sought = [search] if search else []
    if search.isdecimal() and len(search) % length == 0:
        words = (search[start : start + length] for start in range(0, len(search), length))
        sought = list(dict.fromkeys(spell(reduction(list(map(int, word)))) for word in words))
    typed = request.args.get("class", "").strip()
    member = read_pattern(typed) if typed else None
    if member and len(member) != length:
        offer = Offer(f"Open {spell(member)}", pattern_url(member))
        raise Refusal(404, f"{spell(member)} is not of length {length}.", [offer])
    move, status = read_choice("move", MOVE_FILTERS), read_choice("status", STATUS_FILTERS)
    return Filters(sought, move, status, member)


def _classes(length: int, n: int, filters: Filters) -> list[Class]:
    if any(filters):
        everything = entries_of(wait_for_count(atlas_task(length, n)))
        return sorted(each.patterns for each in everything if filters.find(each))
    is_cheap = are_classes_small(length, n)
    return wait_for_count(Task(wilf_classes, (length, n), reports_progress=True, is_cheap=is_cheap))


def _page(length: int, n: int, filters: Filters) -> Response:
    sought, move, status, member = filters
    are_patterns = all(each.isdecimal() and len(each) == length for each in sought)
    search = " ~ ".join(sought) if are_patterns else request.args["search"]
    if member:
        sought = [spell(member), *sought]
    result = count_or_progress(atlas_task(length, n))
    context: dict[str, object] = {}
    if not isinstance(result, Pending):
        everything = entries_of(result)
        context = {"known_map": partial(known_map, result), "entries": everything}
        if member:
            entry = next(filter(filters.find, everything))
            patterns = sought_first(entry.patterns, sought)
            is_drawable = len(patterns) <= _LARGEST_DRAWN
            context |= {"entry": entry, "groups": twins(result, patterns) if is_drawable else None}
        else:
            context |= _listing(everything, filters)
    given = {"search": search, "move": move, "status": status}
    return page_so_far(
        "atlas/atlas.html",
        length=length,
        lengths=LENGTHS,
        n=n,
        atlas=result,
        member=member,
        sought=sought,
        sought_first=sought_first,
        filters={name: value for name, value in given.items() if value},
        **given,
        MOVE_FILTERS=MOVE_FILTERS,
        FILTER_NAMES={
            "move": {name: text for name, (text, _) in MOVE_FILTERS.items()},
            "status": STATUS_FILTERS,
        },
        MOST_IN_A_LISTING=MOST_IN_A_LISTING,
        LARGEST_DRAWN=_LARGEST_DRAWN,
        **context,
    )


def _listing(everything: list[Entry], filters: Filters) -> dict[str, object]:
    """The classes to list.

    An atlas that fits one page also lists those that the search hides, so that its script can show
    them again as the reader types.
    """
    is_whole = len(pages_of(everything)) == 1
    found = list(filter(filters.find, everything))
    pages = pages_of(list(filter(filters.allow, everything)) if is_whole else found)
    page = read_page(len(pages), "this list")
    return {
        "shown": pages[page - 1],
        "found": found,
        "page": page,
        "pages": len(pages),
        "is_whole": is_whole,
    }

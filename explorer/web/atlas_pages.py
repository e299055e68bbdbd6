"""/atlas/<length>: every pattern of a length, in its class."""

import re

from flask import Blueprint, jsonify, redirect, request
from werkzeug import Response

from ..maths.atlas import atlas, wilf_classes
from ..maths.notation import listed, spell
from ..maths.theorem import in_theorem_order
from .heavy import Pending, counted_now, counted_soon, page_so_far
from .inputs import read_n, split_suffix
from .refusals import Offer, Refusal, remember_typed
from .urls import atlas_url, keeping_query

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
        classes = [list(map(spell, group)) for group in counted_now(wilf_classes, length, n)]
        return jsonify(length=length, n=n, classes=classes)
    result = counted_soon(atlas, length, n)
    search = request.args.get("search", "")
    return page_so_far(
        "atlas/atlas.html",
        length=length,
        lengths=LENGTHS,
        n=n,
        atlas=result,
        classes=[] if isinstance(result, Pending) else in_theorem_order(result.wilf),
        search=search,
        sought=re.sub(r"[^0-9]", "", search),
    )

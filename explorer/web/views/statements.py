"""Where a statement that was asked for by name, such as Lemma 4, stands."""

import re

from flask import url_for

from explorer.maths.reading.tokens import plain_text
from explorer.web.http.refusals import Offer, Refusal
from explorer.web.http.urls import atlas_url
from explorer.web.views.typesetting import statement_anchors

_IN_FULL = {"lem": "lemma", "thm": "theorem", "prop": "proposition"}
_NAMED = re.compile(r"\W*(lemma|lem|theorem|thm|proposition|prop|fact)[\s.~]*(\d{1,2}|\b[a-z])\W*")


def statement_address(text: str) -> str | None:
    """None if the text names no statement."""
    named = _NAMED.fullmatch(plain_text(text).lower())
    if not named:
        return None
    kind, number = named.groups()
    anchor = f"{_IN_FULL.get(kind, kind)}-{number}"
    if anchor == "theorem-1":  # Ferreri's, whose classes the atlas of length 4 gives
        return atlas_url(4)
    anchors = statement_anchors()
    if anchor in anchors:
        return _in_results(anchor)
    # Lemmas, theorems and propositions share one run of numbers.
    same = [each for each in anchors if each.endswith(f"-{number}")]
    offers = [Offer(f"Open {_title(each)}", _in_results(each)) for each in same]
    offers.append(Offer("Open the results", url_for("results.show")))
    raise Refusal(404, f"Our results have no {_title(anchor)}.", offers, field="text")


def _title(anchor: str) -> str:
    return anchor.replace("-", " ").title()


def _in_results(anchor: str) -> str:
    return url_for("results.show", _anchor=anchor)

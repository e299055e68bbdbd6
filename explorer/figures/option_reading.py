"""Reading a figure's options from an address, a command or a call."""

import re
from collections.abc import Collection, Iterable, Mapping, Sequence
from difflib import get_close_matches

from explorer.figures.options import FIGURES, PAGES, Options
from explorer.figures.parts.scale import Look
from explorer.figures.player.panels import VIEWS
from explorer.figures.scene.inks import BACKGROUNDS
from explorer.figures.scene.legibility import LEAST_TYPE_POINTS
from explorer.figures.scene.shapes import MM_PER_POINT
from explorer.maths.errors import InputError, NotApplicableError
from explorer.maths.reading.numbers import whole_number
from explorer.maths.reading.sequences import SECOND_READINGS
from explorer.maths.words.notation import listed

_NAMES = [
    "figure",
    "step",
    "steps",
    "page",
    "width",
    "height",
    "type",
    "part",
    "caption",
    "columns",
]
_NAMES += ["wrap", "headings", "paths", "look", "colour", "ink", "background", "grid", "diagonal"]
_NAMES += ["dpi", "document", "download", "view"]
_MM_PER = {"mm": 1, "cm": 10, "in": 25.4, "pt": 25.4 / 72.27, "bp": MM_PER_POINT}
_SYNONYMS = {"gray": "grey", "greyscale": "grey", "grayscale": "grey", "color": "colour"}
_SYNONYMS |= {"labeled": "labelled", "transparent": "clear"}
_SYNONYMS |= dict.fromkeys(("true", "yes", "on"), "1") | dict.fromkeys(("false", "no", "off"), "0")
_SYNONYMS |= {"none": "clear"}
_LARGEST_TYPE = 72
# Names that somebody might expect to work, with what does.
_WISHES = dict.fromkeys(("scale", "zoom", "size"), "width")
_WISHES |= dict.fromkeys(("font", "fontsize", "font_size"), "type") | {"bg": "background"}
_TRACKER = re.compile(r"utm.*|.*clid|.*[_-].*|ref|si|trk")
# What a page's address may hold, which has no bearing on a figure.
PAGE_PARAMETERS = ("embed", "walk", "p_was", "q_was", *SECOND_READINGS)


def read_options(query: Mapping[str, str], figures: Sequence[str] = FIGURES) -> Options:
    """An empty value stands for the default."""
    refuse_unknown(query)
    given = {
        _SYNONYMS.get(name, name): text.strip().lower()
        for name, text in query.items()
        if text.strip()
    }

    def chosen(name: str, allowed: Collection[str]) -> str | None:
        if name not in given:
            return None
        text = given[name]
        if _SYNONYMS.get(text, text) not in allowed:
            raise InputError(f"{name} is “{text[:40]}”, and must be {listed(allowed, 'or')}.")
        return _SYNONYMS.get(text, text)

    def switch(name: str, default: bool = False) -> bool:
        return default if name not in given else chosen(name, ("0", "1")) == "1"

    def number(name: str, least: int) -> int | None:
        if name not in given:
            return None
        value = whole_number(name, given[name])
        if value < least:
            raise InputError(f"{name} is {value}, and must be at least {least}.")
        return value

    figure = chosen("figure", figures) or figures[0]
    if figure == "log" and given.get("steps", "all") != "all":
        raise NotApplicableError("The log always has every step. For some, use figure=tree.")
    labelled = chosen("look", ("labelled", "plain")) != "plain"
    grey = chosen("colour", ("colour", "grey")) == "grey"
    return Options(
        figure=figure,
        step=number("step", 0) or 0,
        steps=_steps(given.get("steps", "all")),
        look=Look(labelled, switch("grid", labelled), switch("diagonal", labelled), grey),
        page=chosen("page", PAGES),
        width=_length("width", given["width"]) if "width" in given else None,
        height=_length("height", given["height"]) if "height" in given else None,
        type=_type(given["type"]) if "type" in given else None,
        part=number("part", 1),
        caption=switch("caption") and figure != "slides",
        columns=number("columns", 1),
        wrap=number("wrap", 8),
        headings=switch("headings", True),
        paths=switch("paths"),
        ink=chosen("ink", ("dark", "light")),
        background=chosen("background", BACKGROUNDS),
        dpi=number("dpi", 10),
        document=switch("document"),
        view=chosen("view", VIEWS),
    )


def refuse_unknown(names: Iterable[str]) -> None:
    for name in names:
        if not _is_option(name):
            raise _unknown(name)


def options_among(query: Mapping[str, str]) -> dict[str, str]:
    """For the site. Mail and trackers add names of their own, so only a likely slip is refused."""
    for name in query:
        if not _is_option(name) and (
            name in _WISHES or (_meant(name) and not _TRACKER.fullmatch(name))
        ):
            raise _unknown(name)
    return {name: text for name, text in query.items() if _is_option(name)}


def _is_option(name: str) -> bool:
    return _SYNONYMS.get(name, name) in _NAMES


def _meant(name: str) -> str | None:
    close = get_close_matches(name[:40], _NAMES, cutoff=0.75)
    # A slip seldom touches the first letter.
    return _WISHES.get(name) or min(close, key=lambda each: each[0] != name[0], default=None)


def _unknown(name: str) -> InputError:
    advice = f"Did you mean {_meant(name)}?" if _meant(name) else f"There are {listed(_NAMES)}."
    return InputError(f"There is no option “{name[:40]}”. {advice}")


def _steps(text: str) -> str:
    """As rising ranges that neither touch nor overlap."""
    if text in ("all", "outer", "ends"):
        return text
    ranges = []
    for part in text.split(","):
        match = re.fullmatch(r"([0-9]{1,9})(?:\s*(?:-+|–|\.\.)\s*([0-9]{1,9}))?", part.strip())
        if not match or int(match[1]) > int(match[2] or match[1]):
            raise InputError(
                f"steps is “{text[:40]}”, and must be all, outer, ends, or steps and rising ranges "
                "such as 0,3-7."
            )
        ranges.append([int(match[1]), int(match[2] or match[1])])
    merged = [min(ranges)]
    for first, last in sorted(ranges):
        if first > merged[-1][1] + 1:
            merged.append([first, last])
        merged[-1][1] = max(merged[-1][1], last)
    return ",".join(f"{a}-{b}" if a < b else str(a) for a, b in merged)


def _length(name: str, text: str) -> float:
    """In millimetres."""
    match = re.fullmatch(r"([0-9]{1,9}(?:\.[0-9]{1,9})?)\s*(mm|cm|in|pt|bp)?", text)
    if not match:
        raise InputError(f"{name} is “{text[:40]}”, and must be a length such as 80mm, 8cm or 3in.")
    return round(float(match[1]) * _MM_PER[match[2] or "mm"], 2)


def _type(text: str) -> float:
    match = re.fullmatch(r"([0-9]{1,9}(?:\.[0-9]{1,9})?)\s*(?:pt|bp)?", text)
    if not match or not LEAST_TYPE_POINTS <= float(match[1]) <= _LARGEST_TYPE:
        raise InputError(
            f"type is “{text[:40]}”, and must be a size from {LEAST_TYPE_POINTS}pt to "
            f"{_LARGEST_TYPE}pt."
        )
    return round(float(match[1]), 2)

"""A figure's options, as its address spells them."""

import re
from collections.abc import Mapping
from dataclasses import dataclass
from difflib import get_close_matches

from explorer.figures.parts.scale import Look
from explorer.figures.scene.shapes import MM_PER_POINT
from explorer.maths.bijections.traces import Trace
from explorer.maths.errors import InputError, NotApplicableError
from explorer.maths.reading.numbers import whole_number
from explorer.maths.words.notation import listed, pluralised

FIGURES = ("step", "strip", "tree", "calls", "matching", "copies", "log")
_OF_ONE_STEP = ("step", "calls", "matching")
_NAMES = ["figure", "step", "steps", "paths", "look", "colour", "grid", "diagonal", "width"]
_NAMES += ["columns", "wrap", "dpi", "background", "document", "download"]
_MM_PER = {"": 1, "mm": 1, "cm": 10, "in": 25.4, "pt": 25.4 / 72.27, "bp": MM_PER_POINT}
_SYNONYMS = {"gray": "grey", "greyscale": "grey", "grayscale": "grey", "color": "colour"}
_SYNONYMS |= {"labeled": "labelled", "transparent": "clear"}
_SYNONYMS |= dict.fromkeys(("true", "yes", "on"), "1") | dict.fromkeys(("false", "no", "off"), "0")


@dataclass(frozen=True)
class Options:
    figure: str = "step"
    step: int = 0
    steps: str = "all"
    """all, outer, ends, or a range such as 3-7."""
    look: Look = Look()  # noqa: RUF009 (immutable)
    paths: bool = False
    width: float | None = None
    """In millimetres."""
    columns: int | None = None
    wrap: int | None = None
    dpi: int = 300
    background: str = "white"
    document: bool = False

    def query(self, suffix: str) -> dict[str, object]:
        """The shortest query for this file, so that equal figures carry equal addresses."""
        look, default = self.look, Options()
        is_drawn = self.figure != "log"
        values: dict[str, tuple[object, bool]] = {
            "figure": (self.figure, self.figure != default.figure),
            "step": (self.step, self.step != default.step),
            "steps": (self.steps, self.steps != default.steps),
            "paths": (1, self.paths),
            "look": ("plain", is_drawn and not look.labelled),
            "colour": ("grey", is_drawn and look.grey),
            "grid": (int(look.grid), is_drawn and look.grid != look.labelled),
            "diagonal": (int(look.diagonal), is_drawn and look.diagonal != look.labelled),
            "width": (f"{self.width or 0:g}mm", self.width is not None),
            "columns": (self.columns, self.columns is not None),
            "wrap": (self.wrap, self.wrap is not None),
            "dpi": (self.dpi, suffix == "png" and self.dpi != default.dpi),
            "background": (self.background, suffix == "png" and self.background == "clear"),
            "document": (1, suffix == "tex" and self.document),
        }
        return {name: value for name, (value, matters) in values.items() if matters}

    def chosen_steps(self, trace: Trace) -> list[int]:
        if self.steps == "all":
            return list(range(trace.length + 1))
        if self.steps == "outer":
            return [number for number, step in enumerate(trace.steps) if step.depth == 0]
        if self.steps == "ends":
            return sorted({0, trace.length})
        first, last = map(int, self.steps.split("-"))
        if last > trace.length:
            raise NotApplicableError(
                f"steps={self.steps} runs past the end of this trace, which has "
                f"{pluralised(trace.length, 'step')}."
            )
        return list(range(first, last + 1))


def read_options(query: Mapping[str, str], trace: Trace) -> Options:
    """An empty value stands for the default."""
    for name in query:
        if not is_option(name):
            raise _unknown(name)
    given = {
        _SYNONYMS.get(name, name): text.strip() for name, text in query.items() if text.strip()
    }

    def choice(name: str, *allowed: str) -> str:
        text = given.get(name, allowed[0]).lower()
        if _SYNONYMS.get(text, text) not in allowed:
            raise InputError(f"{name} is “{text[:40]}”, and must be {listed(allowed, 'or')}.")
        return _SYNONYMS.get(text, text)

    def switch(name: str, default: bool = False) -> bool:
        return choice(name, *("10" if default else "01")) == "1"

    def number(name: str, least: int) -> int | None:
        if name not in given:
            return None
        value = whole_number(name, given[name])
        if value < least:
            raise InputError(f"{name} is {value}, and must be at least {least}.")
        return value

    step = number("step", 0) or 0
    if step > trace.length:
        raise NotApplicableError(no_such_step(step, trace))
    figure = choice("figure", *FIGURES)
    if figure == "log" and given.get("steps", "all") != "all":
        raise NotApplicableError("The log always has every step. For some, use figure=tree.")
    labelled = choice("look", "labelled", "plain") == "labelled"
    grey = choice("colour", "colour", "grey") == "grey"
    return Options(
        figure=figure,
        step=step if figure in _OF_ONE_STEP else 0,
        steps=_steps(given.get("steps", "all").lower()),
        look=Look(labelled, switch("grid", labelled), switch("diagonal", labelled), grey),
        paths=switch("paths"),
        width=_width(given["width"].lower()) if "width" in given else None,
        columns=number("columns", 1),
        wrap=number("wrap", 8),
        dpi=number("dpi", 10) or Options.dpi,
        background=choice("background", "white", "clear"),
        document=switch("document"),
    )


def is_option(name: str) -> bool:
    return _SYNONYMS.get(name, name) in _NAMES


def options_among(query: Mapping[str, str]) -> dict[str, str]:
    """Other names are let pass unless they look misspelt, since mail and trackers add their own."""
    for name in query:
        if not is_option(name) and _meant(name):
            raise _unknown(name)
    return {name: text for name, text in query.items() if is_option(name)}


def no_such_step(step: int, trace: Trace) -> str:
    return f"There is no step {step:,}: this trace has {pluralised(trace.length, 'step')}."


def _meant(name: str) -> str | None:
    return next(iter(get_close_matches(name[:40], _NAMES, 1, cutoff=0.65)), None)


def _unknown(name: str) -> InputError:
    advice = f"Did you mean {_meant(name)}?" if _meant(name) else f"There are {listed(_NAMES)}."
    return InputError(f"There is no option “{name[:40]}”. {advice}")


def _steps(text: str) -> str:
    if text in ("all", "outer", "ends"):
        return text
    match = re.fullmatch(r"([0-9]{1,9})(?:\s*(?:-+|–|\.\.)\s*([0-9]{1,9}))?", text)
    if not match or int(match[1]) > int(match[2] or match[1]):
        raise InputError(
            f"steps is “{text[:40]}”, and must be all, outer, ends or a rising range such as 3-7."
        )
    return f"{int(match[1])}-{int(match[2] or match[1])}"


def _width(text: str) -> float:
    match = re.fullmatch(r"([0-9]{1,9}(?:\.[0-9]{1,9})?)\s*([a-z]*)", text)
    if not match or match[2] not in _MM_PER:
        raise InputError(f"width is “{text[:40]}”, and must be a length such as 80mm, 8cm or 3in.")
    return round(float(match[1]) * _MM_PER[match[2]], 2)

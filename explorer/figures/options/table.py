"""The one table of a figure's options: how each is read, spelt, and offered in the dialog."""

from collections.abc import Collection, Iterable, Mapping
from dataclasses import dataclass, field, fields
from functools import partial
from typing import Any, NamedTuple

from explorer.figures.drawings.look import Look
from explorer.figures.options.pages import PAGES
from explorer.figures.options.reading import (
    SYNONYMS,
    Reader,
    choice,
    latex_label,
    length,
    nearest,
    number,
    ranges,
    slip_for,
    switch,
    type_size,
)
from explorer.figures.player.panels import VIEWS
from explorer.maths.bijections.traces import Trace
from explorer.maths.errors import InputError, NotApplicableError
from explorer.maths.words.notation import listed, pluralised


class Option(NamedTuple):
    read: Reader
    label: str
    """Its name in the dialog, or "" if the dialog does not offer it."""
    choices: Mapping[str, str]
    example: str
    unit: str
    usual: str
    """The choice that an address need not name, or "" if that depends on the figure."""


def _row(
    label: str,
    values: Reader | Mapping[str, str],
    default: object = None,
    example: str = "",
    unit: str = "",
) -> Any:
    """One option's field. `values` is a reader, or the choices with their plain words."""
    choices: Mapping[str, str] = values if isinstance(values, Mapping) else {}
    reader = partial(choice, allowed=choices) if isinstance(values, Mapping) else values
    reader = partial(switch, allowed=choices) if "1" in choices else reader
    usual = str(int(default) if isinstance(default, bool) else default)
    option = Option(reader, label, choices, example, unit, usual if usual in choices else "")
    return field(default=default, metadata={"option": option})


_SHOWN = {"1": "Shown", "0": "Left out"}
_YES = {"0": "No", "1": "Yes"}


@dataclass(frozen=True)
class Options:
    """The options' values. None means a default that the kind, the look or the format sets."""

    figure: str | None = _row("", lambda name, text: text)
    step: int = _row("At step", number(0), 0)
    view: str | None = _row("Open at", {view: f"The {view}" for view in VIEWS})
    steps: str = _row("Steps", ranges("all", "outer", "ends"), "all", "outer, ends, 0,3-7")
    depth: int | None = _row("Deepest call", number(0), example="1")
    entries: str | None = _row("Entries", ranges("all", "active"), example="active, 1-8,41-46")
    paths: bool = _row("Lattice paths", _YES, False)
    tree: bool = _row("With the tree", _YES, False)
    headings: bool = _row("Headings", _SHOWN, True)
    look: str = _row(
        "Look", {"labelled": "Labelled", "plain": "Plain, as in the paper"}, "labelled"
    )
    colour: str = _row("Colour", {"colour": "Colour", "grey": "Grey, for print"}, "colour")
    ink: str | None = _row("Ink", {"dark": "Dark", "light": "Light, for dark slides"})
    grid: bool | None = _row("Grid", _SHOWN)
    diagonal: bool | None = _row("Diagonal", _SHOWN)
    page: str | None = _row(
        "Page", {name: f"{page.label}, {page.width} mm wide" for name, page in PAGES.items()}
    )
    width: float | None = _row("Width", length, example="80mm", unit="mm")
    height: float | None = _row("Height", length, example="6cm", unit="mm")
    type: float | None = _row("Type size", type_size, example="10pt", unit="pt")
    part: int | None = _row("", number(1))
    balance: bool = _row("", _YES, False)
    caption: bool | str = _row(
        "Caption", {"0": "None", "1": "Two sentences", "full": "With the legend"}, False
    )
    label: str | None = _row("Label", latex_label, example="fig:steps")
    columns: int | None = _row("Panels in a row", number(1), example="3")
    wrap: int | None = _row("Entries in a line", number(8), example="30")
    dpi: int | None = _row("Dots an inch", number(10), example="600")
    background: str | None = _row(
        "Background", {"white": "White", "black": "Black", "clear": "Clear"}
    )
    document: bool = _row("Whole LaTeX document", _YES, False)
    download: bool = _row("", _YES, False)

    @classmethod
    def read(cls, query: Mapping[str, str]) -> "Options":
        """The options that a query gives. An empty value stands for the default."""
        refuse_unknown(query)
        given = {SYNONYMS.get(name, name): text.strip() for name, text in query.items()}
        # Only to LaTeX do capitals matter.
        given = {name: text if name == "label" else text.lower() for name, text in given.items()}
        values: dict[str, Any] = {
            name: OPTIONS[name].read(name, text) for name, text in given.items() if text
        }
        return cls(**values)

    @property
    def given(self) -> list[str]:
        """The names of the options that are not at their default."""
        return [each.name for each in fields(self) if getattr(self, each.name) != each.default]

    def only(self, names: Collection[str]) -> "Options":
        return Options(**{name: getattr(self, name) for name in names})

    def spelt(self, name: str) -> str:
        """The value of an option, as an address gives it."""
        value = getattr(self, name)
        return value if isinstance(value, str) else f"{value:.10g}{OPTIONS[name].unit}"

    @property
    def style(self) -> Look:
        labelled = self.look == "labelled"
        grid, diagonal = (labelled if each is None else each for each in (self.grid, self.diagonal))
        return Look(labelled, grid, diagonal, self.colour == "grey")

    def chosen_steps(self, trace: Trace) -> list[int]:
        if self.steps == "all":
            return list(range(trace.length + 1))
        if self.steps == "outer":
            return [k for k, step in enumerate(trace.steps) if step.depth == 0]
        if self.steps == "ends":
            return sorted({0, trace.length})
        spans = [list(map(int, part.split("-"))) for part in self.steps.split(",")]
        if spans[-1][-1] > trace.length:
            raise NotApplicableError(
                f"steps={self.steps[:40]} runs past the end of this trace, which has "
                f"{pluralised(trace.length, 'step')}."
            )
        return [k for ends in spans for k in range(ends[0], ends[-1] + 1)]


OPTIONS: dict[str, Option] = {each.name: each.metadata["option"] for each in fields(Options)}
# Names that somebody might expect to work, with what does.
_WISHES = dict.fromkeys(("scale", "zoom", "size"), "width")
_WISHES |= dict.fromkeys(("font", "fontsize", "font_size"), "type") | {"bg": "background"}


def refuse_unknown(names: Iterable[str]) -> None:
    for name in names:
        if not _is_option(name):
            meant = _WISHES.get(name) or nearest(name, OPTIONS)
            advice = f"Did you mean {meant}?" if meant else f"There are {listed(OPTIONS)}."
            raise InputError(f"There is no option “{name[:40]}”. {advice}")


def options_among(query: Mapping[str, str]) -> dict[str, str]:
    """The options in a query. Mail and trackers add names too, so only a likely slip is refused."""
    refuse_unknown(name for name in query if name in _WISHES or slip_for(name, OPTIONS))
    return {name: text for name, text in query.items() if _is_option(name)}


def _is_option(name: str) -> bool:
    return SYNONYMS.get(name, name) in OPTIONS


def no_such_step(step: int, trace: Trace) -> str:
    return f"There is no step {step:,}: this trace has {pluralised(trace.length, 'step')}."

"""A figure's options, and the shortest address that spells them."""

from dataclasses import dataclass, replace
from typing import NamedTuple

from explorer.figures.parts.scale import LABELLED, Look
from explorer.figures.scene.inks import Ink
from explorer.maths.bijections.traces import Trace
from explorer.maths.errors import NotApplicableError
from explorer.maths.words.notation import pluralised

FIGURES = ("step", "strip", "tree", "calls", "matching", "copies", "slides", "player", "log")
OF_ONE_STEP = ("step", "calls", "matching", "player")
OF_CHOSEN_STEPS = ("strip", "tree", "slides")
# Documents rely on the size that these have when no page is named.
_NATURAL = ("step", "strip", "tree", "copies")


class Page(NamedTuple):
    """The most that a figure may take, in millimetres."""

    width: float
    height: float
    caption: float = 0
    """What to take off the height to leave room for a caption."""


PAGES = {
    "article": Page(121, 180, 30),
    "wide": Page(160, 210, 25),
    "column": Page(80, 180, 30),
    "slide": Page(108, 65, 20),
}


@dataclass(frozen=True)
class Options:
    """None stands for a default that depends on the other options, or on the format."""

    figure: str = "step"
    step: int = 0
    steps: str = "all"
    """all, outer, ends, or steps and ranges such as 0,3-7."""
    look: Look = LABELLED
    page: str | None = None
    width: float | None = None
    height: float | None = None
    """Both in millimetres."""
    type: float | None = None
    """The size of the entries, in points."""
    part: int | None = None
    caption: bool = False
    columns: int | None = None
    wrap: int | None = None
    headings: bool = True
    paths: bool = False
    ink: str | None = None
    background: str | None = None
    dpi: int | None = None
    document: bool = False
    view: str | None = None

    @property
    def is_fitted(self) -> bool:
        return self.figure not in _NATURAL or (self.page, self.height, self.type) != (None,) * 3

    @property
    def room(self) -> Page:
        page = PAGES[self.page or ("slide" if self.figure == "slides" else "article")]
        return Page(
            page.width if self.width is None else self.width,
            page.height - page.caption * self.caption if self.height is None else self.height,
        )

    def resolution(self, suffix: str) -> int:
        return self.dpi or (200 if suffix == "gif" else 300)

    def inked(self, suffix: str) -> Ink:
        is_light = self.ink == "light" or (self.ink is None and self.background == "black")
        usual = "clear"
        if suffix == "gif" or (suffix == "png" and not is_light):
            usual = "black" if is_light else "white"
        return Ink(self.look.grey, is_light, self.background or usual)

    def query(self, suffix: str) -> dict[str, object]:
        """The shortest query for this file, so that equal figures carry equal addresses."""
        look, figure = self.look, self.figure
        is_drawn = figure not in ("log", "player")
        usual = replace(self, background=None, dpi=None)
        values: dict[str, tuple[object, bool]] = {
            "figure": (
                figure,
                figure not in ("step", "path", "whole") and suffix not in ("gif", "html"),
            ),
            "step": (self.step, figure in OF_ONE_STEP and self.step > 0),
            "view": (self.view, figure == "player"),
            "steps": (self.steps, self.steps != "all"),
            "paths": (1, self.paths),
            "headings": (0, not self.headings),
            "look": ("plain", is_drawn and not look.labelled),
            "colour": ("grey", is_drawn and look.grey),
            "ink": (self.ink, figure != "log"),
            "grid": (int(look.grid), is_drawn and look.grid != look.labelled),
            "diagonal": (int(look.diagonal), is_drawn and look.diagonal != look.labelled),
            "page": (self.page, is_drawn),
            "width": (f"{self.width or 0:g}mm", self.width is not None),
            "height": (f"{self.height or 0:g}mm", self.height is not None),
            "type": (f"{self.type or 0:g}pt", self.type is not None),
            "part": (self.part, is_drawn),
            "caption": (1, is_drawn and self.caption),
            "columns": (self.columns, True),
            "wrap": (self.wrap, True),
            "dpi": (self.dpi, suffix in ("png", "gif") and self.dpi != usual.resolution(suffix)),
            "background": (self.background, is_drawn and self.inked(suffix) != usual.inked(suffix)),
            "document": (1, suffix == "tex" and self.document),
        }
        return {
            name: value
            for name, (value, matters) in values.items()
            if matters and value is not None
        }

    def chosen_steps(self, trace: Trace) -> list[int]:
        if self.steps == "all":
            return list(range(trace.length + 1))
        if self.steps == "outer":
            return [number for number, step in enumerate(trace.steps) if step.depth == 0]
        if self.steps == "ends":
            return sorted({0, trace.length})
        ranges = [list(map(int, part.split("-"))) for part in self.steps.split(",")]
        if ranges[-1][-1] > trace.length:
            raise NotApplicableError(
                f"steps={self.steps[:40]} runs past the end of this trace, which has "
                f"{pluralised(trace.length, 'step')}."
            )
        return [number for ends in ranges for number in range(ends[0], ends[-1] + 1)]


def no_such_step(step: int, trace: Trace) -> str:
    return f"There is no step {step:,}: this trace has {pluralised(trace.length, 'step')}."

"""A figure that is drawn: its kind lays out scenes, and its format's writer turns them to bytes."""

import json
from dataclasses import replace
from functools import cached_property
from typing import Any, final

from explorer.figures.export.composing import compose
from explorer.figures.export.export import QUICK_COST, FigureExport
from explorer.figures.formats import PICTURE_FORMATS, PictureFormat
from explorer.figures.kinds.kind import Picture
from explorer.figures.limits import check_cost, check_size
from explorer.figures.options.pages import PAGES
from explorer.figures.options.table import OPTIONS, Options
from explorer.figures.player.markup import formula
from explorer.figures.scene.formula import as_tex
from explorer.figures.scene.legibility import smallest_type
from explorer.figures.scene.shapes import Scene
from explorer.figures.writers.artwork import Artwork, size_in_mm
from explorer.figures.writers.latex import including
from explorer.maths.errors import NotApplicableError, Progress, unwatched
from explorer.maths.words.notation import pluralised

_QUICK_COST_IN_PIXELS = 300
# Positions are 6.8 pt at a figure's natural size, which nobody minds.
_TINY_POINTS = 6.5
# The options whose default comes from the look or the format.
_DERIVED = ("grid", "diagonal", "dpi", "background")


@final
class PictureExport(FigureExport[Picture[Any]]):
    format: PictureFormat

    def _options_to_record(self) -> list[str]:
        """Those that change nothing are left out, so that equal figures have equal addresses."""
        options = self.kind.options

        def effect(of: Options) -> object:
            return of.style, of.dpi or self.format.dpi, self.format.ink(of)

        def is_idle(name: str) -> bool:
            unset: dict[str, Any] = {name: None}
            return name in _DERIVED and effect(options) == effect(replace(options, **unset))

        return [name for name in super()._options_to_record() if not is_idle(name)]

    def check(self) -> None:
        super().check()
        check_cost(self.kind.cost(), self._limits)

    def is_quick(self) -> bool:
        options = self.kind.options
        if not self.format.dpi:
            return self._work() <= QUICK_COST
        is_resized = options.dpi or options.width or options.height or options.type
        if self.format.is_animated or is_resized:
            return False
        return self._work() <= _QUICK_COST_IN_PIXELS

    @cached_property
    def parts(self) -> list[Scene]:
        """A scene for every part."""
        self.check()
        ink = self.format.ink(self.kind.options)
        return [scene._replace(ink=ink) for scene in compose(self.kind)]

    @property
    def scenes(self) -> list[Scene]:
        """The part that `part=` names, or else all of them."""
        part = self.kind.options.part
        if part and part > len(self.parts):
            raise NotApplicableError(
                f"There is no part {part:,}: this figure has {pluralised(len(self.parts), 'part')}."
            )
        return [self.parts[part - 1]] if part else self.parts

    def write(self, progress: Progress = unwatched) -> bytes:
        kind, format = self.kind, self.format
        scenes = self.scenes if format.has_pages else self.scenes[:1]
        artwork = Artwork(
            scenes=scenes,
            links=(self.links.page, self.links.file),
            dpi=kind.options.dpi or format.dpi,
            alt_text=kind.wording().alt_text,
            caption=as_tex(kind.float_caption(scenes)),
            notes=lambda: self._notes(scenes),
            label=self._label,
            environment=self._environment,
            is_document=kind.options.document,
            is_fitted=kind.room is not None,
            progress=progress,
            whole_title=kind.wording().title,
        )
        check_size(artwork, self._limits)
        if format.check:
            format.check(artwork, self._limits)
        return format.write(artwork)

    @property
    def _label(self) -> str:
        return self.kind.options.label or f"fig:{self.kind.stem()}"

    @property
    def _environment(self) -> str:
        return self.kind.room.environment if self.kind.room else "figure"

    def _ink_advice(self) -> str:
        """What is wrong with the ink on its background, or what it needs behind it."""
        ink = self.format.ink(self.kind.options)
        if ink.is_unseen:
            pale, dark = ("light", "dark") if ink.is_pale else ("dark", "light")
            return (
                f"Hardly anything can be seen in {pale} ink on {ink.background}. Choose ink={dark}."
            )
        if ink.is_pale and ink.background == "clear":
            return "Light ink needs a dark ground: a dark slide, or background=black."
        return ""

    def _notes(self, scenes: list[Scene]) -> list[str]:
        """The comments at the head of a TikZ file."""
        legend, advice = as_tex(self.kind.legend(scenes)), self.kind.advice(scenes)
        notes = {
            "Legend, to give once in a paper": legend,
            "Note": advice,
            "Ink": self._ink_advice(),
        }
        return [f"{name}: {text}" for name, text in notes.items() if text]

    def summary(self, progress: Progress = unwatched) -> bytes:
        """The size of each part, and the figure's words."""
        kind = self.kind
        sizes = [size_in_mm([scene]) for scene in self.parts]
        advice = kind.advice(self.parts) or kind.omission(self._limits)
        said = {"caption": "", "legend": "", "advice": f"{self._ink_advice()} {advice}".strip()}
        texts = {"caption": kind.float_caption(self.scenes), "legend": ()}
        if "caption" in kind.takes:
            texts["legend"], caption = kind.legend(self.scenes), kind.caption(self.scenes)
            said |= {"caption": as_tex(caption), "legend": as_tex(texts["legend"])}
            said["include"] = including(
                f"{self._stem}.pdf",
                len(self.scenes),
                as_tex(texts["caption"] or caption),
                self._label,
                self._environment,
            )
        shown = {
            "html": {name: formula(text) for name, text in texts.items()},
            "usual": {each.suffix: self._usual(each) for each in PICTURE_FORMATS},
            "alt": kind.wording().alt_text,
        }
        return json.dumps({"sizes": sizes, **said, **shown}).encode()

    def _usual(self, format: PictureFormat) -> dict[str, str]:
        """In words, the value that each option would have in a format, if it were left out."""
        options, choices = self.kind.options, {k: each.choices for k, each in OPTIONS.items()}
        is_labelled = "1" if options.style.labelled else "0"
        values = {
            "grid": is_labelled,
            "diagonal": is_labelled,
            "ink": "light" if format.ink(replace(options, ink=None)).is_pale else "dark",
            "background": format.ink(replace(options, background=None)).background,
        }
        page = choices["page"].get(self.kind.page or "", "None: its natural size")
        return {name: choices[name][value] for name, value in values.items()} | {"page": page}

    def warnings(self) -> list[str]:
        messages, parts = super().warnings(), len(self.scenes)
        if parts > 1 and not self.format.has_pages:
            messages.append(f"This is part 1 of {parts}. Name another with part=, or take the PDF.")
        elif advice := self.kind.advice(self.scenes):
            messages.append(advice)
        # One picture in light ink is for somebody's dark slide, but a deck is its own pages.
        is_deck = self.kind.has_slides and self.format.has_pages
        if self.format.ink(self.kind.options).is_unseen or is_deck:
            messages += filter(None, [self._ink_advice()])
        return messages

    def misfits(self) -> list[str]:
        if self.kind.room:
            return []
        faults = []
        type, (_, height) = smallest_type(self.scenes[0]), size_in_mm(self.scenes)
        if type < _TINY_POINTS:
            faults.append(f"its smallest type is {type:.1f} pt")
        if height > PAGES["article"].height:
            faults.append(f"it is {height:.0f} mm tall")
        return faults

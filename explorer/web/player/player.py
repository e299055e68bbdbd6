"""The pieces of the player for one step, rendered alike into the page and into batches."""

from typing import Any

from flask import get_template_attribute
from markupsafe import Markup

from explorer.figures.kinds.copies import has_copies
from explorer.figures.kinds.stage import fits_heights, least_column_pixels, stage, stage_layer
from explorer.figures.parts.excerpts import excerpt, focus_of
from explorer.figures.parts.thumbnails import step_thumbnail
from explorer.figures.writers.svg import inline_svg
from explorer.maths.bijections.calls import Line, outline
from explorer.maths.bijections.methods import scan_of
from explorer.maths.words.notation import abbreviated, spell
from explorer.maths.words.sequences import to_permutation
from explorer.web.http.assets import version
from explorer.web.http.urls import is_embedded, permalink
from explorer.web.player.captions import caption
from explorer.web.player.markup import marked_pieces
from explorer.web.player.runs import Run

_BATCH_ENTRIES, _LARGEST_BATCH, _SMALLEST_BATCH = 1500, 24, 4
# A longer trace's tree shows one batch, with a margin of steps on each side.
_LONGEST_WHOLE_TREE, _TREE_MARGIN = 120, 20
_FILM_MARGIN = 20
_THUMBNAIL_PIXELS = 40


class Player:
    def __init__(self, run: Run, link_base: str = "") -> None:
        """Links to steps are bare queries, unless the page is not at the trace's permalink."""
        self._run, self.trace, self._link_base = run, run.trace, link_base
        self._embed = "&embed=1" if is_embedded() else ""
        n = len(self.trace.input)
        self._batch_size = min(max(_BATCH_ENTRIES // n, _SMALLEST_BATCH), _LARGEST_BATCH)
        self._tree_is_whole = self.trace.length <= _LONGEST_WHOLE_TREE
        self.scan = scan_of(self.trace)

    def link(self, step: int) -> str:
        return f"{self._link_base}?step={step}{self._embed}"

    def title(self, step: int) -> str:
        trace = self.trace
        mapping = f"{abbreviated(trace.input, 30)} ↦ {abbreviated(trace.output, 30)}"
        where = f", step {step} of {trace.length}" if step else ""
        return f"{mapping}{where} · {trace.method}, {spell(trace.p)} to {spell(trace.q)}"

    def stage(self, step: int) -> Markup:
        scale = self._run.scale
        return Markup(
            inline_svg(stage(self.trace, step, scale), least_column_pixels(scale), "group")
        )

    def layer(self, step: int, near: int) -> str:
        """The part of the stage that changes, for a view that is near a position."""
        near = min(near, len(self.trace.input))
        return inline_svg(stage_layer(self.trace, step, self._run.scale, near), 1)

    def thumbnail(self, step: int) -> Markup:
        return Markup(
            inline_svg(step_thumbnail(self.trace, step, self._run.scale), _THUMBNAIL_PIXELS)
        )

    def caption(self, step: int) -> Markup:
        return caption(self.trace, step)

    def excerpt(self, step: int, marked: bool = False) -> Markup:
        return marked_pieces(excerpt(self.trace, step), self.trace.changed(step) if marked else ())

    def film_steps(self, step: int) -> range:
        first = max(min(step - _FILM_MARGIN, self.trace.length - 2 * _FILM_MARGIN), 0)
        return range(first, min(first + 2 * _FILM_MARGIN, self.trace.length) + 1)

    def tree_span(self, step: int) -> tuple[int, int]:
        if self._tree_is_whole:
            return 1, self.trace.length
        batch = self._batch_steps(step)
        return max(batch.start - _TREE_MARGIN, 1), min(batch[-1] + _TREE_MARGIN, self.trace.length)

    def tree_lines(self, step: int) -> list[Line]:
        return list(outline(self._run.calls, *self.tree_span(step)))

    def script_data(self, step: int) -> dict[str, Any]:
        """What the page's scripts need in order to navigate."""
        return {
            "permalink": permalink(self.trace),
            "frames": permalink(
                self.trace, "frames", v=version(), embed=1 if self._embed else None
            ),
            "version": version(),
            "fitsHeights": fits_heights(self._run.scale),
            "hasCopies": has_copies(self.trace),
            "embed": bool(self._embed),
            "step": step,
            "focus": focus_of(self.trace, step),
            "last": self.trace.length,
            "batchSize": self._batch_size,
            "depths": [each.depth for each in self.trace.steps],
            "input": self.trace.input,
            "spellings": {
                "sequence": spell(self.trace.input),
                "permutation": spell(to_permutation(self.trace.input)),
            },
            "map": {
                "method": self.trace.method,
                "p": spell(self.trace.p),
                "q": spell(self.trace.q),
            },
        }

    def batch(self, step: int) -> dict[str, Any]:
        """The frames of the batch that holds a step, and the stretch of tree round them."""
        tree = get_template_attribute("trace/tree.html", "tree")
        return {
            "version": version(),
            "frames": [self._frame(number) for number in self._batch_steps(step)],
            "tree": None if self._tree_is_whole else tree(self, step),
        }

    def _batch_steps(self, step: int) -> range:
        start = step - step % self._batch_size
        return range(start, min(start + self._batch_size, self.trace.length + 1))

    def _frame(self, step: int) -> dict[str, Any]:
        def part(name: str) -> Markup:
            return Markup(get_template_attribute("trace/frame.html", name)(self, step))

        focus = focus_of(self.trace, step)
        return {
            "step": step,
            "title": self.title(step),
            "focus": focus,
            "layer": self.layer(step, focus),
            "thumbnail": part("film_cell"),
            "parts": {
                "caption": self.caption(step),
                "ledger": part("ledger"),
                **({"rule": part("rule")} if self.scan else {}),
            },
        }

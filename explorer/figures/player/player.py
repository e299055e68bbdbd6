"""The pieces of the player for one step, rendered alike into the page and into batches."""

from bisect import bisect
from collections.abc import Hashable, Iterator
from copy import copy
from functools import cache, cached_property
from typing import Any, NamedTuple

from markupsafe import Markup

from explorer.figures.drawings.paths.overview import overview
from explorer.figures.drawings.paths.scale import Scale
from explorer.figures.drawings.paths.stage import (
    InView,
    fits_heights,
    size_of,
    stage,
    stage_layer,
    stage_scale,
)
from explorer.figures.drawings.paths.thumbnails import MOST_COLUMNS, small_path
from explorer.figures.drawings.recursion.timeline import timeline, timeline_marks
from explorer.figures.entries import Excerpts, pieces_of
from explorer.figures.player.markup import formula, marked_pieces
from explorer.figures.player.panels import VIEWS, DrawnPanels, RuleCase, rule_cases, views_of
from explorer.figures.player.subjects import subjects_of
from explorer.figures.player.templates import macro
from explorer.figures.wording.sentences import sentence
from explorer.figures.wording.steps import call_name
from explorer.figures.writers.svg import inline_svg
from explorer.maths.bijections.calls import Call, CallTree, Line, outline
from explorer.maths.bijections.methods import scan_of, traits_of
from explorer.maths.bijections.traces import Trace
from explorer.maths.errors import Progress
from explorer.maths.words.notation import abbreviated, spell

_BATCH_ENTRIES = 1500
_LARGEST_BATCH = 24
_SMALLEST_BATCH = 4
# A longer trace's list of steps shows one batch, with a margin of steps on each side.
_LONGEST_WHOLE_LIST = 120
_LIST_MARGIN = 20
_MOST_MENTIONS_IN_A_LINE = 4
_THUMBNAIL_PIXELS = 40
_LEAST_COLUMN_PIXELS = 17


class PreparedTrace:
    """A trace, with what all its frames share."""

    def __init__(self, trace: Trace) -> None:
        self.trace = trace

    @cached_property
    def scale(self) -> Scale:
        return stage_scale(self.trace)

    @cached_property
    def calls(self) -> CallTree:
        return CallTree(self.trace)

    @cached_property
    def excerpts(self) -> Excerpts:
        return Excerpts(self.trace, MOST_COLUMNS)


class LinkBases(NamedTuple):
    """Where a player's links lead."""

    site: str | None = None
    """What goes before the site's paths, or None for a file that knows of no site."""
    steps: str = ""
    """What goes before a step's query: nothing, unless the page is not at the trace's permalink."""
    is_embedded: bool = False


_NO_SITE = LinkBases()


class Player:
    def __init__(
        self,
        run: PreparedTrace,
        links: LinkBases = _NO_SITE,
        view: str | None = None,
        is_narrow: bool = False,
        is_plain: bool = False,
    ) -> None:
        """A plain player, as on the home page, shows only the tree, and uses no notation."""
        self.is_plain = is_plain
        self._run, self.trace, self.links = run, run.trace, links
        n = len(self.trace.input)
        self._batch_size = min(max(_BATCH_ENTRIES // n, _SMALLEST_BATCH), _LARGEST_BATCH)
        self._list_is_whole = self.trace.length <= _LONGEST_WHOLE_LIST
        self._panels = DrawnPanels(run.trace, run.calls, is_narrow, is_plain)
        self.excerpts = run.excerpts
        self._thumbnails: dict[Hashable, Markup] = {}
        self.name_of = cache(lambda call: formula(call_name(run.trace, call)))
        self.scan, self.traits = scan_of(self.trace), traits_of(self.trace)
        self.views = views_of(self.trace)[: 1 if is_plain else None]
        self.tabs = [each for each in VIEWS if each in self.views]
        self.view = view if view in self.views else self.views[0]

    @property
    def size(self) -> str:
        return size_of(self._run.scale)

    @property
    def is_crowded(self) -> bool:
        """Whether some step has more occurrences than a narrow line can list."""
        most = max(len(step.p_at) + len(step.q_at) for step in self.trace.steps)
        return most > _MOST_MENTIONS_IN_A_LINE

    @property
    def rule_cases(self) -> list[RuleCase]:
        return rule_cases(self.trace.p, self.trace.q)

    def link(self, step: int, view: str | None = None) -> str:
        view = view or self.view
        named = "" if view == self.views[0] else f"&view={view}"
        embed = "&embed=1" if self.links.is_embedded else ""
        return f"{self.links.steps}?step={step}{named}{embed}"

    def title(self, step: int) -> str:
        trace = self.trace
        mapping = f"{abbreviated(trace.input, 30)} ↦ {abbreviated(trace.output, 30)}"
        where = f", step {step} of {trace.length}" if step else ""
        return f"{mapping}{where} · {trace.method}, {spell(trace.p)} to {spell(trace.q)}"

    def stage(self, step: int) -> Markup:
        scene = stage(self.trace, step, self._run.scale)
        return Markup(inline_svg(scene, _LEAST_COLUMN_PIXELS, "group"))

    def layer(self, step: int, view: InView | None) -> str:
        """The part of the stage that changes."""
        return inline_svg(stage_layer(self.trace, step, self._run.scale, view), 1)

    def overview(self, step: int) -> Markup:
        return Markup(inline_svg(overview(self.trace, step, self._run.scale), 1, stretches=True))

    def timeline(self, step: int) -> Markup:
        return Markup(inline_svg(timeline(self.trace, self._run.calls, step), 1, stretches=True))

    def panel(self, step: int) -> Markup:
        if self.view == "steps":
            return Markup(macro("trace/steps.html", "steps")(self, step))
        return self._panels.markup(self.view, step, self.link)

    def open_calls(self, step: int) -> list[Call]:
        return self._run.calls.open_at(step)

    def round_of(self, step: int) -> tuple[int, int]:
        """Which of its call's rounds a step is, and how many there are."""
        rounds = self._run.calls.rounds(self._run.calls.at[step])
        return bisect(rounds, step), len(rounds)

    def thumbnail(self, step: int) -> Markup:
        # A recursion comes back to the same sequences again and again.
        shown = self.excerpts.at(step)
        if (key := (self.trace.steps[step].sequence, *shown)) not in self._thumbnails:
            scene = small_path(self.trace.steps[step], self._run.scale.showing(shown), shown=shown)
            self._thumbnails[key] = Markup(inline_svg(scene, _THUMBNAIL_PIXELS))
        return self._thumbnails[key]

    def caption(self, step: int) -> Markup:
        return formula(sentence(self.trace, step, self.is_plain))

    def excerpt(self, step: int, marked: bool = False) -> Markup:
        pieces = pieces_of(self.trace.steps[step].sequence, self.excerpts.at(step))
        return marked_pieces(pieces, self.trace.changed(step) if marked else ())

    def list_span(self, step: int) -> tuple[int, int]:
        if self._list_is_whole:
            return 1, self.trace.length
        batch = self._batch_steps(step)
        return max(batch.start - _LIST_MARGIN, 1), min(batch[-1] + _LIST_MARGIN, self.trace.length)

    def list_lines(self, step: int) -> list[Line]:
        lines = outline(self._run.calls, *self.list_span(step))
        return [line for line in lines if self.traits.has_calls or line.kind == "step"]

    def script_data(self, step: int) -> dict[str, Any]:
        """What the page's scripts need in order to navigate."""
        return {
            "fitsHeights": fits_heights(self._run.scale),
            "views": self.views,
            "view": self.view,
            "embed": self.links.is_embedded,
            "step": step,
            **self._whereabouts(step),
            "last": self.trace.length,
            "batchSize": self._batch_size,
            "depths": [each.depth for each in self.trace.steps],
            "n": len(self.trace.input),
            "sequence": self.trace.steps[step].sequence,
            "map": {
                "method": self.trace.method,
                "p": spell(self.trace.p),
                "q": spell(self.trace.q),
            },
        }

    def batch(self, step: int, columns: int = 0) -> dict[str, Any]:
        """The frames of the batch that holds a step, for a screen that shows so many columns."""
        return {
            "frames": [self.frame(number, columns) for number in self._batch_steps(step)],
            "list": self._list(step) if self.view == "steps" else None,
        }

    def everything(self, progress: Progress) -> Iterator[dict[str, Any]]:
        """All that one file needs: the list of steps, and then each frame with every panel."""
        viewers = {view: copy(self) for view in self.views}
        for view, viewer in viewers.items():
            viewer.view, viewer._list_is_whole = view, True
        lister = viewers.pop("steps")
        yield lister._list(0)
        for step in range(self.trace.length + 1):
            progress(step / len(self.trace.steps))
            panels = {view: viewer.panel(step) for view, viewer in viewers.items()}
            yield lister.frame(step) | {"panels": panels}

    def _whereabouts(self, step: int) -> dict[str, Any]:
        """What the stage should keep in view, and the column to centre if it has to move."""
        subjects = subjects_of(self.trace, step)
        return {"subjects": subjects, "focus": sum(subjects[0]) // 2}

    def _list(self, step: int) -> dict[str, Any]:
        return {"span": self.list_span(step), "markup": self.panel(step)}

    def _batch_steps(self, step: int) -> range:
        start = step - step % self._batch_size
        return range(start, min(start + self._batch_size, self.trace.length + 1))

    def frame(self, step: int, columns: int = 0) -> dict[str, Any]:
        def part(name: str) -> Markup:
            return Markup(macro("trace/frame.html", name)(self, step))

        whereabouts = self._whereabouts(step)
        parts = {"caption": self.caption(step), "ledger": part("ledger")}
        frame = {
            "step": step,
            "title": self.title(step),
            "sequence": self.trace.steps[step].sequence,
            **whereabouts,
            "layer": self.layer(step, InView(whereabouts["focus"], columns) if columns else None),
            "thumbnail": self.thumbnail(step),
            "entries": self.excerpts.note(step),
            "panel": None if self.view == "steps" else self.panel(step),
            "parts": parts,
        }
        if self.size != "short":
            parts["overview-drawing"] = self.overview(step)
        if self.scan:
            parts["rule"] = part("scan_rule")
        if self.traits.has_calls and not self.is_plain:
            parts |= {"rule": part("recursion_rule"), "open-calls": part("open_calls")}
            frame["timeline"] = inline_svg(timeline_marks(self.trace, self._run.calls, step), 1)
        return frame

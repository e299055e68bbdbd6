"""What every kind of figure says of itself."""

import re
from collections.abc import Callable, Iterator
from functools import cached_property
from typing import Any, ClassVar, Generic, TypeVar

from explorer.figures.addresses import trace_path
from explorer.figures.drawings.paths.scale import Look
from explorer.figures.entries import Stretches, chosen_entries
from explorer.figures.limits import FigureLimits
from explorer.figures.options import PAGES, Options, Page
from explorer.figures.scene import styles
from explorer.figures.scene.formula import as_tex, maths
from explorer.figures.scene.shapes import Room, Scene
from explorer.figures.scene.styles import Type
from explorer.figures.wording.legend import legend, style_names
from explorer.maths.bijections.methods import DEFAULT_METHOD, traits_of
from explorer.maths.bijections.traces import Letter, Trace
from explorer.maths.errors import LimitError, Progress
from explorer.maths.words.notation import Word, abbreviated, listed, pluralised, spell

PICTURE_FORMATS = ("svg", "png", "pdf", "tex")
_FITTING = ("page", "width", "height", "type", "part", "caption")
PICTURE_OPTIONS = (*_FITTING, "colour", "ink", "background", "dpi", "document")
PATH_OPTIONS = (*PICTURE_OPTIONS, "look", "grid", "diagonal", "entries")
Spelling = Callable[[Word], str]
_Subject = TypeVar("_Subject")


class Kind(Generic[_Subject]):
    """An instance is one figure: a subject, and those of the options that bear on it."""

    name: ClassVar[str]
    subject_type: ClassVar[type]
    label: ClassVar[str] = ""
    """In the dialog."""
    refuses: ClassVar[tuple[str, ...]] = ()
    """Options that it takes only to say why it cannot follow them."""
    takes: ClassVar[tuple[str, ...]]
    formats: ClassVar[tuple[str, ...]] = PICTURE_FORMATS
    page: ClassVar[str | None] = "article"
    """None if, with no page named, it is laid out in ample room and then scaled."""
    implied_by: ClassVar[tuple[str, ...]] = ()
    """The formats and options that mean this kind when an address names no other."""
    main_type: ClassVar[Type] = styles.ENTRY
    """The one that `type=` gives the size of."""
    is_talk: ClassVar[bool] = False
    """Whether its parts follow one another in time, and so are not numbered as parts."""
    sample: ClassVar[dict[str, str]] = {}
    """The options for its picture in the dialog. With `figure`, another kind stands in."""

    def __init__(self, subject: _Subject, options: Options) -> None:
        self.subject, self.options = subject, options

    @classmethod
    def obstacle(cls, subject: _Subject) -> str:
        """Why there is no such figure of it, or ""."""
        return ""

    def check(self, limits: FigureLimits) -> None:
        """Refuse, before anything is drawn, what is past a limit."""

    def cost(self, suffix: str) -> int:
        """About how many entries are drawn, as a measure of the work."""
        raise NotImplementedError

    def layout(self, look: Look, room: Room) -> list[Scene]:
        """Its parts."""
        raise NotImplementedError

    def text(self, links: tuple[str, str], base_url: str, progress: Progress) -> Iterator[bytes]:
        """The file in pieces, for a kind that is not a picture."""
        raise NotImplementedError

    def durations(self) -> list[int]:
        """How long each part is shown, in milliseconds, for a kind that can be a GIF."""
        raise NotImplementedError

    def opening(self, spelling: Spelling) -> str:
        """What it shows: the first words of its caption, its alt text and its title."""
        raise NotImplementedError

    def remarks(self, marks: set[str]) -> list[str]:
        """The sentences of its caption that are its own, given the styles that were drawn."""
        return []

    @property
    def patterns(self) -> dict[Letter, Word]:
        raise NotImplementedError

    def alt_text(self) -> str:
        raise NotImplementedError

    def path(self, suffix: str) -> tuple[str, dict[str, object]]:
        """Its subject's address, with the query that belongs to that."""
        raise NotImplementedError

    def stem(self) -> str:
        """Of its file's name."""
        raise NotImplementedError

    @classmethod
    def is_picture(cls) -> bool:
        return "svg" in cls.formats

    @property
    def room(self) -> Page | None:
        """None at its natural size."""
        options = self.options
        if not (self.page or options.page or options.type) and options.height is None:
            return None
        page = PAGES[options.page or self.page or "article"]
        spare = page.caption * options.caption
        return page._replace(
            width=page.width if options.width is None else options.width,
            height=page.height - spare if options.height is None else options.height,
        )

    def title(self) -> str:
        named = "".join(f", {letter} = {spell(each)}" for letter, each in self.patterns.items())
        return self.opening(abbreviated) + named

    def caption(self, scenes: list[Scene]) -> str:
        named = [
            rf"${name}=\nobreak\underline{{{spell(each)}}}$" for name, each in self.patterns.items()
        ]
        opening = self.opening(_in_tex) + (f", with {listed(named)}." if named else ".")
        marks = legend(scenes, self.options.colour == "grey")
        return " ".join([opening, *self.remarks(style_names(scenes)), *marks])


AnyKind = Kind[Any]


class TraceKind(Kind[Trace]):
    subject_type = Trace

    @property
    def patterns(self) -> dict[Letter, Word]:
        return {"p": self.subject.p, "q": self.subject.q}

    @cached_property
    def numbers(self) -> list[int]:
        return self.options.chosen_steps(self.subject)

    @cached_property
    def shown(self) -> Stretches:
        """For a kind that shows every entry unless told otherwise."""
        trace = self.subject
        return chosen_entries(trace.steps, len(trace.p), self.options.entries or "all")

    def of_the_map(self, what: str, spelling: Spelling) -> str:
        return f"{what} of the {self.subject.method} map on {spelling(self.subject.input)}"

    def opening(self, spelling: Spelling) -> str:
        steps = self.options.steps
        named = {"all": "The steps", "outer": "The outermost steps", "ends": "The input and image"}
        what = named.get(steps, f"Steps {steps.replace(',', ', ').replace('-', ' to ')}")
        return self.of_the_map(what, spelling)

    def alt_text(self) -> str:
        trace = self.subject
        return (
            f"{self.opening(abbreviated)}. With p = {spell(trace.p)} and q = {spell(trace.q)}, the "
            f"image {abbreviated(trace.output)} is reached in {pluralised(trace.length, 'step')}."
        )

    def path(self, suffix: str) -> tuple[str, dict[str, object]]:
        trace = self.subject
        return trace_path(trace.method, trace.p, trace.q, trace.input, suffix), {}

    def stem(self) -> str:
        options = self.options
        what = self.name + f"-step{options.step}" * bool(options.step)
        what += "" if options.steps == "all" else "-" + options.steps[:24].replace(",", "_")
        return f"{self.trace_stem}-{what}"

    @property
    def trace_stem(self) -> str:
        trace = self.subject
        return f"{trace.method}-{spell(trace.p)}-{spell(trace.q)}-{word_stem(trace.input)}"

    def maps_remark(self, marks: set[str]) -> list[str]:
        """What the steps' names mean, for a reader who has only the figure."""
        if any(step.case for step in self.subject.steps):
            made = ", and a transient one was made by the step before"
            has_transient = any(step.is_transient for step in self.subject.steps)
            return [f"An original occurrence is one that the input has{made * has_transient}."]
        if not traits_of(self.subject).has_calls:
            return []
        if len(self.subject.steps[0].sets) > 1:
            return [
                r"$\phi_{\geq}$ exchanges $p$ and $q$ at its sets, and $\phi_{=}$ does so exactly."
            ]
        if "≥" not in marks:
            return [
                r"A call $\phi_{=T}$ takes a sequence with $p$ at exactly the positions $T$ to one "
                r"with $q$ at exactly $T$"
                + (", and its inverse goes back." if "−1" in marks else ".")
            ]
        return [
            r"$\phi_{\geq T}$ changes $p$ into $q$ at $T$; a call $\phi_{=T}$ repeats that, "
            r"undoing extra occurrences, until $q$ is at exactly $T$; inverses seek $p$."
        ]


class RecursionKind(TraceKind):
    main_type = styles.NAME["ink"]

    @classmethod
    def obstacle(cls, subject: Trace) -> str:
        if traits_of(subject).has_calls:
            return ""
        return (
            f"The {cls.name} figure shows a recursion, and the {subject.method} map makes no "
            f"calls for this pair. Use figure=strip, or the {DEFAULT_METHOD} method."
        )

    def check_calls(self, calls: int, limits: FigureLimits, advice: str = "") -> None:
        if not self.options.step and calls > limits.steps:
            raise LimitError(
                f"This figure would show {calls:,} calls, and the limit is {limits.steps:,}. "
                f"Name a step, as in step=1, and it is folded round that{advice}."
            )


def word_stem(word: Word) -> str:
    return spell(word[:24]).replace(",", "_") + (f"-n{len(word)}" if len(word) > 24 else "")


def _in_tex(word: Word) -> str:
    """TeX would not break it, and would stretch the line before it."""
    tex = as_tex(maths(abbreviated(word, 20)))
    return (
        re.sub(r",|\d{4}(?=\d{4})", r"\g<0>\\allowbreak ", tex)
        if len(word) > 12 or "," in tex
        else tex
    )

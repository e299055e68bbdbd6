"""What a kind of figure says of itself. Mark one `@final`, and mypy names whatever it lacks."""

from abc import ABC, abstractmethod
from collections.abc import Iterator
from functools import cached_property
from typing import Any, ClassVar, Generic, Protocol, TypeVar

from explorer.figures.addresses import Links
from explorer.figures.drawings.look import Look
from explorer.figures.entries import Stretches, chosen_entries
from explorer.figures.formats import STILL_FORMATS, Format
from explorer.figures.limits import FigureLimits
from explorer.figures.options.pages import PAGES, Page
from explorer.figures.options.table import Options
from explorer.figures.scene import styles
from explorer.figures.scene.formula import Formula, prose, say
from explorer.figures.scene.marks import marks_of
from explorer.figures.scene.shapes import Room, Scene
from explorer.figures.scene.styles import Type
from explorer.figures.subjects import Subject, stem_of
from explorer.figures.wording.captions import Extent, Wording, trace_caption
from explorer.figures.wording.legend import marks_legend, rings_legend, sets_footnote, sets_legend
from explorer.maths.bijections.calls import CallTree
from explorer.maths.bijections.methods import DEFAULT_METHOD, traits_of
from explorer.maths.bijections.traces import Trace
from explorer.maths.errors import LimitError, Progress
from explorer.maths.words.notation import listed

_FITTING = ("page", "width", "height", "type", "part", "balance", "caption", "label")
PICTURE_OPTIONS = (*_FITTING, "colour", "ink", "background", "dpi", "document")
PATH_OPTIONS = (*PICTURE_OPTIONS, "look", "grid", "diagonal", "entries")
_STEPS_IN_A_NAME = 24
MOST_PARTS = 4
"""A figure of more parts comes with advice on how to shorten it."""
FEWER_ENTRIES = "entries=active leaves out the entries that take no part"
_Subject = TypeVar("_Subject", bound=Subject)


class _Described(Protocol):
    """What every kind must state. In a protocol, mypy requires a value for each."""

    name: ClassVar[str]
    """The value of `figure=`."""
    label: ClassVar[str]
    """Its name in the Share dialog."""
    subject_type: ClassVar[type]
    takes: ClassVar[tuple[str, ...]]
    """The names of its options."""
    formats: ClassVar[tuple[Format, ...]]


class Kind(_Described, ABC, Generic[_Subject]):
    """An instance is one figure: a subject, the options that were asked for, and a format."""

    implied_by: ClassVar[str] = ""
    """An option that means this kind, in an address that names none."""
    on_show: ClassVar[str] = ""
    """Where a trace's page has this figure: "stage", or the name of a view."""
    is_rare: ClassVar[bool] = False
    """Whether the Share dialog keeps it under “More figures”."""
    sample: ClassVar[dict[str, str]] = {}
    """The options for the kind's thumbnail in the Share dialog. A document names a picture here."""

    def __init__(self, subject: _Subject, asked: Options, format: Format) -> None:
        self.subject, self.asked, self.format = subject, asked, format
        self.options = asked.only(self.takes)

    @classmethod
    def obstacle(cls, subject: _Subject) -> str:
        """Why there is no such figure of the subject, or "" if there is."""
        return ""

    def check(self, limits: FigureLimits) -> None:
        """Refuse, before anything is drawn, what is past a limit."""

    @abstractmethod
    def cost(self) -> int:
        """About how many entries are drawn, as a measure of the work."""

    @abstractmethod
    def wording(self) -> Wording:
        """The words for the figure's title and alt text."""

    def stem(self) -> str:
        """The name of its file, without the suffix."""
        stem, options = stem_of(self.subject), self.options
        if isinstance(self.subject, Trace):
            stem += f"-{self.name}"
        if options.step:
            stem += f"-step{options.step}"
        if options.steps != "all":
            stem += "-" + options.steps[:_STEPS_IN_A_NAME].replace(",", "_")
        return stem


class Document(Kind[Trace]):
    """A kind that is text, and writes its own file."""

    subject_type = Trace

    @abstractmethod
    def text(self, links: Links, progress: Progress) -> Iterator[bytes]:
        """The file in pieces, so that a preview can stop early."""


class Picture(Kind[_Subject]):
    """A kind that is laid out as scenes, which the writer of any picture format can take."""

    formats = STILL_FORMATS
    page: ClassVar[str | None] = "article"
    """The page to fit when the address names none. With None, the picture has its natural size."""
    has_slides: ClassVar[bool] = False
    """Whether its parts are shown one after another in one place."""
    main_type: ClassVar[Type] = styles.ENTRY
    """The type whose size `type=` gives."""
    shorter: ClassVar[tuple[str, ...]] = (FEWER_ENTRIES,)
    """What to ask for when the picture takes many parts. Each starts as in `depth=`."""

    @abstractmethod
    def layout(self, look: Look, room: Room) -> list[Scene]:
        """One scene for each part, none larger than the room."""

    @abstractmethod
    def caption(self, scenes: list[Scene]) -> Formula:
        """At most two sentences."""

    def lacks_detail(self, scene: Scene) -> bool:
        """Whether smaller type is worth trying, for what the picture has had to give up."""
        return False

    def remarks(self, marks: set[str]) -> list[str]:
        """The sentences that this kind adds to the legend. `marks` names the styles drawn."""
        return []

    def legend(self, scenes: list[Scene]) -> Formula:
        """The key to the marks that were drawn."""
        return prose(" ".join(self._key(marks_of(scenes))))

    def _key(self, marks: set[str]) -> list[str]:
        return self.remarks(marks) + marks_legend(marks, self.options.colour == "grey")

    def float_caption(self, scenes: list[Scene]) -> Formula:
        """What `caption=` puts under the figure."""
        if self.options.caption == "full" and (legend := self.legend(scenes)):
            return say(self.caption(scenes), " ", legend)
        return self.caption(scenes) if self.options.caption else ()

    def advice(self, parts: list[Scene]) -> str:
        """What would serve better, if the figure takes too many parts. Nothing is already set."""
        if len(parts) <= MOST_PARTS or self.has_slides:
            return ""
        given = set(self.options.given)  # which never has "figure"
        ways = [way for way in self.shorter if way.partition("=")[0] not in given]
        return f"This figure takes {len(parts):,} parts" + (f"; {listed(ways)}." if ways else ".")

    def omission(self, limits: FigureLimits) -> str:
        """What is left out, and how to have it, for a figure that has no caption to say so."""
        return ""

    def footnote(self, marks: set[str]) -> Formula:
        """What a reader must be told in the picture itself, which on a slide has no legend."""
        return ()

    @property
    def room(self) -> Page | None:
        """The space that the picture is fitted to, or None if it has its natural size."""
        options = self.options
        if not (self.page or options.page or options.type) and options.height is None:
            return None
        page = PAGES[options.page or self.page or "article"]
        height = page.height - page.caption if options.caption else page.height
        return page._replace(
            width=page.width if options.width is None else options.width,
            height=height if options.height is None else options.height,
        )


AnyKind = Document | Picture[Any]


class TracePicture(Picture[Trace]):
    subject_type = Trace
    set_letter: ClassVar[str] = "the set of the call's caller"
    """What T stands for in a name such as T∪{9}."""

    @abstractmethod
    def extent(self, marks: set[str]) -> Extent:
        """What the figure shows and leaves out, for its caption. `marks` names the styles drawn."""

    def caption(self, scenes: list[Scene]) -> Formula:
        marks = marks_of(scenes)
        is_excerpt = "excerpt" in marks
        extent = self.extent(marks).without("some entries", is_excerpt)
        return trace_caption(self.subject, extent, scenes)

    def footnote(self, marks: set[str]) -> Formula:
        return sets_footnote(marks, len(self.subject.steps[0].sets))

    def _key(self, marks: set[str]) -> list[str]:
        rings, sets = rings_legend(self.subject, marks), sets_legend(marks, self.set_letter)
        return super()._key(marks) + rings + sets

    @cached_property
    def numbers(self) -> list[int]:
        """The steps that `steps=` chooses."""
        return self.options.chosen_steps(self.subject)

    @cached_property
    def shown(self) -> Stretches:
        """The entries that `entries=` chooses, which are all unless it says otherwise."""
        trace = self.subject
        return chosen_entries(trace.steps, len(trace.p), self.options.entries or "all")


class RecursionPicture(TracePicture):
    """A picture of calls, which only some methods make."""

    main_type = styles.NAME["ink"]

    @cached_property
    def calls(self) -> CallTree:
        return CallTree(self.subject)

    @classmethod
    def obstacle(cls, subject: Trace) -> str:
        if traits_of(subject).has_calls:
            return ""
        return (
            f"The {cls.name} figure shows a recursion, and the {subject.method} map makes no "
            f"calls for this pair. Use figure=strip, or the {DEFAULT_METHOD} method."
        )

    @property
    def its_calls(self) -> str:
        calls = len(self.calls.inner)
        return f"its {calls:,} calls" if calls > 1 else "its one call"

    def within_depth(self, extent: Extent) -> Extent:
        depth = self.options.depth
        is_cut = depth is not None and depth < self.subject.depth
        return extent.without(f"those deeper than {depth}", is_cut)

    def check_calls(self, calls: int, limits: FigureLimits, advice: str = "") -> None:
        if not self.options.step and calls > limits.steps:
            raise LimitError(
                f"This figure would show {calls:,} calls, and the limit is {limits.steps:,}. "
                f"Name a step, as in step=1, and it is folded round that{advice}."
            )

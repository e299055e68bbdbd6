"""One file of a figure: which kind is meant, its address and name, and its bytes."""

import json
from collections.abc import Mapping
from functools import cached_property

from explorer.figures.addresses import with_query
from explorer.figures.composing import compose
from explorer.figures.data import trace_json
from explorer.figures.kinds import KINDS
from explorer.figures.kinds.kind import AnyKind
from explorer.figures.kinds.log import log_text
from explorer.figures.limits import NO_LIMITS, FigureLimits, check_cost, check_file
from explorer.figures.option_reading import choice
from explorer.figures.options import OPTIONS, PAGES, Options, no_such_step
from explorer.figures.scene.legibility import smallest_type
from explorer.figures.scene.shapes import MM_PER_POINT, Scene
from explorer.figures.writers import latex
from explorer.figures.writers.gif import gif
from explorer.figures.writers.pdf_and_png import pdf, png
from explorer.figures.writers.svg import standalone_svg
from explorer.figures.writers.tikz import tikz_picture
from explorer.maths.bijections.traces import Trace
from explorer.maths.errors import ExplorerError, NotApplicableError, Progress, unwatched
from explorer.maths.words.notation import listed, pluralised

MEDIA_TYPES = {
    "svg": "image/svg+xml",
    "png": "image/png",
    "pdf": "application/pdf",
    "tex": "text/plain",
    "gif": "image/gif",
    "html": "text/html",
    "json": "application/json",
    "txt": "text/plain",
}
ONE_PAGE_FORMATS = ("svg", "png")
DATA_FORMATS = {"json": trace_json, "txt": log_text}
"""These hold the trace itself, so no option bears on them."""
# Positions are 6.8 pt at a figure's natural size, which nobody minds.
_TINY_POINTS = 6.5
# Typst keeps memory that only a worker can give back.
_CHEAP_COST, _CHEAP_FOR_TYPST = 1500, 300
_READ_FOR_ONE_DRAWN = 200
_PREVIEWED_BYTES = 8000


def kinds_of(subject: object) -> dict[str, type[AnyKind]]:
    return {kind.name: kind for kind in KINDS if isinstance(subject, kind.subject_type)}


def formats_of(subject: object) -> list[str]:
    drawn = {suffix for kind in kinds_of(subject).values() for suffix in kind.formats}
    return [each for each in MEDIA_TYPES if each in drawn or isinstance(subject, Trace)]


def kind_meant(subject: object, options: Options, suffix: str = "") -> type[AnyKind]:
    """The one that is named, or else implied by the format or an option, or else the first."""
    kinds = kinds_of(subject)
    default = next(iter(kinds.values()))
    named = kinds[choice("figure", options.figure, kinds)] if options.figure else None
    for implied in (kind for kind in kinds.values() if suffix in kind.implied_by):
        if named not in (None, default, implied):
            raise NotApplicableError(
                f"A .{suffix} is always figure={implied.name}. Leave out figure={options.figure}."
            )
        return implied
    hinted = (kind for kind in kinds.values() if set(kind.implied_by) & set(options.given))
    return named or next(hinted, default)


class Export:
    """With no suffix it stands for the figure in any format. It can be sent to another process."""

    def __init__(
        self,
        subject: object,
        query: Mapping[str, str],
        suffix: str = "",
        base_url: str = "",
        limits: FigureLimits = NO_LIMITS,
    ) -> None:
        self._asked = Options.read(query)
        if isinstance(subject, Trace) and self._asked.step > subject.length:
            raise NotApplicableError(no_such_step(self._asked.step, subject))
        kind = kind_meant(subject, self._asked, suffix)
        self.suffix, self._base_url, self._limits = suffix, base_url.rstrip("/"), limits
        self._takes = () if suffix in DATA_FORMATS else kind.takes
        self.options = self._asked.only(self._takes)
        self.figure = kind(subject, self.options)

    @property
    def address(self) -> str:
        path, query = self.figure.path(self.suffix)
        name = self.figure.name
        if name != kind_meant(self.figure.subject, Options(), self.suffix).name and self._takes:
            query["figure"] = name
        return with_query(self._base_url + path, **query, **self.options.query(self.suffix))

    @property
    def file_name(self) -> str:
        part = f"-part{self.options.part}" if self.options.part else ""
        return f"{self.figure.stem()}{part}.{self.suffix}"

    @property
    def idle_options(self) -> list[str]:
        """Those that were given, and do nothing for this figure or this format."""
        return [
            name
            for name in self._asked.given
            if name not in ("figure", "download") and self.suffix not in DATA_FORMATS
            if name not in self._takes
            or (self.suffix and self.suffix not in (OPTIONS[name].formats or [self.suffix]))
        ]

    def check(self, suffix: str = "") -> None:
        """Refuse whatever can be refused without drawing."""
        figure, suffix = self.figure, self.suffix or suffix
        if suffix in DATA_FORMATS:
            return
        if reason := figure.obstacle(figure.subject):
            raise NotApplicableError(reason)
        figure.check(self._limits)
        if figure.is_picture():
            check_cost(figure.cost(self.suffix), self._limits)
        if suffix and suffix not in figure.formats:
            endings = listed((f".{each}" for each in figure.formats), "or")
            raise NotApplicableError(
                f"figure={figure.name} is not a picture. Ask for it with {endings}."
            )

    @cached_property
    def all_scenes(self) -> list[Scene]:
        self.check("svg")
        ink = self.options.inked(self.suffix)
        return [scene._replace(ink=ink) for scene in compose(self.figure)]

    @property
    def _part(self) -> slice:
        part, parts = self.options.part, len(self.all_scenes)
        if part and part > parts:
            raise NotApplicableError(
                f"There is no part {part:,}: this figure has {pluralised(parts, 'part')}."
            )
        return slice(part - 1, part) if part else slice(None)

    @property
    def scenes(self) -> list[Scene]:
        return self.all_scenes[self._part]

    @property
    def _links(self) -> tuple[str, str]:
        """To its subject's page, and to itself."""
        path, query = self.figure.path("")
        page = with_query(self._base_url + path, **query, step=self.options.step or None)
        return page, self.address

    def write(self, progress: Progress = unwatched) -> bytes:
        figure, suffix = self.figure, self.suffix
        if suffix in DATA_FORMATS:
            return DATA_FORMATS[suffix](figure.subject)
        self.check()
        links = self._links
        if not figure.is_picture():
            return b"".join(figure.text(links, self._base_url, progress))
        scenes = self.scenes[:1] if suffix in ONE_PAGE_FORMATS else self.scenes
        check_file(scenes, self.options, suffix, self._limits)
        description, dpi = " ".join(links), self.options.resolution(suffix)
        match suffix:
            case "svg":
                return standalone_svg(scenes[0], description).encode()
            case "png":
                return png(scenes[0], description, dpi)
            case "gif":
                return gif(scenes, figure.durations()[self._part], description, dpi, progress)
            case "pdf":
                return pdf(scenes, description)
            case _:
                return self._tex(scenes, links)

    def attempt(self, progress: Progress = unwatched) -> bytes | ExplorerError:
        """The file, or with no suffix a summary for the dialog. A refusal is a result too."""
        try:
            return self.write(progress) if self.suffix else self._summary()
        except ExplorerError as error:
            return error.with_traceback(None)

    def _summary(self) -> bytes:
        if not self.figure.is_picture():
            pieces, text = self.figure.text(self._links, self._base_url, unwatched), b""
            while len(text) <= _PREVIEWED_BYTES and (piece := next(pieces, b"")):
                text += piece
            opening = text[:_PREVIEWED_BYTES].decode(errors="ignore")
            return json.dumps({"text": opening + "…" * (len(text) > _PREVIEWED_BYTES)}).encode()
        sizes = [size_in_mm([scene]) for scene in self.all_scenes]
        # Slides explain themselves, and would all have to be drawn for a caption.
        caption = "" if self.figure.is_talk else self.figure.caption(self.scenes)
        return json.dumps(
            {"sizes": sizes, "caption": caption, "alt": self.figure.alt_text()}
        ).encode()

    @property
    def is_cheap(self) -> bool:
        """Whether it is sure to take no longer than a few pages do, judged before any drawing."""
        figure, options = self.figure, self.options
        subject = figure.subject
        entries = len(subject.steps) * len(subject.input) if isinstance(subject, Trace) else 0
        if self.suffix in DATA_FORMATS:
            return entries <= 4 * _CHEAP_COST
        is_enlarged = bool(options.dpi or options.width or options.height or options.type)
        has_pixels = self.suffix == "gif" or (self.suffix == "png" and is_enlarged)
        most = _CHEAP_FOR_TYPST if self.suffix in ("png", "pdf") else _CHEAP_COST
        return not has_pixels and figure.cost(self.suffix) + entries // _READ_FOR_ONE_DRAWN <= most

    def _tex(self, scenes: list[Scene], links: tuple[str, str]) -> bytes:
        figure, options = self.figure, self.options
        pictures = list(map(tikz_picture, scenes))
        if options.caption:
            body = latex.figure_environments(
                pictures, figure.caption(scenes), f"fig:{figure.stem()}"
            )
            body = latex.document(body) if options.document else body
        elif options.document and figure.is_talk:
            is_wide = scenes[0].size[0] * MM_PER_POINT > PAGES["slide"].width
            body = latex.beamer_document(latex.one_after_another(pictures), is_wide)
        elif options.document:
            body = latex.cropped_document(pictures)
        else:
            body = latex.one_after_another(pictures) if figure.room else pictures[0]
        width, height = map(round, size_in_mm(scenes))
        size = f"{width} x {height} mm" + (f", in {len(scenes)} parts" if len(scenes) > 1 else "")
        usage = rf"{size}; page= in the address gives another size. Needs \usepackage{{tikz}}."
        return latex.commented(
            body, scenes[0].title, *links, f"Alt text: {figure.alt_text()}", usage
        )

    def misfits(self) -> list[str]:
        """What an author should know of a figure that was not fitted to a page."""
        if self.figure.room or self.suffix in DATA_FORMATS:
            return []
        type, (_, height) = smallest_type(self.scenes[0]), size_in_mm(self.scenes)
        faults = [f"its smallest type is {type:.1f} pt"] if type < _TINY_POINTS else []
        return faults + (
            [f"it is {height:.0f} mm tall"] if height > PAGES["article"].height else []
        )


def size_in_mm(scenes: list[Scene]) -> tuple[float, float]:
    """Of the widest part, and of the tallest."""
    widths, heights = zip(*(scene.size for scene in scenes), strict=True)
    return max(widths) * MM_PER_POINT, max(heights) * MM_PER_POINT

"""What every export can do, and what documents and pictures have in common."""

import re
from abc import ABC, abstractmethod
from typing import Generic, TypeVar

from explorer.figures.addresses import Links
from explorer.figures.export.links import links_of
from explorer.figures.formats import Format
from explorer.figures.kinds.kind import AnyKind
from explorer.figures.limits import FigureLimits
from explorer.maths.bijections.traces import Trace
from explorer.maths.errors import NotApplicableError, Progress, unwatched
from explorer.maths.words.notation import listed

_Kind = TypeVar("_Kind", bound=AnyKind)
QUICK_COST = 1500
"""The most work, in entries drawn, that is about as quick as serving a page."""
_ENTRIES_READ_FOR_ONE_DRAWN = 200


class Export(ABC):
    """One file. It draws only when asked, so until then it can be pickled and sent to a worker."""

    format: Format
    links: Links
    file_name: str | None = None
    """The name to save it under, if it is a figure."""

    @abstractmethod
    def check(self) -> None:
        """Refuse whatever can be refused without drawing."""

    @abstractmethod
    def is_quick(self) -> bool:
        """Whether `write` is sure to be about as quick as serving a page. This draws nothing."""

    @abstractmethod
    def write(self, progress: Progress = unwatched) -> bytes: ...

    def warnings(self) -> list[str]:
        """What an author should be told about the file, though it could be written."""
        return []

    def misfits(self) -> list[str]:
        """How the file would not suit a page, as phrases such as “it is 250 mm tall”."""
        return []


class FigureExport(Export, Generic[_Kind]):
    """A document or a picture, which has a kind."""

    def __init__(self, kind: _Kind, base_url: str, limits: FigureLimits) -> None:
        self.kind, self.format, self._limits = kind, kind.format, limits
        part = f"-part{kind.options.part}" if kind.options.part else ""
        label = (kind.options.label or "").removeprefix("fig:")
        # Not every system allows a colon in a name, and graphicx may take a dot for the suffix's.
        self._stem = (re.sub("[:.]", "-", label) or kind.stem()) + part
        self.file_name = f"{self._stem}.{kind.format.suffix}"
        self.links = links_of(kind, base_url, self._options_to_record())

    def _options_to_record(self) -> list[str]:
        """The options that the file's own address must name."""
        return [name for name in self.kind.options.given if self.format.takes(name)]

    def check(self) -> None:
        if reason := self.kind.obstacle(self.kind.subject):
            raise NotApplicableError(reason)
        self.kind.check(self._limits)

    def _work(self) -> int:
        """The kind's cost, with that of reading through a long trace."""
        subject = self.kind.subject
        entries = len(subject.steps) * len(subject.input) if isinstance(subject, Trace) else 0
        return self.kind.cost() + entries // _ENTRIES_READ_FOR_ONE_DRAWN

    @abstractmethod
    def summary(self, progress: Progress = unwatched) -> bytes:
        """What the Share dialog shows beside the preview, or in its place, as JSON."""

    def warnings(self) -> list[str]:
        kind, format = self.kind, self.format
        idle = self.untaken_options() | {
            name for name in kind.asked.given if not format.takes(name)
        }
        return [idle_warning(idle, f"figure={kind.name} as .{format.suffix}")] if idle else []

    def untaken_options(self) -> set[str]:
        """The options that were given, and do nothing for this kind in any format."""
        return set(self.kind.asked.given) - {"figure", "download", *self.kind.takes}


def idle_warning(names: set[str], what: str) -> str:
    return f"{listed(sorted(names))} {'does' if len(names) == 1 else 'do'} nothing for {what}."

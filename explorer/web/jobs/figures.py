"""The site's work on a figure, and whether it is cheap enough for a request's own thread."""

import json
from collections.abc import Callable

from explorer.figures.export import Export
from explorer.figures.formats import DataFormat, PictureFormat
from explorer.figures.kinds.kind import Document, Picture
from explorer.figures.writers.artwork import size_in_mm
from explorer.maths.bijections.traces import Trace
from explorer.maths.errors import ExplorerError, Progress, unwatched

# In entries drawn, as a kind's cost is.
_CHEAP, _CHEAP_IN_PIXELS, _CHEAP_AS_DATA = 1500, 300, 6000
_READ_FOR_ONE_DRAWN = 200
_PREVIEWED_BYTES = 8000


def is_cheap(export: Export) -> bool:
    """Whether it is sure to take no longer than a few pages do, judged before any drawing."""
    kind, format, options = export.kind, export.format, export.kind.options
    subject, most = kind.subject, _CHEAP
    entries = len(subject.steps) * len(subject.input) if isinstance(subject, Trace) else 0
    if isinstance(format, DataFormat):
        return entries <= _CHEAP_AS_DATA
    if isinstance(format, PictureFormat) and format.dpi:
        if format.is_animated or options.dpi or options.width or options.height or options.type:
            return False
        most = _CHEAP_IN_PIXELS
    return kind.cost() + entries // _READ_FOR_ONE_DRAWN <= most


def attempt(
    work: Callable[[Export, Progress], bytes], export: Export, progress: Progress = unwatched
) -> bytes | ExplorerError:
    """What the work gives, or else its refusal, which is a result worth keeping too."""
    try:
        return work(export, progress)
    except ExplorerError as error:
        return error.with_traceback(None)


def summary(export: Export, progress: Progress) -> bytes:
    """What the Share dialog shows beside a picture, or the opening of a text, as JSON."""
    kind = export.kind
    if isinstance(kind, Document):
        pieces, text = kind.text(export.links, progress), b""
        while len(text) <= _PREVIEWED_BYTES and (piece := next(pieces, b"")):
            text += piece
        opening = text[:_PREVIEWED_BYTES].decode(errors="ignore")
        is_cut = len(text) > _PREVIEWED_BYTES
        return json.dumps({"text": f"{opening}…" if is_cut else opening}).encode()
    assert isinstance(kind, Picture)
    sizes = [size_in_mm([scene]) for scene in export.parts]
    said = {"caption": "", "legend": "", "advice": kind.advice(export.parts)}
    if "caption" in kind.takes:
        said |= {"caption": kind.caption(export.scenes), "legend": kind.legend(export.scenes)}
    return json.dumps({"sizes": sizes, **said, "alt": kind.wording().alt_text}).encode()

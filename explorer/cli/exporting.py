"""wilf-explorer export."""

import warnings
from pathlib import Path
from typing import Any
from urllib.parse import parse_qsl, unquote, urlsplit

import click

from explorer.figures.figure import Figure, draw
from explorer.figures.files import DATA_FORMATS, MEDIA_TYPES
from explorer.figures.option_reading import PAGE_PARAMETERS, refuse_unknown
from explorer.maths.bijections.traces import Trace
from explorer.maths.errors import ExplorerError
from explorer.maths.reading.methods import as_method
from explorer.maths.reading.sequences import as_sequence
from explorer.maths.words.notation import Word
from explorer.web.http.fields import marked_word_within, pattern_within, within_length
from explorer.web.http.link_repair import repaired
from explorer.web.http.refusals import Refusal
from explorer.web.player.runs import RunCache
from explorer.web.settings import SettingError, Settings, read_settings

_LOOPBACK = ("localhost", "127.0.0.1", "::1")
_NOT_A_TRACE = (
    "That is not the address of a trace. One looks like /trace/recursive/0102/0112/01022304?step=6."
)


@click.command()
@click.argument("permalink")
@click.option(
    "-o",
    "--output",
    required=True,
    type=click.Path(dir_okay=False, path_type=Path),
    help="The file to write. Its suffix picks the format: " + ", ".join(MEDIA_TYPES) + ".",
)
def export(permalink: str, output: Path) -> None:
    """Write the file that the site serves for PERMALINK, with no server running.

    PERMALINK is the address of a trace, a path or a figure, with or without its host. Quote it.
    """
    suffix = output.suffix.lower().removeprefix(".")
    if suffix not in MEDIA_TYPES:
        raise click.UsageError(f"The output must end in one of .{', .'.join(MEDIA_TYPES)}.")
    base, path, query = _split(permalink)
    try:
        limits = read_settings({"WILF_BASE_URL": base} if base else {})
        figure = _figure(path, query, suffix, limits)
        with warnings.catch_warnings(record=True) as caught:
            warnings.simplefilter("always", UserWarning)
            figure.save(output)
    except (ExplorerError, Refusal, SettingError) as error:
        raise click.ClickException(str(error)) from None
    except OSError as error:
        raise click.ClickException(f"Cannot write {output}: {error.strerror}.") from None
    for warning in caught:
        click.echo(f"Warning: {warning.message}", err=True)
    if faults := figure.misfits(suffix):
        advice = "Add page=article to the address to fit it to a page."
        click.echo(f"Warning: {' and '.join(faults)}. {advice}", err=True)


def _figure(path: str, query: str, suffix: str, limits: Settings) -> Figure:
    """The address is read as the site reads it, but no unknown option is let pass."""
    path, parameters = repaired(unquote(path), parse_qsl(query, keep_blank_values=True))
    # Of a name that is given twice, the first counts.
    given = {name: text for name, text in reversed(parameters) if name not in PAGE_PARAMETERS}
    stem, _, ending = path.rpartition(".")
    section, _, rest = (stem if ending in MEDIA_TYPES else path)[1:].partition("/")
    subject: Trace | Word
    patterns = {}
    if section == "path":
        subject, p, q = marked_word_within(limits, rest, given)
        patterns = {"p": p, "q": q}
        given = {name: text for name, text in given.items() if name not in patterns}
    else:
        subject = _trace(rest, limits)
    refuse_unknown(given)
    options: dict[str, Any] = {"step": given.get("step")} if suffix in DATA_FORMATS else given
    return draw(
        subject, base_url=limits.base_url, limits=limits.figure_limits, **options, **patterns
    )


def _trace(path: str, limits: Settings) -> Trace:
    if path.count("/") < 3:
        raise click.UsageError(_NOT_A_TRACE)
    method, p, q, sequence = path.split("/", 3)
    pair = pattern_within(limits, p, "p"), pattern_within(limits, q, "q")
    entries = as_sequence(within_length(sequence, "sequence", limits))
    return RunCache(limits).require(as_method(method), *pair, entries).trace


def _split(permalink: str) -> tuple[str, str, str]:
    """The site's base address, the path from /trace/ or /path/ on, and the query."""
    try:
        parts = urlsplit(permalink.strip().strip("<>"))
    except ValueError as error:
        raise click.UsageError(f"The permalink cannot be read: {error}.") from None
    start = max(f"/{parts.path}".lower().rfind(section) for section in ("/trace/", "/path/"))
    if start < 0:
        raise click.UsageError(_NOT_A_TRACE)
    prefix, path = parts.path[: max(start - 1, 0)], f"/{parts.path[start:]}".rstrip("/.")
    # A local server's files carry no host, since its port may be another tomorrow.
    is_public = parts.hostname and parts.hostname not in _LOOPBACK
    origin = f"{parts.scheme}://{parts.netloc}" if is_public else ""
    return origin + prefix if prefix[:1] in ("", "/") else "", path, parts.query

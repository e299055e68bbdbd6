"""wilf-explorer export."""

from pathlib import Path
from urllib.parse import SplitResult, parse_qsl, quote, unquote, urlencode, urlsplit

import click
from flask import request

from explorer.cli.options import maps_option
from explorer.figures.export.choosing import export_of
from explorer.figures.export.export import Export
from explorer.figures.export.saving import write_whole
from explorer.figures.formats import FORMATS
from explorer.figures.kinds.choosing import formats_of
from explorer.figures.options.table import refuse_unknown
from explorer.maths.errors import ExplorerError
from explorer.web.app import create_app
from explorer.web.http.link_repair import bare_link, repaired
from explorer.web.http.refusals import Refusal
from explorer.web.settings import SettingError, settings
from explorer.web.views.subjects import requested_subject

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
    help="The file to write. Its suffix picks the format: " + ", ".join(FORMATS) + ".",
)
@maps_option
def export(permalink: str, output: Path, maps: str) -> None:
    """Write the file that the site serves for PERMALINK, with no server running.

    PERMALINK is the address of a trace, a path or a figure, with or without its host. Quote it.
    """
    suffix = output.suffix.lower().removeprefix(".")
    if suffix not in FORMATS:
        raise click.UsageError(f"The output must end in one of .{', .'.join(FORMATS)}.")
    base, path, query = _split(permalink)
    try:
        file = _export(base, path, query, suffix, maps)
        write_whole(output, file.write())
    except Refusal as refusal:
        hint = "For a map of your own, give --maps." if refusal.field == "method" else refusal.code
        raise click.ClickException(f"{refusal} {hint}".strip()) from None
    except (ExplorerError, SettingError) as error:
        raise click.ClickException(str(error)) from None
    except OSError as error:
        raise click.ClickException(f"Cannot write {output}: {error.strerror}.") from None
    for warning in file.warnings():
        click.echo(f"Warning: {warning}", err=True)
    if faults := file.misfits():
        advice = "Add page=article to the address to fit it to a page."
        click.echo(f"Warning: {' and '.join(faults)}. {advice}", err=True)


def _export(base: str, path: str, query: str, suffix: str, maps: str) -> Export:
    """The export that an address names, read as the site reads it but with no unknown option."""
    path, parameters, _ = repaired(unquote(path), parse_qsl(query, keep_blank_values=True))
    stem, _, ending = path.rpartition(".")
    app = create_app(
        {"WILF_WORKERS": 0, "WILF_MAPS": maps} | ({"WILF_BASE_URL": base} if base else {})
    )
    address = quote(stem if ending in FORMATS else path)
    with app.test_request_context(address, query_string=urlencode(parameters)):
        found = requested_subject((request.view_args or {}).get("name", ""))
        limits = settings()
    if not found:
        raise click.UsageError(_NOT_A_TRACE)
    subject, options = found
    if suffix not in formats_of(subject):
        raise click.UsageError(f"The output must end in one of .{', .'.join(formats_of(subject))}.")
    refuse_unknown(options)
    given = options if FORMATS[suffix].is_figure else {"step": options.get("step", "")}
    return export_of(subject, given, FORMATS[suffix], limits.base_url, limits.figure_limits)


def _unforwarded(parts: SplitResult) -> SplitResult:
    """A published site's link /?to=/trace/…&step=2 as the address that it leads to."""
    query = parse_qsl(parts.query, keep_blank_values=True)
    if not (target := dict(query).get("to")):
        return parts
    inner = urlsplit(target)
    rest = urlencode([*parse_qsl(inner.query), *(each for each in query if each[0] != "to")])
    return parts._replace(path=parts.path.rstrip("/") + quote(inner.path), query=rest)


def _split(permalink: str) -> tuple[str, str, str]:
    """The site's base address, the path from its section on, and the query."""
    try:
        permalink.encode()
        parts = _unforwarded(urlsplit(bare_link(permalink)))
    except UnicodeError:
        raise click.UsageError("The permalink holds a byte that is not text.") from None
    except ValueError as error:
        raise click.UsageError(f"The permalink cannot be read: {error}.") from None
    start = max(
        f"/{parts.path}".lower().rfind(section) for section in ("/trace/", "/path/", "/pair/")
    )
    if start < 0:
        raise click.UsageError(_NOT_A_TRACE)
    prefix, path = parts.path[: max(start - 1, 0)], f"/{parts.path[start:]}".rstrip("/.")
    # A local server's files carry no host, since its port may be another tomorrow.
    is_public = parts.hostname and parts.hostname not in _LOOPBACK
    origin = f"{parts.scheme}://{parts.netloc}" if is_public else ""
    # Git Bash takes a bare address for a file's, and puts C:/Program Files/Git in front.
    has_prefix = prefix[:1] in ("", "/") and len(parts.scheme) != 1
    return origin + prefix if has_prefix else "", path, parts.query

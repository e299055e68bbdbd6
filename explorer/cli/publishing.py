"""wilf-explorer publish, and wilf-explorer preview."""

import re
from pathlib import Path
from typing import BinaryIO
from urllib.parse import urlsplit

import click
from waitress.server import create_server

from explorer.cli.address_lists import addresses_among, lines_of
from explorer.cli.options import maps_option
from explorer.cli.serving import announce, listen, listening_options
from explorer.published import folder as folders
from explorer.published.checking import is_loopback
from explorer.published.errors import PublishingError
from explorer.published.preview import static_host
from explorer.published.site import site_files
from explorer.web.settings import SettingError


@click.command()
@click.argument("folder", type=click.Path(file_okay=False, path_type=Path))
@click.argument("addresses", nargs=-1)
@click.option(
    "--base-url", required=True, help="Where the folder will be, such as https://example.org/wilf."
)
@click.option(
    "--addresses-from",
    "listing",
    type=click.File("rb"),
    help="A file of more addresses, one a line. A line that starts with # is a comment.",
)
@click.option(
    "--pyodide",
    "tarball",
    type=click.Path(exists=True, dir_okay=False, path_type=Path),
    help="Pyodide's tarball, for a computer without npm.",
)
@maps_option
def publish(
    folder: Path,
    addresses: tuple[str, ...],
    base_url: str,
    listing: BinaryIO | None,
    tarball: Path | None,
    maps: str,
) -> None:
    """Write the whole site into FOLDER, as files that any static host can serve.

    Every address will open there. Each of ADDRESSES, such as the links in a paper, is also written
    out beforehand, so that it opens at once and has a preview. Quote them.
    """
    base_url = _checked(base_url)
    try:
        wanted = addresses_among([*addresses, *(lines_of(listing.read()) if listing else [])])
        folders.check_replaceable(folder)
        site = site_files(
            base_url, wanted, tarball, lambda stage: click.echo(stage, err=True), maps
        )
        folders.replace(folder, site.needed, base_url, site.indexes)
    except (PublishingError, SettingError) as error:
        raise click.ClickException(str(error)) from None
    except OSError as error:
        raise click.ClickException(
            f"Cannot write {error.filename or folder}: {error.strerror}."
        ) from None
    files = site.needed | site.indexes
    megabytes = sum(map(len, files.values())) / 10**6
    click.echo(f"Wrote {len(files)} files ({megabytes:.0f} MB) for {base_url}/")
    name = f'"{folder}"' if " " in str(folder) else folder
    click.echo(f"To see them: wilf-explorer preview {name}")
    click.echo(f"After you upload them: wilf-explorer check {base_url} {name}")


def _checked(base_url: str) -> str:
    if not re.match(r"https?://[^/]", base_url):
        message = f"“{base_url}” must be a whole address, such as https://example.org/wilf."
        raise click.BadParameter(message, param_hint="--base-url")
    if base_url.startswith("http:") and not is_loopback(base_url):
        click.echo("Warning: over plain http, browsers will open only the ready pages.", err=True)
    return base_url.rstrip("/")


@click.command()
@click.argument("folder", type=click.Path(exists=True, file_okay=False, path_type=Path))
@listening_options
def preview(folder: Path, host: str, port: int, no_browser: bool) -> None:
    """Serve a published FOLDER as a static host would."""
    if not (record := folders.read_record(folder)):
        raise click.ClickException(f"{folder} was not written by wilf-explorer publish.")
    prefix, listener = urlsplit(record[0]).path, listen(host, port)
    server = create_server(static_host(folder, prefix), sockets=[listener], threads=16)
    announce(listener, prefix, no_browser)
    server.run()

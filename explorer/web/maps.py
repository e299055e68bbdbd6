"""The maps of the site's owner, from the file that WILF_MAPS names."""

from pathlib import Path

from flask import current_app

from explorer.figures.player.release import version
from explorer.maths.bijections.catalogue import OURS, Catalogue
from explorer.maths.bijections.methods import Method
from explorer.maths.errors import InputError
from explorer.maths.reading.maps import as_method
from explorer.web.settings import SettingError


def read_catalogue(path: str) -> Catalogue:
    """Read and run the file. This is the only code that the site takes from outside."""
    if not path:
        return OURS
    try:
        read = Catalogue(Path(path).expanduser().read_bytes())
        read.own  # noqa: B018 (so that a fault in the file stops the site now)
    except OSError as error:
        raise SettingError(f"Cannot read the maps in {path}: {error.strerror}.") from None
    except InputError as error:
        raise SettingError(f"Cannot load the maps in {path}: {error}") from None
    return read


def catalogue() -> Catalogue:
    """The methods of the app that is answering."""
    current: Catalogue = current_app.extensions["catalogue"]
    return current


def method_named(name: str) -> Method:
    return as_method(name, catalogue())


def site_version() -> str:
    """It changes whenever a trace or a figure could: with the release, or the owner's file."""
    return version() + catalogue().digest

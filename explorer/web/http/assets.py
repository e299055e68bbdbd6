"""Scripts, styles and fonts, at addresses that change whenever the product does."""

import mimetypes

from flask import Blueprint, Response, abort, url_for

from explorer.figures.player.release import version
from explorer.figures.player.sources import static_files
from explorer.figures.player.webfont import FACES, webfont

blueprint = Blueprint("assets", __name__)
_YEAR = 365 * 24 * 60 * 60
# The built-in table alone, since the Windows registry can give .js the wrong type.
_TYPES = mimetypes.MimeTypes()
_TYPES.add_type("text/javascript", ".js")


def asset_url(name: str) -> str:
    # The version is a folder, so that the modules' relative imports carry it too.
    return url_for("assets.asset", release=version(), name=name)


@blueprint.get("/static/<release>/<path:name>")
def asset(release: str, name: str) -> Response:
    if name in FACES:
        response = Response(webfont(name), mimetype="font/woff2")
    elif name in static_files():
        response = Response(static_files()[name], mimetype=_TYPES.guess_type(name)[0])
    else:
        abort(404)
    return lasting(response, release)


def lasting(response: Response, release: str) -> Response:
    # A page from another release may still ask, and must not leave these bytes under its name.
    kept = f"public, max-age={_YEAR}, immutable"
    response.headers["Cache-Control"] = kept if release == version() else "no-store"
    return response

"""Scripts, styles and fonts, at addresses that change whenever the product does."""

import mimetypes
from functools import cache
from hashlib import sha256
from pathlib import Path

from flask import Blueprint, Response, abort, url_for

from explorer.web.http.webfont import FACES, webfont

blueprint = Blueprint("assets", __name__)
_PACKAGE = Path(__file__).resolve().parents[2]
_YEAR = 365 * 24 * 60 * 60
# The built-in table alone, since the Windows registry can give .js the wrong type.
_TYPES = mimetypes.MimeTypes()
_TYPES.add_type("text/javascript", ".js")


def folder(name: str) -> Path:
    """Inside the package in a wheel, and beside it in a checkout."""
    return _PACKAGE / name if (_PACKAGE / name).is_dir() else _PACKAGE.parent / name


@cache
def _files() -> dict[str, bytes]:
    root = folder("static")
    paths = (path for path in root.rglob("*") if path.is_file())
    return {path.relative_to(root).as_posix(): path.read_bytes() for path in paths}


@cache
def version() -> str:
    """A digest of the code, templates and static files."""
    sources = sorted([*_PACKAGE.rglob("*.py"), *folder("templates").rglob("*.html")])
    contents = [path.read_bytes() for path in sources] + [_files()[k] for k in sorted(_files())]
    return sha256(b"\0".join(contents)).hexdigest()[:10]


def asset_url(name: str) -> str:
    # The version is a folder, so that the modules' relative imports carry it too.
    return url_for("assets.asset", release=version(), name=name)


@blueprint.get("/static/<release>/<path:name>")
def asset(release: str, name: str) -> Response:
    if name in FACES:
        response = Response(webfont(name), mimetype="font/woff2")
    elif name in _files():
        response = Response(_files()[name], mimetype=_TYPES.guess_type(name)[0])
    else:
        abort(404)
    # A page from another release may still ask, and must not leave these bytes under its name.
    lasting = f"public, max-age={_YEAR}, immutable"
    response.headers["Cache-Control"] = lasting if release == version() else "no-store"
    return response

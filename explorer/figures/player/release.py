"""Which release this is."""

from functools import cache
from hashlib import sha256
from importlib import metadata

from explorer.figures.player.sources import PACKAGE, folder, static_files

_WRITERS = ("pydyf", "pypdfium2", "pillow", "fonttools", "ziamath", "svgwrite")


def package_version() -> str:
    return metadata.version("wilf-explorer")


@cache
def version() -> str:
    """A digest of the code, templates and static files, and of the libraries that write files."""
    sources = sorted([*PACKAGE.rglob("*.py"), *folder("templates").rglob("*.html")])
    contents = [path.read_bytes() for path in sources] + [
        static_files()[k] for k in sorted(static_files())
    ]
    contents += [metadata.version(name).encode() for name in _WRITERS]
    return sha256(b"\0".join(contents)).hexdigest()[:10]

"""The templates and static files, wherever they are installed."""

from functools import cache
from hashlib import sha256
from importlib import metadata
from pathlib import Path

_WRITERS = ("pydyf", "pypdfium2", "pillow", "fonttools", "ziamath", "svgwrite")
_PACKAGE = Path(__file__).resolve().parents[2]


def folder(name: str) -> Path:
    """A folder that is inside the package in a wheel, and beside it in a checkout."""
    return _PACKAGE / name if (_PACKAGE / name).is_dir() else _PACKAGE.parent / name


@cache
def static_files() -> dict[str, bytes]:
    root = folder("static")
    paths = (path for path in root.rglob("*") if path.is_file())
    return {path.relative_to(root).as_posix(): path.read_bytes() for path in paths}


@cache
def version() -> str:
    """A digest of the code, templates and static files, and of the libraries that write files."""
    sources = sorted([*_PACKAGE.rglob("*.py"), *folder("templates").rglob("*.html")])
    contents = [path.read_bytes() for path in sources] + [
        static_files()[k] for k in sorted(static_files())
    ]
    contents += [metadata.version(name).encode() for name in _WRITERS]
    return sha256(b"\0".join(contents)).hexdigest()[:10]

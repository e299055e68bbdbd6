"""Run in Pyodide when publishing. Compiling source would be most of a visitor's wait."""

import importlib
import marshal
import sys
from importlib.util import MAGIC_NUMBER
from pathlib import Path
from zipfile import ZIP_STORED, ZipFile

# Between them these import all that a visit is likely to need.
_VISITS = ("/", "/guide", "/atlas/4", "/trace/recursive/0102/0112/010223.pdf")
# The largest parts of the standard library that nothing of ours can come to import.
NEVER_NEEDED = (
    "_pyrepl/",
    "argparse",
    "doctest",
    "encodings/cp",
    "encodings/mac",
    "mailbox",
    "multiprocessing/",
    "pdb",
    "pickletools",
    "pydoc",
    "unittest/",
    "xml/dom/",
    "xmlrpc/",
)


def compile_all(bundle: str, library: str) -> None:
    """Put bytecode in place of the bundle's source, and of the standard modules that it uses."""
    for path in list(Path(bundle).rglob("*.py")):
        path.with_suffix(".pyc").write_bytes(_bytecode(path.read_bytes(), str(path)))
        path.unlink()
    importlib.invalidate_caches()
    used = _files_that_visits_import()
    old = next(each for each in sys.path if each.endswith(".zip"))
    # The whole is gzipped afterwards, which is smaller and quicker to read.
    with ZipFile(old) as source, ZipFile(library, "w", ZIP_STORED) as compiled:
        for member in source.infolist():
            data, path_name = source.read(member), f"{old}/{member.filename}"
            if path_name in used and path_name.endswith(".py"):
                data = _bytecode(data, path_name)
                member.filename += "c"
            elif member.filename.startswith(NEVER_NEEDED):
                continue
            compiled.writestr(member, data, ZIP_STORED)


def _files_that_visits_import() -> set[str | None]:
    # Imported late, so that the visits run the bytecode that readers will get.
    from explorer.published.in_browser import Site

    site = Site(None)
    for address in _VISITS:
        head, _ = site.answer("GET", f"https://localhost{address}", "*/*", "")
        assert '"status": 200' in head, (address, head)
    return {getattr(module, "__file__", None) for module in list(sys.modules.values())}


def _bytecode(source: bytes, name: str) -> bytes:
    """A .pyc file without docstrings. Its header is blank, since no source lies beside it."""
    return (
        MAGIC_NUMBER
        + bytes(12)
        + marshal.dumps(compile(source, name, "exec", dont_inherit=True, optimize=2))
    )

"""Whether the owner's file of maps imports only what a reader's browser will have."""

import ast
import sys
from collections.abc import Iterator

from explorer.maths.bijections.catalogue import Catalogue
from explorer.published.bundle import LIBRARIES
from explorer.published.compiling import NEVER_NEEDED
from explorer.published.errors import PublishingError

# The standard modules that Pyodide removes, or keeps in packages that we do not carry.
_NOT_IN_PYODIDE = (
    "curses dbm ensurepip fcntl grp idlelib lzma msvcrt pwd resource sqlite3 ssl syslog termios "
    "tkinter turtle turtledemo venv winreg winsound"
)
_ON_HAND = {*sys.stdlib_module_names, *LIBRARIES, "explorer"} - set(_NOT_IN_PYODIDE.split())


def check_imports(path: str, maps: Catalogue) -> None:
    for line, module in _imports(ast.parse(maps.source or b"")):
        is_left_out = f"{module.replace('.', '/')}/".startswith(NEVER_NEEDED)
        if is_left_out or module.partition(".")[0] not in _ON_HAND:
            raise PublishingError(
                f"Line {line} of {path} imports {module}, which a reader’s browser will lack. "
                "A published map may import explorer, and most of Python’s standard library."
            )


def _imports(node: ast.AST) -> Iterator[tuple[int, str]]:
    """Each import with its line, in functions too, but for those of a script's main block."""
    if isinstance(node, ast.If) and ast.unparse(node.test) == "__name__ == '__main__'":
        return
    if isinstance(node, ast.Import):
        yield from ((node.lineno, alias.name) for alias in node.names)
    elif isinstance(node, ast.ImportFrom):
        yield node.lineno, "." * node.level + (node.module or "")
    for child in ast.iter_child_nodes(node):
        yield from _imports(child)

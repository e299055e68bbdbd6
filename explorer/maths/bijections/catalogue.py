"""The methods that a site offers: ours, and those that its owner's file defines."""

import sys
import traceback
from dataclasses import dataclass
from functools import cache
from hashlib import sha256
from types import ModuleType

from explorer.maths.bijections.methods import METHODS, Method
from explorer.maths.bijections.own_maps import DEFINED, described
from explorer.maths.errors import ExplorerError, InputError
from explorer.maths.words.notation import Word


@dataclass(frozen=True, repr=False)
class Catalogue:
    """It holds the file's text and no function, so that it can be sent to another process."""

    source: bytes | None = None

    @property
    def own(self) -> dict[str, Method]:
        return {} if self.source is None else _defined_in(self.source)

    @property
    def methods(self) -> dict[str, Method]:
        return METHODS | self.own

    def runnable(self, p: Word, q: Word) -> dict[str, Method]:
        return {name: each for name, each in self.methods.items() if not each.obstacle(p, q)}

    @property
    def digest(self) -> str:
        """It changes with any edit of the file, and is "" if there is none."""
        return "" if self.source is None else _digest(self.source)

    def __repr__(self) -> str:
        return f"Catalogue({self.digest})"


OURS = Catalogue()


def _digest(source: bytes) -> str:
    return sha256(source).hexdigest()[:10]


@cache
def _defined_in(source: bytes) -> dict[str, Method]:
    """Run the file, once in each process. `InputError` gives the line and cause of a failure."""
    module = ModuleType(f"wilf_maps_{_digest(source)}")
    sys.modules[module.__name__] = module  # a dataclass looks its module up
    defined: dict[str, Method] = {}
    token = DEFINED.set(defined)
    try:
        exec(compile(source, module.__name__, "exec", dont_inherit=True), vars(module))
    except (Exception, SystemExit) as error:
        raise InputError(_failure(error, module.__name__)) from error
    finally:
        DEFINED.reset(token)
    if not defined:
        raise InputError("it defines no map. Make one with direct_map or subtraction.")
    return defined


def _failure(error: BaseException, file: str) -> str:
    frames = traceback.walk_tb(error.__traceback__)
    lines: list[int | None] = [line for frame, line in frames if frame.f_code.co_filename == file]
    cause = str(error) if isinstance(error, ExplorerError) else f"{described(error)}."
    if isinstance(error, SyntaxError) and not lines:
        lines, cause = [error.lineno], f"{type(error).__name__}: {error.msg}."
    return f"line {lines[-1]}: {cause}" if lines and lines[-1] else cause

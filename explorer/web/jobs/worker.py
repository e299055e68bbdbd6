"""A process that computes for the site: calls arrive pickled on stdin, replies leave on stdout.

It is run as a script, so that it starts without importing Flask, and ends when stdin closes.
"""

import os
import pickle
import signal
import sys
import traceback
from collections.abc import Callable
from functools import partial
from typing import Any

_NICENESS = 10


def call(
    function: Callable[..., Any], args: tuple[Any, ...], progress: Callable[[float], None] | None
) -> bytes:
    """The pickled result."""
    return pickle.dumps(function(*args, progress=progress) if progress else function(*args))


def _reply(kind: str, content: object) -> None:
    pickle.dump((kind, content), sys.stdout.buffer)
    sys.stdout.buffer.flush()


def _serve() -> None:
    signal.signal(signal.SIGINT, signal.SIG_DFL)
    if hasattr(os, "nice"):
        os.nice(_NICENESS)  # trace pages come first
    try:
        while True:
            function, args, reports_progress = pickle.load(sys.stdin.buffer)
            try:
                result = call(
                    function, args, partial(_reply, "progress") if reports_progress else None
                )
            except Exception:
                _reply("fault", traceback.format_exc())
            else:
                _reply("result", result)
    except (EOFError, BrokenPipeError):
        os._exit(0)  # the site has gone, so there is nobody to flush to


if __name__ == "__main__":
    _serve()

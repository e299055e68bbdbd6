"""A process that computes for the site: calls arrive pickled on stdin, replies leave on stdout.

It is run as a script, so that it starts without importing Flask, and ends when stdin closes.
"""

import inspect
import os
import pickle
import signal
import sys
import traceback
from collections.abc import Callable
from typing import Any

_NICENESS = 10


def call(function: Callable[..., Any], args: tuple[Any, ...], report: Callable[..., None]) -> bytes:
    """The pickled result. A function with a `progress` parameter is given `report`."""
    reports = "progress" in inspect.signature(function).parameters
    return pickle.dumps(function(*args, progress=report) if reports else function(*args))


def _reply(kind: str, content: object) -> None:
    pickle.dump((kind, content), sys.stdout.buffer)
    sys.stdout.buffer.flush()


def _serve() -> None:
    signal.signal(signal.SIGINT, signal.SIG_DFL)
    if hasattr(os, "nice"):
        os.nice(_NICENESS)  # trace pages come first
    try:
        while True:
            function, args = pickle.load(sys.stdin.buffer)
            try:
                result = call(function, args, lambda fraction: _reply("progress", fraction))
            except Exception:
                _reply("fault", traceback.format_exc())
            else:
                _reply("result", result)
    except (EOFError, BrokenPipeError):
        os._exit(0)  # the site has gone, so there is nobody to flush to


if __name__ == "__main__":
    _serve()

"""A process that computes for the site: calls arrive on stdin, and replies leave on a pipe.

It is run as a script, so that it starts without importing Flask, and ends when stdin closes.
"""

import gc
import os
import pickle
import platform
import signal
import sys
import threading
import traceback
from collections.abc import Callable
from functools import partial
from importlib import import_module
from typing import Any, BinaryIO

SITE_ID = "EXPLORER_PROCESS"
"""The environment variable that holds the id of the site's process."""


def call(
    function: Callable[..., Any], args: tuple[Any, ...], progress: Callable[[float], None] | None
) -> bytes:
    """The pickled result."""
    return pickle.dumps(function(*args, progress=progress) if progress else function(*args))


def _inherited(name: int) -> BinaryIO:
    if sys.platform == "win32":
        import msvcrt

        name = msvcrt.open_osfhandle(name, os.O_WRONLY)
    return os.fdopen(name, "wb")


def _lower_priority(niceness: int) -> None:
    if sys.platform == "win32":
        from ctypes import c_void_p, windll
        from subprocess import BELOW_NORMAL_PRIORITY_CLASS, IDLE_PRIORITY_CLASS

        priority = IDLE_PRIORITY_CLASS if niceness > 10 else BELOW_NORMAL_PRIORITY_CLASS
        windll.kernel32.SetPriorityClass(c_void_p(windll.kernel32.GetCurrentProcess()), priority)
    else:
        os.nice(niceness)


def _end_with_the_site() -> None:
    """Windows can stop the site without letting it end its workers, even a busy one."""
    if sys.platform == "win32":
        from _winapi import INFINITE, SYNCHRONIZE, OpenProcess, WaitForSingleObject

        WaitForSingleObject(OpenProcess(SYNCHRONIZE, False, int(os.environ[SITE_ID])), INFINITE)
        os._exit(0)


def _give_back_memory() -> None:
    """Return freed memory to the system. glibc would keep all that a large job had used."""
    gc.collect()
    if platform.libc_ver()[0] == "glibc":
        import_module("ctypes").CDLL(None).malloc_trim(0)


def _serve(pipe: BinaryIO, niceness: int, modules: list[str]) -> None:
    def reply(kind: str, content: object) -> None:
        pickle.dump((kind, content), pipe)
        pipe.flush()

    signal.signal(signal.SIGINT, signal.SIG_DFL)
    _lower_priority(niceness)
    for name in modules:
        import_module(name)
    # A figure is a great many small tuples, all in use, so collecting during a job is wasted.
    gc.freeze()
    gc.set_threshold(100_000)
    try:
        while True:
            function, args, reports_progress = pickle.load(sys.stdin.buffer)
            try:
                result = call(
                    function, args, partial(reply, "progress") if reports_progress else None
                )
            except Exception:
                reply("fault", traceback.format_exc())
            else:
                reply("result", result)
                del result
            _give_back_memory()
    except (EOFError, OSError):  # on Windows a broken pipe is a plain OSError
        os._exit(0)  # the site has gone, so there is nobody to flush to


if __name__ == "__main__":
    threading.Thread(target=_end_with_the_site, daemon=True).start()
    _serve(_inherited(int(sys.argv[1])), int(sys.argv[2]), sys.argv[3:])

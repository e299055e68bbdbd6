"""The real command, serving on a free port of this machine."""

import os
import re
import subprocess
import sysconfig
from contextlib import contextmanager, suppress
from pathlib import Path

import psutil

from explorer.web.jobs import worker

COMMAND = Path(sysconfig.get_path("scripts"), "wilf-explorer")


def workers_of(server, niceness=None):
    """A server's worker processes, or those that were started with this priority.

    On Windows a launcher stands between each and its parent.
    """
    workers = []
    for each in psutil.Process(server.pid).children(recursive=True):
        # Reading a process that is still starting can raise a plain OSError on Windows.
        with suppress(psutil.Error, OSError):
            command = each.cmdline()
            is_worker = worker.__file__ in command and not each.children()
            if is_worker and niceness in (None, int(command[4])):
                workers.append(each)
    return workers


@contextmanager
def served(command=COMMAND, cwd=None, **settings):
    """Yields the address, without its last slash, and the process."""
    arguments = [command, "serve", "--port", "0", "--no-browser"]
    with subprocess.Popen(
        arguments, stdout=subprocess.PIPE, encoding="utf-8", cwd=cwd, env=os.environ | settings
    ) as process:
        try:
            yield re.search(r"(http://\S+)/ ", process.stdout.readline())[1], process
        finally:
            process.terminate()

"""What is too slow to make for each test, and so is made once for all the processes of a run."""

import shutil
import subprocess
import sys
import venv
from contextlib import contextmanager
from pathlib import Path
from tempfile import TemporaryDirectory

from filelock import FileLock

# Every visit to a trace fetches its frames, and the tests visit the same few traces.
FRAMES_DRAWN_ONCE = """
from flask import request
from explorer.web.views import trace_files

def remembered(run, step, draw=trace_files._frames, drawn={}):
    if request.url not in drawn:
        drawn[request.url] = draw(run, step)
    return drawn[request.url]

trace_files._frames = remembered
"""


def made_once(tmp_path_factory, name, make):
    """The folder of that name, which `make` is given to fill if no other process has done so."""
    base = tmp_path_factory.getbasetemp()
    folder = (base.parent if base.name.startswith("popen-gw") else base) / name
    with FileLock(f"{folder}.lock"):
        if not folder.exists():
            make(folder)
    return folder


@contextmanager
def prelude(code):
    """The setting with which a new Python, and any that it starts, runs this code first."""
    with TemporaryDirectory() as folder:
        Path(folder, "sitecustomize.py").write_text(code, encoding="utf-8")
        yield {"PYTHONPATH": folder}


def install_wheel(environment):
    """Build our wheel, and install it with what it declares in a new virtual environment."""

    def run(*arguments):
        subprocess.run([sys.executable, "-m", *arguments], check=True, capture_output=True)

    with TemporaryDirectory() as name:
        source = Path(name, "source")
        ignore = shutil.ignore_patterns(".*", "__pycache__")
        shutil.copytree(Path(__file__).parents[1], source, ignore=ignore)
        run("build", "--wheel", "--no-isolation", "--outdir", name, source)
        venv.create(environment, symlinks=sys.platform != "win32")
        run("pip", "--python", environment, "install", "--no-compile", *Path(name).glob("*.whl"))

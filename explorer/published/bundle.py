"""All that Python needs in the browser: our code, its libraries, and what is prepared for it."""

import gzip
import json
import pickle
import re
import shutil
import string
import subprocess
import tarfile
from collections.abc import Callable, Iterable, Iterator, Mapping
from importlib.util import find_spec
from io import BytesIO
from math import inf
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import Any

from flask import Flask

from explorer.figures.player.release import package_version, version
from explorer.figures.player.sources import folder
from explorer.figures.scene.font import font, read_glyph
from explorer.figures.scene.glyphs import italic
from explorer.maths.bijections.catalogue import Catalogue
from explorer.maths.equivalence.classes import wilf_classes
from explorer.maths.equivalence.lookup import LENGTHS
from explorer.maths.equivalence.profiles import profile, representative
from explorer.maths.equivalence.verdicts import default_n
from explorer.maths.words.patterns import all_patterns
from explorer.published import prepared, stand_ins
from explorer.published.browser_jobs import job_name
from explorer.published.errors import PublishingError
from explorer.web.jobs.pool import Task
from explorer.web.settings import Settings
from explorer.web.views.atlas import atlas_task
from explorer.web.views.own_maps import check_tasks
from explorer.web.views.typesetting import SOURCE

LIBRARIES = (
    "blinker",
    "cachetools",
    "click",
    "flask",
    "itsdangerous",
    "jinja2",
    "markupsafe",
    "mistune",
    "pydyf",
    "svgwrite",
    "werkzeug",
)
Files = dict[str, bytes]
OLDEST_NODE = 18
_LONGEST_PROFILED = 4


def sources() -> Files:
    """The Python files and the text of the results, with the stand-ins in their places."""
    files = {}
    for name in (*LIBRARIES, "explorer"):
        spec = find_spec(name)
        assert spec and spec.origin
        package = Path(spec.origin).parent
        for path in package.rglob("*.py"):
            files[path.relative_to(package.parent).as_posix()] = path.read_bytes()
    files[f"explorer/docs/{SOURCE}"] = (folder("docs") / SOURCE).read_bytes()
    for module, home in stand_ins.REPLACING.items():
        files[f"{home}/{module}.py"] = files[f"explorer/published/stand_ins/{module}.py"]
    return files


def prepared_files(app: Flask, code: Files, report: Callable[[str], None]) -> Files:
    """What `prepared.py` reads in the browser."""
    settings: Settings = app.extensions["settings"]
    given = {f"WILF_{name.upper()}": value for name, value in vars(settings).items()}
    maps: Catalogue = app.extensions["catalogue"]
    given["WILF_MAPS"] = (prepared.FOLDER / "maps").as_posix() if maps.own else ""
    files = {
        "maps": maps.source or b"",
        "settings": json.dumps([settings.base_url, given]).encode(),
        "version": version().encode(),
        "package-version": package_version().encode(),
        "glyphs": _glyphs(code),
    }
    with TemporaryDirectory() as compiled:
        app.jinja_env.compile_templates(compiled, zip=None, ignore_errors=False)
        files |= {f"templates/{each.name}": each.read_bytes() for each in Path(compiled).iterdir()}

    def prepare(tasks: Iterable[Task[Any]]) -> None:
        for task in tasks:
            # By way of the app's cache, which has what the ready pages needed.
            result = app.extensions["jobs"].run("counting", task, task, inf, bool)
            files[job_name(task)] = pickle.dumps(result)

    if maps.own:
        report("Checking your maps")
        prepare(check_tasks(maps))
    for length in LENGTHS:
        report(f"Classing the patterns of length {length}")
        prepare(_slow_tasks(length, min(default_n(length), settings.max_n(length))))
    return files


def _slow_tasks(length: int, n: int) -> Iterator[Task[Any]]:
    yield from (atlas_task(length, n), Task(wilf_classes, (length, n)))
    if length <= _LONGEST_PROFILED:
        yield from {Task(profile, (representative(each), n)) for each in all_patterns(length)}


def _glyphs(code: Files) -> bytes:
    """The outline of every character in our source, which has all the words of any figure."""
    ours = "".join(text.decode() for name, text in code.items() if name.startswith("explorer/"))
    characters = {*ours, *string.printable}
    characters |= set(map(italic, characters))
    known = sorted(each for each in characters if ord(each) in font().getBestCmap())
    return json.dumps({each: json.dumps(read_glyph(each)) for each in known}).encode()


def archive(files: Mapping[str, bytes]) -> bytes:
    """A gzipped tar file, which python.js reads."""
    with tarfile.open(fileobj=(file := BytesIO()), mode="w", format=tarfile.USTAR_FORMAT) as tar:
        for name, data in sorted(files.items()):
            member = tarfile.TarInfo(name)
            member.size = len(data)
            tar.addfile(member, BytesIO(data))
    return packed(file.getvalue())


def packed(data: bytes) -> bytes:
    """The data gzipped, since a static host may not compress it."""
    return gzip.compress(data, mtime=0)


def can_compile() -> bool:
    """Whether there is a Node.js that Pyodide runs under."""
    if not (node := shutil.which("node")):
        return False
    said = subprocess.run([node, "--version"], capture_output=True).stdout
    major = re.match(rb"v(\d+)", said)
    return major is not None and int(major[1]) >= OLDEST_NODE


def with_bytecode(files: Files, pyodide: Files) -> tuple[Files, bytes]:
    """The bundle and the standard library, compiled by Pyodide's own Python under Node."""
    with TemporaryDirectory() as name:
        work = Path(name)
        write_files(work / "pyodide", pyodide)
        write_files(work / "wilf", files)
        script = Path(__file__).with_name("compile.mjs")
        run = subprocess.run(
            ["node", script, work], capture_output=True, encoding="utf-8", errors="replace"
        )
        if run.returncode:
            raise PublishingError(
                f"Pyodide could not run the explorer under Node:\n{run.stderr[-1500:]}"
            )
        found = (each for each in (work / "wilf").rglob("*") if each.is_file())
        compiled = {each.relative_to(work / "wilf").as_posix(): each.read_bytes() for each in found}
        return compiled, (work / "python_stdlib.zip").read_bytes()


def write_files(root: Path, files: Mapping[str, bytes]) -> None:
    for name, data in files.items():
        (root / name).parent.mkdir(parents=True, exist_ok=True)
        (root / name).write_bytes(data)

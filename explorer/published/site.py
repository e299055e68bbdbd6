"""Every file of a published site."""

import json
import os
from collections.abc import Callable, Sequence
from hashlib import sha256
from pathlib import Path
from typing import NamedTuple
from urllib.parse import urlsplit

from flask import Flask, render_template

from explorer.figures.kinds import KINDS
from explorer.figures.player.release import version
from explorer.figures.player.sources import static_files
from explorer.figures.player.webfont import FACES
from explorer.maths.equivalence.lookup import LENGTHS
from explorer.published import bundle, npm
from explorer.published.app import LIMITS, published_app
from explorer.published.bundle import Files
from explorer.published.imports import check_imports
from explorer.published.licences import licence_files, licence_page
from explorer.published.manifest import MANIFEST, Manifest, digest
from explorer.published.ready import ReadyPages

ALWAYS_READY = ("/", "/guide", "/results", "/examples", *(f"/atlas/{length}" for length in LENGTHS))
_PYODIDE_HOME = f"runtime/pyodide-{npm.PYODIDE.version}"
# Only directives that "AllowOverride FileInfo" permits, since any other would shut the site.
_HTACCESS = """ErrorDocument 404 {root}/404.html
AddType text/javascript .js
<IfModule mod_headers.c>
  # A sandboxed frame has no origin, so even its own site is foreign to it.
  Header set Access-Control-Allow-Origin "*"
  <FilesMatch "\\.html$">
    Header set Cache-Control "no-cache"
  </FilesMatch>
</IfModule>
"""
_RELEASE = """export {{ loadPyodide }} from "../../{pyodide}/pyodide.js";
export {{ default as createPyodideModule }} from "../../{pyodide}/pyodide.asm.js";
export const release = {release};
"""
_WORKER = """import * as runtime from "{root}/{home}/release.js";
import {{ serve }} from "{root}/static/{version}/js/published/{script}.js";
serve(runtime);
"""
# A download that is interrupted loses only the pieces that were on their way.
_PIECE_BYTES = 2**18
Report = Callable[[str], None]


class SiteFiles(NamedTuple):
    """Files by their paths in the folder."""

    needed: Files
    indexes: Files
    """An index.html for each folder that has no page, which a host would list or forbid."""


def site_files(
    base_url: str, addresses: Sequence[str], tarball: Path | None, report: Report, maps: str = ""
) -> SiteFiles:
    """The whole site. `report` is told each stage, and any warning."""
    limits = {name: most for name, most in LIMITS.items() if name not in os.environ}
    app, root = published_app(base_url, {**limits, "WILF_MAPS": maps}), urlsplit(base_url).path
    check_imports(maps, app.extensions["catalogue"])
    report(f"Getting Pyodide {npm.PYODIDE.version}")
    pyodide = npm.files_of(npm.PYODIDE, tarball)
    ready = ReadyPages(app)
    for address in (*addresses, *ALWAYS_READY):
        report(f"Opening {address[:70]}")
        ready.add(address)
    static = _static(app, root)
    packs = _packs(app, pyodide, static, report)
    name = _release_name(packs, addresses)
    home = f"runtime/{name}"
    report("Writing the ready pages")
    ready.write(home)
    for warning in ready.warnings:
        report(f"Warning: {warning}")
    pieces = {key: _pieces(home, key, data) for key, data in packs.items()}
    size = sum(map(len, packs.values()))
    scripts = {
        f"{_PYODIDE_HOME}/pyodide.js": pyodide["pyodide.mjs"],
        # Not every host knows what .mjs is.
        f"{_PYODIDE_HOME}/pyodide.asm.js": pyodide["pyodide.asm.mjs"],
        f"{home}/job-worker.js": _worker("job-worker", root, home),
        f"{home}/404.html": _waiting_page(app, root, size),
    }
    release = {
        "root": root,
        "home": home,
        "static": f"static/{version()}",
        "packs": {key: list(each) for key, each in pieces.items()},
        "size": size,
        "scripts": [*scripts, f"{home}/release.js"],
        "sections": sorted({rule.rule.split("/")[1] for rule in app.url_map.iter_rules()}),
        "answers": ready.answers,
        "lock": {"info": json.loads(pyodide["pyodide-lock.json"])["info"], "packages": {}},
    }
    files = {
        **ready.files,
        **scripts,
        **{name: data for each in pieces.values() for name, data in each.items()},
        **{f"static/{version()}/{name}": data for name, data in static.items()},
        **{f"licences/{name}": data for name, data in licence_files().items()},
        f"{home}/release.js": _RELEASE.format(
            pyodide=_PYODIDE_HOME, release=json.dumps(release)
        ).encode(),
        "service-worker.js": _worker("service-worker", root, home),
        "404.html": scripts[f"{home}/404.html"],
        ".htaccess": _HTACCESS.format(root=root).encode(),
        ".nojekyll": b"",
    }
    digests = {name: digest(data) for name, data in sorted(files.items())}
    manifest = Manifest(base_url, name, digests, list(map(ready.from_root, addresses)))
    return SiteFiles(files | {MANIFEST: manifest.written()}, _indexes(files))


def _indexes(files: Files) -> Files:
    wanted = {(folder / "index.html").as_posix() for name in files for folder in Path(name).parents}
    return dict.fromkeys(wanted - files.keys(), files["404.html"]) | {
        # A server redirects /atlas there. On this copy ready.js corrects the address.
        "atlas/index.html": files["atlas/4/index.html"],
        "licences/index.html": licence_page(files["licences/README.txt"].decode()),
    }


def _release_name(packs: Files, addresses: Sequence[str]) -> str:
    """A digest of the contents, since bytecode differs even between two builds of one release.

    The packs hold the code, the settings and the maps, on which every other file depends.
    """
    return sha256(repr((list(map(digest, packs.values())), addresses)).encode()).hexdigest()[:12]


def _static(app: Flask, root: str) -> Files:
    """The scripts and styles, with the fonts and the dialog's pictures that a server makes."""
    client = app.test_client()
    names = [*static_files(), *FACES, *(f"samples/{kind.name}.svg" for kind in KINDS)]
    replies = {name: client.get(f"{root}/static/{version()}/{name}") for name in names}
    return {name: reply.data for name, reply in replies.items() if reply.status_code == 200}


def _packs(app: Flask, pyodide: Files, static: Files, report: Report) -> Files:
    """The four large archives that the service worker fetches and keeps."""
    code, library = bundle.sources(), pyodide["python_stdlib.zip"]
    prepared = bundle.prepared_files(app, code, report)
    code |= {f"prepared/{name}": data for name, data in prepared.items()}
    if bundle.can_compile():
        report("Compiling for the browser")
        code, library = bundle.with_bytecode(code, pyodide)
    else:
        report(
            f"Warning: Node.js {bundle.OLDEST_NODE} or later is not installed, "
            "so the site will take about twice as long to start."
        )
    report("Packing")
    return {
        "static": bundle.archive(static),
        "code": bundle.archive(code),
        "library": bundle.packed(library),
        "python": bundle.packed(pyodide["pyodide.asm.wasm"]),
    }


def _pieces(home: str, name: str, data: bytes) -> Files:
    stem, starts = f"{home}/{name}", range(0, len(data), _PIECE_BYTES)
    return {f"{stem}-{k:02}.bin": data[at : at + _PIECE_BYTES] for k, at in enumerate(starts)}


def _worker(script: str, root: str, home: str) -> bytes:
    return _WORKER.format(root=root, home=home, version=version(), script=script).encode()


def _waiting_page(app: Flask, root: str, size: int) -> bytes:
    with app.test_request_context("/404.html", base_url=f"http://localhost{root}/"):
        return render_template("published/waiting.html", megabytes=round(size / 10**6)).encode()

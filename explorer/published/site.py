"""Every file of a published site."""

import json
import os
from collections.abc import Callable, Sequence
from hashlib import sha256
from importlib import metadata
from pathlib import Path
from urllib.parse import urlsplit

from flask import Flask, make_response, render_template_string

from explorer.figures.kinds import KINDS
from explorer.figures.player.release import version
from explorer.figures.player.sources import static_files
from explorer.figures.player.webfont import FACES
from explorer.maths.equivalence.lookup import LENGTHS
from explorer.published import bundle, npm
from explorer.published.app import LIMITS, published_app
from explorer.published.bundle import Files
from explorer.published.licences import licence_files
from explorer.published.ready import ReadyPages, with_policy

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
Report = Callable[[str], None]


def site_files(
    base_url: str, addresses: Sequence[str], tarball: Path | None, report: Report
) -> Files:
    """The files by their paths in the folder. `report` is told each stage, and any warning."""
    limits = {name: most for name, most in LIMITS.items() if name not in os.environ}
    app, root = published_app(base_url, dict(limits)), urlsplit(base_url).path
    report(f"Getting Pyodide {npm.PYODIDE.version}")
    pyodide = npm.files_of(npm.PYODIDE, tarball)
    home = f"runtime/{_release_name(app, addresses)}"
    ready = ReadyPages(app, home)
    for address in (*addresses, *ALWAYS_READY):
        report(f"Opening {address[:70]}")
        ready.add(address)
    report("Writing the ready pages")
    ready.write()
    for warning in ready.warnings:
        report(f"Warning: {warning}")
    static = _static(app, root)
    packs = _packs(app, pyodide, static, report)
    names = {key: f"{home}/{key}.bin" for key in packs}
    scripts = {
        f"{_PYODIDE_HOME}/pyodide.js": pyodide["pyodide.mjs"],
        # Not every host knows what .mjs is.
        f"{_PYODIDE_HOME}/pyodide.asm.js": pyodide["pyodide.asm.mjs"],
        f"{home}/job-worker.js": _worker("job-worker", root, home),
        f"{home}/404.html": _waiting_page(app, root, sum(map(len, packs.values()))),
    }
    release = {
        "root": root,
        "home": home,
        "static": f"static/{version()}",
        "packs": {key: {"file": names[key], "size": len(data)} for key, data in packs.items()},
        "scripts": [*scripts, f"{home}/release.js"],
        "sections": sorted({rule.rule.split("/")[1] for rule in app.url_map.iter_rules()}),
        "answers": ready.answers,
        "lock": {"info": json.loads(pyodide["pyodide-lock.json"])["info"], "packages": {}},
    }
    return {
        **ready.files,
        **scripts,
        **{names[key]: data for key, data in packs.items()},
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


def _release_name(app: Flask, addresses: Sequence[str]) -> str:
    """A digest of all that the files depend on, so that two releases never share an address."""
    libraries = list(map(metadata.version, bundle.LIBRARIES))
    inputs = version(), app.extensions["settings"], addresses, libraries, bundle.can_compile()
    return sha256(repr(inputs).encode()).hexdigest()[:12]


def _static(app: Flask, root: str) -> Files:
    """The scripts and styles, with the fonts and the dialog's pictures that a server makes."""
    client = app.test_client()
    names = [*static_files(), *FACES, *(f"samples/{kind.name}.svg" for kind in KINDS)]
    replies = {name: client.get(f"{root}/static/{version()}/{name}") for name in names}
    return {name: reply.data for name, reply in replies.items() if reply.status_code == 200}


def _packs(app: Flask, pyodide: Files, static: Files, report: Report) -> Files:
    """The four large files that the service worker fetches and keeps."""
    code, library = bundle.sources(), pyodide["python_stdlib.zip"]
    prepared = bundle.prepared_files(app, code, report)
    code |= {f"prepared/{name}": data for name, data in prepared.items()}
    if bundle.can_compile():
        report("Compiling for the browser")
        code, library = bundle.with_bytecode(code, pyodide)
    else:
        report(
            "Warning: Node.js is not installed, so the site will take about twice as long to start."
        )
    report("Packing")
    return {
        "static": bundle.archive(static),
        "code": bundle.archive(code),
        "library": bundle.packed(library),
        "python": bundle.packed(pyodide["pyodide.asm.wasm"]),
    }


def _worker(script: str, root: str, home: str) -> bytes:
    return _WORKER.format(root=root, home=home, version=version(), script=script).encode()


def _waiting_page(app: Flask, root: str, size: int) -> bytes:
    template = Path(__file__).with_name("waiting.html").read_text(encoding="utf-8")
    with app.test_request_context("/404.html", base_url=f"http://localhost{root}/"):
        page = render_template_string(template, megabytes=round(size / 10**6))
        reply = app.process_response(make_response(page))
    return with_policy(reply.data, reply.headers["Content-Security-Policy"])

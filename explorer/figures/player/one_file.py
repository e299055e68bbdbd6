"""The player as one HTML file, which needs no server and no network."""

import base64
import gzip
import json
import posixpath
import re

from markupsafe import Markup

from explorer.figures.player.player import Links, Player, PreparedTrace
from explorer.figures.player.sources import static_files
from explorer.figures.player.templates import environment
from explorer.figures.player.webfont import webfont
from explorer.maths.bijections.traces import Trace

_ENTRY = "js/one-file.js"
_SHEETS = ["site/theme", "site/base", "site/forms", "site/figures"]
_SHEETS += [
    f"trace/{name}"
    for name in ("layout", "stage", "controls", "panels", "steps", "help", "dialogs")
]
_SHEETS += ["site/print"]
_IMPORT = re.compile(r'from "(\.[^"]+)"')
_FONT = re.compile(r'url\("(?:\.\./)+(fonts/[^"]+)"\)')


def one_file(
    trace: Trace, step: int, view: str | None, theme: str, site: str | None, links: tuple[str, ...]
) -> bytes:
    """`theme` is "" to follow the reader's system."""
    run, where = PreparedTrace(trace), Links(site)
    player = Player(run, where, view)
    batches = {each: Player(run, where, each).batches() for each in player.views}
    packed = gzip.compress(json.dumps(batches).encode(), 6, mtime=0)
    page = (
        environment()
        .get_template("trace/one_file.html")
        .render(
            trace=trace,
            step=step,
            player=player,
            traits=player.traits,
            theme=theme,
            links=links,
            # With no server to fit the heights to each stretch, one scale holds.
            script_data=player.script_data(step) | {"fitsHeights": False},
            frames=base64.b64encode(packed).decode(),
            styles=Markup("".join(map(_sheet, _SHEETS))),
            modules=_modules(),
            entry=_ENTRY,
        )
    )
    return page.lstrip().encode()


def data_url(media_type: str, content: bytes) -> str:
    return f"data:{media_type};base64,{base64.b64encode(content).decode()}"


def _sheet(name: str) -> str:
    text = static_files()[f"css/{name}.css"].decode()
    return _FONT.sub(lambda found: f'url("{data_url("font/woff2", webfont(found[1]))}")', text)


def _modules() -> dict[str, str]:
    """The site's own scripts as an import map, in which each is known by its path."""
    modules: dict[str, str] = {}

    def add(path: str) -> str:
        def resolve(found: re.Match[str]) -> str:
            imported = posixpath.normpath(f"{path}/../{found[1]}")
            return f'from "{add(imported)}"'

        if path not in modules:
            modules[path] = ""
            source = _IMPORT.sub(resolve, static_files()[path].decode())
            modules[path] = data_url("text/javascript", source.encode())
        return path

    add(_ENTRY)
    return modules

"""What Jupyter is given: a picture for the screen, a PDF for LaTeX, and a PNG for Word."""

import base64
import html
from collections.abc import Callable

from explorer.figures.export import MEDIA_TYPES, Export
from explorer.figures.kinds.kind import PICTURE_FORMATS
from explorer.figures.player.one_file import data_url
from explorer.figures.writers.pdf_and_png import pdf, png
from explorer.figures.writers.svg import standalone_svg

Bundle = dict[str, str]
# A notebook that is not trusted loses its frames and styles, which leaves the picture.
_PLAYER = (
    "<style>.wilf-player + img {{ display: none }}</style>"
    '<iframe class="wilf-player" srcdoc="{page}" title="Player" width="100%" height="620" '
    'style="border: 0"></iframe><img src="{picture}" alt="{alt}" width="360">'
)


def bundles(export: Callable[..., Export]) -> list[Bundle]:
    """One for each part. `export` takes a suffix, and any options to change."""
    figure = export("").figure
    if "html" in figure.formats:
        (still, *_) = _pictures(export("png", figure="step", page="article"))
        frame = _PLAYER.format(
            page=html.escape(export("html").write().decode()),
            picture=f"data:image/png;base64,{still['image/png']}",
            alt=html.escape(figure.alt_text()),
        )
        return [still | {"text/html": frame}]
    if not set(PICTURE_FORMATS) <= set(figure.formats):
        return [{"text/plain": export("txt").write().decode()}]
    return _pictures(export("png"))


def _pictures(export: Export) -> list[Bundle]:
    made = []
    for scene in export.scenes:
        # On solid ground, whatever the notebook's theme. Image tags keep two figures' ids apart.
        scene = scene._replace(ink=export.options.inked("gif"))
        svg = standalone_svg(scene, export.address)
        source = data_url(MEDIA_TYPES["svg"], svg.encode())
        files = {
            "png": png(scene, export.address, export.options.resolution("png")),
            "pdf": pdf([scene], export.address),
        }
        made.append(
            {
                "text/html": f'<img src="{source}" alt="{html.escape(scene.title)}">',
                "image/svg+xml": svg,
                **{MEDIA_TYPES[k]: base64.b64encode(data).decode() for k, data in files.items()},
            }
        )
    return made

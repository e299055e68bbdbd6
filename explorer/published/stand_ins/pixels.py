"""In place of a PNG, an order for one, which the service worker has a page's canvas fill."""

import json

from explorer.figures.writers.artwork import Artwork
from explorer.figures.writers.png_chunks import about
from explorer.figures.writers.svg import svg


def png(artwork: Artwork) -> bytes:
    width, height = artwork.pixels(artwork.scenes[0])
    order = {"svg": svg(artwork).decode(), "width": width, "height": height}
    return json.dumps(order | {"chunks": list(about(artwork))}).encode()

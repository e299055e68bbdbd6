"""The pieces of a PNG file that are not its pixels."""

import struct
import zlib

from explorer.figures.writers.artwork import Artwork

_METRES_PER_INCH = 0.0254


def chunk(name: bytes, data: bytes) -> bytes:
    return struct.pack(">I", len(data)) + name + data + struct.pack(">I", zlib.crc32(name + data))


def about(artwork: Artwork) -> bytes:
    """The chunks that give its resolution, title and description."""
    per_metre = round(artwork.dpi / _METRES_PER_INCH)
    return (
        chunk(b"pHYs", struct.pack(">IIB", per_metre, per_metre, 1))
        + chunk(b"iTXt", b"Title" + bytes(5) + artwork.scenes[0].title.encode())
        + chunk(b"iTXt", b"Description" + bytes(5) + artwork.description.encode())
    )

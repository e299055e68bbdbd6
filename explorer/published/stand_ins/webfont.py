"""The web fonts, which were cut when the site was published, since that needs Brotli."""

from explorer.figures.player.sources import static_files

FACES: dict[str, dict[str, str]] = {}
"""None is made on demand."""


def webfont(face: str) -> bytes:
    return static_files()[face]

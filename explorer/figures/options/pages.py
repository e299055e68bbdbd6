"""The pages that a figure can be fitted to."""

from typing import NamedTuple


class Page(NamedTuple):
    """The most that a figure may take, in millimetres."""

    width: float
    height: float
    caption: float = 0
    """What to take off the height to leave room for a caption."""
    label: str = ""
    caption_lines: float = 9
    """How long a caption may be before it takes more."""
    is_slide: bool = False
    environment: str = "figure"
    """The LaTeX float that holds it."""


PAGES = {
    "article": Page(121, 180, 30, "An article"),
    "wide": Page(160, 210, 25, "One-inch margins"),
    "column": Page(80, 180, 30, "One of two columns", 18),
    "spread": Page(178, 180, 25, "Across two columns", environment="figure*"),
    "slide": Page(108, 65, 20, "A 4:3 slide", 7, is_slide=True),
    "widescreen": Page(139, 64, 20, "A 16:9 slide", 7, is_slide=True),
}

TYPE_POINTS = 9
"""The size of type that a fitted figure tries first."""

"""What the writer of a picture is given."""

from collections.abc import Callable
from typing import NamedTuple

from explorer.figures.scene.shapes import MM_PER_POINT, Scene
from explorer.maths.errors import Progress, unwatched


class Artwork(NamedTuple):
    scenes: list[Scene]
    """One for each page. A format that has no pages is given just one."""
    links: tuple[str, ...]
    """The addresses that the file should carry."""
    dpi: int = 0
    alt_text: str = ""
    caption: str = ""
    """The caption in LaTeX. With one, the picture goes in a figure environment named `label`."""
    label: str = ""
    environment: str = "figure"
    notes: Callable[[], list[str]] = list
    """Gives remarks for the author, to a format that has comments."""
    is_document: bool = False
    """Whether LaTeX is wanted as a whole document."""
    is_fitted: bool = False
    """Whether the scenes were laid out for a page."""
    progress: Progress = unwatched
    whole_title: str = ""
    """The title of all the scenes together. Each has its own, which ends in such as “step 0”."""

    @property
    def title(self) -> str:
        return self.whole_title if len(self.scenes) > 1 else self.scenes[0].title

    @property
    def description(self) -> str:
        return " ".join(self.links)

    def pixels(self, scene: Scene) -> tuple[int, int]:
        """The width and height of a scene at this resolution."""
        width, height = (max(round(points * self.dpi / 72), 1) for points in scene.size)
        return width, height


def size_in_mm(scenes: list[Scene]) -> tuple[float, float]:
    """The width of the widest scene, and the height of the tallest."""
    widths, heights = zip(*(scene.size for scene in scenes), strict=True)
    return max(widths) * MM_PER_POINT, max(heights) * MM_PER_POINT

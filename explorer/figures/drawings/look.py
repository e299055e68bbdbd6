"""The choices that every drawing follows, such as whether it has labels or is grey."""

from typing import NamedTuple

from explorer.figures.scene import styles
from explorer.figures.scene.legibility import Minimums
from explorer.figures.scene.styles import Type


class Look(NamedTuple):
    labelled: bool = True
    grid: bool = True
    diagonal: bool = True
    grey: bool = False
    least: Minimums = Minimums()
    """The smallest type and line, in a figure that is fitted to a page."""
    entry_type: Type = styles.ENTRY
    is_solid: bool = True
    """Whether tints hide what is under them. They do in a file, and not on a web page."""
    tells_last: bool = True
    """Whether the box for `last` gives its value. A page gives that beside the picture."""
    is_balanced: bool = True
    """Whether parts are evened out, and lines break between occurrences.

    An address that names a part does without, so that the part holds what it did when cited.
    """

    has_one_ruler: bool = False
    """Whether every step numbers the same positions, as the panels of a strip must."""
    keeps_released_size: bool = False
    """Whether the address names no page or size, so that a document may rely on the one it has."""

    @property
    def may_change(self) -> bool:
        """Whether no document can rely on the figure's size, or on where its parts are cut."""
        return self.is_balanced and not self.keeps_released_size

    @property
    def position_size(self) -> float:
        return self.least.size(styles.POSITION)

    @property
    def position_baseline(self) -> float:
        """The y of the row of positions, which drops as its type grows."""
        return -1.34 - 1.3 * (self.position_size - styles.POSITION.size)


LABELLED = Look()
PLAIN = Look(labelled=False, grid=False, diagonal=False)

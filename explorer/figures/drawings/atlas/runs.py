"""The picture at the head of a pair's page, fitted to a page of print."""

from explorer.figures.drawings.atlas.tightest import TightestCase, tightest_cases
from explorer.figures.drawings.look import Look
from explorer.figures.scene import styles
from explorer.figures.scene.flow import paginated, shifted, stacked
from explorer.figures.scene.formula import maths
from explorer.figures.scene.scaling import scaled
from explorer.figures.scene.shapes import Box, Label, Room, Scene, bounds, segment
from explorer.maths.bijections.moves.names import Move
from explorer.maths.bijections.moves.routes import Route

_ARROW_ROOM = 1.3
_GAP = 0.7
_SIZES = (1, 0.9, 0.8, 0.7, 0.62)
# Any smaller, and the letters of a transfer would not fit their rings.
_SIZES_OF_ORDERS = _SIZES[:3]


def run_parts(legs: Route, look: Look, room: Room) -> list[Scene]:
    """Each move's run before and after: side by side if they fit, and else one over the other."""
    sizes = _SIZES_OF_ORDERS if any(leg.move is Move.TRANSFER for leg in legs) else _SIZES
    for arranged in (_side_by_side, _one_over_the_other):
        for size in sizes:
            roomy = look._replace(least=look.least._replace(type=look.least.type / size))
            blocks = [arranged(*_halves(case, size, look)) for case in tightest_cases(legs, roomy)]
            if all(room.holds(block.box) for block in blocks):
                return paginated(blocks, _GAP, room.height, look.is_balanced)
    return blocks


def _halves(case: TightestCase, size: float, look: Look) -> tuple[Scene, Scene]:
    before, after = (
        look.least.raised(scaled(each.shapes, size)) for each in (case.before, case.after)
    )
    box = bounds(before + after)
    return Scene(before, box), Scene(after, box)


def _side_by_side(before: Scene, after: Scene) -> Scene:
    box, after = before.box, shifted(after, before.box.width + _ARROW_ROOM)
    arrow = Label(styles.TEXT, (box.right + _ARROW_ROOM / 2, box.top / 2), maths("↦"))
    return Scene([*before.shapes, arrow, *after.shapes], box._replace(right=after.box.right))


def _one_over_the_other(before: Scene, after: Scene) -> Scene:
    x = before.box.centre[0]
    arrow = Scene([segment(styles.BECOMES, (x, 0), (x, -0.7))], Box(x, -0.7, x, 0))
    return stacked([before, arrow, after], 0.15)

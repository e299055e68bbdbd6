"""Breaking text into lines, and a column of blocks into pages."""

import re
from collections.abc import Callable
from itertools import accumulate, pairwise
from typing import TypeVar

from explorer.figures.scene.formula import Formula, as_text
from explorer.figures.scene.shapes import Box, Group, Scene, Shape

_Piece = TypeVar("_Piece")


def words_of(formula: Formula) -> list[Formula]:
    """The pieces between which a line may break, each with the space that follows it."""
    pieces: list[Formula] = [()]
    for atom in formula:
        for text in re.findall(r"\S+ ?| ", atom.text) if atom.is_words else [atom.text]:
            pieces[-1] += (atom._replace(text=text),)
            if text.endswith(" "):
                pieces.append(())
    return [piece for piece in pieces if piece]


def tied(pieces: list[Formula]) -> list[Formula]:
    """The pieces, with each lone letter or number kept beside the word that introduces it."""
    kept: list[Formula] = []
    for piece in pieces:
        is_symbol = re.match(r"\d|[pq]$", piece[0].text)
        if kept and is_symbol and not as_text(kept[-1]).endswith((", ", "; ", ": ", "and ")):
            kept[-1] += piece
        else:
            kept.append(piece)
    return kept


def lines_of(
    pieces: list[Formula], width: Callable[[Formula], float], most: float
) -> list[Formula]:
    lines: list[Formula] = []
    for piece in pieces:
        if lines and width(_trimmed(lines[-1] + piece)) <= most:
            lines[-1] += piece
        else:
            lines.append(piece)
    return list(map(_trimmed, lines))


def evened(fill: Callable[[float], list[_Piece]], most: float, steps: int = 10) -> list[_Piece]:
    """The result of `fill` for the lowest limit that needs no more pieces than `most` does.

    So eleven words that need two lines break as 6 and 5, and not as 10 and 1. The limits that are
    tried rise from half of `most`, in steps of `most / steps`.
    """
    fewest = len(fill(most))
    trials = (fill(most * share / steps) for share in range(steps // 2, steps + 1))
    return next(pieces for pieces in trials if len(pieces) == fewest)


def even_lines_of(
    pieces: list[Formula], width: Callable[[Formula], float], most: float
) -> list[Formula]:
    return evened(lambda limit: lines_of(pieces, width, limit), most)


def _trimmed(line: Formula) -> Formula:
    *first, last = line
    return (*first, last._replace(text=last.text.rstrip()))


def stacked(blocks: list[Scene], gap: float) -> Scene:
    """The blocks as one scene, each below the last. The first does not move."""
    shapes: list[Shape] = []
    floor = blocks[0].box.top + gap
    for block in blocks:
        y = floor - gap - block.box.top
        shapes.append(Group("line", block.shapes, (0, y)))
        floor = y + block.box.bottom
    left, right = min(b.box.left for b in blocks), max(b.box.right for b in blocks)
    return Scene(shapes, Box(left, floor, right, blocks[0].box.top))


def page_breaks(
    heights: list[float],
    gap: float,
    most: float,
    is_balanced: bool,
    weights: list[float] | None = None,
) -> list[slice]:
    """The blocks on each of as few pages as will do.

    Balanced pages have weights that are as nearly equal as can be. By default a block's weight is
    its height.
    """
    if sum(heights) + gap * (len(heights) - 1) <= most:
        return [slice(0, len(heights))]
    if not is_balanced:
        return _filled_in_turn(heights, gap, most)
    floors = list(accumulate((height + gap for height in heights), initial=0.0))
    totals = list(accumulate(weights or heights, initial=0.0))
    return best_cuts(
        len(heights),
        fits=lambda start, stop: floors[stop] - floors[start] - gap <= most,
        cost=lambda start, stop: round((totals[stop] - totals[start]) ** 2, 6),
    )


def best_cuts(
    length: int, fits: Callable[[int, int], bool], cost: Callable[[int, int], float]
) -> list[slice]:
    """A row of items cut into the fewest pieces that fit, and then into the cheapest.

    Both functions take the start and the stop of a piece. A piece of one item always fits.
    """
    # For the first so many items: the pieces, their cost, and where the last of them starts.
    best = [(0, 0.0, 0)]
    for stop in range(1, length + 1):
        first = stop - 1
        while first and fits(first - 1, stop):
            first -= 1
        best.append(
            min((best[k][0] + 1, best[k][1] + cost(k, stop), k) for k in range(first, stop))
        )
    pieces = [slice(best[length][2], length)]
    while stop := pieces[-1].start:
        pieces.append(slice(best[stop][2], stop))
    return pieces[::-1]


def _filled_in_turn(heights: list[float], gap: float, most: float) -> list[slice]:
    """Pages each filled to one limit, with the rest on the last. Cited parts depend on this."""

    def filled(limit: float) -> list[slice]:
        starts, used = [0], -gap
        for index, height in enumerate(heights):
            used += gap + height
            if used > limit and index > starts[-1]:
                starts.append(index)
                used = height
        return [slice(*ends) for ends in pairwise([*starts, len(heights)])]

    return evened(filled, most, steps=20)


def paginated(
    blocks: list[Scene],
    gap: float,
    most: float,
    is_balanced: bool,
    weights: list[float] | None = None,
) -> list[Scene]:
    heights = [block.box.height for block in blocks]
    breaks = page_breaks(heights, gap, most, is_balanced, weights)
    return [stacked(blocks[page], gap) for page in breaks]


def shifted(block: Scene, x: float, name: str = "shifted", title: str = "") -> Scene:
    box = block.box._replace(left=block.box.left + x, right=block.box.right + x)
    return Scene([Group(name, block.shapes, (x, 0), title)], box)

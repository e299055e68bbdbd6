"""The guide's small diagrams. Each keeps one box whatever it shows, so that nothing jumps."""

from itertools import pairwise

from explorer.figures.drawings.look import LABELLED
from explorer.figures.drawings.paths import lattice
from explorer.figures.drawings.paths.panel import whole_path
from explorer.figures.drawings.paths.scale import ENTRY_BASELINE, FOOT_DEPTH, Scale, scale_for
from explorer.figures.drawings.paths.stage import stage
from explorer.figures.drawings.paths.step_marks import Moment
from explorer.figures.drawings.paths.thumbnails import placed, small_path
from explorer.figures.scene import styles
from explorer.figures.scene.formula import maths, say, words
from explorer.figures.scene.shapes import (
    POINTS_PER_UNIT,
    Box,
    Card,
    Circle,
    Group,
    Label,
    Lines,
    Scene,
    Shape,
    segment,
)
from explorer.figures.subjects import MarkedWord
from explorer.figures.wording.naming import tight_set
from explorer.figures.wording.phrases import pattern_letter
from explorer.maths.bijections.traces import LETTERS, Step, Trace
from explorer.maths.words.notation import Word, spell
from explorer.maths.words.patterns import reduction

_MARGIN = 0.8
_HEADROOM = 0.3
_WINDOW_HEADROOM = 0.45
# Beyond the sequence: where the arrow starts, and where the reduced pattern does.
_ARROW_START = 0.35
_REDUCED_START = 1.7
_CARD_WIDTH = 5.2
_CARD_HEIGHT = 2.9
_ACROSS = 8.2
_DOWN = 5.2
_CLEARANCE = 0.1
_TEXT_RISE = 0.3


def columns_picture(sequence: Word, stopped: int = 0) -> Scene:
    """A path with room up to the diagonal. `stopped` is a column that has run into it."""
    step, n = MarkedWord(sequence).step, len(sequence)
    scale = scale_for([step], n, spare=n)
    shapes = whole_path(Moment(step, sequence), scale, LABELLED)
    if stopped:
        shapes.append(Circle(styles.PIVOT, (stopped - 1, stopped - 1), 0.13))
    frame = Group("frame", shapes, data={"rise": POINTS_PER_UNIT, "base": 0})
    box = Box(-_MARGIN, -1.6, n + _MARGIN, n - 1 + _HEADROOM)
    return Scene([lattice.handles(scale), frame], box, f"Lattice path of {spell(sequence)}")


def window_picture(sequence: Word, start: int, p: Word, q: Word) -> Scene:
    """The entries from `start` in a window, beside what they reduce to."""
    r, n = len(p), len(sequence)
    reduced = reduction(sequence[start - 1 : start - 1 + r])
    is_p, is_q = reduced == p, reduced == q
    step = Step(sequence=sequence, p_at=(start,) if is_p else (), q_at=(start,) if is_q else ())
    scale = scale_for([step], r)
    shapes = whole_path(Moment(step, sequence), scale, LABELLED._replace(diagonal=False))
    shapes.append(_window(start, scale))
    small = scale_for([MarkedWord(reduced).step], r)._replace(cell=0.8)
    outline = lattice.area(lattice.skyline(reduced, small.columns, small), -FOOT_DEPTH)
    tint = styles.TINT["p"] if is_p else styles.TINT["q"] if is_q else styles.BODY
    pattern: list[Shape] = [Lines(tint, [outline], closed=True), lattice.line(reduced, small)]
    pattern.append(lattice.entry_row(reduced, small, LABELLED))
    pattern.append(Label(styles.NOTE, (small.x(r / 2), ENTRY_BASELINE - 0.62), words("reduced")))
    shapes.append(
        segment(styles.CHANGE_ARROW["taken"], (n + _ARROW_START, 1), (n + _ARROW_START + 1, 1))
    )
    shapes.append(Group("reduced", pattern, (n + _REDUCED_START, 0)))
    # A window is taken by its middle, and the first and last reach to the ends.
    edges = [0, *(k + (r + 1) / 2 for k in range(n - r)), n]
    for k, (left, right) in enumerate(pairwise(edges)):
        grip = Lines(styles.HANDLE, [Box(left, -1, right, scale.top).corners], closed=True)
        shapes.append(Group("grip", [grip], data={"frame": k}))
    right = n + _REDUCED_START + small.x(r) + 0.2
    box = Box(-_MARGIN, -2.7, right, scale.top + _WINDOW_HEADROOM)
    title = f"In {spell(sequence)}, the entries from {start} reduce to {spell(reduced)}"
    return Scene(shapes, box, title)


def _window(start: int, scale: Scale) -> Card:
    """The frame round the entries that an occurrence at `start` would cover."""
    box = Box(start - 1, -0.95, start - 1 + scale.pattern_length, scale.top + _HEADROOM)
    return Card(styles.WINDOW, box, 0.15)


def step_picture(trace: Trace, number: int) -> Scene:
    return stage(trace, number, scale_for(trace.steps, len(trace.p)))


def changing_picture(trace: Trace, before: int, now: int, start: int) -> Scene:
    """The sequence of step `now`, marked against that of `before`, with a window from `start`."""
    step = trace.steps[now]
    bare = Step(sequence=step.sequence, p_at=step.p_at, q_at=step.q_at)
    scale = scale_for(trace.steps, len(trace.p))
    moment = Moment(bare, trace.steps[before].sequence)
    shapes = whole_path(moment, scale, LABELLED._replace(diagonal=False))
    if start:
        shapes.append(_window(start, scale))
    right, top = len(step.sequence) + _MARGIN, scale.top + _WINDOW_HEADROOM
    box = Box(-_MARGIN, -3.6, right, top)
    return Scene(shapes, box, f"Lattice path of {spell(step.sequence)}")


def mending_picture(trace: Trace, now: int) -> Scene:
    """A trace of three steps as far as `now`: p above and q below, the larger set on the right."""
    scale = scale_for(trace.steps, len(trace.p))
    places = [(0, 0), (1, 1), (1, 0), (0, 1)]
    shapes: list[Shape] = []
    for number, (step, (column, row)) in enumerate(zip(trace.steps, places, strict=True)):
        letter, (x, y) = LETTERS[row], (column * _ACROSS, -row * _DOWN)
        card = Box.centred((x, y), _CARD_WIDTH, _CARD_HEIGHT)
        name = say(pattern_letter(letter), " at exactly ", maths(tight_set(step.at(letter))))
        level = card.bottom - 0.65 if row else card.top + _TEXT_RISE
        style = (styles.WANTED_SET if number == now else styles.SET)[letter]
        shapes += [Card(style, card), Label(styles.LETTER[letter], (x, level), name)]
        if number <= now:
            shapes.append(placed(small_path(step, scale, cell=0.5), (x, y + 0.42)))
            shapes.append(
                Label(styles.ENTRY, (x, card.bottom + _TEXT_RISE), maths(spell(step.sequence)))
            )
    near, far = _CARD_WIDTH / 2 + _CLEARANCE, _ACROSS - _CARD_WIDTH / 2 - _CLEARANCE
    high, low = -_CARD_HEIGHT / 2 - _CLEARANCE, _CARD_HEIGHT / 2 + _CLEARANCE - _DOWN
    arrows = [
        (styles.CHANGE_ARROW, (near, high), (far, low)),
        (styles.CALL_ARROW, (_ACROSS, low), (_ACROSS, high)),
        (styles.CHANGE_ARROW, (far, high), (near, low)),
    ]
    shapes += [
        segment(paints["current" if number == now else "taken"], start, end)
        for number, (paints, start, end) in enumerate(arrows[:now], 1)
    ]
    box = Box(
        -near,
        -_DOWN - _CARD_HEIGHT / 2 - 0.95,
        _ACROSS + near,
        _CARD_HEIGHT / 2 + 0.85,
    )
    visited = ", then ".join(spell(step.sequence) for step in trace.steps[: now + 1])
    return Scene(shapes, box, visited)

"""A scene as a TikZ picture that needs no TikZ library.

It has no blank line and no #, so that it can be a macro's argument or sit in a beamer frame. It has
no \\foreach, which French babel breaks there, and no opacity, which dvips loses.
"""

from collections.abc import Iterable, Iterator

from explorer.figures.scene import styles
from explorer.figures.scene.formula import as_tex
from explorer.figures.scene.inks import BACKGROUNDS
from explorer.figures.scene.shapes import (
    MM_PER_POINT,
    POINTS_PER_UNIT,
    Box,
    Card,
    Circle,
    Curve,
    Group,
    Hatch,
    Label,
    Lines,
    Point,
    Row,
    Scene,
    Shape,
    leaves,
    rounded,
)
from explorer.figures.scene.styles import Style, Type
from explorer.figures.writers import latex
from explorer.figures.writers.artwork import Artwork, size_in_mm
from explorer.figures.writers.latex import in_ascii, wrapped

_ANCHORS = {"start": ", anchor=base west", "middle": "", "end": ", anchor=base east"}
_FONT_POINTS = 10
_WITH_A_SET = " with a set"
_TEX_POINTS_PER_POINT = 72.27 / 72
_POINTS_PER_COST = 16
# The text of a 4:3 frame. Wider slides need one of 16:9.
_BEAMER_WIDTH_MM = 108


def tex(artwork: Artwork) -> bytes:
    """The pictures in the LaTeX that was asked for, after comments that say what they are."""
    scenes = artwork.scenes
    pictures, (width, height) = list(map(_picture, scenes)), size_in_mm(scenes)
    if artwork.caption:
        body = latex.figure_environments(
            pictures, artwork.caption, artwork.label, artwork.environment
        )
        if artwork.is_document:
            body = latex.document(body, preamble=latex.preamble_for(width))
    elif artwork.is_document and scenes[0].milliseconds:
        body = latex.beamer_document(latex.one_after_another(pictures), width > _BEAMER_WIDTH_MM)
    elif artwork.is_document:
        body = latex.cropped_document(pictures)
    else:
        body = latex.one_after_another(pictures) if artwork.is_fitted else pictures[0]
    size = f"{round(width)} x {round(height)} mm"
    if len(scenes) > 1:
        size += f", in {len(scenes)} parts"
    usage = rf"{size}; page= in the address gives another size. Needs \usepackage{{tikz}}."
    alt_text = f"Alt text: {artwork.alt_text}"
    notes = ["\n".join(wrapped(note)) for note in artwork.notes()]
    return latex.commented(body, artwork.title, *artwork.links, alt_text, usage, *notes)


def _picture(scene: Scene) -> str:
    writer = _Writer(scene)
    body = writer.statements(scene.shapes)
    unit = f"{POINTS_PER_UNIT * scene.zoom * MM_PER_POINT:.4g}mm"
    frame = _rectangle(scene.box)
    if BACKGROUNDS[scene.ink.background]:
        body.insert(0, rf"\fill[{writer.colour('ground')}] {frame};")
    lines = [
        r"\begin{tikzpicture}[",
        f"    x={unit}, y={unit}, line cap=round, line join=round,",
        r"    wilf label/.style={inner sep=0pt, anchor=base, font=\fontsize{10}{12}\selectfont},",
        *(f"    {name}/.style={{{options}}}," for name, options in writer.styles.items()),
        "  ]",
        r"  \everymath{}% or beamer would recolour the mathematics",
        *(
            rf"  \definecolor{{{name}}}{{HTML}}{{{value}}}"
            for name, value in sorted(writer.colours.items())
        ),
        rf"  \useasboundingbox {frame};",
        *_indented(body),
        r"\end{tikzpicture}%",
    ]
    return "\n".join(lines) + "\n"


def tex_memory_cost(shapes: list[Shape]) -> int:
    """How many labels, paths and long stretches of path there are, for WILF_MAX_TIKZ_MARKS."""
    total = 0
    for shape in leaves(shapes):
        match shape:
            case Row():
                total += len(shape.numbers)
            case Lines(style, parts):
                # A patch only stands in for the opacity that it saves.
                total += 0 if style.under else 1 + sum(map(len, parts)) // _POINTS_PER_COST
            case Hatch():
                total += 2 + 2 * len(shape.strokes()) // _POINTS_PER_COST
            case _:
                total += 1
    return total


class _Writer:
    """Collects the styles and colours that its statements use."""

    def __init__(self, scene: Scene) -> None:
        self._ink, self._zoom = scene.ink, scene.zoom
        self.styles: dict[str, str] = {}
        self.colours: dict[str, str] = {}

    def colour(self, name: str) -> str:
        self.colours[f"wilf-{name}"] = self._ink.colour(name)
        return f"wilf-{name}"

    def statements(self, shapes: Iterable[Shape]) -> list[str]:
        return [line for shape in shapes for line in self._statements(shape)]

    def _statements(self, shape: Shape) -> list[str]:
        if isinstance(shape, Group):
            inner = self.statements(shape.shapes)
            if shape.offset != (0, 0):
                opening = rf"\begin{{scope}}[shift={{{_point(shape.offset)}}}]"
                inner = [opening, *_indented(inner), r"\end{scope}"]
            return [f"% {in_ascii(shape.title)}", *inner] if shape.title else inner
        style = shape.type if isinstance(shape, Label | Row) else shape.style
        if style.name == styles.HANDLE.name:
            return []
        if isinstance(shape, Label) and shape.formula[0].sub:
            style = shape.type._replace(name=f"{shape.type.name}{_WITH_A_SET}")
        # The prefix keeps clear of TikZ's keys and the author's own.
        if (name := f"wilf {style.name}") not in self.styles:
            self.styles[name] = self._options(style)
        match shape:
            case Lines(_, parts, closed):
                return wrapped(rf"\path[{name}] {' '.join(_outline(p, closed) for p in parts)};")
            case Curve(_, points):
                start, first, second, end = map(_point, points)
                return [rf"\path[{name}] {start} .. controls {first} and {second} .. {end};"]
            case Circle(_, centre, radius):
                return [rf"\path[{name}] {_point(centre)} circle[radius={rounded(radius)}];"]
            case Card(_, box, radius):
                corner = rounded(radius * POINTS_PER_UNIT * self._zoom)
                return [rf"\path[{name}, rounded corners={corner}pt] {_rectangle(box)};"]
            case Label(_, at, formula, anchor):
                for atom in formula:
                    self.colour(atom.colour or shape.type.colour)
                return wrapped(
                    rf"\node[{name}{_ANCHORS[anchor]}] at {_point(at)} {{{as_tex(formula)}}};"
                )
            case Row():
                return self.statements(list(shape.labels()))
            case Hatch(outline=outline):
                inner = wrapped(rf"\clip {_outline(outline, closed=True)};")
                inner += self._statements(Lines(shape.style, shape.strokes()))
                return [r"\begin{scope}", *_indented(inner), r"\end{scope}"]

    def _options(self, style: Style | Type) -> str:
        if isinstance(style, Type):
            points = style.size * POINTS_PER_UNIT * self._zoom * _TEX_POINTS_PER_POINT
            font, scale = "", points / _FONT_POINTS
            if style.name.endswith(_WITH_A_SET):
                # At 10 pt TeX's subscripts are far wider than ours, and a set would burst its box.
                # At 12 pt they are not, and a little more scale keeps them as tall.
                font, scale = r" font=\fontsize{12}{14}\selectfont,", 1.05 * points / 12
            return f"wilf label,{font} text={self.colour(style.colour)}, scale={scale:.3f}"
        options = []
        if style.stroke:
            options += [
                f"draw={self.colour(style.stroke)}",
                f"line width={rounded(style.width * self._zoom)}pt",
            ]
        if style.dash:
            on, off = (rounded(length * self._zoom) for length in style.dash)
            options.append(f"dash pattern=on {on}pt off {off}pt")
        if style.opacity < 1:
            tint = "wilf-" + style.name.replace(" ", "-")
            self.colours[tint] = self._ink.fill(style)
            options.append(f"fill={tint}")
        elif style.fill:
            options.append(f"fill={self.colour(style.fill)}")
        if style.arrow:
            options.append("-stealth")
        return ", ".join(options)


def _rectangle(box: Box) -> str:
    return f"{_point((box.left, box.bottom))} rectangle {_point((box.right, box.top))}"


def _point(point: Point) -> str:
    return f"({rounded(point[0])},{rounded(point[1])})"


def _indented(lines: list[str]) -> Iterator[str]:
    return (f"  {line}" for line in lines)


def _outline(points: list[Point], closed: bool) -> str:
    """The corners alone: points in the middle of a level or upright run are dropped."""
    corners: list[Point] = []
    for x, y in points:
        if len(corners) > 1 and (
            corners[-2][0] == corners[-1][0] == x or corners[-2][1] == corners[-1][1] == y
        ):
            corners.pop()
        if (x, y) not in corners[-1:]:
            corners.append((x, y))
    return " -- ".join([*map(_point, corners), *(["cycle"] if closed else [])])

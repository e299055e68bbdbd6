"""A scene as a TikZ picture that needs no TikZ library.

It has no blank line and no #, so that it can be a macro's argument or sit in a beamer frame.
"""

from collections.abc import Iterator
from textwrap import wrap

from explorer.figures.scene.formula import as_tex
from explorer.figures.scene.shapes import (
    MM_PER_POINT,
    POINTS_PER_UNIT,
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
    rounded,
)
from explorer.figures.scene.styles import COLOURS, GREYS, Style, Type

_ANCHORS = {"start": ", anchor=base west", "middle": "", "end": ", anchor=base east"}
_LINE_LENGTH = 92
_FONT_POINTS = 10
_POINTS_PER_COST = 16


def tikz_picture(scene: Scene) -> str:
    used: dict[str, Style | Type] = {}
    body = [
        line
        for shape in scene.shapes
        for line in _statements(shape, used, POINTS_PER_UNIT * scene.zoom)
    ]
    palette = GREYS if scene.grey else COLOURS
    colours = {name for style in used.values() for name in _colours_of(style)}
    unit = f"{POINTS_PER_UNIT * scene.zoom * MM_PER_POINT:.4g}mm"
    left, bottom, right, top = scene.box
    lines = [
        r"\begin{tikzpicture}[",
        f"    x={unit}, y={unit}, line cap=round, line join=round,",
        r"    wilf label/.style={inner sep=0pt, anchor=base, font=\fontsize{10}{12}\selectfont},",
        *(f"    {name}/.style={{{_options(style, scene.zoom)}}}," for name, style in used.items()),
        "  ]",
        *(rf"  \definecolor{{wilf-{name}}}{{HTML}}{{{palette[name]}}}" for name in sorted(colours)),
        rf"  \useasboundingbox {_point((left, bottom))} rectangle {_point((right, top))};",
        *_indented(body),
        r"\end{tikzpicture}%",
    ]
    return "\n".join(lines) + "\n"


def tex_memory_cost(shapes: list[Shape]) -> int:
    """One for each label, path or few segments: the unit of WILF_MAX_TIKZ_MARKS."""
    total = 0
    for shape in shapes:
        match shape:
            case Group():
                total += tex_memory_cost(shape.shapes)
            case Row():
                total += len(shape.numbers)
            case Lines():
                total += 1 + sum(map(len, shape.parts)) // _POINTS_PER_COST
            case Hatch():
                first, last, _, _ = shape.strokes()
                total += 2 + 2 * int((last - first) / shape.gap) // _POINTS_PER_COST
            case _:
                total += 1
    return total


def cropped_document(picture: str) -> str:
    """A document whose one page is the picture. It does without standalone.cls."""
    return rf"""\documentclass{{article}}
\usepackage{{tikz}}
\newsavebox\wilffigure
\begin{{document}}
\begin{{lrbox}}\wilffigure
{picture}\end{{lrbox}}
\ifdefined\pdfpagewidth\else\let\pdfpagewidth\pagewidth\let\pdfpageheight\pageheight\fi
\pdfpagewidth=\wd\wilffigure
\pdfpageheight=\dimexpr\ht\wilffigure+\dp\wilffigure\relax
\hoffset=-1in \voffset=-1in
\shipout\box\wilffigure
\end{{document}}
"""


def _point(point: Point) -> str:
    return f"({rounded(point[0])},{rounded(point[1])})"


def _colours_of(style: Style | Type) -> set[str]:
    return {style.colour} if isinstance(style, Type) else {style.stroke, style.fill} - {""}


def _options(style: Style | Type, zoom: float) -> str:
    if isinstance(style, Type):
        scale = style.size * POINTS_PER_UNIT * zoom / _FONT_POINTS
        return f"wilf label, text=wilf-{style.colour}, scale={rounded(scale)}"
    options = []
    if style.stroke:
        options += [f"draw=wilf-{style.stroke}", f"line width={rounded(style.width * zoom)}pt"]
    if style.dash:
        on, off = (rounded(length * zoom) for length in style.dash)
        options.append(f"dash pattern=on {on}pt off {off}pt")
    if style.fill:
        options.append(f"fill=wilf-{style.fill}")
    if style.opacity < 1:
        options.append(f"fill opacity={style.opacity}")
    if style.arrow:
        options.append("-stealth")
    return ", ".join(options)


def _indented(lines: list[str]) -> Iterator[str]:
    return (f"  {line}" for line in lines)


def _wrapped(statement: str) -> list[str]:
    return wrap(
        statement,
        _LINE_LENGTH,
        subsequent_indent="  ",
        break_long_words=False,
        break_on_hyphens=False,
    )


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


def _statements(shape: Shape, used: dict[str, Style | Type], unit: float) -> list[str]:
    """The lines that draw a shape, with a unit of so many points. Its styles join `used`."""
    if isinstance(shape, Group):
        inner = [line for each in shape.shapes for line in _statements(each, used, unit)]
        if shape.offset != (0, 0):
            opening = rf"\begin{{scope}}[shift={{{_point(shape.offset)}}}]"
            inner = [opening, *_indented(inner), r"\end{scope}"]
        return [f"% {_in_ascii(shape.title)}", *inner] if shape.title else inner
    style = shape.type if isinstance(shape, Label | Row) else shape.style
    if not _colours_of(style):
        return []  # only there to be clicked
    # The prefix keeps clear of TikZ's keys and the author's own.
    used[name := f"wilf {style.name}"] = style
    match shape:
        case Lines(_, parts, closed):
            return _wrapped(rf"\path[{name}] {' '.join(_outline(p, closed) for p in parts)};")
        case Curve(_, points):
            start, first, second, end = map(_point, points)
            return [rf"\path[{name}] {start} .. controls {first} and {second} .. {end};"]
        case Circle(_, centre, radius):
            return [rf"\path[{name}] {_point(centre)} circle[radius={rounded(radius)}];"]
        case Card(_, (left, bottom, right, top), radius):
            corners = f"{_point((left, bottom))} rectangle {_point((right, top))}"
            return [rf"\path[{name}, rounded corners={rounded(radius * unit)}pt] {corners};"]
        case Label(_, at, formula, anchor):
            return _wrapped(
                rf"\node[{name}{_ANCHORS[anchor]}] at {_point(at)} {{{as_tex(formula)}}};"
            )
        case Row(_, (x, y), numbers, _, pitch):
            step = r"\i" if pitch == 1 else rf"{rounded(pitch)}*\i"
            return [
                *_wrapped(rf"\foreach \entry [count=\i from 0] in {{{_listing(numbers)}}}"),
                rf"  \node[{name}] at ({rounded(x)}+{step},{rounded(y)}) {{$\entry$}};",
            ]
        case Hatch():
            return _hatching(shape, name)


def _in_ascii(title: str) -> str:
    return title.replace("∅", "{}").replace("…", "...")


def _listing(numbers: tuple[int, ...]) -> str:
    if len(numbers) > 3 and numbers == tuple(range(numbers[0], numbers[-1] + 1)):
        return f"{numbers[0]},...,{numbers[-1]}"
    return ", ".join(map(str, numbers))


def _hatching(hatch: Hatch, name: str) -> list[str]:
    first, last, low, high = hatch.strokes()
    xs = f"{rounded(first + low)},{rounded(first + low + hatch.gap)},...,{rounded(last + low)}"
    stroke = rf"(\x,{rounded(low)}) -- +{_point((high - low, high - low))}"
    inner = [
        *_wrapped(rf"\clip {_outline(hatch.outline, closed=True)};"),
        rf"\path[{name}] foreach \x in {{{xs}}} {{{stroke}}};",
    ]
    return [r"\begin{scope}", *_indented(inner), r"\end{scope}"]

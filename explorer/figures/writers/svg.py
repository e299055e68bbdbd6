"""A scene as SVG. This is the only module that imports svgwrite."""

import unicodedata
from functools import lru_cache
from itertools import groupby
from math import dist
from typing import Any
from xml.etree import ElementTree

from svgwrite import Drawing

from explorer.figures.scene.formula import Atom
from explorer.figures.scene.glyphs import FONT_UNITS, Placed, glyph, typeset
from explorer.figures.scene.inks import BACKGROUNDS
from explorer.figures.scene.shapes import (
    ANCHOR_SHARE,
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
    between,
    rounded,
)
from explorer.figures.scene.styles import Style


def standalone_svg(scene: Scene, description: str) -> str:
    """A file that needs no font or stylesheet."""
    width, height = (f"{rounded(length)}pt" for length in scene.size)
    drawing = _Outlined(scene, (width, height)).drawing
    drawing.set_desc(scene.title, description)
    return f'<?xml version="1.0" encoding="utf-8"?>\n{drawing.tostring()}\n'


def inline_svg(
    scene: Scene, pixels_per_unit: float | None, role: str = "img", stretches: bool = False
) -> str:
    """An element for our own pages, whose stylesheet supplies the font and the colours.

    Without `pixels_per_unit` a unit is an em, so that the stylesheet can choose its size too.
    """
    size = (
        round(length * pixels_per_unit) if pixels_per_unit else f"{rounded(length)}em"
        for length in (scene.box.width, scene.box.height)
    )
    root = _Live(scene, tuple(size)).drawing.get_xml()
    for name in ("baseProfile", "version", "xmlns", "xmlns:ev", "xmlns:xlink"):
        del root.attrib[name]
    root.remove(root.find("defs"))
    root.attrib.update({"class": "figure", "translate": "no"})
    if stretches:
        root.set("preserveAspectRatio", "none")
    labelled = {"role": role, "aria-label": scene.title}
    root.attrib.update(labelled if scene.title else {"aria-hidden": "true"})
    return str(ElementTree.tostring(root, encoding="unicode"))


@lru_cache(maxsize=4096)
def _x(x: float) -> str:
    return rounded(x * POINTS_PER_UNIT)


@lru_cache(maxsize=4096)
def _y(y: float) -> str:
    return rounded(-y * POINTS_PER_UNIT)


def _path_data(parts: list[list[Point]], closed: bool = False) -> str:
    end = "Z" if closed else ""
    return "".join("M" + " ".join([f"{_x(x)} {_y(y)}" for x, y in part]) + end for part in parts)


def _css_class(name: str) -> str:
    return name.replace(" ", "-")


class _Writer:
    """Everything but lettering."""

    def __init__(self, scene: Scene, size: tuple[object, ...]) -> None:
        self._clips = 0
        left, _, _, top = box = scene.box
        # debug=False is three times as fast, and lets data and aria attributes through.
        self.drawing = Drawing(size=size, debug=False)
        self.drawing.update(
            {
                "viewBox": f"{_x(left)} {_y(top)} {_x(box.width)} {_x(box.height)}",
                "fill": "none",
                "stroke-linecap": "round",
                "stroke-linejoin": "round",
            }
        )
        if background := BACKGROUNDS[scene.ink.background]:
            corner, extent = (_x(left), _y(top)), (_x(box.width), _x(box.height))
            self.drawing.add(self.drawing.rect(corner, extent, fill=f"#{background}"))
        self._add(scene.shapes, self.drawing)

    def _add(self, shapes: list[Shape], parent: Any) -> None:
        for shape in shapes:
            parent.add(self._element(shape))

    def _fill(self, style: Style) -> dict[str, object]:
        raise NotImplementedError

    def _label(self, label: Label) -> Any:
        raise NotImplementedError

    def _element(self, shape: Shape) -> Any:
        match shape:
            case Lines(style, parts, closed):
                return self._path(style, _path_data(parts, closed))
            case Curve():
                return self._curve(shape)
            case Circle(style, (x, y), radius):
                return self.drawing.circle((_x(x), _y(y)), _x(radius), **self._paint(style))
            case Card(style, box, radius):
                corner, size = (_x(box.left), _y(box.top)), (_x(box.width), _x(box.height))
                return self.drawing.rect(corner, size, rx=_x(radius), **self._paint(style))
            case Hatch():
                return self._hatch(shape)
            case Label():
                return self._label(shape)
            case Row():
                row = self.drawing.g(class_=f"{_css_class(shape.type.name)}-row")
                for position, label in enumerate(shape.labels(), shape.first):
                    row.add(self._label(label))["data-position"] = position
                return row
            case Group():
                return self._group(shape)

    def _group(self, group: Group) -> Any:
        element = self.drawing.g(class_=group.name)
        if group.link:
            element.elementname = "a"
            element["href"] = group.link
        element.update({f"data-{key}": value for key, value in group.data.items()})
        if group.offset != (0, 0):
            element["transform"] = f"translate({_x(group.offset[0])} {_y(group.offset[1])})"
        if group.title:
            element.set_desc(group.title)
            if group.link:  # in WebKit, axe finds no name in a link's title
                element["aria-label"] = group.title
        self._add(group.shapes, element)
        return element

    def _colour(self, name: str) -> str:
        raise NotImplementedError

    def _paint(self, style: Style) -> dict[str, object]:
        paint: dict[str, object] = {"class": _css_class(style.name)}
        if style.stroke:
            paint |= {"stroke": self._colour(style.stroke), "stroke-width": round(style.width, 3)}
        if style.dash:
            paint["stroke-dasharray"] = " ".join(map(rounded, style.dash))
        if style.fill:
            paint |= self._fill(style)
        return paint

    def _path(self, style: Style, data: str) -> Any:
        return self.drawing.path(data, **self._paint(style))

    def _curve(self, curve: Curve) -> Any:
        style, (start, first, second, tip) = curve
        # The proportions of TikZ's stealth arrowhead, as a share of the last control arm.
        step = (0.28 + 0.3 * style.width) / POINTS_PER_UNIT / (dist(tip, second) or 1)
        end = between(tip, second, 5 * step) if style.arrow else tip
        controls = _path_data([[first, second, end]]).replace("M", "C")
        line = self._path(style, _path_data([[start]]) + controls)
        if not style.arrow:
            return line
        x, y = between(tip, second, 8 * step)
        dx, dy = (4 * step * (a - b) for a, b in zip(tip, second, strict=True))
        head = _path_data([[tip, (x - dy, y + dx), end, (x + dy, y - dx)]], closed=True)
        arrow = self.drawing.g(class_="arrow")
        arrow.add(line)
        arrow.add(self._path(Style(f"{style.name} head", fill=style.stroke), head))
        return arrow

    def _hatch(self, hatch: Hatch) -> Any:
        self._clips += 1
        clip = self.drawing.defs.add(self.drawing.clipPath(id=f"hatch{self._clips}"))
        clip.add(self.drawing.path(_path_data([hatch.outline], closed=True)))
        lines = self._path(hatch.style, _path_data(hatch.strokes()))
        lines["clip-path"] = clip.get_funciri()
        return lines


class _Outlined(_Writer):
    """Letters as outlines, each defined once."""

    def __init__(self, scene: Scene, size: tuple[object, ...]) -> None:
        self._defined: set[str] = set()
        self._ink = scene.ink
        super().__init__(scene, size)

    def _colour(self, name: str) -> str:
        return f"#{self._ink.colour(name)}"

    def _fill(self, style: Style) -> dict[str, object]:
        return {"fill": f"#{self._ink.fill(style)}"}

    def _label(self, label: Label) -> Any:
        placed, width = typeset(label.formula)
        size, (x, y) = label.type.size, label.at
        x -= width * size * ANCHOR_SHARE[label.anchor]
        group = self.drawing.g(fill=self._colour(label.type.colour))
        for each in placed:
            if each.character != " ":
                scale = round(each.size * size * POINTS_PER_UNIT / FONT_UNITS, 6)
                where = f"{_x(x + each.x * size)} {_y(y + each.y * size)}"
                matrix = f"matrix({scale} 0 0 {-scale} {where})"
                use = group.add(self.drawing.use(self._define(each.character), transform=matrix))
                if each.colour:
                    use["fill"] = self._colour(each.colour)
        return group

    def _define(self, character: str) -> str:
        name = f"glyph{ord(character):x}"
        if name not in self._defined:
            self._defined.add(name)
            self.drawing.defs.add(self.drawing.path(glyph(character).outline, id=name))
        return f"#{name}"


class _Live(_Writer):
    """Letters as text, which is lighter, and colours as the theme's variables."""

    def _colour(self, name: str) -> str:
        return f"var(--{name})"

    def _fill(self, style: Style) -> dict[str, object]:
        tint = {"fill-opacity": style.opacity} if style.opacity < 1 else {}
        return {"fill": self._colour(style.fill), **tint}

    def _add(self, shapes: list[Shape], parent: Any) -> None:
        super()._add([s for s in shapes if not (isinstance(s, Lines) and s.style.under)], parent)

    def _label(self, label: Label) -> Any:
        x, y = label.at
        text = self.drawing.text("", x=[_x(x)], y=[_y(y)], class_=_css_class(label.type.name))
        text.update({"font-size": _x(label.type.size), "text-anchor": label.anchor})
        text["fill"] = self._colour(label.type.colour)
        first, *rest = label.formula
        if not (rest or first.sub or first.sup or first.colour or _is_italic(first)):
            text.text = first.text
        elif any(atom.sub or atom.sup for atom in label.formula):
            self._place_glyphs(text, label)
        else:
            for atom in label.formula:
                slant = "italic" if _is_italic(atom) else None
                fill = (
                    self._colour(atom.colour)
                    if atom.colour not in ("", label.type.colour)
                    else None
                )
                text.add(self.drawing.tspan(atom.text, font_style=slant, fill=fill))
        return text

    def _place_glyphs(self, text: Any, label: Label) -> None:
        """Browsers do not agree on how to stack scripts in SVG."""
        placed, width = typeset(label.formula)
        size, (x, y) = label.type.size, label.at
        x -= width * size * ANCHOR_SHARE[label.anchor]
        text["text-anchor"] = "start"
        for (level, scale, colour, is_italic), run in groupby(placed, _face):
            glyphs = list(run)
            span = self.drawing.tspan(
                "".join(_plain(each.character) for each in glyphs),
                x=[_x(x + each.x * size) for each in glyphs],
                y=[_y(y + level * size)],
                font_size=_x(scale * size),
                font_style="italic" if is_italic else None,
                fill=self._colour(colour) if colour else None,
            )
            text.add(span)


def _plain(character: str) -> str:
    """A page's font makes its own italics."""
    return unicodedata.normalize("NFKC", character) if character.isalpha() else character


def _face(placed: Placed) -> tuple[float, float, str, bool]:
    return placed.y, placed.size, placed.colour, _plain(placed.character) != placed.character


def _is_italic(atom: Atom) -> bool:
    return not atom.is_words and atom.text[:1].isalpha()

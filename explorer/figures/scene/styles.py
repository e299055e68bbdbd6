"""Every named style. Lengths are in points, for a scene drawn at zoom 1."""

from typing import NamedTuple


class Style(NamedTuple):
    """How a line or an area is painted. Colours are given by name."""

    name: str
    stroke: str = ""
    width: float = 0
    dash: tuple[float, ...] = ()
    fill: str = ""
    opacity: float = 1
    """Of the fill. A file has the solid colour that results, so fills are drawn first."""
    arrow: bool = False
    under: "Style | None" = None
    """The tint beneath this one, where two overlap. A file mixes them into one solid colour.

    A web page has real transparency, and leaves out shapes that have this.
    """


class Type(NamedTuple):
    """How a label is set. The size is in scene units."""

    name: str
    colour: str
    size: float
    has_scripts: bool = False


LATTICE_PATH = Style("lattice path", "ink", 1.2)
SMALL_PATH = Style("small path", "ink", 0.6)
BODY = Style("body", fill="ink", opacity=0.045)
GRID = Style("grid line", "rule", 0.4)
AXIS = Style("axis", "muted", 0.4)
BREAK = Style("break", "muted", 0.5)
DIAGONAL = Style("diagonal", "muted", 0.5, (2.5, 2))
# p is the darker, so that the two differ when printed in grey.
TINT = {
    letter: Style(f"{letter} tint", fill=f"{letter}tint", opacity=opacity)
    for letter, opacity in (("p", 0.42), ("q", 0.26))
}
OVERLAP = {
    a + b: TINT[b]._replace(name=f"{a}{b} overlap", under=TINT[a]) for a, b in ("pp", "pq", "qq")
}
FOOT = {letter: Style(f"{letter} foot", fill=f"{letter}tint", opacity=0.6) for letter in "pq"}
SHARED_FOOT = FOOT["q"]._replace(name="shared foot", opacity=0.5, under=FOOT["p"])
SEAM = {
    letter: Style(f"{letter} seam", f"{letter}tint", 0.2, under=TINT[letter]) for letter in "pq"
}
HATCH = Style("q hatch", "qtint", 0.4)
BAR = {"p": Style("p bar", "p", 1), "q": Style("q bar", "q", 0.45)}
_ARC_LINES = {
    "plain": (0.9, ()),
    "wanted": (1.5, ()),
    "extra": (1.1, (3, 2.6)),
    "transient": (1.3, (0.1, 2.6)),
}
ARC = {
    (letter, role): Style(f"{letter} {role} arc", letter, width, dash)
    for letter in "pq"
    for role, (width, dash) in _ARC_LINES.items()
}
WANTED_RING = Style("wanted ring", "ink", 0.5)
OLD_HEIGHT = Style("old height", "accent", 0.55)
GREY_OLD_HEIGHT = OLD_HEIGHT._replace(width=0.7)
HALO = Style("halo", "ground", 2.6)
NEW_HEIGHT = Style("new height", "accent", 2.4)
CHANGED_ENTRY = Style("changed entry", "accent", 0.5, fill="accent", opacity=0.1)
ALTERED = Style("altered digit", fill="accent", opacity=0.16)
ALTERED_DOT = Style("altered mark", fill="accent")
SPAN = {letter: Style(f"{letter} span", letter, 0.6) for letter in "pq"}
DIVIDER = Style("divider", "faint", 0.4)
COPY = Style("copy", "ink", 1.1, arrow=True)
BECOMES = Style("becomes", "muted", 0.7, arrow=True)
EQUALITY = Style("equality", "accent", 1.5, (0.1, 2.8))
REGISTER = Style("register", "ink", 0.5, fill="ground")
SCAN = Style("scan", fill="ink", opacity=0.12)
BRANCH = Style("branch", "muted", 0.45)
LEFT_OUT_BRANCH = Style("left-out branch", "muted", 1, (0.1, 3))
HANDLE = Style("handle")
PLOT_LINE = Style("plot line", "ink", 0.8)
PLOT_MARK = Style("plot mark", fill="accent")
PAIR_ARC = {
    "reciprocal": Style("reciprocal pair", "ink", 2),
    "recursive": Style("recursive pair", "accent", 1.3, (4, 3)),
    "undecided": Style("undecided pair", "muted", 1.3, (4, 3)),
    "refuted": Style("refuted pair", "accent", 0.7),
    "unknown": Style("unknown pair", "muted", 1.7, (0.1, 4)),
}
CROSS = Style("cross", "accent", 1.8)

# A call has the hue of the pattern that it seeks, or of plain ink if it seeks both.
_HUES = ("p", "q", "ink")
# In the pictures of the recursion, what the trace has yet to reach is "ahead".
NODE = {
    (hue, state): Style(f"{hue} {state} node", stroke or hue, width, fill=fill or f"{hue}wash")
    for hue in _HUES
    for state, (stroke, width, fill) in {
        "ahead": ("faint", 0.5, "ground"),
        "returned": ("", 0.7, "ground"),
        "open": ("", 1.4, ""),
        "current": ("", 2.6, ""),
    }.items()
}
FOLD = Style("fold", "faint", 0.6, fill="ground")
EDGE = {
    "ahead": Style("ahead edge", "faint", 0.5),
    "returned": Style("returned edge", "muted", 0.7),
    "open": Style("open edge", "ink", 1.6),
}
STEP_BADGE = Style("step badge", fill="muted")
RESULT = Style("result", "accent", 0.7, fill="accentwash")
SET = {hue: Style(f"{hue} set", hue, 0.5, fill="ground") for hue in _HUES}
WANTED_SET = {hue: Style(f"{hue} wanted set", hue, 1.3, fill=f"{hue}wash") for hue in _HUES}
CHANGE_ARROW = {
    "ahead": Style("ahead change", "faint", 0.7, arrow=True),
    "taken": Style("taken change", "ink", 0.9, arrow=True),
    "current": Style("current change", "accent", 1.7, arrow=True),
}
CALL_ARROW = {
    "ahead": Style("ahead call", "faint", 0.7, (3, 2.6), arrow=True),
    "taken": Style("taken call", "ink", 0.9, (3, 2.6), arrow=True),
    "current": Style("current call", "accent", 1.7, (3, 2.6), arrow=True),
}
BAND = {letter: Style(f"{letter} band", fill=f"{letter}wash") for letter in "pq"}
# Solid for p and open for q, so that they differ without colour.
DOT = {"p": Style("p dot", "p", 0.7, fill="p"), "q": Style("q dot", "q", 0.9, fill="ground")}
STRAIGHT = Style("straight change", "faint", 0.6)
COUNTED = Style("counted", fill="ink", opacity=0.07)
ZIG = Style("zig change", "muted", 0.55, arrow=True)
ZAG = Style("zag call", "muted", 0.55, (2.2, 2), arrow=True)
HEAVY_ZIG = Style("lit zig change", "accent", 1.4, arrow=True)
HEAVY_ZAG = Style("lit zag call", "accent", 1.4, ZAG.dash, arrow=True)
WINDOW = Style("window", "accent", 1.1)
GREY_CALL_BAR = {
    "p": Style("p solid bar", "ink", 0.4, fill="ptint", opacity=0.42),
    "q": Style("q hollow bar", "ink", 0.4),
    "ink": Style("ink hollow bar", "ink", 0.4),
}
CROWD = Style("crowd", fill="rule")
CALL_BAR = {hue: Style(f"{hue} call bar", fill=f"{hue}tint", opacity=0.4) for hue in _HUES}
OPEN_BAR = {hue: Style(f"{hue} open bar", fill=hue) for hue in _HUES}
FLIP_AXIS = Style("flip axis", "accent", 0.6)
BAND_EDGE = Style("band edge", "ink", 0.8, (3, 2))
TURN = Style("turn", "accent", 0.8, arrow=True)
PIVOT = Style("pivot", fill="accent")
TURNING = Style("turning line", "accent", 2)
VEIL = Style("veil", fill="ground", opacity=0.62)
COVER = Style("cover", "muted", 0.7)
FREE_COVER = Style("free cover", "ink", 1.5)
SAME_CLASS = Style("same class", "muted", 0.9, (0.1, 2.2))
FREE_CLASS = Style("free class", "ink", 0.8, fill="ground")
PIN = Style("pin", fill="ink")
PINNED = Style("pinned", "ink", 0.7, fill="ground")
CURSOR = Style("cursor", "accent", 1.5)
CHANGE_TICK = Style("change tick", "accent", 2)

ENTRY = Type("entry", "ink", 0.55)
SMALL_ENTRY = ENTRY._replace(size=0.4)
LONG_ENTRY = Type("long entry", "ink", 0.46)
CLASS_LETTER = Type("class letter", "ink", 0.48)
RISE_NOTE = Type("rise note", "accent", 0.48)
POSITION = Type("position", "muted", 0.4)
NOTE = Type("annotation", "muted", 0.42)
STEP_NUMBER = Type("step number", "ground", 0.42)
TEXT = Type("formula", "ink", 0.55, has_scripts=True)
LETTER = {letter: Type(f"{letter} letter", letter, 0.5) for letter in "pq"}
NAME = {colour: Type(f"{colour} name", colour, 0.7) for colour in ("p", "q", "ink", "muted")}
CALL_NAME = {colour: Type(f"{colour} call name", colour, 0.8, has_scripts=True) for colour in NAME}
ASIDE = {
    colour: Type(f"{colour} aside", colour, 0.56, has_scripts=True)
    for colour in ("ink", "muted", "accent")
}

"""Mathematical notation as HTML."""

import re
from collections.abc import Collection, Iterable

from markupsafe import Markup, escape

from explorer.figures.scene.formula import Atom, Formula
from explorer.maths.bijections.traces import Letter
from explorer.maths.words.notation import Positions, Word, listed, separator, spell

_MOST_MENTIONS = 8


def formula(parts: Formula) -> Markup:
    return Markup("".join(map(_atom, parts)))


def _atom(atom: Atom) -> str:
    text = str(escape(atom.text))
    if atom.is_words:
        return text
    text = re.sub(r"^[^\W\d]", r"<i>\g<0></i>", text)
    if not atom.sub:
        return text
    scripts = "<sub>" + re.sub("[A-Z]", r"<i>\g<0></i>", str(escape(atom.sub))) + "</sub>"
    if atom.sup:
        scripts = f'<span class="scripts"><sup>{escape(atom.sup)}</sup>{scripts}</span>'
    # Only φ has scripts. The classes tie it to its entries in the key.
    kind = ("at-least" if atom.sub[0] == "≥" else "exactly") + " inverse" * bool(atom.sup)
    return f'<span class="phi {kind}">{text}{scripts}</span>'


def phi_of(subscript: str, is_inverse: bool = False) -> Markup:
    return formula((Atom("φ", subscript, "−1" * is_inverse),))


def entry(position: int) -> Markup:
    """A position that stands for one entry."""
    return Markup('entry <span class="place" data-position="{0}">{0}</span>').format(position)


def letter(name: Letter) -> Markup:
    return Markup('<i class="{0}">{0}</i>').format(name)


def with_letters(text: str) -> Markup:
    """Prose in which each lone p or q is set as the pattern's letter."""
    return Markup(re.sub(r"\b[pq]\b", r'<i class="\g<0>">\g<0></i>', str(escape(text))))


def pattern(word: Word, name: str = "") -> Markup:
    """Underlined, as a consecutive pattern is; in the colour of p or q if it is one."""
    return Markup('<span class="pattern {}">{}</span>').format(name, spell(word))


def digits(word: Word, marked: Collection[int] = ()) -> Markup:
    """A sequence with the entries at some positions marked."""
    comma = separator(word)
    pieces = [
        piece for i, value in enumerate(word, 1) for piece in ((None, comma), (i, str(value)))
    ]
    return marked_pieces(pieces[1:], set(marked))


def marked_pieces(pieces: Iterable[tuple[int | None, str]], marked: Collection[int]) -> Markup:
    """The pieces are digits, commas and ellipses of our own making."""
    html = "".join([f"<mark>{text}</mark>" if at in marked else text for at, text in pieces])
    return Markup(f'<span class="digits">{html.replace(",", ",<wbr>")}</span>')


def mention(name: Letter, position: int, role: str = "") -> Markup:
    """A position that stands for an occurrence, and lights up with it."""
    return Markup(
        f'<span class="mention {name} {role}" data-pattern="{name}" '
        f'data-position="{position}">{position}</span>'
    )


def mentions(name: Letter, positions: Positions, role: str = "") -> Markup:
    """As in “1, 3 and 5”; a long list is cut short."""
    shown = positions if len(positions) <= _MOST_MENTIONS else positions[: _MOST_MENTIONS // 2]
    items: list[str] = [mention(name, position, role) for position in shown]
    if len(shown) < len(positions):
        items.append(f"{len(positions) - len(shown)} more")
    return Markup(listed(items))

"""Mathematical notation as HTML."""

import re
from collections.abc import Collection, Iterable
from functools import lru_cache

from markupsafe import Markup, escape

from explorer.figures.scene.formula import Atom, Formula, phi_of, unbroken_pieces
from explorer.figures.wording.phrases import mentioned
from explorer.maths.bijections.traces import Letter
from explorer.maths.words.notation import Positions, Word, separator, spell


def formula(parts: Formula) -> Markup:
    return Markup("".join(map(_atom, parts)))


@lru_cache(maxsize=1024)
def _atom(atom: Atom) -> str:
    text = str(escape(atom.text))
    if atom.role == "code":
        return _notation("code", "", text)
    if atom.role == "pattern":
        return _notation("u", "", text)
    if atom.role == "sequence":
        return _notation("span", "", "<wbr>".join(unbroken_pieces(text)))
    if atom.role:
        # A mention lights up with its occurrence, and either kind can scroll a long path to it.
        pattern = f' data-pattern="{atom.colour}"' if atom.colour else ""
        return (
            f'<span class="{atom.role} {atom.colour}"{pattern} data-position="{text}">{text}</span>'
        )
    if atom.sub:
        return _phi(atom)
    if atom.is_words:
        return text
    if text.isalpha():
        return _notation("i", atom.colour, text)
    return _notation("span", atom.colour, re.sub(r"^[^\W\d]", r"<i>\g<0></i>", text))


def _phi(atom: Atom) -> str:
    """φ with its scripts, in classes that tie it to its entries in the key."""
    scripts = "<sub>" + re.sub("[A-Z]", r"<i>\g<0></i>", str(escape(atom.sub))) + "</sub>"
    if atom.sup:
        scripts = f'<span class="scripts"><sup>{escape(atom.sup)}</sup>{scripts}</span>'
    kind = "at-least" if atom.sub[0] == "≥" else "exactly"
    if atom.sup:
        kind += " inverse"
    return _notation("span", f"phi {kind} {atom.colour}".strip(), f"<i>φ</i>{scripts}")


def _notation(tag: str, classes: str, html: str) -> Markup:
    """An element that a browser which translates the page will leave as it is."""
    named = f' class="{classes}"' if classes else ""
    return Markup(f'<{tag}{named} translate="no">{html}</{tag}>')


def phi(subscript: str, is_inverse: bool = False, colour: str = "") -> Markup:
    return formula(phi_of(subscript, is_inverse, colour))


def letter(name: Letter) -> Markup:
    return _notation("i", name, name)


def with_letters(text: str) -> Markup:
    """Prose in which each lone p or q is set as the pattern's letter."""
    set_letter = str(_notation("i", r"\g<0>", r"\g<0>"))
    return Markup(re.sub(r"\b[pq]\b", set_letter, str(escape(text))))


def pattern(word: Word, name: str = "") -> Markup:
    """A pattern, underlined as a consecutive one is, and coloured if it is p or q."""
    return _notation("span", f"pattern {name}", spell(word))


def digits(word: Word, marked: Collection[int] = ()) -> Markup:
    """A sequence with the entries at some positions marked."""
    comma = separator(word)
    pieces = [
        piece for i, value in enumerate(word, 1) for piece in ((None, comma), (i, str(value)))
    ]
    return marked_pieces(pieces[1:], set(marked))


def marked_pieces(pieces: Iterable[tuple[int | None, str]], marked: Collection[int]) -> Markup:
    """A sequence from its pieces, which are our own digits and commas and need no escaping."""
    html = "".join([f"<mark>{text}</mark>" if at in marked else text for at, text in pieces])
    return _notation("span", "digits", html.replace(",", ",<wbr>"))


def mentions(name: Letter, positions: Positions) -> Markup:
    return formula(mentioned(name, positions))

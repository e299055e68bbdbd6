"""Mathematical notation as HTML."""

import re
from collections.abc import Collection, Iterable

from markupsafe import Markup, escape

from explorer.figures.parts.sentences import mentioned
from explorer.figures.scene.formula import Atom, Formula
from explorer.maths.bijections.traces import Letter
from explorer.maths.words.notation import Positions, Word, separator, spell


def formula(parts: Formula) -> Markup:
    return Markup("".join(map(_atom, parts)))


def _atom(atom: Atom) -> str:
    text = str(escape(atom.text))
    if atom.role == "code":
        return f"<code>{text}</code>"
    if atom.role:
        # A mention lights up with its occurrence, and either kind can scroll a long path to it.
        pattern = f' data-pattern="{atom.colour}"' if atom.colour else ""
        return (
            f'<span class="{atom.role} {atom.colour}"{pattern} data-position="{text}">{text}</span>'
        )
    if atom.colour:
        tag = "i" if text.isalpha() else "span"
        return f'<{tag} class="{atom.colour}">{text}</{tag}>'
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


def mentions(name: Letter, positions: Positions) -> Markup:
    return formula(mentioned(name, positions))

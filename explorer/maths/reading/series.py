"""An ordinary power series in one letter, as Sage, SymPy, PARI, Mathematica or LaTeX writes it."""

import re

from explorer.maths.errors import InputError

_SUPERSCRIPTS = str.maketrans("⁰¹²³⁴⁵⁶⁷⁸⁹", "0123456789")
# A prompt or a name before the series, such as "sage:", "Out[3]=" or "F(x) =", and any command.
_NAME = re.compile(r"\A[^+]*(?:[=:]|>>>)(?:[^+\n]*\n(?!\s*\+))?")
_TYPESETTING = re.compile(r"\\(?:left|right|cdot(?!s)|times|mathcal|[,;:! \\()\[\]])|[\s$&*·×{}]")
# Maple's wrapper, whose end goes with the remainder, and the point of a whole float.
_IDLE = re.compile(r"\Aseries\((?=.*\+o\()|(?<=\d)\.0+(?!\d)")
_REMAINDER = re.compile(r"o(?:rder)?[(\[].*|\\[lc]?dots[a-z]?|\.{2,}|⋯")
_TERM = re.compile(r"([1-9][\d,]{0,3999})?(?:([^\W\d_])(?:\^(\d{1,3}))?)?")


def coefficients(text: str) -> tuple[int, ...]:
    r"""The coefficients, from the lowest power up. Empty if the text is no such series.

    >>> coefficients("1 + x + 2*x^2 + 5*x^3 + o(x^4)"), coefficients(r"$17 z^{4} + 5z^3 + \cdots$")
    ((1, 1, 2, 5), (5, 17))
    """
    text = re.sub("[⁰¹²³⁴-⁹]+", lambda power: "^" + power[0].translate(_SUPERSCRIPTS), text)
    text = _TYPESETTING.sub("", _NAME.sub("", text).replace("**", "^"))
    text = _IDLE.sub("", text)
    parts = [each.rstrip(".,;") for each in text.split("+") if not _REMAINDER.match(each)]
    terms = [term for each in parts if each and (term := _TERM.fullmatch(each))]
    letters = {term[2] for term in terms if term[2]}
    if len(terms) != len(parts) or len(terms) < 2 or len(letters) != 1:
        return ()
    powers = [int(term[3] or 1) if term[2] else 0 for term in terms]
    by_power = sorted(zip(powers, (term[1] or "1" for term in terms), strict=True))
    for expected, (power, _) in enumerate(by_power, min(powers)):
        if power != expected:
            fault = f"no term of degree {expected}" if power > expected else "a degree twice"
            raise InputError(f"That series has {fault}, and a search needs terms in a row.")
    return tuple(int(digits.replace(",", "")) for _, digits in by_power)

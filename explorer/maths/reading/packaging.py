"""What other programs print round a list. Only what is known to keep its meaning is dropped."""

import re
from typing import NamedTuple

from explorer.maths.errors import InputError

_OPENING = r"""(?:[\s$"'`“‘]|\\[(\[])*"""
_PROMPT = re.compile(
    r"""\s*(?: >>>?\s | >\s | %\d+\s?= | [a-z]{2,8}>\s
             | (?:In\s?\[\d+\]:[^\n]{0,200}\n\s*)?(?:In|Out)\s?\[\d+\](?://\w+)?\s?(?::=|=|:)
             | (?:\d+-element|1×\d+|\d+×1)\s[\w{}, ]{1,40}:     # Julia
             | (?:int|num)\s\[1:\d+\] | \[\[1\]\](?=\s*\[1\])   # R
             | =(?=") )""",
    re.VERBOSE,
)
# A line on which a console was asked for something, as opposed to one that only quotes a list.
_QUESTION = re.compile(
    r"\s*(?:>>>?|[>?]|[a-z]{2,8}>|sage:|In\s?\[\d+\]\s?:=?)[ \t](?=[^\n]*[A-Za-z])([^\n]*)\n"
)
_TYPE = r"[A-Za-z][\w.]*(?:[\[<{][A-Za-z][\w., \[\]]*[\]>}])?"
_NAME = re.compile(
    rf"""{_OPENING}
         (?: (?:\w+\s)?[^\W\d]\w*\s?::?\s?{_TYPE}\s?=       # e: list[int] =
           | [a-z]+\s?\[\]\s\w+\s?=                         # int[] e =
           | (?:[^\W\d]|\\[a-zA-Z])[\w\\{{}}^'′″ ]{{0,40}}(?::=|=|:|<-) )""",
    re.VERBOSE,
)
_CALL = re.compile(rf"{_OPENING}([^\W\d][\w.]{{0,40}})(?=\s?[(\[])")
_LISTS = re.compile(
    r"""(?:\w+\.)*(?: c | list | tuple | (?:as)?array | vector | matrix | tensor | series | word
                    | any | u?int\d* | inversion_?sequence | perm_?list )""",
    re.VERBOSE | re.IGNORECASE,
)
_OF_PERMUTATIONS = ("permutation", "perm", "cycle", "cycles")
_ANNOTATION = re.compile(
    rf"(?:,|(?<!\s))\s*dtype\s?[=:]\s?'?[\w.]+'?(?=\s*\)?\s*$)"
    rf"|(?<!\s)\s*::\s?(?:\[{_TYPE}\]|{_TYPE})\s*$|(?<=;);\s*$"
    r"|\nName:\s[^\n]{1,60}\s*$"
)
# LaTeX's matrices, MATLAB's headings, lines of comment, and what the OEIS puts round its terms.
_FRAME = re.compile(
    r"\\(?:begin|end)\{(?:[pbvB]|small)?matrix\}|\\begin\{array\}\{[lcr|]+\}|\\end\{array\}"
    r"|Columns?\s\d+(?:\sthrough\s\d+)?"
    r"|(?m:^#(?: [^\n]*)?\r?\n)|^#[^\n]{0,100}?consecutive pattern \d+"
    r"|(?:%[STU]\s)?\bA\d{6}\b(?:\s?[:=])?(?=[\s(\[{]+\d)|\(list;\s?graph;[^\d]*(?s:.*)"
)
# As in np.int64(2), and R's 2L.
_TYPED_ENTRY = re.compile(r"\b(?:(?:np|numpy)\.u?int\d*|Integer)\((\d+)\)|(?<=\d)L\b")
_WHOLE_FLOATS = re.compile(r"\D*(?:\d+\.0*[,;\s]+)+\d+\.0*[^\d.]*")
_R_OUTPUT = re.compile(r"""\s*\[1\]\s+["\d]""")


class Unpacked(NamedTuple):
    text: str
    names: str = ""
    """The names that it was given, in lower case."""
    call: str = ""
    """The function that it was handed to."""

    @property
    def is_known_call(self) -> bool:
        return not self.call or self.is_list_call or self.call.lower() in _OF_PERMUTATIONS

    @property
    def is_list_call(self) -> bool:
        return bool(_LISTS.fullmatch(self.call))


def unpacked(text: str) -> Unpacked:
    text, names, call = _FRAME.sub("", text), "", ""
    text = text[_start_of_answer(text) :]
    # A prompt, a label and a name or two.
    for _ in range(4):
        if found := _PROMPT.match(text) or _NAME.match(text):
            text, names = text[found.end() :], names + found[0].lower()
    if _R_OUTPUT.match(text):
        text = _without_r_labels(text)
    text = _TYPED_ENTRY.sub(r"\1", _ANNOTATION.sub("", text))
    if found := _CALL.match(text):
        text, call = text[: found.start(1)] + text[found.end(1) :], found[1]
    if _WHOLE_FLOATS.fullmatch(text):
        text = re.sub(r"(?<=\d)\.0*", "", text)
    return Unpacked(text, names, call)


def _start_of_answer(text: str) -> int:
    """Where a console's answer starts, after the lines that asked for it. Or else 0."""
    start = 0
    while asked := _QUESTION.match(text, start):
        if sum(map(asked[1].count, "([{")) != sum(map(asked[1].count, ")]}")):
            return 0  # a list that goes on over the next line
        start = asked.end()
    is_answered = re.search(r"\d", text[start:]) and not _QUESTION.match(text[start:] + "\n")
    return start if is_answered else 0


def _without_r_labels(text: str) -> str:
    """R starts each line with the index of its first entry."""
    entries = 0
    for found in re.finditer(r"\[(\d{1,9})\]|\d+", text):
        if found[1] is None:
            entries += 1
        elif int(found[1]) != entries + 1:
            raise InputError(
                f"This looks like R’s output, but the label {found[0]} stands before entry "
                f"{entries + 1}. Is a line missing?"
            )
    return re.sub(r"\[\d{1,9}\]", "", text)

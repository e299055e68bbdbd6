"""docs/mathematics.md as HTML, with its notation set and an anchor for each statement."""

import re
from functools import cache
from typing import NamedTuple

from markupsafe import Markup

from explorer.figures.player.sources import folder

SOURCE = "mathematics.md"
_STATEMENT = r"(Lemma|Theorem|Proposition|Fact) (\d+|[A-Z])"
_EXAMPLE = re.compile(r"<!-- (picture|exchange|transfer|link): ([^>]+) -->")
_SECTION = re.compile(r'<h2 id="(?P<anchor>.*?)">(?P<title>.*?)</h2>.*?(?=<h2 |\Z)', re.DOTALL)
_BLOCKS = {
    # What may scroll sideways must be in reach of the keyboard.
    "<table>": '<div class="scroller" tabindex="0"><table>',
    "</table>": "</table></div>",
    "<pre>": '<pre tabindex="0">',
    # A doctest needs a blank line to end its output.
    "\n\n</code></pre>": "</code></pre>",
    # The Content-Security-Policy blocks inline styles.
    'style="text-align:right"': 'class="number"',
    # Markdown has no displayed formula, so the text quotes it.
    "<blockquote>": '<div class="formula">',
    "</blockquote>": "</div>",
}
# Text that holds no notation: a tag, an entity other than <, or the whole of a link or of code.
_VERBATIM = re.compile(r"(<code\b.*?</code>|<a .*?</a>|<[^>]+>|&(?!lt;)\w+;)", re.DOTALL)
# A letter on its own. "a" and "A" are words, unless a formula goes on or the text has *a*.
_VARIABLE = re.compile(r"(?<![^\W\d_]|['’])(?:[b-zE-Zφ]|a(?= ?[−≥=+(}]))(?![^\W_])|(?<=_)a\b")
_SCRIPT = re.compile(r"([_^])(?:\{(.+?)\}|(<i>\w</i>|\d+))")


class Passage(NamedTuple):
    """Text, and the example that a comment after it asks for."""

    html: Markup
    kind: str
    """One of "picture", "exchange", "transfer" and "link", or empty if no example follows."""
    example: list[str]
    """For a link, the method, p, q and sequence of a trace. For the others, p and q."""


class Section(NamedTuple):
    anchor: str
    title: Markup
    passages: list[Passage]


@cache
def article(root: str) -> list[Section]:
    """The results as HTML. `root` is the site's prefix, for the addresses that they quote."""
    import mistune  # no other page needs it

    text = (folder("docs") / SOURCE).read_text(encoding="utf-8")
    html = str(mistune.create_markdown(escape=False, plugins=["table"])(text))
    html = re.sub(
        r"<(h[23])>(.*?)</\1>", lambda m: f'<{m[1]} id="{_anchor(m[2])}">{m[2]}</{m[1]}>', html
    )
    html = _notation(_statements(html))
    html = re.sub(
        r"<code>(/[^<]*)</code>",
        lambda m: Markup('<a href="{}{}">{}</a>').format(root, m[1], m[1]),
        html,
    )
    for written, wanted in _BLOCKS.items():
        html = html.replace(written, wanted)
    # What precedes the first section is left out: the page has an opening of its own.
    return [
        Section(match["anchor"], Markup(match["title"]), _passages(match[0]))
        for match in _SECTION.finditer(html)
    ]


def statement_anchors() -> list[str]:
    """Such as "lemma-4", for each statement."""
    html = "".join(passage.html for section in article("") for passage in section.passages)
    return re.findall(r'<p class="numbered" id="(.*?)"', html)


def _passages(html: str) -> list[Passage]:
    pieces = [*_EXAMPLE.split(html), "", ""]
    return [
        Passage(Markup(passage), kind, example.split())
        for passage, kind, example in zip(pieces[::3], pieces[1::3], pieces[2::3], strict=True)
    ]


def _anchor(title: str) -> str:
    """A heading's anchor, made as GitHub does, so that one link works in both places."""
    return re.sub(r"[^\w -]", "", title.lower()).replace(" ", "-")


def _statements(html: str) -> str:
    """Give each statement its anchor, and link the mentions of it."""
    anchors = set()

    def stated(match: re.Match[str]) -> str:
        anchors.add(anchor := _anchor(f"{match[1]} {match[2]}"))
        name = f'<a href="#{anchor}">{match[1]}&nbsp;{match[2]}.</a>'
        return f'<p class="numbered" id="{anchor}"><strong>{name}</strong>'

    def mentioned(match: re.Match[str]) -> str:
        anchor = _anchor(match[0])
        name = f"{match[1]}&nbsp;{match[2]}"
        return f'<a href="#{anchor}">{name}</a>' if anchor in anchors else name

    html = re.sub(rf"<p><strong>{_STATEMENT}\.</strong>", stated, html)
    return re.sub(rf"{_STATEMENT}\b", mentioned, html)


def _notation(html: str) -> str:
    """Letters in italic, and scripts raised or lowered."""
    pieces = _VERBATIM.split(html.replace("<em>a</em>", "<i>a</i>"))
    for index in range(0, len(pieces), 2):
        text = re.sub(r"φ([≥=]T)", r"φ_{\1}", pieces[index])
        text = _VARIABLE.sub(r"<i>\g<0></i>", text)
        text = _SCRIPT.sub(_script, text)
        # A line breaks neither inside a pair such as (S, T) nor beside an operator.
        text = re.sub(r"(\(<i>\w</i>,) ", r"\1&nbsp;", text)
        pieces[index] = re.sub(r" ([−+=≥≤]|&lt;) ", r"&nbsp;\1&nbsp;", text)
    html = "".join(pieces).replace("Algorithm 1", "Algorithm&nbsp;1")
    return html.replace("<i>", "<i translate=no>")


def _script(match: re.Match[str]) -> str:
    tag = "sub" if match[1] == "_" else "sup"
    return f"<{tag}>{match[2] or match[3]}</{tag}>"

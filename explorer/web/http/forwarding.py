"""Addresses inside addresses: /?to=/atlas/5&n=9, and a link that is pasted into the search box.

The first leads to /atlas/5?n=9, and a static host can always answer that form.
"""

import re
from urllib.parse import parse_qsl, unquote

from flask import redirect, request
from werkzeug import Response

from explorer.web.http.link_repair import SECTIONS, Link, bare_link
from explorer.web.http.refusals import Offer, Refusal
from explorer.web.settings import settings

# What could lead off the site or out of its prefix: an empty or dotted part, as in //host or /../;
# a backslash, which browsers read as a slash; an escape, which could hide those; a tab or line end.
_LEADS_AWAY = re.compile(r"//|/\.|[\\%\x00-\x1f\x7f]")
_PAGES = (*SECTIONS, "search", "go", "find")
# From the last page that is named, since another site's prefix may hold the name of one.
_NAMED_PAGE = re.compile(rf"(?:[^?#]*/)?((?:{'|'.join(_PAGES)})(?:[/.?#].*)?)")
_AT_HOME = re.compile(r"[^?#]*(\?(?:to|step|view)=.*)")
# A bracket, a dash or a word, after a space. A link may be broken after a mark, or inside a word.
_WORDS_AFTER = re.compile(
    r"""(?<![/?&=\#-]) (?!(?<=[a-z])[\r\n⏎]+[a-z]) [\s⏎]+
        (?: [(\[–—] | -\s | [^\W\d_]+ (?:[\s⏎,:;!] | [.?]?\Z) ) .*""",
    re.DOTALL | re.VERBOSE,
)


def forwarded() -> Response:
    """The redirect to the path in `to`, which takes the rest of the query with it."""
    link = _link_to(request.args["to"])
    if _LEADS_AWAY.search(link.path) or not link.path.startswith("/"):
        raise Refusal(
            400, f"“to” must be a path of this site, such as /atlas/5, and is “{link.path[:60]}”."
        )
    given = link.query + list(request.args.items(multi=True))
    query = [(name, value) for name, value in given if name != "to"]
    return redirect(link._replace(query=query).below(request.script_root))


def own_address(text: str) -> str | None:
    """Where this site has the page that a link names, on whichever host. None for other text."""
    before, slash, after = text.partition("/")
    kept = _WORDS_AFTER.sub("", after)
    address = _own_address(before + slash + kept)
    # A number before the words may begin them, or be the end of a link that was broken.
    shorter = re.sub(r"(?<=\d),?[ \t]+\d+\Z", "", kept)
    has_words = kept != after
    if address and has_words and shorter != kept:
        meant = filter(None, (_own_address(before + slash + shorter), address))
        offers = [Offer(f"Open {each}", each) for each in meant]
        raise Refusal(400, "It is not clear where that link ends.", offers, field="text")
    return address or _own_address(text)


def _own_address(text: str) -> str | None:
    pasted = re.sub(r"[\s⏎]", "", bare_link(text))
    if _is_home(pasted):
        return f"{request.script_root}/"
    found = _NAMED_PAGE.fullmatch(pasted) or _AT_HOME.fullmatch(pasted)
    if not found or "/" not in pasted:
        return None
    link = _link_to(f"/{found[1]}")
    link = link._replace(path=unquote(link.path))
    return None if _LEADS_AWAY.search(link.path) else link.below(request.script_root)


def _is_home(link: str) -> bool:
    """Only this copy's home page is known. Any other bare host could be a stranger's."""
    home = (request.root_url, settings().base_url)
    bare, *homes = (re.sub(r"^https?://|[/.,]*$", "", each.lower()) for each in (link, *home))
    return bool(bare) and bare in homes


def _link_to(address: str) -> Link:
    target, _, fragment = address.partition("#")
    path, _, query = target.partition("?")
    return Link(path, parse_qsl(query), fragment)

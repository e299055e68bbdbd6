"""The site's addresses. All are relative to the host, which is never read from a request."""

from urllib.parse import quote

from flask import request, url_for

from explorer.figures.addresses import trace_path, with_query, word_path
from explorer.maths.bijections.traces import Trace
from explorer.maths.words.notation import Word, spell
from explorer.web.settings import settings


def site_root() -> str:
    """The prefix that the site is served under, or ""."""
    return quote(request.script_root, "/@+")


def trace_url(
    method: str, p: Word, q: Word, sequence: Word, suffix: str = "", **query: object
) -> str:
    return with_query(site_root() + trace_path(method, p, q, sequence, suffix), **query)


def permalink(trace: Trace, suffix: str = "", **query: object) -> str:
    return trace_url(trace.method, trace.p, trace.q, trace.input, suffix, **query)


def embed_url(trace: Trace) -> str:
    """The source of an iframe in one of our own pages."""
    return permalink(trace, embed=1)


def pattern_url(pattern: Word, suffix: str = "", **query: object) -> str:
    """The address of a pattern's page or file. `suffix` includes its dot or slash."""
    return with_query(url_for("pattern.show", name=spell(pattern)) + suffix, **query)


def path_url(
    word: Word, suffix: str = "", p: Word | None = None, q: Word | None = None, **query: object
) -> str:
    patterns = {name: spell(each) for name, each in (("p", p), ("q", q)) if each}
    return with_query(site_root() + word_path(word, suffix), **patterns, **query)


def pair_url(p: Word, q: Word, suffix: str = "", **query: object) -> str:
    return with_query(url_for("pair.show", p=spell(p), name=spell(q)) + suffix, **query)


def atlas_url(length: int, suffix: str = "", **query: object) -> str:
    return with_query(url_for("atlas.show", name=length) + suffix, **query)


def class_url(member: Word, *others: Word) -> str:
    """The page of a pattern's class, on which it and any others are marked."""
    search = " ~ ".join(map(spell, (member, *others))) if others else None
    return with_query(atlas_url(len(member)), **{"class": spell(member)}, search=search)


def same_page(**changes: object) -> str:
    """The address of this request with some of its query changed."""
    return keeping_query(quote(request.script_root + request.path, safe="/,"), **changes)


def keeping_query(path: str, **added: object) -> str:
    """Another path with the query of this request."""
    return with_query(path, **(request.args.to_dict() | added))


def public(address: str) -> str:
    """One of our addresses in full, if the site's base address is set."""
    base = settings().base_url
    return base + address.removeprefix(request.script_root) if base else address


def is_embedded() -> bool:
    return request.args.get("embed", "").lower() in ("1", "true", "yes")

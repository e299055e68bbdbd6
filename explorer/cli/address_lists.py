"""The addresses that an author lists for `publish`, as editors and shells write them."""

from collections.abc import Iterable

from bs4.dammit import UnicodeDammit

from explorer.web.http.link_repair import bare_link


def lines_of(data: bytes) -> list[str]:
    """The lines of a file in UTF-8, UTF-16 (as PowerShell writes it) or Windows' old encoding."""
    text = UnicodeDammit(data, user_encodings=["utf-8", "cp1252"]).unicode_markup
    return (text or "").splitlines()


def addresses_among(lines: Iterable[str]) -> list[str]:
    """The address on each line that is neither blank nor a comment."""
    visible = (line.lstrip("\ufeff\u200b").strip() for line in lines)
    addresses = (bare_link(line) for line in visible if not line.startswith(("#", "%")))
    return [each for each in addresses if each and not each.startswith("#")]

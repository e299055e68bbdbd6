"""Reading the fields of forms and addresses, within the site's limits."""

import re
from collections.abc import Callable, Collection, Mapping
from contextlib import suppress

from flask import redirect, request
from werkzeug import Response

from explorer.figures.options.table import no_such_step
from explorer.figures.player.panels import VIEWS
from explorer.maths.bijections.moves.routes import is_searchable
from explorer.maths.bijections.traces import Trace
from explorer.maths.equivalence.verdicts import default_n
from explorer.maths.errors import InputError, Reading
from explorer.maths.reading.numbers import as_length, whole_number
from explorer.maths.reading.sequences import (
    SECOND_READINGS,
    as_permutation,
    as_sequence,
    second_reading,
)
from explorer.maths.reading.text import as_word
from explorer.maths.words.notation import Positions, Word, abbreviated, listed, pluralised, spell
from explorer.maths.words.patterns import reduction
from explorer.maths.words.sequences import from_permutation, is_inversion_sequence
from explorer.web.http.refusals import Offer, Refusal, left_to_python
from explorer.web.http.urls import keeping_query, pattern_url, same_page
from explorer.web.settings import Settings, settings

INTERNAL_FORMATS = ("frames", "summary")
"""For the site's own scripts."""
_SHORTEST_PATTERN = 3
_LINK = re.compile(r"/trace/[a-z0-9-]+/[0-9]+/[0-9]+/[0-9,]+(?:\?step=[0-9]+)?")


def split_suffix(name: str, known: Collection[str]) -> tuple[str, str]:
    """The last part of an address, and the format that it asks for or ""."""
    match = re.fullmatch(r"(.*)\.([a-z]{2,12})", name, re.DOTALL)
    if match and match[2] not in known:
        formats = listed((f".{suffix}" for suffix in known if suffix not in INTERNAL_FORMATS), "or")
        raise Refusal(404, f"There is no .{match[2]} format here. Ask for {formats}.")
    return (match[1], match[2]) if match else (name, "")


def within_length(typed: str, field: str) -> str:
    if len(typed) > (most := settings().max_typed):
        message = f"The {field} field has {len(typed):,} characters, and the limit is {most:,}."
        raise Refusal(422, message, field=field)
    return typed


def read_pattern(typed: str, field: str = "p") -> Word:
    try:
        return _pattern(typed, field)
    except Refusal as refusal:
        lengths = range(_SHORTEST_PATTERN, settings().max_pattern_length + 1)
        # Larger entries are more likely several patterns, or counts.
        likely = (reduction(each.entries) for each in refusal.readings if max(each.entries) < 10)
        refusal.offers = [
            Offer(f"Open {spell(each)}", pattern_url(each))
            for each in dict.fromkeys(likely)
            if len(each) in lengths
        ]
        raise


def _pattern(typed: str, field: str) -> Word:
    try:
        word = as_word(within_length(typed, field), "pattern")
    except InputError as error:
        refusal = Refusal(400, f"Pattern {field}: {error}", field=field)
        refusal.readings = error.readings
        raise refusal from None
    longest = max(settings().max_pattern_length, settings().max_traced_length)
    if not _SHORTEST_PATTERN <= len(word) <= longest:
        covered = f"this site covers lengths {_SHORTEST_PATTERN} to {longest}."
        raise left_to_python(f"Pattern {field} has length {len(word)}, and {covered}", field)
    return reduction(word)


def is_counted(pattern: Word) -> bool:
    return len(pattern) <= settings().max_pattern_length


def counted(pattern: Word) -> Word:
    if not is_counted(pattern):
        most = settings().max_pattern_length
        message = f"Pattern p has length {len(pattern)}, and this site counts up to length {most}."
        raise left_to_python(message, "p")
    return pattern


def read_pair(p: str, q: str) -> tuple[Word, Word]:
    """The two patterns. A pair too long to count is accepted if its route can be found quickly."""
    first, second = read_pattern(p), read_pattern(q, "q")
    most = settings().max_route_search
    if (
        not is_counted(first)
        and len(first) == len(second)
        and not is_searchable(first, second, most)
    ):
        raise left_to_python(
            f"Finding the moves from {spell(first)} to {spell(second)} would mean examining more "
            f"than {most:,} words, which is the limit."
        )
    return first, second


def reductions(**typed: str) -> dict[str, str]:
    """Query parameters that let the next page say which readable patterns were reduced."""
    words = {field: as_word(text, "pattern") for field, text in typed.items()}
    return {f"{field}_was": spell(word) for field, word in words.items() if word != reduction(word)}


def redirect_to_canonical(
    address: str, suffix: str, notes: Mapping[str, str] | None = None, **typed: str
) -> Response:
    """The redirect to an address's own spelling. A page is told which patterns were reduced."""
    return redirect(
        keeping_query(address, **({} if suffix else reductions(**typed)), **(notes or {})), 301
    )


def reduced_from(**patterns: Word) -> list[tuple[Word, Word]]:
    """Each pattern as it was typed and as it was reduced, from parameters such as p_was=1213."""
    notes = []
    for field, pattern in patterns.items():
        if typed := request.args.get(f"{field}_was"):
            try:
                word = as_word(typed[:100], "pattern")
            except InputError:
                continue
            if word != pattern == reduction(word):
                notes.append((word, pattern))
    return notes


def read_sequence(typed: str, link: Callable[[Word], str], is_permutation: bool = False) -> Word:
    """The sequence that was typed. `link` gives the address that would open another reading."""
    try:
        text = within_length(typed, "sequence")
        return from_permutation(as_permutation(text)) if is_permutation else as_sequence(text)
    except InputError as error:
        offers: dict[Word, Offer] = {}
        for reading in filter(_opens, error.readings):
            text = f"Open {abbreviated(reading.entries)} ({reading.description})"
            offers.setdefault(reading.entries, Offer(text, link(reading.entries)))
        pasted = [
            Offer("Open the pasted link", request.script_root + path)
            for path in _LINK.findall(typed)[:1]
        ]
        raise Refusal.of(error, pasted or list(offers.values()), "sequence") from None


def second_readings(typed: str, is_permutation: bool) -> dict[str, str]:
    """A query parameter that lets the next page link to what the text could also have meant."""
    other = second_reading(typed, is_permutation)
    return {other.description: spell(other.entries)} if other and _opens(other) else {}


def also_meant() -> dict[str, Word]:
    """What the typed sequence could also have meant, from the parameters of `second_readings`."""
    found = {}
    for name in SECOND_READINGS:
        with suppress(InputError):
            found[name] = as_sequence(request.args.get(name, "")[: settings().max_typed])
    return found


def _opens(reading: Reading) -> bool:
    return len(reading.entries) <= settings().max_entries and is_inversion_sequence(reading.entries)


def read_number(name: str, default: int) -> int:
    typed = request.args.get(name, "")
    return whole_number(name, typed) if typed.strip() else default


def read_step(trace: Trace) -> int:
    step = read_number("step", 0)
    if step > trace.length:
        raise Refusal(
            404,
            no_such_step(step, trace),
            [Offer(f"Open the last one, step {trace.length:,}", same_page(step=trace.length))],
        )
    return step


def usual_n(pattern_length: int, limits: Settings) -> int:
    """How far a page counts unless its address says."""
    return min(default_n(pattern_length), limits.max_n(pattern_length))


def read_n(pattern_length: int) -> int:
    """The parameter `n`: the greatest length of sequence to count."""
    most = settings().max_n(pattern_length)
    n = as_length(read_number("n", usual_n(pattern_length, settings())))
    if n > most:
        message = (
            f"n is {n:,}, and the limit for patterns of length {pattern_length} is {most}. "
            "The Python functions have no limit."
        )
        raise Refusal(422, message, [Offer(f"Count to n = {most}", same_page(n=most))], "n")
    return n


def read_view() -> str | None:
    return read_choice("view", VIEWS) or None


def read_size(n: int | None = None) -> int:
    """The parameter `size`: the length at which a check runs through every sequence."""
    most = settings().max_survey_n
    size = as_length(read_number("size", min(n or most, most)), "size")
    if size > most:
        message = f"size is {size:,}, and the limit for running through all of I_n is {most}."
        raise Refusal(422, message, [Offer(f"Use size {most}", same_page(size=most))])
    return size


def read_positions(n: int) -> Positions | None:
    """The parameter `positions`, in sequences of length n. 13 is {1, 3} only if n is below 13."""
    typed = request.args.get("positions", "").strip()[:100]
    if typed in ("none", "∅", "{}"):
        return ()
    alone = re.fullmatch(r"[\s{\[(]*([1-9][0-9]*)[\s}\])]*", typed)
    if alone and (int(alone[1]) <= n or "0" in alone[1]):
        return (int(alone[1]),)
    return tuple(sorted(set(as_word(typed, "set of positions")))) if typed else None


def read_choice(name: str, allowed: Collection[str]) -> str:
    """The value of a parameter, which must be one of those allowed, or "" if it is not given."""
    typed = request.args.get(name, "").strip().lower()
    if typed and typed not in allowed:
        raise InputError(f"{name} is “{typed[:40]}”, and must be {listed(allowed, 'or')}.")
    return typed


def read_page(pages: int, what: str) -> int:
    page = read_number("page", 1)
    if not 1 <= page <= pages:
        message = f"There is no page {page:,}: {what} has {pluralised(pages, 'page')}."
        raise Refusal(404, message, [Offer("Open the last page", same_page(page=pages))])
    return page

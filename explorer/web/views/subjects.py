"""Reading the subject of a figure from a request, for the site's views and for the command."""

from functools import partial

from flask import request

from explorer.figures.player.player import PreparedTrace
from explorer.figures.subjects import MarkedWord, PairRun, Subject
from explorer.maths.bijections.methods import DEFAULT_METHOD, check_applies
from explorer.maths.bijections.survey import Survey, survey
from explorer.maths.bijections.traces import LETTERS
from explorer.maths.bijections.whole import WholeCall, whole_call
from explorer.maths.errors import InputError, LimitError
from explorer.maths.reading.sequences import SECOND_READINGS
from explorer.maths.reading.text import as_word
from explorer.maths.words.notation import Word
from explorer.maths.words.patterns import checked_pair
from explorer.web.http.fields import (
    read_pair,
    read_pattern,
    read_positions,
    read_sequence,
    read_size,
    within_length,
)
from explorer.web.http.refusals import Refusal
from explorer.web.http.urls import trace_url
from explorer.web.jobs.pool import Task
from explorer.web.jobs.waiting import wait_for_count
from explorer.web.maps import catalogue, method_named
from explorer.web.player.runs import require_run
from explorer.web.settings import settings

_SMALL_SURVEY = 6
# What a page's address may hold, which has no bearing on a figure.
_PAGE_PARAMETERS = (
    "embed",
    "walk",
    "p_was",
    "q_was",
    "method_was",
    "sequence_was",
    *SECOND_READINGS,
)


def read_trace(method: str, p: str, q: str, name: str) -> PreparedTrace:
    try:
        named = method_named(method).name
    except InputError as error:
        raise Refusal(404, str(error), field="method") from None
    pair = read_pair(p, q)
    return require_run(named, *pair, read_sequence(name, partial(trace_url, named, *pair)))


def read_marked_word(name: str) -> MarkedWord:
    word, most = as_word(within_length(name, "sequence")), settings().max_entries
    if len(word) > most:
        raise LimitError(f"The sequence has {len(word):,} entries, and the limit is {most:,}.")
    typed = {letter: request.args.get(letter, "").strip() for letter in LETTERS}
    p, q = (read_pattern(text, letter) if text else None for letter, text in typed.items())
    return MarkedWord.checked(word, p, q)


def survey_task(p: Word, q: Word, size: int) -> Task[Survey]:
    return Task(
        survey, (p, q, size, catalogue()), reports_progress=True, is_cheap=size <= _SMALL_SURVEY
    )


def read_whole(p: str, q: str) -> WholeCall:
    first, second = checked_pair(*read_pair(p, q))
    check_applies(DEFAULT_METHOD, first, second)
    surveyed = wait_for_count(survey_task(first, second, read_size()))
    return whole_call(first, second, surveyed, read_positions(surveyed.n))


def requested_subject(name: str) -> tuple[Subject, dict[str, str]] | None:
    """The subject that the request names, and the rest of its query, for the figure's options.

    `name` is the last part of the request's path, less any suffix.
    """
    parts = request.view_args or {}
    subject: Subject
    own: tuple[str, ...]
    match request.endpoint:
        case "trace.show":
            subject, own = read_trace(parts["method"], parts["p"], parts["q"], name).trace, ()
        case "path.show":
            subject, own = read_marked_word(name), LETTERS
        case "pair.part" if name == "whole":
            subject, own = read_whole(parts["p"], parts["q"]), ("size", "positions")
        case "pair.part" if name == "run":
            subject, own = PairRun.of(*checked_pair(*read_pair(parts["p"], parts["q"]))), ()
        case _:
            return None
    ignored = {*own, *_PAGE_PARAMETERS}
    return subject, {key: text for key, text in request.args.items() if key not in ignored}

"""Running a trace within the site's limits, and remembering it for the next step's request."""

import threading
from functools import cached_property

from cachetools import LRUCache
from flask import current_app

from ..figures.layout import Scale
from ..figures.stage import stage_scale
from ..maths import methods
from ..maths.calls import Call, enclosing_calls
from ..maths.errors import LimitError, NotApplicableError
from ..maths.notation import Word, listed
from ..maths.records import Trace
from .refusals import Offer, Refusal
from .settings import Settings, settings
from .urls import pair_url, trace_url

_Key = tuple[str, Word, Word, Word]
# Generous estimates, in bytes, of what a step and each of its entries keep alive.
_STEP_BYTES, _ENTRY_BYTES = 600, 32


class Run:
    """A trace, with what all its frames share."""

    def __init__(self, trace: Trace) -> None:
        self.trace = trace

    @cached_property
    def scale(self) -> Scale:
        return stage_scale(self.trace)

    @cached_property
    def calls(self) -> list[Call]:
        return enclosing_calls(self.trace)


class RunCache:
    def __init__(self, limits: Settings) -> None:
        self._limits = limits
        self._lock = threading.Lock()
        self.kept: LRUCache[_Key, tuple[Run | None, int]] = LRUCache(
            limits.trace_cache_mb * 2**20, getsizeof=lambda entry: entry[1]
        )

    def get(self, *key: *_Key) -> Run | None:
        """None if the trace is past a limit, which is worth remembering too."""
        with self._lock:
            if key in self.kept:
                return self.kept[key][0]
        n = len(key[3])
        most = min(self._limits.max_steps, self._limits.max_trace_entries // n - 1)
        try:
            run = Run(methods.trace(*key, max_steps=most)) if most >= 0 else None
        except LimitError:
            run = None
        size = (len(run.trace.steps) + 4 if run else 2) * (_STEP_BYTES + _ENTRY_BYTES * n)
        if size <= self.kept.maxsize:
            with self._lock:
                self.kept[key] = run, size
        return run


def attempt(method: str, p: Word, q: Word, sequence: Word) -> Run | None:
    cache: RunCache = current_app.extensions["runs"]
    return cache.get(method, p, q, sequence)


def require(method: str, p: Word, q: Word, sequence: Word) -> Run:
    """The run, or a refusal with links to the methods that can finish."""
    limits = settings()
    if len(sequence) > limits.max_entries:
        raise _too_many_entries(method, p, q, sequence, limits.max_entries)
    try:
        run = attempt(method, p, q, sequence)
    except NotApplicableError as error:
        raise _inapplicable(error, p, q, sequence) from None
    if run:
        return run
    if (limits.max_steps + 1) * len(sequence) <= limits.max_trace_entries:
        excess = f"takes more than {limits.max_steps:,} steps"
    else:
        excess = f"holds more than {limits.max_trace_entries:,} entries in all"
    finishing = _finishing(p, q, sequence)
    advice = (
        f"The {listed(finishing, 'or')} method can finish."
        if finishing
        else "No other method can finish it here; the Python functions have no limit."
    )
    message = f"The {method} trace of this sequence {excess}, which is the limit. {advice}"
    raise Refusal(422, message, _offers(finishing, p, q, sequence))


def _inapplicable(error: NotApplicableError, p: Word, q: Word, sequence: Word) -> Refusal:
    if p == q or len(p) != len(q):
        return Refusal.of(error, field="q")
    about = Offer("Compare the two patterns", pair_url(p, q))
    return Refusal.of(error, [*_offers(methods.methods_for(p, q), p, q, sequence), about])


def _too_many_entries(asked: str, p: Word, q: Word, sequence: Word, most: int) -> Refusal:
    message = (
        f"The sequence has {len(sequence):,} entries, and the limit is {most:,}. "
        "The Python functions have no limit."
    )
    usable = sorted(methods.methods_for(p, q), key=lambda each: each != asked)
    method = next((each for each in usable if attempt(each, p, q, sequence[:most])), None)
    text = f"Run the {method} method on the first {most:,} entries"
    offers = [Offer(text, trace_url(method, p, q, sequence[:most]))] if method else []
    return Refusal(422, message, offers, "sequence")


def _finishing(p: Word, q: Word, sequence: Word) -> list[str]:
    return [method for method in methods.methods_for(p, q) if attempt(method, p, q, sequence)]


def _offers(names: list[str], p: Word, q: Word, sequence: Word) -> list[Offer]:
    return [Offer(f"Use the {name} method", trace_url(name, p, q, sequence)) for name in names]

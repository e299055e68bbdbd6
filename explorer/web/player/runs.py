"""Running a trace within the site's limits, and remembering it for the next step's request."""

import threading

from cachetools import LRUCache
from flask import current_app

from explorer.figures.player.player import LinkBases, Player, PreparedTrace
from explorer.maths.bijections.catalogue import OURS, Catalogue
from explorer.maths.bijections.methods import methods_for, same_map, trace_of
from explorer.maths.bijections.traces import Trace
from explorer.maths.errors import LimitError, MapError, NotApplicableError
from explorer.maths.words.notation import Word, listed, pluralised, spell
from explorer.maths.words.patterns import checked_pair
from explorer.web.http.refusals import Offer, Refusal
from explorer.web.http.urls import is_embedded, pair_url, site_root, trace_url
from explorer.web.settings import Settings, settings

_Key = tuple[str, Word, Word, Word]
# Generous estimates, in bytes, of what a step and each of its entries keep alive.
_STEP_BYTES = 600
_ENTRY_BYTES = 32


class RunCache:
    def __init__(self, limits: Settings, catalogue: Catalogue = OURS) -> None:
        self._limits, self._catalogue = limits, catalogue
        self._lock = threading.Lock()
        self.cache: LRUCache[_Key, tuple[PreparedTrace | None, int]] = LRUCache(
            limits.trace_cache_mb * 2**20, getsizeof=lambda entry: entry[1]
        )

    def get(self, *key: *_Key) -> PreparedTrace | None:
        """The trace, or None if it is past a limit. Either answer is cached."""
        with self._lock:
            if key in self.cache:
                return self.cache[key][0]
        method, n = self._catalogue.methods[key[0]], len(key[3])
        most = min(self._limits.max_steps, self._limits.max_trace_entries // n - 1)
        try:
            run = PreparedTrace(trace_of(method, *key[1:], most)) if most >= 0 else None
        except LimitError:
            run = None
        size = (len(run.trace.steps) + 4 if run else 2) * (_STEP_BYTES + _ENTRY_BYTES * n)
        if size <= self.cache.maxsize:
            with self._lock:
                self.cache[key] = run, size
        return run

    def require(self, method: str, p: Word, q: Word, sequence: Word) -> PreparedTrace:
        """The run, or an error that names the limit and the methods that can finish."""
        limits = self._limits
        if len(sequence) > limits.max_entries:
            raise LimitError(
                f"The sequence has {len(sequence):,} entries, and the limit is "
                f"{limits.max_entries:,}. The Python functions have no limit."
            )
        if run := self.get(method, *checked_pair(p, q), sequence):
            return run
        if (limits.max_steps + 1) * len(sequence) <= limits.max_trace_entries:
            excess = f"takes more than {limits.max_steps:,} steps"
        else:
            excess = f"holds more than {limits.max_trace_entries:,} entries in all"
        finishing = self.finishing(p, q, sequence)
        advice = (
            f"The {listed(finishing, 'or')} method can finish."
            if finishing
            else "No other method can finish it here; the Python functions have no limit."
        )
        if twin := self.twin(method, p, q, sequence):
            advice += (
                f" The {twin.method} map is the same map here, and reaches the image in "
                f"{pluralised(twin.length, 'step')}: {spell(twin.output)}"
            )
        raise LimitError(
            f"The {method} trace of this sequence {excess}, which is the limit. {advice}"
        )

    def twin(self, method: str, p: Word, q: Word, sequence: Word) -> Trace | None:
        """The trace of another method that is proved to have the same image."""
        other = same_map(method, p, q)
        run = self.get(other, p, q, sequence) if other else None
        return run.trace if run else None

    def finishing(self, p: Word, q: Word, sequence: Word) -> list[str]:
        return [method for method in methods_for(p, q) if self.get(method, p, q, sequence)]


def _cache() -> RunCache:
    runs: RunCache = current_app.extensions["runs"]
    return runs


def attempt_run(method: str, p: Word, q: Word, sequence: Word) -> PreparedTrace | None:
    """The run, or None if it is past a limit or the owner's map fails on it."""
    try:
        return _cache().get(method, p, q, sequence)
    except MapError:
        return None


def require_run(method: str, p: Word, q: Word, sequence: Word) -> PreparedTrace:
    """The run, or a refusal with links to what can be done instead."""
    try:
        return _cache().require(method, p, q, sequence)
    except NotApplicableError as error:
        raise _inapplicable(error, p, q, sequence) from None
    except MapError as error:
        raise Refusal.of(error, _offers(methods_for(p, q), p, q, sequence)) from None
    except LimitError as error:
        if len(sequence) > (most := settings().max_entries):
            raise Refusal.of(error, _beginning(method, p, q, sequence[:most]), "sequence") from None
        finishing = _cache().finishing(p, q, sequence)
        raise Refusal.of(error, _offers(finishing, p, q, sequence)) from None


def _inapplicable(error: NotApplicableError, p: Word, q: Word, sequence: Word) -> Refusal:
    if p == q or len(p) != len(q):
        return Refusal.of(error, field="q")
    about = Offer("Compare the two patterns", pair_url(p, q))
    return Refusal.of(error, [*_offers(methods_for(p, q), p, q, sequence), about])


def _beginning(asked: str, p: Word, q: Word, entries: Word) -> list[Offer]:
    """An offer to run as much of a sequence as is allowed."""
    usable = sorted(methods_for(*checked_pair(p, q)), key=lambda each: each != asked)
    method = next((each for each in usable if attempt_run(each, p, q, entries)), None)
    text = f"Run the {method} method on the first {len(entries):,} entries"
    return [Offer(text, trace_url(method, p, q, entries))] if method else []


def _offers(names: list[str], p: Word, q: Word, sequence: Word) -> list[Offer]:
    return [Offer(f"Use the {name} method", trace_url(name, p, q, sequence)) for name in names]


def player_of(
    run: PreparedTrace,
    view: str | None = None,
    link_base: str = "",
    is_narrow: bool = False,
    is_plain: bool = False,
) -> Player:
    return Player(run, LinkBases(site_root(), link_base, is_embedded()), view, is_narrow, is_plain)

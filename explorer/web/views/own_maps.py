"""What pages say of the maps of the site's owner: which there are, and how their checks went."""

from collections.abc import Iterable, Mapping
from contextlib import suppress

from explorer.maths.bijections.catalogue import Catalogue
from explorer.maths.bijections.checking import MapCheck, check_own_map
from explorer.maths.bijections.methods import METHODS
from explorer.maths.words.notation import Word, spell
from explorer.web.http.refusals import BusyError
from explorer.web.jobs.job_queue import Pending
from explorer.web.jobs.pool import Task
from explorer.web.jobs.waiting import count_or_progress
from explorer.web.maps import catalogue


def _check_task(maps: Catalogue, name: str, p: Word, q: Word) -> Task[MapCheck]:
    return Task(check_own_map, (maps, name, p, q), reports_progress=True)


def check_tasks(maps: Catalogue) -> list[Task[MapCheck]]:
    """The check of each own map on each of its pairs, to be done ahead of any request."""
    return [_check_task(maps, name, *pair) for name, its in maps.own.items() for pair in its.pairs]


def own_checks(p: Word, q: Word, names: Iterable[str]) -> dict[str, MapCheck | Pending]:
    """The checks of those of the named methods that are the owner's."""
    checks: dict[str, MapCheck | Pending] = {}
    for name in filter(catalogue().own.__contains__, names):
        checks[name] = Pending(0)
        with suppress(BusyError):  # the rest of the page is worth having meanwhile
            checks[name] = count_or_progress(_check_task(catalogue(), name, p, q))
    return checks


def methods_on_offer(typed: Mapping[str, str]) -> list[str]:
    """For a form that holds these fields: all of ours, whose refusals teach, and some own maps."""
    pair = typed.get("p"), typed.get("q")
    own = [
        name
        for name, method in catalogue().own.items()
        if name == typed.get("method") or pair in [(spell(p), spell(q)) for p, q in method.pairs]
    ]
    return [*METHODS, *own]

"""`make bench`: every speed target, as a ratio within one run, with nothing cached."""

import gzip
import re
import subprocess
import sys
from functools import partial
from itertools import product
from random import Random
from statistics import median
from time import perf_counter, sleep
from urllib.request import urlopen

import psutil
from playwright.sync_api import sync_playwright

from explorer import maths
from explorer.maths import avoiders
from explorer.web import create_app
from tests import reference as ref
from tests.performance.corners import CORNERS, WIDE, cost_of, forget
from tests.performance.keys import key_measures
from tests.performance.published import measures
from tests.provision import CHROMIUM_FLAGS, chromium
from tests.serving import served

P, Q = ref.word("0102"), ref.word("0112")
TRACE = "/trace/recursive/0102/0112/"
VIEWS = ("tree", "matching", "steps")
# The slowest to route, in a sample from the largest classes of length 7.
NEW_PAIRS = [("5244310", "5412130"), ("4323130", "4032110"), ("4143420", "4214130")]
# One that needs the transfer, and the slowest such. Then one in its family that has no route.
NEW_PAIRS += [("0412031", "0423041"), ("5024301", "5235401"), ("5024301", "5345201")]
REFERENCE_PAIRS = ["0021/0121", "0102/0112", "2010/2120", "20212/21202", "102435/103425"]
# The two that take longest to count.
REFERENCE_PAIRS += ["532410/541320", "410320/421430"]
MOST_PAGES = {"refusal": 40, "request’s thread": 40, "job": 400, "GIF": 300}
COLD_ATLAS = """
import time
start = time.perf_counter()
from explorer.maths import wilf_classes
assert len(wilf_classes({})) == {}
print(time.perf_counter() - start)"""

COLD_SEARCH = """
import time
start = time.perf_counter()
from explorer.maths.equivalence.lookup import matches
assert matches({}, 32)
print(time.perf_counter() - start)"""


def seconds(work, repeats=1):
    times = []
    for _ in range(repeats):
        start = perf_counter()
        work()
        times.append(perf_counter() - start)
    return median(times)


def enumerate_avoiders():
    """The quick way by hand: compare entries directly, with no reduction."""
    return sum(
        not any(e[i] == e[i + 2] < e[i + 1] < e[i + 3] for i in range(6))
        for e in maths.inversion_sequences(9)
    )


def recursion():
    def times_as_fast(e):
        assert maths.trace("recursive", P, Q, e).length == 1003
        # Turn by turn, so that a change in the host's speed falls on both.
        return median(
            seconds(lambda: ref.recursive(P, Q, e, ref.em(P, e), []))
            / seconds(lambda: maths.trace("recursive", P, Q, e))
            for _ in range(31)
        )

    e = ref.word(ref.STEPS_1003)
    name = "1,003 steps in {} entries, times as fast as the literal map"
    yield name.format(20), times_as_fast(e), "", None
    yield name.format(200), times_as_fast((0,) * 90 + e + (0,) * 90), ">=", 3


def page_seconds(app, address, repeats=15):
    def uncached():
        forget(app)
        reply = app.test_client().get(address, headers={"Accept-Encoding": "gzip"})
        assert reply.status_code == 200

    uncached()
    return seconds(uncached, repeats)


def pages():
    app = create_app()
    client, cost = app.test_client(), partial(page_seconds, app)
    costs = {view: cost(f"{TRACE}{ref.APPENDIX}?view={view}") for view in VIEWS}
    appendix = costs["tree"]
    longer = ref.text(
        ref.word(ref.APPENDIX) + tuple(Random(1).randrange(i) for i in range(13, 121))
    )
    for view in VIEWS:
        yield f"Appendix page, {view}, ms", costs[view] * 1000, "<=", 30
    yield "Ten times the entries, against that page", cost(TRACE + longer) / appendix, "<=", 10
    yield "1,003 steps, against that page", cost(TRACE + ref.STEPS_1003) / appendix, "<=", 10
    step = f"{TRACE}01022304"
    small = cost(f"{step}?step=6")
    for suffix, most in (("pdf", 2), ("png", 4)):
        ratio = cost(f"{step}.{suffix}?step=6") / small
        yield f"One step as {suffix.upper()}, against its own small page", ratio, "<=", most

    firsts = []
    for p, q in NEW_PAIRS:
        start = perf_counter()
        status = client.get(f"/trace/recursive/{p}/{q}/000000{p}").status_code
        firsts.append(perf_counter() - start)
        assert status == (200 if maths.methods_for(p, q) else 422)
    yield (
        "Slowest first page for a pair of length 7, against that page",
        max(firsts) / appendix,
        "<=",
        20,
    )


def reference_pages():
    """Each page's first visit, under a `serve` that has been left alone to work ahead."""
    with served() as (site, server):

        def whole(address):
            while (reply := urlopen(site + address)).status == 202:
                reply.read()
            reply.read()

        while len(psutil.Process(server.pid).children()) != 3:
            sleep(0.01)
        while len(psutil.Process(server.pid).children()) > 2:  # those for figures stay
            sleep(0.1)
        whole("/")
        app = create_app()

        def against_page(address):
            before = page_seconds(app, TRACE + ref.APPENDIX, 5)
            cost = seconds(partial(whole, address))
            return 2 * cost / (before + page_seconds(app, TRACE + ref.APPENDIX, 5))

        for length in (5, 6):
            ratio = against_page(f"/atlas/{length}")
            yield f"First visit to the atlas of length {length}, against that page", ratio, "<=", 30
        ratio = max(against_page(f"/pair/{pair}") for pair in REFERENCE_PAIRS)
        yield "Slowest first visit to a pair’s page, against that page", ratio, "<=", 30


def counting():
    import resource  # which Windows lacks, where pytest still imports this file

    baseline = seconds(enumerate_avoiders, 3)
    slowest = max(seconds(lambda p=p: maths.avoiders(p, 60), 3) for p in maths.all_patterns(4))
    five, six = (
        median(
            float(subprocess.check_output([sys.executable, "-c", COLD_ATLAS.format(*size)]))
            for _ in range(3)
        )
        for size in ((5, 280), (6, 1378))
    )
    huge = [
        (avoiders(ref.word(p), n)[-1],) for p, n in (("010", 30), ("502431", 26), ("012345", 32))
    ]
    search = max(
        float(subprocess.check_output([sys.executable, "-c", COLD_SEARCH.format(terms)]))
        for terms in ((1, 2, 6, 22, 103, 591, 3983), (1, 2, 6), (3983,), *huge)
    )
    peak = resource.getrusage(resource.RUSAGE_CHILDREN).ru_maxrss
    peak /= 2**20 if sys.platform == "darwin" else 2**10
    yield "Enumerating I_9, s", baseline, "", None
    yield "Slowest length-4 pattern to n = 60, against that", slowest / baseline, "<=", 1
    yield "Wilf classes of length 5 to n = 24 from cold, against that", five / baseline, "<=", 1.5
    yield "Wilf classes of length 6 to n = 26 from cold, against that", six / baseline, "<=", 10
    yield "Slowest of six searches by counts from cold, against that", search / baseline, "<=", 5
    yield "Their peak memory, MB", peak, "<=", 500


def length_seven():
    baseline = seconds(enumerate_avoiders, 3)
    ratio = seconds(partial(maths.wilf_classes, 7)) / baseline
    yield "Wilf classes of length 7 to n = 32, against enumerating I_9", ratio, "<=", 200


def refusals():
    """In a process of their own, under a cap on memory."""
    page = partial(page_seconds, create_app(), TRACE + ref.APPENDIX)
    before = page()
    slowest = float(subprocess.check_output([sys.executable, "-m", "tests.performance.refusals"]))
    ratio = 2 * slowest / (before + page())
    yield "Slowest refusal under a 1 GB cap, against that page", ratio, "<=", 70


def corners():
    """The page is timed again beside each, since a shared host's speed drifts."""
    app, page = create_app(), TRACE + ref.APPENDIX
    app.test_client().get(f"{page}.html")  # a page's fonts are cut once for each process

    def against_page(address):
        before, cost = page_seconds(app, page, 5), cost_of(app, address)
        assert cost.status in (200, 422), address
        return cost, 2 * cost.seconds / (before + page_seconds(app, page, 5))

    worst = {}
    for address in CORNERS:
        cost, ratio = against_page(address)
        kind = "refusal" if cost.status == 422 else "job" if cost.is_job else "request’s thread"
        if kind == "job" and ".gif" in address:
            kind = "GIF"
        if ratio > MOST_PAGES[kind] / 2:
            ratio = median([ratio, *(against_page(address)[1] for _ in range(2))])
        worst[kind] = max(worst.get(kind, (0,)), (ratio, address))
        worst["memory"] = max(worst.get("memory", (0,)), (cost.megabytes, address))
    for kind, most in MOST_PAGES.items():
        yield f"Slowest {kind} among the corners, against that page", worst[kind][0], "<=", most
    yield "Largest worker among the corners, MB", worst["memory"][0], "<=", 250
    for kind, (_, address) in worst.items():
        print(f"  {kind}: {address[:48]}…{address[-64:]}")
    wide = median(against_page(f"{WIDE}.html")[1] for _ in range(3))
    yield "The one-file player of 493 steps and 500 entries, against that page", wide, "<=", 400
    player = median(against_page(f"{page}.html")[1] for _ in range(3))
    yield "The appendix’s one-file player, against that page", player, "<=", 30


def browser():
    with served() as (site, _), sync_playwright() as playwright:
        chrome = playwright.chromium.launch(executable_path=chromium(), args=CHROMIUM_FLAGS)
        traces = ("35", ref.APPENDIX, 35), ("1,003", ref.STEPS_1003, 60)
        for (name, sequence, presses), view in product(traces, VIEWS):
            page = chrome.new_page(viewport={"width": 1440, "height": 900})
            responses = []
            page.on("response", lambda response, kept=responses: kept.append(response))
            page.goto(f"{site}{TRACE}{sequence}?view={view}", wait_until="networkidle")
            if sequence == ref.APPENDIX:
                bodies = [each.body() for each in responses if not re.search(r"\.frames", each.url)]
                weight = sum(len(gzip.compress(body, 6)) for body in bodies) / 1000
                yield f"Appendix page, {view}, with all it loads, kB gzipped", weight, "<=", 100
            yield from key_measures(page, f"on {name} steps, {view}", presses)
            page.close()


def published():
    yield from measures()


def main():
    missed = 0
    parts = (counting, length_seven, recursion, pages, reference_pages, refusals, corners)
    parts += (browser, published)
    for part in (each for each in parts if each.__name__ in sys.argv or len(sys.argv) == 1):
        for name, value, relation, target in part():
            met = not relation or (value >= target if relation == ">=" else value <= target)
            missed += not met
            goal = f"target {relation} {target}" if relation else ""
            print(f"{name:<70}{value:8.2f}  {goal}{'' if met else '  MISSED'}", flush=True)
    sys.exit(bool(missed))


if __name__ == "__main__":
    main()

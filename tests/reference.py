"""The definitions, transcribed literally and slowly. Nothing here imports the product."""

from collections import defaultdict
from fractions import Fraction
from functools import cache, lru_cache
from itertools import accumulate, combinations, permutations, product

_THEOREM_ONE = """0102 0112; 0021 0121; 1002 1012 1102; 0100 0110; 2013 2103; 1200 1210 1220;
    0211 0221; 1000 1110; 1001 1011 1101; 2100 2210; 2001 2011 2101 2201; 2012 2102;
    2010 2110 2120; 3012 3102"""
CLASSES = [group.split() for group in _THEOREM_ONE.split(";")]
PAIRS = [pair for group in CLASSES for pair in combinations(group, 2)]
ORDERED_PAIRS = [pair for group in CLASSES for pair in permutations(group, 2)]
SELF_OVERLAPPING = [pair for pair in ORDERED_PAIRS if pair[0] in CLASSES[0] + CLASSES[12]]
NOT_RECIPROCAL = [
    ("1000", "1110"),
    ("1011", "1101"),
    ("2100", "2210"),
    ("2011", "2201"),
    ("2010", "2120"),
]
APPENDIX = "011203140516"
STEPS_1003 = "01120314451607780990"
STEPS_52009 = "011100111110011111110011111111100111111111110011111111111110"


def word(text):
    return tuple(map(int, text.split(",") if "," in text else text))


def text(entries):
    return ("," if max(entries) > 9 else "").join(map(str, entries))


def reduce(entries):
    values = sorted(set(entries))
    return tuple(values.index(entry) for entry in entries)


# The same few windows come up millions of times.
_reduced = lru_cache(maxsize=2**16)(reduce)


def em(p, e):
    return tuple(i + 1 for i in range(len(e) - len(p) + 1) if _reduced(e[i : i + len(p)]) == p)


def all_sequences(n):
    return list(product(*(range(i) for i in range(1, n + 1))))


def is_valid(e):
    return all(0 <= entry <= index for index, entry in enumerate(e))


@cache
def windows(n, length):
    """For each sequence in I_n, the reduction of each of its windows."""
    starts = range(n - length + 1)
    return {e: [_reduced(e[i : i + length]) for i in starts] for e in all_sequences(n)}


@cache
def _holders(n, length):
    """For each pattern, Em(p, e) for each e in I_n that has it."""
    found = defaultdict(dict)
    for e, row in windows(n, length).items():
        for i, p in enumerate(row, 1):
            found[p][e] = (*found[p].get(e, ()), i)
    return found


def em_table(p, n):
    """Em(p, e) for each e in I_n."""
    return dict.fromkeys(windows(n, len(p)), ()) | _holders(n, len(p))[p]


def change_one(p, q, e, i):
    f = sorted(set(e[i - 1 : i - 1 + len(p)]))
    return e[: i - 1] + tuple(f[value] for value in q) + e[i - 1 + len(p) :]


# The entry that changes, and the entry that it copies, from 0.
_COPIES = {
    ("0102", "0112"): (2, 1),
    ("0112", "0102"): (2, 0),
    ("2120", "2110"): (2, 1),
    ("2110", "2120"): (2, 0),
    ("2010", "2110"): (1, 2),
    ("2110", "2010"): (1, 3),
}
_COPIES = {(word(p), word(q)): copy for (p, q), copy in _COPIES.items()}


def change(p, q, e, positions):
    if {p, q} == {(2, 0, 1, 0), (2, 1, 2, 0)}:
        return change((2, 1, 1, 0), q, change(p, (2, 1, 1, 0), e, positions), positions)
    if (p, q) not in _COPIES:
        for i in positions:
            e = change_one(p, q, e, i)
        return e
    target, source = _COPIES[p, q]
    for i in sorted(positions, reverse=target == 1):
        e = (*e[: i - 1 + target], e[i - 1 + source], *e[i + target :])
    return e


def recursive(p, q, e, positions, log):
    """φ=T, appending each application's result to `log`."""
    while True:
        e = change(p, q, e, positions)
        log.append(e)
        found = em(q, e)
        if found == positions:
            return e
        e = recursive(q, p, e, found, log)


def algorithm_one(p, q, e):
    original_p, original_q, seq, last = em(p, e), em(q, e), list(e), None
    for i in range(3, len(e) + 1):
        if i - 2 in original_p:
            last, seq[i - 1] = seq[i - 1], seq[i - 2]
        elif i - 2 in original_q:
            last, seq[i - 1] = seq[i - 1], seq[i - 3]
        elif i - 2 in em(p, tuple(seq)) + em(q, tuple(seq)):
            last, seq[i - 1] = seq[i - 1], last
    return tuple(seq)


def crowded(p, q, n, rng):
    """A sequence that overlaps each occurrence with the next wherever it can."""
    if p[0] > p[-1] and rng.random() < 0.7:
        # Falling chains are built upwards from their end, then given room under the diagonal.
        for length in range(n, 0, -1):
            tail = _grown(p[::-1], q[::-1], length, rng)[::-1]
            if is_valid(e := (0,) * (n - length) + tail):
                return e
    return _grown(p, q, n, rng)


def _grown(p, q, n, rng):
    e = (0,)
    while len(e) < n:
        for _ in range(80):
            shared = rng.choice((1, 2, 2, 2, 3))
            nearby = [*e[-4:], *range(max(e[-1] - 2, 0), e[-1] + 3)]
            longer = e + tuple(rng.choices(nearby, k=max(len(p) - shared, 1)))
            if _reduced(longer[-len(p) :]) in (p, q) and is_valid(longer):
                e = longer
                break
        else:
            planted = e + rng.choice((p, q))
            e = planted if is_valid(planted) and rng.random() < 0.6 else (*e, len(e))
        # Near misses are what a change turns into extra occurrences.
        while rng.random() < 0.4:
            e += (rng.choice(e[-4:]), max(e[-1] + rng.choice((-1, 1, 1)), 0))
    return e[:n]


def chained(p, q, rng):
    """Chains of p and q at whatever shifts their order allows, with random values that fit."""
    length, word = len(p), list(map(Fraction, p))
    for _ in range(rng.randint(1, 5)):
        new = rng.choice((p, p, q))
        sizes = [k for k in range(1, length) if reduce(word[-k:]) == reduce(new[:k])]
        shared = rng.choice(sizes + sizes[1:] * 3)
        values = dict(zip(new, word[-shared:], strict=False))
        for rank in sorted(set(new) - set(values)):
            low = max((v for r, v in values.items() if r < rank), default=min(word) - 1)
            high = min((v for r, v in values.items() if r > rank), default=max(*word, low) + 1)
            # Reusing an older value is what makes near misses.
            between = [v for v in word if low < v < high]
            values[rank] = rng.choice(
                [*between, low + (high - low) * Fraction(rng.randint(1, 6), 7)]
            )
        word += [values[rank] for rank in new[shared:]]
    ranks = reduce(word)
    heights = list(accumulate(rng.choice((0, 0, 0, 1)) for _ in ranks))
    tail = [rank + heights[rank] for rank in ranks]
    tail += [rng.choice(tail) for _ in range(rng.randint(0, 4))]
    # As close to the diagonal as it can be.
    room = max(entry - index for index, entry in enumerate(tail))
    return (*(rng.randint(0, k) for k in range(room)), *tail)

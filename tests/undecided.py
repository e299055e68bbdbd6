"""`python -m tests.undecided`: the pairs of length 7 whose reciprocity is not decided."""

from collections import Counter

from explorer.maths import spell
from explorer.maths.equivalence.atlas import atlas

if __name__ == "__main__":
    found = atlas(7, 32)
    for p, q in sorted(found.maybe_reciprocal):
        print(spell(p), spell(q))
    proved = Counter(found.known_maps.values())["reciprocal"]
    undecided = len(found.maybe_reciprocal)
    refuted = found.pairs - proved - undecided
    print(f"# {proved:,} proved, {refuted:,} refuted, {undecided:,} undecided")

"""What a pair's page needs in order to show why its moves are bijections."""

from explorer.figures.pictures.moves import route_pictures, sample_run
from explorer.maths.bijections.exchange import exchanging_move
from explorer.maths.bijections.moves.changeable import ceilings
from explorer.maths.bijections.moves.long_patterns import bounds, long_pattern, many, short_runs
from explorer.maths.bijections.moves.routes import SCANS, counting_route, route
from explorer.maths.bijections.moves.scan import check_scan
from explorer.maths.bijections.reciprocal import can_swap, scan_for
from explorer.maths.words.notation import Word
from explorer.maths.words.overlaps import close_shifts, under_diagonal


def proof_context(p: Word, q: Word) -> dict[str, object]:
    legs = counting_route(p, q)
    if not legs:
        return {"legs": []}
    # A swap or Algorithm 1 is the paper's, and is proved there.
    is_ours = route(p, q) and not (can_swap(p, q) or scan_for(p, q))
    return {
        "legs": route_pictures(legs),
        "sample": under_diagonal(sample_run(p)[0]),
        "exchanging_move": exchanging_move(p, q) if is_ours else None,
        "SCANS": SCANS,
        **{
            each.__name__: each
            for each in (bounds, ceilings, check_scan, close_shifts, long_pattern, many, short_runs)
        },
    }

"""A file of maps as a researcher might write it, sound and faulty. Tests load it with --maps."""

from explorer.maths import change, direct_map, occurrences, subtraction, trace

PAIR = [("0102", "0112")]


def each_in_turn(p, q, sequence):
    for position in occurrences(p, sequence):
        if position in occurrences(p, sequence):
            sequence = change(p, q, sequence, [position])
            yield sequence


def raising(p, q, sequence):
    if sequence == (0, 1, 0, 2, 2):
        raise ValueError("<b>no</b> luck")
    return trace("recursive", p, q, sequence).output


def circling(p, q, sequence, positions):
    """With nothing to change it makes a q, so the outermost call can never end."""
    if not positions and len(sequence) == 4:
        return (0, 1, 1, 2)
    return change(p, q, sequence, positions)


def last_entry_raised(p, q, sequence):
    return (*sequence[:-1], (sequence[-1] + 1) % len(sequence))


ours_again = subtraction("ours-again", PAIR, change)
guess = direct_map("guess", PAIR, each_in_turn)
raises = direct_map("raises", [("0102", "0112")], raising)
endless = subtraction("endless", PAIR, circling)
routeless = direct_map("routeless", [("012", "210")], last_entry_raised, exchanges=True)

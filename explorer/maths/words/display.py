"""A result as a small table, for a notebook."""

from collections.abc import Mapping
from html import escape

from explorer.maths.words.notation import spell, spell_set

Rows = list[tuple[str, ...]]
_WORDS = ("sequence", "image", "other")
_SETS = ("positions", "other_positions")


def field_rows(fields: Mapping[str, object]) -> Rows:
    """A row for each field that has a value, spelt as a reader would write it."""
    return [(name, _spelt(name, value)) for name, value in fields.items() if value is not None]


def _spelt(name: str, value: object) -> str:
    if not isinstance(value, tuple):
        return str(value)
    if name in _WORDS:
        return spell(value)
    if name in _SETS:
        return spell_set(value)
    if name == "route":
        return ", then ".join(f"{leg.move} to {spell(leg.target)}" for leg in value)
    return " and ".join(map(str, value))


def as_lines(rows: Rows) -> str:
    widths = [max(map(len, column)) for column in zip(*rows, strict=True)]
    return "\n".join("  ".join(map(str.ljust, row, widths)).rstrip() for row in rows)


def as_html(rows: Rows) -> str:
    def row(heading: str, *cells: str) -> str:
        tail = "".join(f'<td style="text-align: left">{escape(cell)}</td>' for cell in cells)
        return f"<tr><th>{escape(heading)}</th>{tail}</tr>"

    return f"<table>{''.join(row(*each) for each in rows)}</table>"

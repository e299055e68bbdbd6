"""The glyphs, read from a table, so that fontTools and the font stay behind."""

import json
from functools import cache
from typing import Any

from explorer.published import prepared


def read_glyph(character: str) -> tuple[float, str, list[Any]]:
    advance, outline, segments = json.loads(_table()[character])
    return advance, outline, segments


@cache
def _table() -> dict[str, str]:
    table: dict[str, str] = json.loads(prepared.read("glyphs"))
    return table

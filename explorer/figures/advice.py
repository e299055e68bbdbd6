"""What an author should be told about a file, though it could be written."""

from collections.abc import Collection

from explorer.figures.export import Export
from explorer.figures.formats import DataFormat, PictureFormat
from explorer.figures.kinds.kind import AnyKind, Picture
from explorer.figures.options import PAGES
from explorer.figures.scene.legibility import smallest_type
from explorer.figures.writers.artwork import size_in_mm
from explorer.maths.words.notation import listed

# Positions are 6.8 pt at a figure's natural size, which nobody minds.
_TINY_POINTS = 6.5


def untaken_options(kind: AnyKind) -> set[str]:
    """The options that were given, and do nothing for this kind in any format."""
    return set(kind.asked.given) - {"figure", "download", *kind.takes}


def idle_warning(names: Collection[str], what: str) -> str:
    return f"{listed(sorted(names))} {'does' if len(names) == 1 else 'do'} nothing for {what}."


def warnings_for(export: Export, already_told: Collection[str] = ()) -> list[str]:
    """Warnings of options that did nothing, and of parts that the format could not hold."""
    kind, format, messages = export.kind, export.format, []
    if isinstance(format, DataFormat):
        return []
    idle = untaken_options(kind) | {name for name in kind.asked.given if not format.takes(name)}
    if idle := idle.difference(already_told):
        messages.append(idle_warning(idle, f"figure={kind.name} as .{format.suffix}"))
    if isinstance(format, PictureFormat) and not format.has_pages and len(export.scenes) > 1:
        parts = len(export.scenes)
        messages.append(f"This is part 1 of {parts}. Name another with part=, or take the PDF.")
    elif isinstance(kind, Picture) and (advice := kind.advice(export.scenes)):
        messages.append(advice)
    return messages


def misfits(export: Export) -> list[str]:
    """How a picture at its natural size would not suit a page."""
    kind, faults = export.kind, []
    if isinstance(export.format, PictureFormat) and isinstance(kind, Picture) and not kind.room:
        type, (_, height) = smallest_type(export.scenes[0]), size_in_mm(export.scenes)
        if type < _TINY_POINTS:
            faults.append(f"its smallest type is {type:.1f} pt")
        if height > PAGES["article"].height:
            faults.append(f"it is {height:.0f} mm tall")
    return faults

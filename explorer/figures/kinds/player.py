"""The `player` figure: the player with all its views, as one HTML file."""

from collections.abc import Iterator
from typing import ClassVar

from explorer.figures.kinds.kind import Spelling, TraceKind
from explorer.figures.limits import FigureLimits
from explorer.figures.player.one_file import one_file
from explorer.maths.errors import LimitError, Progress


class OneFilePlayer(TraceKind):
    name, label, formats, implied_by = "player", "The player", ("html",), ("html",)
    takes = ("step", "view", "ink")
    sample: ClassVar = {"figure": "slides", "steps": "4"}

    def check(self, limits: FigureLimits) -> None:
        if self.subject.length > limits.player_steps:
            raise LimitError(
                f"This trace has {self.subject.length:,} steps, and the limit for a player in one "
                f"file is {limits.player_steps:,}. Python’s draw has no limit."
            )

    def cost(self, suffix: str) -> int:
        return len(self.subject.steps) * (len(self.subject.input) // 8 + 40)

    def text(self, links: tuple[str, str], base_url: str, progress: Progress) -> Iterator[bytes]:
        options = self.options
        theme = {"dark": "light", "light": "dark"}.get(options.ink or "", "")
        site = base_url if "://" in base_url else None
        yield one_file(self.subject, options.step, options.view, theme, site, links, progress)

    def opening(self, spelling: Spelling) -> str:
        return self.of_the_map("The player", spelling)

"""The kinds of figure: what each is called, takes, costs and says, and which drawing it is."""

from explorer.figures.kinds.bars import Bars
from explorer.figures.kinds.calls import Calls
from explorer.figures.kinds.cases import Cases
from explorer.figures.kinds.copies import Copies
from explorer.figures.kinds.kind import AnyKind
from explorer.figures.kinds.log import Log
from explorer.figures.kinds.matching import Matching
from explorer.figures.kinds.path import Path
from explorer.figures.kinds.player import OneFilePlayer
from explorer.figures.kinds.run import Run
from explorer.figures.kinds.slides import Slides
from explorer.figures.kinds.step import OneStep
from explorer.figures.kinds.strip import Strip
from explorer.figures.kinds.tree import Tree
from explorer.figures.kinds.whole import Whole

KINDS: list[type[AnyKind]] = [
    OneStep,
    Strip,
    Tree,
    Calls,
    Matching,
    Bars,
    Copies,
    Cases,
    Slides,
    OneFilePlayer,
    Log,
    Path,
    Whole,
    Run,
]
"""The first for each type of subject is its default."""

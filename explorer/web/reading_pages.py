"""The pages that are there to be read: the examples and the guide."""

from flask import Blueprint, render_template

from ..maths.reading import as_word
from . import runs
from .examples import GALLERY, Example
from .frames import Player

blueprint = Blueprint("reading", __name__)


def _player(example: Example) -> Player:
    return Player(runs.require(*example.arguments))


@blueprint.get("/examples")
def examples() -> str:
    sections = {
        heading: [(_player(example), example.why) for example in group]
        for heading, group in GALLERY.items()
    }
    return render_template("examples.html", sections=sections)


@blueprint.get("/guide")
def guide() -> str:
    return render_template("guide.html", play=lambda *words: _player(Example(*words)), word=as_word)

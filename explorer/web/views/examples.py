"""/examples: the worked examples, each ready to play."""

from flask import Blueprint, render_template

from explorer.web.views.worked_examples import GALLERY

blueprint = Blueprint("examples", __name__)


@blueprint.get("/examples")
def show() -> str:
    sections = {
        heading: [(example.player(), example.why) for example in group]
        for heading, group in GALLERY.items()
    }
    return render_template("examples.html", sections=sections)

"""/guide: from the definitions to the bijections."""

from flask import Blueprint, render_template

from explorer.maths.reading.text import as_word
from explorer.web.views.worked_examples import Example

blueprint = Blueprint("guide", __name__)


@blueprint.get("/guide")
def show() -> str:
    return render_template("guide.html", play=lambda *words: Example(*words).player(), word=as_word)

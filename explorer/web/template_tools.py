"""The functions that templates may call."""

from flask import Flask
from markupsafe import Markup

from ..figures import naming, pictures
from ..figures.scene import Scene
from ..figures.svg import inline_svg
from ..figures.thumbnails import pattern_thumbnail
from ..maths import methods, notation
from ..maths.records import differences, other
from ..maths.sequences import to_permutation
from ..maths.theorem import THEOREM_ONE, numeral_of
from . import markup, urls
from .assets import asset_url
from .heavy import Pending


def _draw(scene: Scene, pixels_per_unit: float = 30, role: str = "img") -> Markup:
    return Markup(inline_svg(scene, pixels_per_unit, role))


def install(app: Flask) -> None:
    environment = app.jinja_env
    environment.trim_blocks = True
    environment.tests["pending"] = lambda value: isinstance(value, Pending)
    environment.filters.update(grouped="{:,}".format, spell=notation.spell, numeral=numeral_of)
    environment.globals.update(
        THEOREM_ONE=THEOREM_ONE,
        METHODS=methods.METHODS,
        draw=_draw,
        naming=naming,
        pictures=pictures,
    )
    for function in (
        asset_url,
        differences,
        markup.digits,
        markup.formula,
        markup.letter,
        markup.with_letters,
        markup.mentions,
        markup.pattern,
        methods.is_bijective,
        notation.abbreviated,
        notation.counted,
        notation.listed,
        notation.spell,
        notation.spell_set,
        other,
        pattern_thumbnail,
        to_permutation,
        urls.atlas_url,
        urls.is_embedded,
        urls.pair_url,
        urls.pattern_url,
        urls.permalink,
        urls.public,
        urls.same_page,
        urls.trace_url,
    ):
        environment.globals[function.__name__] = function

"""The functions that templates may call."""

from flask import Flask
from markupsafe import Markup

from explorer.figures.drawings.atlas.classes import (
    KNOWN_MAP_NAMES,
    pair_arc_sample,
    pair_arcs_picture,
)
from explorer.figures.drawings.lesson import step_picture
from explorer.figures.drawings.paths.thumbnails import pattern_thumbnail
from explorer.figures.drawings.paths.words import overlap_picture, pattern_picture, sequence_picture
from explorer.figures.formats import FIGURE_FORMATS
from explorer.figures.options.table import OPTIONS
from explorer.figures.player.templates import install_tools
from explorer.figures.scene.shapes import Scene
from explorer.figures.subjects import stem_of
from explorer.figures.writers.svg import inline_svg
from explorer.maths.bijections.methods import DEFAULT_METHOD
from explorer.maths.bijections.moves.names import ABOUT
from explorer.maths.bijections.traces import differences
from explorer.maths.equivalence.theorem import THEOREM_ONE, numeral_of
from explorer.maths.words.sequences import to_permutation
from explorer.maths.words.statistics import STATISTICS
from explorer.web.http.assets import asset_url
from explorer.web.http.urls import (
    atlas_url,
    class_url,
    embed_url,
    is_embedded,
    pair_url,
    path_url,
    pattern_url,
    permalink,
    public,
    same_page,
    trace_url,
)
from explorer.web.jobs.job_queue import Pending
from explorer.web.maps import catalogue
from explorer.web.player.heading import pair_cards
from explorer.web.views.own_maps import methods_on_offer
from explorer.web.views.sharing import PURPOSES, suggestions

# `last` is also the register of Algorithm 1.
_STATISTICS_IN_WORDS = {"last": "final entry", "right_minima": "right-to-left minima"}


def _draw(scene: Scene, pixels_per_unit: float = 30, role: str = "img") -> Markup:
    return Markup(inline_svg(scene, pixels_per_unit, role))


def install(app: Flask) -> None:
    environment = app.jinja_env
    install_tools(environment)
    environment.tests["pending"] = lambda value: isinstance(value, Pending)
    environment.filters["numeral"] = numeral_of
    environment.filters["in_words"] = lambda name: _STATISTICS_IN_WORDS.get(name, name)
    environment.globals.update(
        THEOREM_ONE=THEOREM_ONE,
        ABOUT_MOVES=ABOUT,
        STATISTICS=STATISTICS,
        OPTIONS=OPTIONS,
        PURPOSES=PURPOSES,
        suggestions=suggestions,
        FORMATS_ON_OFFER=FIGURE_FORMATS,
        draw=_draw,
        DEFAULT_METHOD=DEFAULT_METHOD,
        KNOWN_MAP_NAMES=KNOWN_MAP_NAMES,
    )
    for function in (
        asset_url,
        catalogue,
        differences,
        methods_on_offer,
        overlap_picture,
        pair_arc_sample,
        pair_cards,
        pair_arcs_picture,
        pattern_picture,
        pattern_thumbnail,
        sequence_picture,
        stem_of,
        step_picture,
        to_permutation,
        atlas_url,
        class_url,
        is_embedded,
        embed_url,
        pair_url,
        path_url,
        pattern_url,
        permalink,
        public,
        same_page,
        trace_url,
    ):
        environment.globals[function.__name__] = function

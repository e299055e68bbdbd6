"""The Jinja environment that renders the player. The site's own has the same tools, and more."""

import re
from collections.abc import Callable
from functools import cache

from jinja2 import Environment, FileSystemLoader
from jinja2.ext import Extension
from markupsafe import Markup

from explorer.figures.player.markup import (
    digits,
    formula,
    letter,
    mentions,
    pattern,
    phi,
    with_letters,
)
from explorer.figures.player.sources import folder
from explorer.figures.wording.naming import set_or_size, tight_set
from explorer.figures.wording.steps import step_name
from explorer.maths.bijections.methods import traits_of
from explorer.maths.bijections.traces import other
from explorer.maths.words.notation import abbreviated, listed, pluralised, spell, spell_set


class _Notation(Extension):
    """Keeps the notation in our templates from translators, and “n = 1” on one line."""

    def preprocess(self, source: str, name: str | None, filename: str | None = None) -> str:
        source = source.replace("</i> = ", "</i>&nbsp;=&nbsp;")
        return re.sub(r"<(i|sub|code|kbd|pre)(?=[ >])", r"<\1 translate=no", source)


def install_tools(environment: Environment) -> None:
    environment.add_extension(_Notation)
    environment.trim_blocks = True
    environment.filters.update(grouped="{:,}".format, spell=spell, tight_set=tight_set)
    for function in (
        abbreviated,
        set_or_size,
        digits,
        formula,
        letter,
        listed,
        mentions,
        other,
        pattern,
        phi,
        pluralised,
        spell,
        spell_set,
        step_name,
        traits_of,
        with_letters,
    ):
        environment.globals[function.__name__] = function


@cache
def environment() -> Environment:
    made = Environment(
        loader=FileSystemLoader(folder("templates")), autoescape=True, auto_reload=False
    )
    install_tools(made)
    return made


def macro(template: str, name: str) -> Callable[..., Markup]:
    found: Callable[..., Markup] = getattr(environment().get_template(template).module, name)
    return found

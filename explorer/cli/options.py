"""The option that serve, export and publish share."""

import os

import click


def _one_file(context: click.Context, option: click.Parameter, given: tuple[str, ...]) -> str:
    if given[1:]:
        raise click.BadParameter("Give it once, with all your maps in that file.")
    return given[0] if given else os.environ.get("WILF_MAPS", "")


maps_option = click.option(
    "--maps",
    metavar="FILE",
    multiple=True,
    callback=_one_file,
    help="A Python file of your own maps, to offer beside ours. Its setting is WILF_MAPS.",
)

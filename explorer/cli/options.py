"""The option that serve, export and publish share."""

import click

maps_option = click.option(
    "--maps",
    metavar="FILE",
    envvar="WILF_MAPS",
    default="",
    help="A Python file of your own maps, to offer beside ours.",
)

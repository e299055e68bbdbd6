"""Every setting and limit of the site. The table in docs/deploying.md explains each."""

import os
import re
from collections.abc import Mapping
from dataclasses import dataclass, fields
from typing import Any

from flask import current_app

from explorer.figures.limits import FigureLimits

PREFIX = "WILF_"
_ADDRESS = re.compile(
    r"(https?://[A-Za-z0-9.\-\[\]:]+)?(/([\w.~@+\-]|%[0-9A-Fa-f]{2})+)*", re.ASCII
)
_NUMBER = re.compile(r"\d+|\d{1,3}(,\d{3})+")
_LEAST = {"workers": 0, "max_pattern_length": 5, "result_cache_mb": 4}


class SettingError(ValueError):
    """A setting has a value that the site cannot run with."""


@dataclass(frozen=True)
class Settings:
    base_url: str = ""
    maps: str = ""
    max_typed: int = 10_000
    max_entries: int = 500
    max_steps: int = 10_000
    max_trace_entries: int = 1_000_000
    max_pattern_length: int = 7
    max_traced_length: int = 10
    max_route_search: int = 50_000
    max_n_short: int = 60
    max_n_five: int = 32
    max_n_long: int = 32
    max_survey_n: int = 8
    max_figure_steps: int = 200
    max_figure_entries: int = 3_000
    max_figure_mm: int = 2_500
    max_png_pixels: int = 25_000_000
    max_tikz_marks: int = 6_000
    max_player_steps: int = 500
    max_jobs: int = 8
    max_waiting: int = 16
    workers: int = 2
    trace_cache_mb: int = 64
    result_cache_mb: int = 64

    def max_n(self, pattern_length: int) -> int:
        if pattern_length == 5:
            return self.max_n_five
        return self.max_n_short if pattern_length < 5 else self.max_n_long

    @property
    def figure_limits(self) -> FigureLimits:
        return FigureLimits(
            self.max_figure_steps,
            self.max_figure_entries,
            self.max_figure_mm,
            self.max_png_pixels,
            self.max_tikz_marks,
            self.max_player_steps,
        )


def read_settings(config: Mapping[str, object]) -> Settings:
    """The settings, each from the key WILF_NAME of `config`, or else of the environment."""
    values: dict[str, Any] = {}
    for field in fields(Settings):
        key = PREFIX + field.name.upper()
        given = config.get(key, os.environ.get(key))
        if given is not None:
            read = _address if field.type is str else _number
            text = str(given).strip()
            values[field.name] = text if field.name == "maps" else read(key, text)
    return Settings(**values)


def _address(key: str, text: str) -> str:
    if not _ADDRESS.fullmatch(text.rstrip("/")):
        raise SettingError(f"{key} is “{text}”, and must be like https://example.org/wilf.")
    return text.rstrip("/")


def _number(key: str, text: str) -> int:
    least = _LEAST.get(key.removeprefix(PREFIX).lower(), 1)
    if not _NUMBER.fullmatch(text) or int(text.replace(",", "")) < least:
        raise SettingError(f"{key} is “{text}”, and must be a whole number from {least} up.")
    return int(text.replace(",", ""))


def settings() -> Settings:
    """The settings of the app that is answering."""
    current: Settings = current_app.extensions["settings"]
    return current

"""How pages write areas and scenarios."""

from __future__ import annotations

import math
import re

from ...runtime.text import grouped, show
from .document import Number

_AREA_DIGITS = 3
# What all of WorldClim's futures have before the name of the climate model.
_WORLDCLIM_PREFIX = re.compile(r"^wc2\.\d_[\d.]+[ms]_bioc_")


def rounded_area(value: float, cell_area: float = 0.0) -> Number:
    """Write an area with three significant digits (two below 100), and none finer than a cell's leading digit."""
    if not 0 < value < math.inf:
        return Number(show(value))
    magnitude = math.floor(math.log10(value))
    place = magnitude + 1 - _AREA_DIGITS
    if cell_area:
        place = min(max(place, math.floor(math.log10(cell_area))), magnitude)
    rounded = round(float(value), -place)
    return Number(grouped(rounded) if rounded >= 10 else show(rounded, 2))


def scenario_title(scenario: str) -> str:
    """A scenario's name for a table or a figure."""
    return _WORLDCLIM_PREFIX.sub("", scenario)

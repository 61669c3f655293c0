"""The third axis of a NetCDF variable, such as time or depth, whose steps GDAL gives as bands."""

from __future__ import annotations

import math
import re
from typing import NamedTuple

from osgeo import gdal

from ...geo.gdal_calls import gdal_failures
from ...runtime.errors import PpmError
from ...runtime.progress import Progress
from ...runtime.text import tr

# The months of a year may each be a covariate, and a century's decades each a scenario.
MOST_STEPS = 12
_DAYS_IN = {"second": 1 / 86400, "minute": 1 / 1440, "hour": 1 / 24, "day": 1.0}
_DAYS_A_YEAR = {"360_day": 360, "365_day": 365, "noleap": 365, "366_day": 366, "all_leap": 366}
_TIME_UNIT = re.compile(r"(second|minute|hour|day|month|year)s? since (\d{1,4})(?:-(\d+)(?:-(\d+))?)?")
_VERTICAL = ("depth", "lev", "level", "plev", "height")
# Leap days are only averaged here, so a year's first day could seem to be the last of the year before.
_LEAP_SLACK = 0.005


class Axis(NamedTuple):
    """An axis of time or depth. `dates` has each band's, in years with a fraction, or is empty for a depth."""

    name: str
    steps: int
    dates: list[float]

    @property
    def years(self) -> list[int]:
        """Each band's year, if each has a year of its own. Otherwise empty."""
        years = [math.floor(date + _LEAP_SLACK) for date in self.dates]
        return years if len(set(years)) == len(years) else []

    @property
    def is_seasonal(self) -> bool:
        """Whether its steps are parts of one year."""
        return bool(self.dates) and max(self.dates) - min(self.dates) < 0.99 and not self.years


def axis_of(dataset: gdal.Dataset) -> Axis | None:
    """The axis of time or depth along which a raster's bands lie, if there is one."""
    if dataset.RasterCount < 2:
        return None
    about = dataset.GetMetadata()
    for name in re.findall(r"[^{},]+", about.get("NETCDF_DIM_EXTRA", "")):
        written = [
            dataset.GetRasterBand(number + 1).GetMetadataItem(f"NETCDF_DIM_{name}")
            for number in range(dataset.RasterCount)
        ]
        try:
            values = [float(text) for text in written]
        except (TypeError, ValueError):
            continue
        dates = _dates(name, values, about) if all(map(math.isfinite, values)) else []
        if len(set(values)) > 1 and (dates or name.lower() in _VERTICAL):
            return Axis(name, len(set(values)), dates)
    return None


def axis_in_file(path: str) -> Axis | None:
    """As `axis_of`. A file that cannot be opened has none, and is refused by whoever reads it."""
    with gdal_failures(None):
        dataset = gdal.Open(path)
        return axis_of(dataset) if dataset else None
    return None


def _dates(name: str, values: list[float], about: dict[str, str]) -> list[float]:
    unit = _TIME_UNIT.match(about.get(f"{name}#units", "").lower())
    if not unit:
        holds_years = name.lower() in ("time", "year", "years", "t") and 1000 < min(values) < max(values) < 3000
        return values if holds_years else []
    days = _DAYS_A_YEAR.get(about.get(f"{name}#calendar", ""), 365.2425)
    start = int(unit[2]) + (int(unit[3] or 1) - 1) / 12 + (int(unit[4] or 1) - 1) / days
    step = {"year": 1.0, "month": 1 / 12}.get(unit[1]) or _DAYS_IN[unit[1]] / days
    return [start + value * step for value in values]


def describe_axis(path: str, axis: Axis) -> str:
    """Say that a file is a series, and how to get one raster from it."""
    return tr(
        "{path} holds one variable at {count} steps along its axis “{axis}” (a time axis, or a depth). Give the mean "
        "of the steps that you want, or a single step: extract it with Rearrange bands, or add |band=1 to the path.",
        path=path,
        count=axis.steps,
        axis=axis.name,
    )


def check_axis(path: str, progress: Progress) -> None:
    """Refuse a long series as covariates, and warn of a short one, unless its steps are the months of a year."""
    axis = axis_in_file(path)
    if axis is None or (axis.is_seasonal and axis.steps <= 2 * MOST_STEPS):
        return
    if axis.steps > MOST_STEPS:
        raise PpmError(describe_axis(path, axis))
    progress.warn(describe_axis(path, axis) + " " + tr("As it is, each step counts as a covariate of its own."))

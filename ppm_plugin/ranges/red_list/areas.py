"""The two areas of some records, and the size thresholds of criterion B that they meet."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ...geo.crs import WGS84, transform
from ...geo.ellipsoid import directions_of
from ...read.records.source import Records
from ...runtime.arrays import Array
from ...runtime.progress import Progress
from .extent import Hull, convex_hull
from .occupancy import B2_THRESHOLDS, Occupancy, least_occupancy

# In km². An area meets a threshold if it is less.
B1_THRESHOLDS = {"CR": 100, "EN": 5000, "VU": 20_000}


def threshold_met(area: float | None, thresholds: dict[str, int]) -> str:
    """The gravest category whose size threshold the area is below, or "" for none."""
    return next((category for category, limit in thresholds.items() if area is not None and area < limit), "")


@dataclass
class Places:
    """The distinct positions of some records. `rows` index the records, and `of_row` gives each one's place."""

    lon: Array
    lat: Array
    directions: Array
    rows: Array
    of_row: Array

    def rows_at(self, places: Array) -> Array:
        """The records at these places."""
        return self.rows[np.isin(self.of_row, places)]


def places_of(records: Records, rows: Array, crs: str) -> Places:
    """The places of these records, whose coordinates are in `crs`. Those that are not on the globe are left out."""
    lon, lat = transform(records.x[rows], records.y[rows], crs, WGS84)
    on_globe = (lon >= -180.5) & (lon <= 360) & (np.abs(lat) <= 90) & ((lon != 0) | (lat != 0))
    lon, lat = lon[on_globe], lat[on_globe]
    lon = np.where(np.abs(lat) == 90, 0, lon - 360 * np.floor((lon + 180) / 360))
    distinct, of_row = np.unique(np.round(lon + 1j * lat, 10), return_inverse=True)
    return Places(distinct.real, distinct.imag, directions_of(distinct.real, distinct.imag), rows[on_globe], of_row)


@dataclass
class RedListAreas:
    """The extent of occurrence (`eoo`) and area of occupancy (`aoo`) in km², with the shapes that they measure.

    Places that no hemisphere holds have no `hull` and no `eoo`.
    """

    places: Places
    hull: Hull | None
    occupancy: Occupancy

    @property
    def aoo(self) -> float:
        return self.occupancy.area

    @property
    def eoo(self) -> float | None:
        return max(self.hull.area, self.aoo) if self.hull else None

    @property
    def is_raised(self) -> bool:
        """Whether the extent is the occupancy, because the hull is smaller."""
        return self.hull is not None and self.hull.area < self.aoo

    @property
    def b1(self) -> str:
        return threshold_met(self.eoo, B1_THRESHOLDS)

    @property
    def b2(self) -> str:
        return threshold_met(self.aoo, B2_THRESHOLDS)


def measure_areas(places: Places, progress: Progress) -> RedListAreas:
    """Measure the areas of one place or more."""
    return RedListAreas(places, convex_hull(places.directions), least_occupancy(places.directions, progress))

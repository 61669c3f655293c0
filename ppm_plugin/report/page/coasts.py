"""Land, coasts and borders for a map in any CRS, from the outlines that QGIS ships (Natural Earth)."""

from __future__ import annotations

import functools
from collections.abc import Iterator
from contextlib import suppress
from pathlib import Path
from typing import Any, NamedTuple

import numpy as np
from osgeo import ogr

from ...geo.crs import WGS84, facts, transform
from ...geo.gdal_calls import gdal_failures
from ...geo.rings import polygons_in, rings_of
from ...runtime.arrays import Array
from ...runtime.errors import PpmError
from ...runtime.world_map import world_map

# Left, bottom, right and top.
Bounds = tuple[float, float, float, float]
LAND = "#f6f3ea"
# In degrees. The outlines are a km or two off, which would mislead on a smaller map.
_SMALLEST_MAP = 0.25
# In degrees. An edge that is cut short at the margin must lie wholly off the map.
_LONGEST_EDGE, _MARGIN = 0.5, 1.0
# Vertices nearer than this share of the map's side look the same.
_FINEST = 1 / 1500


class _Outlines(NamedTuple):
    # Closed rings to fill, and lines to draw, each n × 2.
    land: list[Array]
    lines: list[Array]


def coast_lines(crs: str, bounds: Bounds) -> list[Array]:
    """The coasts and borders on a map with these bounds, each n × 2. They run on past its edges."""
    return _outlines(world_map(), crs, tuple(bounds)).lines


def draw_coasts(axes: Any, crs: str, bounds: Bounds) -> None:
    """Draw coasts and borders over a map, with a pale rim so that they show on dark colours too."""
    from matplotlib.collections import LineCollection

    if lines := coast_lines(crs, bounds):
        for colour, width in (("#ffffff70", 1.0), ("#3c434c", 0.45)):
            axes.add_collection(LineCollection(lines, colors=colour, linewidths=width, zorder=0.5), autolim=False)


def fill_land(axes: Any, crs: str, bounds: Bounds) -> None:
    """Tint the land below a map, so that ground without values does not pass for sea."""
    from matplotlib.collections import PolyCollection

    if land := _outlines(world_map(), crs, tuple(bounds)).land:
        axes.add_collection(PolyCollection(land, color=LAND, linewidths=0.3, zorder=-1), autolim=False)


@functools.lru_cache(8)
def _outlines(file: Path | None, crs: str, bounds: Bounds) -> _Outlines:
    outlines = _Outlines([], [])
    # No run fails for want of its coasts, as on a CRS that has no tie to the Earth.
    with suppress(PpmError), gdal_failures(None):
        box = _box_in_degrees(crs, bounds) if file and crs else None
        rings = list(_rings_within(str(file), box)) if box else []
        if rings:
            vertices = _to_map(np.vstack([ring for ring, _ in rings]), crs)
            ends = np.cumsum([len(ring) for ring, _ in rings])
            for ring, (_, on_seam) in zip(np.split(vertices, ends), rings):
                _add_ring(outlines, ring, on_seam, max(bounds[2] - bounds[0], bounds[3] - bounds[1]), crs)
    return outlines


def _box_in_degrees(crs: str, bounds: Bounds) -> Bounds | None:
    """A box of longitude and latitude that holds the map, with a margin. None for a map that is too small."""
    left, bottom, right, top = bounds
    if facts(crs).geographic:
        longitude = np.array([left, right]) * facts(crs).unit + _prime_meridian(crs)
        latitude = np.array([bottom, top]) * facts(crs).unit
        margin = _MARGIN
    else:
        x, y = np.meshgrid(np.linspace(left, right, 33), np.linspace(bottom, top, 33))
        longitude, latitude = transform(x.ravel(), y.ravel(), crs, WGS84)
        if np.isnan(longitude).any():
            # Its corners are off the globe, so it shows much of that.
            return -180, -90, 180, 90
        if np.ptp(longitude % 360) < np.ptp(longitude):
            longitude = longitude % 360
        # The map may reach a little farther between those points.
        margin = _MARGIN + 0.05 * np.ptp(latitude)
        if np.ptp(longitude) > 300:
            return -180, max(latitude.min() - 2 * margin, -90), 180, min(latitude.max() + 2 * margin, 90)
    if max(np.ptp(longitude), np.ptp(latitude)) < _SMALLEST_MAP:
        return None
    south, north = np.clip([latitude.min() - margin, latitude.max() + margin], -90, 90)
    return longitude.min() - margin, south, longitude.max() + margin, north


def _prime_meridian(crs: str) -> float:
    return float(transform(np.zeros(1), np.zeros(1), crs, WGS84)[0][0])


def _rings_within(file: str, box: Bounds) -> Iterator[tuple[Array, Array]]:
    """Each country's shells, pressed into the box, and which of their vertices lie where the file cuts the globe."""
    dataset = ogr.Open(file)
    layer = dataset.GetLayerByName("countries") if dataset else None
    if layer is None:
        return
    west, south, east, north = box
    for turn in (turn for turn in (-360, 0, 360) if west < turn + 180 and east > turn - 180):
        layer.SetSpatialFilterRect(west - turn, south, east - turn, north)
        for country in layer:
            for polygon in polygons_in(country.GetGeometryRef()):
                left, right, bottom, top = polygon.GetEnvelope()
                is_speck = max(right - left, top - bottom) < _FINEST * (east - west)
                if left + turn < east and right + turn > west and bottom < north and top > south and not is_speck:
                    polygon.Segmentize(_LONGEST_EDGE)
                    shell = rings_of(polygon)[0]
                    yield np.clip(shell + [turn, 0], [west, south], [east, north]), _on_seam(*shell.T)


def _on_seam(longitude: Array, latitude: Array) -> Array:
    """The file cuts land a tenth of a degree short of the antimeridian, and of the South Pole."""
    return (np.abs(longitude) > 179.89) | (latitude < -89)


def _to_map(vertices: Array, crs: str) -> Array:
    if facts(crs).geographic:
        # By hand, because a transformation would bring longitudes past 180° back.
        return (vertices - [_prime_meridian(crs), 0]) / facts(crs).unit
    return np.column_stack(transform(vertices[:, 0], vertices[:, 1], WGS84, crs))


def _add_ring(outlines: _Outlines, ring: Array, on_seam: Array, side: float, crs: str) -> None:
    steps = np.abs(np.diff(ring, axis=0)).max(axis=1)
    # A projection tears a ring where it has no place for a vertex, or sends it to the map's other side.
    torn = ~(steps < max(side / 2, _longest_true_step(crs)))
    if not torn.any() and len(thinned := _thinned(ring, side)) > 3:
        outlines.land.append(thinned)
    for part in np.split(ring, np.flatnonzero(torn | (on_seam[1:] & on_seam[:-1])) + 1):
        if len(part) > 1 and np.ptp(part, axis=0).max() > side * _FINEST:
            outlines.lines.append(_thinned(part, side))


def _longest_true_step(crs: str) -> float:
    """In the CRS's units: several times what an edge measures on the ground."""
    return (2 if facts(crs).geographic else 500) / facts(crs).unit


def _thinned(line: Array, side: float) -> Array:
    moved = np.count_nonzero(np.diff(np.floor(line / (side * _FINEST)), axis=0), axis=1) > 0
    return line[np.r_[True, moved[:-1], True]]

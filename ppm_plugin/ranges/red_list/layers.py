"""The hull and the occupied cells as polygons in longitude and latitude, cut at the antimeridian."""

from __future__ import annotations

from collections.abc import Iterator
from functools import partial
from typing import Callable

import numpy as np
from osgeo import ogr

from ...geo.crs import WGS84
from ...geo.ellipsoid import AUTHALIC_RADIUS, GeodesicRing, TangentPlane, lonlat_of
from ...geo.gdal_calls import gdal_failures
from ...geo.rings import polygons_in
from ...runtime.arrays import Array, slices
from ...runtime.errors import PpmError
from ...runtime.tables import Row, Table
from ...runtime.text import tr
from .areas import RedListAreas
from .occupancy import CELL_KM

# A segment is drawn straight in degrees, so it may span at most so many km, and so many degrees of longitude.
_LONGEST_KM, _WIDEST_STEP = 10, 0.25
_FEWEST_SEGMENTS = 8
# At a pole the longitude jumps, however short the segment.
_MOST_HALVINGS = 24
_SQUARE = CELL_KM * np.array([[0, 0], [1, 0], [1, 1], [0, 1], [0, 0]])


def hull_table(areas: RedListAreas) -> Table:
    """The hull, with a row for each side of the antimeridian. Without a hull that has an area, there are no rows."""

    def rows() -> Iterator[Row]:
        if areas.hull and areas.hull.area:
            ring = GeodesicRing(areas.places.directions[areas.hull.corners])
            for part, polygon in enumerate(_polygons(ring.at, ring_steps(ring)), 1):
                yield part, areas.hull.area, areas.eoo, areas.b1, polygon

    return Table({"part": int, "hull_km2": float, "eoo_km2": float, "b1": str}, rows, WGS84, polygons=True)


def ring_steps(ring: GeodesicRing) -> Array:
    """Steps along a ring that are close enough to draw it, from its first corner round to the same again."""
    counts = np.maximum(np.ceil(ring.arcs * AUTHALIC_RADIUS / _LONGEST_KM), _FEWEST_SEGMENTS)
    return np.concatenate([*(edge + np.arange(count) / count for edge, count in enumerate(counts)), [len(counts)]])


def occupied_table(areas: RedListAreas) -> Table:
    """The occupied cells with their numbers of records. A cell that the antimeridian cuts has two rows."""

    def rows() -> Iterator[Row]:
        at_place, number = np.bincount(areas.places.of_row), 0
        for grid in areas.occupancy.grids:
            counts = np.bincount(grid.cell_of_place, at_place[grid.places]).astype(int).tolist()
            for count, polygons in zip(counts, _cell_polygons(grid.plane, grid.corners)):
                number += 1
                for polygon in polygons:
                    yield number, count, polygon

    return Table({"cell": int, "records": int}, rows, WGS84, polygons=True, length=areas.occupancy.cell_count)


def _cell_polygons(plane: TangentPlane, corners: Array) -> Iterator[list[str]]:
    for some in slices(len(corners), 10_000):
        lon, lat = lonlat_of(plane.from_equal_area(corners[some, None] + _SQUARE))
        rings = np.stack([lon, lat], axis=-1).reshape(len(lon), -1).tolist()
        for corner, ring, span in zip(corners[some], rings, np.ptp(lon, axis=1).tolist()):
            if span <= _WIDEST_STEP:
                yield [_polygon_text(ring)]
            else:
                yield _polygons(partial(_along_cell, plane, corner), np.arange(5.0))


def _along_cell(plane: TangentPlane, corner: Array, steps: Array) -> Array:
    return plane.from_equal_area(corner + np.column_stack([np.interp(steps, range(5), axis) for axis in _SQUARE.T]))


def _polygon_text(coordinates: list[float]) -> str:
    """The WKT of a closed ring, given as x, y, x, y and so on."""
    return "POLYGON ((" + ",".join(["%.9f %.9f"] * (len(coordinates) // 2)) % tuple(coordinates) + "))"


def _polygons(directions_at: Callable[[Array], Array], steps: Array) -> list[str]:
    """The WKT of the parts of a closed line's inside. `directions_at` gives the line's points at any steps."""
    for _ in range(_MOST_HALVINGS):
        lon, lat = lonlat_of(directions_at(steps))
        lon = np.degrees(np.unwrap(np.radians(lon)))
        wide = np.abs(np.diff(lon)) > _WIDEST_STEP
        if not wide.any():
            break
        steps = np.union1d(steps, (steps[:-1] + steps[1:])[wide] / 2)
    turns = round((lon[-1] - lon[0]) / 360)
    if turns:
        # The line goes round a pole. Repeated to either side, it spans the map without a seam.
        pole = np.copysign(90, lat[np.abs(lat).argmax()])
        lon, lat = np.concatenate([lon[:-1] + 360 * turns * lap for lap in range(-2, 3)]), np.tile(lat[:-1], 5)
        lon, lat = np.r_[lon, lon[-1], lon[0], lon[0]], np.r_[lat, pole, pole, lat[0]]
    lon[-1], lat[-1] = lon[0], lat[0]
    shifts = [0] if turns else [shift for shift in (0, -360, 360) if np.abs(lon + shift).min() < 180]
    with gdal_failures(_not_drawn):
        world = ogr.CreateGeometryFromWkt("POLYGON ((-180 -90,180 -90,180 90,-180 90,-180 -90))")
        texts = [_polygon_text(np.column_stack([lon + shift, lat]).ravel().tolist()) for shift in shifts]
        shapes = [polygon for text in texts for polygon in polygons_in(ogr.CreateGeometryFromWkt(text).MakeValid())]
        parts = [part for shape in shapes for part in polygons_in(shape.Intersection(world))]
        return [part.ExportToWkt() for part in parts]


def _not_drawn(cause: str) -> PpmError:
    return PpmError(tr("The outline could not be traced ({cause}). Run again without that output.", cause=cause))

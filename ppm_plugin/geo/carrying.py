"""Carrying polygons from any CRS onto a grid, across the antimeridian and around the poles.

They go by way of longitude and latitude, where all that is far from the grid is cut away: far from its home a
projection folds over, and a distant country would cover the grid.
"""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from itertools import islice

import numpy as np

from ..runtime.arrays import Array
from .crs import facts, is_geographic, reference, same_crs, transform
from .grid import Grid
from .ground import KM_PER_DEGREE
from .rings import Polygon, boxes_of, clipped, closed, parts_of, rectangle, repaired, shape_of, split_edges

# A polygon, after the number of what it belongs to.
Piece = tuple[int, Polygon]
# Left, bottom, right and top.
Box = tuple[float, float, float, float]

# In degrees. A straight edge is a curve in another CRS, but one this short in both bends by well under a metre.
_STRAIGHT = 0.025
# Beside a pole, a short edge spans many degrees. It is split again so many times, into at most so many parts.
_REFINEMENTS, _MOST_PARTS = 3, 16
# In degrees: how far to stay from a projection's seam and poles, which have no single place in it.
_SEAM_GAP, _POLE_GAP = 1e-9, 1e-7
_TURNS = (-2, -1, 0, 1, 2)


class Placer:
    """Turns polygons of one CRS into valid ones within a grid, in its columns and rows. They may still overlap."""

    def __init__(self, crs: str, grid: Grid) -> None:
        self._crs, self._grid = crs, grid
        self._moved = not same_crs(crs, grid.crs)
        self._boxes = _footprint(grid) if self._moved and not is_geographic(grid.crs) else []
        self._period = _period(grid.crs) / grid.cell_width
        self._surroundings = _surroundings(grid, crs) if self._moved else None
        # Whether some vertices had no place on the Earth, and were left out.
        self.lost_vertices = False

    def place(self, pieces: Sequence[Piece]) -> list[Piece]:
        """The parts of these polygons that lie on the grid, each after its polygon's number."""
        grid = self._grid
        if self._moved:
            lonlat = facts(grid.crs).lonlat
            if not same_crs(self._crs, lonlat):
                pieces = self._in_lonlat(pieces, lonlat)
            if not is_geographic(grid.crs):
                near = [piece for box in self._boxes for piece in _within(pieces, box, 360 / facts(lonlat).unit)]
                pieces = [(owner, closed(_on_earth(rings))) for owner, rings in _carried(near, lonlat, grid.crs)]
        corner, sides = np.array([grid.left, grid.top]), np.array([grid.cell_width, -grid.cell_height])
        pieces = [(owner, [(ring - corner) / sides for ring in rings]) for owner, rings in pieces if rings]
        inside = _within(pieces, (0, 0, grid.width, grid.height), self._period)
        return [(owner, part) for owner, polygon in inside for part in repaired(polygon)]

    def _in_lonlat(self, pieces: Sequence[Piece], lonlat: str) -> list[Piece]:
        if self._surroundings:
            pieces = list(_within(pieces, *self._surroundings))
        circle, result = 360 / facts(lonlat).unit, []
        for (owner, given), (_, carried) in zip(pieces, _carried(pieces, self._crs, lonlat)):
            rings = _on_earth(carried)
            self.lost_vertices |= sum(map(len, rings)) < sum(map(len, carried))
            rings = [_unwrapped(ring, circle) for ring in closed(rings)]
            if rings and _circles_a_pole(rings[0], circle):
                middle = given[0].mean(axis=0)
                is_south = transform(middle[:1], middle[1:], self._crs, lonlat)[1][0] < 0
                result += [(owner, part) for part in _cap(rings, -circle / 4 if is_south else circle / 4, circle)]
            elif rings:
                # A hole belongs on its shell's turn of the globe.
                for hole in rings[1:]:
                    hole[:, 0] -= circle * np.floor((hole[:, 0].mean() - rings[0][:, 0].min()) / circle)
                result.append((owner, closed(rings)))
        return result


def _on_earth(rings: Polygon) -> Polygon:
    return [ring[~np.isnan(ring[:, 0])] for ring in rings]


def _unwrapped(ring: Array, circle: float) -> Array:
    """The ring with longitudes that run on past the antimeridian."""
    turns = ((ring[1:, 0] - ring[:-1, 0]) / circle).round()
    ring[1:, 0] -= circle * turns.cumsum()
    return ring


def _circles_a_pole(ring: Array, circle: float) -> bool:
    return bool(abs(ring[-1, 0] - ring[0, 0]) > circle / 2)


def _cap(rings: Polygon, pole: float, circle: float) -> list[Polygon]:
    """One turn of the ground between an unwrapped shell and its pole, less the holes."""

    def filled(ring: Array) -> list[Polygon]:
        if _circles_a_pole(ring, circle):
            # From the vertex nearest the pole, the way there crosses no edge.
            first = np.abs(ring[:-1, 1] - pole).argmin()
            ring = np.vstack([ring[first:-1], ring[: first + 1] + [ring[-1, 0] - ring[0, 0], 0]])
            ring = np.vstack([ring, [ring[-1, 0], pole], [ring[0, 0], pole]])
        return repaired(closed([ring]))

    shape = shape_of(filled(rings[0]))
    for hole in rings[1:]:
        for turn in _TURNS:
            shape = shape.Difference(shape_of(filled(hole + [turn * circle, 0])))
    return parts_of(shape)


def _within(pieces: Sequence[Piece], box: Box, period: float) -> Iterator[Piece]:
    """The parts of polygons that lie in a box, on every turn of an x that repeats with this period (0: never)."""
    frame, bounds = shape_of([rectangle(*box)]), boxes_of([rings[0] for _, rings in pieces])
    for turn in _TURNS if period else (0,):
        shift = np.array([turn * period, 0])
        low, high = bounds[:, :2] + shift, bounds[:, 2:] + shift
        is_inside = ((low >= box[:2]) & (high <= box[2:])).all(axis=1)
        for number in np.flatnonzero(((high > box[:2]) & (low < box[2:])).all(axis=1)):
            owner, rings = pieces[number]
            rings = [ring + shift for ring in rings] if turn else rings
            yield from ((owner, part) for part in ([rings] if is_inside[number] else clipped(rings, frame)))


def _degrees_per_unit(crs: str) -> float:
    return facts(crs).unit / (1 if is_geographic(crs) else KM_PER_DEGREE)


def _carried(pieces: Sequence[Piece], source: str, target: str) -> list[Piece]:
    """The polygons in another CRS, with enough vertices to keep their edges' course. NaN marks those with no place."""
    rings = [ring for _, polygon in pieces for ring in polygon]
    if not rings:
        return []
    points, ring_of = np.vstack(rings), np.repeat(np.arange(len(rings)), [len(ring) for ring in rings])

    def parts_needed(vertices: Array, crs: str, most: float) -> Array:
        steps = np.abs(np.diff(vertices, axis=0)) * _degrees_per_unit(crs)
        if crs == target and is_geographic(crs):
            steps = np.minimum(steps, np.abs(360 - steps))
        lengths = np.nan_to_num(np.maximum(*steps.T)) * (ring_of[1:] == ring_of[:-1])
        return np.r_[np.clip(np.ceil(lengths / _STRAIGHT), 1, most), 1].astype(np.intp)

    points, edge = split_edges(points, parts_needed(points, source, 360 / _STRAIGHT))
    ring_of = ring_of[edge]
    moved = np.column_stack(transform(points[:, 0], points[:, 1], source, target))
    for _ in range(_REFINEMENTS):
        parts = parts_needed(moved, target, _MOST_PARTS)
        if parts.max() == 1:
            break
        points, edge = split_edges(points, parts)
        ring_of, moved, new = ring_of[edge], moved[edge], np.flatnonzero(edge[1:] == edge[:-1]) + 1
        moved[new] = np.column_stack(transform(points[new, 0], points[new, 1], source, target))
    carried = iter(np.split(moved, np.flatnonzero(np.diff(ring_of)) + 1))
    return [(owner, list(islice(carried, len(polygon)))) for owner, polygon in pieces]


def _central_meridian(crs: str) -> float:
    """In degrees. The projection's seam lies opposite."""
    system = reference(crs)
    return float(system.GetNormProjParm("central_meridian") or system.GetNormProjParm("longitude_of_center"))


def _period(crs: str) -> float:
    """After how many map units x repeats, as it does in degrees and in Mercator's projection. 0: never."""
    if not crs:
        return 0.0
    if is_geographic(crs):
        return 360 / facts(crs).unit
    lonlat = facts(crs).lonlat
    corners = np.meshgrid(_central_meridian(crs) + np.array([-45.0, 45.0]), [10.0, 50.0])
    x, _ = transform(corners[0] / facts(lonlat).unit, corners[1] / facts(lonlat).unit, lonlat, crs)
    return 4 * float(abs(x[0, 1] - x[0, 0])) if np.allclose(x[0], x[1], rtol=1e-9) else 0.0


def _lattice(grid: Grid, crs: str) -> Array:
    """A row of x and one of y, in another CRS, of points spread over a grid."""
    column, row = np.meshgrid(np.linspace(0, grid.width, 41), np.linspace(0, grid.height, 41))
    return np.array(transform(*grid.to_map(column.ravel(), row.ravel()), grid.crs, crs))


def _surroundings(grid: Grid, crs: str) -> tuple[Box, float] | None:
    """A box in another CRS beyond which nothing bears on the grid, and its period. None if that is not known.

    Cutting to it removes corners that lie off the Earth, as those of a world map's extent do.
    """
    if is_geographic(crs):
        circle = _period(crs)
        return (-2 * circle, -circle / 4, 2 * circle, circle / 4), 0
    points = _lattice(grid, crs)
    if not np.isfinite(points).all():
        return None
    margin = np.ptp(points, axis=1) / 4
    (left, bottom), (right, top) = points.min(axis=1) - margin, points.max(axis=1) + margin
    return (left, bottom, right, top), _period(crs)


def _footprint(grid: Grid) -> list[Box]:
    """Boxes of longitude and latitude that together hold a projected grid, and stop short of its seam."""
    lonlat = facts(grid.crs).lonlat
    unit, middle = facts(lonlat).unit, _central_meridian(grid.crs)
    lon, lat = unit * _lattice(grid, lonlat)
    lon, lat = lon[np.isfinite(lon)], lat[np.isfinite(lon)]
    if not len(lon):
        return []
    lon = min(lon, lon % 360, key=np.ptp)
    west, east = lon.min() - 0.05 * np.ptp(lon), lon.max() + 0.05 * np.ptp(lon)
    poles = np.array([-90.0, 90.0])
    poles = poles[
        grid.whole.grown(1).holds(*grid.to_grid(*transform(np.array(middle / unit), poles / unit, lonlat, grid.crs)))
    ]
    lat = np.r_[lat, poles]
    south = max(lat.min() - 0.05 * np.ptp(lat), _POLE_GAP - 90)
    north = min(lat.max() + 0.05 * np.ptp(lat), 90 - _POLE_GAP)
    first, last = middle - 180 + _SEAM_GAP, middle + 180 - _SEAM_GAP
    spans = [(max(west + 360 * turn, first), min(east + 360 * turn, last)) for turn in _TURNS]
    if len(poles) or east - west > 270:
        spans = [(first, last)]
    return [(left / unit, south / unit, right / unit, north / unit) for left, right in spans if left < right]

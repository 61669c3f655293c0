"""The study's polygons on the grid: the exact share of each cell that they cover, and which points they hold."""

from __future__ import annotations

from functools import cached_property

import numpy as np
from osgeo import ogr

from ..runtime.arrays import Array, expand_ranges, slices
from ..runtime.errors import PpmError
from ..runtime.progress import Progress
from ..runtime.text import tr
from .grid import Grid, Window
from .ground import row_tapers
from .region import Region, dissolve
from .rings import Polygon, clipped, oriented_rings, shape_of

SLIVER = 1e-9


def _cut_at_grid_lines(start: Array, end: Array, axis: int) -> tuple[Array, Array, Array]:
    low, high = np.minimum(start[:, axis], end[:, axis]), np.maximum(start[:, axis], end[:, axis])
    edge, rank = expand_ranges(np.maximum(np.ceil(high) - np.floor(low), 1).astype(np.intp))
    start, run = start[edge], (end - start)[edge]
    line = np.floor(low)[edge] + rank
    moving = run[:, axis] != 0
    along = (np.stack([line, line + 1]) - start[:, axis]) / np.where(moving, run[:, axis], 1)
    along = np.where(moving, np.sort(np.clip(along, 0, 1), axis=0), [[0], [1]])
    return start + along[0][:, None] * run, start + along[1][:, None] * run, edge


def cut_into_cells(start: Array, end: Array) -> tuple[Array, Array, Array]:
    """Cut edges into pieces within one cell. Gives the pieces' starts and ends, and the edge that each is part of."""
    start, end, edge = _cut_at_grid_lines(start, end, 1)
    start, end, piece = _cut_at_grid_lines(start, end, 0)
    return start, end, edge[piece]


def sweep(start: Array, end: Array, row: Array, width: int, taper: Array) -> tuple[Array, Array, Array]:
    """For pieces of edges, with x from a window's west side: the column, the descent, and its part west of the piece.

    Pieces beyond the window are moved onto its sides, the eastern ones into one more column. A descent is a share of
    the cell's area, so in degrees it weighs more on the side where the cell is wider, by the `taper` of its row.
    """
    first, last = np.clip(start[:, 0], 0, width), np.clip(end[:, 0], 0, width)
    middle, drop = (first + last) / 2, end[:, 1] - start[:, 1]
    column = middle.astype(np.intp)
    descent = drop * (1 + taper * (start[:, 1] + drop / 2 - row - 0.5))
    return column, descent, descent * (middle - column) + taper * drop**2 * (last - first) / 12


class Outline:
    """A region's boundary on a grid.

    Edges are cut into pieces within one cell. By Green's theorem, a piece that descends by dy adds dy to
    every cell east of it, and to its own cell the part of dy that lies east of the piece.
    """

    def __init__(self, region: Region, grid: Grid, progress: Progress) -> None:
        if grid.crs and not region.crs:
            progress.warn(tr("The region {name} has no CRS, so it was taken to be in the rasters'.", name=region.name))
        self.name = region.name
        self._tapers = row_tapers(grid)
        self._polygons = progress.wait_for(lambda: dissolve(region, grid))
        rings = oriented_rings(self._polygons)
        if not rings:
            message = tr("The region {name} does not overlap the rasters. Check its CRS and theirs.", name=region.name)
            raise PpmError(message)
        start, end = np.vstack([ring[:-1] for ring in rings]), np.vstack([ring[1:] for ring in rings])
        low, high = np.floor(start.min(axis=0)).astype(int), np.ceil(start.max(axis=0)).astype(int)
        self.extent = Window(*low.tolist(), *(high - low).tolist())
        start, end = cut_into_cells(start, end)[:2]
        rows = np.floor((start[:, 1] + end[:, 1]) / 2).astype(np.intp)
        order = np.argsort(rows, kind="stable")
        self._start, self._end, self._rows = start[order], end[order], rows[order]

    def shares(self, window: Window) -> Array:
        """The share of each of the window's cells that the region covers."""
        pieces = slice(*np.searchsorted(self._rows, [window.row, window.row + window.height]))
        start, end = self._start[pieces] - [window.column, 0], self._end[pieces] - [window.column, 0]
        rows, stride = self._rows[pieces], window.width + 2
        column, descent, west = sweep(start, end, rows, window.width, self._tapers[rows])
        cell = (rows - window.row) * stride + column
        steps = np.bincount(np.r_[cell, cell + 1], np.r_[descent - west, west], window.height * stride)
        shares = np.cumsum(steps.reshape(-1, stride)[:, : window.width], axis=1, dtype=float)
        shares[shares < SLIVER] = 0
        shares[shares > 1 - SLIVER] = 1
        return shares

    def clip(self, polygon: Polygon) -> list[Polygon]:
        """A polygon without its part outside the region. One that is in no cell of the outline is left whole."""
        low, high = np.floor(polygon[0].min(axis=0)), np.ceil(polygon[0].max(axis=0))
        columns = self._start[slice(*np.searchsorted(self._rows, [low[1], high[1]])), 0]
        return clipped(polygon, self._shape) if np.any((columns >= low[0]) & (columns <= high[0])) else [polygon]

    @cached_property
    def _shape(self) -> ogr.Geometry:
        return shape_of(self._polygons)

    def holds(self, column: Array, row: Array) -> Array:
        """Whether each place is in the region. One on the outline is inside."""
        nudges = [(across, down) for across in (-1e-6, 1.1e-6) for down in (-1.3e-6, 1.7e-6)]
        return np.any([self._encloses(column + across, row + down) for across, down in nudges], axis=0)

    def _encloses(self, column: Array, row: Array) -> Array:
        inside = np.zeros(len(row), bool)
        for chunk in slices(len(row), 256):
            first, last = (np.searchsorted(self._rows, np.floor(row[chunk]), side) for side in ("left", "right"))
            point, rank = expand_ranges(last - first)
            start, end = self._start[first[point] + rank], self._end[first[point] + rank]
            x, y = column[chunk][point], row[chunk][point]
            spans = (start[:, 1] <= y) != (end[:, 1] <= y)
            along = (y - start[:, 1]) / np.where(spans, end[:, 1] - start[:, 1], 1)
            crossed = spans & (start[:, 0] + along * (end[:, 0] - start[:, 0]) < x)
            inside[chunk] = np.bincount(point[crossed], minlength=len(first)) % 2 == 1
        return inside

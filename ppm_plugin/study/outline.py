"""The study's polygons on the grid: the exact share of each cell that they cover, and which points they hold."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np
from osgeo import ogr

from ..arrays import Array, expand_ranges, slices
from ..errors import PpmError
from ..progress import Progress
from ..text import tr
from .crs import as_wkt, same_crs, transform
from .gdal_calls import gdal_failures
from .grid import Grid, Window

_SLIVER = 1e-9


@dataclass
class Region:
    """Polygons as WKB, in any CRS. They may overlap, have holes, or be invalid."""

    name: str
    polygons: list[bytes]
    crs: str = ""


def _unusable(name: str, cause: str) -> PpmError:
    return PpmError(tr("The region {name} cannot be used ({cause}). Give a layer of polygons.", name=name, cause=cause))


def read_region(path: str) -> Region:
    with gdal_failures(lambda cause: _unusable(path, cause)):
        dataset = ogr.Open(path)
        if dataset is None:
            raise _unusable(path, tr("it cannot be opened"))
        layer = dataset.GetLayer(0)
        shapes = [bytes(f.GetGeometryRef().ExportToIsoWkb()) for f in layer if f.GetGeometryRef()]
        return Region(path, shapes, as_wkt(layer.GetSpatialRef()))


def _polygons(shape: ogr.Geometry) -> Iterator[ogr.Geometry]:
    kind = ogr.GT_Flatten(shape.GetGeometryType())
    if kind == ogr.wkbPolygon and not shape.IsEmpty():
        yield shape
    elif kind in (ogr.wkbMultiPolygon, ogr.wkbGeometryCollection):
        for part in range(shape.GetGeometryCount()):
            yield from _polygons(shape.GetGeometryRef(part))


def _rings(polygon: ogr.Geometry) -> list[Array]:
    rings = (polygon.GetGeometryRef(ring).GetPoints() for ring in range(polygon.GetGeometryCount()))
    return [np.array(ring)[:, :2] for ring in rings if ring and len(ring) > 2]


def _polygon(rings: list[Array]) -> ogr.Geometry:
    parts = [b"\x01", np.array([ogr.wkbPolygon, len(rings)], "<u4").tobytes()]
    for ring in rings:
        parts += [np.array([len(ring) + 1], "<u4").tobytes(), np.vstack([ring, ring[:1]]).astype("<f8").tobytes()]
    return ogr.CreateGeometryFromWkb(b"".join(parts))


def _on_grid(region: Region, grid: Grid) -> Iterator[list[Array]]:
    """Each polygon's rings, in columns and rows."""
    moved = not same_crs(region.crs, grid.crs)
    shapes = [ogr.CreateGeometryFromWkb(wkb).GetLinearGeometry() for wkb in region.polygons]
    polygons = []
    for polygon in (polygon for shape in shapes for polygon in _polygons(shape)):
        left, right, bottom, top = polygon.GetEnvelope()
        if moved and right > left:
            # A straight edge is a curve in another projection.
            polygon.Segmentize(max(right - left, top - bottom) / 500)
        polygons += [rings] if (rings := _rings(polygon)) else []
    if not polygons:
        raise _unusable(region.name, tr("it holds no polygon"))
    vertices = np.vstack([ring for rings in polygons for ring in rings])
    x, y = transform(vertices[:, 0], vertices[:, 1], region.crs, grid.crs)
    circle, start = grid.full_circle / grid.cell_width, 0
    for rings in polygons:
        placed: list[Array] = []
        for ring in rings:
            points = np.column_stack([x[start : start + len(ring)], y[start : start + len(ring)]])
            start += len(ring)
            points = (points[np.isfinite(points[:, 0])] - [grid.left, grid.top]) / [grid.cell_width, -grid.cell_height]
            if moved and circle and len(points):
                points[1:, 0] -= circle * np.cumsum(np.round(np.diff(points[:, 0]) / circle))
                if placed:
                    points[:, 0] -= circle * np.round((points[:, 0].mean() - placed[0][:, 0].mean()) / circle)
            placed.append(points)
        if len(placed[0]) > 2:
            for turn in (-circle, 0, circle) if circle else (0,):
                if placed[0][:, 0].max() + turn > 0 and placed[0][:, 0].min() + turn < grid.width:
                    yield [ring + [turn, 0] for ring in placed if len(ring) > 2]


def _dissolve(region: Region, grid: Grid) -> list[Array]:
    """Rings of one valid shape within the grid: shells turn one way, holes the other."""
    together = ogr.Geometry(ogr.wkbMultiPolygon)
    with gdal_failures(lambda cause: _unusable(region.name, cause)):
        for rings in _on_grid(region, grid):
            valid = _polygon(rings).MakeValid()
            for polygon in _polygons(valid):
                together.AddGeometry(polygon)
        if together.IsEmpty():
            return []
        frame = np.array([[0, 0], [grid.width, 0], [grid.width, grid.height], [0, grid.height]])
        shape = together.UnionCascaded().Intersection(_polygon([frame]))
    oriented = []
    for polygon in _polygons(shape):
        for number, ring in enumerate(_rings(polygon)):
            area = np.sum((ring[:-1, 0] + ring[1:, 0] - 2 * ring[0, 0]) * np.diff(ring[:, 1]))
            oriented.append(ring if (area < 0) == (number == 0) else ring[::-1])
    return oriented


def _cut_at_grid_lines(start: Array, end: Array, axis: int) -> tuple[Array, Array]:
    low, high = np.minimum(start[:, axis], end[:, axis]), np.maximum(start[:, axis], end[:, axis])
    edge, rank = expand_ranges(np.maximum(np.ceil(high) - np.floor(low), 1).astype(np.intp))
    start, run, line = start[edge], (end - start)[edge], np.floor(low)[edge] + rank
    moving = run[:, axis] != 0
    along = (np.stack([line, line + 1]) - start[:, axis]) / np.where(moving, run[:, axis], 1)
    along = np.where(moving, np.sort(np.clip(along, 0, 1), axis=0), [[0], [1]])
    return start + along[0][:, None] * run, start + along[1][:, None] * run


class Outline:
    """Edges are cut into pieces within one cell. By Green's theorem, a piece that descends by dy adds dy to
    every cell east of it, and to its own cell the part of dy that lies east of the piece."""

    def __init__(self, region: Region, grid: Grid, progress: Progress) -> None:
        if grid.crs and not region.crs:
            progress.warn(tr("The region {name} has no CRS, so it was taken to be in the rasters'.", name=region.name))
        rings = progress.wait_for(lambda: _dissolve(region, grid))
        if not rings:
            raise PpmError(
                tr("The region {name} does not overlap the rasters. Check its CRS and theirs.", name=region.name)
            )
        start, end = np.vstack([ring[:-1] for ring in rings]), np.vstack([ring[1:] for ring in rings])
        low, high = np.floor(start.min(axis=0)).astype(int), np.ceil(start.max(axis=0)).astype(int)
        self.extent = Window(*low.tolist(), *(high - low).tolist())
        start, end = _cut_at_grid_lines(*_cut_at_grid_lines(start, end, 1), 0)
        rows = np.floor((start[:, 1] + end[:, 1]) / 2).astype(np.intp)
        order = np.argsort(rows, kind="stable")
        self._start, self._end, self._rows = start[order], end[order], rows[order]

    def shares(self, window: Window) -> Array:
        pieces = slice(*np.searchsorted(self._rows, [window.row, window.row + window.height]))
        start, end, stride = self._start[pieces], self._end[pieces], window.width + 2
        middle = np.clip((start[:, 0] + end[:, 0]) / 2 - window.column, 0, window.width)
        column, descent = middle.astype(np.intp), end[:, 1] - start[:, 1]
        cell, west = (self._rows[pieces] - window.row) * stride + column, descent * (middle - column)
        steps = np.bincount(np.r_[cell, cell + 1], np.r_[descent - west, west], window.height * stride)
        shares = np.cumsum(steps.reshape(-1, stride)[:, : window.width], axis=1, dtype=float)
        shares[shares < _SLIVER] = 0
        shares[shares > 1 - _SLIVER] = 1
        return shares

    def holds(self, column: Array, row: Array) -> Array:
        """A point on the outline is inside."""
        nudges = [(across, down) for across in (-1e-6, 1.1e-6) for down in (-1.3e-6, 1.7e-6)]
        return np.any([self._encloses(column + across, row + down) for across, down in nudges], axis=0)

    def _encloses(self, column: Array, row: Array) -> Array:
        inside = np.zeros(len(row), bool)
        for chunk in slices(len(row), 256):
            first, last = (np.searchsorted(self._rows, np.floor(row[chunk]), side) for side in ("left", "right"))
            point, rank = expand_ranges(last - first)
            start, end, x, y = (
                self._start[first[point] + rank],
                self._end[first[point] + rank],
                column[chunk][point],
                row[chunk][point],
            )
            spans = (start[:, 1] <= y) != (end[:, 1] <= y)
            along = (y - start[:, 1]) / np.where(spans, end[:, 1] - start[:, 1], 1)
            crossed = spans & (start[:, 0] + along * (end[:, 0] - start[:, 0]) < x)
            inside[chunk] = np.bincount(point[crossed], minlength=len(first)) % 2 == 1
        return inside

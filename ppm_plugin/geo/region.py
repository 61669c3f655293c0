"""The study's polygons as people have them, made into one valid shape in the grid's columns and rows."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass
from itertools import islice

import numpy as np
from osgeo import ogr

from ..runtime.arrays import Array
from ..runtime.errors import PpmError
from ..runtime.text import tr
from .crs import as_wkt, facts, is_geographic, same_crs, transform
from .gdal_calls import gdal_failures, layer_at
from .grid import Grid


@dataclass
class Region:
    """Polygons as WKB, in any CRS. They may overlap, have holes, or be invalid."""

    name: str
    polygons: list[bytes]
    crs: str = ""


def _unusable(name: str, cause: str) -> PpmError:
    return PpmError(tr("The region {name} cannot be used ({cause}). Give a layer of polygons.", name=name, cause=cause))


def read_region(path: str) -> Region:
    """The polygons of a file's first layer."""
    with gdal_failures(lambda cause: _unusable(path, cause)):
        dataset = ogr.Open(path)
        if dataset is None:
            raise _unusable(path, tr("it cannot be opened"))
        layer = layer_at(dataset, 0)
        shapes = [bytes(f.GetGeometryRef().ExportToIsoWkb()) for f in layer if f.GetGeometryRef()]
        return Region(path, shapes, as_wkt(layer.GetSpatialRef()))


def polygons_in(shape: ogr.Geometry) -> Iterator[ogr.Geometry]:
    """The polygons that a shape is made of."""
    kind = ogr.GT_Flatten(shape.GetGeometryType())
    if kind == ogr.wkbPolygon and not shape.IsEmpty():
        # A copy, because a part lives only as long as its parent.
        yield shape.Clone()
    elif kind in (ogr.wkbMultiPolygon, ogr.wkbGeometryCollection):
        for part in range(shape.GetGeometryCount()):
            yield from polygons_in(shape.GetGeometryRef(part))


def rings_of(polygon: ogr.Geometry) -> list[Array]:
    """The x and y of a polygon's rings, the shell first."""
    rings = (polygon.GetGeometryRef(ring).GetPoints() for ring in range(polygon.GetGeometryCount()))
    return [np.array(ring)[:, :2] for ring in rings if ring and len(ring) > 2]


def _polygon(rings: list[Array]) -> ogr.Geometry:
    parts = [b"\x01", np.array([ogr.wkbPolygon, len(rings)], "<u4").tobytes()]
    for ring in rings:
        parts += [np.array([len(ring) + 1], "<u4").tobytes(), np.vstack([ring, ring[:1]]).astype("<f8").tobytes()]
    return ogr.CreateGeometryFromWkb(b"".join(parts))


def _boxes_meet(first: ogr.Geometry, second: ogr.Geometry) -> bool:
    one, other = first.GetEnvelope(), second.GetEnvelope()
    return all(one[low] <= other[low + 1] and other[low] <= one[low + 1] for low in (0, 2))


def _footprints(grid: Grid, crs: str) -> list[ogr.Geometry]:
    """Boxes in another CRS that hold the whole grid: one for each turn of the globe."""
    column, row = np.meshgrid(np.linspace(0, grid.width, 41), np.linspace(0, grid.height, 41))
    x, y = transform(*grid.to_map(column.ravel(), row.ravel()), grid.crs, crs)
    x, y = x[np.isfinite(x)], y[np.isfinite(x)]
    circle = 360 / facts(crs).unit if is_geographic(crs) else 0
    if not len(x):
        return []
    if circle and np.ptp(x % circle) < np.ptp(x):
        x = x % circle
    left, right = x.min() - 0.05 * np.ptp(x), x.max() + 0.05 * np.ptp(x)
    bottom, top = y.min() - 0.05 * np.ptp(y), y.max() + 0.05 * np.ptp(y)
    ring = np.array([[left, bottom], [right, bottom], [right, top], [left, top]])
    return [_polygon([ring + [turn, 0]]) for turn in {-circle, 0, circle}]


def _on_grid(region: Region, grid: Grid) -> Iterator[list[Array]]:
    """Each polygon's rings, in columns and rows."""
    moved = not same_crs(region.crs, grid.crs)
    shapes = [
        part for wkb in region.polygons for part in polygons_in(ogr.CreateGeometryFromWkb(wkb).GetLinearGeometry())
    ]
    if not shapes:
        raise _unusable(region.name, tr("it holds no polygon"))
    if moved and not is_geographic(grid.crs):
        # Far from its home a projection folds over, and a distant country would cover the grid.
        pairs = [(shape, box) for box in _footprints(grid, region.crs) for shape in shapes if _boxes_meet(shape, box)]
        shapes = [part for shape, box in pairs for part in polygons_in(shape.MakeValid().Intersection(box))]
    polygons = []
    for polygon in shapes:
        left, right, bottom, top = polygon.GetEnvelope()
        if moved and right > left:
            # A straight edge is a curve in another projection.
            polygon.Segmentize(max(right - left, top - bottom) / 500)
        if rings := rings_of(polygon):
            polygons.append(rings)
    if not polygons:
        return
    all_rings = [ring for rings in polygons for ring in rings]
    x, y = np.vstack(all_rings).T
    vertices = np.column_stack(transform(x, y, region.crs, grid.crs))
    carried = iter(np.split(vertices, np.cumsum([len(ring) for ring in all_rings])))
    circle = grid.full_circle / grid.cell_width
    for rings in polygons:
        placed: list[Array] = []
        for points in islice(carried, len(rings)):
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


def dissolve(region: Region, grid: Grid) -> list[Array]:
    """Rings of one valid shape within the grid: shells turn one way, holes the other."""
    together = ogr.Geometry(ogr.wkbMultiPolygon)
    with gdal_failures(lambda cause: _unusable(region.name, cause)):
        for rings in _on_grid(region, grid):
            for polygon in polygons_in(_polygon(rings).MakeValid()):
                together.AddGeometry(polygon)
        if together.IsEmpty():
            return []
        frame = np.array([[0, 0], [grid.width, 0], [grid.width, grid.height], [0, grid.height]])
        shape = together.UnionCascaded().Intersection(_polygon([frame]))
    oriented = []
    for polygon in polygons_in(shape):
        for number, ring in enumerate(rings_of(polygon)):
            area = np.sum((ring[:-1, 0] + ring[1:, 0] - 2 * ring[0, 0]) * np.diff(ring[:, 1]))
            oriented.append(ring if (area < 0) == (number == 0) else ring[::-1])
    return oriented

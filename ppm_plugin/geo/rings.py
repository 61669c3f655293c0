"""Polygons as arrays of vertices, and the few things that GEOS does for them: repair, union and intersection."""

from __future__ import annotations

import struct
from collections.abc import Iterator, Sequence

import numpy as np
from osgeo import ogr

from ..runtime.arrays import Array, expand_ranges, group_members

# Closed rings of x and y, the shell first.
Polygon = list[Array]
# Up to this many polygons are joined without first looking which of them are near each other.
_FEW = 16
_LATTICE_SIDE = 2000


def polygons_in(shape: ogr.Geometry) -> Iterator[ogr.Geometry]:
    """The polygons that a shape is made of."""
    kind = ogr.GT_Flatten(shape.GetGeometryType())
    if kind == ogr.wkbPolygon and not shape.IsEmpty():
        # A copy, because a part lives only as long as its parent.
        yield shape.Clone()
    elif kind in (ogr.wkbMultiPolygon, ogr.wkbGeometryCollection):
        for part in range(shape.GetGeometryCount()):
            yield from polygons_in(shape.GetGeometryRef(part))


def rings_of(polygon: ogr.Geometry) -> Polygon:
    """The x and y of a polygon's rings, the shell first. A shell of fewer than three vertices gives none."""
    wkb = bytes(polygon.ExportToIsoWkb(ogr.wkbNDR))
    axes = polygon.CoordinateDimension()
    rings, position = [], 9
    while position < len(wkb):
        (count,) = struct.unpack_from("<I", wkb, position)
        rings.append(np.frombuffer(wkb, "<f8", count * axes, position + 4).reshape(count, axes)[:, :2].copy())
        position += 4 + 8 * count * axes
    return closed(rings)


def closed(rings: Sequence[Array]) -> Polygon:
    """The polygon of these rings, each ending where it starts, without those that are too short to enclose ground."""
    if not rings or len(rings[0]) < 3:
        return []
    rings = [ring for ring in rings if len(ring) > 2]
    return [
        ring if len(ring) > 3 and ring[0].tolist() == ring[-1].tolist() else np.vstack([ring, ring[:1]])
        for ring in rings
    ]


def parts_of(shape: ogr.Geometry) -> list[Polygon]:
    """The rings of each polygon in a shape."""
    return [rings for rings in map(rings_of, polygons_in(shape)) if rings]


def parse_polygons(wkb: bytes) -> list[Polygon]:
    """The polygons in any WKB, with curves made into short straight edges."""
    shape = ogr.CreateGeometryFromWkb(wkb)
    return parts_of(shape.GetLinearGeometry(0.5) if shape.HasCurveGeometry() else shape)


def shape_of(polygons: Sequence[Polygon]) -> ogr.Geometry:
    """OGR's multipolygon of these polygons."""
    parts = [struct.pack("<BII", ogr.wkbNDR, ogr.wkbMultiPolygon, len(polygons))]
    for rings in polygons:
        parts.append(struct.pack("<BII", ogr.wkbNDR, ogr.wkbPolygon, len(rings)))
        for ring in rings:
            parts += [struct.pack("<I", len(ring)), np.asarray(ring, "<f8").tobytes()]
    return ogr.CreateGeometryFromWkb(b"".join(parts))


def rectangle(left: float, bottom: float, right: float, top: float) -> Polygon:
    """The polygon of a box."""
    return [np.array([[left, bottom], [right, bottom], [right, top], [left, top], [left, bottom]], float)]


def boxes_of(rings: Sequence[Array]) -> Array:
    """Each ring's least x and y, then its greatest: n × 4."""
    if not rings:
        return np.zeros((0, 4))
    points, firsts = np.vstack(rings), np.cumsum([0, *map(len, rings[:-1])])
    return np.hstack([np.minimum.reduceat(points, firsts), np.maximum.reduceat(points, firsts)])


def oriented_rings(polygons: Sequence[Polygon]) -> list[Array]:
    """All the polygons' rings, with shells turning one way and holes the other."""
    oriented = []
    for polygon in polygons:
        for number, ring in enumerate(polygon):
            area = (ring[:-1, 0] + ring[1:, 0] - 2 * ring[0, 0]) @ (ring[1:, 1] - ring[:-1, 1])
            oriented.append(ring if (area < 0) == (number == 0) else ring[::-1])
    return oriented


def split_edges(points: Array, parts: Array) -> tuple[Array, Array]:
    """Split the edge from each vertex to the next into so many equal parts.

    Gives the new vertices, and for each the number of the old one that its edge starts at.
    """
    edge, rank = expand_ranges(parts)
    result, new = points[edge], np.flatnonzero(rank)
    result[new] += (points[edge[new] + 1] - result[new]) * (rank[new] / parts[edge[new]])[:, None]
    return result, edge


def repaired(polygon: Polygon) -> list[Polygon]:
    """Valid polygons that cover the ground of one that may cross itself."""
    shape = shape_of([polygon])
    return [polygon] if shape.IsValid() else parts_of(shape.MakeValid())


def clipped(polygon: Polygon, frame: ogr.Geometry) -> list[Polygon]:
    """The valid parts of a polygon that lie in a frame."""
    parts = repaired(polygon)
    return parts_of(shape_of(parts).Intersection(frame)) if parts else []


def merged(polygons: Sequence[Polygon]) -> list[Polygon]:
    """Polygons that cover the same ground as these valid ones, without overlapping each other."""
    return [part for group in neighbour_groups(polygons) for part in union_of([polygons[number] for number in group])]


def union_of(polygons: Sequence[Polygon]) -> list[Polygon]:
    """The union of valid polygons."""
    return parts_of(shape_of(polygons).UnionCascaded()) if len(polygons) > 1 else list(polygons)


def neighbour_groups(polygons: Sequence[Polygon]) -> list[Sequence[int]]:
    """The polygons' numbers, in groups that do not touch. Many small unions are much quicker than one of all.

    The polygons' boxes are painted on a lattice, whose connected patches are the groups.
    """
    if len(polygons) <= _FEW:
        return [range(len(polygons))]
    from scipy.ndimage import label

    boxes = boxes_of([polygon[0] for polygon in polygons]).reshape(-1, 2, 2)
    side = min(_LATTICE_SIDE, int(20 * len(polygons) ** 0.5))
    nodes = ((boxes - boxes.min(axis=(0, 1))) / np.ptp(boxes, axis=(0, 1)) * (side - 1)).astype(int).reshape(-1, 4)
    painted = np.zeros((side, side), bool)
    for left, top, right, bottom in nodes.tolist():
        painted[top : bottom + 1, left : right + 1] = True
    patches = label(painted)[0][nodes[:, 1], nodes[:, 0]]
    return [members.tolist() for members in group_members(patches).values()]

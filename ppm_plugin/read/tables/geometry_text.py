"""Points written into one cell: WKT, GeoJSON, PostGIS's hexadecimal, or R's c(x, y).

OGR reads the binary form. It is too strict and too lax for the others: it refuses QGIS's own `PointZ(1 2 3)` and
GeoJSON's numbers in quotes, and it reads the mistyped `POINT (1.2.3 4)` as a place.
"""

from __future__ import annotations

import json
import re
import struct
from collections.abc import Sequence
from typing import NamedTuple

from osgeo import ogr

from ...geo.gdal_calls import gdal_failures
from .answers import is_blank
from .coordinates import Unreadable

_NUMBER = r"[-+]?(?:\d+\.?\d*|\.\d+)(?:[eE][-+]?\d+)?"
_WKT = re.compile(r"(?:SRID=(\d+);)?\s*(?:MULTI)?POINT\s*Z?M?\s*(?:EMPTY|\((.*)\))", re.IGNORECASE | re.DOTALL)
_VERTEX = re.compile(rf"[\s(]*({_NUMBER})\s+({_NUMBER})(?:\s+(?:{_NUMBER}|nan)){{0,2}}[\s)]*", re.IGNORECASE)
_R_VECTOR = re.compile(rf"c\(({_NUMBER}),\s*({_NUMBER})(?:,\s*{_NUMBER})?\)")
_HEXADECIMAL = re.compile(r"(?:\\x|0x)?(0[01](?:[0-9a-fA-F]{2}){20,40})")
_LINES_OR_POLYGONS = re.compile(
    r'(?:SRID=\d+;|\{.*"type": ?")?(?:MULTI)?(?:LINESTRING|POLYGON)[ ZM]*[("]', re.IGNORECASE
)
_HAS_SRID = 0x20000000


class Shape(NamedTuple):
    """The points of one cell."""

    points: list[tuple[float, float]]
    # Such as EPSG:4326, where the text states one.
    crs: str = ""


def read_points(text: str) -> Shape:
    """The points in a cell's text: none if it is blank. Raises `Unreadable` for anything but points."""
    text = text.strip()
    if is_blank(text):
        return Shape([])
    if match := _WKT.fullmatch(text):
        vertices = [_VERTEX.fullmatch(part[:200]) for part in match[2].split(",")] if match[2] else []
        if all(vertices):
            return Shape([(float(v[1]), float(v[2])) for v in vertices if v], _epsg(int(match[1] or 0)))
    elif match := _R_VECTOR.fullmatch(text[:200]):
        return Shape([(float(match[1]), float(match[2]))])
    elif match := _HEXADECIMAL.fullmatch(text):
        return _from_binary(match[1])
    elif text.startswith("{"):
        return _from_geojson(text)
    raise Unreadable


def _epsg(code: int) -> str:
    return f"EPSG:{code}" if code else ""


def _from_binary(digits: str) -> Shape:
    """Read a point in WKB. PostGIS may put an SRID after the type, where OGR expects the coordinates."""
    data = bytes.fromhex(digits)
    header = struct.Struct("<BII" if data[0] else ">BII")
    order, kind, code = header.unpack_from(data)
    if kind & _HAS_SRID:
        data = header.pack(order, kind - _HAS_SRID, 0)[:5] + data[header.size :]
    with gdal_failures(None):
        point = ogr.CreateGeometryFromWkb(data)
        if point is not None and point.GetGeometryName() == "POINT":
            return Shape([] if point.IsEmpty() else [point.GetPoint_2D()], _epsg(code if kind & _HAS_SRID else 0))
    raise Unreadable


def _from_geojson(text: str) -> Shape:
    try:
        shape = json.loads(text)
        points = {"Point": [shape["coordinates"]], "MultiPoint": shape["coordinates"]}[shape["type"]]
        return Shape([(float(point[0]), float(point[1])) for point in points])
    except (ValueError, LookupError, TypeError, RecursionError, OverflowError):
        raise Unreadable from None


def holds_points(text: str) -> bool:
    """Whether the text holds at least one point."""
    try:
        return bool(read_points(text).points)
    except Unreadable:
        return False


def holds_geometry(text: str) -> bool:
    """Whether the text holds points, or starts like lines or polygons."""
    return holds_points(text) or bool(_LINES_OR_POLYGONS.match(text[:200].strip()))


def geometry_column(rows: Sequence[Sequence[str]]) -> int | None:
    """The first column with points in these rows, or failing that with other shapes."""
    for test in (holds_points, holds_geometry):
        columns = [column for row in rows for column, cell in enumerate(row) if len(cell) > 6 and test(cell)]
        if columns:
            return min(columns)
    return None

"""Points written into one cell: WKT, GeoJSON, PostGIS's hexadecimal, or R's c(x, y)."""

from __future__ import annotations

import json
import re
import struct
from collections.abc import Sequence
from typing import NamedTuple

from .answers import is_blank
from .coordinates import Unreadable

_NUMBER = r"[-+]?(?:\d+\.?\d*|\.\d+)(?:[eE][-+]?\d+)?"
_WKT = re.compile(r"(?:SRID=(\d+);)?\s*(?:MULTI)?POINT\s*Z?M?\s*(?:EMPTY|\((.*)\))", re.IGNORECASE | re.DOTALL)
_VERTEX = re.compile(rf"[\s(]*({_NUMBER})\s+({_NUMBER})(?:\s+(?:{_NUMBER}|nan)){{0,2}}[\s)]*", re.IGNORECASE)
_R_VECTOR = re.compile(rf"c\(({_NUMBER}),\s*({_NUMBER})(?:,\s*{_NUMBER})?\)")
_HEXADECIMAL = re.compile(r"(?:\\x|0x)?(0[01][0-9a-fA-F]{40,80})")
_LINES_OR_POLYGONS = re.compile(
    r'(?:SRID=\d+;|\{.*"type": ?")?(?:MULTI)?(?:LINESTRING|POLYGON)[ ZM]*[("]', re.IGNORECASE
)
_HAS_SRID = 0x20000000


class Shape(NamedTuple):
    points: list[tuple[float, float]]
    # Such as EPSG:4326, where the text states one.
    crs: str = ""


def read_points(text: str) -> Shape:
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
    try:
        data = bytes.fromhex(digits)
        order = "<" if data[0] else ">"
        kind, code = struct.unpack_from(f"{order}II", data, 1)
        x, y = struct.unpack_from(f"{order}dd", data, 9 if kind & _HAS_SRID else 5)
    except (ValueError, struct.error):
        raise Unreadable from None
    if (kind & 0xFFFFFFF) not in (1, 1001, 2001, 3001):
        raise Unreadable
    return Shape([(x, y)], _epsg(code if kind & _HAS_SRID else 0))


def _from_geojson(text: str) -> Shape:
    try:
        shape = json.loads(text)
        points = {"Point": [shape["coordinates"]], "MultiPoint": shape["coordinates"]}[shape["type"]]
        return Shape([(float(point[0]), float(point[1])) for point in points])
    except (ValueError, LookupError, TypeError, RecursionError, OverflowError):
        raise Unreadable from None


def holds_points(text: str) -> bool:
    try:
        return bool(read_points(text).points)
    except Unreadable:
        return False


def holds_geometry(text: str) -> bool:
    return holds_points(text) or bool(_LINES_OR_POLYGONS.match(text[:200].strip()))


def geometry_column(rows: Sequence[Sequence[str]]) -> int | None:
    """The first column with points in these rows, or failing that with other shapes."""
    for test in (holds_points, holds_geometry):
        columns = [column for row in rows for column, cell in enumerate(row) if len(cell) > 6 and test(cell)]
        if columns:
            return min(columns)
    return None

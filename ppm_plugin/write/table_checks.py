"""Finding out whether a table reached the disk. Many of GDAL's drivers ignore a write that fails."""

from __future__ import annotations

import re
import zipfile
import zlib
from contextlib import suppress
from pathlib import Path

from osgeo import gdal, ogr

from ..geo.gdal_calls import layer_at

# For the formats that are text: what marks a row's line, and how the file ends.
_TEXT_FORMATS = {
    "GeoJSON": (rb'^\{ ?"type": ?"Feature"', rb"\]\s*\}"),
    "KML": (rb"</Placemark>", rb"</kml>"),
    "GML": (rb"</\w+:featureMember>", rb"</\w+:FeatureCollection>"),
}
_TAIL_BYTES = 64
_SQLITE_OWN_TABLES = ("geometry_columns", "spatial_ref_sys", "sqlite_sequence")


def table_is_whole(path: Path, driver: str, rows: int) -> bool:
    """Whether a closed file is complete, and holds that many rows. Call it through `require_whole`."""
    if driver in ("XLSX", "ODS"):
        with suppress(EOFError, zipfile.BadZipFile, zlib.error), zipfile.ZipFile(path) as archive:
            return archive.testzip() is None
        return False
    if driver == "GML" and not _ends_with(path.with_suffix(".xsd"), rb"</xs:schema>"):
        return False
    if driver in _TEXT_FORMATS:
        row_mark, ending = _TEXT_FORMATS[driver]
        with open(path, "rb") as lines:
            return _ends_with(path, ending) and sum(map(bool, map(re.compile(row_mark).search, lines))) == rows
    if driver == "ESRI Shapefile" and any(_is_empty(path.with_suffix(end)) for end in (".prj", ".cpg")):
        return False
    if driver == "FlatGeobuf" and not rows:
        # Older GDAL cannot open an empty one.
        return not _is_empty(path)
    if driver == "ESRI Shapefile" and not path.exists():
        # Of a table without geometry there is only this part.
        path = path.with_suffix(".dbf")
    options = ["LIST_ALL_TABLES=YES"] if driver == "SQLite" else []
    dataset = gdal.OpenEx(str(path), gdal.OF_VECTOR | gdal.OF_VERBOSE_ERROR, open_options=options)
    layers = (layer_at(dataset, position) for position in range(dataset.GetLayerCount()))
    return any(_has_rows(layer, driver, rows) for layer in layers if layer.GetName() not in _SQLITE_OWN_TABLES)


def _has_rows(layer: ogr.Layer, driver: str, rows: int) -> bool:
    if driver in ("GPKG", "SQLite"):
        # SQLite checks its own writes and commits whole, so its count can be trusted without reading the rows.
        return layer.GetFeatureCount() == rows
    # A shapefile whose .dbf is broken opens without its columns.
    return bool(layer.schema) and sum(1 for _ in layer) == rows


def _is_empty(path: Path) -> bool:
    return path.exists() and not path.stat().st_size


def _ends_with(path: Path, ending: bytes) -> bool:
    with open(path, "rb") as file:
        file.seek(max(0, path.stat().st_size - _TAIL_BYTES))
        return bool(re.search(ending + rb"\s*\Z", file.read()))

"""Spreadsheets and vector files, through GDAL."""

from __future__ import annotations

import math
from collections.abc import Iterator, Sequence
from itertools import islice
from pathlib import Path
from typing import Any

from osgeo import gdal, ogr

from ...geo.crs import as_wkt, is_geographic
from ...geo.gdal_calls import gdal_failures, layer_at
from ...runtime.errors import PpmError
from ...runtime.progress import Progress
from ...runtime.text import tr
from .faults import Fault, Record
from .source import RecordSource

# Formats that hold their own data. Others (VRT, WFS) could send GDAL to any file or server.
_DRIVERS = [
    "XLSX",
    "ODS",
    "XLS",
    "GPKG",
    "SQLite",
    "ESRI Shapefile",
    "GeoJSON",
    "GeoJSONSeq",
    "LIBKML",
    "KML",
    "GML",
    "GPX",
    "FlatGeobuf",
]
# GML may name a schema on a server, and GDAL would save its own beside the file. @ spares the other drivers.
_OPTIONS = ["@DOWNLOAD_SCHEMA=NO", "@WRITE_GFS=NO"]
_FIRST_FEATURES = 200
_KINDS = {ogr.OFTInteger: int, ogr.OFTInteger64: int, ogr.OFTReal: float}


def not_points(name: str) -> PpmError:
    """The error for a layer of lines or polygons."""
    return PpmError(tr("{name} holds lines or polygons, not points. Give points, such as their centroids.", name=name))


def unreadable_file(name: str, cause: object) -> PpmError:
    """The error for a file that is damaged or cannot be opened."""
    return PpmError(tr("Cannot read {name} ({cause}). Download it again, or save it as CSV.", name=name, cause=cause))


class VectorLayer:
    """One sheet or layer of a file."""

    def __init__(self, name: str, dataset: gdal.Dataset, number: int) -> None:
        self.name = name
        # The layer is valid only while its dataset lives.
        self._dataset, self._layer = dataset, layer_at(dataset, number)
        definition = self._layer.GetLayerDefn()
        fields = map(definition.GetFieldDefn, range(definition.GetFieldCount()))
        self.columns = [(field.GetName(), _KINDS.get(field.GetType(), str)) for field in fields]
        self.title = self._layer.GetName()
        self.has_geometry = self._layer.GetGeomType() != ogr.wkbNone
        kind = ogr.GT_Flatten(self._layer.GetGeomType())
        self.driver = dataset.GetDriver().ShortName
        self._is_mixed = kind == ogr.wkbUnknown
        self._is_points = kind in (ogr.wkbPoint, ogr.wkbMultiPoint)

    def _features(self, progress: Progress) -> Iterator[tuple[Any, list[Any]]]:
        self._layer.ResetReading()
        while True:
            with gdal_failures(lambda cause: unreadable_file(self.name, cause)):
                feature = self._layer.GetNextFeature()
            if feature is None:
                return
            progress.check()
            yield feature, [_value(feature, number, kind) for number, (_, kind) in enumerate(self.columns)]

    def text_rows(self, progress: Progress) -> Iterator[list[str]]:
        """The field names, then the rows: GDAL's guess at a sheet's header may be a title, or nothing."""
        yield [name for name, _ in self.columns]
        for _, values in self._features(progress):
            yield ["" if value is None else str(value) for value in values]

    def starts_with_points(self, progress: Progress) -> bool:
        """Whether any of the first features is a point."""
        if not (self._is_points or self._is_mixed):
            return False
        first = islice(self._features(progress), _FIRST_FEATURES)
        return any(self._is_points or _points(feature.GetGeometryRef()) for feature, _ in first)

    def points(self, progress: Progress) -> RecordSource:
        """The layer's points as records. A line or polygon among them is left out, but a layer of those is refused."""
        has_points = self.starts_with_points(progress)

        def rows(progress: Progress) -> Iterator[Record]:
            for feature, values in self._features(progress):
                points = _points(feature.GetGeometryRef())
                if points is None and not has_points:
                    raise not_points(self.name)
                yield from records_at(points, values)

        crs = as_wkt(self._layer.GetSpatialRef())
        return RecordSource(self.name, self.columns, rows, crs, is_geographic(crs), lacks_crs=not crs)


def records_at(points: Sequence[tuple[float, float]] | None, attributes: Sequence[Any]) -> list[Record]:
    """A record for each point of a geometry. No points give one without coordinates, and None stands for a line."""
    if not points:
        return [Record(math.nan, math.nan, Fault.NOT_A_POINT if points is None else Fault.NO_COORDINATES, attributes)]
    return [Record(x, y, Fault.NONE, attributes) for x, y in points]


def _value(feature: ogr.Feature, number: int, kind: type) -> Any:
    if not feature.IsFieldSetAndNotNull(number):
        return None
    if kind is str:
        text = feature.GetFieldAsString(number)
        return text.decode("cp1252", "replace") if isinstance(text, bytes) else text
    return kind(feature.GetField(number))


def _points(shape: ogr.Geometry | None) -> list[tuple[float, float]] | None:
    """None for a line or a polygon."""
    if shape is None or shape.IsEmpty():
        return []
    if shape.GetDimension():
        return None
    if shape.GetGeometryCount():
        return [point for part in shape for point in _points(part) or ()]
    return [(shape.GetX(), shape.GetY())]


def open_layers(path: Path, location: str, progress: Progress) -> list[VectorLayer]:
    """Open every sheet or layer of a file. `location` is GDAL's path to it, which may lead into a zip."""

    def open_all() -> list[VectorLayer]:
        with gdal_failures(lambda cause: unreadable_file(path.name, cause)):
            dataset = gdal.OpenEx(location, gdal.OF_VECTOR | gdal.OF_VERBOSE_ERROR, _DRIVERS, _OPTIONS)
            if dataset is None:
                raise unreadable_file(path.name, tr("it cannot be opened"))
            if dataset.GetDriver().ShortName == "KML":
                progress.warn(
                    tr(
                        "This GDAL reads only the names and places in {name}, so any marks of absence are missed. If "
                        "it has other columns, save it as CSV.",
                        name=path.name,
                    )
                )
            return [VectorLayer(path.name, dataset, number) for number in range(dataset.GetLayerCount())]

    return progress.wait_for(open_all)

"""From QGIS's layers to the core's rasters, records and region."""

from __future__ import annotations

import math
import os
import re
from collections.abc import Iterator
from pathlib import Path
from typing import Any

from qgis.core import (
    QgsFeatureRequest,
    QgsMapLayer,
    QgsProcessingFeatureSourceDefinition,
    QgsProcessingUtils,
    QgsProviderRegistry,
    QgsRasterBlockFeedback,
    QgsRasterFileWriter,
    QgsRasterLayer,
    QgsRasterPipe,
    QgsVectorLayer,
    QgsWkbTypes,
)
from qgis.PyQt.QtCore import Qt

from ...ppm_plugin.errors import PpmError
from ...ppm_plugin.progress import Progress
from ...ppm_plugin.records.files import TABLE_EXTENSIONS, open_records, table_records
from ...ppm_plugin.records.gdal_tables import not_points, records_at
from ...ppm_plugin.records.sheets import Hints, UnknownLayout
from ...ppm_plugin.records.source import Record, RecordSource
from ...ppm_plugin.study.crs import as_wkt, is_geographic, reference
from ...ppm_plugin.study.outline import Region
from ...ppm_plugin.study.rasters import RasterSource, cannot_read, name_of_path
from ...ppm_plugin.text import tr
from . import compat
from .values import Values


def crs_for_core(crs: Any) -> str:
    wkt = compat.wkt_of(crs)
    return wkt and as_wkt(reference(wkt))


def known_layer(values: Values, value: Any) -> Any:
    """The layer that a value stands for, if QGIS has it open already."""
    if isinstance(value, QgsProcessingFeatureSourceDefinition):
        value = values.resolved(value.source)
    elif hasattr(value, "sink"):
        value = values.resolved(value.sink)
    return (
        value
        if isinstance(value, QgsMapLayer)
        else QgsProcessingUtils.mapLayerFromString(str(value), values.context, False)
    )


def file_of(layer: Any) -> str:
    return QgsProviderRegistry.instance().decodeUri(layer.providerType(), layer.source()).get("path") or ""


def raster_sources(values: Values, name: str, role: str, feedback: Any) -> list[RasterSource]:
    sources = []
    for value in values.raw_list(name):
        layer = known_layer(values, value)
        if layer is None and not os.path.isfile(str(value)):
            layer = QgsProcessingUtils.mapLayerFromString(str(value), values.context)
        if isinstance(layer, QgsRasterLayer):
            sources.append(_layer_source(layer, role, feedback))
        else:
            sources.append(RasterSource(layer.source() if layer else str(value), role))
    return sources


def _layer_source(layer: QgsRasterLayer, role: str, feedback: Any) -> RasterSource:
    provider, path, name = layer.dataProvider(), layer.source(), layer.name()
    if not layer.isValid():
        raise cannot_read(name, tr("it cannot be opened"))
    if layer.providerType() != "gdal":
        path = _export(layer, feedback)
    else:
        path = path if os.path.exists(path) else path.split("|")[0]
        # QGIS may name a layer by what stands before the first dot of its file, or by the whole address of a variable.
        name = name_of_path(path) if name in (Path(path).name.split(".")[0], path) else name
    crs_is_the_files = layer.providerType() == "gdal" and layer.crs() == provider.crs()
    source = RasterSource(path, role, name, "" if crs_is_the_files else crs_for_core(layer.crs()))
    for band in range(1, layer.bandCount() + 1):
        for span in provider.userNoDataValues(band):
            # QGIS marks an open end with NaN.
            source.nodata_ranges.append(
                [
                    band,
                    -math.inf if math.isnan(span.min()) else span.min(),
                    math.inf if math.isnan(span.max()) else span.max(),
                ]
            )
        if provider.sourceHasNoDataValue(band) and not provider.useSourceNoDataValue(band):
            source.bands_ignoring_nodata.append(band)
    return source


def _export(layer: QgsRasterLayer, feedback: Any) -> str:
    """A layer with no file behind it is copied to one."""
    provider, pipe, stopper = layer.dataProvider(), QgsRasterPipe(), QgsRasterBlockFeedback()
    width, height = provider.xSize() or layer.width(), provider.ySize() or layer.height()
    if not (width > 0 and height > 0 and pipe.set(provider.clone())):
        raise cannot_read(layer.name(), tr("it is a picture with no grid of values"))
    path = QgsProcessingUtils.generateTempFilename("layer.tif")
    feedback.canceled.connect(stopper.cancel, Qt.ConnectionType.DirectConnection)
    writer = QgsRasterFileWriter(path)
    failure = writer.writeRaster(pipe, width, height, provider.extent(), layer.crs(), layer.transformContext(), stopper)
    if getattr(failure, "value", failure) and not feedback.isCanceled():
        raise cannot_read(layer.name(), "; ".join(stopper.errors()) or tr("it cannot be opened"))
    return path


def _feature_source(values: Values, name: str) -> Any:
    source = values.algorithm.parameterAsSource(values.parameters, name, values.context)
    if source is None:
        raise PpmError(
            tr("{name}: {value} cannot be found or opened. Check its name and path.", name=name, value=values.raw(name))
        )
    return source


def _features(source: Any) -> Any:
    return source.getFeatures(QgsFeatureRequest(), compat.ANY_GEOMETRY)


def region(values: Values, name: str, progress: Progress) -> Region | None:
    if values.raw(name) is None:
        return None
    source, polygons = _feature_source(values, name), []
    for feature in _features(source):
        progress.check()
        if feature.hasGeometry():
            polygons.append(bytes(feature.geometry().asWkb()))
    return Region(source.sourceName(), polygons, crs_for_core(source.sourceCrs()))


def record_source(values: Values, name: str, progress: Progress) -> RecordSource:
    """Tables are read from their files where there are any, because OGR loses rows to stray quotes."""
    value = values.raw(name)
    layer = known_layer(values, value)
    narrowed = isinstance(value, QgsProcessingFeatureSourceDefinition)
    if narrowed and not (
        value.selectedFeaturesOnly or value.featureLimit > 0 or getattr(value, "filterExpression", "")
    ):
        value, narrowed = values.resolved(value.source), False
    plain_table = isinstance(layer, QgsVectorLayer) and not (
        layer.isSpatial() or layer.subsetString() or layer.isModified()
    )
    if (
        plain_table
        and not narrowed
        and file_of(layer).lower().endswith(TABLE_EXTENSIONS)
        and os.path.isfile(file_of(layer))
    ):
        sheet = re.search(r"\|layername=([^|]+)", layer.source())
        return open_records(file_of(layer), progress, layer=sheet[1] if sheet else "")
    if isinstance(value, str) and os.path.isfile(value) and not isinstance(layer, QgsVectorLayer):
        try:
            return open_records(value, progress)
        except UnknownLayout:
            # QGIS knows more formats, such as a CSV with a WKT column.
            layer = QgsVectorLayer(value, "", "ogr")
            if not layer.isValid() or not layer.isSpatial():
                raise
    return _layer_records(_feature_source(values, name), progress)


def _plain(value: Any, kind: type) -> Any:
    if compat.is_null(value):
        return None
    if hasattr(value, "toString"):
        return value.toString(Qt.DateFormat.ISODate)
    return kind(value)


def _layer_records(source: Any, progress: Progress) -> RecordSource:
    name, fields = source.sourceName(), source.fields()
    whole = [compat.make_field("", int).type()]
    kinds = [
        (int if field.type() in whole or "int" in field.typeName().lower() else float) if field.isNumeric() else str
        for field in fields
    ]

    def features(progress: Progress) -> Iterator[tuple[Any, list[Any]]]:
        total = max(source.featureCount(), 1)
        for number, feature in enumerate(_features(source)):
            if not number % 1024:
                progress.advance(number / total)
            yield feature, [_plain(value, kind) for value, kind in zip(feature.attributes(), kinds)]

    def text_rows(progress: Progress) -> Iterator[list[str]]:
        yield fields.names()
        yield from (
            ["" if value is None else str(value) for value in attributes] for _, attributes in features(progress)
        )

    def point_rows(progress: Progress) -> Iterator[Record]:
        for feature, attributes in features(progress):
            shape = feature.geometry()
            if not shape.isEmpty() and shape.constGet().dimension():
                raise not_points(name)
            yield from records_at(
                [] if shape.isEmpty() else [(point.x(), point.y()) for point in shape.vertices()], attributes
            )

    if QgsWkbTypes.flatType(source.wkbType()) == compat.NO_GEOMETRY:
        return table_records(name, text_rows, Hints(), progress)
    crs = crs_for_core(source.sourceCrs())
    return RecordSource(name, list(zip(fields.names(), kinds)), point_rows, crs, is_geographic(crs), lacks_crs=not crs)

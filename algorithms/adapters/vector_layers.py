"""From vector layers and files to records and regions."""

from __future__ import annotations

import os
from collections.abc import Callable, Iterator
from contextlib import suppress
from dataclasses import replace
from pathlib import Path
from typing import Any
from urllib.parse import parse_qsl, urlsplit

from qgis.core import (
    QgsFeatureRequest,
    QgsProcessingFeatureSourceDefinition,
    QgsVectorLayer,
    QgsWkbTypes,
)
from qgis.PyQt.QtCore import Qt

from ...ppm_plugin.geo.crs import is_geographic
from ...ppm_plugin.geo.region import Region
from ...ppm_plugin.model.choices import Doubtful
from ...ppm_plugin.read.records.faults import Record
from ...ppm_plugin.read.records.files import (
    MARKUP_EXTENSIONS,
    TABLE_EXTENSIONS,
    layer_records,
    open_records,
    table_records,
)
from ...ppm_plugin.read.records.gdal_tables import not_points, records_at
from ...ppm_plugin.read.records.source import RecordSource
from ...ppm_plugin.read.tables.sheets import Hints, UnknownLayout
from ...ppm_plugin.read.zones import ZoneFeature, Zones, gather_zones, name_field
from ...ppm_plugin.runtime.errors import PpmError
from ...ppm_plugin.runtime.progress import Progress
from ...ppm_plugin.runtime.text import parameter_name, tr
from . import compat
from .layers import crs_for_core, file_of, is_narrowed, known_layer, split_source
from .values import Values


def _feature_source(values: Values, name: str) -> Any:
    source = values.algorithm.parameterAsSource(values.parameters, name, values.context)
    if source is None:
        raise PpmError(
            tr(
                "{name}: {value} cannot be found or opened. Check its name and path.",
                name=parameter_name(name),
                value=values.raw(name),
            )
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


def zones(values: Values, progress: Progress) -> Zones | None:
    """The checked zones of ZONES and ZONE_NAME, or None if no layer was given."""
    if values.raw("ZONES") is None:
        return None
    source, chosen = _feature_source(values, "ZONES"), values.text("ZONE_NAME")
    field = name_field(source.sourceName(), source.fields().names(), chosen, progress)

    def features() -> Iterator[ZoneFeature]:
        for feature in _features(source):
            progress.check()
            name = _plain(feature[field], lambda value: value) if field else None
            yield ZoneFeature(feature.id(), name, bytes(feature.geometry().asWkb()))

    return gather_zones(source.sourceName(), features(), crs_for_core(source.sourceCrs()), bool(chosen), progress)


def record_source(values: Values, name: str, progress: Progress) -> RecordSource:
    return _with_doubtful_choice(values, _open_source(values, name, progress))


def imported_source(values: Values, name: str, hints: Hints, progress: Progress) -> RecordSource:
    """For a parameter that takes a file. A script may give it a layer all the same."""
    value = values.raw(name)
    path, sheet = split_source(values.algorithm.parameterAsFile(values.parameters, name, values.context))
    if str(value).startswith("file:") and not known_layer(values, value):
        values.context.temporaryLayerStore().addMapLayer(
            QgsVectorLayer(value, Path(urlsplit(value).path).stem, "delimitedtext")
        )
    if os.path.isfile(path) or not isinstance(known_layer(values, value), QgsVectorLayer):
        return _with_doubtful_choice(values, open_records(path, progress, hints, sheet))
    if hints != Hints():
        raise PpmError(tr("CRS, X_FIELD and Y_FIELD describe a file, not a layer. Give the file, or leave them empty."))
    return record_source(values, name, progress)


def _with_doubtful_choice(values: Values, source: RecordSource) -> RecordSource:
    """An algorithm without the parameter leaves doubtful rows out."""
    keep = values.has("DOUBTFUL") and values.choice("DOUBTFUL", Doubtful) == Doubtful.KEEP
    return replace(source, keep_doubtful=keep)


def _open_source(values: Values, name: str, progress: Progress) -> RecordSource:
    """Tables are read from their files where there are any, because QGIS loses rows to stray quotes."""
    value = values.raw(name)
    layer, narrowed = known_layer(values, value), is_narrowed(value)
    if isinstance(value, QgsProcessingFeatureSourceDefinition):
        value = values.resolved(value.source)
    path, sheet = (file_of(layer), split_source(layer.source())[1]) if layer else split_source(str(value))
    if not os.path.isfile(path):
        return _layer_records(_feature_source(values, name), progress)
    is_table = path.lower().endswith(TABLE_EXTENSIONS)
    if layer is None and not narrowed and "|subset=" not in str(value):
        if is_table or path.lower().endswith(MARKUP_EXTENSIONS) or not _has_geometry(str(value)):
            try:
                return open_records(path, progress, layer=sheet)
            except UnknownLayout:
                # QGIS knows more layouts, such as a MapInfo table.
                if not _has_geometry(str(value)):
                    raise
    elif is_table and isinstance(layer, QgsVectorLayer):
        hints = _hints_of(layer)
        # The layer may have been loaded with options, or given fields, that the file alone does not show.
        with suppress(PpmError):
            if hints and not (narrowed or layer.subsetString() or layer.isModified()):
                return replace(open_records(path, progress, hints, sheet), name=layer.name())
            _warn_of_lost_rows(layer, open_records(path, progress.quiet(), hints, sheet), progress)
    return _layer_records(_feature_source(values, name), progress)


def _has_geometry(source: str) -> bool:
    layer = QgsVectorLayer(source, "", "ogr")
    return layer.isValid() and layer.isSpatial()


def _hints_of(layer: QgsVectorLayer) -> Hints | None:
    """How to read the layer's file as the layer does, or None if only QGIS knows."""
    if not layer.isSpatial():
        return Hints()
    options = dict(parse_qsl(urlsplit(layer.source()).query)) if layer.providerType() == "delimitedtext" else {}
    if "xField" in options and "yField" in options and layer.crs().isValid():
        return Hints(crs_for_core(layer.crs()), options["xField"], options["yField"])
    return None


def _warn_of_lost_rows(layer: QgsVectorLayer, in_file: RecordSource, progress: Progress) -> None:
    whole, count = layer.clone(), sum(1 for _ in in_file.rows(progress))
    whole.setSubsetString("")
    # Each point of a multipoint is counted as a row.
    if 0 <= whole.featureCount() < count and not QgsWkbTypes.isMultiType(layer.wkbType()):
        progress.warn(
            tr(
                "QGIS shows only {shown} of the {count} rows in the file of {name}; stray quotes or missing "
                "coordinates hide the rest. Use Import records to read them all.",
                shown=whole.featureCount(),
                count=count,
                name=layer.name(),
            )
        )


def _plain(value: Any, kind: Callable[[Any], Any]) -> Any:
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
    columns: list[tuple[str, type]] = list(zip(fields.names(), kinds))
    return layer_records(RecordSource(name, columns, point_rows, crs, is_geographic(crs), lacks_crs=not crs), progress)

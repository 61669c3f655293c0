"""The few things that differ between QGIS 3.22 and 4."""

from __future__ import annotations

from typing import Any

from qgis.core import (
    Qgis,
    QgsCoordinateReferenceSystem,
    QgsField,
    QgsLayerTreeModelLegendNode,
    QgsLegendStyle,
    QgsProcessing,
    QgsProcessingFeatureSource,
    QgsProcessingParameterDefinition,
    QgsProcessingParameterFile,
    QgsProcessingParameterNumber,
    QgsTextFormat,
    QgsUnitTypes,
    QgsWkbTypes,
)
from qgis.PyQt import QtGui, QtWidgets
from qgis.PyQt.QtCore import QMetaType, QVariant

# Qt 6 moved it.
QAction = getattr(QtGui, "QAction", None) or QtWidgets.QAction

if Qgis.QGIS_VERSION_INT >= 33600:
    _sources, _flags, _numbers = (
        Qgis.ProcessingSourceType,
        Qgis.ProcessingParameterFlag,
        Qgis.ProcessingNumberParameterType,
    )
    RASTER, TABLE, POINTS, POLYGONS = _sources.Raster, _sources.Vector, _sources.VectorPoint, _sources.VectorPolygon
    ADVANCED, FOLDER = _flags.Advanced, Qgis.ProcessingFileParameterBehavior.Folder
    ANY_GEOMETRY = Qgis.ProcessingFeatureSourceFlag.SkipGeometryValidityChecks
    _WKT2, _shapes = Qgis.CrsWktVariant.Preferred, Qgis.WkbType
    METRES, KILOMETRES, MAP_UNITS = Qgis.DistanceUnit.Meters, Qgis.DistanceUnit.Kilometers, Qgis.DistanceUnit.Unknown
    RULE_KEY = QgsLayerTreeModelLegendNode.CustomRole.RuleKey
else:
    _sources, _numbers = QgsProcessing.SourceType, QgsProcessingParameterNumber.Type
    RASTER, TABLE, POINTS, POLYGONS = (
        _sources.TypeRaster,
        _sources.TypeVector,
        _sources.TypeVectorPoint,
        _sources.TypeVectorPolygon,
    )
    ADVANCED, FOLDER = QgsProcessingParameterDefinition.Flag.FlagAdvanced, QgsProcessingParameterFile.Behavior.Folder
    ANY_GEOMETRY = QgsProcessingFeatureSource.Flag.FlagSkipGeometryValidityChecks
    _WKT2, _shapes = QgsCoordinateReferenceSystem.WktVariant.WKT_PREFERRED, QgsWkbTypes.Type
    _units = QgsUnitTypes.DistanceUnit
    METRES, KILOMETRES, MAP_UNITS = _units.DistanceMeters, _units.DistanceKilometers, _units.DistanceUnknownUnit
    RULE_KEY = QgsLayerTreeModelLegendNode.LegendNodeRoles.RuleKeyRole

INTEGER, DOUBLE = _numbers.Integer, _numbers.Double
NO_GEOMETRY, POINT, POLYGON = _shapes.NoGeometry, _shapes.Point, _shapes.Polygon


def make_field(name: str, kind: type) -> QgsField:
    if Qgis.QGIS_VERSION_INT >= 33800:
        return QgsField(
            name, {int: QMetaType.Type.LongLong, float: QMetaType.Type.Double, str: QMetaType.Type.QString}[kind]
        )
    return QgsField(name, {int: QVariant.Type.LongLong, float: QVariant.Type.Double, str: QVariant.Type.String}[kind])


def wkt_of(crs: QgsCoordinateReferenceSystem) -> str:
    return crs.toWkt(_WKT2) if crs.isValid() else ""


def is_null(value: Any) -> bool:
    """Before Qt 6 a missing value may be NULL, which is a QVariant, as well as None."""
    return value is None or (isinstance(value, QVariant) and value.isNull())


def show_band(renderer: Any, band: int) -> None:
    (renderer.setInputBand if Qgis.QGIS_VERSION_INT >= 33800 else renderer.setBand)(band)


def set_label_font(label: Any, font: Any, colour: Any) -> None:
    if Qgis.QGIS_VERSION_INT >= 32400:
        text = QgsTextFormat.fromQFont(font)
        text.setColor(colour)
        label.setTextFormat(text)
    else:
        label.setFont(font)
        label.setFontColor(colour)


def set_legend_fonts(legend: Any, heading: Any, entry: Any) -> None:
    parts = getattr(Qgis, "LegendComponent", None) or QgsLegendStyle.Style
    for part, font in ((parts.Subgroup, heading), (parts.SymbolLabel, entry)):
        if Qgis.QGIS_VERSION_INT >= 33000:
            legend.rstyle(part).setTextFormat(QgsTextFormat.fromQFont(font))
        else:
            legend.setStyleFont(part, font)

"""Reading an extent in any CRS as bounds in degrees."""

from __future__ import annotations

import math
import re
from contextlib import suppress
from itertools import product

from qgis.core import QgsCoordinateReferenceSystem, QgsCoordinateTransform, QgsCsException, QgsPointXY, QgsRectangle

from ...ppm_plugin.runtime.errors import PpmError
from ...ppm_plugin.runtime.text import parameter_name, tr
from .values import Values

_TYPED = re.compile(r"([^,]+),([^,]+),[^,]+,[^,\[]+(?:\[(.*)\])?")
_STEPS = 60
# A gap in longitude that is narrower than this may be only the space between two of the points tried.
_LEAST_GAP = 20


def bounds_in_degrees(values: Values, name: str) -> tuple[float, float, float, float]:
    """West, south, east and north, with east over 180 for an extent across the antimeridian."""
    given = values.text(name) if isinstance(values.raw(name), (str, list)) else values.raw(name)
    box = values.algorithm.parameterAsExtent({name: given}, name, values.context)
    crs = values.algorithm.parameterAsExtentCrs({name: given}, name, values.context)
    typed = _TYPED.fullmatch(given) if isinstance(given, str) else None
    if typed and typed[3] and not QgsCoordinateReferenceSystem(typed[3]).isValid():
        raise PpmError(tr("This coordinate system is not understood: {cause}", cause=typed[3]))
    if box.isEmpty():
        raise _not_on_the_globe(name)
    degrees = QgsCoordinateReferenceSystem("EPSG:4326")
    if not crs.isValid():
        crs = degrees
    # QGIS sorts the sides of 170,-170, which would give the rest of the globe.
    with suppress(ValueError):
        if typed and crs.isGeographic() and float(typed[1]) > float(typed[2]):
            box = QgsRectangle(box.xMaximum(), box.yMinimum(), box.xMinimum() + 360, box.yMaximum())
    if crs != degrees:
        return _transformed(box, QgsCoordinateTransform(crs, degrees, values.context.transformContext()), name)
    if max(-box.xMinimum(), box.xMaximum()) > 720 or max(-box.yMinimum(), box.yMaximum()) > 360:
        raise _not_on_the_globe(name)
    return box.xMinimum(), box.yMinimum(), box.xMaximum(), box.yMaximum()


def _transformed(box: QgsRectangle, transform: QgsCoordinateTransform, name: str) -> tuple[float, float, float, float]:
    points = []
    for across, up in product(range(_STEPS + 1), repeat=2):
        x = box.xMinimum() + box.width() * across / _STEPS
        y = box.yMinimum() + box.height() * up / _STEPS
        with suppress(QgsCsException):
            points.append(transform.transform(QgsPointXY(x, y)))
    points = [point for point in points if math.isfinite(point.x() + point.y())]
    if not points:
        raise _not_on_the_globe(name)
    latitudes = [point.y() for point in points]
    back = QgsCoordinateTransform(transform.destinationCrs(), transform.sourceCrs(), transform.context())
    for pole in (-90, 90):
        with suppress(QgsCsException):
            if box.contains(back.transform(QgsPointXY(0, pole))):
                latitudes.append(pole)
    # The extent is the circle of longitudes without its widest gap.
    longitudes = sorted((point.x() + 180) % 360 - 180 for point in points)
    arcs = zip(longitudes, [longitudes[-1], *(longitude + 360 for longitude in longitudes)])
    west, east = min(arcs, key=lambda arc: arc[1] - arc[0])
    if east - west > 360 - _LEAST_GAP:
        west, east = -180, 180
    return west, min(latitudes), east, max(latitudes)


def _not_on_the_globe(name: str) -> PpmError:
    return PpmError(
        tr(
            "{name} covers no part of the globe. Give west, east, south, north and the CRS, such as "
            "-75,-34,-34,6 [EPSG:4326].",
            name=parameter_name(name),
        )
    )

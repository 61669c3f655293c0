"""The CRS and the extent in which a printed map shows some ground with little distortion."""

from __future__ import annotations

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np
from qgis.core import QgsCoordinateReferenceSystem, QgsDistanceArea, QgsPointXY, QgsRectangle, QgsUnitTypes

from ...ppm_plugin.geo.crs import transform
from ...ppm_plugin.runtime.arrays import Array
from ...ppm_plugin.runtime.errors import PpmError
from ..adapters import compat

_DEGREES = "EPSG:4326"
# Of the ground's width or height, on each side.
_MARGIN = 0.15
# How far a scale may be from the truth.
_TOLERANCE = 0.02
# In metres from its centre. Wider ground looks better on a cylinder.
_WIDEST_ON_A_PLANE = 6e6


class View(NamedTuple):
    """What a map shows."""

    crs: QgsCoordinateReferenceSystem
    extent: QgsRectangle
    is_on_earth: bool = True
    # From east to west at the centre, where no one scale holds all over.
    units_a_km: float | None = None

    @property
    def width(self) -> float:
        """In km, or in map units off the earth."""
        if not self.is_on_earth:
            return self.extent.width()
        one_scale = QgsUnitTypes.fromUnitToUnitFactor(compat.KILOMETRES, self.crs.mapUnits())
        return self.extent.width() / (self.units_a_km or one_scale)

    @property
    def holds_a_pole(self) -> bool:
        x, y = transform(np.zeros(2), np.array([-90.0, 90.0]), _DEGREES, compat.wkt_of(self.crs))
        return any(self.extent.contains(QgsPointXY(*pole)) for pole in zip(x, y) if np.isfinite(pole).all())


def view_of(points: Array, crs: QgsCoordinateReferenceSystem, aspect: float) -> View:
    """Frame points (a row of x and one of y) in a map that is `aspect` times as wide as it is high.

    Their `crs` is kept if it is true to scale there.
    """
    own = _around(points, aspect)
    try:
        places = (
            np.array(transform(points[0], points[1], compat.wkt_of(crs), _DEGREES))
            if crs.isValid()
            else np.zeros((2, 0))
        )
    except PpmError:
        places = np.zeros((2, 0))
    places = places[:, np.isfinite(places).all(axis=0)]
    if not places.size:
        return View(crs, own, is_on_earth=False)
    if not crs.isGeographic() and _has_one_scale(crs, own):
        return View(crs, own)
    if crs.isGeographic() and np.abs(points[0]).max() > 180.01:
        # QGIS loses what lies at such longitudes when it projects a layer.
        latitude = own.center().y()
        return View(crs, own, units_a_km=1000 / _metres_between((0, latitude), (1, latitude)))
    projection, flat = _equal_area_plane(places)
    if not np.hypot(*flat).max() < _WIDEST_ON_A_PLANE:
        projection, flat = _cylinder(places)
    extent, centred = _around(flat, aspect), QgsCoordinateReferenceSystem.fromProj(projection)
    return View(centred, extent, units_a_km=None if _has_one_scale(centred, extent) else 1000)


def _around(points: Array, aspect: float) -> QgsRectangle:
    low, high = points.min(axis=1), points.max(axis=1)
    width, height = (high - low) * (1 + 2 * _MARGIN)
    width = max(width, height * aspect) or 1.0
    return QgsRectangle.fromCenterAndSize(QgsPointXY(*((low + high) / 2).tolist()), width, width / aspect)


def _equal_area_plane(places: Array) -> tuple[str, Array]:
    """Lambert's azimuthal projection about the middle of the places, and where they lie in it."""
    longitude, latitude = np.radians(places)
    east = np.mean(np.cos(latitude) * np.exp(1j * longitude))
    centre = np.degrees([np.angle(east), np.arctan2(np.sin(latitude).mean(), abs(east))])

    def about(centre: Array) -> tuple[str, Array]:
        return _projected(f"+proj=laea +lon_0={centre[0]:.2f} +lat_0={centre[1]:.2f}", places)

    projection, flat = about(centre)
    middle = (np.nanmin(flat, axis=1) + np.nanmax(flat, axis=1)) / 2
    better = np.array(transform(middle[0], middle[1], projection, _DEGREES))
    return about(better if np.isfinite(better).all() else centre)


def _cylinder(places: Array) -> tuple[str, Array]:
    """The equidistant cylindrical projection that is true at the places' middle latitude."""
    latitude = (places[1].min() + places[1].max()) / 2
    return _projected(f"+proj=eqc +lat_ts={latitude:.2f}", places)


def _projected(projection: str, places: Array) -> tuple[str, Array]:
    projection += " +datum=WGS84 +units=m"
    return projection, np.array(transform(places[0], places[1], _DEGREES, projection))


def _metres_between(first: Sequence[float], second: Sequence[float]) -> float:
    earth = QgsDistanceArea()
    earth.setEllipsoid("WGS84")
    return earth.measureLine(QgsPointXY(*first), QgsPointXY(*second))


def _has_one_scale(crs: QgsCoordinateReferenceSystem, extent: QgsRectangle) -> bool:
    """Whether the extent's sides and its middle lines are as long on the ground as in the projection."""
    x, y = np.meshgrid(
        np.linspace(extent.xMinimum(), extent.xMaximum(), 3), np.linspace(extent.yMinimum(), extent.yMaximum(), 3)
    )
    places = np.dstack(transform(x, y, compat.wkt_of(crs), _DEGREES))
    if not np.isfinite(places).all():
        return False
    metres = QgsUnitTypes.fromUnitToUnitFactor(crs.mapUnits(), compat.METRES)
    lines = [(row, extent.width()) for row in places] + [(column, extent.height()) for column in places.swapaxes(0, 1)]
    return all(abs(_metres_between(line[0], line[-1]) / (length * metres) - 1) < _TOLERANCE for line, length in lines)

"""Coordinate systems, held as WKT ("" for none) and always in x, y order."""

from __future__ import annotations

import functools
import math
import re
from typing import NamedTuple

import numpy as np
from osgeo import osr

from ..runtime.arrays import Array, slices
from ..runtime.errors import PpmError
from ..runtime.text import tr
from .gdal_calls import gdal_failures

WGS84 = (
    'GEOGCS["WGS 84",DATUM["WGS_1984",SPHEROID["WGS 84",6378137,298.257223563]],PRIMEM["Greenwich",0],'
    'UNIT["degree",0.0174532925199433],AUTHORITY["EPSG","4326"]]'
)
# How versions of PROJ say that a download failed.
_NO_DOWNLOAD = re.compile(r"Network error|Cannot open https?:|err = 4099")


def reference(crs: str) -> osr.SpatialReference:
    """OSR's object for a CRS given as WKT or as a code, with its axes in x, y order."""
    result = osr.SpatialReference()
    with gdal_failures(lambda cause: PpmError(tr("This coordinate system is not understood: {cause}", cause=cause))):
        result.SetFromUserInput(crs)
    result.SetAxisMappingStrategy(osr.OAMS_TRADITIONAL_GIS_ORDER)
    return result


def as_wkt(system: osr.SpatialReference | None) -> str:
    """The WKT of a system, or "" for none.

    A local system says nothing of the Earth, so it counts as none; so does a GeoPackage's "undefined" one.
    """
    if system is None or not (system.IsGeographic() or system.IsProjected()):
        return ""
    return "" if (system.GetName() or "").startswith("Undefined") else system.ExportToWkt(["FORMAT=WKT2_2018"])


class CrsFacts(NamedTuple):
    """A CRS's name, unit and ellipsoid. `lonlat` is the geographic system that it is based on."""

    name: str
    geographic: bool
    # Degrees for a geographic system, km for a projected one.
    unit: float
    lonlat: str
    semi_major_km: float
    eccentricity_squared: float


@functools.lru_cache(64)
def facts(crs: str) -> CrsFacts:
    """Look up a CRS's name, unit and ellipsoid."""
    system = reference(crs)
    geographic = bool(system.IsGeographic())
    unit = round(math.degrees(system.GetAngularUnits()), 12) if geographic else system.GetLinearUnits() / 1000
    lonlat = crs if geographic else system.CloneGeogCS().ExportToWkt()
    major, minor = system.GetSemiMajor() / 1000, system.GetSemiMinor() / 1000
    if major == minor and abs(major - 6375) < 10:
        # Projections of a sphere (MODIS, ESRI's Web Mercator) still carry latitudes of the real Earth.
        major, minor = 6378.137, 6356.752314245
    return CrsFacts(system.GetName(), geographic, unit, lonlat, major, 1 - (minor / major) ** 2)


def short_name(crs: str) -> str:
    """A CRS's code, such as EPSG:4326, or its whole WKT if it has none."""
    system = reference(crs) if crs else None
    code = system and system.GetAuthorityCode(None)
    return f"{system.GetAuthorityName(None)}:{code}" if system and code else crs


def is_geographic(crs: str) -> bool:
    """Whether the coordinates are longitude and latitude."""
    return bool(crs) and facts(crs).geographic


@functools.lru_cache(256)
def same_crs(first: str, second: str) -> bool:
    """Whether two systems are equivalent. Data without a system is taken to be in the other's."""
    if not first or not second or first == second:
        return True
    options = ["IGNORE_DATA_AXIS_TO_SRS_AXIS_MAPPING=YES", "CRITERION=EQUIVALENT_EXCEPT_AXIS_ORDER_GEOGCRS"]
    return bool(reference(first).IsSame(reference(second), options))


def transform(x: Array, y: Array, source: str, target: str) -> tuple[Array, Array]:
    """Carry points from one CRS to another. Those that have no place in the target become NaN."""
    x, y = np.broadcast_arrays(np.asarray(x, float), np.asarray(y, float))
    if same_crs(source, target):
        return x, y
    points = np.column_stack([x.ravel(), y.ravel()])
    finite = np.flatnonzero(np.isfinite(points).all(axis=1))
    moved = np.full_like(points, np.nan)
    transformation = None
    with gdal_failures(None):
        transformation = osr.CreateCoordinateTransformation(reference(source), reference(target))
    if transformation is None:
        message = tr(
            "Coordinates cannot be carried from {source} to {target}. Set the right CRS on each layer.",
            source=facts(source).name,
            target=facts(target).name,
        )
        raise PpmError(message)
    for chunk in slices(len(finite), 50_000):
        moved[finite[chunk]] = _transform_some(transformation, points[finite[chunk]])
    moved[~np.isfinite(moved).all(axis=1)] = np.nan
    return moved[:, 0].reshape(x.shape), moved[:, 1].reshape(x.shape)


def _transform_some(transformation: osr.CoordinateTransformation, points: Array) -> Array:
    moved = None
    with gdal_failures(None) as failures:
        moved = np.array(transformation.TransformPoints(points.tolist()))[:, :2]
    if any(map(_NO_DOWNLOAD.search, failures)):
        # The points would otherwise pass for ones with wrong coordinates.
        message = tr(
            "The inputs are in different datums, and the grid that converts between them could not be downloaded. "
            "Connect to the internet, or start QGIS with the environment variable PROJ_NETWORK=OFF to use a less "
            "exact conversion."
        )
        raise PpmError(message)
    if moved is not None:
        return moved
    # Where another plugin has turned GDAL's exceptions on, one bad point fails the whole call.
    if len(points) == 1:
        return np.full((1, 2), np.nan)
    return np.vstack([_transform_some(transformation, half) for half in np.array_split(points, 2)])

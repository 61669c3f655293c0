"""Rasters whose cells GDAL cannot place by an origin and a cell size."""

from __future__ import annotations

from enum import Enum, auto

import numpy as np
from osgeo import gdal

from ...geo.gdal_calls import gdal_failures
from ...runtime.errors import PpmError
from ...runtime.text import tr

# What some formats answer when they have no position.
_IDENTITY = (0, 1, 0, 0, 0, 1)
# In cells: how far a coordinate may lie from where even spacing puts it.
_EVEN_ENOUGH = 0.25


class Placement(Enum):
    """How a raster says where its cells lie. Only GRID gives an origin and a cell size."""

    GRID = auto()
    # Only the coordinates of each row and column, or of each cell, say where it is.
    UNEVEN = auto()
    CONTROL_POINTS = auto()
    NOWHERE = auto()


def placement_of(dataset: gdal.Dataset) -> Placement:
    """Find out how the raster is georeferenced."""
    transform = dataset.GetGeoTransform(can_return_null=True)
    unevenness = _unevenness(dataset) if dataset.GetDriver().ShortName == "netCDF" else 0.0
    if unevenness > _EVEN_ENOUGH:
        return Placement.UNEVEN
    if transform and tuple(transform) != _IDENTITY:
        return Placement.GRID
    if dataset.GetGCPCount() or dataset.GetMetadata("RPC"):
        return Placement.CONTROL_POINTS
    has_coordinates = dataset.GetMetadata("GEOLOCATION") or has_axes_in_degrees(dataset)
    return Placement.UNEVEN if has_coordinates or unevenness > 1e-3 else Placement.NOWHERE


def has_axes_in_degrees(dataset: gdal.Dataset) -> bool:
    """Whether the units of its axes mark longitude and latitude, as in NetCDF."""
    return "degrees_east" in dataset.GetMetadata().values()


def _unevenness(dataset: gdal.Dataset) -> float:
    """How far, in cells, a NetCDF file's axes are from even spacing. GDAL checks few steps, and lets 0.1° pass."""
    worst = 0.0
    variable = dataset.GetRasterBand(1).GetMetadataItem("NETCDF_VARNAME")
    with gdal_failures(None):
        file = gdal.OpenEx(dataset.GetFileList()[0], gdal.OF_MULTIDIM_RASTER)
        array = file.GetRootGroup().OpenMDArray(variable) if file is not None and variable else None
        for dimension in array.GetDimensions()[-2:] if array is not None else ():
            axis = dimension.GetIndexingVariable()
            if axis is not None and axis.GetDimensionCount() == 1 and dimension.GetSize() > 2:
                places = axis.ReadAsArray().astype(float)
                if str(axis.GetUnit()).startswith("degree"):
                    # An axis of longitude may run across the date line.
                    places = np.degrees(np.unwrap(np.radians(places)))
                even, step = np.linspace(places[0], places[-1], len(places), retstep=True)
                worst = max(worst, float(np.abs(places - even).max() / abs(step or 1)))
    return worst


def cannot_place(name: str, placement: Placement) -> PpmError:
    """The error for a raster that is on no regular grid, with the mend for its kind."""
    if placement == Placement.UNEVEN:
        message = tr(
            "The cells of {name} are not evenly spaced along its axes, so they cannot be placed on the map. "
            "Resample it to a regular grid first, for example with cdo remapnn.",
            name=name,
        )
    elif placement == Placement.CONTROL_POINTS:
        message = tr(
            "{name} is georeferenced only by control points, so its cells form no regular grid. Run it through "
            "Raster > Projections > Warp first.",
            name=name,
        )
    else:
        message = tr(
            "{name} is not georeferenced: it does not say where its cells lie. Put its world file (such as .tfw) "
            "beside it, or place it with the Georeferencer.",
            name=name,
        )
    return PpmError(message)

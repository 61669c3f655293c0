"""The study's polygons as people have them, made into one valid shape in the grid's columns and rows."""

from __future__ import annotations

from dataclasses import dataclass

from osgeo import ogr

from ..runtime.errors import PpmError
from ..runtime.text import tr
from .carrying import Placer
from .crs import as_wkt
from .gdal_calls import gdal_failures, layer_at
from .grid import Grid
from .rings import Polygon, merged, parse_polygons


@dataclass
class Region:
    """Polygons as WKB, in any CRS. They may overlap, have holes, or be invalid."""

    name: str
    polygons: list[bytes]
    crs: str = ""


def _unusable(name: str, cause: str) -> PpmError:
    return PpmError(tr("The region {name} cannot be used ({cause}). Give a layer of polygons.", name=name, cause=cause))


def read_region(path: str) -> Region:
    """The polygons of a file's first layer."""
    with gdal_failures(lambda cause: _unusable(path, cause)):
        dataset = ogr.Open(path)
        if dataset is None:
            raise _unusable(path, tr("it cannot be opened"))
        layer = layer_at(dataset, 0)
        shapes = [bytes(f.GetGeometryRef().ExportToIsoWkb()) for f in layer if f.GetGeometryRef()]
        return Region(path, shapes, as_wkt(layer.GetSpatialRef()))


def dissolve(region: Region, grid: Grid) -> list[Polygon]:
    """The polygons of one valid shape within the grid, in its columns and rows."""
    with gdal_failures(lambda cause: _unusable(region.name, cause)):
        pieces = [(0, polygon) for wkb in region.polygons for polygon in parse_polygons(wkb)]
        if not pieces:
            raise _unusable(region.name, tr("it holds no polygon"))
        return merged([polygon for _, polygon in Placer(region.crs, grid).place(pieces)])

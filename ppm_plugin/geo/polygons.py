"""The polygons around a set of cells, traced block by block so that no whole map is ever in memory."""

from __future__ import annotations

from collections.abc import Iterable

import numpy as np
from osgeo import gdal, ogr

from ..runtime.arrays import Array
from ..runtime.errors import PpmError
from ..runtime.text import tr
from .gdal_calls import gdal_failures
from .grid import Grid, Window
from .rings import polygons_in, rings_of


def trace(window: Window, mask: Array) -> list[ogr.Geometry]:
    """Valid polygons around the true cells of a window's image, in the grid's columns and rows."""
    if not mask.any():
        return []
    with gdal_failures(_not_traced):
        image = gdal.GetDriverByName("MEM").Create("", window.width, window.height, 1, gdal.GDT_Byte)
        image.SetGeoTransform((window.column, 1, 0, window.row, 0, 1))
        band = image.GetRasterBand(1)
        band.WriteArray(mask.astype(np.uint8))
        shapes = ogr.GetDriverByName("Memory").CreateDataSource("")
        layer = shapes.CreateLayer("cells")
        gdal.Polygonize(band, band, layer, -1)
        # Where two cells meet at a corner, some versions of GDAL let a ring touch itself.
        return [polygon for feature in layer for polygon in polygons_in(feature.GetGeometryRef().MakeValid())]


def join(traced: Iterable[tuple[Window, list[ogr.Geometry]]], grid: Grid) -> list[list[Array]]:
    """Join the polygons of some windows across their seams. Gives each polygon's rings, the shell first."""
    whole, cut = [], ogr.Geometry(ogr.wkbMultiPolygon)
    with gdal_failures(_not_traced):
        for window, polygons in traced:
            for polygon in polygons:
                left, right, top, bottom = polygon.GetEnvelope()
                if window.grown(-1).holds(np.array([left, right - 1]), np.array([top, bottom - 1])).all():
                    whole.append(polygon)
                else:
                    cut.AddGeometry(polygon)
        if not cut.IsEmpty():
            whole += polygons_in(cut.UnionCascaded())
        for polygon in whole if grid.full_circle else ():
            # A point in every degree, so that an edge follows its parallel in any projection.
            polygon.Segmentize(max(round(grid.full_circle / 360 / grid.cell_width), 1))
        return [rings_of(polygon) for polygon in whole]


def polygon_text(rings: list[Array], grid: Grid) -> str:
    """The WKT, in the grid's CRS, of a polygon whose rings are in columns and rows."""

    def ring_text(ring: Array) -> str:
        x, y = grid.to_map(ring[:, 0], ring[:, 1])
        return "(" + ",".join(f"{east!r} {north!r}" for east, north in zip(x.tolist(), y.tolist())) + ")"

    return f"POLYGON ({','.join(map(ring_text, rings))})"


def _not_traced(cause: str) -> PpmError:
    return PpmError(tr("The outline could not be traced ({cause}). Run again without that output.", cause=cause))

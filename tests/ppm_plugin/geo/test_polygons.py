"""Polygons around cells, against GEOS's validity, GDAL's rasteriser and scipy's labels."""

import numpy as np
import pytest
from osgeo import gdal, ogr
from scipy.ndimage import label
from synthetic import system

from ppm_plugin.geo.grid import Grid
from ppm_plugin.geo.polygons import corners_in, polygon_texts, polygons_around


def burnt(polygons, grid):
    """Each cell's polygon, from 1."""
    image = gdal.GetDriverByName("MEM").Create("", grid.width, grid.height, 1, gdal.GDT_Int32)
    image.SetGeoTransform(grid.geotransform)
    image.SetProjection(grid.crs)
    source = ogr.GetDriverByName("Memory").CreateDataSource("")
    layer = source.CreateLayer("parts", system(grid.crs))
    layer.CreateField(ogr.FieldDefn("part", ogr.OFTInteger))
    for number, polygon in enumerate(polygons, 1):
        feature = ogr.Feature(layer.GetLayerDefn())
        feature.SetGeometry(polygon)
        feature.SetField("part", number)
        layer.CreateFeature(feature)
    gdal.RasterizeLayer(image, [1], layer, options=["ATTRIBUTE=part"])
    return image.ReadAsArray()


@pytest.mark.parametrize("share", [0, 0.2, 0.5, 0.6, 0.7, 0.85, 1])
def test_speckled_cells_give_one_valid_polygon_for_each_patch(share):
    grid = Grid(10.0, 50.0, 0.5, 0.5, 70, 55, system("EPSG:4326").ExportToWkt())
    for seed in range(3):
        mask = np.random.default_rng(seed).random((grid.height, grid.width)) < share
        corners = [corners_in(window, mask[window.within(grid.whole)]) for window in grid.whole.split(16, 9)]
        polygons = [ogr.CreateGeometryFromWkt(text) for text in polygon_texts(polygons_around(corners), grid)]
        assert all(polygon.IsValid() for polygon in polygons)
        assert sum(polygon.Area() for polygon in polygons) == mask.sum() / 4
        np.testing.assert_array_equal(burnt(polygons, grid), label(mask)[0])

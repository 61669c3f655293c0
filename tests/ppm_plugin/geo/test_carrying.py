"""Regions in a world projection that reach beyond its outline of the Earth, as the extent of a world map does."""

import numpy as np
import pytest
from synthetic import project, system

from ppm_plugin.geo.grid import Grid
from ppm_plugin.geo.outline import Outline
from ppm_plugin.geo.region import Region
from ppm_plugin.geo.rings import rectangle, shape_of
from ppm_plugin.runtime.progress import Progress

# Both lie in Japan.
GRIDS = {"EPSG:32654": (0.0, 4.6e6, 4e4, 4e4), "EPSG:4326": (135.0, 42.0, 0.4, 0.4)}


@pytest.mark.parametrize("grid_crs", GRIDS)
@pytest.mark.parametrize("crs", ["ESRI:54009", "ESRI:54008"])
@pytest.mark.parametrize("south", [-1.1e7, 4.4e6])
def test_a_box_with_corners_off_the_earth_covers_the_ground_in_it(grid_crs, crs, south):
    grid = Grid(*GRIDS[grid_crs], 20, 20, system(grid_crs).ExportToWkt())
    box = bytes(shape_of([rectangle(-2.1e7, south, 2.1e7, 1.1e7)]).ExportToWkb())
    shares = Outline(Region("world", [box], system(crs).ExportToWkt()), grid, Progress()).shares(grid.whole)
    # By ten points down each cell.
    column, row = np.meshgrid(np.arange(20) + 0.5, (np.arange(200) + 0.5) / 10)
    northings = project(*grid.to_map(column.ravel(), row.ravel()), grid_crs, crs)[1]
    np.testing.assert_allclose(shares, np.reshape(northings > south, (20, 10, 20)).mean(axis=1), atol=0.06)

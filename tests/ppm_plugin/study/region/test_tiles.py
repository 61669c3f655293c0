"""Tests of ppm_plugin/study/region/tiles.py."""

import numpy as np
import pytest

from ppm_plugin.read.rasters.bands import RasterSource, open_bands
from ppm_plugin.runtime.progress import Progress
from ppm_plugin.study.region.tiles import Tiling
from ppm_plugin.study.scan import read_stack


@pytest.mark.parametrize("share", [0.002, 0.3])
@pytest.mark.parametrize("step", [2, 7, 64, 200])
def test_a_tile_s_point_is_the_first_of_its_cells_nearest_its_centre(toy, share, step):
    # Taller than a block, so that some tiles lie in two.
    valid = np.random.default_rng(step).random((300, 90)) < share
    bands = open_bands([RasterSource(str(toy.raster("holes", np.where(valid, 1.0, np.nan))))], [], Progress())
    level = Tiling(read_stack(bands, None, Progress()).cells).level(step, Progress())
    nearest = {}
    for row, column in np.argwhere(valid).tolist():
        distance = (row % step - (step - 1) / 2) ** 2 + (column % step - (step - 1) / 2) ** 2
        tile, here = (row // step, column // step), (distance, row * 90 + column)
        nearest[tile] = min(nearest.get(tile, here), here)
    found = np.concatenate([level.part(number).cells for number in range(len(level.tickets))])
    assert sorted(found) == sorted(cell for _, cell in nearest.values())

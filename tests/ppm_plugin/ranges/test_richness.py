"""Summing ranges. Whole runs are tested with the batch."""

import tracemalloc

import numpy as np
import pytest
from harness import read_raster

from ppm_plugin.ranges.richness import Richness, mapped_range
from ppm_plugin.read.rasters.bands import RasterSource, open_bands
from ppm_plugin.runtime.progress import Progress
from ppm_plugin.study.scan import read_stack


@pytest.fixture
def cells(toy):
    return read_stack(open_bands([RasterSource(str(toy.covariates[0]))], (), Progress()), None, Progress()).cells


def test_sum_of_maps_with_a_small_region_and_a_gap(toy, cells):
    wide, local = np.array([toy.a > 0, toy.a > 1], float), np.array([toy.b > 0, toy.b > -1], float)
    local[:, :, 30:], wide[1, 40:] = np.nan, np.nan
    ranges = [mapped_range(toy.raster(name, layers)) for name, layers in (("wide", wide), ("local", local))]
    Richness(cells, ranges, Progress(), ["warm"]).write(toy.folder / "sum.tif", Progress())
    for band, counts in enumerate(np.where(toy.valid, wide + np.nan_to_num(local), np.nan), 1):
        np.testing.assert_array_equal(read_raster(toy.folder / "sum.tif", band), counts)


def test_memory_does_not_grow_with_the_species(toy, cells):
    everywhere, peaks = mapped_range(toy.raster("all", np.ones(toy.shape))), []
    # 128 is the first count that a signed byte cannot hold.
    for count in (4, 128):
        tracemalloc.start()
        richness = Richness(cells, [everywhere] * count, Progress())
        peaks.append(tracemalloc.get_traced_memory()[1])
        tracemalloc.stop()
        assert set(richness.layer(0, 0)) == {count}
    assert peaks[1] < 1.5 * peaks[0]

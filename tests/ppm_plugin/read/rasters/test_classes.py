"""Tests of ppm_plugin/read/rasters/classes.py."""

import numpy as np
import pytest
from osgeo import gdal
from raster_files import findings_of, scanned
from synthetic import smooth_noise

from ppm_plugin.model.variables import Role

SHAPE = (120, 150)
HILLS = smooth_noise(SHAPE, 1, 8)
COVER = np.argmax([smooth_noise(SHAPE, seed, 6) for seed in range(12)], axis=0).astype(np.uint8)
ZONES = (10 * np.digitize(HILLS, [-1, 0, 1])).astype(np.uint8)


def with_colours(path):
    dataset, colours = gdal.Open(str(path), gdal.GA_Update), gdal.ColorTable()
    for code in range(101):
        colours.SetColorEntry(code, (code, 100, 0, 255))
    dataset.GetRasterBand(1).SetColorTable(colours)
    dataset.FlushCache()
    return path


@pytest.mark.parametrize("values", [3 * HILLS, 5 * smooth_noise(SHAPE, 2, 1.5), 20 * np.kron(HILLS, np.ones((6, 6)))])
def test_rounded_measurement(toy, values):
    path = toy.raster("v", values.round())
    assert "vary like a measurement" in findings_of(path, role=Role.CATEGORICAL) and not scanned(path)[1]


@pytest.mark.parametrize("codes", [COVER, 10 * COVER + 10, COVER % 4])
def test_class_codes(toy, codes):
    path = toy.raster("v", codes)
    assert f"looks like {len(np.unique(codes))} class codes" in findings_of(path)
    assert not scanned(path, role=Role.CATEGORICAL)[1]


def test_colour_table_marks_a_few_codes_but_not_a_percentage(toy):
    assert not scanned(toy.raster("v", ZONES))[1] and not scanned(toy.raster("v", ZONES), role=Role.CATEGORICAL)[1]
    assert "4 class codes" in scanned(with_colours(toy.raster("v", ZONES)))[1]
    assert not scanned(with_colours(toy.raster("v", np.clip(50 + 20 * HILLS, 0, 100).astype(np.uint8))))[1]


def test_scattered_counts_pass_either_way(toy):
    path = toy.raster("v", np.random.default_rng(1).poisson(3, SHAPE).astype(np.int16))
    assert not scanned(path)[1] and not scanned(path, role=Role.CATEGORICAL)[1]


def test_template_may_hold_classes(run, toy):
    template = toy.raster("v", COVER)
    assert "class codes" not in run("effort", "OUTPUT", PRESENCES=toy.records, TEMPLATE=template).warnings

"""Tests of ppm_plugin/read/rasters/fillers.py, with value_summary.py and screening.py."""

import numpy as np
import pytest
from qgis.core import QgsRasterLayer, QgsRasterRange
from raster_files import assert_clean, filled, findings_of, scanned
from synthetic import smooth_noise

from ppm_plugin.model.variables import Role

SHAPE = (150, 200)
HILLS, OTHER, ROUGH = smooth_noise(SHAPE, 1, 8), smooth_noise(SHAPE, 2, 8), smooth_noise(SHAPE, 3, 0.5)
ROW, COLUMN = np.indices(SHAPE)
SEA = COLUMN + 15 * np.sin(ROW / 20) > 150
HOLES = {
    "sea": SEA,
    "top rows": ROW < 10,
    "lake": np.hypot(ROW - 70, COLUMN - 90) < 14,
    "specks": np.random.default_rng(1).random(SHAPE) < 0.02,
    "one cell": (ROW == 33) & (COLUMN == 71),
}
PATCHES = ("sea", "top rows", "lake")


def between(low, high, field=HILLS):
    return low + (high - low) * (field - field.min()) / np.ptp(field)


@pytest.mark.parametrize(
    "filler, dtype, values, holes",
    [
        (-999, np.float32, between(-5, 30), HOLES),
        (-999, np.int16, between(0, 8000), HOLES),
        (-999.9, np.float32, between(600, 1900), HOLES),
        (-99, np.float64, between(-5, 30), HOLES),
        (9999, np.int16, between(200, 3000), HOLES),
        (65535, np.uint16, between(2500, 3100), HOLES),
        (255, np.uint8, between(0, 100), HOLES),
        (255, np.uint8, between(0, 3), HOLES),
        (-128, np.int16, between(-30, 30), HOLES),
        (1e20, np.float32, between(-5, 30), HOLES),
        # No usual filler.
        (-4321, np.float32, between(-5, 30), (*PATCHES, "specks")),
        (-4321, np.int16, between(0, 8000), PATCHES),
        (-4321, np.int16, between(0, 5), (*PATCHES, "specks")),
        (5555, np.int16, between(0, 100), PATCHES),
        # Close to the real values, or among them.
        (255, np.uint8, between(0, 250), PATCHES),
        (255, np.uint8, between(0, 250, ROUGH), PATCHES),
        (-99, np.float32, between(0, 40000), PATCHES),
        (-9, np.int16, np.maximum(4 * HILLS - 4, 0), PATCHES),
        (255, np.float32, between(0, 500), ["sea"]),
        (-999, np.float32, between(-6000, -10), PATCHES),
        (9999, np.float32, between(100, 11000), PATCHES),
    ],
    ids=lambda value: str(value) if np.isscalar(value) else "",
)
def test_filler_is_removed_with_a_warning(toy, filler, dtype, values, holes):
    values = values.astype(np.float32).astype(dtype)
    for name in holes:
        image, warnings = scanned(toy.raster("v", np.where(HOLES[name], filler, values).astype(dtype)))
        np.testing.assert_array_equal(image, np.where(HOLES[name], np.nan, values), name)
        assert f"v holds {filler:g}, which looks like NoData" in warnings


REAL = {
    "sea level": np.maximum(800 * HILLS, 0),
    "sea level above a depression": np.where(HOLES["lake"], -20 * np.abs(OTHER), np.maximum(800 * HILLS, 0)),
    "saturated bytes": np.minimum(between(0, 400), 255).astype(np.uint8),
    "one real 255": between(0, 255).round().astype(np.uint8),
    "noise up to 255": np.random.default_rng(1).integers(0, 256, SHAPE).astype(np.uint8),
    "mask of 0 and 255": (255 * SEA).astype(np.uint8),
    "depths through -999": between(-1100, -900).round(),
    "depths down to -999": np.maximum(between(-1400, -5), -999).round(),
    "capped distance": np.minimum(100 * np.hypot(ROW - 70, COLUMN - 90), 9999),
    "counts": np.maximum(2 * HILLS, 0).round(),
    "cover in patches": np.where(OTHER > 0.3, np.clip(40 + 30 * HILLS, 1, 100), 0),
    "rare amounts": np.where(HOLES["specks"], np.exp(ROUGH), 0),
    "whole degrees from -1": between(-1.4, 6).round(),
    "long tail": np.exp(3 * HILLS + ROUGH).round(),
    "long tail on coarser cells": np.kron(np.exp(2.5 * ROUGH[:30, :40]), np.ones((5, 5))),
    "level lake": np.where(np.abs(HILLS - 1) < 0.2, 1000, 1000 * HILLS),
    "soil polygons": np.array([5.5, 7.1, 4.2, 6.3, 8.0])[np.digitize(HILLS, [-1, -0.3, 0.3, 1])],
}


@pytest.mark.parametrize("name", REAL)
def test_real_values_are_kept_without_a_word(toy, name):
    image, warnings = scanned(toy.raster("v", REAL[name]))
    assert not warnings and np.array_equal(image, REAL[name].astype(np.float32))


def test_fit_is_the_clean_one(run, toy):
    packed = np.where(toy.valid, (np.nan_to_num(toy.a) + 5) * 64, 65535).astype(np.uint16)
    rasters = toy.raster("p", packed, scale=1 / 64, offset=-5), toy.raster("q", np.nan_to_num(toy.b))
    assert "p holds" in assert_clean(run, toy, *rasters).warnings


def test_several_fillers(toy):
    values = np.select([SEA, HOLES["lake"], HOLES["top rows"]], [-9999, -999, -555], HILLS)
    image, warnings = scanned(toy.raster("v", values))
    assert np.array_equal(np.isnan(image), values < -500) and "-9999, -999, -555" in warnings


def test_one_cell_is_found_in_a_large_raster_whatever_the_threads_and_memory(toy):
    values = np.tile(HILLS, (4, 16))
    values[301, 2777] = -999
    path = toy.raster("v", np.where(np.tile(SEA, (4, 16)) & (values > -9), 0, 30 + values - 30 * (values < -9)))
    first, second = scanned(path, threads=1, memory_mb=64), scanned(path, threads=4, memory_mb=2000)
    assert np.argwhere(np.isnan(first[0])).tolist() == [[301, 2777]] and "v holds 0 in" in first[1]
    assert np.array_equal(first[0], second[0], equal_nan=True) and first[1] == second[1]


@pytest.mark.parametrize(
    "value, values",
    [
        (0, between(600, 1900)),
        (0, between(-5, 30)),
        (-1, between(0, 100)),
        (-1, REAL["counts"]),
        (12.5, between(0, 100)),
    ],
)
def test_flat_surroundings_are_kept_and_pointed_out(toy, value, values):
    image, warnings = scanned(toy.raster("v", np.where(SEA, value, values)))
    assert not np.isnan(image).any() and f"v holds {value} in about" in warnings


def test_zero_in_every_covariate(toy):
    cover, counts = np.maximum(HILLS, 0), np.maximum(OTHER, 0)
    assert not scanned(toy.raster("cover", cover), toy.raster("counts", counts))[1]
    masked = [toy.raster(f"v{n}", np.where(SEA, 0, values)) for n, values in enumerate((HILLS, OTHER, counts))]
    warnings = scanned(*masked)[1]
    assert "Every covariate is 0 in about 2" in warnings and "holds 0" not in warnings


@pytest.mark.parametrize(
    "code, place, removed, word",
    [
        (999, HOLES["lake"], False, ""),
        (255, HOLES["lake"], False, "taken as a real"),
        (-999, SEA, True, "as NoData"),
        (255, np.hypot(ROW - 75, COLUMN - 100) > 70, True, "as NoData"),
    ],
)
def test_among_classes(toy, code, place, removed, word):
    classes = np.where(place, code, np.digitize(HILLS, [-1, 0, 1])).astype(np.int16)
    image, warnings = scanned(toy.raster("v", classes), role=Role.CATEGORICAL)
    assert np.array_equal(np.isnan(image), place & removed) and word in warnings and bool(word) == bool(warnings)


def test_effort_may_be_zero_but_not_negative(run, toy):
    assert not scanned(toy.raster("e", np.where(SEA, 0, between(50, 60))), role=Role.EFFORT)[1]
    assert np.array_equal(np.isnan(scanned(toy.raster("e", np.where(SEA, -999, HILLS**2)), role=Role.EFFORT)[0]), SEA)
    assert "negative values" in run.refusal("fit", **toy.inputs, EFFORT=toy.raster("e", toy.b))


def test_a_map_may_be_zero_around_its_edge(run, toy):
    intensity = toy.raster("map", np.where(toy.valid, 5 + toy.a, 0))
    assert "holds 0" in scanned(intensity)[1]
    assert "holds 0" not in run("evaluate", INTENSITY=intensity, POINTS=toy.records).warnings


def test_nodata_set_in_qgis_is_not_overruled(run, toy):
    layer = QgsRasterLayer(str(toy.raster("v", filled(toy, -999))), "v")
    layer.dataProvider().setUserNoDataValue(1, [QgsRasterRange(12345, 12345)])
    result = run("fit", **{**toy.inputs, "COVARIATES": [layer]})
    assert result["AREA"] == pytest.approx(toy.valid.size) and "taken as a real value" in result.warnings


def test_only_what_was_left_in_doubt_is_a_finding(toy):
    assert not findings_of(toy.raster("v", np.where(SEA, -999, HILLS)))
    assert "v holds 0" in findings_of(toy.raster("v", np.where(SEA, 0, between(600, 1900))))
    assert "Every covariate is 0" in findings_of(*(toy.raster(f"v{n}", np.where(SEA, 0, HILLS + n)) for n in (0, 1)))

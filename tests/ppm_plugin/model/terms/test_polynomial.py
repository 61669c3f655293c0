"""Tests of ppm_plugin/model/terms/polynomial.py."""

import numpy as np
import pytest
from harness import assert_same_map


def test_classes(run, toy):
    classes = np.where(toy.b > 0.5, 7, np.where(toy.a > 0, 3, 12)).astype(np.int16)
    classes[toy.counts() == 0] = np.where(np.arange(60) < 50, classes, 40)[toy.counts() == 0]
    result = run(
        "fit",
        "COEFFICIENTS",
        "INTENSITY",
        PRESENCES=toy.records,
        CATEGORICAL=[toy.raster("soil", np.where(toy.valid, classes, -1), nodata=-1)],
        FORM=1,
    )
    density = {code: toy.counts()[(classes == code) & toy.valid].mean() for code in (3, 7, 12, 40)}
    assert result.table("COEFFICIENTS")["term"].tolist() == ["Intercept", "soil=7", "soil=12"]
    assert_same_map(result.raster("INTENSITY")[toy.valid], [density[code] for code in classes[toy.valid]])
    assert "hold no records" in result.warnings


def test_two_valued_covariate_has_no_square(run, toy):
    inputs = {**toy.inputs, "COVARIATES": [toy.covariates[0], toy.raster("wet", 5 + 3.0 * (toy.b > 0))], "FORM": 3}
    assert run("fit", "COEFFICIENTS", **inputs).table("COEFFICIENTS")["term"].tolist() == [
        "Intercept",
        "a",
        "wet",
        "a^2",
        "a*wet",
    ]


def test_term_that_repeats_others_is_not_counted(run, toy):
    exclusive = [toy.raster("high", 1.0 * (toy.a > 0.5)), toy.raster("low", 1.0 * (toy.a < -0.5))]
    result = run("fit", **{**toy.inputs, "COVARIATES": exclusive, "FORM": 3})
    assert "high*low" in result.warnings and result["AIC"] == pytest.approx(6 - 2 * result["LOG_LIKELIHOOD"])


def test_five_hundred_classes(run, toy):
    parcels = np.random.default_rng(1).permutation(2880).reshape(toy.shape) % 500
    result = run(
        "fit", "INTENSITY", **{**toy.inputs, "FORM": 0}, CATEGORICAL=[toy.raster("parcel", parcels.astype(np.int16))]
    )
    assert np.nansum(result.raster("INTENSITY")) == pytest.approx(len(toy.x), rel=1e-6)

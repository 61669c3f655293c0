"""Tests of ppm_plugin/model/variables.py."""

import numpy as np
import pytest
from raster_files import with_covariates
from synthetic import smooth_noise


@pytest.mark.parametrize("kind", ["constant", "repeated", "rescaled", "sum"])
def test_useless_covariate_is_left_out_by_name(run, toy, kind):
    values = {"constant": toy.a * 0 + 0.1, "repeated": toy.a, "rescaled": 1.8 * toy.a + 32, "sum": toy.a - toy.b}[kind]
    result = run("fit", **with_covariates(toy, toy.raster("extra", values)))
    assert "extra" in result.warnings and "left out" in result.warnings
    assert result["AIC"] == pytest.approx(6 - 2 * toy.log_likelihood())


def test_collinearity_is_reported(run, toy):
    twin = toy.raster("twin", toy.a + 0.05 * smooth_noise(toy.shape, 5))
    assert "collinearity: a, twin" in run("fit", **with_covariates(toy, twin)).warnings
    assert "collinearity" not in run("fit", **{**with_covariates(toy, twin), "FORM": 5}).warnings


@pytest.mark.parametrize("whole", [False, True])
def test_measurements_are_refused_as_classes(run, toy, whole):
    measured = toy.raster("temperature", np.round(25 * toy.a) if whole else toy.a)
    assert "temperature holds measurements" in run.refusal("fit", **toy.inputs, CATEGORICAL=[measured])

"""Tests of ppm_plugin/model/saved/responses.py."""

import numpy as np
import pytest


def test_response_curve_and_band_follow_the_coefficients(run, toy):
    fit = run("fit", "MODEL", "COEFFICIENTS", **{**toy.inputs, "COVARIATES": toy.covariates[:1]})
    curve, table = run("responses", "CURVES", MODEL=fit["MODEL"]).table("CURVES"), fit.table("COEFFICIENTS")
    np.testing.assert_allclose(curve["log_intensity"], table["estimate"][0] + table["estimate"][1] * curve["value"])
    assert (curve["value"].min(), curve["value"].max()) == (np.nanmin(toy.a), np.nanmax(toy.a))
    assert np.interp(0, curve["value"], curve["upper"] - curve["lower"]) == pytest.approx(
        2 * 1.96 * table["std_error"][0], rel=1e-3
    )


def test_responses_report_draws_curves_and_pairs(run, toy):
    soil = toy.raster("soil", np.where(toy.counts() > 0, toy.b > 0, np.arange(60) % 3).astype(np.int16))
    model = run("fit", "MODEL", **{**toy.inputs, "FORM": 3}, CATEGORICAL=[soil])["MODEL"]
    assert run("responses", "REPORT", MODEL=model).report.count("<img") == 2

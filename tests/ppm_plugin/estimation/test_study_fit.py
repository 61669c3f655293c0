"""Tests of ppm_plugin/estimation/study_fit.py."""

import numpy as np
import pytest
import statsmodels.api as sm
from harness import assert_same_map
from synthetic import poisson_glm, write_records


def test_matches_statsmodels_on_cell_counts(run, toy):
    result = run("fit", "COEFFICIENTS", **{**toy.inputs, "FORM": 3})
    a, b = toy.a[toy.valid], toy.b[toy.valid]
    oracle, log_likelihood = poisson_glm(toy.counts()[toy.valid], [a, b, a * a, b * b, a * b], 1.0)
    table = result.table("COEFFICIENTS")
    assert table["term"].tolist() == ["Intercept", "a", "b", "a^2", "b^2", "a*b"]
    columns = [oracle.params, oracle.bse, oracle.tvalues, oracle.pvalues, *oracle.conf_int().T, oracle.bse]
    np.testing.assert_allclose(
        table.drop(columns=["term", "label"]).to_numpy(), np.column_stack(columns), rtol=2e-3, atol=1e-100
    )
    np.testing.assert_allclose(table["estimate"], oracle.params, atol=1e-7)
    assert result["AIC"] == pytest.approx(12 - 2 * log_likelihood)


@pytest.mark.parametrize("form", range(6))
def test_map_integrates_to_the_records(run, example, form):
    result = run("fit", "INTENSITY", **example, FORM=form, RESOLUTION=0)
    assert 4 * np.nansum(result.raster("INTENSITY")) == pytest.approx(result["RECORDS_USED"], rel=1e-6)


@pytest.mark.parametrize("resolution", [1, 3, 8])
def test_quadrature_output_refits_to_the_same_model(run, toy, resolution):
    result = run("fit", "QUADRATURE", "COEFFICIENTS", "CONVERGENCE", **toy.inputs, RESOLUTION=resolution)
    points = result.table("QUADRATURE")
    assert points["weight"].sum() == pytest.approx(toy.valid.sum()) and points["presence"].sum() == len(toy.x)
    design = sm.add_constant(points[["a", "b"]])
    oracle = sm.GLM(
        points["presence"] / points["weight"], design, sm.families.Poisson(), var_weights=points["weight"]
    ).fit()
    np.testing.assert_allclose(result.table("COEFFICIENTS")["estimate"], oracle.params, atol=1e-6)
    assert result.table("CONVERGENCE")["resolution"].iloc[-1] == result["RESOLUTION_USED"] == resolution


def test_corrected_map_recovers_the_pattern_that_roads_hide(run, toy):
    distance = np.abs(np.arange(60) % 20 - 10.0) + np.zeros(toy.shape)
    records = write_records(toy.folder / "seen.csv", *toy.draw(30 * toy.truth * np.exp(-0.5 * distance), seed=1))
    result = run(
        "fit", "INTENSITY", "CORRECTED", **{**toy.inputs, "PRESENCES": records}, BIAS=[toy.raster("roads", distance)]
    )
    errors = {name: np.nanstd(np.log(result.raster(name) / toy.truth)) for name in ("INTENSITY", "CORRECTED")}
    assert errors["CORRECTED"] < 0.06 and errors["INTENSITY"] > 1


def test_suitability_is_maxents_cloglog(run, toy):
    result = run("fit", "INTENSITY", "SUITABILITY", **toy.inputs)
    raw = result.raster("INTENSITY") / np.nansum(result.raster("INTENSITY"))
    assert_same_map(result.raster("SUITABILITY"), 1 - np.exp(-np.exp(-np.nansum(raw * np.log(raw))) * raw))

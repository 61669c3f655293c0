"""Tests of ppm_plugin/model/fitting/solver.py."""

import numpy as np
import pytest
from raster_files import with_covariates
from synthetic import write_records


@pytest.mark.parametrize("empty_cells", [1, 500])
def test_likelihood_without_a_maximum(run, toy, empty_cells):
    never = np.zeros(toy.shape)
    never.ravel()[np.flatnonzero(toy.valid & (toy.counts() == 0))[:empty_cells]] = 1
    inputs = with_covariates(toy, toy.raster("never", never))
    assert "no maximum" in run.refusal("fit", **inputs)
    assert run("fit", **{**inputs, "FORM": 0})["FORM_USED"] == 5
    assert run("fit", **inputs, PENALTY=2)["LOG_LIKELIHOOD"] > toy.log_likelihood() - 5


@pytest.mark.parametrize("engine", [0, 1])
def test_narrow_niche_is_not_taken_for_no_maximum(run, toy, engine):
    records = write_records(toy.folder / "narrow.csv", *toy.draw(8 * np.exp(-(((toy.a - 1) / 0.03) ** 2) / 2), seed=1))
    table = (
        run("fit", "COEFFICIENTS", **{**toy.inputs, "PRESENCES": records, "FORM": 2, "ENGINE": engine})
        .table("COEFFICIENTS")
        .set_index("term")
    )
    assert table["lower"]["a^2"] < -0.5 / 0.03**2 < table["upper"]["a^2"]

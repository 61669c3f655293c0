"""Tests of ppm_plugin/study/loading.py."""

import numpy as np
import pandas as pd
import pytest
from synthetic import write_records


@pytest.mark.parametrize("algorithm", ["fitspecies", "fitpooled"])
def test_a_buffer_leaves_far_ground_unread_and_changes_no_result(run, toy, algorithm):
    """Far to the east, a raster has an undeclared NoData value, which is reported if that ground is read."""
    a, b = (np.tile(layer, 40) for layer in (toy.a, toy.b))
    a[20:, 2200:] = -9999
    wide = [toy.raster("wide/a", a), toy.raster("wide/b", b)]
    near = [toy.raster("near/a", a[:, :120]), toy.raster("near/b", b[:, :120])]
    species = np.resize(["Aus bus", "Aus cus"], len(toy.x))
    inputs = {**toy.inputs, "PRESENCES": write_records(toy.folder / "two.csv", toy.x, toy.y, species=species)}

    def fit(covariates, **options):
        return run(algorithm, "OUTPUT", "SUMMARY", **{**inputs, "COVARIATES": covariates}, **options)

    assert "9999" in fit(wide).warnings
    buffered, cropped = fit(wide, BUFFER=20), fit(near, BUFFER=20)
    assert "9999" not in buffered.warnings
    assert buffered.table("SUMMARY")["status"].tolist() == ["fitted", "fitted"]
    pd.testing.assert_frame_equal(buffered.table("SUMMARY"), cropped.table("SUMMARY"), rtol=1e-9)

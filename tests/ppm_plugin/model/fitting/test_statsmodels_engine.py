"""Tests of ppm_plugin/model/fitting/statsmodels_engine.py."""

import pandas as pd
import pytest


@pytest.mark.parametrize("resolution", [0, 6])
def test_engines_agree(run, example, resolution):
    ours, theirs = (run("fit", "COEFFICIENTS", **example, RESOLUTION=resolution, ENGINE=engine) for engine in (0, 1))
    assert ours["LOG_LIKELIHOOD"] == pytest.approx(theirs["LOG_LIKELIHOOD"], abs=1e-6)
    pd.testing.assert_frame_equal(ours.table("COEFFICIENTS"), theirs.table("COEFFICIENTS"), rtol=1e-4)

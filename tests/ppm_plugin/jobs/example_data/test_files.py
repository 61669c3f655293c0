"""Tests of ppm_plugin/jobs/example_data/files.py."""

import pandas as pd
import pytest


def test_example_is_recovered(run, example):
    result = run("fit", "COEFFICIENTS", **example)
    table, truth = result.table("COEFFICIENTS"), pd.read_csv(example["PRESENCES"].with_name("true_coefficients.csv"))
    assert result["FORM_USED"] == 3 and table["term"].tolist() == truth["term"].tolist()
    assert (abs(table["estimate"] - truth["estimate"]) < 3.5 * table["std_error"]).all()
    assert result["AREA"] == pytest.approx(86_000, rel=0.01)

"""Tests of ppm_plugin/model/fitting/dispersion.py."""

import html

import numpy as np
from synthetic import write_records

from ppm_plugin.model.fitting.dispersion import repeat_dispersion


def test_repeats_are_counted_and_are_no_reason_for_more_terms(run, toy):
    x, y = toy.x[::10][:25], toy.y[::10][:25]
    records = write_records(toy.folder / "repeats.csv", np.repeat(x, 4), np.repeat(y, 4))
    result = run("fit", "REPORT", PRESENCES=records, COVARIATES=toy.covariates)
    counted = "The 100 records lie in 25 different cells. Exact repeats of another's position: 75."
    assert result["FORM_USED"] == 5 and counted in result.log and counted in html.unescape(result.report)


def test_dispersion_of_fourfold_records_is_four():
    assert repeat_dispersion(np.repeat(np.arange(50), 4), np.ones(200), 0.0) == 4

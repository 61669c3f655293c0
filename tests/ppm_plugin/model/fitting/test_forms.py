"""Tests of ppm_plugin/model/fitting/forms.py."""

import numpy as np
import pytest
from raster_files import with_covariates
from synthetic import write_records


@pytest.mark.parametrize("count", [2, 5, 9, 15])
def test_few_records_get_a_smooth_map(run, toy, count):
    few = write_records(toy.folder / "few.csv", toy.x[::20][:count], toy.y[::20][:count])
    result = run("fit", "INTENSITY", PRESENCES=few, COVARIATES=toy.covariates)
    intensity = result.raster("INTENSITY")[toy.valid]
    assert result["FORM_USED"] == 5 and ("very uncertain" in result.warnings) == (result["RECORDS_USED"] < 10)
    assert (
        intensity.sum() == pytest.approx(result["RECORDS_USED"], rel=1e-6)
        and intensity.min() > 0
        and intensity.max() < 20 * intensity.mean()
    )


def test_refusals_name_the_way_out(run, toy):
    five = write_records(toy.folder / "five.csv", toy.x[:250:50], toy.y[:250:50])
    assert "choose a simpler form" in run.refusal("fit", **{**toy.inputs, "PRESENCES": five, "FORM": 3})
    one_cell = write_records(toy.folder / "one.csv", *toy.place(np.linspace(20.1, 20.9, 30), np.full(30, 20.5)))
    assert "one cell" in run.refusal("fit", **{**toy.inputs, "PRESENCES": one_cell})
    elsewhere = toy.raster("far", toy.a, transform=(500_000, 1000, 0, 6_300_000, 0, -1000))
    assert "do not overlap: no value of far" in run.refusal("fit", **with_covariates(toy, elsewhere))
    assert "No raster" in run.refusal("fit", PRESENCES=toy.records)
    assert "too few quadrature points" in run.refusal("fit", **toy.inputs, RESOLUTION=1000)
    assert "built-in engine" in run.refusal("fit", **{**toy.inputs, "FORM": 5}, ENGINE=1)

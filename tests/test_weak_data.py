"""Models that the data barely support: a sound fit, or a clear refusal."""

import numpy as np
import pytest
from synthetic import smooth_noise, write_records


def with_covariates(toy, *more):
    return {**toy.inputs, "COVARIATES": [*toy.covariates, *more]}


@pytest.mark.parametrize("kind", ["constant", "repeated", "rescaled", "sum"])
def test_useless_covariate_is_left_out_by_name(run, toy, kind):
    values = {"constant": toy.a * 0 + 0.1, "repeated": toy.a, "rescaled": 1.8 * toy.a + 32, "sum": toy.a - toy.b}[kind]
    result = run("fit", **with_covariates(toy, toy.raster("extra", values)))
    assert "extra" in result.warnings and "left out" in result.warnings
    assert result["AIC"] == pytest.approx(6 - 2 * toy.log_likelihood())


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


def test_collinearity_is_reported(run, toy):
    twin = toy.raster("twin", toy.a + 0.05 * smooth_noise(toy.shape, 5))
    assert "collinearity: a, twin" in run("fit", **with_covariates(toy, twin)).warnings


@pytest.mark.parametrize("whole", [False, True])
def test_measurements_are_refused_as_classes(run, toy, whole):
    measured = toy.raster("temperature", np.round(25 * toy.a) if whole else toy.a)
    assert "temperature holds measurements" in run.refusal("fit", **toy.inputs, CATEGORICAL=[measured])


def test_five_hundred_classes(run, toy):
    parcels = np.random.default_rng(1).permutation(2880).reshape(toy.shape) % 500
    result = run(
        "fit", "INTENSITY", **{**toy.inputs, "FORM": 0}, CATEGORICAL=[toy.raster("parcel", parcels.astype(np.int16))]
    )
    assert np.nansum(result.raster("INTENSITY")) == pytest.approx(len(toy.x), rel=1e-6)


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

"""Model selection, response curves, and the paper's theorems on pseudo-absences."""

import numpy as np
import pytest
import statsmodels.api as sm
from synthetic import Toy, smooth_noise, write_records

from ppm_plugin import fit_table


def test_every_candidate_matches_statsmodels(run, toy):
    result = run("selectmodel", "MODELS", "MODEL", "INTENSITY", "REPORT", **{**toy.inputs, "FORM": 0})
    table, layers = result.table("MODELS").fillna({"variables": ""}), {"a": toy.a, "b": toy.b}
    assert len(table) == 8 and table["criterion"].is_monotonic_increasing and table["weight"].sum() == pytest.approx(1)
    for row in table[table["variables"] != ""].itertuples():
        linear = [layers[name] for name in row.variables.split(",")]
        columns = linear + [c * c for c in linear if row.form > 1] + [toy.a * toy.b] * (row.form == 3)
        assert row.aic == pytest.approx(2 * (1 + len(columns)) - 2 * toy.log_likelihood(columns=columns), abs=1e-4)
    assert run("predict", MODEL=result["MODEL"], COVARIATES=toy.covariates)["EXPECTED"] == pytest.approx(len(toy.x))


def test_many_covariates_are_searched_stepwise(run, toy):
    noise = [toy.raster(f"noise{n}", smooth_noise(toy.shape, 10 + n)) for n in range(11)]
    result = run("selectmodel", "MODELS", **{**toy.inputs, "COVARIATES": noise + toy.covariates})
    assert "stepwise" in result.warnings and result["VARIABLES"].endswith("a,b") and len(result.table("MODELS")) < 200


def test_unfit_candidates_are_listed_with_their_reason(run, toy):
    few = write_records(toy.folder / "few.csv", toy.x[:250:50], toy.y[:250:50])
    table = run("selectmodel", "MODELS", **{**toy.inputs, "PRESENCES": few, "FORM": 3}).table("MODELS")
    assert (
        table["variables"].iloc[-1] == "a,b"
        and "can support" in table["reason"].iloc[-1]
        and np.isnan(table["aic"].iloc[-1])
    )


def test_repeated_records_do_not_buy_more_covariates(run, toy):
    noise = [toy.raster(f"noise{n}", smooth_noise(toy.shape, 10 + n)) for n in range(4)]
    tenfold = write_records(toy.folder / "ten.csv", np.tile(toy.x, 10), np.tile(toy.y, 10))
    inputs = {**toy.inputs, "COVARIATES": toy.covariates + noise}
    once = run("selectmodel", **inputs)["VARIABLES"]
    assert len(run("selectmodel", **{**inputs, "PRESENCES": tenfold})["VARIABLES"]) > len(once)
    assert run("selectmodel", **{**inputs, "PRESENCES": tenfold, "CLUSTERING": 0})["VARIABLES"] == once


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


def test_logistic_regression_tends_to_the_point_process(run, tmp_path):
    toy, gaps = Toy(tmp_path, shape=(240, 300), count=200), []
    for resolution in (8, 3, 1):
        result = run("comparepseudoabsences", "COMPARISON", "CONVERGENCE", **toy.inputs, RESOLUTION=resolution)
        table, points = result.table("COMPARISON"), result.table("CONVERGENCE")["points"].iloc[-1]
        table.loc[0, "grid"] -= np.log(toy.valid.sum() / points)
        gaps.append(
            [
                (abs(table["grid"] - table["ppm"]) / table["ppm_se"]).max(),
                abs(table["grid_se"] / table["ppm_se"] - 1).max(),
            ]
        )
    assert np.all(np.diff(gaps, axis=0) < 0) and max(gaps[-1]) < 0.03
    ladder = result.table("CONVERGENCE")
    assert ladder["mean_probability"].iloc[-2] / ladder["mean_probability"].iloc[-1] == pytest.approx(4, rel=0.1)
    assert ladder["mean_intensity"].iloc[-2] == pytest.approx(ladder["mean_intensity"].iloc[-1], rel=0.05)


@pytest.mark.filterwarnings("ignore::UserWarning")
def test_ignoring_equal_weights_moves_only_the_intercept():
    generator, area, gaps = np.random.default_rng(1), 5000.0, []
    records = generator.normal(0.7, 1, 100)
    for size in (500, 50_000):
        points = np.r_[records, generator.normal(size=size)]
        weighted, plain = (
            fit_table({"v": records}, {"v": points}, np.full(len(points), w), form="linear").coefficients()
            for w in (area / len(points), 1)
        )
        np.testing.assert_allclose(plain["estimate"] - weighted["estimate"], [np.log(area / len(points)), 0], atol=1e-9)
        logistic = sm.Logit(np.arange(len(points)) < 100, sm.add_constant(points)).fit(disp=False)
        gaps.append(np.abs(logistic.params - plain["estimate"]).max())
    assert gaps[1] < 0.01 < gaps[0]


def test_random_pseudo_absences_converge_too(run, toy):
    def spread(points):
        tables = [
            run("comparepseudoabsences", "COMPARISON", **toy.inputs, RANDOM_POINTS=points, SEED=seed).table(
                "COMPARISON"
            )
            for seed in range(4)
        ]
        return np.sqrt(np.mean([((table["random"] - table["ppm"]) / table["ppm_se"])[1:] ** 2 for table in tables]))

    assert spread(50_000) < 0.2 and spread(300) > 0.6
    assert "Intercept − log(|A|/m)" in run("comparepseudoabsences", "REPORT", **toy.inputs).report

"""Observer bias, prediction, cross-validation and evaluation."""

import numpy as np
import pytest
from harness import assert_same_map
from qgis.core import QgsVectorLayer
from scipy.stats import mannwhitneyu
from synthetic import UTM, Toy, lonlat_toy, poisson_glm, project, smooth_noise, write_records


@pytest.fixture
def soil(toy):
    return np.digitize(smooth_noise(toy.shape, 7), [-0.5, 0.5]).astype(np.int16)


@pytest.mark.parametrize(
    "options",
    [{"FORM": n} for n in range(1, 6)]
    + [{"FORM": 3, "PENALTY": 1}, {"FORM": 2, "PENALTY": 2, "SPATIAL": True}, {"FORM": 5, "SPATIAL": True}],
    ids=str,
)
def test_saved_model_gives_the_fitted_maps_again(run, toy, soil, options):
    classes, roads, effort = (
        toy.raster("soil", soil),
        toy.raster("roads", smooth_noise(toy.shape, 8)),
        toy.raster("visits", 1.0 + (toy.b > 0)),
    )
    inputs = {**toy.inputs, "CATEGORICAL": [classes], "BIAS": [roads], "EFFORT": effort, "CLUSTERING": 2, **options}
    fit = run("fit", "MODEL", "INTENSITY", "CORRECTED", "SUITABILITY", "REPORT", **inputs)
    whole = run(
        "predict",
        "INTENSITY",
        "SUITABILITY",
        "STD_ERROR",
        MODEL=fit["MODEL"],
        COVARIATES=[roads, classes, *toy.covariates[::-1]],
        EFFORT=effort,
    )
    assert_same_map(whole.raster("INTENSITY"), fit.raster("INTENSITY"))
    assert_same_map(whole.raster("SUITABILITY"), fit.raster("SUITABILITY"))
    assert (
        whole["NOVEL_SHARE"] == 0
        and whole["EXPECTED"] == pytest.approx(len(toy.x))
        and np.nanmin(whole.raster("STD_ERROR")) > 0
    )
    corrected = run("predict", "INTENSITY", MODEL=fit["MODEL"], COVARIATES=[classes, *toy.covariates])
    assert_same_map(corrected.raster("INTENSITY"), fit.raster("CORRECTED"))
    assert corrected["EXPECTED"] == pytest.approx(len(toy.x)) and "corrected intensity" in corrected.warnings
    assert "or none" in run.refusal("predict", MODEL=fit["MODEL"], COVARIATES=[roads, classes, *toy.covariates])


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


def test_target_group_background(run, toy):
    others = toy.draw(np.where(toy.valid, 0.3, 0), seed=5)
    group = write_records(toy.folder / "group.csv", np.r_[toy.x, others[0]], np.r_[toy.y, others[1]])
    effort = run("effort", "OUTPUT", PRESENCES=group, TEMPLATE=toy.covariates[0], BANDWIDTH=0)
    visited = toy.counts() + toy.counts(*others) > 0
    assert_same_map(effort.raster("OUTPUT"), np.where(toy.valid, visited, np.nan))
    result = run("fit", "INTENSITY", "CORRECTED", **toy.inputs, EFFORT=effort["OUTPUT"])
    assert result["LOG_LIKELIHOOD"] == pytest.approx(toy.log_likelihood(valid=visited))
    assert (
        not result.raster("INTENSITY")[toy.valid & ~visited].any() and result.raster("CORRECTED")[toy.valid].min() > 0
    )
    for options in ({"RESOLUTION": 2}, {"WEIGHTS": 1}):
        assert run("fit", **toy.inputs, EFFORT=effort["OUTPUT"], **options)["LOG_LIKELIHOOD"] == pytest.approx(
            result["LOG_LIKELIHOOD"], abs=4
        )
    assert "effort is zero" in run.refusal("fit", **toy.inputs, EFFORT=toy.raster("half", 1.0 * (toy.b > 0)))
    assert (
        run("fit", **toy.inputs, EFFORT=toy.raster("most", 1.0 - (toy.counts(toy.x[:1], toy.y[:1]) > 0)))[
            "RECORDS_DROPPED"
        ]
        >= 1
    )


def test_smoothed_effort_is_a_density(run, toy):
    density = run("effort", "OUTPUT", PRESENCES=toy.records, TEMPLATE=toy.covariates[0]).raster("OUTPUT")
    assert np.nansum(density) == pytest.approx(len(toy.x), rel=0.03) and np.nanmin(density) >= 0


def test_standard_errors_match_statsmodels(run, toy):
    model = run("fit", "MODEL", **toy.inputs)["MODEL"]
    oracle = poisson_glm(toy.counts()[toy.valid], [toy.a[toy.valid], toy.b[toy.valid]], 1.0)[0]
    errors = np.sqrt(np.einsum("ij,jk,ik->i", oracle.model.exog, oracle.cov_params(), oracle.model.exog))
    assert_same_map(
        run("predict", "STD_ERROR", MODEL=model, COVARIATES=toy.covariates).raster("STD_ERROR")[toy.valid], errors, 1e-4
    )


def test_new_climate(run, toy):
    fit = run("fit", "MODEL", "COEFFICIENTS", **toy.inputs)
    intercept, slope_a, slope_b = fit.table("COEFFICIENTS")["estimate"]
    warmer, (low, high) = toy.a + 1, (np.nanmin(toy.a), np.nanmax(toy.a))
    inputs = {"MODEL": fit["MODEL"], "COVARIATES": [toy.raster("2080", warmer), toy.covariates[1]], "NAMES": "a,b"}
    for mode, used in enumerate([np.minimum(warmer, high), warmer, np.where(warmer > high, np.nan, warmer)]):
        result = run("predict", "INTENSITY", "NOVELTY", "REPORT", **inputs, EXTRAPOLATION=mode)
        wanted = np.exp(intercept + slope_a * used + slope_b * toy.b)
        assert_same_map(result.raster("INTENSITY"), wanted)
        assert result["EXPECTED"] == pytest.approx(np.nansum(wanted))
    novel, mess = warmer > high, result.raster("NOVELTY")
    assert result["NOVEL_SHARE"] == pytest.approx(novel.sum() / toy.valid.sum()) and set(
        result.raster("NOVELTY", 2)[novel]
    ) == {1}
    assert_same_map(mess[novel], (100 * (high - warmer) / (high - low))[novel])
    below = [
        np.searchsorted(np.sort(old[toy.valid]), new) / toy.valid.sum()
        for old, new in ((toy.a, warmer), (toy.b, toy.b))
    ]
    np.testing.assert_allclose(
        mess[toy.valid & ~novel], (200 * np.minimum(below, 1 - np.array(below)).min(axis=0))[toy.valid & ~novel], atol=2
    )


def test_rasters_are_matched_by_name(run, toy):
    model = run("fit", "MODEL", **toy.inputs)["MODEL"]
    assert "not given: b" in run.refusal("predict", MODEL=model, COVARIATES=toy.covariates[:1])
    assert "match no name in the model: c" in run.refusal(
        "predict", MODEL=model, COVARIATES=[*toy.covariates, toy.raster("c", toy.a)]
    )
    assert "Two rasters are named a" in run.refusal("predict", MODEL=model, COVARIATES=toy.covariates, NAMES="a,a")
    assert (
        "same units"
        in run("predict", MODEL=model, COVARIATES=[toy.raster("x10/a", 10 * toy.a), toy.covariates[1]]).warnings
    )


def test_unseen_classes_are_counted_and_marked(run, toy, soil):
    model = run("fit", "MODEL", **toy.inputs, CATEGORICAL=[toy.raster("soil", soil)])["MODEL"]
    soil[20:25, 20:30] = 9
    result = run(
        "predict", "NOVELTY", "INTENSITY", MODEL=model, COVARIATES=[*toy.covariates, toy.raster("new/soil", soil)]
    )
    assert "50 cells of soil" in result.warnings and np.array_equal(result.raster("NOVELTY") < 0, soil == 9)
    assert np.all(result.raster("INTENSITY")[soil == 9] > 0)


def test_spatial_field_stays_in_place_in_another_crs_and_fades(run, toy):
    row, column = np.indices(toy.shape)
    hot = write_records(
        toy.folder / "hot.csv", *toy.draw(0.05 + 2 * np.exp(-((row - 30) ** 2 + (column - 40) ** 2) / 60), seed=1)
    )
    model = run("fit", "MODEL", PRESENCES=hot, COVARIATES=toy.covariates[:1], FORM=1, SPATIAL=True)["MODEL"]
    (lon,), (lat,) = project(*toy.place([40], [30]), UTM, "EPSG:4326")
    wide = toy.raster(
        "wide/a", np.zeros((401, 401)), crs="EPSG:4326", transform=(lon - 4.01, 0.02, 0, lat + 4.01, 0, -0.02)
    )
    intensity = run("predict", "INTENSITY", MODEL=model, COVARIATES=[wide]).raster("INTENSITY")
    assert np.abs(np.array(np.unravel_index(intensity.argmax(), intensity.shape)) - 200).max() <= 1
    assert intensity[0, 0] == pytest.approx(intensity[-1, -1], rel=1e-5) and intensity.max() > 5 * intensity[0, 0]


def test_cross_validation_matches_refitting_by_hand(run, toy):
    result = run(
        "crossvalidate",
        "SCORES",
        "IMPORTANCE",
        "REPORT",
        **toy.inputs,
        BLOCKS=toy.folder / "blocks.gpkg",
        BLOCK_SIZE=12,
        FOLDS=4,
    )
    (row, column), folds, gains = np.indices(toy.shape), np.zeros(toy.shape), []
    x, y = toy.place(column + 0.5, row + 0.5)
    for block in QgsVectorLayer(result["BLOCKS"]).getFeatures():
        box = block.geometry().boundingBox()
        folds[(x > box.xMinimum()) & (x < box.xMaximum()) & (y > box.yMinimum()) & (y < box.yMaximum())] = block["fold"]
    for score in result.table("SCORES").itertuples():
        test, train = toy.valid & (folds == score.fold), toy.valid & (folds != score.fold)
        beta = poisson_glm(toy.counts()[train], [toy.a[train], toy.b[train]], 1.0)[0].params
        a, b = (np.clip(layer[test], layer[train].min(), layer[train].max()) for layer in (toy.a, toy.b))
        intensity = np.exp(beta[1] * a + beta[2] * b)
        held_out = np.repeat(intensity, toy.counts()[test].astype(int))
        gains += np.log(held_out / intensity.mean()).tolist()
        assert score.auc == pytest.approx(mannwhitneyu(held_out, intensity).statistic / len(held_out) / len(intensity))
    assert result["GAIN"] == pytest.approx(np.mean(gains)) and result["BOYCE"] > 0.7
    assert result.table("IMPORTANCE")["variable"].tolist() == ["a", "b"]


@pytest.mark.parametrize("options", [{"FORM": 1}, {"FORM": 5, "SPATIAL": True}], ids=str)
def test_cross_validation_with_a_class_in_one_fold(run, tmp_path, options):
    toy = lonlat_toy(tmp_path)
    rare = np.where(toy.counts(toy.x[:1], toy.y[:1]) > 0, 1, 0).astype(np.int16)
    rare[40:, :] = toy.counts()[40:, :] == 0
    result = run(
        "crossvalidate", "SCORES", "BLOCKS", **{**toy.inputs, **options}, CATEGORICAL=[toy.raster("rare", rare)]
    )
    scores = result.table("SCORES")
    assert (
        np.isfinite(scores.to_numpy()).all()
        and scores["records"].min() > 30
        and result.table("BLOCKS")["records"].sum() == len(toy.x)
    )
    assert "too few for 5 folds" in run.refusal("crossvalidate", **toy.inputs, BLOCK_SIZE=900)


def test_evaluation_against_a_survey(run, toy):
    generator = np.random.default_rng(1)
    row, column = np.argwhere(toy.valid)[generator.choice(toy.valid.sum(), 400)].T
    scores = toy.truth[row, column].astype(np.float32)
    found = generator.random(400) < 1 - np.exp(-4 * scores)
    survey = write_records(toy.folder / "survey.csv", *toy.place(column + 0.5, row + 0.5), seen=found.astype(int))
    inputs = {"INTENSITY": toy.raster("truth", toy.truth), "POINTS": survey, "OBSERVED": "seen"}
    result = run("evaluate", "THRESHOLDS", "RANGE", "REPORT", **inputs, THRESHOLD_RULE=1)
    assert result["AUC"] == pytest.approx(
        mannwhitneyu(scores[found], scores[~found]).statistic / found.sum() / (~found).sum()
    )
    best = max(np.unique(scores), key=lambda t: np.mean(scores[found] >= t) + np.mean(scores[~found] < t))
    table = result.table("THRESHOLDS")
    assert table["threshold"][1] == pytest.approx(best) and 0.09 < table["omission"][0] <= 0.1
    assert np.nansum(result.raster("RANGE")) == table["area"][1] == np.sum(toy.truth.astype(np.float32) >= best)
    assert np.nansum(run("evaluate", "RANGE", **inputs, THRESHOLD_RULE=2, THRESHOLD="0,2").raster("RANGE")) == np.sum(
        toy.truth >= 0.2
    )
    assert "needs a value" in run.refusal("evaluate", **inputs, THRESHOLD_RULE=2)
    assert "must hold 1" in run.refusal("evaluate", **{**inputs, "OBSERVED": "x"})


def test_boyce_index_tells_right_from_wrong(run, tmp_path):
    toy = Toy(tmp_path, count=3000)
    maps = {"right": toy.truth, "wrong": 1 / toy.truth, "flat": toy.truth * 0 + 1}
    right, wrong, flat = (
        run("evaluate", INTENSITY=toy.raster(name, values), POINTS=toy.records) for name, values in maps.items()
    )
    assert right["BOYCE"] > 0.95 and wrong["BOYCE"] < -0.95 and (flat["BOYCE"], flat["AUC"]) == (0, 0.5)
    assert right["AUC"] + wrong["AUC"] == pytest.approx(1)


def test_effort_earns_no_credit_in_cross_validation(run, toy):
    x, y = toy.draw(0.3 * toy.valid, seed=5)
    effort = run(
        "effort",
        "OUTPUT",
        PRESENCES=write_records(toy.folder / "group.csv", x, y),
        TEMPLATE=toy.covariates[0],
        BANDWIDTH=0,
    )["OUTPUT"]
    unrelated = write_records(toy.folder / "species.csv", x[::3], y[::3])
    result = run("crossvalidate", **{**toy.inputs, "PRESENCES": unrelated}, EFFORT=effort)
    assert result["AUC"] == pytest.approx(0.5, abs=0.06) and result["GAIN"] == pytest.approx(0, abs=0.03)

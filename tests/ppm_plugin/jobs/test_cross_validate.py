"""Tests of ppm_plugin/validation/cross_validation.py."""

import numpy as np
import pytest
from qgis.core import QgsVectorLayer
from scipy.stats import mannwhitneyu
from synthetic import lonlat_toy, poisson_glm, write_records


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


def test_a_gap_is_left_where_records_come_in_clumps(run, toy, clumps):
    assert "No gap was left" in run("crossvalidate", **toy.inputs).log
    assert "Training left out a gap" in run("crossvalidate", **{**toy.inputs, "PRESENCES": clumps}).log
    assert "at most half a block" in run.refusal("crossvalidate", **toy.inputs, BLOCK_SIZE=10, GAP=6)

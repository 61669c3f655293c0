"""Scores and thresholds of a given map against their definitions, where cells differ in area or tie in value."""

import numpy as np
import pytest
from scipy.stats import spearmanr
from synthetic import ground_areas, lonlat_toy, write_records


def test_the_records_are_compared_with_area_on_the_ground(run, tmp_path):
    toy = lonlat_toy(tmp_path / "north")
    # It rises to the south, where the cells are larger.
    layer = (toy.truth * np.linspace(0.2, 2, toy.shape[0])[:, None]).astype(np.float32)
    result = run("evaluate", "THRESHOLDS", INTENSITY=toy.raster("map", layer), POINTS=toy.records)
    values, areas = layer[toy.valid], (ground_areas(toy) * toy.valid)[toy.valid]
    found = np.repeat(values, toy.counts()[toy.valid].astype(int))
    wins = (1 + np.sign(found[:, None] - values.astype(float))) / 2
    assert result["AUC"] == pytest.approx(np.average(wins.mean(axis=0), weights=areas), rel=1e-4)

    limits = np.unique(found)
    sensitivity = np.mean(found >= limits[:, None], axis=1)
    specificity = (values < limits[:, None]) @ areas / areas.sum()
    table = result.table("THRESHOLDS").set_index("rule")
    for rule, pick in {
        "Best sensitivity + specificity": np.argmax(sensitivity + specificity),
        "Equal sensitivity and specificity": np.argmin(np.abs(sensitivity - specificity)),
        "No omission": 0,
    }.items():
        expected = [limits[pick], 1 - sensitivity[pick], specificity[pick], areas[values >= limits[pick]].sum()]
        row = table.loc[rule, ["threshold", "omission", "specificity", "area"]]
        assert list(row) == pytest.approx(expected, rel=1e-4)


def test_boyce_index_spreads_records_over_the_ground_that_ties_with_them(run, toy):
    """Four classes of a quarter of the area each. The records' cumulative share is linear within a class."""
    counts, classes = [10, 40, 23, 90], np.repeat(np.arange(4.0), 15) * np.ones(toy.shape)
    columns = np.repeat([0, 15, 30, 45], counts) + 0.5
    records = write_records(toy.folder / "classes.csv", *toy.place(columns, np.linspace(0.5, 47.5, len(columns))))
    cumulative = np.interp(np.arange(101), [0, 25, 50, 75, 100], np.cumsum([0, *counts]))
    in_windows = np.round(cumulative[10:] - cumulative[:-10], 6)
    distinct = in_windows[np.r_[True, np.diff(in_windows) != 0]]
    result = run("evaluate", INTENSITY=toy.raster("classes", classes), POINTS=records)
    assert result["BOYCE"] == pytest.approx(spearmanr(distinct, range(len(distinct)))[0])

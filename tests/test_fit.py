"""ppm:fit on data with known answers."""

import base64
import html
import re
import shlex
import sys

import numpy as np
import pandas as pd
import pytest
import statsmodels.api as sm
from harness import assert_same_map, run_command
from osgeo import gdal
from qgis_profile import qgis_process
from synthetic import Toy, poisson_glm, smooth_noise, write_records


def test_matches_statsmodels_on_cell_counts(run, toy):
    result = run("fit", "COEFFICIENTS", **{**toy.inputs, "FORM": 3})
    a, b = toy.a[toy.valid], toy.b[toy.valid]
    oracle, log_likelihood = poisson_glm(toy.counts()[toy.valid], [a, b, a * a, b * b, a * b], 1.0)
    table = result.table("COEFFICIENTS")
    assert table["term"].tolist() == ["Intercept", "a", "b", "a^2", "b^2", "a*b"]
    columns = [oracle.params, oracle.bse, oracle.tvalues, oracle.pvalues, *oracle.conf_int().T, oracle.bse]
    np.testing.assert_allclose(table.iloc[:, 1:].to_numpy(), np.column_stack(columns), rtol=2e-3, atol=1e-100)
    np.testing.assert_allclose(table["estimate"], oracle.params, atol=1e-7)
    assert result["AIC"] == pytest.approx(12 - 2 * log_likelihood)


@pytest.mark.parametrize("resolution", [0, 6])
def test_engines_agree(run, example, resolution):
    ours, theirs = (run("fit", "COEFFICIENTS", **example, RESOLUTION=resolution, ENGINE=engine) for engine in (0, 1))
    assert ours["LOG_LIKELIHOOD"] == pytest.approx(theirs["LOG_LIKELIHOOD"], abs=1e-6)
    pd.testing.assert_frame_equal(ours.table("COEFFICIENTS"), theirs.table("COEFFICIENTS"), rtol=1e-4)


@pytest.mark.parametrize("form", range(6))
def test_map_integrates_to_the_records(run, example, form):
    result = run("fit", "INTENSITY", **example, FORM=form, RESOLUTION=0)
    assert 4 * np.nansum(result.raster("INTENSITY")) == pytest.approx(result["RECORDS_USED"], rel=1e-6)


def test_example_is_recovered(run, example):
    result = run("fit", "COEFFICIENTS", **example)
    table, truth = result.table("COEFFICIENTS"), pd.read_csv(example["PRESENCES"].with_name("true_coefficients.csv"))
    assert result["FORM_USED"] == 3 and table["term"].tolist() == truth["term"].tolist()
    assert (abs(table["estimate"] - truth["estimate"]) < 3.5 * table["std_error"]).all()
    assert result["AREA"] == pytest.approx(86_000, rel=0.01)


@pytest.mark.parametrize("resolution", [1, 3, 8])
def test_quadrature_output_refits_to_the_same_model(run, toy, resolution):
    result = run("fit", "QUADRATURE", "COEFFICIENTS", "CONVERGENCE", **toy.inputs, RESOLUTION=resolution)
    points = result.table("QUADRATURE")
    assert points["weight"].sum() == pytest.approx(toy.valid.sum()) and points["presence"].sum() == len(toy.x)
    design = sm.add_constant(points[["a", "b"]])
    oracle = sm.GLM(
        points["presence"] / points["weight"], design, sm.families.Poisson(), var_weights=points["weight"]
    ).fit()
    np.testing.assert_allclose(result.table("COEFFICIENTS")["estimate"], oracle.params, atol=1e-6)
    assert result.table("CONVERGENCE")["resolution"].iloc[-1] == result["RESOLUTION_USED"] == resolution


@pytest.mark.parametrize("step", [4, 7, 100])
def test_tiles_across_blocks_match_a_plain_loop(run, tmp_path, step):
    toy = Toy(tmp_path, crs="", shape=(300, 1100), transform=(0, 1, 0, 0, 0, -1))
    holes = smooth_noise(toy.shape, 9, 6) > 0.8
    valid = toy.valid & ~holes
    points = run(
        "fit",
        "QUADRATURE",
        **{**toy.inputs, "COVARIATES": [toy.raster("c", np.where(holes, np.nan, toy.a))]},
        RESOLUTION=step,
    )
    found = points.table("QUADRATURE").query("presence == 0").set_index(["x", "y"])["weight"].to_dict()
    wanted, counts = {}, toy.counts() * valid
    for top in range(0, 300, step):
        for left in range(0, 1100, step):
            tile = np.s_[top : top + step, left : left + step]
            if len(cells := np.argwhere(valid[tile])):
                row, column = cells[np.argmin(((cells - (step - 1) / 2) ** 2).sum(axis=1))]
                wanted[tuple(map(float, toy.place(left + column + 0.5, top + row + 0.5)))] = len(cells) / (
                    1 + counts[tile].sum()
                )
    assert found == pytest.approx(wanted)


def test_large_region_stops_once_converged(run, tmp_path):
    toy = Toy(tmp_path, shape=(1100, 1000))
    slope = toy.raster("slope", np.add.outer(np.arange(1100.0), np.arange(1000.0)))
    auto, exact = (run("fit", "CONVERGENCE", **{**toy.inputs, "COVARIATES": [slope]}, RESOLUTION=r) for r in (None, 0))
    ladder = auto.table("CONVERGENCE")
    assert ladder["points"][0] >= 100 > ladder["points"][0] / 4 and auto["RESOLUTION_USED"] > 1
    assert (ladder["log_likelihood"].diff().abs()[-2:] < 1).all()
    assert auto["LOG_LIKELIHOOD"] == pytest.approx(exact["LOG_LIKELIHOOD"], abs=1)


def test_coarse_quadrature_is_warned_of(run, toy):
    assert "too coarse" in run("fit", **toy.inputs, RESOLUTION=12).warnings
    assert not run("fit", **toy.inputs).warnings


def test_duplicates_and_borders(run, toy):
    x, y = toy.place([20, 20, 20.5, 30.5], [10, 10, 10.5, 30.5])
    records = write_records(toy.folder / "few.csv", np.r_[x, toy.x[:9]], np.r_[y, toy.y[:9]])
    inputs = {**toy.inputs, "PRESENCES": records}
    cells = np.count_nonzero(toy.counts(toy.x[:9], toy.y[:9]))
    assert [run("fit", **inputs, DUPLICATES=rule)["RECORDS_USED"] for rule in range(3)] == [13, 12, 2 + cells]
    assert run("fit", "QUADRATURE", **inputs).table("QUADRATURE")["a"][0] == toy.a[10, 20]


def test_classes(run, toy):
    classes = np.where(toy.b > 0.5, 7, np.where(toy.a > 0, 3, 12)).astype(np.int16)
    classes[toy.counts() == 0] = np.where(np.arange(60) < 50, classes, 40)[toy.counts() == 0]
    result = run(
        "fit",
        "COEFFICIENTS",
        "INTENSITY",
        PRESENCES=toy.records,
        CATEGORICAL=[toy.raster("soil", np.where(toy.valid, classes, -1), nodata=-1)],
        FORM=1,
    )
    density = {code: toy.counts()[(classes == code) & toy.valid].mean() for code in (3, 7, 12, 40)}
    assert result.table("COEFFICIENTS")["term"].tolist() == ["Intercept", "soil=7", "soil=12"]
    assert_same_map(result.raster("INTENSITY")[toy.valid], [density[code] for code in classes[toy.valid]])
    assert "hold no records" in result.warnings


def test_map_carries_its_unit_and_style(run, toy):
    from qgis.core import QgsRasterLayer

    path = run("fit", "INTENSITY", **toy.inputs)["INTENSITY"]
    dataset, layer = gdal.Open(path), QgsRasterLayer(path)
    assert dataset.GetGeoTransform() == toy.transform and dataset.GetRasterBand(1).GetUnitType() == "records per km²"
    assert all(label.endswith("records per km²") for label, _ in layer.renderer().legendSymbologyItems())
    assert layer.crs().authid() == toy.crs


def test_report_is_complete_and_keeps_names_as_text(run, toy, profile):
    evil = '<script>alert("$x^{$")</script>'
    result = run("fit", "REPORT", "COEFFICIENTS", **{**toy.inputs, "FORM": 0}, NAMES=f"{evil},=b+1")
    report = result.report
    assert "<script" not in report and "&lt;script&gt;" in report and "http" not in re.sub(r'"data:[^"]*"', "", report)
    images = re.findall(r'base64,([^"]+)"', report)
    assert len(images) == 3 and all(base64.b64decode(image).startswith(b"\x89PNG") for image in images)
    assert all(words in report for words in ("Choice of form", "fine enough", "Coefficients", "10-AOAS331"))
    assert result.table("COEFFICIENTS")["term"][2] == "'=b+1"

    first = result.table("COEFFICIENTS")
    words = shlex.split(html.unescape(re.search("<pre>(.*)</pre>", report, re.S)[1]))
    next(toy.folder.parent.glob("coefficients*.csv")).unlink()
    run_command([qgis_process(), *words[1:]], profile)
    pd.testing.assert_frame_equal(result.table("COEFFICIENTS"), first)


@pytest.mark.parametrize("package", ["matplotlib", "statsmodels"])
def test_missing_optional_package_costs_only_its_feature(run, toy, monkeypatch, package):
    for name in [name for name in sys.modules if name.split(".")[0] == package] + [package, f"{package}.figure"]:
        monkeypatch.setitem(sys.modules, name, None)
    result = run("fit", "REPORT", **toy.inputs)
    assert result["LOG_LIKELIHOOD"] < 0 and "Coefficients" in result.report
    message = result.warnings if package == "matplotlib" else run.refusal("fit", **toy.inputs, ENGINE=1)
    assert f"pip install {package}" in message

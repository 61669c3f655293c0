"""Typed numbers, output formats, progress, and what a failed or cancelled run leaves behind."""

import numpy as np
import pytest
from harness import Feedback, assert_same_map
from osgeo import gdal, ogr
from qgis.core import QgsProcessingException, QgsVectorLayer
from synthetic import Toy, write_records


@pytest.mark.parametrize("typed, km", [("2", 2), ("2,0", 2), ("3km", 3), ("4000 m", 4), (" 2.0 ", 2), ("", 1)])
def test_typed_distances_are_understood(run, toy, typed, km):
    assert run("fit", **toy.inputs, RESOLUTION=typed)["RESOLUTION_USED"] == km


@pytest.mark.parametrize(
    "name, typed",
    [
        ("RESOLUTION", "abc"),
        ("RESOLUTION", "1,000"),
        ("RESOLUTION", -1),
        ("SNAP", "2 miles"),
        ("BUFFER", 0),
        ("SEED", 1.5),
        ("FORM", 9),
        ("STRENGTH", float("nan")),
    ],
)
def test_unclear_numbers_are_refused(run, toy, name, typed):
    assert name in run.refusal("fit", **{**toy.inputs, name: typed})


def test_missing_input_is_named(run, toy):
    assert "nowhere.tif" in run.refusal("fit", **{**toy.inputs, "COVARIATES": [toy.covariates[0], "nowhere.tif"]})
    assert "PRESENCES" in run.refusal("fit", COVARIATES=toy.covariates)


@pytest.mark.parametrize("target", ["gpkg", "shp", "geojson", "memory", "database"])
def test_point_outputs_in_any_format(run, toy, target):
    x, y = toy.place([1.5, 70.5], [1.5, 1.5])
    extra = {"Reason": ["n"] * len(toy.x) + ["año", "=1+1"], "FID": ["7"] * (len(toy.x) + 2)}
    records = write_records(toy.folder / "more.csv", np.r_[toy.x, x], np.r_[toy.y, y], **extra)
    special = {
        "memory": "TEMPORARY_OUTPUT",
        "database": f"ogr:dbname='{toy.folder / 'all.gpkg'}' table=\"dropped\" (geom)",
    }
    output = run(
        "fit", **{**toy.inputs, "PRESENCES": records}, DROPPED=special.get(target, toy.folder / f"out.{target}")
    )["DROPPED"]
    layer = output if isinstance(output, QgsVectorLayer) else QgsVectorLayer(output)
    features = list(layer.getFeatures())
    assert [name for name in layer.fields().names() if name != "fid"] == [
        "reason",
        "x",
        "y",
        "record",
        "x_2",
        "y_2",
        "Reason_2",
        "FID_2",
    ]
    assert [(f["reason"], f["Reason_2"]) for f in features] == [
        ("on NoData in a, b", "año"),
        ("outside the rasters", "=1+1"),
    ]
    assert [f.geometry().asPoint().x() for f in features] == x.tolist() and layer.crs().authid() == toy.crs


def test_table_in_a_geopackage_keeps_its_types(run, toy):
    result = run("fit", **toy.inputs, CONVERGENCE=toy.folder / "ladder.gpkg")
    dataset = ogr.Open(result["CONVERGENCE"])
    assert list(dataset.GetLayer(0))[-1].items() == {
        "resolution": 1,
        "points": toy.valid.sum(),
        "log_likelihood": result["LOG_LIKELIHOOD"],
    }


@pytest.mark.parametrize("suffix", ["asc", "img", "gpkg", "nc"])
def test_other_raster_formats(run, toy, suffix):
    other = run("fit", **toy.inputs, INTENSITY=toy.folder / f"map.{suffix}")
    assert_same_map(other.raster("INTENSITY"), run("fit", "INTENSITY", **toy.inputs).raster("INTENSITY"))


def test_inputs_and_other_outputs_are_not_overwritten(run, toy):
    assert "would overwrite" in run.refusal("fit", **toy.inputs, INTENSITY=toy.covariates[0])
    assert "would overwrite" in run.refusal("fit", **toy.inputs, DROPPED=toy.records)
    points = run("importrecords", INPUT=toy.records, OUTPUT=toy.folder / "in.gpkg")["OUTPUT"]
    same_table = f"ogr:dbname='{points}' table=\"in\" (geom)"
    assert "would overwrite" in run.refusal("fit", **{**toy.inputs, "PRESENCES": points}, DROPPED=same_table)
    assert "Use one of: .tif" in run.refusal("fit", **toy.inputs, INTENSITY=toy.folder / "map.png")
    assert "Two outputs" in run.refusal(
        "fit", **toy.inputs, INTENSITY=toy.folder / "m.tif", CORRECTED=toy.folder / "m.tif"
    )
    assert "Cannot write" in run.refusal("fit", **toy.inputs, INTENSITY=toy.records / "m.tif")


class CancelAt(Feedback):
    def __init__(self, percent):
        super().__init__()
        self.seen = []
        self.progressChanged.connect(lambda now: (self.seen.append(now), now >= percent and self.cancel()))


@pytest.mark.parametrize("percent", [1, 40, 72, 90, None])
def test_failed_or_cancelled_run_keeps_older_files(run, toy, tmp_path, percent):
    folder = tmp_path / "out"
    outputs = {
        "INTENSITY": folder / "m.tif",
        "COEFFICIENTS": folder / "c.csv",
        "DROPPED": folder / "d.gpkg",
        "MODEL": folder / "m.json",
        "REPORT": folder / "r.html",
    }
    run("fit", **toy.inputs, **outputs)
    before = {path.name: path.read_bytes() for path in folder.iterdir()}
    with pytest.raises(QgsProcessingException):
        run(
            "fit",
            **{**toy.inputs, "FORM": 2},
            **outputs,
            feedback=CancelAt(percent or 200),
            RESOLUTION=0 if percent else 1000,
        )
    assert {path.name: path.read_bytes() for path in folder.iterdir()} == before


def test_progress_moves_steadily(run, example):
    feedback = CancelAt(200)
    run("fit", "INTENSITY", "REPORT", **example, feedback=feedback)
    assert feedback.seen[-1] == 100 and np.diff(feedback.seen).min() >= 0 and np.diff([0, *feedback.seen]).max() <= 25


def test_stale_statistics_of_an_older_map_are_removed(run, toy):
    path = toy.folder / "map.tif"
    run("fit", **toy.inputs, INTENSITY=path)
    gdal.Info(str(path), stats=True)
    assert path.with_name("map.tif.aux.xml").exists()
    run("fit", **toy.inputs, INTENSITY=path)
    assert not path.with_name("map.tif.aux.xml").exists()


def test_large_map_is_the_same_for_any_threads_and_budget(run, tmp_path, monkeypatch):
    toy, results = Toy(tmp_path, "", (0, 1, 0, 0, 0, -1), (1300, 2100), 3000), []
    for threads, memory in ((1, 512), (3, 512), (2, 64)):
        monkeypatch.setenv("PPM_THREADS", str(threads))
        monkeypatch.setenv("PPM_MEMORY_MB", str(memory))
        results.append(run("fit", "INTENSITY", **{**toy.inputs, "CLUSTERING": 0}, RESOLUTION=0))
    intensity = results[0].raster("INTENSITY")
    for other in results[1:]:
        assert other["LOG_LIKELIHOOD"] == results[0]["LOG_LIKELIHOOD"]
        np.testing.assert_array_equal(other.raster("INTENSITY"), intensity)
    assert np.nansum(intensity) == pytest.approx(len(toy.x), rel=1e-6)
    dataset = gdal.Open(results[1]["INTENSITY"])
    band = dataset.GetRasterBand(1)
    assert band.GetBlockSize() == [256, 256] and dataset.GetMetadata("IMAGE_STRUCTURE")["COMPRESSION"] == "DEFLATE"
    for level in range(4):
        np.testing.assert_array_equal(band.GetOverview(level).ReadAsArray(), intensity[:: 2 << level, :: 2 << level])

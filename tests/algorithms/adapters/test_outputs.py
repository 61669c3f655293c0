"""Tests of algorithms/adapters/outputs.py."""

import importlib
import os
from pathlib import Path

import pytest
from full_disk import contents, size_limit
from harness import Feedback, plain_paths
from qgis.core import (
    QgsApplication,
    QgsProcessingContext,
    QgsProcessingException,
    QgsProcessingOutputLayerDefinition,
    QgsProject,
    QgsVectorLayer,
)
from qgis_profile import PLUGIN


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


def table_in(path, name):
    return f"ogr:dbname='{path}' table=\"{name}\" (geom)"


def test_tables_join_a_geopackage_that_is_open_in_qgis(run, toy):
    path = run("importrecords", INPUT=toy.records, OUTPUT=toy.folder / "project.gpkg")["OUTPUT"]
    open_layer, context, project = QgsVectorLayer(f"{path}|layername=project"), QgsProcessingContext(), QgsProject()
    loaded = QgsProcessingOutputLayerDefinition(table_in(path, "terms"), project)
    for form, terms in ((1, 3), (2, 5)):
        inputs = {**toy.inputs, "FORM": form, "CONVERGENCE": table_in(path, "ladder")}
        result = processing_results("ppm:fit", {**inputs, "COEFFICIENTS": loaded}, context)
        assert result["COEFFICIENTS"] == f"{path}|layername=terms"
        assert len(list(QgsVectorLayer(result["COEFFICIENTS"]).getFeatures())) == terms
    assert context.willLoadLayerOnCompletion(result["COEFFICIENTS"]) and QgsVectorLayer(result["CONVERGENCE"]).isValid()
    assert len(list(open_layer.getFeatures())) == len(toy.x)


def processing_results(algorithm, parameters, context):
    """As the dialog runs it: processing.run would drop the request to load a layer."""
    found = QgsApplication.processingRegistry().createAlgorithmById(algorithm)
    results, succeeded = found.run(plain_paths(parameters), context, Feedback())
    assert succeeded
    return results


def test_database_without_room_costs_no_table_and_no_file(run, toy, tmp_path):
    with size_limit(tmp_path / "disk") as (folder, leaving):
        path = folder / "project.gpkg"
        run("simulate", INTENSITY=run("fit", "INTENSITY", **toy.inputs)["INTENSITY"], REALISATIONS=20, OUTPUT=path)
        outputs = {"COEFFICIENTS": table_in(path, "terms"), "MODEL": folder / "model.json"}
        run("fit", **toy.inputs, **outputs)
        older = contents(folder)
        with leaving(path.stat().st_size):
            message = run.refusal("fit", **{**toy.inputs, "FORM": 2}, **outputs, CONVERGENCE=table_in(path, "ladder"))
    assert f"Cannot write {path}" in message and contents(folder) == older


def test_ogr_destination_that_is_a_whole_file_is_staged_too(run, toy, tmp_path):
    with size_limit(tmp_path / "disk") as (folder, leaving):
        for target in (f"ogr:{folder / 'a.geojson'}", table_in(folder / "b.gml", "b")):
            path = run("importrecords", INPUT=toy.records, OUTPUT=target)["OUTPUT"]
            assert QgsVectorLayer(path).featureCount() == len(toy.x)
            older = contents(folder)
            with leaving(Path(path).stat().st_size - 10):
                assert "Cannot write" in run.refusal("importrecords", INPUT=toy.records, OUTPUT=target)
            assert contents(folder) == older


def test_outputs_that_would_cost_each_other_are_refused(run, toy):
    path = toy.folder / "all.gpkg"
    for first, second in (
        (table_in(path, "a"), table_in(path, "A")),
        (path, table_in(path, "a")),
        (toy.folder / "Terms.csv", toy.folder / "terms.CSV"),
        (toy.folder / "caf\u00e9.csv", toy.folder / "cafe\u0301.csv"),
        (toy.folder / "a.dbf", toy.folder / "a.shp"),
    ):
        assert "Two outputs" in run.refusal("fit", **toy.inputs, COEFFICIENTS=first, DROPPED=second)
    assert "would lose its rows" in run.refusal("fit", **toy.inputs, COEFFICIENTS=toy.folder / "terms.fgb")


def test_input_is_protected_under_any_of_its_names(run, toy):
    shapefile = Path(run("importrecords", INPUT=toy.records, CRS=toy.crs, OUTPUT=toy.folder / "in.shp")["OUTPUT"])
    os.link(toy.covariates[0], toy.folder / "link.tif")
    for output in (
        {"INTENSITY": toy.covariates[0].with_name(toy.covariates[0].name.upper())},
        {"INTENSITY": toy.folder / "link.tif"},
        {"INTENSITY": shapefile.with_suffix(".asc")},
        {"COEFFICIENTS": shapefile.with_name("IN.dbf")},
    ):
        assert "would overwrite" in run.refusal("fit", **{**toy.inputs, "PRESENCES": shapefile}, **output)


@pytest.fixture
def draw(plugin):
    """Runs an algorithm that writes the files NAMES into its optional folder, and fails at one called `fail`."""
    base, declare = (
        importlib.import_module(f"{PLUGIN}.algorithms.adapters.{name}") for name in ("algorithm", "parameters.declare")
    )

    class Draw(base.Algorithm):
        def displayName(self):
            return "Draw"

        def declare(self):
            inputs = [declare.text("NAMES", "Names", "-"), declare.raster("MAP", "Map", "-", optional=True)]
            return [*inputs, declare.folder_output("FIGURES", "Figures", "-")]

        def execute(self, run):
            for name in run.names() if run.outputs.wanted("FIGURES") else ():
                run.outputs.path_in_folder("FIGURES", name).write_text(run.text("NAMES"))
                if name == "fail":
                    raise base.PpmError("failed")
            return {}

    def draw(**parameters):
        algorithm = Draw()
        algorithm.initAlgorithm()
        return algorithm.processAlgorithm(plain_paths(parameters), QgsProcessingContext(), Feedback())

    return draw


def test_folder_output_is_optional_staged_and_spares_inputs(draw, toy):
    for skipped in ({}, {"FIGURES": None}, {"FIGURES": ""}):
        assert draw(NAMES="a.png", **skipped) == {}
    folder = Path(draw(NAMES="a.png,b.png", FIGURES="TEMPORARY_OUTPUT")["FIGURES"])
    assert contents(folder) == {"a.png": b"a.png,b.png", "b.png": b"a.png,b.png"}
    with pytest.raises(QgsProcessingException, match="failed"):
        draw(NAMES="b.png,fail", FIGURES=folder)
    draw(NAMES="a.png", FIGURES=folder)
    assert contents(folder) == {"a.png": b"a.png", "b.png": b"a.png,b.png"}
    with pytest.raises(QgsProcessingException, match="would overwrite"):
        draw(NAMES=toy.covariates[0].name, MAP=toy.covariates[0], FIGURES=toy.covariates[0].parent)
    with pytest.raises(QgsProcessingException, match="Cannot write"):
        draw(FIGURES=toy.records / "figures")


def test_a_batch_row_with_blank_outputs_is_told_so(run, toy):
    assert "No output was chosen" in run("fit", **toy.inputs, INTENSITY="", MODEL="", REPORT="").warnings
    # A script may want only the numbers.
    assert not run("fit", **toy.inputs).warnings

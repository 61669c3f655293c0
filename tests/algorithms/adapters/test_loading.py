"""The names, order and styles of the layers that a run loads."""

import pytest
from loaded_runs import USUAL, reopened, run_and_load
from qgis.core import QgsProject, QgsRenderContext
from scenario_files import warmer
from synthetic import write_records


def download(toy, names):
    species = [names[number % len(names)] for number in range(len(toy.x))]
    return {
        **toy.inputs,
        "FOLDS": 0,
        "PRESENCES": write_records(toy.folder / "0012345.csv", toy.x, toy.y, species=species),
    }


def test_records_lie_over_the_outline_and_one_map(plugin, toy):
    project, outputs = QgsProject(), (*USUAL, "NOVELTY", "STD_ERROR")
    warmer(toy, "hot", 2)
    group = run_and_load(project, outputs=outputs, **download(toy, ["Aus bus"]), SCENARIOS=warmer(toy, "warm"))
    assert [(node.name(), node.itemVisibilityChecked()) for node in group.children()] == [
        ("Records – Aus bus", True),
        ("Outline of the range – Aus bus", True),
        ("Suitability (0 to 1) – Aus bus", True),
        ("Range – Aus bus", False),
        ("Unfamiliar conditions (MESS): hot – Aus bus", False),
        ("Unfamiliar conditions (MESS): warm – Aus bus", False),
        ("Uncertainty (standard error) – Aus bus", False),
    ]
    _, outline, *_, warm, errors = (node.layer() for node in group.children())
    assert outline.renderer().symbol().symbolLayer(0).properties()["style"] == "no"
    assert warm.renderer().usesBands() == [2]
    # ln 2 ÷ 1.96
    assert "0.35: may be out by a factor of 2" in dict(errors.renderer().legendSymbologyItems())


def test_records_left_out_look_different(plugin, toy):
    x, y = toy.place([30, 1, 30], [30, 1, 31])
    names = ["Aus bus"] * (len(toy.x) + 2) + ["Aus cus"]
    file = write_records(toy.folder / "mixed.csv", [*toy.x, *x], [*toy.y, *y], species=names)
    project, inputs = QgsProject(), {**toy.inputs, "PRESENCES": file, "SPECIES_NAME": "Aus bus", "FOLDS": 0}
    layer = run_and_load(project, outputs=["RECORDS"], **inputs).children()[0].layer()
    renderer, context = layer.renderer().clone(), QgsRenderContext()
    renderer.startRender(context, layer.fields())
    shapes = []
    for feature in list(layer.getFeatures())[-2:]:
        context.expressionContext().setFeature(feature)
        shapes.append(
            [symbol.symbolLayer(0).properties()["name"] for symbol in renderer.symbolsForFeature(feature, context)]
        )
    renderer.stopRender(context)
    assert shapes == [["circle"], ["cross2"]]


@pytest.mark.parametrize(
    "names, subject",
    [(["Aus bus L.", "Aus bus subsp. minor", ""], "Aus bus"), (["Aus bus", "Aus cus"], "0012345"), (["7"], "0012345")],
)
def test_a_run_is_named_after_the_one_species_of_its_file(plugin, toy, names, subject):
    project = QgsProject()
    assert run_and_load(project, outputs=["RANGE"], **download(toy, names)).name() == f"{subject} – Map a species"


def test_runs_of_one_species_are_numbered_even_in_a_project_opened_again(plugin, toy):
    project, inputs = QgsProject(), download(toy, ["Aus bus"])
    run_and_load(project, outputs=["RANGE"], **inputs).setName("first try")
    project = reopened(project, toy.folder / "project.qgs")
    group = run_and_load(project, outputs=["RANGE"], **inputs)
    assert (group.name(), group.children()[0].name()) == ("Aus bus (2) – Map a species", "Range – Aus bus (2)")

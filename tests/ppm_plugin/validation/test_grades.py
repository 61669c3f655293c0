"""What any verdict must say of clear cases, whatever its exact limits."""

import pytest
from batches import atlas

from ppm_plugin.runtime.findings import Grade
from ppm_plugin.validation.verdict import grade_scores


def test_a_map_is_unfit_at_chance_or_with_a_negative_gain():
    assert grade_scores(auc=0.5, gain=0.0) == grade_scores(auc=0.71, gain=-0.2) == Grade.UNFIT
    # A small, rich habitat gains much and hardly moves the AUC. An overconfident map ranks well and gains nothing.
    assert grade_scores(auc=0.55, gain=0.5) == grade_scores(auc=0.85, gain=0.0) == Grade.CARE
    assert grade_scores(auc=0.9, gain=1.0) == Grade.FIT


@pytest.fixture(params=[4, -4], ids=["gained", "lost"])
def scenarios(request, toy):
    """Today a runs from -3 to 3. In `unheard` it is beyond that on most of the ground, and in `familiar` on none."""
    toy.raster("scenarios/unheard/a", toy.a + request.param)
    toy.raster("scenarios/familiar/a", 0.9 * toy.a)
    return toy.folder / "scenarios"


def test_one_species_verdict_names_a_scenario_of_novel_conditions(run, toy, scenarios):
    report = run("mapspecies", "REPORT", **toy.inputs, FOLDS=3, SCENARIOS=scenarios).report
    verdict = report.split('<div class="verdict')[1].split("</div>")[0]
    doubt = next(point for point in verdict.split("<li>") if "outside those of the fit" in point)
    assert "unheard" in doubt and "familiar" not in doubt


def test_each_verdict_of_a_batch_names_a_scenario_of_novel_conditions(run, toy, scenarios):
    result = run("fitspecies", "OUTPUT", "SUMMARY", **atlas(toy, ["Aus bus", "Aus cus"]), FOLDS=3, SCENARIOS=scenarios)
    doubts = list(result.table("SUMMARY")["doubts"].fillna(""))
    assert len(doubts) == 2 and all("unheard" in doubt and "familiar" not in doubt for doubt in doubts)

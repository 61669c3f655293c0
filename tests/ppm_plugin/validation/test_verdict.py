"""The verdict must repeat whatever has harmed the map, and give the likeliest mend."""

import html

import numpy as np
import pytest
from synthetic import smooth_noise, write_records

from ppm_plugin.runtime.findings import Finding, Grade, Kind
from ppm_plugin.validation.verdict import Evidence, Verdict, weigh


def verdict(result):
    return html.unescape(result.report.split('<div class="verdict')[1].split("</div>")[0])


def scenario(toy, name, a):
    return toy.raster(f"{name}/later/a", a).parents[1]


def test_a_suitability_typed_as_the_threshold(run, toy):
    result = run("mapspecies", "REPORT", **toy.inputs, THRESHOLD_RULE=2, THRESHOLD=50)
    assert result["RANGE_AREA"] == 0 and "with care" in verdict(result) and "range is empty" in verdict(result)


def test_a_scenario_that_covers_little_of_the_range(run, toy):
    folder = scenario(toy, "gappy", np.where(toy.a < -0.5, toy.a, np.nan))
    assert "gives no verdict on" in verdict(run("mapspecies", "REPORT", **toy.inputs, SCENARIOS=folder))


def test_a_change_given_as_the_future(run, toy):
    result = run("mapspecies", "REPORT", **toy.inputs, SCENARIOS=scenario(toy, "rise", toy.a * 0 + 2))
    assert "a is 2 everywhere" in verdict(result)
    assert "Under later, these covariates kept today's values: b." in html.unescape(result.report).split("Methods")[-2]


def test_ground_that_nobody_searched(run, toy):
    searched = toy.a < np.nanmedian(toy.a)
    own = write_records(toy.folder / "own.csv", *toy.draw(2 * toy.truth * searched, seed=4))
    result = run(
        "mapspecies", "REPORT", **{**toy.inputs, "PRESENCES": own}, EFFORT=toy.raster("effort", 1.0 * searched)
    )
    assert "beyond any that were searched" in verdict(result)


def test_records_that_tie_with_the_threshold_are_in_the_range(run, toy):
    # 95% of the records are in one class, whose value is then the threshold in every fold.
    best = toy.a > 0
    x, y = toy.draw(np.where(best, 0.2, 0.01) * toy.valid, seed=4)
    inputs = {"PRESENCES": write_records(toy.folder / "own.csv", x, y), "CATEGORICAL": [toy.raster("soil", 1.0 * best)]}
    outside = toy.counts(x, y)[~best].sum() / len(x)
    assert run("mapspecies", **inputs)["OMISSION"] == pytest.approx(outside, abs=0.02)


@pytest.mark.parametrize(
    "faults, stiff, mend",
    [(True, True, "First mend"), (False, True, "flexible form"), (False, False, "Add covariates")],
)
def test_poor_scores_name_the_likeliest_cause(faults, stiff, mend):
    gravest = Verdict(weigh(Evidence(100, 0.52, 0.0, np.nan, has_faults=faults, stiff_form=stiff))).findings[0]
    assert gravest.grade == Grade.UNFIT and mend in gravest.text


def test_luck_with_few_records_is_not_praised():
    assert [one.grade for one in Verdict(weigh(Evidence(8, 0.9, 1.0, np.nan))).findings] == [Grade.UNFIT]


def test_one_species_and_many_get_one_verdict(run, toy):
    # Two optima defeat the automatic form, which only a comparison with the flexible one shows.
    road = smooth_noise(toy.shape, 7)
    truth = np.exp(-((toy.a - 1.2) ** 2) / 0.15) + np.exp(-((toy.a + 1.2) ** 2) / 0.15)
    truth *= np.exp(1.5 * toy.b + 0.3 * road)
    x, y = toy.draw(600 * truth / np.nansum(truth), seed=4)
    records = write_records(toy.folder / "own.csv", x, y, species=["Acacia una"] * len(x))
    inputs = {"PRESENCES": records, "COVARIATES": toy.covariates, "BIAS": [toy.raster("road", road)], "FOLDS": 5}
    inputs.update(FORM=0, BIAS_FORM=0)
    one = verdict(run("mapspecies", "REPORT", **inputs))
    many = run("fitspecies", "OUTPUT", "SUMMARY", **inputs).table("SUMMARY")
    assert "with care" in one and "The flexible form predicts" in one
    assert many.verdict[0] == "use with care" and "The flexible form predicts" in many.notes[0]


def test_an_unfit_map_has_no_usable_future():
    future = Finding(Kind.SCENARIO, "It shrinks.", Grade.FIT, scenario="later")
    verdict = Verdict([*weigh(Evidence(100, 0.7, -0.1, np.nan)), future])
    assert [one.grade for one in verdict.on_scenarios] == [Grade.UNFIT]


@pytest.mark.parametrize("search_gain, asks", [(np.nan, True), (0.0, False), (0.5, False)])
def test_clumps_ask_for_a_description_of_the_search_only_where_none_was_given(search_gain, asks):
    findings = weigh(Evidence(100, 0.8, 0.5, 0.1, patchiness=1.0, search_gain=search_gain))
    (clumps,) = (one for one in findings if one.brief == "clumped records")
    assert ("TARGET_GROUP" in clumps.text) == asks

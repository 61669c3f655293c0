"""What the methods say of the range and its future, against the maps."""

import numpy as np
import pytest
from methods_text import in_odmap, number_after, on_page
from scenario_files import warmer
from synthetic import smooth_noise


@pytest.mark.parametrize(
    "rule, given, words", [(0, None, "at most 10%"), (1, None, "sensitivity plus"), (2, 0.12, "a value set beforehand")]
)
def test_the_threshold_s_suitability_parts_the_map_as_the_range_does(run, toy, rule, given, words):
    result = run(
        "mapspecies", "ODMAP", "SUITABILITY", "RANGE", **toy.inputs, FOLDS=0, THRESHOLD_RULE=rule, THRESHOLD=given
    )
    text, inside = in_odmap(result), result.raster("RANGE") == 1
    assert words in text and "corrected" not in text
    assert number_after("a fitted intensity of at least", text) == result["THRESHOLD_USED"]
    assert number_after("a suitability of", text) == pytest.approx(
        result.raster("SUITABILITY")[inside].min(), abs=0.006
    )
    assert rule or 0.09 < toy.counts()[~inside].sum() / len(toy.x) <= 0.1


@pytest.mark.parametrize(
    "dispersal, words", [(None, "Dispersal was not limited"), (0, "No dispersal"), (3, "within 3 km of the present")]
)
def test_the_future_has_its_scenarios_and_its_limits(run, toy, dispersal, words):
    folder = warmer(toy, "warm_2041-2060")
    result = run("mapspecies", "ODMAP", "CHANGES", **toy.inputs, FOLDS=0, SCENARIOS=folder, DISPERSAL=dispersal)
    text = in_odmap(result)
    assert words in text and ("gained outside the region" in text) == (result.table("CHANGES").gained[0] > 0)
    assert "these scenarios: warm_2041-2060." in text and "kept today's values: b." in text
    assert "clamped" in text and "extended beyond" in text and "times the coefficients'" not in text
    assert "searched ground" not in text and "field" not in text


def test_a_saved_model_is_called_corrected_only_if_it_is(run, toy):
    later = {"COVARIATES": toy.covariates, "SCENARIOS": warmer(toy, "warm")}
    plain = run("fit", "MODEL", **toy.inputs)["MODEL"]
    text = on_page(run("rangechange", "REPORT", MODEL=plain, **later, THRESHOLD=0.1, EXTRAPOLATION=1))
    assert f"fitted to {len(toy.x)} records" in text and "No correction" in text and "corrected" not in text
    assert "at least 0.1 " in text and "set beforehand" in text and "clamped" not in text and "half" not in text
    assert number_after("The region covered", text) == np.round(toy.valid.sum(), -1)

    roads = toy.raster("roads", smooth_noise(toy.shape, 9))
    biased = run("fit", "MODEL", **{**toy.inputs, "FORM": 4}, BIAS=[roads])["MODEL"]
    text = on_page(run("rangechange", "REPORT", MODEL=biased, **later))
    assert "a corrected intensity of" in text and "log-linear in roads" in text and "saved with the model" in text
    assert "searched ground" in text and "0.4 times" in text and "varied the threshold" in text

"""Rasters that are not what they are given as: stacks with classes, series, pictures and directions."""

import html

import numpy as np
import pytest
from raster_files import assert_clean, described, findings_of, rewritten, series, terms, with_covariates
from synthetic import smooth_noise

from ppm_plugin.runtime.errors import PpmError
from ppm_plugin.runtime.text import listing


def soil(toy):
    """Five classes in unordered patches."""
    return np.kron(np.random.default_rng(1).integers(1, 6, (8, 10)), np.ones((6, 6)))


def test_page_shows_a_bands_description(run, toy):
    stack = described(toy, "bio", ("wc2.1_10m_bio_1", toy.a), ("wc2.1_10m_bio_12", toy.b))
    result = assert_clean(run, toy, stack, report=True)
    assert terms(result) == ["bio_1", "bio_2"]
    assert ">bio_2 (wc2.1_10m_bio_12)</td>" in result.report


@pytest.mark.parametrize("choice", ["", "|band=2"])
def test_one_band_of_a_stack_as_classes(run, toy, choice):
    stack = described(toy, "all", ("a", toy.a), ("soil", soil(toy)), ("b", toy.b))
    inputs = {**toy.inputs, "COVARIATES": [stack]}
    assert "CATEGORICAL) too" in run("fit", **inputs).warnings
    result = run("fit", "COEFFICIENTS", "MODEL", **inputs, CATEGORICAL=[f"{stack}{choice}"], NAMES="heat,soil,rain")
    columns = [toy.a, toy.b, *((soil(toy) == code) * 1.0 for code in (2, 3, 4, 5))]
    assert result["LOG_LIKELIHOOD"] == pytest.approx(toy.log_likelihood(columns=columns), abs=1e-5)
    assert {term.split("=")[0] for term in terms(result) if "=" in term} == {"soil"}
    assert "class codes" not in result.warnings
    assert run("predict", MODEL=result["MODEL"], COVARIATES=[stack])["EXPECTED"] == pytest.approx(len(toy.x), rel=1e-4)


def test_chosen_bands(run, toy):
    stack = toy.raster("all", np.array([toy.a, toy.a**2, toy.b]))
    assert terms(assert_clean(run, toy, f"{stack}|bands=1,3")) == ["all_1", "all_3"]
    assert "has no band 4" in run.refusal("fit", **with_covariates(toy, f"{stack}|band=4"))
    assert "|band=2" in run.refusal("fit", **with_covariates(toy, stack), CATEGORICAL=[stack])


def test_series_as_a_covariate(run, toy):
    years = series(toy, "heat", {year: toy.a + (year - 2015) * toy.b for year in range(2015, 2101)})
    assert "86 steps along its axis “time”" in run.refusal("fit", **with_covariates(toy, years))
    assert terms(assert_clean(run, toy, f"{years}|band=1", toy.covariates[1])) == ["heat", "b"]
    decades = series(toy, "decades", {2000: toy.a, 2010: toy.b})
    assert "each step counts as a covariate" in assert_clean(run, toy, decades).warnings
    seasons = series(toy, "seasons", {2000.1: toy.a, 2000.6: toy.b})
    assert "step" not in assert_clean(run, toy, seasons).warnings


def test_pictures(toy):
    def in_bytes(name, *shares):
        return rewritten(toy.raster("bytes", np.round(shares).astype(np.uint8)), name, "PHOTOMETRIC=RGB")

    a, b, c = ((noise - noise.min()) / np.ptp(noise) for noise in (smooth_noise(toy.shape, s) for s in (1, 2, 3)))
    for name, ramp in {"colours": (a, np.sin(np.pi * a), (1 - a) ** 2), "greys": (a, a, a)}.items():
        with pytest.raises(PpmError, match="seems to be a picture"):
            findings_of(in_bytes(name, *(255 * np.array(ramp))))
    assert "seems to be a picture" in findings_of(in_bytes("photograph", 255 * a, 255 * b, 255 * c))
    assert not findings_of(in_bytes("percentages", 100 * a, 100 * b, 100 * c))


@pytest.mark.parametrize("turn, start", [(360, 0), (360, -180), (2 * np.pi, 0)])
def test_compass_directions(toy, turn, start):
    angle = np.arctan2(*np.gradient(smooth_noise(toy.shape, 5))) / (2 * np.pi) % 1
    assert "compass direction" in findings_of(toy.raster("layer", start + turn * angle))
    height = (toy.a - np.nanmin(toy.a)) / (np.nanmax(toy.a) - np.nanmin(toy.a))
    assert not findings_of(toy.raster("height", start + turn * height))


def test_raster_whose_gaps_take_the_region(run, toy):
    searched = np.arange(60) >= 48
    visited = toy.raster("visited", np.where(searched, np.ones(toy.shape), np.nan))
    lost = 1 - (toy.valid & searched).sum() / toy.valid.sum()
    warnings = run("fit", **toy.inputs, EFFORT=visited).warnings
    assert f"leaves out {lost:.0%}" in warnings and "should be 0, not NoData" in warnings
    assert "NoData in visited" in findings_of(*toy.covariates, visited)
    # The sea is not lost because one raster runs on over it.
    islands = [toy.raster(name, np.where(searched, values, np.nan)) for name, values in (("c", toy.a), ("d", toy.b))]
    assert (
        "leaves out" not in run("fit", **{**toy.inputs, "COVARIATES": [*islands, toy.raster("e", toy.a**2)]}).warnings
    )


def test_long_lists_of_names():
    assert listing(sorted(f"wc2.1_bio_{n}" for n in range(1, 20))) == "wc2.1_bio_1 to wc2.1_bio_19"
    assert listing(["soil", "b1", "b2", "b3", "b5", "b7", "b8"]) == "soil, b1 to b3, b5, b7, b8"
    assert listing("abcdefghi") == "a, b, c, d, e, f and 3 more"
    assert listing(range(1, 9), 2) == "1, 2 and 6 more"


def test_one_warning_for_the_same_fault_in_many_rasters(run, toy):
    layers = [np.where(toy.valid, smooth_noise(toy.shape, seed), -9999) for seed in range(19)]
    paths = [toy.raster(f"bio{number}", layer) for number, layer in enumerate(layers, 1)]
    warnings = run("fit", **{**toy.inputs, "COVARIATES": paths}).warnings
    assert warnings.count("-9999") == 1 and "The same goes for bio2 to bio19." in warnings


def test_every_warning_reaches_the_page(run, toy):
    toy.raster("futures/wrong/a", -toy.a)
    result = run("mapspecies", "REPORT", **toy.inputs, FOLDS=0, SCENARIOS=toy.folder / "futures")
    warnings = result.warnings.split("\n")
    assert len(warnings) > 2 and [text for text in warnings if html.escape(text) not in result.report] == []

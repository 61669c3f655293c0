"""What the verdict measures, and that a correction earns credit only for what it explains."""

import html
from dataclasses import replace

import numpy as np
import pytest
from scipy.stats import norm
from synthetic import smooth_noise, write_records
from virtual_species import map_species
from virtual_studies import few_records, too_wide, widespread

from ppm_plugin import fit_table
from ppm_plugin.model.quadrature import Points
from ppm_plugin.validation.evidence import expected_gain, range_firmness


@pytest.mark.parametrize("slope, error", [(1.0, 1e-6), (0.5, 1.0)])
def test_firmness_is_the_mean_overlap_of_drawn_ranges(slope, error):
    # Half of the ground is wet. With a steep slope, the best 90% of a map is one half or the other.
    model = fit_table({"wet": [0] * 5 + [1] * 15}, {"wet": [0, 1]}, [50, 50], form="linear")
    model = replace(model, beta=np.array([0, 1000 * slope]) / 10, covariance=np.diag([0, 100 * error]) ** 2)
    firmness = np.mean([range_firmness(model, Points(np.array([[0.0, 1.0]]), np.ones(2)), seed) for seed in range(20)])
    assert firmness == pytest.approx(norm.cdf(slope / error), abs=0.03)


def test_expected_gain_is_the_divergence_less_the_cost_of_the_terms():
    model = fit_table({"wet": [0] * 5 + [1] * 15}, {"wet": [0, 1]}, [50, 50], form="linear")
    gain = 0.25 * np.log(0.5) + 0.75 * np.log(1.5) - 2 / 20
    assert expected_gain(model, Points(np.array([[0.0, 1.0]]), np.ones(2)), 20) == pytest.approx(gain)


@pytest.fixture
def biased(toy):
    """Inputs whose records follow a patchy access, and that access."""
    access = smooth_noise(toy.shape, 11, 1.5)
    expected = toy.truth * np.exp(access)
    records = write_records(toy.folder / "own.csv", *toy.draw(600 * expected / np.nansum(expected), seed=4))
    return {"PRESENCES": records, "COVARIATES": toy.covariates, "FORM": 1}, access


def test_a_raster_of_noise_earns_no_credit(run, toy, biased):
    inputs, _ = biased
    assert run("mapspecies", **inputs)["VERDICT"] == 1
    result = run("mapspecies", "REPORT", **inputs, BIAS=[toy.raster("noise", smooth_noise(toy.shape, 12, 1.5))])
    assert result["VERDICT"] == 1 and "corrected nothing" in result.report
    assert "allows for where people looked" not in html.unescape(result.report)


def test_the_true_access_earns_it(run, toy, biased):
    inputs, access = biased
    result = run("mapspecies", "REPORT", **inputs, BIAS=[toy.raster("access", access)])
    assert result["VERDICT"] == 0 and "allows for where people looked" in result.report


def test_an_effort_that_the_records_do_not_follow(run, toy):
    result = run("mapspecies", **toy.inputs, EFFORT=toy.raster("effort", np.exp(smooth_noise(toy.shape, 12, 1))))
    assert result["VERDICT"] and "do not follow the search effort" in result.warnings


def test_maps_graded_fit_overlap_the_truth_and_poor_studies_are_not(run, expected, tmp_path):
    for case, seed, fit in ((widespread, 100, True), (too_wide, 612, False), (few_records, 812, False)):
        species, places, inputs = case(seed, tmp_path)
        result = map_species(run, species, places, **inputs)
        assert (result["VERDICT"] == 0) == fit and (species.overlap(result.mapped) >= 0.6 or not fit)

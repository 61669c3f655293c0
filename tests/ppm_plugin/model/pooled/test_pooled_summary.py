"""What a pooled fit makes of its estimates: the form, the thresholds and ranges, and the test of agreement."""

from pathlib import Path

import numpy as np
import pytest
from communities import PLOT_AREA_M2, Community
from harness import read_raster
from scipy.stats import chi2
from synthetic import ground_areas, lonlat_toy, write_records


@pytest.fixture
def community(tmp_path):
    return Community(tmp_path / "community", species=2, shape=(30, 35))


def habitat_of(result, name):
    return read_raster(Path(result["OUTPUT"], f"{name}.tif"))


def test_the_threshold_leaves_out_a_tenth_of_the_records_and_occupied_sites_together(run, community):
    result = run("fitpooled", "OUTPUT", "SUMMARY", **community.inputs())
    thresholds = result.table("SUMMARY").set_index("species")["threshold"]
    for name in community.names:
        presences = np.r_[community.record_cells[name], community.site_cells[community.survey[name] == 1]]
        values = np.sort(habitat_of(result, name).ravel()[presences])
        # The stored threshold is rounded down to three digits.
        assert 0.989 < thresholds[name] / values[len(values) // 10] <= 1


def test_the_area_of_a_range_is_on_the_ground(run, tmp_path):
    toy = lonlat_toy(tmp_path / "north")
    records = write_records(toy.folder / "named.csv", toy.x, toy.y, species=["sp1"] * len(toy.x))
    result = run("fitpooled", "OUTPUT", "SUMMARY", **{**toy.inputs, "PRESENCES": records})
    row = result.table("SUMMARY").iloc[0]
    inside = habitat_of(result, "sp1") >= row.threshold
    assert row.range_area == pytest.approx((inside * ground_areas(toy)).sum(), rel=1e-4)


def test_agreement_is_the_score_test_of_slopes_that_only_the_survey_has(run, tmp_path):
    """The wider model's terms: the habitat's three, the records' constant and access, and the survey's own slopes."""
    community = Community(tmp_path / "c", species=1, hidden=0.2, shape=(30, 35))
    result = run("fitpooled", "OUTPUT", "SUMMARY", "COEFFICIENTS", **community.inputs(CLUSTERING=1))
    estimates = result.table("COEFFICIENTS").set_index("term")["estimate"]
    habitat, a, b, access = (
        layer.ravel().astype(float) for layer in (habitat_of(result, "sp1"), community.a, community.b, community.access)
    )
    one, zero = np.ones(len(a)), np.zeros(len(a))
    of_cells = np.array([one, a, b, one, access, zero, zero])
    of_sites = np.array([one, a, b, zero, zero, a, b])[:, community.site_cells]
    records = habitat * np.exp(estimates["Recording"] + estimates["access"] * access)
    plots = habitat[community.site_cells] * PLOT_AREA_M2 / 1e6
    information = (of_cells * records) @ of_cells.T + (of_sites * plots**2 / np.expm1(plots)) @ of_sites.T
    score = of_sites[-2:] @ np.where(community.survey["sp1"] == 1, plots / np.expm1(plots), -plots)
    statistic = score @ np.linalg.inv(information)[-2:, -2:] @ score
    assert result.table("SUMMARY")["agreement_p"][0] == pytest.approx(chi2.sf(statistic, 2), rel=1e-3)


def test_the_automatic_form_has_the_least_aic(run, community):
    """The truth is linear, so the forms with more terms are likelier but not worth their cost."""
    automatic, *fixed = (
        run("fitpooled", **community.inputs(FORM=form, CLUSTERING=1))["LOG_LIKELIHOOD"] for form in (0, 1, 2, 3)
    )
    # Each of the two species has two squares more, and then one product.
    best = np.argmax(np.array(fixed) - [0, 4, 6])
    assert best != np.argmax(fixed) and automatic == pytest.approx(fixed[best], abs=1e-3)

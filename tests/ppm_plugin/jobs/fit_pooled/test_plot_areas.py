"""Tests of ppm_plugin/jobs/fit_pooled/plot_areas.py."""

import numpy as np
import pytest
import statsmodels.api as sm
from communities import Community


@pytest.mark.parametrize("unit, scale, given", [("ha", 1e-4, None), ("m2", 1, 77), ("trap nights", 0.01, 400)])
def test_plots_are_fitted_with_their_sizes(run, tmp_path, unit, scale, given):
    community = Community(tmp_path, species=1, shape=(30, 35))
    a, b = (layer.ravel()[community.site_cells].astype(float) for layer in (community.a, community.b))
    # The larger plots lie where a is high, so ignoring their sizes would steepen its slope.
    square_metres = np.select([a < -0.5, a > 0.5], [100, 1600], 400)
    found = community.random.poisson(np.exp(6.5 + 0.3 * a - 0.5 * b) * square_metres / 1e6).clip(0, 1)
    survey = community.survey.assign(sp2=found, sampleSizeValue=square_metres * scale, sampleSizeUnit=unit)
    inputs = community.inputs(survey=survey, PLOT_AREA_M2=given, CLUSTERING=1)
    result = run("fitpooled", "SUMMARY", **inputs)
    link = sm.families.links.CLogLog if hasattr(sm.families.links, "CLogLog") else sm.families.links.cloglog
    design, offset = np.column_stack([np.ones(len(a)), a, b]), np.log(square_metres / 1e6)
    beta = sm.GLM(found, design, sm.families.Binomial(link()), offset=offset).fit(tol=1e-12).params
    individuals = np.exp(beta[0] + beta[1] * community.a + beta[2] * community.b).sum()
    summary = result.table("SUMMARY").set_index("species")
    # A cell of this grid covers 1 km² to within the projection's scale.
    assert summary.individuals["sp2"] == pytest.approx(individuals, rel=2e-3)
    assert ("PLOT_AREA_M2" in result.warnings) == (given is not None)

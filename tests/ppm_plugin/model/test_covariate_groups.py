"""Tests of ppm_plugin/model/covariate_groups.py."""

import numpy as np
import pytest

from ppm_plugin.model.covariate_groups import group_covariates, path_of
from ppm_plugin.model.quadrature import Points
from ppm_plugin.model.variables import Role, summarise_environment
from ppm_plugin.runtime.progress import Progress


def environment_of(rows, roles=(), areas=None):
    points = Points(np.array(rows, float), np.ones(len(rows[0])) if areas is None else areas)
    roles = [*[Role.COVARIATE] * (len(rows) - len(roles)), *roles]
    names = [f"v{row}" for row in range(len(rows))]
    return summarise_environment(names, roles, [lambda: points], len(points.weights), Progress())


def test_groups_follow_the_strength_of_correlation_whatever_its_sign():
    heat, rain, first, second = np.random.default_rng(1).normal(size=(4, 5000))
    rows = [heat + 0.5 * first, rain, heat, -heat + 0.5 * second, 0 * heat + 3, heat > 0, np.round(heat), heat + first]
    groups = group_covariates(environment_of(rows, [Role.CATEGORICAL, Role.BIAS]))
    assert [group.rows for group in groups] == [(1,), (2, 0, 3), (4,), (5,), (6,)]
    assert groups[1].correlations == pytest.approx([1, 1.25**-0.5, -(1.25**-0.5)], abs=0.02)


def test_a_chain_of_neighbours_does_not_join_unrelated_ends():
    first, last = np.random.default_rng(1).normal(size=(2, 5000))
    groups = group_covariates(environment_of([first, 1.1 * first + last, last]))
    assert [group.rows for group in groups] == [(0, 1), (2,)]


def test_a_path_follows_a_bend_and_weighs_the_ground_by_area():
    leader = np.tile(np.linspace(1, 3, 1000), 2)
    # Two kinds of ground, 0.4 apart, of which the upper has three times the area.
    follower, areas = leader**2 + np.repeat([0, 0.4], 1000), np.repeat([1.0, 3.0], 1000)
    environment = environment_of([leader, follower], areas=areas)
    along = np.array([1.0, 2.0, 3.0])
    path = path_of(group_covariates(environment)[0], environment, along)
    # A straight line would miss the ends by 0.67.
    np.testing.assert_allclose(path[1], along**2 + 0.3, atol=0.07)

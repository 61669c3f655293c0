"""Tests of ppm_plugin/jobs/fit_interaction/discs.py."""

import numpy as np
from synthetic import lens

from ppm_plugin.checks.pairs import tree_of
from ppm_plugin.jobs.fit_interaction.discs import covered
from ppm_plugin.runtime.progress import Progress


def test_cover_is_the_lens_between_two_discs():
    probes = np.random.default_rng(1).uniform(-5, 5, (2000, 2))
    errors = covered(probes, tree_of(np.zeros((3, 2))), 2.0, Progress()) - lens(np.hypot(*probes.T) / 2)
    assert np.abs(errors).max() < 0.02 and abs(errors.mean()) < 2e-4

"""Warnings of harmful choices come when the map is harmed, and not otherwise."""

import numpy as np
import pytest
from known_truths import World


@pytest.fixture
def world(run, tmp_path):
    return World(run, tmp_path, 4)


def test_curved_bias(run, world):
    def warnings(effort, **options):
        return run(
            "fit", **world.inputs(world.draw(world.niche * effort, 600), **{**world.roads(), **options})
        ).warnings

    assert "A curve fits the bias of roads" in warnings(1 / (1 + world.distance), BIAS_FORM=0)
    assert not warnings(np.exp(-0.2 * world.distance), BIAS_FORM=0)
    assert not warnings(1 / (1 + world.distance), BIAS_FORM=1)


def test_unsearched_ground_is_novel(run, world):
    places, group = world.unsearched()
    fit = run("fit", "MODEL", **world.inputs(places, TARGET_GROUP=group, FORM=3))
    assert "values of a beyond any that were searched" in fit.warnings
    same = run("predict", MODEL=fit["MODEL"], COVARIATES=world.covariates)
    assert same["NOVEL_SHARE"] == pytest.approx(0.3, abs=0.03)


def test_tight_buffer(run, world):
    inputs = world.inputs(world.draw(world.niche, 60), FORM=1)
    assert "flattens the responses" in run("fit", **inputs, BUFFER=3).warnings
    assert not run("fit", **inputs, BUFFER=40).warnings


def test_automatic_form_on_the_blue_mountains(run, blue_mountains, example):
    assert "The flexible form predicts held-out records better" in run("fit", **blue_mountains).warnings
    assert not run("fit", **example).warnings

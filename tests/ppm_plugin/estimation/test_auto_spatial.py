"""Tests of ppm_plugin/estimation/auto_spatial.py."""

import numpy as np
import pytest
from synthetic import write_records

from ppm_plugin import load_model


@pytest.mark.parametrize(
    "described_by, asked, added",
    [("TARGET_GROUP", True, True), ("EFFORT", True, True), ("BIAS", True, False), ("TARGET_GROUP", False, False)],
)
def test_the_field_is_added_only_where_effort_is_known(run, toy, described_by, asked, added):
    access = toy.raster("access", np.broadcast_to(np.linspace(1, 2, toy.shape[1]), toy.shape))
    group = write_records(toy.folder / "group.csv", *toy.draw(0.5 * toy.valid, seed=6))
    search = {described_by: {"TARGET_GROUP": group, "EFFORT": access, "BIAS": [access]}[described_by]}
    result = run("mapspecies", "MODEL", "CORRECTED", **toy.inputs, **search, AUTO_SPATIAL=asked, FOLDS=0)
    assert load_model(result["MODEL"]).has_field == added
    assert ("A spatial field was added" in result.log) == added
    assert "keeps the spatial field" not in result.warnings


def test_a_forced_field_without_effort_is_warned_of(run, toy):
    assert "keeps the spatial field" in run("fit", "CORRECTED", **toy.inputs, SPATIAL=True).warnings

"""Tests of ppm_plugin/files_api.py."""

import pytest
from harness import assert_same_map, read_raster

from ppm_plugin import fit_rasters, load_model, predict_rasters

pytestmark = pytest.mark.filterwarnings("ignore::UserWarning")


def test_files_to_model_to_map(toy):
    model = fit_rasters(toy.records, toy.covariates, form="linear", intensity=toy.folder / "fitted.tif")
    model.save(toy.folder / "model.json")
    total = predict_rasters(
        load_model(toy.folder / "model.json"), dict(zip("ba", toy.covariates[::-1])), toy.folder / "again.tif"
    )
    assert model.log_likelihood == pytest.approx(toy.log_likelihood()) and total == pytest.approx(len(toy.x))
    assert_same_map(read_raster(toy.folder / "again.tif"), read_raster(toy.folder / "fitted.tif"))

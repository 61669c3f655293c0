"""Tests of ppm_plugin/geo/netcdf_paths.py."""

import importlib
import shutil

import numpy as np
import pytest
from harness import read_raster
from osgeo import gdal
from qgis_profile import PLUGIN
from windows import ON_WINDOWS, western_netcdf

from ppm_plugin.files_api import fit_rasters
from ppm_plugin.geo import netcdf_paths
from ppm_plugin.runtime.errors import PpmError

pytestmark = pytest.mark.skipif(gdal.GetDriverByName("netCDF") is None, reason="this GDAL lacks NetCDF")
FOREIGN = {"Łódź/a.nc": "(Ł, ź)", "Łódź.nc": "(Ł, ź)", "東京/a.nc": "(東, 京)"}


def netcdf_at(toy, name):
    (path := toy.folder / name).parent.mkdir(exist_ok=True)
    return shutil.move(toy.raster("plain.nc", toy.a, driver="netCDF"), path)


@pytest.mark.parametrize("name", FOREIGN)
@pytest.mark.parametrize("address", ["{}", 'NETCDF:"{}":Band1'])
def test_input_is_refused_with_the_letters_at_fault(toy, monkeypatch, name, address):
    path = netcdf_at(toy, name)
    western_netcdf(monkeypatch, netcdf_paths)
    with pytest.raises(PpmError, match="Copy the file") as caught:
        fit_rasters(toy.records, [address.format(path)])
    assert FOREIGN[name] in str(caught.value)


def test_missing_input_is_not_blamed_on_its_letters(toy, monkeypatch):
    western_netcdf(monkeypatch, netcdf_paths)
    with pytest.raises(PpmError, match="Check the path"):
        fit_rasters(toy.records, [toy.folder / "Łódź.nc"])


@pytest.mark.parametrize("name", FOREIGN)
def test_output_is_refused_before_any_input_is_read(tmp_path, monkeypatch, name):
    western_netcdf(monkeypatch, netcdf_paths)
    with pytest.raises(PpmError, match=r"Use \.tif") as caught:
        fit_rasters(tmp_path / "missing.csv", [], intensity=tmp_path / name)
    assert FOREIGN[name] in str(caught.value) and not list((tmp_path / name).parent.iterdir())


def test_algorithm_refuses_the_output_before_the_fit(run, toy, monkeypatch):
    western_netcdf(monkeypatch, importlib.import_module(f"{PLUGIN}.ppm_plugin.geo.netcdf_paths"))
    # The resolution would be refused too, but only once the rasters are read.
    assert "(Ł, ź)" in run.refusal("fit", **toy.inputs, RESOLUTION=1000, INTENSITY=toy.folder / "Łódź" / "map.nc")


@pytest.mark.parametrize("folder", ["São Tomé"] if ON_WINDOWS else ["São Tomé", "Łódź"])
def test_letters_that_gdal_takes_are_used(toy, monkeypatch, folder):
    monkeypatch.setattr(netcdf_paths, "_CODE_PAGE", "cp1252")
    path = toy.folder / folder / "map.nc"
    fit_rasters(toy.records, [netcdf_at(toy, f"{folder}/a.nc")], form="linear", resolution=0, intensity=path)
    assert np.sum(read_raster(path)[toy.valid]) == pytest.approx(len(toy.x), rel=1e-4)

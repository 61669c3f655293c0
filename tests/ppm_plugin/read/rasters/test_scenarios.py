"""Tests of ppm_plugin/read/rasters/scenarios.py and folders.py."""

from pathlib import Path

import numpy as np
import pytest
from osgeo import gdal
from raster_files import described

from ppm_plugin.model.variables import Role
from ppm_plugin.read.rasters.bands import RasterSource, open_bands
from ppm_plugin.read.rasters.reader import BandReader
from ppm_plugin.read.rasters.scenarios import find_scenarios, match_scenario
from ppm_plugin.runtime.errors import PpmError
from ppm_plugin.runtime.progress import Listener, Progress


class Log(Listener):
    def __init__(self):
        self.lines = []

    def info(self, message):
        self.lines.append(message)


def files(scenarios):
    return [(name, [Path(source.path).name for source in sources]) for name, sources in scenarios]


def scenario(toy, *paths, rows=(0, 1)):
    today = open_bands(
        [RasterSource(str(toy.covariates[0])), RasterSource(str(toy.covariates[1]), Role.BIAS)], (), Progress()
    )
    log, sources = Log(), [RasterSource(str(path)) for path in paths]
    progress = Progress(log)
    found = match_scenario("warm", sources, today, rows, today[0].grid.crs, progress)
    values = {row: BandReader(band, today[0].grid).read(today[0].grid.whole) for row, band in found.bands.items()}
    return found, values, " ".join(log.lines), " ".join(progress.warnings)


def test_subfolders_and_stacks_come_in_order_of_name(toy):
    toy.raster("all/Wet/unpacked/b", toy.b)
    toy.raster("all/dry/a.asc", toy.a, driver="AAIGrid")
    toy.raster("all/.hidden/a", toy.a)
    stack = gdal.Open(str(toy.raster("all/ssp2.45", np.array([toy.a, toy.b]))))
    stack.BuildOverviews("NEAREST", [2])
    del stack
    folder = toy.folder / "all"
    (folder / "dry" / "._a.tif").write_bytes(b"\0\5")
    for name in ("readme.txt", "dry/points.csv", "dry/points.txt"):
        (folder / name).write_text("x,y,z\n0,0,1\n1,0,2\n0,1,3\n1,1,4\n")
    progress = Progress()
    assert files(find_scenarios(folder, progress)) == [
        ("dry", ["a.asc"]),
        ("ssp2.45", ["ssp2.45.tif"]),
        ("Wet", ["b.tif"]),
    ]
    assert not progress.warnings
    toy.raster("all/soil", toy.a)
    (folder / "nothing").mkdir()
    assert len(find_scenarios(folder, progress)) == 3
    assert "in nothing" in progress.warnings[0] and "not used: soil.tif" in progress.warnings[1]


def test_loose_rasters_are_one_scenario(toy):
    assert files(find_scenarios(toy.folder, Progress())) == [("toy", ["a.tif", "b.tif"])]


def test_netcdf_of_several_variables_is_a_scenario(toy):
    (toy.folder / "all").mkdir()
    gdal.Translate(str(toy.folder / "all/warm.nc"), str(toy.raster("two", np.array([toy.a, toy.b]))), format="netCDF")
    ((name, sources),) = find_scenarios(toy.folder / "all", Progress())
    assert name == "warm" and [band.name for band in open_bands(sources, (), Progress())] == ["Band1", "Band2"]


def test_missing_or_empty_folder(tmp_path):
    with pytest.raises(PpmError, match="holds no raster"):
        find_scenarios(tmp_path, Progress())
    with pytest.raises(PpmError, match="is not a folder"):
        find_scenarios(tmp_path / "absent", Progress())


def test_bands_take_the_variables_names_and_roles(toy):
    found, values, log, warnings = scenario(toy, described(toy, "x", ("b", toy.b + 1), ("c", toy.a), ("a", toy.a + 2)))
    assert [(band.name, band.role) for band in found.bands.values()] == [("a", Role.COVARIATE), ("b", Role.BIAS)]
    np.testing.assert_array_equal([values[0], values[1]], [toy.a + 2, toy.b + 1])
    assert "a = x_3 (a); b = x_1 (b)" in log and "skipped: x_2 (c)" in log and not warnings


def test_lacking_covariate_keeps_todays_values(toy):
    warmer = toy.raster("a_2070", toy.a + 2)
    found, _, log, warnings = scenario(toy, warmer)
    assert list(found.bands) == [0] and "no b, so today's values are kept" in log and not warnings
    assert "No raster matches b" in scenario(toy, warmer, toy.raster("bb", toy.b))[3]
    found, _, _, warnings = scenario(toy, warmer, toy.covariates[1], rows=[0])
    assert list(found.bands) == [0] and not warnings


@pytest.mark.parametrize("other, has_finding", [("soil", False), ("bio12", True)])
def test_spare_climate_bands_are_not_mistaken_for_the_soil(toy, other, has_finding):
    today = open_bands([RasterSource(str(toy.raster(name, toy.a))) for name in ("bio1", other)], (), Progress())
    future, progress = described(toy, "future", ("bio1", toy.a + 1), ("bio5", toy.b)), Progress()
    found = match_scenario("warm", [RasterSource(str(future))], today, (0, 1), today[0].grid.crs, progress)
    assert list(found.bands) == [0] and bool(found.findings) == has_finding
    assert progress.warnings == [finding.text for finding in found.findings]


def test_raster_without_a_crs_takes_todays(toy):
    found, _, _, warnings = scenario(toy, toy.raster("a_2070", toy.a, crs=""))
    assert "UTM zone 56S" in found.bands[0].grid.crs and "No CRS is set on a_2070" in warnings


def test_errors_name_the_scenario_and_the_raster(toy):
    with pytest.raises(PpmError, match=r"Scenario warm: None of its rasters \(c\)"):
        scenario(toy, toy.raster("c", toy.a))
    with pytest.raises(PpmError, match="Scenario warm: .* a_2050, a_2070"):
        scenario(toy, toy.raster("a_2050", toy.a), toy.raster("a_2070", toy.a))
    toy.raster("all/warm/a", toy.a).write_bytes(b"damaged")
    with pytest.raises(PpmError, match="Scenario warm: Cannot read the raster .*a.tif"):
        scenario(toy, find_scenarios(toy.folder / "all", Progress())[0][1][0].path)


def test_fillers_are_found_as_in_todays_rasters(toy):
    _, values, _, warnings = scenario(toy, toy.raster("a_2070", np.nan_to_num(toy.a, nan=-999)))
    assert np.array_equal(values[0], toy.a, equal_nan=True) and "Scenario warm: a_2070 holds -999" in warnings


def test_filler_that_the_sample_of_a_large_raster_misses(toy):
    large = np.tile(np.nan_to_num(toy.a), (50, 50))
    large[20, 20] = -999
    values = scenario(toy, toy.raster("a_2070", large))[1]
    assert np.argwhere(np.isnan(values[0])).tolist() == [[20, 20]]

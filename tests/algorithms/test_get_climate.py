"""ppm:getclimate against the stand-in, whose globe has bio1 = latitude / 3 and bio12 = 1000 + longitude."""

import importlib
import io
import re
import zipfile
from pathlib import Path

import numpy as np
import pytest
from harness import PLUGIN, SHARED, Feedback, command, run_command
from osgeo import gdal
from stand_in.worldclim import ALPHABETICAL, WorldClim, bioclim, read_climate

EXTENT = "10,40,20,44 [EPSG:4326]"
ZIP = "/climate/worldclim/2_1/base/wc2.1_10m_bio.zip"
FUTURE = "MIROC6_ssp585_2061-2080"
FUTURE_FILE = f"/cmip6/10m/MIROC6/ssp585/wc2.1_10m_bioc_{FUTURE}.tif"
ONE_FUTURE = {"CLIMATE_MODELS": [10], "PATHWAYS": [3], "PERIODS": [2]}


@pytest.fixture
def worldclim(plugin, stand_in):
    return WorldClim(stand_in)


@pytest.fixture
def small_pieces(run, monkeypatch):
    module = importlib.import_module(f"{PLUGIN}.ppm_plugin.fetch.remote_file")
    monkeypatch.setattr(module, "PIECE_BYTES", 4096)
    monkeypatch.setattr(module, "PIECES_IN_A_REQUEST", 8)


def fetch(run, **parameters):
    return run("getclimate", "OUTPUT", **{"EXTENT": EXTENT, **parameters})


def assert_climate(result, bounds, subfolder="today", warming=0, cell=2):
    west, south, east, north = bounds
    values, transform = read_climate(Path(result["OUTPUT"]) / subfolder)
    assert transform == pytest.approx((west, cell, 0, north, 0, -cell))
    longitude = west + cell * (np.arange(round((east - west) / cell)) + 0.5)
    latitude = north - cell * (np.arange(round((north - south) / cell)) + 0.5)
    truth = bioclim(latitude[:, None] / 3 + warming, 1000 + (longitude + 180) % 360 - 180)
    np.testing.assert_allclose(values, truth, rtol=1e-5, atol=1e-4)


@pytest.mark.parametrize("cell", range(4))
def test_today_and_a_future_are_cropped_and_then_come_from_the_cache(run, stand_in, worldclim, cell):
    first = fetch(run, EXTENT="10.5,39,21,43.9 [EPSG:4326]", CELL=cell, **ONE_FUTURE)
    assert "non-commercial" in first.log
    assert not first.warnings
    stand_in.requests.clear()
    again = fetch(run, CELL=cell, **ONE_FUTURE)
    assert not stand_in.requests
    for result in (first, again):
        assert_climate(result, (10, 20, 40, 44))
        assert_climate(result, (10, 20, 40, 44), f"futures/{FUTURE}", warming=2.5)
    dataset = gdal.Open(f"{first['OUTPUT']}/today/bio12.tif")
    assert dataset.GetRasterBand(1).GetDescription() == "Annual precipitation (mm)"
    assert dataset.GetRasterBand(1).GetUnitType() == "mm"


@pytest.mark.parametrize(
    ("extent", "cell"),
    [
        ("170,190,-20,-10 [EPSG:4326]", 0),
        ("170,-170,-20,-10 [EPSG:4326]", 3),
        ("-190,-170,-20,-10", 0),
        # Mercator about 150°E, where a degree of longitude is 111,319 m: 170.7° to 189.5°, and 19.5°S to 10.8°S.
        ("2300000,4400000,-2200000,-1200000 [EPSG:3832]", 3),
    ],
)
def test_across_the_antimeridian(run, worldclim, extent, cell):
    result = fetch(run, EXTENT=extent, CELL=cell, **ONE_FUTURE)
    assert_climate(result, (170, -20, 190, -10))
    assert_climate(result, (170, -20, 190, -10), f"futures/{FUTURE}", warming=2.5)


def test_an_extent_round_the_pole_has_every_longitude(run, worldclim):
    # The corners lie 1,414 km, or 13°, from the pole.
    assert_climate(fetch(run, EXTENT="-1e6,1e6,-1e6,1e6 [EPSG:3995]"), (-180, 76, 180, 90))


@pytest.mark.parametrize(
    ("parameters", "words"),
    [
        ({"EXTENT": "0,20,-80,-70"}, "only land"),
        ({"EXTENT": "500000,600000,4000000,4100000"}, "no part of the globe"),
        ({"EXTENT": "0,1,0,1 [EPSG:999999]"}, "not understood"),
        ({"PATHWAYS": "1,4"}, "must be one of"),
        ({"PATHWAYS": [1], "PERIODS": []}, "at least one"),
    ],
)
def test_refusals(run, worldclim, parameters, words):
    assert words in run.refusal("getclimate", "OUTPUT", **{"EXTENT": EXTENT, **parameters})


@pytest.mark.parametrize(
    "options",
    [
        ["INTERLEAVE=BAND", "BLOCKYSIZE=1"],
        ["TILED=YES", "BLOCKXSIZE=16", "BLOCKYSIZE=16", "BIGTIFF=YES", "ENDIANNESS=BIG"],
        [],
    ],
)
def test_only_a_window_of_a_future_is_fetched(run, worldclim, small_pieces, options):
    fetch(run)
    worldclim.options = options
    worldclim.bytes_sent = 0
    result = fetch(run, EXTENT="10,40,20,28", **ONE_FUTURE)
    assert_climate(result, (10, 20, 40, 28), f"futures/{FUTURE}", warming=2.5)
    assert worldclim.bytes_sent < len(worldclim.files[FUTURE_FILE]) / 4


def test_a_small_extent_at_2_5_minutes_is_the_mean_of_the_tiles(run, stand_in, plugin):
    centres = (np.arange(60) + 0.5) / 120
    values = bioclim((30.25 - centres[:, None]) / 3, 1029.75 + centres)
    worldclim = WorldClim(stand_in, (values, (29.75, 1 / 120, 0, 30.25, 0, -1 / 120)))
    worldclim.files[ZIP.replace("10m", "2.5m")] = bytes(2**21)
    result = fetch(run, EXTENT="29.88,30.12,29.88,30.12", CELL=2)
    assert_climate(result, (29.875, 29.875, 30.125, 30.125), cell=1 / 24)
    assert {re.search(r"tile_(\d+)", seen.path)[1] for seen in stand_in.requests[1:]} == {"19", "20", "31", "32"}


def test_a_tile_in_alphabetical_order_is_mended(run, worldclim):
    worldclim.labels = [f"tile_19_wc2.1_30s_bio_{number}" for number in range(1, 20)]
    worldclim.edit = lambda path, values: values[ALPHABETICAL] if "tile_19" in path else values
    result = fetch(run, CELL=3)
    assert_climate(result, (10, 20, 40, 44))
    assert re.findall(r"tile_\d+", result.warnings) == ["tile_19"]


@pytest.mark.parametrize("pair", [[12, 13], [4, 6], [9, 10]])
def test_bands_in_no_known_order_are_refused(run, worldclim, tmp_path, pair):
    def swap(path, values):
        values[pair] = values[pair[::-1]]
        return values

    worldclim.edit = swap
    assert "mislabelled" in run.refusal("getclimate", EXTENT=EXTENT, CELL=3, OUTPUT=tmp_path / "out")
    assert not list(tmp_path.glob("out/**/*.tif"))


def test_a_missing_tile_of_today_is_refused(run, worldclim):
    worldclim.files["/climate/worldclim/2_1/tiles/tile/tile_20_wc2.1_30s_bio.tif"] = None
    assert "no file tile_20_" in run.refusal("getclimate", "OUTPUT", EXTENT=EXTENT, CELL=3)


def test_blank_and_missing_futures_are_left_out(run, worldclim):
    worldclim.edit = lambda path, values: values * np.nan if "ACCESS" in path and "tile-20" in path else values
    result = fetch(run, CELL=3, CLIMATE_MODELS="0,5,10", PATHWAYS=3)
    assert [path.name for path in Path(result["OUTPUT"], "futures").iterdir()] == [FUTURE]
    assert re.search("ACCESS-CM2_ssp585_2061-2080 is left out.*blank", result.warnings)
    assert re.search("GFDL-ESM4_ssp585_2061-2080 is left out.*no file", result.warnings)


@pytest.mark.parametrize(
    "spoil",
    [
        lambda file: file[: len(file) // 4],
        lambda file: file[:1000] + bytes(len(file) // 2) + file[1000 + len(file) // 2 :],
        lambda file: b"<VRTDataset rasterXSize='1' rasterYSize='1'/>",
    ],
)
def test_damaged_files_never_pass_and_are_not_kept(run, worldclim, spoil):
    whole = {path: worldclim.file(path) for path in (ZIP, FUTURE_FILE)}
    worldclim.files = {path: spoil(file) for path, file in whole.items()}
    assert "damaged" in run.refusal("getclimate", "OUTPUT", EXTENT=EXTENT)
    worldclim.files[ZIP] = whole[ZIP]
    assert "is left out" in fetch(run, **ONE_FUTURE).warnings
    worldclim.files = whole
    assert_climate(fetch(run, **ONE_FUTURE), (10, 20, 40, 44), f"futures/{FUTURE}", warming=2.5)


@pytest.mark.parametrize("how", ["cut", "redirect", 503, "no ranges"])
def test_passing_faults_do_no_harm(run, stand_in, worldclim, small_pieces, how):
    if how == "no ranges":
        worldclim.honours_ranges = False
    else:
        stand_in.fail_next(how, after=1)
    assert_climate(fetch(run), (10, 20, 40, 44))


def test_a_stopped_fetch_resumes_and_a_damaged_piece_is_fetched_again(run, stand_in, worldclim, small_pieces, tmp_path):
    worldclim.options = []
    stand_in.fail_next("html", after=1)
    assert "web page" in run.refusal("getclimate", "OUTPUT", EXTENT=EXTENT)
    assert_climate(fetch(run), (10, 20, 40, 44))
    assert worldclim.bytes_sent == len(worldclim.files[ZIP])
    with next(tmp_path.glob("cache/*/*.zip")).open("r+b") as cached:
        cached.write(b"rot")
    assert_climate(fetch(run), (10, 20, 40, 44))
    assert worldclim.bytes_sent == len(worldclim.files[ZIP]) + 4096


def test_pieces_of_two_versions_are_never_mixed(run, worldclim, small_pieces):
    worldclim.options = []
    worldclim.futures = {FUTURE: worldclim.values}
    fetch(run, EXTENT="10,40,20,24", **ONE_FUTURE)
    worldclim.futures = None
    del worldclim.files[FUTURE_FILE]
    assert_climate(fetch(run, **ONE_FUTURE), (10, 20, 40, 44), f"futures/{FUTURE}", warming=2.5)


def test_nothing_is_unpacked_from_an_archive(run, worldclim, tmp_path):
    archive = io.BytesIO(worldclim.file(ZIP))
    with zipfile.ZipFile(archive, "a") as zipped:
        zipped.writestr("../../wc2.1_10m_bio_1.tif", b"stray")
    worldclim.files[ZIP] = archive.getvalue()
    assert_climate(fetch(run), (10, 20, 40, 44))
    assert not list(tmp_path.rglob("wc2.1_10m_bio_1.tif"))


def test_the_size_is_stated_before_the_fetch(run, stand_in, worldclim):
    class CancelAtSize(Feedback):
        def pushInfo(self, message):
            super().pushInfo(message)
            if message.startswith("Fetching"):
                self.cancel()

    worldclim.files[ZIP] = bytes(2**18 + 3_000_000)
    feedback = CancelAtSize()
    with pytest.raises(Exception, match="Cancelled"):
        run("getclimate", "OUTPUT", EXTENT=EXTENT, feedback=feedback)
    assert any(line.startswith("Fetching 3.0 MB") for line in feedback.lines)
    assert len(stand_in.requests) == 1


def test_the_cache_can_be_seen_and_cleared(run, stand_in, worldclim, tmp_path):
    assert "The cache of climate takes" in fetch(run).log
    (tmp_path / "cache" / "mine.txt").write_text("not the plugin's")
    assert run("climatecache")["CACHE_MB"] == pytest.approx(len(worldclim.files[ZIP]) / 1e6, abs=0.001)
    cleared = run("climatecache", CLEAR=True)
    assert cleared["CACHE_MB"] == 0
    assert not cleared.warnings
    assert (tmp_path / "cache" / "mine.txt").exists()


def test_real_climate_passes_and_is_ready_for_mapspecies(run, stand_in, plugin, expected, tmp_path):
    values, _ = read_climate(SHARED / "data" / "world")
    WorldClim(stand_in, (values[:, 160:240, 200:300], (-80, 0.5, 0, 10, 0, -0.5)))
    result = fetch(run, EXTENT="-65,-45,-25,-5", PATHWAYS=[3])
    assert not result.warnings
    folder = Path(result["OUTPUT"])
    np.testing.assert_array_equal(read_climate(folder / "today")[0], values[:, 190:230, 230:270])
    places = np.random.default_rng(1).normal([-55, -15], 2, (60, 2))
    np.savetxt(tmp_path / "records.csv", places, "%.4f", ",", header="longitude,latitude", comments="")
    mapped = run(
        "mapspecies",
        "REPORT",
        PRESENCES=tmp_path / "records.csv",
        COVARIATES=[folder / "today" / f"bio{number}.tif" for number in (1, 5, 12)],
        SCENARIOS=folder / "futures",
        FOLDS=0,
    )
    assert "Scenario" not in mapped.warnings
    assert "SSP5-8.5, 2061–2080" in mapped.report
    assert "bio12 (Annual precipitation)" in mapped.report


def test_from_the_command_line(profile, worldclim, tmp_path):
    choices = {"PATHWAYS": [0, 3], "CLIMATE_MODELS": 10, "PERIODS": "1,2"}
    run_command(command("ppm:getclimate", EXTENT="170,-170,-20,-10 [EPSG:4326]", OUTPUT=tmp_path, **choices), profile)
    assert len(list(tmp_path.glob("futures/MIROC6_*"))) == 4
    assert_climate({"OUTPUT": tmp_path}, (170, -20, 190, -10), "futures/MIROC6_ssp126_2041-2060", warming=0.5)

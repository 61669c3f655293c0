"""Search effort from the stand-in's density tiles, and its use in a fit."""

import sys
from types import SimpleNamespace

import numpy as np
import pandas as pd
import pytest
import statsmodels.api as sm
from harness import read_raster
from osgeo import gdal
from stand_in.gbif import Gbif
from stand_in.tiles import PREFIX, Tiles
from synthetic import project, write_raster, write_records
from tile_maps import CLIMATE, RECORDS, agreement, carnivore_map, unmarked

# An equal-area grid of 8 by 6 cells, each of 2,500 km².
EQUAL_AREA, CELL, CELL_AREA = "EPSG:6933", 50_000, 2_500
LEFT, TOP = 1_000_000, 500_000


def serve(server, longitude, latitude, **columns):
    table = {"species": "Puma concolor", "decimalLongitude": longitude, "decimalLatitude": latitude, **columns}
    Tiles(server, Gbif(server, pd.DataFrame(table)))


def template(run, transform=(LEFT, CELL, 0, TOP, 0, -CELL), crs=EQUAL_AREA, shape=(6, 8)):
    values = np.random.default_rng(1).normal(size=shape).astype("float32")
    return write_raster(run.folder / "warmth.tif", values, transform, crs)


def lonlat(column, row, left=LEFT, top=TOP, crs=EQUAL_AREA):
    return project(left + np.asarray(column) * CELL, top - np.asarray(row) * CELL, crs, "EPSG:4326")


def fetch(run, raster, **parameters):
    return run("geteffort", "OUTPUT", TAXON="Felidae", TEMPLATE=raster, **parameters)


def places(result):
    return np.rint(result.raster("OUTPUT") * CELL_AREA)


def zooms(server):
    return [int(request.path[len(PREFIX) :].split("/")[0]) for request in server.asked(PREFIX)]


@pytest.mark.parametrize(
    ("crs", "left", "top"),
    [
        (EQUAL_AREA, LEFT, TOP),
        ("+proj=laea +lat_0=-17 +lon_0=180 +datum=WGS84", -200_000, 150_000),
        ("+proj=laea +lat_0=90 +lon_0=0 +datum=WGS84", -200_000, 150_000),
    ],
    ids=["cylinder", "antimeridian", "pole"],
)
def test_each_place_counts_once_in_its_cell(run, stand_in, crs, left, top):
    wanted = np.random.default_rng(2).integers(0, 4, (6, 8))
    spots = [(c + 0.25 + k / 4, r + 0.25 + k / 4) for (r, c), count in np.ndenumerate(wanted) for k in range(count)]
    serve(stand_in, *np.repeat(lonlat(*np.transpose(spots), left, top, crs), 3, axis=1))
    result = fetch(run, template(run, (left, CELL, 0, top, 0, -CELL), crs))
    assert places(result).tolist() == wanted.tolist()
    assert result.raster("OUTPUT").min() > 0
    assert f"at {wanted.sum()} places" in result.log


@pytest.mark.parametrize("west", [178, -182])
def test_degrees_across_the_antimeridian(run, stand_in, west):
    serve(stand_in, [179.9, -179.9, -179.5, -178.5, 20], [0.5] * 5)
    effort = fetch(run, template(run, (west, 1, 0, 1, 0, -1), "EPSG:4326", (1, 4))).raster("OUTPUT")
    # A square degree at the equator is 111.32 by 110.57 km.
    assert effort[0] * 111.32 * 110.57 == pytest.approx([0, 1, 2, 1], abs=0.005)


def test_record_that_a_coarse_zoom_rounds_off_the_template_is_found(run, stand_in):
    serve(stand_in, [-0.1], [10.5])
    effort = fetch(run, template(run, (-2, 1, 0, 11, 0, -1), "EPSG:4326", (1, 2))).raster("OUTPUT")
    assert effort[0, 1] > 100 * effort[0, 0]


def test_fossils_zoos_and_other_years_are_left_out(run, stand_in):
    bases = ["PRESERVED_SPECIMEN", "MACHINE_OBSERVATION", "FOSSIL_SPECIMEN", "LIVING_SPECIMEN", "HUMAN_OBSERVATION"]
    serve(stand_in, *lonlat(np.arange(5) + 0.5, [0.5] * 5), basisOfRecord=bases, year=[1950, 2001, 2001, 2001, np.nan])
    raster = template(run)
    assert places(fetch(run, raster))[0, :5].tolist() == [1, 1, 0, 0, 1]
    assert places(fetch(run, raster, FIRST_YEAR=1990))[0, :5].tolist() == [0, 1, 0, 0, 0]
    assert places(fetch(run, raster, LAST_YEAR=1990))[0, :5].tolist() == [1, 0, 0, 0, 0]


def test_only_tiles_with_records_on_the_template_are_fetched(run, stand_in):
    serve(stand_in, [12.6, 100, -60], [2.5, 40, -20])
    fetch(run, template(run))
    # A 64th of 50 km is 0.007°, and pixels are 0.0055° at zoom 6.
    assert [request.path for request in stand_in.asked(PREFIX)] == [f"{PREFIX}0/1/0.mvt", f"{PREFIX}6/68/31.mvt"]


def test_requests_are_bounded_and_coarse_pixels_are_warned_of(run, stand_in, monkeypatch):
    serve(stand_in, *np.random.default_rng(3).uniform(1, 39, (2, 300)))
    raster = template(run, (0, 0.1, 0, 40, 0, -0.1), "EPSG:4326", (400, 400))
    assert "too coarse" not in fetch(run, raster).warnings
    assert len(zooms(stand_in)) <= 300
    stand_in.requests.clear()
    monkeypatch.setattr(sys.modules["point_process_models.ppm_plugin.fetch.effort"], "MOST_REQUESTS", 4)
    result = fetch(run, raster)
    # One tile covers the template up to zoom 2, and four at zoom 3.
    assert zooms(stand_in) == [0, 2]
    assert "too coarse" in result.warnings


def test_template_keeps_its_nodata_and_passing_failures_are_retried(run, stand_in):
    serve(stand_in, *lonlat([0.5, 1.5], [0.5, 0.5]))
    values = np.array([[1, -9999, 3]], "float32")
    raster = write_raster(run.folder / "coast.tif", values, (LEFT, CELL, 0, TOP, 0, -CELL), EQUAL_AREA, -9999)
    stand_in.fail_next(429, path=PREFIX)
    stand_in.fail_next(503, path=PREFIX, after=1)
    np.testing.assert_array_equal(places(fetch(run, raster)), [[1, np.nan, 0]])


def test_refusals(run, stand_in):
    serve(stand_in, [-60], [-20])
    asked = {"TAXON": "Felidae", "TEMPLATE": template(run)}
    assert "no record of Felidae on the template" in run.refusal("geteffort", "OUTPUT", **asked)
    assert "family, order, class" in run.refusal("geteffort", "OUTPUT", **{**asked, "TAXON": "Puma concolor"})
    bare = write_raster(run.folder / "bare.tif", np.ones((2, 2), "float32"), (0, 1, 0, 2, 0, -1), "")
    assert "no CRS" in run.refusal("geteffort", "OUTPUT", **{**asked, "TEMPLATE": bare})


@pytest.fixture
def common_species(run, stand_in):
    """Each cell has up to 9 pixels, of which the species has a binomial share. It has two places 1 m apart in each."""
    raster = template(run)
    warmth, random = read_raster(raster).ravel(), np.random.default_rng(4)
    group = random.integers(0, 10, len(warmth))
    own = random.binomial(group, 1 / (1 + np.exp(-1.5 * warmth)))
    cell, rank = np.array([(cell, rank) for cell, count in enumerate(group) for rank in range(count)]).T
    centres = lonlat(cell % 8 + (rank % 3 + 1) / 4, cell // 8 + (rank // 3 + 1) / 4)
    side = 180 / 2**6 / 512
    longitude, latitude = np.round(centres / side) * side
    serve(stand_in, longitude, latitude)
    is_own = rank < own[cell]
    twice = np.r_[longitude[is_own], longitude[is_own] + 1e-5], np.tile(latitude[is_own], 2)
    records = write_records(run.folder / "own.csv", *twice, header="longitude,latitude")
    inputs = {"PRESENCES": records, "COVARIATES": [raster], "FORM": 1}
    return inputs, fetch(run, raster)["OUTPUT"], (warmth[group > 0], own[group > 0], group[group > 0])


def slope(result, raster):
    return np.polyfit(read_raster(raster).ravel(), np.log(result.raster("CORRECTED").ravel()), 1)[0]


def test_fetched_raster_is_fitted_as_a_target_group(run, common_species):
    inputs, effort, (warmth, own, group) = common_species
    logistic = sm.GLM(np.column_stack([2 * own, group - own]), sm.add_constant(warmth), sm.families.Binomial()).fit()
    result = run("fit", "CORRECTED", EFFORT=effort, **inputs)
    assert slope(result, inputs["COVARIATES"][0]) == pytest.approx(logistic.params[1], rel=1e-4)
    assert f"{group.sum() + own.sum()} places in {len(group)} cells" in result.log
    assert "not in the effort raster" not in result.warnings


def test_model_is_projected_without_the_raster(run, common_species):
    inputs, effort, _ = common_species
    fitted = run("fit", "CORRECTED", "MODEL", EFFORT=effort, **inputs)
    projected = run("predict", "INTENSITY", MODEL=fitted["MODEL"], COVARIATES=inputs["COVARIATES"])
    searched = read_raster(effort) * CELL_AREA > 0.5
    np.testing.assert_allclose(projected.raster("INTENSITY")[searched], fitted.raster("CORRECTED")[searched], rtol=1e-4)


def test_unmarked_raster_is_an_offset(run, common_species):
    inputs, effort, (warmth, own, group) = common_species
    poisson = sm.GLM(2 * own, sm.add_constant(warmth), sm.families.Poisson(), exposure=group).fit()
    result = run("fit", "CORRECTED", EFFORT=unmarked(effort, run.folder / "plain.tif"), RESOLUTION=0, **inputs)
    # The thousandth that is spread evenly moves the slope a little.
    assert slope(result, inputs["COVARIATES"][0]) == pytest.approx(poisson.params[1], rel=5e-3)


def test_raster_on_another_grid_is_an_offset_with_a_warning(run, common_species):
    inputs, effort, _ = common_species
    finer = run.folder / "finer.tif"
    gdal.Translate(str(finer), effort, width=16, height=12).FlushCache()
    assert "only an offset" in run("fit", EFFORT=finer, **inputs).warnings


def test_records_that_gbif_lacks_are_kept_with_a_warning(run, stand_in):
    column, row = np.meshgrid(np.arange(8) + 0.5, np.arange(6) + 0.5)
    serve(stand_in, *lonlat(column[::2].ravel(), row[::2].ravel()))
    raster = template(run)
    records = write_records(run.folder / "own.csv", *lonlat(column[1], row[1]), header="longitude,latitude")
    result = run("fit", PRESENCES=records, COVARIATES=[raster], EFFORT=fetch(run, raster)["OUTPUT"], FORM=1)
    assert "32 places in 32 cells" in result.log
    assert "100% of the species' places are not in the effort raster" in result.warnings


def test_own_records_join_the_group_once(stand_in, run):

    from point_process_models.algorithms.adapters import network
    from point_process_models.ppm_plugin.fetch.taxa import match_taxon
    from point_process_models.ppm_plugin.jobs.get_effort import fetch_effort
    from point_process_models.ppm_plugin.read.rasters.bands import RasterSource
    from point_process_models.ppm_plugin.read.records.source import Records
    from point_process_models.ppm_plugin.runtime.progress import Progress

    serve(stand_in, *lonlat([0.5, 1.5], [0.5, 0.5]))
    service = network.gbif(SimpleNamespace(progress=Progress()))
    own = Records.at("own", *lonlat([1.5, 2.5, 2.5], [0.5] * 3), "EPSG:4326")
    taxon, path = match_taxon(service, "Felidae", ranks=["FAMILY"]), run.folder / "effort.tif"
    fetch_effort(service, taxon, RasterSource(str(template(run))), path, own=own)
    assert np.rint(read_raster(path)[0, :4] * CELL_AREA).tolist() == [1, 1, 1, 0]


def test_carnivore_has_nearly_its_target_group_map(run, stand_in, expected):
    Tiles(stand_in, Gbif(stand_in, pd.read_csv(RECORDS)))
    effort = fetch(run, CLIMATE[0])["OUTPUT"]
    searches = {"TARGET_GROUP": RECORDS}, {"EFFORT": effort}
    correlation, overlap = agreement(*(carnivore_map(run, "Leopardus pardalis", **search) for search in searches))
    assert correlation > 0.9
    assert overlap > 0.8

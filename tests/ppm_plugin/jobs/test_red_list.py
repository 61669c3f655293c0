"""`ppm:redlist`."""

import zipfile

import numpy as np
import pandas as pd
import pytest
from harness import SHARED
from qgis.core import QgsDistanceArea, QgsProject, QgsVectorLayer

from ppm_plugin.geo.crs import WGS84, transform

# The corners of a square of 60 km, in a CRS of equal areas.
SQUARE = transform([4e6, 4.06e6, 4.06e6, 4e6], [3e6, 3e6, 3.06e6, 3.06e6], "EPSG:3035", WGS84)
AREA = pytest.approx(3600, rel=1e-4)


def records(folder, lon, lat, **columns):
    pd.DataFrame({"decimalLongitude": lon, "decimalLatitude": lat, **columns}).to_csv(folder / "a.csv", index=False)
    return folder / "a.csv"


def with_stray(folder, **columns):
    return records(folder, [*SQUARE[0], 15.123], [*SQUARE[1], 40.456], **columns)


def measured(path):
    layer = QgsVectorLayer(str(path), "", "ogr")
    measure = QgsDistanceArea()
    measure.setSourceCrs(layer.crs(), QgsProject.instance().transformContext())
    measure.setEllipsoid("WGS84")
    shapes = [feature.geometry() for feature in layer.getFeatures()]
    assert all(shape.isGeosValid() for shape in shapes)
    return sum(map(measure.measureArea, shapes)) / 1e6


def test_berlinia_has_the_areas_that_conr_gives(run, expected, tmp_path):
    layers = {"HULL": tmp_path / "hull.gpkg", "OCCUPIED": tmp_path / "cells.shp"}
    result = run("redlist", PRESENCES=SHARED / "data" / "berlinia" / "records.csv", **layers)
    assert [result[name] for name in ("EOO", "AOO", "B1", "B2")] == [pytest.approx(2_635_042, abs=1), 404, "", "EN"]
    assert measured(layers["HULL"]) == pytest.approx(2_635_042, rel=1e-5)
    assert measured(layers["OCCUPIED"]) == pytest.approx(404, rel=1e-4)
    assert not result.warnings


@pytest.mark.parametrize("crs", ["+proj=laea +lon_0=180 +lat_0=-17", "+proj=laea +lon_0=30 +lat_0=89.9"])
def test_qgis_measures_the_layers_rightly_across_the_antimeridian_and_round_a_pole(run, tmp_path, crs):
    corners = transform([-3e4, 3e4, 3e4, -3e4, 0], [-3e4, -3e4, 3e4, 3e4, 0], f"{crs} +datum=WGS84", WGS84)
    layers = {"HULL": tmp_path / "hull.gpkg", "OCCUPIED": tmp_path / "cells.gpkg"}
    result = run("redlist", PRESENCES=records(tmp_path, *corners), **layers)
    assert (result["EOO"], result["AOO"]) == (AREA, 20)
    assert [measured(path) for path in layers.values()] == pytest.approx([3600, 20], rel=1e-3)


def test_the_page_names_the_record_that_the_extent_hangs_on(run, tmp_path):
    path = with_stray(tmp_path, gbifID=[11, 12, 13, 14, "<b>15"], year=[2001, 2002, 2003, 2004, 1887])
    with zipfile.ZipFile(tmp_path / "gbif.zip", "w") as archive:
        archive.write(path, "0012345-240506114902167.csv")
    result = run("redlist", "REPORT", PRESENCES=tmp_path / "gbif.zip")
    assert "download/0012345-240506114902167" in result.report
    assert "Without no. 5," in result.warnings and "threshold of EN" in result.warnings
    first_row = result.report.split("<tr>")[2]
    assert all(f">{cell}<" in first_row for cell in ("5", "&lt;b&gt;15", "1887", "15.123", "40.456", "EN"))
    for words in ("no Red List category", "lower bound", "modelled range is neither", "from 1887 to 2004", "<img"):
        assert words in result.report


def test_doubtful_records_count_only_if_kept(run, tmp_path):
    path = with_stray(tmp_path, basisOfRecord=["HUMAN_OBSERVATION"] * 4 + ["FOSSIL_SPECIMEN"])
    assert run("redlist", PRESENCES=path)["EOO"] == AREA
    assert run("redlist", PRESENCES=path, DOUBTFUL=1)["AOO"] == 20


def test_several_species_need_a_choice(run, tmp_path):
    path = with_stray(
        tmp_path, species=["Poa annua L.", "Poa annua subsp. exilis", "Poa annua", "Poa annua", "Poa alpina"]
    )
    assert "2: Poa alpina, Poa annua" in run.refusal("redlist", PRESENCES=path)
    result = run("redlist", PRESENCES=path, SPECIES_NAME="Poa annua")
    assert (result["EOO"], result["AOO"]) == (AREA, 16)


def test_first_year_leaves_out_older_and_undated_records(run, tmp_path):
    for stray, told in (("1989-12-31", "1 from before 1990"), ("", "state no year: 1")):
        path = with_stray(tmp_path, eventDate=["1990-01-01"] * 4 + [stray])
        result = run("redlist", PRESENCES=path, FIRST_YEAR=1990)
        assert result["EOO"] == AREA and told in result.log
    assert run("redlist", PRESENCES=path)["AOO"] == 20
    assert "4 from before 2000" in run.refusal("redlist", PRESENCES=path, FIRST_YEAR=2000)
    assert "states a year" in run.refusal("redlist", PRESENCES=with_stray(tmp_path), FIRST_YEAR=1990)


def test_records_need_a_crs_and_may_have_any(run, tmp_path):
    path = tmp_path / "metres.csv"
    path.write_text("x,y\n4000000,3000000\n4060000,3000000\n4060000,3060000\n4000000,3060000\n")
    assert "no CRS" in run.refusal("redlist", PRESENCES=path)
    points = run("importrecords", INPUT=path, CRS="EPSG:3035", OUTPUT=tmp_path / "points.gpkg")["OUTPUT"]
    assert run("redlist", PRESENCES=points)["EOO"] == AREA
    assert "swapped" in run.refusal("redlist", PRESENCES=records(tmp_path, [1.5, 2.5, 3.5], [120.5, 130.5, 80.5]))


def test_coarse_positions_are_warned_of(run, tmp_path):
    lon, lat = np.random.default_rng(1).uniform(10, 20, (2, 30))
    assert "grid of 0.5°" in run("redlist", PRESENCES=records(tmp_path, lon // 0.5 / 2, lat // 0.5 / 2)).warnings
    path = records(tmp_path, lon, lat, coordinateUncertaintyInMeters=[30_000] * 3 + [100] * 27)
    warnings = run("redlist", PRESENCES=path).warnings
    assert "3 records (10%) are uncertain" in warnings and "grid of" not in warnings


@pytest.mark.parametrize(
    ("lon", "lat", "extent", "told"),
    [([5.5], [50.5], 4, "enclose no area"), ([1, 121, -119, 5], [20, 20, 20, -80], None, "half the globe")],
)
def test_records_without_a_hull_get_an_empty_layer_and_a_reason(run, tmp_path, lon, lat, extent, told):
    result = run("redlist", "REPORT", "OCCUPIED", PRESENCES=records(tmp_path, lon, lat), HULL=tmp_path / "hull.gpkg")
    assert (result["EOO"], measured(result["HULL"]), len(result.table("OCCUPIED"))) == (extent, 0, len(lon))
    assert told in result.report

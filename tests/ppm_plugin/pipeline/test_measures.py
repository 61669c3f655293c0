"""The Red List areas and the zones that Map a species gives with its map."""

import numpy as np
import pytest
from harness import SHARED
from synthetic import Toy


def halves(toy):
    """Two zones that tile the region, with a slanting border that cuts cells."""
    west, east = [(-1, -1), (20.3, -1), (41.7, 49), (-1, 49)], [(20.3, -1), (61, -1), (61, 49), (41.7, 49)]
    return toy.polygons(*(f"MULTIPOLYGON(({toy.ring(*corners)}))" for corners in (west, east)))


def test_zones_add_up_to_the_changes_and_agree_with_the_tool(run, toy):
    toy.raster("futures/warm/a", toy.a - 0.4)
    zones = halves(toy)
    outputs = "ZONE_AREAS", "CHANGES", "CHANGE", "REPORT"
    result = run("mapspecies", *outputs, **toy.inputs, FOLDS=0, SCENARIOS=toy.folder / "futures", ZONES=zones)
    areas, columns = result.table("ZONE_AREAS"), ["present", "kept", "lost", "gained", "future"]
    np.testing.assert_allclose(areas[columns].sum(), result.table("CHANGES")[columns].sum(), atol=1e-6)
    assert (areas.lost > 10).all() and areas.share.sum() == pytest.approx(1)
    apart = run("rangebyzone", "ZONE_AREAS", RANGE=result["CHANGE"], ZONES=zones).table("ZONE_AREAS")
    np.testing.assert_allclose(areas[columns], apart[columns], atol=1e-6)
    assert "<h2>Range by zone</h2>" in result.report and "measured in each zone of outline" in result.report


def test_without_zones_there_is_no_table_and_no_word_of_them(run, toy):
    result = run("mapspecies", "REPORT", ZONE_AREAS=toy.folder / "zones.csv", **toy.inputs, FOLDS=0)
    assert not result.get("ZONE_AREAS") and not (toy.folder / "zones.csv").exists()
    assert "by zone" not in result.report and "each zone" not in result.report


def test_a_fault_in_the_zones_stops_the_run_before_the_rasters_are_read(run, toy):
    given = {**toy.inputs, "COVARIATES": [toy.raster("empty", toy.a * np.nan)]}
    assert "no field country" in run.refusal(
        "mapspecies", "ZONE_AREAS", **given, ZONES=halves(toy), ZONE_NAME="country"
    )


def test_the_red_list_areas_are_those_of_the_tool(run, expected):
    data = SHARED / "data" / "americas"
    given = {"PRESENCES": data / "bradypus.csv"}
    result = run("mapspecies", "REPORT", **given, COVARIATES=[data / "bio1.tif"], FORM=2, FOLDS=0)
    apart = run("redlist", **given)
    assert (result["EOO"], result["AOO"]) == (apart["EOO"], apart["AOO"])
    assert f'<td class="number">{apart["AOO"]:.0f}</td>' in result.report
    assert "from all 116 usable records" in result.report and "Red List Categories and Criteria" in result.report


def test_without_a_crs_there_are_none(run, tmp_path):
    result = run("mapspecies", "REPORT", **Toy(tmp_path, crs="").inputs, FOLDS=0)
    assert result["EOO"] is result["AOO"] is None and "occupancy" not in result.report


def test_the_page_names_the_zones_with_range_that_several_features_make(run, toy):
    squares = {"Amazonas": [(0, 0), (30, 0)], "Western": [(100, 0), (200, 0)], "Alone": [(0, 24)]}
    file = toy.folder / "provinces.csv"
    rows = [
        f'{name},"POLYGON({toy.ring((x, y), (x + 30, y), (x + 30, y + 24), (x, y + 24))})"'
        for name, corners in squares.items()
        for x, y in corners
    ]
    file.write_text("\n".join(["name,WKT", *rows]))
    result = run("mapspecies", "REPORT", **toy.inputs, FOLDS=0, ZONES=file, ZONE_NAME="name")
    assert all("count as one zone: Amazonas." in text for text in (result.report, result.log))

"""Tests of ppm_plugin/read/tables/uneven_rows.py, and of other layouts from R."""

import pytest
from record_files import POINTS, imported, write


def table(header, row):
    return header + "\n" + "".join(row.format(n=n, x=x, y=y) + "\n" for n, (x, y) in enumerate(POINTS, 1))


@pytest.mark.parametrize(
    "header, row",
    [
        ('"species" "lon" "lat"', '"{n}" "Aus bus" {x} {y}'),
        ("lon\tlat\talt", "{n}\t{x}\t{y}\t12"),
        ('"heat","lon","lat"', '"1{n}",2{n}.5,{x},{y}'),
        ("lon;lat", "plot{n};{x};{y}"),
        ("id,lon,lat", "{n},{x},{y},"),
        ('"","X","x","y"', '"{n}",{n},{x},{y}'),
        ("X.1,X,Y", "{n},{x},{y}"),
        ("X,X.1,Y", "{n},{x},{y}"),
        ('"note" "lon" "lat"', '"{n}" "a \\"big one\\" here" {x} {y}'),
        ('"note","lon","lat"', '"{n}","a \\"big, old\\" one",{x},{y}'),
        ('"","id","geometry"', '"{n}",7,c({x}, {y})'),
        ("X,coords.x1,coords.x2", "{n},{x},{y}"),
        ("X,easting,northing", "{n},{x},{y}"),
    ],
)
def test_row_names_and_counters_are_no_coordinates(run, tmp_path, header, row):
    result, points = imported(run, write(tmp_path, table(header, row)), CRS="EPSG:4326")
    assert points == POINTS and not result.warnings


def test_last_column_without_a_heading_is_not_taken_for_row_names(run, tmp_path):
    path = write(tmp_path, table("id,lon,lat", "{n},{x},{y},3.5"))
    assert "more fields than its header" in run.refusal("importrecords", INPUT=path)


@pytest.mark.parametrize(
    "short, is_kept",
    [
        ("Aus bus,-64.5,-10.5,12,present", False),
        ("Aus bus,a,-10.5,12,present", False),
        ("Aus bus,a,-64.5,-10.5,absent", False),
        ("Aus bus,a,-64.5,-10.5", True),
    ],
)
def test_short_row_is_kept_only_if_its_columns_are_in_place(run, tmp_path, short, is_kept):
    text = table("species,site,lon,lat,alt,status", "Aus bus,a,{x},{y},1{n},present") + short
    result, points = imported(run, write(tmp_path, text))
    assert points == POINTS + [[-64.5, -10.5]] * is_kept and ("fewer fields" in result.warnings) != is_kept


@pytest.mark.parametrize(
    "header, row, uneven",
    [
        ("lon,lat,site,individualCount,note", "{x},{y},a,{n},b", "-64.5,-10.5,0,b"),
        ("lon,lat,site,presence", "{x},{y},a,1", "-64.5,-10.5,0"),
        ("lon,lat,site,basisOfRecord", "{x},{y},a,OBSERVATION", "-64.5,-10.5,FOSSIL_SPECIMEN"),
        ("WKT,site,status", "POINT ({x} {y}),a,present", "POINT (-64.5 -10.5),absent"),
        ("site,lon,lat,note", "a,{x},{y},", "plot,12,-64.5,-10.5,"),
    ],
)
def test_row_with_a_moved_mark_or_a_stray_comma_is_listed(run, tmp_path, header, row, uneven):
    result, points = imported(run, write(tmp_path, table(header, row) + uneven))
    assert points == POINTS and "fields than the header" in result.warnings

"""Tests of ppm_plugin/read/tables/geometry_text.py."""

import struct

import pytest
from record_files import POINTS, imported, write
from synthetic import UTM, project

FORMS = {
    "wkt": lambda x, y: f"POINT ({x} {y})",
    "with a height": lambda x, y: f"PointZ({x} {y} 12)",
    "multipoint": lambda x, y: f"MULTIPOINT (({x} {y}))",
    "geojson": lambda x, y: f'"{{""type"":""Point"",""coordinates"":[{x},{y}]}}"',
    "r": lambda x, y: f'"c({x}, {y})"',
    "postgis": lambda x, y: struct.pack("<BIIdd", 1, 0x20000001, 4326, x, y).hex(),
    "big-endian with a height": lambda x, y: struct.pack(">BIIddd", 0, 0xA0000001, 4326, x, y, 12).hex(),
    "iso wkb": lambda x, y: struct.pack("<BIddd", 1, 1001, x, y, 12).hex(),
}


@pytest.mark.parametrize("form", FORMS)
def test_points_in_one_column(run, tmp_path, form):
    text = "Sloths\nid,where,status\n0,,present\n" + "".join(f"1,{FORMS[form](*point)},present\n" for point in POINTS)
    result, points = imported(run, write(tmp_path, text + f'2,{FORMS[form](1, 2)},absent\n3,"LINESTRING (1 2,3 4)",\n'))
    assert points == POINTS and set(result.table("OUTPUT")["xy_crs"]) == {"EPSG:4326"}
    assert result["RECORDS_REJECTED"] == 3


def test_srid_gives_the_crs(run, toy):
    text = "geom\n" + "".join(f"SRID=3857;POINT({x} {y})\n" for x, y in zip(*project(toy.x, toy.y, UTM, "EPSG:3857")))
    result = run("fit", **{**toy.inputs, "PRESENCES": write(toy.folder, text, "ewkt.csv")})
    assert result["LOG_LIKELIHOOD"] == pytest.approx(toy.log_likelihood())


def test_polygons_are_refused(run, tmp_path):
    path = write(tmp_path, 'WKT,n\n"POLYGON ((0 0,1 0,1 1,0 0))",1\n')
    assert "not points" in run.refusal("importrecords", INPUT=path)


def test_footprints_stand_in_for_empty_coordinate_columns(run, tmp_path):
    text = "decimalLongitude,decimalLatitude,footprintWKT\n" + "".join(f",,POINT ({x} {y})\n" for x, y in POINTS)
    assert imported(run, write(tmp_path, text))[1] == POINTS

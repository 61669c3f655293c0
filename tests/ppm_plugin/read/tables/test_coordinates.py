"""Tests of ppm_plugin/read/tables/coordinates.py."""

import pytest
from record_files import POINTS, imported, write

from ppm_plugin.read.tables.coordinates import Unreadable, read_coordinate


@pytest.mark.parametrize("text", ['x,y\n"300,000","6,332,289.5"\n', "x;y\n300.000;6.332.289,5\n"])
def test_thousands_marks_are_learned_from_the_other_numbers(run, tmp_path, text):
    assert imported(run, write(tmp_path, text))[1] == [[300_000, 6_332_289.5]]


def test_o_follows_the_language(run, tmp_path):
    assert imported(run, write(tmp_path, "Länge;Breite\n10°30'O;50°N\n"))[1] == [[10.5, 50]]
    assert imported(run, write(tmp_path, "longitud;latitud\n10°30'O;50°N\n"))[1] == [[-10.5, 50]]


@pytest.mark.parametrize("text", ["10°75'W", "-10°30'E", "10.5°30'W", "10°30'N", "1e999", "1.2.3"])
def test_impossible_coordinate_is_not_guessed(text):
    with pytest.raises(Unreadable):
        read_coordinate(text, is_x=True)


@pytest.mark.parametrize(
    "text",
    [
        "lat_deg,lat_min,lat_sec,NS,lon_deg,lon_min,lon_sec,EW\n10,15,0,S,65,30,0,W\n",
        "Latitude degrees,Latitude minutes,Longitude degrees,Longitude minutes\n-10,15,-65,30\n",
        "lat,NS,lon,EW\n10.25,S,65.5,W\n",
        "dwc:decimalLatitude,dwc:decimalLongitude\n-10d15m0s,-65d30m0s\n",
    ],
)
def test_angles_in_several_columns(run, tmp_path, text):
    assert imported(run, write(tmp_path, text))[1] == POINTS[:1]


def test_uncertainty_as_people_write_it(run, tmp_path):
    text = "lon;lat;uncertainty\n" + "".join(f"1;2;{stated}\n" for stated in ("10,000", "5 km", ">500", "50 m", "9,5"))
    assert imported(run, write(tmp_path, text), MAX_UNCERTAINTY_M=100)[0]["RECORDS_REJECTED"] == 3


@pytest.mark.parametrize("rows", ["-655;-1025\n-64125;-1175\n-6375;-95\n", "-655.123;-1.025\n-6.412.512;-117.512\n"])
def test_lost_decimal_points_are_named(run, tmp_path, rows):
    assert "removed their decimal points" in run.refusal("importrecords", INPUT=write(tmp_path, "lon;lat\n" + rows))

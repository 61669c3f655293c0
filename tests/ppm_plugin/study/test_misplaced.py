"""Tests of ppm_plugin/study/misplaced.py."""

import numpy as np
from synthetic import UTM, Toy, lonlat_toy, project, write_records


def test_mistakes_are_explained_and_never_mended_silently(run, toy, tmp_path):
    def message(study, x, y, header):
        return run.refusal("fit", **{**study.inputs, "PRESENCES": write_records(tmp_path / "wrong.csv", x, y, header)})

    lon, lat = project(toy.x, toy.y, UTM, "EPSG:4326")
    assert "swapped" in message(toy, lat, lon, "lon,lat") and "swapped" in message(toy, toy.y, toy.x, "x,y")
    assert "south is negative" in message(toy, lon, -lat, "lon,lat")
    assert "degrees, not metres" in message(toy, lon, lat, "x,y")
    assert "in the rasters' CRS" in message(toy, toy.x, toy.y, "lon,lat")
    assert "metres, not degrees" in message(lonlat_toy(tmp_path / "degrees"), toy.x, toy.y, "x,y")
    assert "No record of wrong.csv lies in the region" in message(toy, toy.x + 1e6, toy.y, "x,y")
    lost = [[int(f"{value:.2f}".replace(".", "")) for value in axis] for axis in (toy.x, toy.y)]
    assert "removed the decimal points" in message(toy, *lost, "x,y")


def test_a_range_that_spans_the_equator_is_not_refused_as_a_lost_sign(run, tmp_path):
    south = Toy(tmp_path, "EPSG:4326", (-70, 0.1, 0, 0, 0, -0.1))
    latitude = np.where(np.arange(len(south.y)) % 4, -south.y, south.y)
    result = run("fit", **{**south.inputs, "PRESENCES": write_records(tmp_path / "both.csv", south.x, latitude)})
    assert result["RECORDS_USED"] == np.count_nonzero(latitude < 0)
    assert "may truly lie beyond the rasters" in result.warnings and "wrong sign" in result.warnings

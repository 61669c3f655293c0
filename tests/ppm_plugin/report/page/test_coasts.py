"""Coasts and borders, checked against places whose positions any atlas gives."""

from pathlib import Path

import numpy as np
import pytest
from qgis.core import QgsApplication

from ppm_plugin.geo.crs import WGS84, as_wkt, reference, transform
from ppm_plugin.report.page.coasts import coast_lines
from ppm_plugin.runtime.world_map import set_world_map


@pytest.fixture(autouse=True)
def world(plugin):
    set_world_map(Path(QgsApplication.pkgDataPath(), "resources", "data", "world_map.gpkg"))
    yield
    set_world_map(None)


def lines_around(code, longitude, latitude, half_side):
    """The lines of a square map, with the place as their origin."""
    crs = as_wkt(reference(code))
    x, y = (longitude, latitude) if code == "EPSG:4326" else map(float, transform(longitude, latitude, WGS84, crs))
    return [line - [x, y] for line in coast_lines(crs, (x - half_side, y - half_side, x + half_side, y + half_side))]


@pytest.mark.parametrize(
    "code, longitude, latitude, half_side",
    [
        pytest.param("EPSG:4326", 20.0, -34.83, 2, id="Cape Agulhas"),
        pytest.param("EPSG:32734", 20.0, -34.83, 2e5, id="the same in UTM"),
        pytest.param("EPSG:4326", -54.59, -25.59, 2, id="the border of three countries at Iguazu"),
        pytest.param("EPSG:4326", 360 - 169.65, 66.08, 4, id="Cape Dezhnev, past the antimeridian"),
        pytest.param("EPSG:3413", -169.65, 66.08, 4e5, id="the same in a polar projection"),
        pytest.param("EPSG:4807", -4.74, 48.04, 2, id="the Pointe du Raz, in grads from Paris"),
    ],
)
def test_a_line_passes_through_a_known_place(code, longitude, latitude, half_side):
    vertices = np.vstack(lines_around(code, longitude, latitude, half_side))
    assert np.hypot(*vertices.T).min() < half_side / 40


@pytest.mark.parametrize(
    "code, longitude, latitude, half_side, clear",
    [
        pytest.param("EPSG:4326", 180, 67, 8, 0.7, id="Chukotka is not cut at the antimeridian"),
        pytest.param("EPSG:3031", 0, -90, 3e6, 3e5, id="nor is Antarctica"),
        pytest.param("EPSG:3832", 170, 35, 2e7, 1e6, id="no line jumps across a map of the Pacific"),
    ],
)
def test_no_line_is_drawn_where_there_is_no_coast(code, longitude, latitude, half_side, clear):
    lines = lines_around(code, longitude, latitude, half_side)
    along = np.vstack([np.linspace(line[:-1], line[1:], 50).reshape(-1, 2) for line in lines])
    assert np.hypot(*along.T).min() > clear


def test_there_are_none_on_a_small_map_without_a_crs_or_without_the_file(tmp_path):
    assert lines_around("EPSG:4326", 20.0, -34.83, 0.05) == coast_lines("", (10, -40, 30, -30)) == []
    (tmp_path / "broken.gpkg").write_text("not a GeoPackage")
    for name in ("missing.gpkg", "broken.gpkg"):
        set_world_map(tmp_path / name)
        assert lines_around("EPSG:4326", 20.0, -34.83, 2) == []

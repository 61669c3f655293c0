"""The two areas and their polygons, against derivations and PROJ's projections."""

import itertools

import numpy as np
import pytest
from osgeo import ogr

from ppm_plugin.geo.crs import WGS84, transform
from ppm_plugin.ranges.red_list.areas import B1_THRESHOLDS, measure_areas, places_of, threshold_met
from ppm_plugin.ranges.red_list.corners import omissions
from ppm_plugin.ranges.red_list.layers import hull_table, occupied_table
from ppm_plugin.ranges.red_list.occupancy import B2_THRESHOLDS
from ppm_plugin.read.records.source import Records
from ppm_plugin.runtime.progress import Progress

# The WGS 84 ellipsoid.
MAJOR, ECCENTRICITY, SURFACE = 6378.137, 0.0818191908426, 510_065_621.724
CENTRES = [(20, 1), (180, -17), (-179.99, 71), (30, 89.9), (0, -90)]


def measure(lon, lat):
    records = Records.at("test", lon, lat, WGS84)
    return measure_areas(places_of(records, np.arange(len(records.x)), WGS84), Progress())


def around(centre, x, y, projection="laea"):
    """The longitudes and latitudes of km on a plane at this centre."""
    crs = f"+proj={projection} +lon_0={centre[0]} +lat_0={centre[1]} +datum=WGS84 +units=km"
    return transform(x, y, crs, WGS84)


def from_equator(lat):
    """The km² between the equator and a latitude, for a radian of longitude."""
    sine, e = np.sin(np.radians(lat)), ECCENTRICITY
    return MAJOR**2 * (1 - e**2) / 2 * (sine / (1 - (e * sine) ** 2) + np.arctanh(e * sine) / e)


def drawn_area(table, lon, lat):
    """The km² of a table's polygons with edges straight in degrees. They must be valid, and hold the points."""
    whole, area = ogr.Geometry(ogr.wkbMultiPolygon), 0
    for row in table.rows():
        polygon = ogr.CreateGeometryFromWkt(row[-1])
        assert polygon.IsValid()
        x, y = np.array(polygon.GetGeometryRef(0).GetPoints()).T
        assert np.abs(x).max() <= 180
        # Simpson's rule along each edge.
        heights = (from_equator(y[1:]) + 4 * from_equator((y[1:] + y[:-1]) / 2) + from_equator(y[:-1])) / 6
        area += abs(np.radians(np.diff(x)) @ heights)
        whole.AddGeometry(polygon)
    for x, y in zip(lon, lat):
        assert whole.Distance(ogr.CreateGeometryFromWkt(f"POINT ({(x + 180) % 360 - 180} {y})")) < 1e-5
    return area


@pytest.mark.parametrize("west", [10, 135, -180])
@pytest.mark.parametrize("pole", [90, -90])
def test_a_triangle_from_the_equator_to_a_pole_is_an_eighth_of_the_earth(west, pole):
    lon, lat = [west, west + 90, west + 77, west + 40], [0, 0, pole, pole / 3]
    areas = measure(lon, lat)
    assert areas.eoo == pytest.approx(SURFACE / 8, rel=1e-8)
    assert drawn_area(hull_table(areas), lon, lat) == pytest.approx(SURFACE / 8, rel=1e-6)


@pytest.mark.parametrize("lat", [88, -60, 5])
def test_a_ring_round_a_pole_encloses_the_cap(lat):
    lon = np.arange(720) / 2
    areas = measure(lon, np.full(720, lat))
    cap = 2 * np.pi * (from_equator(90) - from_equator(abs(lat)))
    # A regular polygon of n sides lacks about (2π / n)² / 6 of its circle.
    assert areas.eoo == pytest.approx(cap, rel=2e-5)
    assert drawn_area(hull_table(areas), [0], [np.sign(lat) * 89]) == pytest.approx(cap, rel=2e-5)


@pytest.mark.parametrize("centre", CENTRES)
def test_a_square_has_its_area_anywhere(centre):
    lon, lat = around(centre, [-30, 30, 30, -30, 3], [-30, -30, 30, 30, 4])
    areas = measure(lon, lat)
    assert (areas.eoo, areas.b1, areas.aoo, areas.b2) == (pytest.approx(3600, rel=2e-5), "EN", 20, "EN")
    assert drawn_area(hull_table(areas), lon, lat) == pytest.approx(3600, rel=1e-3)


def test_an_edge_may_run_through_a_pole():
    lon, lat = [20, 200, 110], [85, 85, 85]
    half = measure([20, 110, 200, 290], [85] * 4).eoo / 2
    assert measure(lon, lat).eoo == pytest.approx(half)
    assert drawn_area(hull_table(measure(lon, lat)), lon, lat) == pytest.approx(half, rel=1e-4)


@pytest.mark.parametrize(
    ("lon", "lat"), [([10, 130, 250], [0, 0, 0]), ([10, 190], [40, -40]), ([0, 120, 240, 5], [20, 20, 20, -80])]
)
def test_places_in_no_hemisphere_have_no_extent(lon, lat):
    areas = measure(lon, lat)
    assert (areas.eoo, areas.b1, areas.aoo) == (None, "", 4 * len(lon))
    assert not list(hull_table(areas).rows())


@pytest.mark.parametrize(
    ("lon", "lat", "cells"),
    [
        ([5], [50], 1),
        ([180, -180], [50, 50], 1),
        ([5, 99], [90, 90], 1),
        ([5, 9], [50, 51], 2),
        ([5, 5, 5, 5], [-10, 30, 20, 60], 4),
        ([170, 180, 190], [0, 0, 0], 3),
        ([5, 5.001, 5], [50, 50, 50.001], 1),
    ],
)
def test_the_extent_is_raised_to_the_occupancy(lon, lat, cells):
    areas = measure(lon, lat)
    assert areas.eoo == areas.aoo == 4 * cells
    assert not omissions(areas, Progress())


def test_thresholds_are_strict():
    extents = [threshold_met(area, B1_THRESHOLDS) for area in (99.9, 100, 4999.9, 5000, 19_999.9, 20_000)]
    occupancies = [threshold_met(area, B2_THRESHOLDS) for area in (8, 12, 496, 500, 1996, 2000)]
    assert extents == occupancies == ["CR", "EN", "EN", "VU", "VU", ""]


@pytest.mark.parametrize("centre", CENTRES)
def test_cells_have_four_square_km_anywhere(centre):
    # A disc 1.96 km wide fits in one cell, however the grid is turned. Places 3 km apart share none.
    angles = np.linspace(0, 6, 20)
    x, y = np.r_[0.98 * np.cos(angles), 4, 7, -4], np.r_[0.98 * np.sin(angles), 0, 0, 5]
    lon, lat = around(centre, x, y)
    areas = measure(lon, lat)
    assert areas.aoo == 16
    assert drawn_area(occupied_table(areas), lon, lat) == pytest.approx(16, rel=1e-3)
    assert sorted({row[0]: row[1] for row in occupied_table(areas).rows()}.values()) == [1, 1, 1, 20]


def test_cells_keep_their_shape_on_the_far_side_of_the_globe():
    angles = np.linspace(0, 6, 20)
    for centre in [(-160, -1), (110, 0), (100, 80)]:
        far = around(centre, 0.95 * np.cos(angles), 0.95 * np.sin(angles))
        lon, lat = np.hstack([around((20, 1), 3 * np.arange(-8, 9), np.zeros(17)), far])
        assert measure(lon, lat).aoo == 4 * 18


@pytest.mark.parametrize("seed", range(5))
def test_no_origin_gives_fewer_of_few_cells_whatever_the_order(seed):
    lon, lat = around((20, 50), *np.random.default_rng(seed).uniform(-4, 4, (2, 14)))
    areas = measure(lon, lat)
    x, y = areas.occupancy.grids[0].plane.equal_area(areas.places.directions).T
    origins = itertools.product(x - 1e-6, y - 1e-6)
    assert areas.aoo == 4 * min(len(set(zip((x - west) // 2, (y - south) // 2))) for west, south in origins)
    assert list(occupied_table(measure(lon[::-1], lat[::-1])).rows()) == list(occupied_table(areas).rows())


def test_an_occupancy_at_a_threshold_gets_the_finer_search():
    # 123 lone places, and a disc that only origins between the usual ones put in one cell.
    angles = np.linspace(0, 6, 20)
    x = np.r_[6 * (np.arange(123) % 11) - 30.25, 0.98 * np.cos(angles)]
    y = np.r_[6 * (np.arange(123) // 11) + 10, 0.98 * np.sin(angles)]
    areas = measure(*around((20, 1), x, y))
    assert (areas.aoo, areas.b2) == (496, "EN")


def test_a_pair_of_strays_is_left_out_together_and_repeats_with_their_place():
    x, y = np.mgrid[-30:31:10, -30:31:10].reshape(2, -1)
    areas = measure(*around((180, 40), np.r_[x, 330, 330, 330], np.r_[y, 0.5, -0.5, -0.5]))
    pair, *others = omissions(areas, Progress())
    assert areas.eoo == pytest.approx(3600 + 300 * 61 / 2, rel=1e-3)
    assert areas.places.rows_at(pair.places).tolist() == [49, 50, 51]
    assert (pair.eoo, pair.b1, areas.b1) == (pytest.approx(3600, rel=1e-4), "EN", "VU")
    assert pair.lost == pytest.approx(1 - 3600 / 12_750, rel=1e-3)
    assert max(other.lost for other in others) < 0.15


def test_the_extent_without_a_corner_is_that_of_the_other_records():
    lon, lat = np.random.default_rng(1).normal([[-60], [-10]], 5, (2, 200))
    areas = measure(lon, lat)
    found = omissions(areas, Progress())
    assert {*areas.hull.corners} <= {omission.places[0] for omission in found if len(omission.places) == 1}
    for omission in found:
        rows = areas.places.rows_at(omission.places)
        assert omission.eoo == pytest.approx(measure(np.delete(lon, rows), np.delete(lat, rows)).eoo)

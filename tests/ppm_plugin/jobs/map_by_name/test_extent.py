"""The extent and the cell size that are chosen from records."""

import numpy as np
import pytest

from ppm_plugin.jobs.map_by_name.extent import Extent, choose_cell, enclosing, find_coverage, typical_error, widened
from ppm_plugin.read.records.source import Records


def records_at(lon, lat):
    return Records.at("records", np.array(lon, float), np.array(lat, float), "EPSG:4326")


def test_an_extent_crosses_the_antimeridian_by_the_short_way():
    assert enclosing(np.array([177, 179, -178]), np.array([-16, -19, -17])) == (177, -19, 182, -16)
    assert enclosing(np.array([-60, -40]), np.array([0, 1])) == (-60, 0, -40, 1)


def test_widening_allows_for_the_latitude_and_the_poles():
    # At 60°, a degree of longitude is half one of latitude.
    assert widened(Extent(-179, 50, -170, 59), 111.2) == pytest.approx((179, 49, 192, 60))
    assert widened(Extent(10, 85, 20, 89.5), 111.2) == pytest.approx((-180, 84, 180, 90))


def test_a_stray_does_not_widen_the_extent():
    lon, lat = np.random.default_rng(1).uniform(0, 5, (2, 60))
    coverage = find_coverage(records_at([*lon, 140], [*lat, 35]), 0)
    assert coverage.strays == 1 and 5 < coverage.to_fetch.east < 20


def test_the_error_comes_from_rounding_or_the_stated_uncertainty():
    assert typical_error(records_at([10.1, 10.3, 10.7, 10.2345], [5.2, 5.9, 5.3, 5.1234])) == pytest.approx(5.56)
    records = records_at([10.123] * 5, [5.123] * 5)
    records.uncertainty = np.array([np.nan, 100, 2000, 3000, 90_000])
    assert typical_error(records) == 3


@pytest.mark.parametrize("side, error, cell", [(40, 0, 0), (15, 0, 1), (8, 0, 2), (2, 0, 3), (2, 3, 2), (2, 30, 0)])
def test_the_cell_suits_the_extent_and_the_error(side, error, cell):
    assert choose_cell(Extent(0, 0, side, side), error) == cell

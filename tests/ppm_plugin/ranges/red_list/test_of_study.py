"""Which records count for the Red List areas that go with a map."""

import numpy as np
import pytest
from osgeo import ogr
from scipy.spatial import ConvexHull
from synthetic import Toy, write_records

from ppm_plugin.geo.region import Region
from ppm_plugin.model.choices import Duplicates, Reach
from ppm_plugin.ranges.red_list.of_study import study_areas
from ppm_plugin.read.rasters.bands import RasterSource
from ppm_plugin.read.records.files import open_records
from ppm_plugin.read.records.source import gather
from ppm_plugin.report.page.document import Report
from ppm_plugin.report.red_list import red_list_section
from ppm_plugin.runtime.progress import Progress
from ppm_plugin.study.loading import StudyInputs, load_study
from ppm_plugin.study.study import StudyOptions

# Columns and rows of 10 km: a population, a record on NoData, one off the rasters, and three strays in one cell.
HOME = np.random.default_rng(1).uniform(10, 25, (100, 2))
MISSED, STRAYS = np.array([[2.5, 2.5], [-3, 20]]), np.array([[180.2, 150.2], [180.2, 150.2], [180.8, 150.7]])
ALL = np.vstack([HOME, MISSED, STRAYS])


def areas_of(folder, places, crs="EPSG:3035", region=None, species=None, **options):
    toy = Toy(folder, crs, (3.5e6, 10_000, 0, 4e6, 0, -10_000), (160, 190))
    path = write_records(folder / "a.csv", *toy.place(*places.T), **({"species": species} if species else {}))
    records = gather(open_records(path, Progress()), Progress())
    inputs = StudyInputs(records, [RasterSource(str(toy.covariates[0]))], (), region, StudyOptions(**options))
    return study_areas(load_study(inputs, Progress()), Progress())


def planar_extent(*places):
    """The CRS has equal areas, and its straight lines are nearly geodesics."""
    return pytest.approx(100 * ConvexHull(np.vstack(places)).volume, rel=0.01)


def section(result):
    report = Report("", Progress())
    red_list_section(report, result)
    return report.html("", [])


@pytest.mark.parametrize("duplicates", Duplicates)
def test_all_records_count_and_the_section_gives_the_extent_without_those_left_out(tmp_path, duplicates):
    result = areas_of(tmp_path, ALL, reach=Reach.WITHIN_REACH, duplicates=duplicates)
    assert (result.whole.eoo, len(result.whole.places.rows)) == (planar_extent(ALL), 105)
    assert (result.without_strays.eoo, len(result.without_strays.places.rows)) == (planar_extent(HOME, MISSED), 102)
    assert (result.in_region.eoo, len(result.in_region.places.rows)) == (planar_extent(HOME), 100)
    assert all(words in section(result) for words in ("Without the strays", "left out", "no Red List category"))


def test_snapping_moves_no_record(tmp_path):
    result = areas_of(tmp_path, np.vstack([HOME, MISSED]), snap=100)
    assert result.whole.eoo == planar_extent(HOME, MISSED)
    assert result.without_strays is result.in_region is None
    assert "left out" not in section(result)


def test_a_region_gets_areas_of_its_own(tmp_path):
    west = ogr.CreateGeometryFromWkt("POLYGON ((3.5e6 3e6,3.675e6 3e6,3.675e6 4e6,3.5e6 4e6,3.5e6 3e6))")
    result = areas_of(tmp_path, HOME, region=Region("west", [bytes(west.ExportToWkb())]))
    assert (result.whole.eoo, result.in_region.eoo) == (planar_extent(HOME), planar_extent(HOME[HOME[:, 0] < 17.5]))


def test_there_are_no_areas_without_a_crs_or_for_several_species(tmp_path):
    assert areas_of(tmp_path / "a", HOME, crs="") is None
    assert areas_of(tmp_path / "b", HOME, species=["Poa annua", "Poa alpina"] * 50) is None
    assert "Red List" not in section(None)

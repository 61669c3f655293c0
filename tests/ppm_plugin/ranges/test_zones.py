"""A model's range in zones, without a raster in between, and its section of the page."""

import re

import numpy as np
import pytest
from osgeo import ogr
from scenario_files import warmer
from synthetic import system

from ppm_plugin.geo.region import Region
from ppm_plugin.model.choices import ClusteringMode
from ppm_plugin.model.terms.specification import Specification
from ppm_plugin.pipeline.species import Futures, Method, map_species
from ppm_plugin.ranges.zones import AREAS, ZoneAreas, range_by_zone
from ppm_plugin.read.rasters.bands import RasterSource
from ppm_plugin.read.records.files import open_records
from ppm_plugin.read.records.source import gather
from ppm_plugin.read.zones import ZoneFeature, gather_zones
from ppm_plugin.report.page.document import Report
from ppm_plugin.report.sections.zones import zones_section
from ppm_plugin.runtime.progress import Progress
from ppm_plugin.study.loading import StudyInputs, load_study
from ppm_plugin.study.study import StudyOptions

CORNERS = [(15.3, 5.2), (55.7, 9.1), (50.2, 44.9), (8.4, 40.3)]


def wkb(toy, *corners):
    return bytes(ogr.CreateGeometryFromWkt(f"POLYGON({toy.ring(*corners)})").ExportToWkb())


def ranges_of(toy, **options):
    region = Region("region", [wkb(toy, *CORNERS)], system(toy.crs).ExportToWkt())
    records, rasters = gather(open_records(toy.records, Progress()), Progress()), map(str, toy.covariates)
    inputs = StudyInputs(records, list(map(RasterSource, rasters)), region=region, options=StudyOptions(**options))
    futures = Futures([("hot", [RasterSource(str(warmer(toy, "hot") / "hot" / "a.tif"))])])
    method = Method(Specification(1), ClusteringMode(1), folds=0)
    return map_species(load_study(inputs, Progress()), method, futures, Progress()).ranges


def zones_of(toy, *polygons):
    features = [ZoneFeature(number, None, wkb(toy, *corners)) for number, corners in enumerate(polygons)]
    return gather_zones("zones", features, system(toy.crs).ExportToWkt(), False, Progress())


@pytest.mark.parametrize("buffer", [None, 3.0])
def test_the_cut_of_the_region_counts_once(toy, buffer):
    today, change = ranges_of(toy, buffer=buffer)
    tiles = [[(30.4, 20.7), CORNERS[side - 1], CORNERS[side]] for side in range(4)]
    larger = [[(-9, -9), (70, -9), (70, 61.3)], [(-9, -9), (70, 61.3), (-9, 61.3)]]
    for polygons in (tiles, larger):
        result = range_by_zone(today, change, zones_of(toy, *polygons), Progress())
        assert [result.changes[name].sum() for name in AREAS] == pytest.approx(
            [getattr(change.changes[0], name) for name in AREAS], rel=1e-9
        )
        assert result.today.sum() == pytest.approx(today.area, rel=1e-9) and result.share_inside == pytest.approx(1)


def test_a_zone_counts_only_its_part_in_the_region(toy):
    """Every cell is in the range, and the region's northern edge runs at y = 5.2 + 3.9 (x - 15.3) / 40.4."""
    today, _ = ranges_of(toy)
    today.states = lambda number: np.ones(today.cells.stored[number].count, np.int8)
    edge = 5.2 + 3.9 * (30.5 - 15.3) / 40.4
    boxes = [[(30.4, top), (30.6, top), (30.6, low), (30.4, low)] for top, low in ((6.1, 6.5), (6.1, 6.9), (6.8, 6.9))]
    result = range_by_zone(today, None, zones_of(toy, *boxes), Progress())
    assert result.today.tolist() == pytest.approx([0, 0.2 * (6.9 - edge), 0.02])


def page_rows(names, today, gained):
    today, none = np.array(today, float), np.zeros((1, len(names)))
    changes = dict(zip(AREAS, [today[None], none, today[None], np.array([gained]), np.array([gained]), none]))
    shares = today / today.sum()
    result = ZoneAreas(
        "parks", names, ["wc2.1_10m_bioc_MIROC6_ssp585"], today, shares, changes, shares[None], 0.998, True
    )
    report = Report("", Progress())
    zones_section(report, result)
    page = report.html("", [])
    return page, [cells for row in page.split("<tr>") if (cells := re.findall(r"<td[^>]*>(.*?)</td>", row))]


def test_the_section_shows_zones_with_range_largest_first():
    page, rows = page_rows(["tiny", "none", "<b>", "later"], [0.00312, 0, 7918.858, 0], [0, 0, 0, 50.0])
    assert rows[:2] == [["&lt;b&gt;", "7920", "100%"], ["tiny", "0.0031", "&lt;0.01%"]]
    assert [(row[0], row[-1]) for row in rows[2:]] == [("&lt;b&gt;", "-100%"), ("later", "new"), ("tiny", "-100%")]
    assert "&gt;99% of" in page and "under MIROC6_ssp585" in page


def test_the_section_stays_short():
    page, rows = page_rows([f"r{number}" for number in range(10_000)], np.arange(10_000), np.zeros(10_000))
    assert len(rows) == 60 and rows[0][0] == "r9999" and "9999 of 10000" in page and "holds them all" in page

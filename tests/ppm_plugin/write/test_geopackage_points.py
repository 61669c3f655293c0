"""GeoPackages of points, as ppm_plugin/write/table_files.py has GDAL write them."""

import sqlite3
import threading
from contextlib import closing

import numpy as np
import pytest
from osgeo import ogr

from ppm_plugin.runtime.errors import Cancelled
from ppm_plugin.runtime.progress import Listener, Progress
from ppm_plugin.runtime.staging import Staging
from ppm_plugin.runtime.tables import Table
from ppm_plugin.write.table_files import write_table

COLUMNS = {"x": float, "y": float, 'a "note"': str, "count": int}


def written(path, rows, crs="EPSG:28356"):
    write_table(path, Table(COLUMNS, lambda: rows, crs), Progress())
    return ogr.Open(str(path), update=1)


def ids_within(layer, *box):
    layer.SetSpatialFilterRect(*box)
    return sorted(feature.GetFID() for feature in layer)


@pytest.mark.parametrize("count", [1, 2560])
def test_index_finds_the_points_in_a_box_also_after_edits(tmp_path, count):
    places = np.random.default_rng(1).uniform([300_000, 6_200_000], [301_000, 6_201_000], (count, 2))
    dataset = written(tmp_path / "a.gpkg", [(None, None, "", 0), *((x, y, "", 0) for x, y in places.tolist())])
    layer, box = dataset.GetLayer(0), (300_200, 6_200_300, 300_700, 6_200_990)
    inside = (2 + np.flatnonzero(((places >= box[:2]) & (places <= box[2:])).all(1))).tolist()
    assert layer.GetFeatureCount() == count + 1 and layer.TestCapability(ogr.OLCFastSpatialFilter)
    assert layer.GetExtent() == pytest.approx(np.c_[places.min(0), places.max(0)].ravel(), abs=1e-6)
    assert ids_within(layer, *box) == inside and ids_within(layer, *places[0], *places[0]) == [2]

    feature = ogr.Feature(layer.GetLayerDefn())
    feature.SetGeometry(ogr.CreateGeometryFromWkt("POINT (300500 6200500)"))
    assert layer.DeleteFeature(inside[0]) == layer.CreateFeature(feature) == ogr.OGRERR_NONE
    assert ids_within(layer, *box) == [*inside[1:], count + 2]
    layer.StartTransaction()
    assert not any(map(layer.DeleteFeature, set(range(2, count + 2)) - {inside[0]}))
    layer.CommitTransaction()
    assert ids_within(layer, *box) == [count + 2]
    del layer, dataset
    with closing(sqlite3.connect(tmp_path / "a.gpkg")) as database:
        assert database.execute("SELECT rtreecheck('rtree_a_geom')").fetchone() == ("ok",)


@pytest.mark.parametrize("name", ["it's año 2.1", "(old) sites", "gpkg_sites"])
def test_names_and_values_are_kept(tmp_path, name):
    rows = [(1.5, 2.25, "007", 2**40), (3.0, 4.0, "", None), (None, None, "São\n'; \udce3", 1)]
    dataset = written(tmp_path / f"{name}.gpkg", rows)
    layer = dataset.GetLayerByName(name)
    assert layer.GetSpatialRef().GetAuthorityCode(None) == "28356" and dataset.GetLayerCount() == 1
    assert [list(feature.items().values()) for feature in layer] == [
        [1.5, 2.25, "007", 2**40],
        [3.0, 4.0, None, None],
        [None, None, "São\n'; ?", 1],
    ]
    assert [field.name for field in layer.schema] == list(COLUMNS)
    assert [f.geometry() and f.geometry().ExportToWkt() for f in layer] == ["POINT (1.5 2.25)", "POINT (3 4)", None]


def test_cancel_while_gdal_writes_keeps_the_older_file(tmp_path):
    class CancelsWhenGdalAsks(Listener):
        asked = False

        def cancelled(self):
            self.asked |= threading.current_thread() is not threading.main_thread()
            return self.asked

    path = tmp_path / "a.gpkg"
    path.write_text("older")
    table = Table(COLUMNS, lambda: [(1.0, 2.0, "", 0)] * 5000, "EPSG:28356")
    with pytest.raises(Cancelled), Staging() as staging:
        write_table(staging.path(path), table, Progress(CancelsWhenGdalAsks()))
    assert list(tmp_path.iterdir()) == [path] and path.read_text() == "older"


def test_no_rows_and_no_crs(tmp_path):
    dataset = written(tmp_path / "a.gpkg", [], "")
    assert dataset.GetLayer(0).GetFeatureCount() == 0

"""Whatever room the disk has, a table is written whole, or the write fails and the older file stays."""

import pytest
from full_disk import contents, restore, try_ever_less_room
from osgeo import gdal, ogr

from ppm_plugin.geo.crs import as_wkt, reference
from ppm_plugin.runtime.errors import PpmError, WriteError
from ppm_plugin.runtime.progress import Progress
from ppm_plugin.runtime.staging import Staging
from ppm_plugin.runtime.tables import Table
from ppm_plugin.write.formats import TABLE_DRIVERS
from ppm_plugin.write.table_files import write_table

WGS84 = as_wkt(reference("EPSG:4326"))
COLUMNS = {"x": float, "y": float, "note": str}


def points(count):
    rows = [(150 + n / 64, -33.5, f"row {n}") for n in range(count)]
    return Table(COLUMNS, lambda: rows, WGS84)


def write(path, table):
    with Staging() as staging:
        write_table(staging.path(path), table, Progress())


def read(path):
    dataset = gdal.OpenEx(str(path))
    layer = dataset.GetLayerByName(path.stem) or dataset.GetLayer(0)
    rows = [(row["note"], row.geometry() and row.geometry().ExportToWkt()) for row in layer]
    return sorted(rows), bool(layer.GetSpatialRef()), layer.TestCapability(ogr.OLCFastSpatialFilter)


@pytest.mark.parametrize("suffix", TABLE_DRIVERS)
def test_table_is_whole_or_the_older_stays(failing_disk, tmp_path, suffix):
    (folder, leaving), name = failing_disk, f"table{suffix}"
    write(tmp_path / name, points(300))
    whole = read(tmp_path / name)
    assert [note for note, _ in whole[0]] == sorted(f"row {n}" for n in range(300))

    write(folder / name, points(2))
    older = contents(folder)

    def attempt(room):
        try:
            with leaving(room):
                write(folder / name, points(300))
        except WriteError:
            assert contents(folder) == older
            return False
        assert read(folder / name) == whole and all(contents(folder).values())
        restore(folder, older)
        return True

    try_ever_less_room(attempt)


@pytest.mark.parametrize("suffix", TABLE_DRIVERS)
@pytest.mark.parametrize("crs", [None, "", WGS84], ids=["plain", "unknown CRS", "WGS 84"])
def test_unusual_table_is_not_taken_for_a_failed_write(tmp_path, suffix, crs):
    path = tmp_path / f"table{suffix}"
    write(path, Table(COLUMNS, lambda: [], crs))
    table = Table(COLUMNS, lambda: [(150.0, -33.0, '</Placemark>\n{ "type": "Feature"'), (None, None, "none")], crs)
    if suffix == ".fgb":
        with pytest.raises(PpmError, match="would lose its rows"):
            write(path, table)
    else:
        write(path, table)
        rows, *_ = read(path if path.exists() else path.with_suffix(".dbf"))
        assert len(rows) == 2 and rows[1] == ("none", None)

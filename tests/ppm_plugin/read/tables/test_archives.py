"""Tests of ppm_plugin/read/tables/archives.py."""

import gzip
import zipfile

import pytest
from qgis.core import (
    QgsVectorLayer,
)
from record_files import POINTS, gbif_zip, imported, write


@pytest.mark.parametrize("archive", [False, True])
def test_gbif_download(run, tmp_path, archive):
    path = gbif_zip(tmp_path, archive)
    result, points = imported(run, path, MAX_UNCERTAINTY_M="1 km", SPECIES_NAME="bradypus variegatus")
    assert points == POINTS and (result["RECORDS_READ"], result["RECORDS_REJECTED"]) == (8, 5)
    assert result.table("OUTPUT")["locality"].tolist() == ['"by the river', '5" of rain', "'=cmd()"]
    assert result.table("REJECTED")["reason"].tolist() == [
        "marked ABSENT",
        "without coordinates",
        "at 0,0",
        "over the limit of coordinate uncertainty",
        "of another species",
    ]
    assert "state no coordinate uncertainty: 1" in result.warnings
    assert "several species" in imported(run, path)[0].warnings
    assert "It holds: Bradypus variegatus, Choloepus" in run.refusal(
        "importrecords", INPUT=path, SPECIES_NAME="Homo sapiens"
    )
    layer = QgsVectorLayer(run("importrecords", INPUT=path, OUTPUT=tmp_path / "points.gpkg")["OUTPUT"])
    assert layer.crs().authid() == "EPSG:4326" and [f["locality"] for f in layer.getFeatures()][:2] == [
        '"by the river',
        '5" of rain',
    ]


def test_archive_that_unpacks_without_bound(run, tmp_path):
    with zipfile.ZipFile(tmp_path / "bomb.zip", "w", zipfile.ZIP_DEFLATED) as packed:
        packed.writestr("records.csv", b"x,y\n" + b"\n" * 2**26)
    assert "unpacks to" in run.refusal("importrecords", INPUT=tmp_path / "bomb.zip")
    assert "unpacks to" in run.refusal(
        "importrecords", INPUT=write(tmp_path, gzip.compress(b"x,y\n" + (b" " * 10**6 + b"\n") * 70))
    )

"""However a run ends, its inputs are closed. Windows lets no one save over a file that is open."""

import pytest
from harness import CancelAt, QgsProcessingException
from osgeo import gdal
from synthetic import write_records
from windows import no_garbage_collection, open_files

from ppm_plugin.files_api import fit_rasters, predict_rasters
from ppm_plugin.runtime.errors import PpmError

DRIVERS = {
    ".gpkg": "GPKG",
    ".shp": "ESRI Shapefile",
    ".geojson": "GeoJSON",
    ".xlsx": "XLSX",
    ".ods": "ODS",
    ".csv": "CSV",
}

ALGORITHMS = {
    "mapspecies": ["REPORT"],
    "fit": ["INTENSITY", "REPORT"],
    "selectmodel": [],
    "fitinteraction": [],
    "fitspecies": ["OUTPUT"],
    "fitpooled": [],
    "crossvalidate": [],
    "comparepseudoabsences": [],
}


@pytest.fixture(autouse=True)
def idle_collector():
    with no_garbage_collection():
        yield


def records_as(toy, suffix):
    table = write_records(toy.folder / "table.csv", toy.x, toy.y, species=["Aus bus"] * len(toy.x))
    source = gdal.OpenEx(str(table), gdal.OF_VECTOR, open_options=["X_POSSIBLE_NAMES=x", "Y_POSSIBLE_NAMES=y"])
    path = toy.folder / f"places{suffix}"
    gdal.VectorTranslate(str(path), source, format=DRIVERS[suffix], dstSRS=toy.crs, reproject=False).FlushCache()
    return path


def kept_open_while_read(toy):
    return [toy.raster("a.asc", toy.a, driver="AAIGrid"), toy.raster("b.nc", toy.b, driver="netCDF")]


@pytest.mark.parametrize("suffix", DRIVERS)
def test_fit_closes_its_inputs(toy, suffix):
    rasters = kept_open_while_read(toy)
    model = fit_rasters(records_as(toy, suffix), rasters, form="linear")
    predict_rasters(model, rasters, toy.folder / "map.tif")
    assert open_files(toy.folder) == []


def test_refused_fit_closes_its_inputs_while_the_error_is_kept(toy):
    with pytest.raises(PpmError, match="Cannot read the raster") as kept:
        fit_rasters(records_as(toy, ".gpkg"), [*kept_open_while_read(toy), toy.folder / "missing.tif"])
    assert kept.tb and open_files(toy.folder) == []


def inputs_for_qgis(toy):
    # QGIS itself keeps a layer's file open for as long as the run's context lives. A sheet is read by us alone.
    return {"PRESENCES": records_as(toy, ".ods"), "COVARIATES": kept_open_while_read(toy)}


@pytest.mark.parametrize("algorithm", ALGORITHMS)
def test_algorithm_closes_its_inputs(run, toy, algorithm):
    run(algorithm, *ALGORITHMS[algorithm], **inputs_for_qgis(toy))
    assert open_files(toy.folder) == []


@pytest.mark.parametrize("percent", [5, 40, 80])
def test_cancelled_algorithm_closes_its_inputs(run, toy, percent):
    with pytest.raises(QgsProcessingException):
        run("fit", "INTENSITY", "REPORT", **inputs_for_qgis(toy), feedback=CancelAt(percent))
    assert open_files(toy.folder) == []

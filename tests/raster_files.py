"""Helpers for the tests of rasters."""

import numpy as np
import pytest
from osgeo import gdal

from ppm_plugin.model.variables import Role
from ppm_plugin.read.rasters.bands import RasterSource, open_bands
from ppm_plugin.runtime.progress import Progress
from ppm_plugin.study.scan import read_stack


def assert_clean(run, toy, *covariates, **changes):
    result = run(
        "fit",
        "COEFFICIENTS",
        "REPORT" if changes.pop("report", False) else "CONVERGENCE",
        **{**toy.inputs, "COVARIATES": list(covariates), **changes},
    )
    assert result["LOG_LIKELIHOOD"] == pytest.approx(toy.log_likelihood(), abs=1e-5)
    assert result["AREA"] == pytest.approx(toy.valid.sum())
    return result


def filled(toy, value, dtype=np.float32):
    return np.where(toy.valid, toy.a, value).astype(dtype)


def described(toy, name, *layers):
    """A raster from (description, values) pairs."""
    path = toy.raster(name, np.array([values for _, values in layers]))
    dataset = gdal.Open(str(path), gdal.GA_Update)
    for number, (description, _) in enumerate(layers, 1):
        dataset.GetRasterBand(number).SetDescription(description)
    dataset.FlushCache()
    return path


def scanned(*paths, role=Role.COVARIATE, row=0, **settings):
    """One of the rasters as a study sees it, with NaN outside the region, and the warnings."""
    progress = Progress(**settings)
    cells = read_stack(
        open_bands([RasterSource(str(path), role) for path in paths], (), progress), None, progress
    ).cells
    image = np.full((cells.grid.height, cells.grid.width), np.nan)
    for block in map(cells.block, range(len(cells))):
        image[block.window.within(cells.grid.whole)] = block.dense(block.values[row], np.nan)
    return image, " ".join(progress.warnings)


def findings_of(*paths, role=Role.COVARIATE):
    progress = Progress()
    stack = read_stack(open_bands([RasterSource(str(path), role) for path in paths], (), progress), None, progress)
    return " ".join(finding.text for finding in stack.findings)


def rewritten(source, name, *options):
    """A copy with these GeoTIFF options."""
    path = source.with_name(f"{name}.tif")
    gdal.Translate(str(path), str(source), creationOptions=list(options)).FlushCache()
    return path


def terms(result):
    return result.table("COEFFICIENTS")["term"].tolist()[1:]


def with_covariates(toy, *more):
    return {**toy.inputs, "COVARIATES": [*toy.covariates, *more]}


def series(toy, name, layers):
    """A NetCDF file of one variable with a time axis. `layers` are keyed by year."""
    path = toy.folder / f"{name}.nc"
    path.parent.mkdir(parents=True, exist_ok=True)
    stack = gdal.Translate("", str(toy.raster("steps", np.array(list(layers.values())))), format="MEM")
    days = [str((year - 1900) * 365) for year in layers]
    about = {"NETCDF_DIM_EXTRA": "{time}", "NETCDF_DIM_time_DEF": f"{{{len(days)},6}}"}
    about["NETCDF_DIM_time_VALUES"] = "{" + ",".join(days) + "}"
    stack.SetMetadata({**about, "time#units": "days since 1900-01-01", "time#calendar": "noleap"})
    for number, day in enumerate(days, 1):
        stack.GetRasterBand(number).SetMetadata({"NETCDF_VARNAME": "value", "NETCDF_DIM_time": day})
    gdal.GetDriverByName("netCDF").CreateCopy(str(path), stack).FlushCache()
    return path

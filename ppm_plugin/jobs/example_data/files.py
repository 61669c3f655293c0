"""A simulated study the size of the paper's: 86,000 km² of coast and hills, five covariates, about 720 records."""

from __future__ import annotations

import zipfile
from pathlib import Path

import numpy as np

from ...geo.crs import WGS84, as_wkt, reference, transform
from ...geo.gdal_calls import gdal_failures
from ...geo.grid import SLAB, Grid
from ...runtime.arrays import Array
from ...runtime.errors import PpmError
from ...runtime.progress import Progress
from ...runtime.staging import Staging, cannot_write, write_text
from ...runtime.tables import Table
from ...runtime.text import tr
from ...write.map_checks import check_written
from ...write.maps import create_tiff
from ...write.table_files import write_table
from .landscape import EXAMPLE_NAMES, HEIGHT_KM, WIDTH_KM, Land, Truth

_LEFT, _TOP, _CRS = 200_000.0, 6_500_000.0, "EPSG:28356"
_FINEST, _COARSEST = 0.02, 20.0
# Warmer, drier climates, by folder, as each raster's (factor, rise).
_MILD = {"min_temp": (1, 1), "max_temp": (1, 1.25), "rainfall": (0.95, 0)}
_SEVERE = {"min_temp": (1, 2), "max_temp": (1, 2.5), "rainfall": (0.9, 0)}
_FUTURES = {
    "scenarios/mild": _MILD,
    "scenarios/severe": _SEVERE,
    # A prediction needs every covariate, while a scenario holds only those that change.
    "future": {**dict.fromkeys(EXAMPLE_NAMES, (1.0, 0.0)), **_SEVERE},
}


def write_example(folder: Path, cell_size: float, seed: int, progress: Progress) -> None:
    """Write the example's rasters, records, scenarios and true coefficients into a folder."""
    if not _FINEST <= cell_size <= _COARSEST:
        raise PpmError(tr("CELL_SIZE must be between {least} and {most} km.", least=_FINEST, most=_COARSEST))
    side = 1000 * cell_size
    grid = Grid(
        _LEFT, _TOP, side, side, round(WIDTH_KM / cell_size), round(HEIGHT_KM / cell_size), as_wkt(reference(_CRS))
    )
    land, generator, places = Land(), np.random.default_rng(seed), []
    truth = Truth.of(land)
    with Staging() as staging:
        paths = [staging.path(folder / f"{name}.tif") for name in EXAMPLE_NAMES]
        # All before the work, so that a file that cannot be replaced is found at once.
        records, coefficients, download = (
            staging.path(folder / name) for name in ("records.csv", "true_coefficients.csv", "gbif_download.zip")
        )
        futures = {
            staging.path(folder / place / f"{name}.vrt"): _changed_raster(place, name, factor, rise, grid)
            for place, changes in _FUTURES.items()
            for name, (factor, rise) in changes.items()
        }
        with gdal_failures(lambda cause: cannot_write(folder, cause)):
            datasets = [create_tiff(path, grid) for path in paths]
            try:
                for window in progress.each(grid.whole.split(8 * SLAB, SLAB)):
                    column, row = window.column + np.arange(window.width), window.row + np.arange(window.height)
                    layers = land.covariates((column + 0.5) * cell_size, (row + 0.5) * cell_size)
                    for number, layer in enumerate(layers):
                        datasets[number].GetRasterBand(1).WriteArray(layer, window.column, window.row)
                        datasets[number].FlushCache()
                    counts = generator.poisson(truth.intensity(layers) * cell_size**2)
                    down, across = np.divmod(np.repeat(np.arange(len(counts)), counts), window.width)
                    places.append(np.array([column[across], row[down]]) + generator.uniform(0.01, 0.99, (2, len(down))))
            finally:
                datasets.clear()
        for path in paths:
            check_written(path, grid, progress)
        x, y = np.round(grid.to_map(*np.hstack(places)), 1)
        write_table(records, Table.of({"x": float, "y": float}, zip(x, y)), progress)
        write_table(coefficients, truth.table(), progress)
        _write_download(download, *transform(x, y, grid.crs, WGS84))
        for path, text in futures.items():
            write_text(path, text)


def _write_download(path: Path, lon: Array, lat: Array) -> None:
    """The records in GBIF's layout, with some of the rows that a real download would need cleaned out."""
    rows = [("PRESENT", f"{b:.6f}", f"{a:.6f}", "100") for a, b in zip(lon, lat)]
    rows += [
        ("ABSENT", "-33", "151", ""),
        ("PRESENT", "", "", ""),
        ("PRESENT", "0", "0", ""),
        ("PRESENT", "-33", "151", "50000"),
    ] * 3
    lines = ["gbifID\tspecies\toccurrenceStatus\tdecimalLatitude\tdecimalLongitude\tcoordinateUncertaintyInMeters"]
    lines += ["\t".join([str(number), "Simulated species", *row]) for number, row in enumerate(rows, 1)]
    try:
        with zipfile.ZipFile(path, "w") as archive:
            archive.writestr(zipfile.ZipInfo("occurrences.csv"), "\n".join(lines) + "\n", zipfile.ZIP_DEFLATED)
    except OSError as error:
        raise cannot_write(path.name, error) from error


def _changed_raster(place: str, name: str, factor: float, rise: float, grid: Grid) -> str:
    source = "../" * len(Path(place).parts) + f"{name}.tif"
    return f"""<VRTDataset rasterXSize="{grid.width}" rasterYSize="{grid.height}">
  <SRS>{_CRS}</SRS>
  <GeoTransform>{", ".join(map(str, grid.geotransform))}</GeoTransform>
  <VRTRasterBand dataType="Float32" band="1">
    <NoDataValue>nan</NoDataValue>
    <ComplexSource>
      <SourceFilename relativeToVRT="1">{source}</SourceFilename>
      <ScaleOffset>{rise}</ScaleOffset>
      <ScaleRatio>{factor}</ScaleRatio>
    </ComplexSource>
  </VRTRasterBand>
</VRTDataset>
"""

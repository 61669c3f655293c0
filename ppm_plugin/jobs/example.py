"""A simulated study the size of the paper's: 86,000 km² of coast and hills, five covariates, about 720 records."""

from __future__ import annotations

import zipfile
from dataclasses import dataclass
from pathlib import Path

import numpy as np

from ..arrays import Array
from ..errors import PpmError
from ..model.basis import Basis
from ..model.terms import Polynomial
from ..model.variables import COVARIATE, Variable
from ..products import product
from ..progress import Progress
from ..staging import Staging, cannot_write, write_text
from ..study.crs import WGS84, as_wkt, reference, transform
from ..study.gdal_calls import gdal_failures
from ..study.grid import SLAB, Grid
from ..study.maps import check_written, create_tiff
from ..study.table_files import write_table
from ..tables import Table
from ..text import tr

NAMES = ("min_temp", "max_temp", "rainfall", "fires", "wetness")
_WIDTH_KM, _HEIGHT_KM = 270.0, 400.0
_LEFT, _TOP, _CRS = 200_000.0, 6_500_000.0, "EPSG:28356"
_FINEST, _COARSEST = 0.02, 20.0
_EXPECTED_RECORDS = 721
# The true log intensity, in covariates centred and scaled like this. Wetness has no effect.
_CENTRES, _SCALES = np.array([5.0, 27.0, 1000.0, 2.0, 0.0]), np.array([2.0, 2.0, 200.0, 1.5, 1.0])
_EFFECTS = {
    "min_temp": 0.7,
    "max_temp": -0.3,
    "rainfall": 0.5,
    "fires": 0.3,
    "min_temp^2": -0.4,
    "max_temp^2": -0.45,
    "rainfall^2": -0.3,
    "fires^2": -0.1,
    "min_temp*max_temp": 0.45,
    "max_temp*rainfall": -0.55,
    "min_temp*fires": -0.15,
}
_WAVES = 48
# A warmer, drier climate, as (factor, rise).
_FUTURE = {"min_temp": (1, 2), "max_temp": (1, 2.5), "rainfall": (0.9, 0), "fires": (1, 0), "wetness": (1, 0)}


class _Land:
    """The landscape is a formula, so that every cell size shows the same one."""

    def __init__(self) -> None:
        generator = np.random.default_rng(2010)
        self._lengths = np.geomspace(300, 14, _WAVES)
        self._angles, self._phases = generator.uniform(0, 2 * np.pi, (2, 6, _WAVES))

    def _noise(self, number: int, east: Array, south: Array) -> Array:
        rate, size = 2 * np.pi / self._lengths, self._lengths**0.6
        across = np.outer(rate * np.cos(self._angles[number]), east) + self._phases[number][:, None]
        down = np.outer(south, rate * np.sin(self._angles[number]))
        size = size / np.sqrt(size @ size / 2)
        return product(
            np.hstack([np.cos(down) * size, -np.sin(down) * size]), np.vstack([np.cos(across), np.sin(across)])
        )

    def covariates(self, east: Array, south: Array) -> Array:
        """On the grid of these axes, in km from the north-west corner; NaN at sea."""
        noise = [self._noise(number, east, south) for number in range(6)]
        coast = 215.0 + 0.17 * (200 - south) + 7 * np.sin(south / 23) + 3 * np.sin(south / 7)
        inland, hills = (coast[:, None] - east) / 215, noise[5]
        layers = [
            7.2 - 4.4 * inland - 0.8 * hills + 1.1 * noise[0],
            26.0 + 2.0 * inland - 1.0 * hills + 1.5 * noise[1],
            1000 * np.exp(0.15 - 0.35 * inland + 0.05 * hills + 0.14 * noise[2]),
            np.maximum(np.round(1.8 + 1.4 * noise[3]), 0),
            noise[4],
        ]
        return np.where(inland > 0, np.array(layers, np.float32), np.float32(np.nan))


@dataclass
class Truth:
    terms: Polynomial
    names: list[str]
    effects: Array
    intercept: float = 0.0

    @classmethod
    def of(cls, land: _Land) -> Truth:
        variables = [
            Variable(name, COVARIATE, 0, 0, centre, scale) for name, centre, scale in zip(NAMES, _CENTRES, _SCALES)
        ]
        terms = Polynomial.of(variables, range(len(NAMES)), 3)
        truth = cls(
            terms, terms.names(variables), np.array([_EFFECTS.get(name, 0.0) for name in terms.names(variables)])
        )
        on_km_grid = land.covariates(np.arange(_WIDTH_KM) + 0.5, np.arange(_HEIGHT_KM) + 0.5)
        truth.intercept = float(np.log(_EXPECTED_RECORDS / truth.intensity(on_km_grid).sum()))
        return truth

    def intensity(self, layers: Array) -> Array:
        values = layers.reshape(len(layers), -1)
        return np.nan_to_num(Basis([self.terms]).intensity(np.r_[self.intercept, self.effects], values))

    def table(self) -> Table:
        raw = Basis([self.terms]).to_raw_units() @ np.r_[self.intercept, self.effects]
        return Table.of({"term": str, "estimate": float}, zip(["Intercept", *self.names], raw))


def write_example(folder: Path, cell_size: float, seed: int, progress: Progress) -> None:
    if not _FINEST <= cell_size <= _COARSEST:
        raise PpmError(tr("CELL_SIZE must be between {least} and {most} km.", least=_FINEST, most=_COARSEST))
    side = 1000 * cell_size
    grid = Grid(
        _LEFT, _TOP, side, side, round(_WIDTH_KM / cell_size), round(_HEIGHT_KM / cell_size), as_wkt(reference(_CRS))
    )
    land, generator, places = _Land(), np.random.default_rng(seed), []
    truth = Truth.of(land)
    with Staging() as staging:
        paths = [staging.path(folder / f"{name}.tif") for name in NAMES]
        with gdal_failures(lambda cause: cannot_write(folder, cause)):
            datasets = [create_tiff(path, grid) for path in paths]
            try:
                for window, _ in progress.each(grid.whole.split(8 * SLAB, SLAB)):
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
            check_written(path, grid, progress.still())
        x, y = np.round(grid.to_map(*np.hstack(places)), 1)
        write_table(staging.path(folder / "records.csv"), Table.of({"x": float, "y": float}, zip(x, y)), progress)
        write_table(staging.path(folder / "true_coefficients.csv"), truth.table(), progress)
        _write_download(staging.path(folder / "gbif_download.zip"), *transform(x, y, grid.crs, WGS84))
        for name, (factor, rise) in _FUTURE.items():
            write_text(staging.path(folder / "future" / f"{name}.vrt"), _changed_raster(name, factor, rise, grid))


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


def _changed_raster(name: str, factor: float, rise: float, grid: Grid) -> str:
    return f"""<VRTDataset rasterXSize="{grid.width}" rasterYSize="{grid.height}">
  <SRS>{_CRS}</SRS>
  <GeoTransform>{", ".join(map(str, grid.geotransform))}</GeoTransform>
  <VRTRasterBand dataType="Float32" band="1">
    <NoDataValue>nan</NoDataValue>
    <ComplexSource>
      <SourceFilename relativeToVRT="1">../{name}.tif</SourceFilename>
      <ScaleOffset>{rise}</ScaleOffset>
      <ScaleRatio>{factor}</ScaleRatio>
    </ComplexSource>
  </VRTRasterBand>
</VRTDataset>
"""

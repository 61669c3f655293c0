"""Do the intervals cover, and does the global test keep its level? By simulation from the example's true model."""

import argparse
import warnings
from multiprocessing import get_context

import numpy as np
from common import SCRATCH, SHARED, example_inputs, print_table, study_of
from osgeo import gdal
from scipy.ndimage import gaussian_filter

from ppm_plugin import fit_rasters
from ppm_plugin.checks.simulation import Sampler
from ppm_plugin.estimation.study_fit import fit_study
from ppm_plugin.jobs.k_function import k_function
from ppm_plugin.model.choices import ClusteringMode, EdgeCorrection, Form, MapKind
from ppm_plugin.model.terms.specification import Specification
from ppm_plugin.read.rasters.bands import RasterSource
from ppm_plugin.read.records.source import Records
from ppm_plugin.runtime.blas import single_threaded_blas
from ppm_plugin.runtime.progress import Progress
from ppm_plugin.study.loading import place_records
from ppm_plugin.study.map_study import MapStudy
from ppm_plugin.study.study import StudyOptions
from ppm_plugin.write.fit_outputs import write_fit_maps
from ppm_plugin.write.maps import MapFile, write_maps

CELL_KM = 2
# Mean records a cluster and its standard deviation in km, or a log-Gaussian field's variance and range.
PROCESSES = {
    "Poisson": None,
    "Thomas, 3 records within 1 km": ("thomas", 3, 1),
    "Thomas, 5 records within 5 km": ("thomas", 5, 5),
    "Thomas, 10 records within 12 km": ("thomas", 10, 12),
    "Log-Gaussian, variance 1, range 10 km": ("field", 1, 10),
}
QUIET = Progress(threads=1)


class World:
    def __init__(self):
        inputs = example_inputs(CELL_KM)
        self.study = study_of(inputs)
        self.cells, self.grid = self.study.cells, self.study.cells.grid
        self.truth = np.loadtxt(
            inputs["PRESENCES"].with_name("true_coefficients.csv"), delimiter=",", skiprows=1, usecols=1
        )
        self.sampler = Sampler(self.cells, self.intensity, None, QUIET)
        self.peak = max(self.cells.map(lambda block: self.intensity(block.values).max(), QUIET))

    def intensity(self, values):
        values = values.astype(float)
        first, second = np.triu_indices(len(values), 1)
        return np.exp(self.truth[0] + self.truth[1:] @ np.vstack([values, values**2, values[first] * values[second]]))

    def draw(self, process, generator):
        """Clustered records are a stationary process, thinned to the true intensity."""
        size = np.array([[self.grid.width], [self.grid.height]])
        if process is None:
            places = self.sampler.draw(generator.poisson(self.sampler.total), generator)[:2]
        else:
            kind, strength, reach = process[0], process[1], process[2] / CELL_KM
            margin = int(4 * reach) + 1
            if kind == "thomas":
                parents = generator.poisson(self.peak * CELL_KM**2 * np.prod(size + 2 * margin) / strength)
                # Thinning leaves clusters of `strength` records where the intensity peaks.
                places = np.repeat(
                    generator.uniform(-margin, size + margin, (2, parents)),
                    generator.poisson(strength, parents),
                    axis=1,
                )
                places += generator.normal(0, reach, places.shape)
            else:
                noise = gaussian_filter(generator.normal(size=size.ravel() + 2 * margin), reach / 2)[
                    margin:-margin, margin:-margin
                ]
                factor = np.exp(np.sqrt(strength * np.pi) * reach * noise - strength / 2)
                counts = generator.poisson(self.peak * CELL_KM**2 * factor).ravel()
                places = np.array(
                    np.unravel_index(np.repeat(np.arange(len(counts)), counts), factor.shape)
                ) + generator.random((2, counts.sum()))
            values, shares = self.cells.lookup(self.grid.cell_at(*places))
            places = places[
                :, (shares > 0) & (generator.random(len(shares)) * self.peak < np.nan_to_num(self.intensity(values)))
            ]
        return Records.at("simulated", *self.grid.to_map(*places))

    def fit(self, records, mode):
        return fit_study(
            place_records(self.study.landscape, records, StudyOptions(0), QUIET),
            Specification(Form.INTERACTIONS),
            QUIET.quiet(),
            mode,
        )


def coverage(task):
    process, seed = task
    model = WORLD.fit(WORLD.draw(process, np.random.default_rng(seed)), ClusteringMode.TEST).model
    table = model.coefficients()
    misses = np.abs(table["estimate"] - WORLD.truth)
    return np.r_[
        model.summary.clustered, np.mean(misses < 1.96 * table["std_error_poisson"]), misses < 1.96 * table["std_error"]
    ]


def rejections(seed):
    records, rejected = WORLD.draw(None, np.random.default_rng(seed)), []
    result, path = WORLD.fit(records, ClusteringMode.IGNORE), SCRATCH / f"fitted{seed}.tif"
    write_fit_maps(result, {MapKind.INTENSITY: path}, QUIET)
    for intensity in (SCRATCH / "truth.tif", path):
        loaded = MapStudy.load(records, RasterSource(str(intensity)), None, QUIET.quiet())
        rejected.append(
            k_function(loaded, 20, 100, EdgeCorrection.NONE, 99, seed + 10**6, QUIET.quiet()).envelope.p_value <= 0.05
        )
    path.unlink()
    return rejected


def noise_is_significant(seed):
    """Blue Mountains, form 3, with one more raster: noise smoothed over 5 km, entering linearly."""
    folder, path = SHARED / "data" / "blue_mountains", SCRATCH / f"noise{seed}.tif"
    covariates = [folder / f"{name}.tif" for name in ("TMP_MIN", "TMP_MAX", "RAIN_ANN", "FC")]
    noise = gdal.GetDriverByName("GTiff").CreateCopy(str(path), gdal.Open(str(covariates[0])))
    noise.GetRasterBand(1).WriteArray(gaussian_filter(np.random.default_rng(seed).normal(size=(301, 201)), 10))
    del noise
    with warnings.catch_warnings():
        warnings.simplefilter("ignore")
        table = fit_rasters(folder / "eucalypt.csv", covariates, bias=path, form="interactions").coefficients()
    path.unlink()
    return [abs(table["estimate"][-1]) > 1.96 * table[error][-1] for error in ("std_error_poisson", "std_error")]


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--sets", type=int, default=2000)
    parser.add_argument("--skip-k", action="store_true")
    arguments = parser.parse_args()
    seeds, rows = range(arguments.sets), []
    write_maps(
        WORLD.cells, [MapFile(SCRATCH / "truth.tif", "", "")], lambda block: [WORLD.intensity(block.values)], QUIET
    )
    with single_threaded_blas(), get_context("fork").Pool() as pool:
        for name, process in PROCESSES.items():
            found, poisson, *terms = np.mean(pool.map(coverage, [(process, seed) for seed in seeds]), axis=0)
            rows.append(
                [
                    name,
                    f"{found:.1%}",
                    f"{np.mean(terms):.1%}",
                    f"{min(terms):.1%} to {max(terms):.1%}",
                    f"{poisson:.1%}",
                ]
            )
        print_table(["Records", "Clustering found", "Coverage", "Range over the 21 terms", "With Poisson errors"], rows)
        if SHARED.is_dir():
            shares = np.mean(pool.map(noise_is_significant, seeds[:500]), axis=0)
            print_table(
                ["Noise significant, Poisson errors", "With the default `CLUSTERING`"],
                [[f"{share:.1%}" for share in shares]],
            )
        if not arguments.skip_k:
            shares = np.mean(pool.map(rejections, seeds), axis=0)
            print_table(
                ["Global test rejects, true intensity", "Fitted intensity"], [[f"{share:.1%}" for share in shares]]
            )


if __name__ == "__main__":
    WORLD = World()
    main()

"""The public functions that work on raster files. They need GDAL."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from pathlib import Path
from typing import Union

from .estimation.study_fit import fit_study
from .geo.netcdf_paths import check_netcdf_output
from .geo.region import read_region
from .jobs.predict import predict
from .model.choices import ClusteringMode, Extrapolation, MapKind
from .model.saved.model import Model
from .model.table_fit import parse_specification
from .model.variables import Role
from .read.rasters.bands import RasterSource
from .read.records.files import open_records
from .read.records.source import gather
from .runtime.blas import single_threaded_blas
from .runtime.errors import PpmError
from .runtime.progress import Progress, WarningListener
from .runtime.staging import Staging, closing_files_on_error
from .runtime.text import tr
from .study.loading import StudyInputs, load_study
from .study.study import StudyOptions
from .write.fit_outputs import write_fit_maps
from .write.formats import MAP_DRIVERS, driver_for

File = Union[str, Path]
Rasters = Union[File, Sequence[File], Mapping[str, File], None]


def _sources(rasters: Rasters, role: Role) -> list[RasterSource]:
    if isinstance(rasters, Mapping):
        return [RasterSource(str(path), role, name, named_by_user=True) for name, path in rasters.items()]
    paths = [rasters] if isinstance(rasters, (str, Path)) else rasters or ()
    return [RasterSource(str(path), role) for path in paths]


def _staged_map(staging: Staging, intensity: File) -> dict[MapKind, Path]:
    """Where to write the map. Fails now, rather than after the work, if it could not be written."""
    driver_for(Path(intensity), MAP_DRIVERS)
    staged = staging.path(intensity)
    check_netcdf_output(staged, Path(intensity))
    return {MapKind.INTENSITY: staged}


@closing_files_on_error()
def fit_rasters(
    presences: File,
    covariates: Rasters,
    *,
    categorical: Rasters = None,
    bias: Rasters = None,
    effort: File | None = None,
    region: File | None = None,
    resolution: float | None = None,
    form: str = "auto",
    penalty: str | None = None,
    strength: float | None = None,
    spatial: bool = False,
    clustering: bool = True,
    intensity: File | None = None,
    seed: int = 1,
) -> Model:
    """Fit as `ppm:fit` does, and write the map if `intensity` names a file.

    Rasters are paths, or a mapping from names to paths. `clustering=False` gives the paper's Poisson errors.
    """
    if resolution is not None and not resolution >= 0:
        raise PpmError(tr("resolution must be a number, 0 or more."))
    progress = Progress(WarningListener())
    specification = parse_specification(form, penalty, strength, spatial, seed)
    roles = ((covariates, Role.COVARIATE), (categorical, Role.CATEGORICAL), (bias, Role.BIAS), (effort, Role.EFFORT))
    rasters = [source for given, role in roles for source in _sources(given, role)]
    with single_threaded_blas(), Staging() as staging:
        maps = _staged_map(staging, intensity) if intensity else {}
        records = gather(open_records(presences, progress), progress)
        outline = read_region(str(region)) if region else None
        study = load_study(StudyInputs(records, rasters, (), outline, StudyOptions(resolution)), progress)
        result = fit_study(study, specification, progress, ClusteringMode.TEST if clustering else ClusteringMode.IGNORE)
        write_fit_maps(result, maps, progress)
    return result.model


@closing_files_on_error()
def predict_rasters(
    model: Model, covariates: Rasters, intensity: File, *, effort: File | None = None, region: File | None = None
) -> float:
    """Write the model's clamped intensity on these rasters, and return the expected records.

    Rasters are matched as in `ppm:predict`. The keys of a mapping say outright which covariate each is.
    """
    progress = Progress(WarningListener())
    rasters = _sources(covariates, Role.COVARIATE) + _sources(effort, Role.EFFORT)
    with single_threaded_blas(), Staging() as staging:
        maps = _staged_map(staging, intensity)
        outline = read_region(str(region)) if region else None
        prediction = predict(model, rasters, (), outline, Extrapolation.CLAMP, progress)
        prediction.write_maps(maps, progress)
    return prediction.expected

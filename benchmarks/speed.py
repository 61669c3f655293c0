"""The paper-sized jobs beside spatstat and glmnet, in one run."""

from common import (
    SCRATCH,
    SHARED,
    example,
    example_inputs,
    ours,
    peer,
    print_table,
    read_records,
    study_of,
    timed,
)

from ppm_plugin.estimation.study_fit import fit_study
from ppm_plugin.jobs.k_function import k_function
from ppm_plugin.jobs.select_model import select_model
from ppm_plugin.model.choices import ClusteringMode, EdgeCorrection, Form, Shrinkage, Weights
from ppm_plugin.model.terms.specification import Specification
from ppm_plugin.read.rasters.bands import RasterSource
from ppm_plugin.runtime.blas import single_threaded_blas
from ppm_plugin.runtime.progress import Progress
from ppm_plugin.study.map_study import MapStudy
from ppm_plugin.study.study import StudyOptions


def fit_alone(study, wanted, mode=ClusteringMode.IGNORE):
    """From cells in memory to the model, with nothing kept from an earlier fit."""
    return fit_study(study.within(study.cells), wanted, Progress(), mode)


def rows():
    half, whole, intensity = example_inputs(0.5), example_inputs(1), SCRATCH / "intensity.tif"
    spatstat, study = peer("map", example(0.5), SCRATCH / "peer.tif"), study_of(half)
    yield (
        "Files to map, 344,000 cells, start-up included",
        ours("fit", 3, **half, FORM=3, RESOLUTION=0, INTENSITY=intensity).seconds,
        spatstat["seconds"],
    )
    yield (
        "The fit alone, 344,000 cells",
        timed(lambda: fit_alone(study, Specification(Form.INTERACTIONS)))[0],
        spatstat["fit"],
    )

    spatstat = peer("checks", example(1))
    ours("fit", **whole, FORM=3, INTENSITY=intensity)

    def envelope():
        loaded = MapStudy.load(read_records(whole["PRESENCES"]), RasterSource(str(intensity)), None, Progress())
        return k_function(loaded, 20, 100, EdgeCorrection.TRANSLATION, 500, 1, Progress())

    yield (
        "32 subsets, 86,000 cells, reading included",
        timed(
            lambda: select_model(
                study_of(whole),
                Specification(Form.INTERACTIONS, paper_forms_only=True),
                ClusteringMode.TEST,
                Progress(),
            )
        )[0],
        spatstat["subsets"],
    )
    yield "K envelope to 20 km, 500 simulations", timed(envelope)[0], spatstat["envelope"]
    study = study_of(whole)
    study.options = StudyOptions(resolution=0, weights=Weights.DIRICHLET)
    yield (
        "Dirichlet weights and fit, 86,000 cells",
        timed(lambda: fit_alone(study, Specification(Form.INTERACTIONS)), 1)[0],
        None,
    )

    folder = SHARED / "data" / "blue_mountains"
    if folder.is_dir():
        glmnet = peer("lasso", folder)
        study = study_of(
            {
                "PRESENCES": folder / "eucalypt.csv",
                "COVARIATES": [folder / f"{name}.tif" for name in ("TMP_MIN", "TMP_MAX", "RAIN_ANN", "FC")],
            }
        )
        seconds, result = timed(lambda: fit_alone(study, Specification(Form.INTERACTIONS, penalty=Shrinkage.LASSO)))
        yield (
            f"Lasso path, Blue Mountains ({len(result.fit.plan.path.strengths)} steps; glmnet {glmnet['steps']})",
            seconds,
            glmnet["path"],
        )


if __name__ == "__main__":
    with single_threaded_blas():
        table = [
            [job, f"{we:.2f}", *([f"{they:.2f}", f"{they / we:.1f}"] if they else ["", ""])] for job, we, they in rows()
        ]
    print_table(["Job", "Ours (s)", "Peer (s)", "Times as fast"], table)

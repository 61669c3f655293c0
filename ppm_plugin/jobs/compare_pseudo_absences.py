"""The paper's comparison of the point process with logistic regression on pseudo-absences."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np

from ..checks.simulation import Sampler
from ..estimation.study_fit import FitResult, fit_study
from ..model.choices import ClusteringMode
from ..model.equations import logistic_intercept_shift, logistic_probability
from ..model.fitting.plan import Plan
from ..model.fitting.refinement import Refinement
from ..model.fitting.statsmodels_engine import design, fit_logistic, fits_in_memory, statsmodels_glm
from ..model.quadrature import Points, Quadrature
from ..model.saved.model import raw_errors
from ..model.terms.specification import Specification
from ..runtime.arrays import Array
from ..runtime.errors import FitError, PpmError
from ..runtime.progress import Progress
from ..runtime.stages import Stage
from ..runtime.tables import Table
from ..runtime.text import tr
from ..study.study import Study

_SIZES = (250, 1000, 4000, 16000)
_REPEATS = 8


@dataclass
class Trial:
    """Both models on one set of points. Logistic values are NaN where that fit has no maximum."""

    points: int
    resolution: float | None
    log_likelihood: float
    logistic_log_likelihood: float
    estimates: Array
    errors: Array
    ppm_estimates: Array
    ppm_errors: Array
    # Over the records.
    mean_probability: float
    mean_intensity: float


@dataclass
class Comparison:
    """The point process, and logistic fits on grids and on random pseudo-absences."""

    result: FitResult
    grids: list[Trial]
    random: Trial
    repeats: list[Trial]

    def intercept_shift(self, trial: Trial) -> float:
        return logistic_intercept_shift(self.result.model.summary.area, trial.points)

    def table(self) -> Table:
        """The coefficients of the three fits, side by side."""
        ppm, terms = self.result.model.coefficients(), self.result.fit.terms
        columns: dict[str, type] = {"term": str}
        columns.update(dict.fromkeys(["ppm", "ppm_se", "grid", "grid_se", "random", "random_se"], float))
        logistic = [
            column[terms] for trial in (self.grids[-1], self.random) for column in (trial.estimates, trial.errors)
        ]
        return Table.of(columns, zip(ppm["term"], ppm["estimate"], ppm["std_error"], *logistic))

    def convergence_table(self) -> Table:
        """Both models at each level of the ladder."""
        columns: dict[str, type] = {"resolution": float, "points": int, "log_likelihood": float}
        columns.update(logistic_log_likelihood=float, intercept=float, mean_probability=float, mean_intensity=float)
        rows = [{**vars(trial), "intercept": trial.estimates[0]} for trial in self.grids]
        return Table.of(columns, [[row[name] for name in columns] for row in rows])


def compare_pseudo_absences(
    study: Study, specification: Specification, random_points: int, with_spread: bool, progress: Progress
) -> Comparison:
    """Fit both models on each grid and on random points. `with_spread` repeats the random draws."""
    statsmodels_glm()
    result = fit_study(study, replace(specification, poisson_only=True), progress, ClusteringMode.IGNORE)
    terms = len(result.fit.terms)
    if random_points <= terms or not fits_in_memory(random_points, terms, progress):
        raise PpmError(
            tr(
                "RANDOM_POINTS must be more than the model's {terms} terms, and few enough for the memory budget.",
                terms=terms,
            )
        )
    progress.stage(Stage.SEARCH)
    # The finest first: if statsmodels cannot hold it, say so at once.
    levels = progress.each(range(result.level, -1, -1))
    grids = [_trial(result, result.ladder.scheme(level).quadrature(), progress) for level in levels][::-1]
    sampler = Sampler(study.cells, lambda values: np.ones(1), None, progress)
    generator = np.random.default_rng(specification.seed)

    def random_trial(points: int) -> Trial:
        records, values = study.records.values, sampler.draw(points, generator).values
        weight = result.model.summary.area / (points + records.shape[1])
        parts = [Points(table, np.full(table.shape[1], weight)) for table in (values, records)]
        return _trial(result, Quadrature(records, [lambda: parts[0], lambda: parts[1]], points), progress)

    random = random_trial(random_points)
    if np.isnan(random.estimates[0]) or np.isnan(grids[-1].estimates[0]):
        progress.warn(
            tr(
                "A logistic regression has no maximum with so few pseudo-absences, so its columns are empty. Use more "
                "points."
            )
        )
    sizes = [
        size for size in _SIZES * _REPEATS if with_spread and size > terms and fits_in_memory(size, terms, progress)
    ]
    return Comparison(result, grids, random, [random_trial(size) for size in progress.each(sizes)])


def _trial(result: FitResult, quadrature: Quadrature, progress: Progress) -> Trial:
    best, basis = result.fit, result.fit.basis
    matrix, presence, _, offsets = design(best, quadrature, progress)
    poisson = Refinement(Plan.unpenalised(best.form, basis, best.beta)).on(quadrature, progress)
    beta, covariance, logistic = np.zeros(basis.size), np.zeros((basis.size, basis.size)), np.nan
    start = best.beta[best.terms].copy()
    start[0] += logistic_intercept_shift(result.model.summary.area, quadrature.size)
    try:
        beta[best.terms], covariance[np.ix_(best.terms, best.terms)], logistic = fit_logistic(
            matrix, presence, offsets, start, progress
        )
    except FitError:
        beta[:] = covariance[:] = np.nan
    odds = basis.intensity(beta, quadrature.records)
    return Trial(
        quadrature.size,
        quadrature.resolution or None,
        np.nan if poisson is None else poisson.log_likelihood,
        logistic,
        basis.to_raw_units() @ beta,
        raw_errors(basis, covariance),
        beta * np.nan if poisson is None else basis.to_raw_units() @ poisson.beta,
        beta * np.nan if poisson is None else raw_errors(basis, poisson.covariance),
        float(np.mean(logistic_probability(odds))),
        np.nan if poisson is None else float(basis.intensity(poisson.beta, quadrature.records).mean()),
    )

"""Fitting the area-interaction process by maximum pseudo-likelihood, and checking it by simulation."""

from __future__ import annotations

from dataclasses import dataclass, replace
from functools import partial
from pathlib import Path

import numpy as np

from ...checks.kfunction import Envelope, KEstimator, default_reach
from ...checks.pairs import tree_of
from ...checks.simulation import Sampler
from ...estimation.study_fit import FitResult, fit_study
from ...model.choices import ClusteringMode
from ...model.fitting.plan import Plan
from ...model.fitting.refinement import Fit, Refinement
from ...model.quadrature import Points, Quadrature
from ...model.saved.contents import intensity_unit
from ...model.saved.model import COEFFICIENT_COLUMNS, Z_95, coefficient_row, raw_errors
from ...model.terms.basis import Basis
from ...model.terms.polynomial import Polynomial
from ...model.terms.specification import Specification
from ...model.variables import Role, Variable
from ...runtime.arrays import Array
from ...runtime.errors import FitError, PpmError
from ...runtime.progress import Progress
from ...runtime.stages import Stage
from ...runtime.tables import Table
from ...runtime.text import tr
from ...study.distances import check_distance, check_enough_for_pairs
from ...study.ladder import Scheme
from ...study.study import Study
from ...write.maps import MapFile, write_maps
from .discs import covered
from .gibbs import Chains, score_variance, simulate_gibbs

TERM = "Interaction"
_MOST_POINTS = 2_000_000
_PROFILE_STEPS = 9
# Below this many quadrature spacings, even independent records seem to attract each other.
_LEAST_SPACINGS = 2
# The best of a profile's radii passes 1.96 standard errors too easily; this is Bonferroni's bound for nine.
_Z_AFTER_SEARCH = 2.8
_LEAST_RATIO = 0.5


@dataclass
class InteractionResult:
    """The area-interaction fit, beside the Poisson fit that it started from."""

    poisson: FitResult
    fit: Fit
    radius: float
    # Rows of (radius, log pseudo-likelihood, interaction).
    profile: list[tuple[float, float, float]]
    covariance: Array
    # None where nothing was simulated.
    chains: Chains | None
    envelope: Envelope | None

    @property
    def row(self) -> int:
        """The interaction's place among the terms."""
        return self.poisson.fit.basis.without_bias().size

    @property
    def is_clear(self) -> bool:
        """Whether the interaction differs from 0 by more than chance."""
        z = abs(self.fit.beta[self.row]) / np.sqrt(self.covariance[self.row, self.row])
        return bool(z > (_Z_AFTER_SEARCH if len(self.profile) > 1 else Z_95))

    def trend(self, values: Array) -> Array:
        """The conditional intensity far from any record."""
        return self.poisson.fit.basis.intensity(np.delete(self.fit.beta, self.row), values)

    def coefficient_table(self) -> Table:
        basis = self.fit.basis
        names = basis.names([*self.poisson.model.variables, Variable(TERM, Role.COVARIATE, 0, 1, 0, 1)])
        columns = (
            basis.to_raw_units() @ self.fit.beta,
            raw_errors(basis, self.covariance),
            raw_errors(basis, self.fit.covariance),
        )
        order = sorted(self.fit.terms, key=lambda term: term == self.row)
        return Table.of(
            COEFFICIENT_COLUMNS, [coefficient_row(names[term], *(column[term] for column in columns)) for term in order]
        )

    def profile_table(self) -> Table:
        return Table.of({"radius": float, "log_pseudo_likelihood": float, "interaction": float}, self.profile)

    def write_trend(self, path: Path, progress: Progress) -> None:
        cells = self.poisson.study.cells
        unit = tr("{unit}, conditional: not an expected count", unit=intensity_unit(cells.ground.in_km))
        file = MapFile(path, tr("Trend far from any record"), unit)
        write_maps(cells, [file], lambda block: [self.trend(block.values)], progress)


def fit_interaction(
    study: Study, specification: Specification, radius: float | None, simulations: int, progress: Progress
) -> InteractionResult:
    """Fit at the given radius, or at the best of a profile, and check the fit by simulation."""
    check_enough_for_pairs(study.records.count)
    cells = study.cells
    if TERM in study.stack.names:
        raise PpmError(tr("A covariate is named Interaction, as this model's own term is. Rename it with NAMES."))
    if radius is not None:
        check_distance("RADIUS", radius, cells)
    poisson = fit_study(study, replace(specification, poisson_only=True), progress, ClusteringMode.IGNORE)
    ladder = poisson.ladder
    progress.stage(Stage.SEARCH)
    affordable = int(np.searchsorted(ladder.sizes, _MOST_POINTS)) - 1
    scheme = ladder.scheme(max(poisson.level, affordable))
    if repeats := study.records.count - len(np.unique(study.positions, axis=0)):
        progress.warn(
            tr(
                "Some records ({count}) repeat another's position exactly, which counts as the strongest attraction. "
                "Consider dropping exact repeats.",
                count=repeats,
            )
        )
    if radius is None:
        fits = _profile(poisson, scheme, progress)
    else:
        fits = {radius: _fit_at(poisson, scheme, radius, progress)}
    fitted = {r: fit for r, fit in sorted(fits.items()) if fit}
    if not fitted:
        raise FitError(
            tr(
                "The interaction cannot be estimated at this radius, because the records' discs hardly overlap or "
                "cover everything; try another RADIUS."
            )
        )
    best = max(fitted, key=lambda r: fitted[r].log_likelihood)
    row = poisson.fit.basis.without_bias().size
    profile = [(r, fit.log_likelihood, fit.beta[row]) for r, fit in fitted.items()]
    covariance = _valid_covariance(study, fitted[best], row, best, progress)
    result = InteractionResult(poisson, fitted[best], best, profile, covariance, None, None)
    if radius is None:
        progress.info(tr("RADIUS was chosen as {distance} {unit}.", distance=best, unit=cells.ground.unit))
        if best in (min(fits), max(fits)):
            progress.warn(
                tr(
                    "The best radius is at the end of the range that the quadrature allows, so the true one may lie "
                    "beyond it."
                )
            )
    elif radius < _LEAST_SPACINGS * scheme.resolution:
        progress.warn(
            tr(
                "The radius is under twice the quadrature's spacing, which tends to overstate the interaction. Finer "
                "rasters or a larger radius give a better estimate."
            )
        )
    if radius is None and not result.is_clear:
        progress.warn(
            tr(
                "The radius was picked as the best of many, so the interaction's p-value is too small. Allowing for "
                "that, there is no clear interaction."
            )
        )
    if not simulations:
        return result
    return _checked_by_simulation(result, simulations, specification.seed, progress.stage(Stage.SIMULATION))


def _record_values(study: Study, radius: float, progress: Progress) -> Array:
    positions = study.positions
    cover = covered(
        positions, tree_of(positions), study.cells.ground.chord(radius), progress, np.arange(len(positions))
    )
    return np.vstack([study.records.values, cover])


def _fit_at(poisson: FitResult, scheme: Scheme, radius: float, progress: Progress) -> Fit | None:
    study, trend = poisson.study, poisson.fit.basis
    ground, tree, shelf = study.cells.ground, tree_of(study.positions), study.cells.shelf.lend()

    def cover(number: int) -> tuple:
        positions = ground.positions(*study.cells.grid.centres(scheme.part(number).cells))
        return shelf.put(covered(positions, tree, ground.chord(radius), progress).astype(np.float32))

    tickets = list(progress.map(cover, range(len(scheme.loaders))))

    def load(number: int) -> Points:
        points = scheme.part(number)
        return Points(np.vstack([points.values, shelf.get(tickets[number])[0]]), points.weights)

    records = _record_values(study, radius, progress)
    parts = [
        *(partial(load, number) for number in range(len(tickets))),
        partial(Points, records, scheme.record_weights),
    ]
    term = Polynomial([len(records) - 1], np.zeros(1), np.ones(1), [])
    basis, row = Basis([*trend.components, term], trend.bias, trend.effort_row), trend.without_bias().size
    plan = Plan.unpenalised(poisson.fit.form, basis, np.insert(poisson.fit.beta, row, 0))
    fit = Refinement(plan).on(Quadrature(records, parts, scheme.count, scheme.resolution), progress)
    return None if fit is None or row not in fit.terms or np.ptp(records[-1]) == 0 else fit


def _profile(poisson: FitResult, scheme: Scheme, progress: Progress) -> dict[float, Fit | None]:
    """From the least radius that can be measured to where discs cover most of the region, then closer in."""
    summary, fits = poisson.model.summary, {}
    narrowest = _LEAST_SPACINGS * scheme.resolution
    widest = min(1.5 * np.sqrt(summary.area / summary.records), poisson.study.cells.diameter / 8)
    radii = np.geomspace(narrowest, max(widest, 2 * narrowest), _PROFILE_STEPS)
    ratio = radii[1] / radii[0]
    for _ in range(2):
        for radius in progress.each([float(f"{radius:.3g}") for radius in radii]):
            fits[radius] = _fit_at(poisson, scheme, radius, progress)
        best = max(fits, key=lambda r: fit.log_likelihood if (fit := fits[r]) else -np.inf)
        radii = best * ratio ** np.array([-2 / 3, -1 / 3, 1 / 3, 2 / 3])
        radii = radii[(radii > min(fits)) & (radii < max(fits))]
    return fits


def _valid_covariance(study: Study, fit: Fit, row: int, radius: float, progress: Progress) -> Array:
    terms = fit.basis.matrix(_record_values(study, radius, progress))
    chord = study.cells.ground.chord(radius)
    variance = terms @ terms.T + score_variance(terms, row, fit.beta[row], study.positions, chord, progress)
    # The estimate is a sum with signs, and in few records can fall to zero or below in some direction.
    block = np.ix_(fit.terms, fit.terms)
    root = np.linalg.cholesky(fit.covariance[block])
    ratios, axes = np.linalg.eigh(root.T @ variance[block] @ root)
    covariance = np.zeros_like(fit.covariance)
    covariance[block] = root @ axes * np.maximum(ratios, _LEAST_RATIO) @ (root @ axes).T
    return covariance


def _checked_by_simulation(
    result: InteractionResult, simulations: int, seed: int, progress: Progress
) -> InteractionResult:
    study, model = result.poisson.study, result.poisson.model
    cells, records = study.cells, (study.positions, study.records.values)
    trend = Sampler(cells, result.trend, study.stack.outline, progress)
    strength, radius = result.fit.beta[result.row], cells.ground.chord(result.radius)
    chains = simulate_gibbs(trend, cells.ground, records, strength, radius, simulations, seed, progress)
    if not chains.mixed:
        progress.warn(
            tr(
                "The simulations did not mix: chains started from the records and from independent points still "
                "differ, "
                "as happens with very strong attraction. Read the K envelope with caution."
            )
        )
    reach = min(max(default_reach(cells, records[0]), 4 * result.radius), cells.diameter / 2)
    estimator = KEstimator(cells, model.summary.area, reach, 100, True, progress)
    patterns = [
        (positions, np.maximum(model.intensity(values.T), 1e-100))
        for positions, values in zip(chains.positions, chains.values)
    ]
    simulated = list(progress.map(lambda pattern: estimator.curves(*pattern), patterns))
    envelope = Envelope.of(estimator, estimator.curves(records[0], model.intensity(records[1])), simulated)
    # πr² is what independent records would give.
    return replace(result, chains=chains, envelope=replace(envelope, expected=np.median(envelope.simulated.k, axis=0)))

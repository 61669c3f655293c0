"""The whole route for one species: fit, score, set the threshold, and project. The rasters are read once."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np

from ..estimation.study_fit import FitResult, fit_study
from ..model.choices import ClusteringMode, Extrapolation, ThresholdRule
from ..model.terms.specification import Specification
from ..model.thresholds import USUAL_RULE, RangeRule, best_sum, rounded_down
from ..model.variables import Role
from ..ranges.change import CHANGE_COLUMNS, RangeChange, prepare_scenarios, range_change
from ..ranges.present import Range, threshold_of
from ..ranges.projection import Projection
from ..read.rasters.bands import RasterSource
from ..runtime.errors import FitError, TooFewRecords
from ..runtime.progress import Progress
from ..runtime.tables import Table
from ..runtime.text import tr
from ..study.study import Study
from ..validation.cross_validation import (
    CrossValidation,
    cross_validate,
    habitat_rows,
    held_out_gains,
    warn_if_flexible_is_better,
)


@dataclass
class Route:
    """What was asked for beyond the fit."""

    # 0 skips the scores.
    folds: int = 5
    block_size: float | None = None
    gap: float | None = None
    rule: RangeRule = USUAL_RULE
    scenarios: Sequence[tuple[str, list[RasterSource]]] = ()
    dispersal: float | None = None


@dataclass
class Importance:
    """Held-out gains: lost when the covariate is shuffled, with only this covariate, and with all but this one."""

    variable: str
    permutation: float
    only: float
    without: float


@dataclass
class SpeciesMap:
    whole: FitResult
    route: Route
    validation: CrossValidation | None
    # Why there are no scores, where there are none.
    unscored: str
    range: Range
    change: RangeChange | None

    def score(self, name: str) -> float:
        return self.validation.mean(name) if self.validation else np.nan

    def change_table(self) -> Table:
        return self.change.table() if self.change else Table.of(CHANGE_COLUMNS, [])


def map_species(
    study: Study,
    specification: Specification,
    clustering: ClusteringMode,
    route: Route,
    progress: Progress,
    until: float = 1.0,
) -> SpeciesMap:
    """It marks its own stages, the last of which ends at `until`."""
    landscape, rows = study.landscape, list(range(len(study.stack.names)))
    variables = landscape.environment(progress.stage(0.25 * until)).variables
    scenarios = prepare_scenarios(route.scenarios, variables, landscape, rows, progress)
    whole = with_threshold(fit_study(study, specification, progress.stage(0.5 * until), clustering), route.rule)
    validation, unscored = _validate(whole, route, progress.stage(0.75 * until))
    projection = Projection(whole.model, landscape, rows, True, Extrapolation.CLAMP)
    today = Range(projection, threshold_of(whole.model, None, progress), progress.stage(0.8 * until), whole)
    change = (
        range_change(today, scenarios, route.dispersal, specification.seed, progress.stage(until))
        if scenarios
        else None
    )
    return SpeciesMap(whole, route, validation, unscored, today, change)


def with_threshold(whole: FitResult, rule: RangeRule) -> FitResult:
    """Every fit stores the threshold of 10% omission; this stores another rule's."""
    model = whole.model
    if rule.kind == ThresholdRule.TEN_PERCENT:
        return whole
    threshold = rule.given
    if rule.kind == ThresholdRule.BEST_SUM:
        values, areas = whole.sample.values[:-2], whole.sample.weights
        at_records, ground = (model.intensity(v, corrected=True) for v in (whole.setting.problem.records, values))
        threshold = rounded_down(best_sum(at_records, ground, areas * model.basis.search(model.beta, values)))
    return replace(whole, model=replace(model, summary=replace(model.summary, threshold=threshold)))


def _validate(whole: FitResult, route: Route, progress: Progress) -> tuple[CrossValidation | None, str]:
    if not route.folds:
        return None, tr("No scores were asked for.")
    try:
        validation = cross_validate(whole, route.folds, progress, route.block_size, route.gap, route.rule)
    except (TooFewRecords, FitError) as error:
        progress.warn(tr("The map was not scored, and importance was not measured. {reason}", reason=error))
        return None, str(error)
    warn_if_flexible_is_better(whole, progress, validation)
    return validation, ""


def measure_importance(validation: CrossValidation | None, progress: Progress) -> list[Importance]:
    """By permutation and by jackknife, the most important first. Bias and effort stay in every fit."""
    if validation is None:
        return []
    folding, names = validation.folding, validation.study.stack.names
    habitat, bias = habitat_rows(folding), folding.problem.environment.rows(Role.BIAS)
    subsets = [(row,) for row in habitat] + [tuple(other for other in habitat if other != row) for row in habitat]
    # A model of no covariate is the flat map, which gains nothing.
    gains = {(): 0.0, tuple(habitat): validation.mean("gain")}
    new = [subset for subset in dict.fromkeys(subsets) if subset not in gains]
    gains.update(zip(new, held_out_gains(folding, [([*subset, *bias], None) for subset in new], progress)))
    rows = [
        Importance(names[row], float(loss), gains[subsets[number]], gains[subsets[len(habitat) + number]])
        for number, (row, loss) in enumerate(zip(habitat, validation.losses))
    ]
    return sorted(rows, key=lambda row: -row.permutation)


def importance_table(rows: Sequence[Importance]) -> Table:
    columns = {"variable": str, "permutation": float, "only": float, "without": float}
    return Table.of(columns, [list(vars(row).values()) for row in rows])

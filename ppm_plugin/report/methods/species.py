"""The methods of one species' route."""

from __future__ import annotations

from collections.abc import Sequence

from ...model.choices import ThresholdRule
from ...model.covariate_groups import LEAST_CORRELATION
from ...model.saved.contents import intensity_unit
from ...pipeline.species import SpeciesMap, SpeciesRanges, TestedFit
from ...runtime.text import tr
from ..page.document import fixed
from .change import change_methods
from .fit import fit_methods


def species_methods(result: SpeciesMap, sources: Sequence[str] = ()) -> list[str]:
    """The sentences on a species' map. `sources` are those on where its data came from."""
    return fit_methods(result.tested.fitted, _later_steps(result.tested, result.ranges), sources)


def _later_steps(result: TestedFit, ranges: SpeciesRanges) -> list[str]:
    sentences = [
        tr("Suitability was the complementary log-log transform of the corrected intensity (Phillips et al. 2017).")
    ]
    unit, in_km = ranges.today.cells.ground.unit, ranges.today.cells.ground.in_km
    if validation := result.validation:
        sentences += [
            tr(
                "We assessed prediction by {count}-fold cross-validation on spatial blocks of {size} {unit} (Roberts "
                "et al. 2017). The form and the smoothness were chosen anew in each fold, while the region and the "
                "allowance for clumped records were those of the full fit.",
                count=validation.folds.count,
                size=validation.folds.size,
                unit=unit,
            ),
            tr(
                "Training left out a gap of {distance} {unit} around each held-out block.",
                distance=validation.refitter.gap,
                unit=unit,
            )
            if validation.refitter.gap
            else "",
            tr(
                "On held-out records, the mean AUC was {auc}, the continuous Boyce index (Hirzel et al. 2006), in "
                "moving windows of suitability, {boyce}, and the gain in log-likelihood over a uniform map {gain} per "
                "record.",
                auc=fixed(result.score("auc")),
                boyce=fixed(result.score("boyce_moving")),
                gain=fixed(result.score("gain")),
            ),
            tr(
                "The covariates' importance was measured on the same records, by permutation and by jackknife. For "
                "that, but not for the fit, they were grouped by average linkage at a correlation of |r| ≥ {least}.",
                least=LEAST_CORRELATION,
            ),
        ]
    rule = {
        ThresholdRule.TEN_PERCENT: tr("the highest value that left out at most 10% of the records"),
        ThresholdRule.BEST_SUM: tr("the value that maximised sensitivity plus specificity"),
        ThresholdRule.GIVEN: tr("a value set beforehand"),
    }[result.method.rule.kind]
    sentences.append(
        tr(
            "The range was the cells whose corrected intensity was at least {threshold} {unit}, {rule}.",
            threshold=ranges.today.threshold,
            unit=intensity_unit(in_km),
            rule=rule,
        )
    )
    return sentences + (change_methods(ranges.change) if ranges.change else [])

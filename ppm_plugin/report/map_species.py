"""The one page of a species: the verdict first, and all that a paper needs after it."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from ..checks.clustering import describe
from ..estimation.study_fit import FitResult, describe_repeats
from ..model.choices import MapKind, ThresholdRule
from ..model.covariate_groups import LEAST_CORRELATION
from ..model.saved.contents import intensity_unit
from ..pipeline.species import SpeciesMap, SpeciesRanges, TestedFit
from ..runtime.progress import Progress
from ..runtime.text import tr
from ..validation.importance import Importance
from ..validation.verdict import GOOD_AUC, GOOD_BOYCE, GOOD_GAIN, MOST_OMISSION
from ..write.fit_outputs import map_values
from ..write.styles import Style
from .covariate_sections import covariate_sections
from .cross_validate import describe_folds
from .fit import describe_convergence
from .methods import methods_section
from .page.document import Number, Report, fixed
from .range_change import change_methods, range_section
from .reach_section import reach_section
from .study_sections import maps_figure, record_dots, records_section


def species_report(
    result: SpeciesMap,
    importance: Sequence[Importance],
    name: str,
    progress: Progress,
    shown: bool = True,
    choices: Sequence[str] = (),
    sources: Sequence[str] = (),
) -> Report:
    """The page of one species. Without `shown`, its figures are only kept for their files."""
    report = Report(tr("Map of {name}", name=name), progress, shown)
    tested, verdict = result.tested, result.verdict
    fitted = tested.fitted
    report.verdict(
        verdict.grade, verdict.headline, [finding.text for finding in verdict.findings + verdict.on_scenarios]
    )
    _map(report, tested)
    if choices:
        report.section(tr("What was chosen for you"))
        report.bullets(choices)
    reach_section(report, result)
    _scores(report, tested)
    covariate_sections(report, tested, importance)
    range_section(report, *result.ranges)
    _checks(report, fitted)
    records_section(report, fitted.study)
    methods_section(report, fitted, _later_steps(tested, result.ranges), sources)
    return report


def _map(report: Report, tested: TestedFit) -> None:
    fitted = tested.fitted
    report.section(tr("The map"))
    caption = tr(
        "Suitability, from 0 (poor habitat) to 1, with the records as dots. Half of them lie above {median}. It is "
        "an index, not a probability.",
        median=fixed(float(np.median(map_values(fitted.model, MapKind.SUITABILITY, fitted.record_values)))),
    )
    if tested.evidence and tested.evidence.is_corrected:
        caption += " " + tr("It allows for where people looked, as far as the inputs describe that.")
    layers = [(tr("Suitability"), tr("index, 0 to 1"), Style.INDEX)]
    maps_figure(
        report,
        caption,
        fitted.study.cells,
        layers,
        lambda block: map_values(fitted.model, MapKind.SUITABILITY, fitted.values(block)),
        record_dots(fitted.study),
    )


def _scores(report: Report, result: TestedFit) -> None:
    report.section(tr("How well it predicts"))
    validation = result.validation
    if validation is None:
        report.text(tr("There are no scores, and so no importance either."), result.unscored)
        return
    report.text(describe_folds(validation))

    def at_least(value: float) -> str:
        return tr("{value} or more", value=value)

    tenth = result.method.rule.kind == ThresholdRule.TEN_PERCENT
    scores = [
        ("auc", "AUC", at_least(GOOD_AUC), tr("How often a record's place outranks a random place. 0.5 is chance.")),
        (
            "boyce",
            tr("Boyce index"),
            at_least(GOOD_BOYCE),
            tr("Whether records get denser as the map gets higher. 0 is chance, and 1 the best."),
        ),
        (
            "boyce_moving",
            tr("Boyce index as in ecospat"),
            at_least(GOOD_BOYCE),
            tr("The same in windows of suitability. The methods give this one, to compare with other studies."),
        ),
        (
            "gain",
            tr("Gain"),
            at_least(GOOD_GAIN),
            tr("A flat map has 0. With 0.7, records fall where the map is twice its average."),
        ),
        (
            "omission",
            tr("Omission"),
            tr("{value} or less", value=MOST_OMISSION) if tenth else "",
            tr("The share of records that fall outside the range."),
        ),
    ]
    rows = []
    for key, title, good, meaning in scores:
        folds = [getattr(score, key) for score in validation.scores]
        spread = tr("{low} to {high}", low=fixed(min(folds)), high=fixed(max(folds)))
        rows.append([title, fixed(validation.mean(key)), Number(spread), Number(good), meaning])
    report.table([tr("Score"), tr("Value"), tr("Over the folds"), tr("Good is"), tr("Meaning")], rows)
    report.text(
        tr(
            "Scores on held-out blocks are lower than those on randomly chosen test records, and a wider region "
            "raises AUC. So compare them only between runs on the same region."
        )
    )


def _checks(report: Report, fitted: FitResult) -> None:
    report.section(tr("Checks"))
    report.table(
        [tr("Question"), tr("Answer")],
        [
            (tr("Do records repeat each other?"), describe_repeats(fitted)),
            (tr("Do they cluster more than the habitat explains?"), describe(fitted.clustering)),
            (tr("Did the fit use enough background points?"), describe_convergence(fitted)),
        ],
    )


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

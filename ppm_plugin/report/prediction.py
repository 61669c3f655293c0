"""The reports of prediction, cross-validation and evaluation."""

from __future__ import annotations

from typing import Any

import numpy as np

from ..checks.scores import Ranks
from ..choices import extrapolation_names, form_names
from ..jobs.crossvalidate import CrossValidation
from ..jobs.evaluate import Evaluation
from ..jobs.fit import INTENSITY
from ..jobs.predict import NOVELTY, STD_ERROR, Prediction
from ..model.specification import LASSO
from ..model.variables import EFFORT
from ..progress import Progress
from ..study import styles
from ..study.blocks import Block
from ..study.ground import area_unit, intensity_unit
from ..study.sketch import sketch
from ..text import listing, percent, tr
from .document import Number, Report, fixed
from .plots import BLUE, GREY, ORANGE, WIDTH, draw_records, label, literal, map_aspect, map_size, panels
from .study_sections import maps_figure, records_section

_MOST_BARS = 25


def prediction_report(prediction: Prediction, name: str, progress: Progress) -> Report:
    model, landscape, report = (
        prediction.model,
        prediction.landscape,
        Report(tr("Prediction from {name}", name=name), progress),
    )
    report.section(tr("Summary"))
    report.text(
        tr(
            "The model expects {total} records here; it was fitted to {count}.",
            total=prediction.expected,
            count=model.summary.records,
        ),
        tr("Novel conditions cover {share} of the area.", share=percent(prediction.novel_share)),
        tr("Extrapolation: {choice}.", choice=extrapolation_names()[prediction.extrapolation]),
        tr("Resampled onto the finest covariate's grid: {names}.", names=listing(landscape.stack.resampled, 250))
        if landscape.stack.resampled
        else "",
    )

    def compute(block: Block) -> Any:
        intensity, errors, (alike, _) = prediction.layers([INTENSITY, STD_ERROR, NOVELTY], block)
        return np.array([intensity, errors, alike])

    title = tr("Corrected intensity") if prediction.corrected else tr("Intensity")
    layers = [
        (title, intensity_unit(model.summary.in_km), styles.RAMP),
        (tr("Standard error"), tr("log intensity"), styles.RAMP),
        (tr("Novelty"), "MESS", styles.NOVELTY),
    ]
    caption = tr(
        "The predicted intensity, its standard error, and how like the fitted region each place is. Red places (MESS "
        "below 0) are outside the fitted range of some covariate, and the prediction there is a guess."
    )
    maps_figure(report, caption, landscape.cells, layers, compute)
    if model.summary.penalty == LASSO:
        report.text(
            tr("The model was fitted by the lasso. Its bands ignore the choice of terms, so they are too narrow.")
        )
    report.section(tr("Covariates"))
    report.text(tr("The novelty map's second band holds the number of the most novel covariate."))
    here, rows = dict(zip(prediction.rows, landscape.environment(progress).variables)), []
    for row, share in zip(prediction.compared, prediction.novel_shares):
        fitted = model.variables[row]
        rows.append(
            [
                row + 1,
                fitted.name,
                fitted.minimum,
                fitted.maximum,
                here[row].minimum,
                here[row].maximum,
                Number(percent(share)),
            ]
        )
    report.table(
        [
            tr("Number"),
            tr("Covariate"),
            tr("Fitted from"),
            tr("Fitted to"),
            tr("Here from"),
            tr("Here to"),
            tr("Novel area"),
        ],
        rows,
    )
    return report


def crossvalidation_report(result: CrossValidation, progress: Progress) -> Report:
    study, folds = result.study, result.folds
    report = Report(tr("Cross-validation for {name}", name=study.source.name), progress)
    report.section(tr("Summary"))
    report.text(
        tr(
            "The region was cut into blocks of {size} {unit}, dealt into {count} folds. Each fold was predicted by a "
            "model that chose everything, form and smoothness included, without it.",
            size=folds.size,
            unit=study.cells.ground.unit,
            count=folds.count,
        ),
        tr(
            "The gain is {gain}: at held-out records the intensity is typically {ratio} times its average, and a gain "
            "of 0 would be no better than a flat map. AUC is {auc} (0.5 is chance) and the Boyce index {boyce} (0 is "
            "chance, 1 "
            "the best).",
            gain=fixed(result.mean("gain"), 3),
            ratio=fixed(float(np.exp(result.mean("gain")))),
            auc=fixed(result.mean("auc"), 3),
            boyce=fixed(result.mean("boyce")),
        ),
        tr("The scores compare the records with the area weighted by effort, so effort alone earns nothing.")
        if EFFORT in study.stack.roles
        else "",
    )
    rows = [
        (n, s.records, fixed(s.gain, 3), fixed(s.auc, 3), fixed(s.boyce), form_names()[s.form])
        for n, s in enumerate(result.scores, 1)
    ]
    report.table([tr("Fold"), tr("Records"), tr("Gain"), "AUC", tr("Boyce index"), tr("Form")], rows)
    picture = sketch(study.cells, lambda block: folds.at(*block.places()) + 1, progress.still())

    def draw_folds(figure: Any) -> None:
        from matplotlib.colors import LinearSegmentedColormap

        axes, (left, bottom, right, top) = figure.add_subplot(), picture.grid.bounds(picture.window)
        palette = LinearSegmentedColormap.from_list("folds", styles.SEQUENTIAL_COLOURS, folds.count)
        shown = axes.imshow(
            picture.layers[0],
            palette,
            vmin=0.5,
            vmax=folds.count + 0.5,
            extent=(left, right, bottom, top),
            aspect=map_aspect(picture),
            interpolation="nearest",
        )
        figure.colorbar(
            shown, ax=axes, shrink=0.6, ticks=range(1, folds.count + 1, folds.count // 12 + 1), label=tr("Fold")
        )
        draw_records(axes, picture, study.records.column, study.records.row)
        axes.axis("off")

    report.figure(tr("The folds, with the records as dots."), map_size(picture), draw_folds)
    importance = list(result.importance_table().rows())
    bars = importance[:_MOST_BARS][::-1]

    def draw_importance(figure: Any) -> None:
        axes, (names, means, _, least, most) = figure.add_subplot(), zip(*bars)
        axes.barh(range(len(bars)), means, color=BLUE, tick_label=[literal(name) for name in names])
        axes.hlines(range(len(bars)), least, most, color="black", linewidth=1)
        label(axes, tr("Held-out gain lost when shuffled"))

    report.section(tr("Importance of each covariate"))
    caption = tr(
        "A long bar marks a covariate that the predictions need. The lines span the folds. Correlated covariates can "
        "each look important."
    )
    report.figure(caption, (6, 1 + 0.32 * len(bars)), draw_importance)
    report.table(
        [tr("Covariate"), tr("Gain lost"), tr("Share")],
        [(name, fixed(mean, 3), Number(percent(share))) for name, mean, share, *_ in importance],
    )
    records_section(report, study)
    return report


def _draw_roc(axes: Any, ranks: Ranks, against_absences: bool) -> None:
    _, first, ties = np.unique(ranks.scores, return_index=True, return_counts=True)
    found = np.column_stack([first, first + ties]).ravel() / len(ranks.scores)
    axes.plot(
        1 - np.r_[0, np.column_stack([ranks.below[first], ranks.up_to[first]]).ravel(), 1],
        1 - np.r_[0, found, 1],
        color=BLUE,
    )
    axes.plot([0, 1], [0, 1], "--", color=GREY)
    label(
        axes,
        tr("Share of absences included") if against_absences else tr("Share of the area included"),
        tr("Share of presences included"),
        "ROC",
    )


def evaluation_report(result: Evaluation, progress: Progress) -> Report:
    study, present, chosen = result.study, result.present, result.chosen
    report, unit = (
        Report(tr("Evaluation against {name}", name=study.source.name), progress),
        area_unit(study.cells.ground.in_km),
    )
    absences = int((~present).sum())
    report.section(tr("Summary"))
    report.text(
        tr(
            "AUC is {auc}, for {count} presences against {absences} absences.",
            auc=fixed(result.ranks.auc, 3),
            count=int(present.sum()),
            absences=absences,
        )
        if absences
        else tr(
            "AUC is {auc}, for {count} presences against the whole area.",
            auc=fixed(result.ranks.auc, 3),
            count=len(present),
        ),
        tr(
            "The Boyce index is {boyce}. An AUC of 0.5 and a Boyce index of 0 are no better than chance.",
            boyce=fixed(result.against_area.boyce),
        ),
        tr("The scores mean little if the map was fitted to these same points."),
    )

    def draw(figure: Any) -> None:
        left, right = panels(figure, 2, 2)
        _draw_roc(left, result.ranks, bool(absences))
        left.plot(1 - chosen.specificity, 1 - chosen.omission, "o", color=ORANGE)
        percentiles, ratios = result.against_area.boyce_curve()
        right.plot(100 * percentiles, ratios, color=BLUE)
        right.axhline(1, linestyle="--", color=GREY)
        label(right, tr("Percentile of the map's values"), tr("Presences ÷ expected by area"), tr("Boyce index"))

    report.figure(
        tr(
            "Left: a good map bends towards the top left corner; the dot is the chosen threshold. Right: a good map "
            "rises steadily."
        ),
        (WIDTH, 3.8),
        draw,
    )
    report.section(tr("Thresholds"))
    header = [
        tr("Rule"),
        tr("Threshold"),
        tr("Omission"),
        tr("Specificity"),
        tr("Range ({unit})", unit=unit),
        tr("Share"),
        tr("Chosen"),
    ]
    shares = [
        [Number(percent(value)) for value in (t.omission, t.specificity, t.area_share)] for t in result.thresholds
    ]
    report.table(
        header,
        [
            (t.rule, t.threshold, s[0], s[1], float(t.area), s[2], "✓" * (t is chosen))
            for t, s in zip(result.thresholds, shares)
        ],
    )
    dots = [
        (study.records.column[which], study.records.row[which], colour)
        for which, colour in ((~present, "black"), (present, "white"))
    ]
    caption = tr("The range at the chosen threshold, with presences in white and any absences in black.")
    maps_figure(
        report,
        caption,
        study.cells,
        [(tr("Range"), "", styles.RANGE)],
        lambda block: block.values[0].astype(float) >= chosen.threshold,
        dots,
    )
    records_section(report, study)
    return report

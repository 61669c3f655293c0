"""The report of cross-validation."""

from __future__ import annotations

from itertools import cycle
from typing import Any

import numpy as np

from ..model.choices import form_names
from ..runtime.arrays import Array
from ..runtime.progress import Progress
from ..runtime.text import percent, tr
from ..study.region.blocks import Block
from ..validation.cross_validation import CrossValidation, describe_gap
from ..validation.importance import permute
from .page.document import Number, Report, fixed
from .page.map_plots import draw_classes, draw_frame, draw_key, draw_records, map_size
from .page.plots import label
from .page.sketch import sketch
from .sections.covariate_groups import MOST_BARS, describe_groups, draw_losses, group_names
from .sections.study import records_section

# Paul Tol's light colours, which colour-blind readers can tell apart, and a last one of ours.
_FOLD_COLOURS = (
    "#77aadd",
    "#ee8866",
    "#eedd88",
    "#ffaabb",
    "#44bb99",
    "#99ddff",
    "#bbcc33",
    "#aaaa00",
    "#dddddd",
    "#b49ad9",
)


def describe_folds(result: CrossValidation) -> str:
    """Say how the region was held out, and what was scored."""
    text = tr(
        "The region was cut into blocks of {size} {unit}, dealt into {count} folds. Each fold was predicted by a "
        "model that was fitted without it.",
        size=result.folds.size,
        unit=result.study.cells.ground.unit,
        count=result.folds.count,
    )
    bias = tr(
        "The area is weighted by how hard it was searched, so effort and bias earn nothing: only habitat is scored."
    )
    return f"{text} {bias}" if result.refitter.fitted.model.has_bias else text


def crossvalidation_report(result: CrossValidation, progress: Progress) -> Report:
    """The page of the folds' scores and the covariates' importance."""
    study = result.study
    report = Report(tr("Cross-validation for {name}", name=study.source.name), progress)
    report.section(tr("Summary"))
    report.text(
        describe_folds(result),
        tr(
            "The gain is {gain}: at held-out records the intensity is typically {ratio} times its average, and a gain "
            "of 0 would be no better than a flat map. AUC is {auc} (0.5 is chance) and the Boyce index {boyce} (0 is "
            "chance, 1 the best).",
            gain=fixed(result.mean("gain"), 3),
            ratio=fixed(float(np.exp(result.mean("gain")))),
            auc=fixed(result.mean("auc"), 3),
            boyce=fixed(result.mean("boyce")),
        ),
        describe_gap(result.refitter),
    )
    rows = [
        (n, s.records, fixed(s.gain, 3), fixed(s.auc, 3), fixed(s.boyce), fixed(s.boyce_moving), form_names()[s.form])
        for n, s in enumerate(result.scores, 1)
    ]
    report.table(
        [tr("Fold"), tr("Records"), tr("Gain"), "AUC", tr("Boyce index"), tr("Boyce index as in ecospat"), tr("Form")],
        rows,
    )
    folds_figure(report, result)
    _importance(report, result)
    records_section(report, study)
    return report


def folds_figure(report: Report, result: CrossValidation) -> None:
    """Add a small map of the folds, with the records."""
    study, folds = result.study, result.folds
    numbers = range(1, folds.count + 1)

    def fold_of(block: Block) -> Array:
        fold = folds.at(*block.places())
        return np.where(fold < 0, np.nan, fold + 1)

    picture = sketch(study.cells, fold_of, report.progress)
    has_key = folds.count <= len(_FOLD_COLOURS)

    def draw(figure: Any) -> None:
        axes = figure.add_subplot()
        names = [tr("Fold {number}", number=number) for number in numbers] if has_key else []
        draw_classes(axes, picture, picture.layers[0], dict(zip(numbers, cycle(_FOLD_COLOURS))), names)
        draw_frame(axes, picture)
        draw_records(axes, picture, study.records.column, study.records.row, "black", largest=6)
        draw_key(axes)

    caption = tr("The folds, with the records as dots.")
    if not has_key:
        caption += " " + tr("Some folds share a colour.")
    report.figure(caption, map_size(picture, tallest=3.0), draw, "folds", lambda: picture.table([tr("Fold")]))


def _importance(report: Report, result: CrossValidation) -> None:
    environment = result.refitter.problem.environment
    ranked = permute(result, result.groups)
    groups, bars = [one.group for one in ranked], ranked[:MOST_BARS]
    names = group_names(groups, environment)

    def draw(figure: Any) -> None:
        axes = figure.add_subplot()
        draw_losses(axes, names[:MOST_BARS], [bar.loss for bar in bars])
        least, most = [bar.least for bar in bars], [bar.most for bar in bars]
        axes.hlines(range(len(bars)), least, most, color="black", linewidth=1)
        label(axes, tr("Held-out gain lost when shuffled"))

    report.section(tr("Which covariates matter"))
    describe_groups(report, groups, environment)
    caption = tr("A long bar marks a covariate or group that the predictions need. The lines span the folds.")
    report.figure(caption, (7, 1 + 0.4 * len(bars)), draw)
    report.table(
        [tr("Covariate or group"), tr("Gain lost"), tr("Share")],
        [(name, fixed(one.loss, 3), Number(percent(one.share))) for name, one in zip(names, ranked)],
    )

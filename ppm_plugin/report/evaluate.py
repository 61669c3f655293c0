"""The report of a map's evaluation against independent data."""

from __future__ import annotations

from typing import Any

import numpy as np

from ..geo.ground import area_unit
from ..jobs.evaluate import Evaluation
from ..runtime.progress import Progress
from ..runtime.text import percent, tr
from ..validation.scores import Ranks
from ..write.styles import Style
from .page.document import Number, Report, fixed
from .page.formats import rounded_area
from .page.plots import BLUE, GREY, ORANGE, WIDTH, label, panels
from .sections.study import maps_figure, records_section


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
    """The page of a map's scores and thresholds."""
    study, present, chosen = result.study, result.present, result.chosen
    report = Report(tr("Evaluation against {name}", name=study.source.name), progress)
    unit = area_unit(study.cells.ground.in_km)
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
        tr(
            "By the moving window of the R package ecospat, the Boyce index is {boyce}.",
            boyce=fixed(result.boyce_moving),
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
            (
                t.rule,
                t.threshold,
                s[0],
                s[1],
                rounded_area(float(t.area), study.cells.size**2),
                s[2],
                "✓" if t is chosen else "",
            )
            for t, s in zip(result.thresholds, shares)
        ],
    )
    dots = [
        (study.records.column[which], study.records.row[which], colour)
        for which, colour in ((~present, "black"), (present, "white"))
    ]
    caption = tr("The range at the chosen threshold, with presences in white and any absences in black.")
    maps_figure(report, caption, study.cells, [(tr("Range"), "", Style.RANGE)], result.in_range, dots)
    records_section(report, study)
    return report

"""The report that sets the point process beside logistic regression."""

from __future__ import annotations

from typing import Any

import numpy as np

from ..jobs.compare_pseudo_absences import Comparison
from ..model.saved.contents import intensity_unit
from ..runtime.progress import Progress
from ..runtime.text import tr
from .page.document import Report, fixed
from .page.plots import BLUE, GREY, ORANGE, WIDTH, label, legend, log_ticks, panels
from .page.references import cited_in
from .sections.study import records_section


def comparison_report(comparison: Comparison, progress: Progress) -> Report:
    """The page that sets the point process beside logistic regression."""
    study, grids, random = comparison.result.study, comparison.grids, comparison.random
    report = Report(tr("Pseudo-absences and the point process for {name}", name=study.source.name), progress)
    rows = list(comparison.table().rows())
    ground = study.cells.ground
    report.section(tr("Summary"))
    report.text(
        tr(
            "Logistic regression on a fine grid of pseudo-absences tends to the point process's slopes and errors. Its "
            "intercept and its probabilities do not settle: they depend on how many pseudo-absences there are. A few "
            "random pseudo-absences give other slopes on every draw."
        ),
        ""
        if ground.planar_area
        else tr(
            "The cells here differ in area, which the logistic fit on the grid ignores, so its slopes stay a little "
            "apart."
        ),
    )
    error = tr("Standard error")
    names = [
        tr("Point process"),
        tr("Logistic, grid of {count}", count=grids[-1].points),
        tr("Logistic, {count} random", count=random.points),
    ]
    shifted = [trial.estimates[0] - comparison.intercept_shift(trial) for trial in (grids[-1], random)]
    report.table(
        [tr("Term"), names[0], error, names[1], error, names[2], error],
        [
            [rows[0][0], *(fixed(value) for value in rows[0][1:])],
            [tr("Intercept − log(|A|/m)"), fixed(rows[0][1]), None, fixed(shifted[0]), None, fixed(shifted[1]), None],
            *rows[1:],
        ],
    )
    report.text(
        tr(
            "|A| is the region's area and m the number of pseudo-absences. All errors take the records to be "
            "independent."
        )
    )
    spacing, slope = tr("Spacing of quadrature points ({unit})", unit=ground.unit), min(1, len(rows) - 1)
    term = comparison.result.fit.terms[slope]
    _grids_figure(report, comparison, spacing, term, rows[slope][0])
    report.text(
        tr(
            "At the records, the fitted probability falls up to fourfold with each finer grid, while the intensity "
            "stays put:"
        )
    )
    header = [
        spacing,
        tr("Points"),
        tr("Mean probability"),
        tr("Mean intensity ({unit})", unit=intensity_unit(ground.in_km)),
        tr("Log-likelihood"),
    ]
    report.table(
        header, [(t.resolution, t.points, t.mean_probability, t.mean_intensity, fixed(t.log_likelihood)) for t in grids]
    )
    _random_figure(report, comparison, term, rows[slope][0])
    records_section(report, study)
    report.bullets(cited_in("Warton & Shepherd 2010"))
    return report


def _grids_figure(report: Report, comparison: Comparison, spacing: str, term: int, name: str) -> None:
    grids = comparison.grids
    resolutions = np.array([trial.resolution for trial in grids])

    def draw(figure: Any) -> None:
        left, right = panels(figure, 2, 2)
        left.plot(resolutions, [t.log_likelihood for t in grids], "o-", color=BLUE, label=tr("Point process"))
        left.plot(resolutions, [t.logistic_log_likelihood for t in grids], "s--", color=ORANGE, label=tr("Logistic"))
        right.errorbar(
            resolutions * 1.04,
            *zip(*((t.ppm_estimates[term], t.ppm_errors[term]) for t in grids)),
            fmt="o-",
            color=BLUE,
        )
        right.errorbar(
            resolutions / 1.04, *zip(*((t.estimates[term], t.errors[term]) for t in grids)), fmt="s--", color=ORANGE
        )
        for axes, title in ((left, tr("Log-likelihood")), (right, tr("Coefficient of {name}", name=name))):
            log_ticks(axes, resolutions, reverse=True)
            label(axes, spacing, title)
        legend(left)

    report.section(tr("Refining the grid"))
    caption = tr(
        "Left: only the point process's log-likelihood converges. Right: a slope, with its standard error, converges "
        "to the same value in both."
    )
    report.figure(caption, (WIDTH, 3.3), draw)


def _random_figure(report: Report, comparison: Comparison, term: int, name: str) -> None:
    trials, truth = [*comparison.repeats, comparison.random], comparison.grids[-1]

    def draw(figure: Any) -> None:
        axes = figure.add_subplot()
        axes.axhspan(*(truth.ppm_estimates[term] + np.array([-1, 1]) * truth.ppm_errors[term]), color="#e6edf3")
        axes.axhline(truth.ppm_estimates[term], color=GREY, linestyle="--", label=tr("Point process"))
        axes.scatter(
            [t.points for t in trials],
            [t.estimates[term] for t in trials],
            s=16,
            color=ORANGE,
            zorder=3,
            label=tr("Logistic"),
        )
        log_ticks(axes, sorted({trial.points for trial in trials}))
        label(axes, tr("Random pseudo-absences"), tr("Coefficient of {name}", name=name))
        legend(axes)

    report.section(tr("Random pseudo-absences"))
    caption = tr(
        "Each dot is a fit on a new draw. Their spread is noise that the method adds; the band is one standard error "
        "of the point process."
    )
    report.figure(caption, (6, 3.2), draw)

"""The report of model selection."""

from __future__ import annotations

from typing import Any

from ..jobs.select_model import Selection
from ..model.choices import form_names
from ..runtime.progress import Progress
from ..runtime.text import listing, percent, tr
from .fit import criterion_name, describe_fit
from .page.document import Report, fixed
from .page.plots import BLUE, label, legend

_BEST_SHOWN = 30


def selection_report(selection: Selection, progress: Progress) -> Report:
    """The page of the candidates, and of the best one's fit."""
    best, fitted = selection.best, [candidate for candidate in selection.candidates if not candidate.failure]
    report = Report(tr("Model selection for {name}", name=best.study.source.name), progress)
    name = criterion_name(best)
    rows = list(selection.table().rows())
    report.section(tr("The best model"))
    report.text(
        tr(
            "Of {count} candidates, the lowest {criterion} is that of the form '{form}' with: {names}. Its Akaike "
            "weight is {weight}.",
            count=len(rows),
            criterion=name,
            form=form_names()[fitted[0].form],
            names=listing(fitted[0].names, 250) or tr("no covariate"),
            weight=percent(rows[0][7]),
        ),
        tr(
            "Other candidates within 2 of it, which have nearly as much support: {count}.",
            count=sum(c.criterion < fitted[0].criterion + 2 for c in fitted) - 1,
        ),
        tr("The search was stepwise.") if selection.stepwise else tr("Every subset of the covariates was tried."),
    )

    def draw(figure: Any) -> None:
        axes, sizes = figure.add_subplot(), sorted({len(candidate.rows) for candidate in fitted})
        axes.scatter(
            [len(c.rows) for c in fitted], [c.criterion for c in fitted], s=12, color="#b4bac2", label=tr("Candidates")
        )
        axes.plot(
            sizes,
            [min(c.criterion for c in fitted if len(c.rows) == size) for size in sizes],
            "o-",
            color=BLUE,
            label=tr("Best of each size"),
        )
        axes.set_xticks(sizes)
        label(axes, tr("Number of covariates"), name)
        legend(axes)

    report.figure(tr("Lower is better. Where the line flattens, further covariates add little."), (6, 3.4), draw)
    report.section(tr("Forms with all covariates"))
    report.table(
        [tr("Form"), tr("Terms"), "AIC", name + " − min"],
        [
            (form_names()[c.form], c.terms, fixed(c.aic), fixed(c.criterion - fitted[0].criterion))
            for c in selection.fullest
        ],
    )
    report.section(tr("The leading candidates"))
    header = [tr("Form"), tr("Covariates"), tr("Terms"), "AIC", name + " − min", tr("Weight")]
    report.table(
        header,
        [
            (form_names()[r[0]], r[1].replace(",", ", "), r[2], fixed(r[4]), fixed(r[6]), fixed(r[7], 3))
            for r in rows[: min(_BEST_SHOWN, len(fitted))]
        ],
    )
    if len(fitted) < len(rows):
        report.section(tr("Candidates that could not be fitted"))
        report.table(
            [tr("Form"), tr("Covariates"), tr("Reason")],
            [(form_names()[r[0]], r[1], r[8]) for r in rows[len(fitted) :]],
        )
    describe_fit(report, best)
    return report

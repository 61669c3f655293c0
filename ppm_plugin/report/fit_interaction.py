"""The report of the area-interaction model."""

from __future__ import annotations

from typing import Any

from ..jobs.fit_interaction.fit import TERM, InteractionResult
from ..model.choices import form_names
from ..runtime.progress import Progress
from ..runtime.text import tr
from ..write.styles import Style
from .fit import coefficients_table
from .page.document import Report, fixed
from .page.plots import BLUE, GREY, ORANGE, label, legend
from .sections.envelope import envelope_figure, verdict
from .sections.study import maps_figure, record_dots, records_section


def interaction_report(result: InteractionResult, progress: Progress) -> Report:
    """The page of an area-interaction fit."""
    study, unit = result.poisson.study, result.poisson.study.cells.ground.unit
    report = Report(tr("Area-interaction model of {name}", name=study.source.name), progress)
    table = result.coefficient_table()
    rows = list(table.rows())
    estimate, lower, upper = next((row[1], row[5], row[6]) for row in rows if row[0] == TERM)
    report.section(tr("Summary"))
    report.text(
        tr(
            "With discs of radius {radius} {unit} and the form '{form}', the interaction is {estimate} (95% interval "
            "{lower} to {upper}).",
            radius=result.radius,
            unit=unit,
            form=form_names()[result.fit.form],
            estimate=fixed(estimate),
            lower=fixed(lower),
            upper=fixed(upper),
        ),
        tr("Records attract each other: one is more likely near others.") if result.is_clear and estimate > 0 else "",
        tr("Records repel each other: one is less likely near others.") if result.is_clear and estimate < 0 else "",
        tr("There is no clear sign that records attract or repel each other.") if not result.is_clear else "",
        tr("The log pseudo-likelihood is {value}.", value=fixed(result.fit.log_likelihood)),
    )
    caption = tr(
        "The conditional intensity far from any record. It shows the covariates' effect, and is not an expected count "
        "of records."
    )
    maps_figure(
        report,
        caption,
        study.cells,
        [(tr("Trend"), tr("conditional intensity"), Style.RAMP)],
        lambda block: result.trend(block.values),
        record_dots(study),
    )
    if len(result.profile) > 1:
        _profile_figure(report, result, unit)
    report.section(tr("Coefficients"))
    report.text(
        tr(
            "The standard errors are those of Coeurjolly and Rubak (2013), which are valid for a pseudo-likelihood. "
            "They take the radius as known."
        )
    )
    coefficients_table(report, table)
    poisson = {row[0]: row[1:3] for row in result.poisson.model.coefficient_table().rows()}
    report.text(
        tr(
            "Beside the Poisson model, whose errors here take the records to be independent. The interaction model's "
            "slopes are the effects that remain given the neighbours, so they are usually smaller."
        )
    )
    header = [tr("Term"), tr("Area interaction"), tr("Standard error"), tr("Poisson"), tr("Standard error")]
    report.table(header, [(*row[:3], *poisson.get(row[0], (None, None))) for row in rows])
    if result.envelope:
        report.section(tr("Does the model reproduce the clustering?"))
        report.text(
            verdict(result.envelope, unit),
            tr(
                "The band is from {count} simulations of the fitted process, with the number of records fixed.",
                count=result.envelope.simulations,
            ),
        )
        envelope_figure(report, result.envelope, unit)
        _mixing_figure(report, result)
    records_section(report, study)
    return report


def _profile_figure(report: Report, result: InteractionResult, unit: str) -> None:
    def draw(figure: Any) -> None:
        axes = figure.add_subplot()
        radii, heights, _ = zip(*result.profile)
        axes.plot(radii, heights, "o-", color=BLUE)
        axes.axvline(result.radius, color=GREY, linestyle="--")
        axes.ticklabel_format(axis="y", useOffset=False)
        label(axes, tr("Radius ({unit})", unit=unit), tr("Log pseudo-likelihood"))

    report.section(tr("Choice of radius"))
    report.figure(tr("The radius with the highest pseudo-likelihood was chosen."), (6, 3), draw)


def _mixing_figure(report: Report, result: InteractionResult) -> None:
    chains = result.chains
    if chains is None:
        return

    def draw(figure: Any) -> None:
        axes = figure.add_subplot()
        axes.plot(chains.sweeps, chains.trace[:, 0], color=ORANGE, label=tr("Started from the records"))
        axes.plot(chains.sweeps, chains.trace[:, 1], color=BLUE, label=tr("Started from independent points"))
        label(axes, tr("Moves tried for each point"), tr("Mean share of a disc covered"))
        legend(axes)

    caption = (
        tr("The simulations have mixed: both kinds of start end alike.")
        if chains.mixed
        else tr("The simulations have not mixed: the two kinds of start still differ.")
    )
    report.figure(caption, (6, 3), draw)

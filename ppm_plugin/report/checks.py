"""The reports of the K-function, the residuals and the area-interaction model."""

from __future__ import annotations

from typing import Any

import numpy as np

from ..checks.kfunction import Envelope
from ..choices import form_names
from ..jobs.interaction import TERM, InteractionResult
from ..jobs.map_checks import KResult, Residuals
from ..progress import Progress
from ..study.ground import intensity_unit
from ..study.styles import DIVERGING, RAMP
from ..text import listing, percent, show, tr
from .document import Report, fixed
from .fit import coefficients_table
from .plots import BAND, BLUE, GREY, ORANGE, WIDTH, label, legend, panel_size, panels
from .study_sections import maps_figure, record_dots, records_section

_MOST_CURVES = 24


def verdict(envelope: Envelope, unit: str) -> str:
    if not envelope.simulations:
        return tr("Nothing was simulated, so there is no envelope and no test.")
    if envelope.simulations < 19:
        return tr("With fewer than 19 simulations the global test cannot reject at the 5% level. Use more.")

    def ranges(above: bool) -> str:
        return listing(
            (
                f"{show(a, 3)}–{show(b, 3)} {unit}" if b > a else f"{show(a, 3)} {unit}"
                for a, b in envelope.stretches(above)
            ),
            4,
        )

    if envelope.p_value > 0.05:
        return tr(
            "The global test finds no departure from the model at any distance (p = {p}).", p=show(envelope.p_value, 2)
        )
    sentences = [tr("The global test rejects the model (p = {p}).", p=show(envelope.p_value, 2))]
    sentences += (
        [tr("The records cluster: they have too many neighbours at distances of {distances}.", distances=ranges(True))]
        if ranges(True)
        else []
    )
    sentences += (
        [
            tr(
                "The records are too evenly spaced: they have too few neighbours at distances of {distances}.",
                distances=ranges(False),
            )
        ]
        if ranges(False)
        else []
    )
    return " ".join(sentences)


def envelope_figure(report: Report, envelope: Envelope, unit: str) -> None:
    r = envelope.distances

    def draw_panel(axes: Any, curves: Any, name: str) -> None:
        observed, expected, band = curves
        if envelope.simulations:
            axes.fill_between(r, *band, color=BAND, label=tr("95% of simulations"))
        axes.plot(r, expected, "--", color=GREY, label=tr("Expected"))
        axes.plot(r, observed, color=ORANGE, label=tr("Records"))
        axes.set_xscale("function", functions=(lambda x: np.sqrt(np.abs(x)), np.square))
        axes.set_xlim(0, r[-1])
        ticks = sorted({float(f"{r[-1] * share:.1g}") for share in (0.01, 0.08, 0.25, 0.5, 0.9)})
        axes.set_xticks([tick for tick in ticks if tick <= r[-1]])
        axes.xaxis.set_major_formatter(lambda value, _: show(float(value)))
        label(axes, tr("Distance r ({unit})", unit=unit), name)

    def draw(figure: Any) -> None:
        axes, band = panels(figure, 3 if envelope.simulations else 2, 3), envelope.band(envelope.simulated.k)
        draw_panel(axes[0], (envelope.observed.k, envelope.expected, band), "K(r)")
        legend(axes[0])
        draw_panel(
            axes[1], (np.sqrt(k / np.pi) - r for k in (envelope.observed.k, envelope.expected, band)), "√(K/π) − r"
        )
        if envelope.simulations:
            usual = np.maximum(envelope.simulated.pairs.mean(axis=0), 1)
            curves = (
                envelope.observed.pairs,
                envelope.simulated.pairs.mean(axis=0),
                envelope.band(envelope.simulated.pairs),
            )
            draw_panel(axes[2], (pairs / usual for pairs in curves), tr("Pairs within r ÷ expected"))

    caption = tr(
        "Left, the inhomogeneous K-function; middle, the same on a scale that shows short distances; right, the plain "
        "count of close pairs, which the test uses. A line above the band means clustering, and below it, even spacing."
    )
    report.figure(caption, (WIDTH, 3.2), draw)


def k_report(result: KResult, progress: Progress) -> Report:
    study, envelope = result.study, result.envelope
    report = Report(tr("K-function of {name}", name=study.source.name), progress)
    report.section(tr("Summary"))
    report.text(verdict(envelope, study.cells.ground.unit))
    envelope_figure(report, envelope, study.cells.ground.unit)
    if np.mean(envelope.expected > envelope.band(envelope.simulated.k)[1]) > 0.2:
        report.text(
            tr(
                "The expected K lies above its own band, because much of the region has almost no intensity: the rare "
                "points there weigh heavily in the mean. Compare the records with the band."
            )
        )
    report.section(tr("Methods"))
    report.text(
        tr(
            "K sums 1 / (λ λ′) over pairs of records within r, and divides by the region's area; it is not "
            "renormalised."
        ),
        tr("Pairs are weighted by the translation edge correction.")
        if result.corrected
        else tr("No edge correction was made."),
        tr(
            "The band is pointwise, from {count} patterns of {records} independent points drawn from the map. The "
            "global "
            "test ranks the records' greatest standardised deviation in pair counts among those patterns'. It is "
            "cautious "
            "when the map was fitted to the same records.",
            count=envelope.simulations,
            records=study.records.count,
        ),
    )
    records_section(report, study)
    return report


def residuals_report(result: Residuals, progress: Progress) -> Report:
    study, ground = result.loaded.study, result.loaded.study.cells.ground
    report, curves = Report(tr("Residuals of {name}", name=study.source.name), progress), result.curves[:_MOST_CURVES]
    straying = [curve.name for curve in result.curves if curve.share_outside > 0.2]
    report.section(tr("Summary"))
    report.text(
        tr(
            "The map expects {total} records, and {count} lie on it.",
            total=fixed(result.loaded.total, 1),
            count=study.records.count,
        ),
        tr(
            "The residuals leave their band along {names}: an effect is missing there, or the records cluster.",
            names=listing(straying),
        )
        if straying
        else tr("The residuals stay mostly within their bands, so no missing effect shows."),
    )
    caption = tr(
        "Records less expected records, smoothed over {bandwidth} {unit}. Red has more records than the map expects, "
        "and blue fewer.",
        bandwidth=result.bandwidth,
        unit=ground.unit,
    )
    layers = [(tr("Smoothed residuals"), intensity_unit(ground.in_km), DIVERGING)]
    maps_figure(report, caption, study.cells, layers, result.smoother.density, record_dots(study, "black"))

    def draw(figure: Any) -> None:
        for axes, curve in zip(panels(figure, len(curves), 3), curves):
            axes.fill_between(curve.values, -curve.half_width, curve.half_width, color=BAND)
            axes.axhline(0, color=GREY, linewidth=0.8)
            axes.plot(curve.values, curve.residual, color=ORANGE)
            axes.locator_params("x", nbins=4)
            label(axes, curve.name, tr("Cumulative residual"))

    report.section(tr("Lurking variables"))
    caption = tr(
        "Records less expected records, summed up to each value. Where a line climbs, the map expects too few. The 95% "
        "bands are pointwise and take records to be independent; for a covariate in the model they are too wide."
    )
    report.figure(caption, panel_size(len(curves), 3, 2.6), draw)
    report.table(
        [tr("Variable"), tr("Share of the line outside its band")],
        [(curve.name, percent(curve.share_outside)) for curve in result.curves],
    )
    records_section(report, study)
    return report


def interaction_report(result: InteractionResult, progress: Progress) -> Report:
    study, unit, table = result.poisson.study, result.poisson.study.cells.ground.unit, result.coefficient_table()
    report, rows = Report(tr("Area-interaction model of {name}", name=study.source.name), progress), list(table.rows())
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
        [(tr("Trend"), tr("conditional intensity"), RAMP)],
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
        axes, (radii, heights, _) = figure.add_subplot(), zip(*result.profile)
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

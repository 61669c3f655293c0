"""The page of a pooled fit: its species, its data and its methods."""

from __future__ import annotations

from collections.abc import Mapping

from ...geo.ground import area_unit
from ...jobs.fit_pooled.advice import describe_relative
from ...jobs.fit_pooled.fit import PooledResult
from ...jobs.fit_pooled.maps import Ranges
from ...jobs.fit_pooled.survey_effect import SurveyEffect
from ...jobs.fit_pooled.tables import individuals
from ...jobs.fit_pooled.verdicts import summarise
from ...model.saved.contents import Measure
from ...runtime.findings import Grade
from ...runtime.progress import Progress
from ...runtime.text import grouped, listing, percent, show, tr
from ...validation.verdict import Verdict, grade_name, overall_grade
from ..gallery.page import CommunityReport
from ..methods.pooled import pooled_methods
from ..page.document import Number, Report
from ..page.formats import rounded_area
from ..sections.richness import richness_section
from ..sections.study import merged_names_section, records_section
from .bias import bias_section
from .species_maps import species_section


def pooled_report(
    result: PooledResult,
    ranges: Ranges,
    effects: Mapping[str, SurveyEffect],
    verdicts: Mapping[str, Verdict],
    progress: Progress,
) -> Report:
    """The page of a pooled fit."""
    names = [points.name for points in (result.study.source, result.sites) if points]
    report = CommunityReport(tr("Pooled model of {names}", names=listing(names)), progress)
    _verdict_section(report, result, verdicts)
    _summary_section(report, result, ranges)
    if any(fit.species.in_both for fit in result.fits.values()):
        _survey_effect_section(report, result, effects)
    if len(result.fits) > 1:
        richness_section(report, ranges.richness)
    if result.has_bias:
        bias_section(report, result)
    species_section(report, result, ranges.areas, effects, verdicts)
    records_section(report, result.study)
    _sites_section(report, result)
    merged_names_section(report, result.sources.merged)
    report.methods(pooled_methods(result))
    return report


def _verdict_section(report: Report, result: PooledResult, verdicts: Mapping[str, Verdict]) -> None:
    if len(verdicts) == 1:
        (verdict,) = verdicts.values()
        report.verdict(verdict.grade, verdict.headline, [finding.text for finding in verdict.findings])
        return
    grades = [verdict.grade for verdict in verdicts.values()]
    headline = tr("Maps that are fit to use: {count} of {total}.", count=grades.count(Grade.FIT), total=len(grades))
    report.verdict(overall_grade(grades), headline, [*summarise(verdicts), *(one.text for one in result.findings)])
    if doubted := sorted((name for name in verdicts if verdicts[name].grade), key=lambda name: -verdicts[name].grade):
        report.section(tr("The species, weakest first"))
        rows = [(name, grade_name(verdicts[name].grade), verdicts[name].doubts) for name in doubted]
        report.table([tr("Species"), tr("Verdict"), tr("Doubts")], rows, ranked=True)


def _rounded(number: float) -> str:
    """Three digits are more than any interval supports."""
    number = float(f"{number:.3g}")
    return grouped(number) if 1e4 <= number < 1e15 else show(number)


def _summary_section(report: Report, result: PooledResult, ranges: Ranges) -> None:
    fits = result.fits
    counted = any(fit.model.summary.measure == Measure.INDIVIDUALS for fit in result.fits.values())
    report.section(tr("Summary"))
    report.text(
        tr(
            "Species fitted: {fitted} of {count}, from {records} records and {sites} survey sites.",
            fitted=len(fits),
            count=len(result.entries),
            records=sum(fit.species.count for fit in fits.values()),
            sites=result.sites_used,
        ),
        tr(
            "The maps of the surveyed species count individuals. That takes individuals to live independently and the "
            "survey to miss none: a species that grows in clumps, or is easily overlooked, has more."
        )
        if counted
        else describe_relative(result.sites is not None, result.pooling.plot_area_m2 is not None),
    )
    rows = []
    for entry in (entry for entry in result.entries if entry.name in fits):
        total, *interval = [_rounded(number) for number in individuals(fits[entry.name])] or [tr("relative")]
        row = [entry.name, len(entry.records), Number(f"{entry.occupied} / {entry.visited}" if entry.visited else "")]
        row += [Number(total), Number(" – ".join(interval))] if counted else []
        rows.append([*row, rounded_area(ranges.areas[entry.name], result.study.cells.size**2)])
    header = [tr("Species"), tr("Records"), tr("Sites occupied")]
    header += [tr("Individuals"), tr("95% interval")] if counted else []
    report.table([*header, tr("Range ({unit})", unit=area_unit(result.study.cells.ground.in_km))], rows)
    if noted := [(entry.name, " ".join(entry.notes)) for entry in result.entries if entry.notes and entry.name in fits]:
        report.table([tr("Species"), tr("Notes")], noted)
    if failed := [(e.name, len(e.records), e.occupied, e.failure) for e in result.entries if e.failure]:
        report.section(tr("Not fitted"))
        report.table([tr("Species"), tr("Records"), tr("Sites occupied"), tr("Reason")], failed)


def _survey_effect_section(report: Report, result: PooledResult, effects: Mapping[str, SurveyEffect]) -> None:
    report.section(tr("What the survey changed"))
    report.text(
        tr(
            "“Moved” is the share of a map's total that the survey put in other cells than the records alone do: 0% "
            "is the same map, and 100% has nothing in common with it."
        ),
        tr(
            "The test asks whether the survey wants other responses to the covariates than the pooled map has. A small "
            "survey seldom shows that, even where it is so. The more species are tested, the smaller p must be for a "
            "yes."
        ),
    )
    rows = []
    for name, fit in result.fits.items():
        if fit.species.in_both:
            moved, test = Number(percent(effects[name].moved) if name in effects else ""), fit.disagreement
            finding = tr("no clear sign") if test else tr("cannot be tested")
            if test and name in result.disagreeing:
                finding = tr("yes, most about {name}", name=fit.model.variables[test.row].name)
            p_value = "" if test is None else "< 0.001" if test.p_value < 0.001 else f"{test.p_value:.2g}"
            rows.append([name, moved, finding, Number(p_value)])
    report.table([tr("Species"), tr("Moved"), tr("Do the two sources disagree?"), "p"], rows)


def _sites_section(report: Report, result: PooledResult) -> None:
    sites, survey = result.sites, result.sources.survey
    if sites is None or survey is None:
        return
    report.section(tr("Survey sites"))
    report.text(
        tr(
            "Of the {total} sites of {name}, {used} were used and {dropped} left out.",
            total=len(sites.ledger.codes),
            name=sites.name,
            used=result.sites_used,
            dropped=len(sites.ledger.codes) - result.sites_used,
        )
    )
    reasons = [*sites.ledger.tally(), (tr("without a result for any species"), sites.placed.count - result.sites_used)]
    if reasons := [(reason, count) for reason, count in reasons if count]:
        report.table([tr("Why left out"), tr("Sites")], reasons)

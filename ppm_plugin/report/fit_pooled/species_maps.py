"""Each species' maps and curves in the report of a pooled fit."""

from __future__ import annotations

import math
from collections.abc import Mapping

from ...geo.ground import area_unit
from ...jobs.fit_pooled.fit import PooledResult
from ...jobs.fit_pooled.species_list import Entry
from ...jobs.fit_pooled.survey_effect import SurveyEffect
from ...model.pooled.plots import occupancy
from ...model.pooled.terms import habitat_of
from ...model.saved.contents import Measure
from ...ranges.species_view import Index, view_species
from ...runtime.text import tr
from ...validation.verdict import Verdict
from ...write.fit_outputs import colour_top
from ..gallery.maps import Legend
from ..gallery.page import CommunityReport, Exhibit
from ..page.formats import rounded_area


def species_section(
    report: CommunityReport,
    result: PooledResult,
    areas: Mapping[str, float],
    effects: Mapping[str, SurveyEffect],
    verdicts: Mapping[str, Verdict],
) -> None:
    """Add the gallery of all fitted species."""
    study, sites = result.study, result.sites
    inner = report.progress.quiet(threads=1).unmeasured()

    def exhibit(entry: Entry) -> Exhibit:
        fit = result.fits[entry.name]
        presences = [study.records.some(entry.records), *([sites.placed.some(fit.species.occupied)] if sites else [])]
        more = _more_maps(result, entry.name, effects.get(entry.name))
        view = view_species(fit.model, study, presences, inner, clamped=True, more_maps=list(more.values()))
        facts = [
            tr("Records: {count}.", count=len(entry.records)),
            tr("Found at {count} of {total} sites.", count=entry.occupied, total=entry.visited)
            if entry.visited
            else "",
            tr(
                "Range: {area} {unit}.",
                area=rounded_area(areas[entry.name], study.cells.size**2),
                unit=area_unit(study.cells.ground.in_km),
            ),
            *entry.notes,
        ]
        return Exhibit(view, verdicts[entry.name], facts, list(more))

    entries = [entry for entry in result.entries if entry.name in result.fits]
    report.gallery(
        {entry.name: one for entry, one in zip(entries, report.progress.map(exhibit, entries))},
        study.cells.ground,
        tr("White dots are the records."),
        tr("Orange dots are the sites where it was found, and in the bars they count as records.") if sites else "",
        tr("The map from the records alone is scaled to the same total.") if effects else "",
    )


def _more_maps(result: PooledResult, name: str, effect: SurveyEffect | None) -> dict[Legend, Index]:
    """What the records alone would give, and what a survey would find."""
    model, plot_area = result.fits[name].model, result.pool.community.plot_area
    maps: dict[Legend, Index] = {}
    if effect:
        basis, beta = habitat_of(result.pool.basis), effect.beta_alone
        legend = Legend(tr("Suitability from the records alone"))
        maps[legend] = lambda values: model.suitability(basis.intensity(beta, values))
    if model.summary.measure == Measure.INDIVIDUALS:
        title = tr("Chance of finding it in a plot of {area} m²", area=result.pooling.plot_area_m2)
        top = float(f"{-math.expm1(-plot_area * colour_top(model)):.1g}")
        maps[Legend(title, top)] = lambda values: occupancy(plot_area * model.intensity(values)) / top
    return maps

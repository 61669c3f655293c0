"""Each species' maps in the report of a pooled fit."""

from __future__ import annotations

from collections.abc import Mapping
from typing import Any

import numpy as np

from ...jobs.fit_pooled.fit import PooledResult
from ...jobs.fit_pooled.species_list import Entry
from ...jobs.fit_pooled.survey_effect import SurveyEffect
from ...model.pooled.plots import occupancy
from ...model.pooled.terms import habitat_of
from ...model.saved.contents import Measure
from ...runtime.arrays import Array
from ...runtime.text import tr
from ...study.region.blocks import Block
from ..page.document import Report
from ..page.plots import ORANGE, draw_map, draw_records, map_size, panels
from ..page.sketch import sketch

_MOST_SPECIES = 12
# Larger dots would hide these small maps.
_DOT = 4


def species_maps_section(report: Report, result: PooledResult, effects: Mapping[str, SurveyEffect]) -> None:
    """Add the maps of each species, or of the most telling ones."""
    report.section(tr("The species' maps"))
    entries = [entry for entry in result.entries if entry.name in result.fits]
    if len(entries) > _MOST_SPECIES:
        entries.sort(key=lambda entry: (entry.name not in result.disagreeing, -len(entry.records) - entry.occupied))
        report.text(
            tr(
                "{shown} of the {count} species are shown: first any whose two sources disagree, then those with most "
                "data. The output folder holds the maps of all.",
                shown=_MOST_SPECIES,
                count=len(entries),
            )
        )
    for entry in entries[:_MOST_SPECIES]:
        _species_figure(report, result, entry, effects.get(entry.name))


def _species_figure(report: Report, result: PooledResult, entry: Entry, effect: SurveyEffect | None) -> None:
    fit, pool, study = result.fits[entry.name], result.pool, result.study
    species, unit = fit.species, fit.model.summary.unit
    counted = fit.model.summary.measure == Measure.INDIVIDUALS
    basis, betas = habitat_of(pool.basis), [*([effect.beta_alone] if effect else []), fit.common_beta]

    def compute(block: Block) -> Array:
        values = fit.model.clamped(block.values)
        layers = [basis.intensity(beta, values) for beta in betas]
        return np.array([*layers, occupancy(pool.community.plot_area * layers[-1])] if counted else layers)

    picture = sketch(study.cells, compute, report.progress.unmeasured())
    own = tr("Records and survey") if species.in_both else tr("Records alone") if species.count else tr("Survey alone")
    titles = [tr("Records alone"), own] if effect else [own]
    top = float(np.nanquantile(picture.layers[len(betas) - 1], 0.998))
    records = study.records.column[entry.records], study.records.row[entry.records]

    def draw(figure: Any) -> None:
        every = panels(figure, len(picture.layers), 3)
        for layer, title in enumerate(titles):
            draw_map(every[layer], picture, layer, title, unit, top=top)
        if counted:
            draw_map(every[-1], picture, len(betas), tr("Chance that a plot holds it"), tr("probability"))
        if species.count:
            draw_records(every[0], picture, *records, largest=_DOT)
        if result.sites and len(species.occupied):
            sites = result.sites.placed.some(species.occupied)
            draw_records(every[len(betas) - 1], picture, sites.column, sites.row, ORANGE, _DOT)

    area = result.pooling.plot_area_m2
    caption = [
        tr("{species}: its habitat intensity.", species=entry.name),
        tr("White dots are its records.") if species.count else "",
        tr("Orange dots are the sites where it was found.") if len(species.occupied) else "",
        tr("The map from the records alone is scaled to the same total.") if effect else "",
        tr("The probability is that of finding it in a plot of {area} m².", area=area) if counted else "",
    ]
    report.subsection(entry.name)
    report.figure(" ".join(filter(None, caption)), map_size(picture, len(picture.layers), 3), draw, "species")

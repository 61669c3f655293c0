"""The tables of a pooled fit."""

from __future__ import annotations

from collections.abc import Mapping
from typing import Any

import numpy as np

from ...model.pooled.models import SpeciesFit
from ...model.saved.contents import Measure
from ...model.saved.model import COEFFICIENT_COLUMNS, Z_95
from ...read.rasters.meanings import with_labels
from ...runtime.tables import Table
from ...validation.verdict import Verdict
from .fit import PooledResult
from .maps import stems_of
from .survey_effect import SurveyEffect

_SUMMARY: dict[str, type] = {
    "species": str,
    "status": str,
    **dict.fromkeys(["records", "sites", "occupied"], int),
    "measure": str,
    **dict.fromkeys(["individuals", "lower", "upper", "log_likelihood", "threshold", "range_area"], float),
    **dict.fromkeys(["moved_by_survey", "agreement_p"], float),
    **dict.fromkeys(["map", "model", "notes", "verdict", "doubts"], str),
}


def coefficients_table(result: PooledResult) -> Table:
    """Each species' coefficients, then those of the shared bias."""
    rows = [[name, *row] for name, fit in result.fits.items() for row in fit.coefficients]
    rows += [[None, *row] for row in result.shared_coefficients]
    variables = result.pool.community.environment.variables
    return with_labels(Table.of({"species": str, **COEFFICIENT_COLUMNS}, rows), variables, "term")


def individuals(fit: SpeciesFit) -> list[float]:
    """The region's number and its 95% interval, or nothing where the map is relative."""
    if fit.model.summary.measure != Measure.INDIVIDUALS:
        return []
    return (fit.total * np.exp(np.array([0, -1, 1]) * min(Z_95 * fit.total_error, 100))).tolist()


def summary_table(
    result: PooledResult,
    areas: Mapping[str, float],
    effects: Mapping[str, SurveyEffect],
    verdicts: Mapping[str, Verdict],
    with_files: bool,
) -> Table:
    """A row for each species, fitted or not."""
    rows, stems = [], stems_of(result)
    for entry in result.entries:
        name = entry.name
        row: dict[str, Any] = {"species": name, "status": entry.failure or "fitted", "notes": " ".join(entry.notes)}
        row.update(records=len(entry.records), sites=entry.visited, occupied=entry.occupied)
        if fit := result.fits.get(name):
            summary = fit.model.summary
            row.update(zip(("individuals", "lower", "upper"), individuals(fit)))
            row.update(measure=summary.measure, log_likelihood=summary.log_likelihood)
            row.update(threshold=summary.threshold, range_area=areas[name])
            row["moved_by_survey"] = effects[name].moved if name in effects else None
            row["agreement_p"] = fit.disagreement.p_value if fit.disagreement else None
            row.update(verdict=verdicts[name].status, doubts=verdicts[name].doubts)
            if with_files:
                row.update(map=f"{stems[name]}.tif", model=f"{stems[name]}.json")
        rows.append([row.get(column) for column in _SUMMARY])
    return Table.of(_SUMMARY, rows)

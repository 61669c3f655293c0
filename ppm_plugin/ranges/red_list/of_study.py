"""The Red List areas that go with a species' map."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from scipy.spatial import cKDTree

from ...read.records.source import species_among
from ...runtime.arrays import Array
from ...runtime.errors import PpmError
from ...runtime.progress import Progress
from ...study.study import Study
from .areas import Places, RedListAreas, measure_areas, places_of


@dataclass
class StudyAreas:
    """The areas of all the usable records, and for comparison those of fewer, where the map left some out."""

    whole: RedListAreas
    without_strays: RedListAreas | None
    # Also without the strays.
    in_region: RedListAreas | None


def study_areas(study: Study, progress: Progress) -> StudyAreas | None:
    """Measure the areas of a study's records where the file puts them, whatever the rasters and the options.

    There are none for records without a CRS or a place on the Earth, or of several species.
    """
    records = study.source
    crs = records.crs or study.cells.grid.crs
    usable = np.flatnonzero(records.codes == 0)
    if not crs or len(species_among(records, usable)) > 1:
        return None
    try:
        places = places_of(records, usable, crs)
    except PpmError:
        return None
    if not len(places.rows):
        return None

    def without(left_out: Array) -> RedListAreas | None:
        rows = places.rows_at(np.flatnonzero(~left_out))
        return measure_areas(places_of(records, rows, crs), progress) if len(rows) else None

    missed = _places_with(places, _missed_rows(study))
    strays = _stray_places(study, places) & ~missed
    return StudyAreas(
        measure_areas(places, progress),
        without(strays) if strays.any() else None,
        without(strays | missed) if missed.any() else None,
    )


def _places_with(places: Places, rows: Array) -> Array:
    """Which places hold any of these records."""
    return np.bincount(places.of_row, np.isin(places.rows, rows)) > 0


def _missed_rows(study: Study) -> Array:
    """The records off the rasters, on NoData, or outside the region's outline."""
    ledger, grid, outline = study.ledger, study.cells.grid, study.stack.outline
    unused = np.flatnonzero((ledger.codes != 0) & (study.source.codes == 0))
    column, row = grid.to_grid(ledger.x[unused], ledger.y[unused])
    inside = np.isfinite(column + row)
    if outline and inside.any():
        inside[inside] = outline.holds(column[inside], row[inside])
    return np.union1d(ledger.stranded, unused[~inside])


def _stray_places(study: Study, places: Places) -> Array:
    """The strays' places, with those by them that thinning hid from the reach."""
    strays = _places_with(places, study.reach.strays if study.reach else np.zeros(0, int))
    if not strays.any():
        return strays
    judged = np.flatnonzero(strays | _places_with(places, study.records.which))
    return strays[judged[cKDTree(places.directions[judged]).query(places.directions)[1]]]

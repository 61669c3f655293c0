"""What an assessment asks of a species' map: its Red List areas, and its range in each zone."""

from __future__ import annotations

from typing import NamedTuple

from ..ranges.red_list.of_study import StudyAreas, study_areas
from ..ranges.zones import ZoneAreas, range_by_zone
from ..read.zones import Zones
from ..runtime.progress import Progress
from .species import SpeciesMap


class Measures(NamedTuple):
    """There are no Red List areas without a CRS, or for several species together."""

    red_list: StudyAreas | None
    by_zone: ZoneAreas | None


def measure_species(result: SpeciesMap, zones: Zones | None, progress: Progress) -> Measures:
    """Measure the records' Red List areas, and the range in any zones."""
    return Measures(
        study_areas(result.tested.fitted.study, progress.unmeasured()),
        range_by_zone(*result.ranges, zones, progress) if zones else None,
    )

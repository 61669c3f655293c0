"""Which species take part in a pooled fit, and with which of their data."""

from __future__ import annotations

from dataclasses import dataclass, field

import numpy as np

from ...model.pooled.community import Species
from ...read.survey.answers import FOUND, NOT_SURVEYED
from ...read.survey.sites import Survey
from ...runtime.arrays import Array, group_members
from ...runtime.errors import PpmError
from ...runtime.progress import Progress
from ...runtime.text import listing, tr
from ...study.study import Study
from ...study.survey_sites import Sites
from ...study.target_group import check_group_size, check_offset_group

_MOST_NAMED = 30


@dataclass
class Entry:
    """What the region holds of one species. `failure` is empty while it may be fitted."""

    name: str
    # Its positions among the study's records.
    records: Array
    # FOUND, NOT_FOUND or NOT_SURVEYED at each site in use.
    found: Array
    failure: str = ""
    notes: list[str] = field(default_factory=list)

    @property
    def visited(self) -> int:
        return int(np.count_nonzero(self.found != NOT_SURVEYED))

    @property
    def occupied(self) -> int:
        return int(np.count_nonzero(self.found == FOUND))

    @property
    def survey_helps(self) -> bool:
        """One answer at every site says only that the species is rare or common, not how much or where."""
        return 0 < self.occupied < self.visited

    def species(self, study: Study, exposures: Array) -> Species:
        place_of = np.unique(study.records.cells[self.records], return_inverse=True)[1]
        found = self.found if self.survey_helps else np.full_like(self.found, NOT_SURVEYED)
        return Species(self.name, study.records.values[:, self.records], place_of, exposures[self.records], found)


def list_species(
    study: Study, survey: Survey | None, sites: Sites | None, least: int, progress: Progress
) -> list[Entry]:
    """Every species of either source, in order of name."""
    source, unsurveyed = study.source, np.full(sites.placed.count if sites else 0, NOT_SURVEYED, np.int8)
    own = {
        source.species_names[c]: rows for c, rows in group_members(source.species_codes[study.records.which]).items()
    }
    found = dict(zip(survey.species, survey.outcomes[sites.placed.which].T.copy())) if survey and sites else {}
    names = sorted({*source.species_names, *found} - {""})
    entries = [Entry(name, own.get(name, np.zeros(0, int)), found.get(name, unsurveyed)) for name in names]
    _note_one_sided(entries, progress)
    for entry in entries:
        if (count := len(entry.records) + entry.occupied * entry.survey_helps) < least:
            reason = tr(
                "too few records and occupied sites: {count}, and MIN_RECORDS is {least}", count=count, least=least
            )
            entry.failure = entry.notes.pop() if entry.notes and not count else reason
        elif study.stack.group_name and len(entry.records) and not entry.survey_helps:
            _compare_with_group(entry, study, progress)
    return entries


def _note_one_sided(entries: list[Entry], progress: Progress) -> None:
    nowhere = [entry for entry in entries if entry.visited and not entry.occupied]
    everywhere = [entry for entry in entries if entry.visited and entry.occupied == entry.visited]
    for some, note in ((nowhere, tr("Found at no survey site")), (everywhere, tr("Found at every survey site"))):
        for entry in some:
            entry.notes.append(f"{note}.")
        if some:
            progress.warn(
                tr(
                    "{which} ({count}): {names}. The survey cannot show where such a species is commoner, so it is "
                    "fitted from its records alone, if it has enough, and its map is relative.",
                    which=note,
                    count=len(some),
                    names=listing((entry.name for entry in some), _MOST_NAMED),
                )
            )


def _compare_with_group(entry: Entry, study: Study, progress: Progress) -> None:
    places = study.count_places(entry.records), study.environment(False, progress).total_effort
    try:
        check_group_size(*places)
        for finding in check_offset_group(*places):
            entry.notes.append(finding.text)
            progress.warn(f"{entry.name}: {finding.text}")
    except PpmError as error:
        entry.failure = str(error)

"""The two sources of a pooled fit, with their species' names made to agree."""

from __future__ import annotations

from dataclasses import dataclass, replace

from ...read.records.merged_species import with_merged_names
from ...read.records.source import Records, RecordSource
from ...read.survey.sites import Survey, read_survey_sites
from ...runtime.errors import PpmError
from ...runtime.progress import Progress
from ...runtime.text import listing, tr


@dataclass
class Sources:
    """The records and the survey, under one set of species names."""

    # Every usable record has a species.
    records: Records
    survey: Survey | None
    # The species that went by several names, with those names.
    merged: dict[str, list[str]]
    # Whether MERGE_NAMES was on.
    merges_names: bool = False


def read_sources(
    records: Records, survey: RecordSource | None, observed: str, species_field: str, merge: bool, progress: Progress
) -> Sources:
    """Read the survey, and match its species to those of the records."""
    records, merged = with_merged_names(records, merge, progress)
    if records.species is None:
        records = _as_one_species(records, survey, observed, merge, progress)
    records = _without_nameless(records)
    if survey is None:
        return Sources(records, None, merged, merge)
    names = [name for name in records.species_names if name]
    return Sources(records, read_survey_sites(survey, names, progress, observed, species_field, merge), merged, merge)


def _as_one_species(
    records: Records, survey: RecordSource | None, observed: str, merge: bool, progress: Progress
) -> Records:
    """It takes the name of their file, or of the survey's only species."""
    name = records.name.rpartition(".")[0] or records.name
    surveyed = read_survey_sites(survey, [name], progress.quiet(), observed, merge=merge).species if survey else [name]
    if name not in surveyed and len(surveyed) > 1:
        raise PpmError(
            tr(
                "The survey holds several species ({species}), but no column of {name} says which species its records "
                "are. Give that column as SPECIES.",
                species=listing(surveyed, 5),
                name=records.name,
            )
        )
    name = name if name in surveyed else surveyed[0]
    progress.warn(
        tr(
            "No column of {name} was found to name the species, so all its records were taken to be of one, "
            "{species}. If they are of several, give their column as SPECIES.",
            name=records.name,
            species=name,
        )
    )
    return replace(records, species=records.species_codes, species_names=[name])


def _without_nameless(records: Records) -> Records:
    if "" not in records.species_names:
        return records
    if len(records.species_names) == 1:
        raise PpmError(tr("{name} has no record with a species name. Check SPECIES.", name=records.name))
    return records.without_names([""], tr("without a species name"))

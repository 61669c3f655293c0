"""A survey: sites at which species were looked for, and were found or not. It keeps the absences."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from ...runtime.arrays import Array
from ...runtime.errors import PpmError
from ...runtime.progress import Progress
from ...runtime.text import listing, tr
from ..records.source import Records, RecordSource
from ..species.merging import merge_names
from ..species.taxon_names import tidy_name
from ..tables.columns import Cells, find_column, plain
from .answers import FOUND as FOUND
from .answers import NOT_FOUND as NOT_FOUND
from .answers import NOT_SURVEYED as NOT_SURVEYED
from .gaps import fill_gaps
from .long_table import read_long
from .names import match_names
from .plot_sizes import PlotSizes, SizeColumn
from .visits import Visits
from .wide_table import answer_columns, read_wide, species_columns


@dataclass
class Survey:
    """The sites of a survey, and the outcome for each species at each."""

    # With their CRS. A site whose code is not 0 cannot be used, for that reason; `open_ledger` takes them as they are.
    sites: Records
    # Those that the survey holds, spelt as in the records where they are there too.
    species: list[str]
    # A row for each site and a column for each species: FOUND, NOT_FOUND or NOT_SURVEYED.
    outcomes: Array
    # The species of the survey that the records lack, and the reverse.
    only_surveyed: list[str]
    only_recorded: list[str]
    # Columns of yes and no that were not taken for a species.
    unmatched_columns: list[str]
    sizes: PlotSizes | None = None


def read_survey_sites(
    source: RecordSource,
    species: Sequence[str],
    progress: Progress,
    observed: str = "",
    species_field: str = "",
    merge: bool = False,
) -> Survey:
    """Read a survey, and match its names with `species`, those of the records. What is unmatched is warned of here.

    `source` comes from `open_records`, or in QGIS from `vector_layers.record_source(run, "SURVEY", progress)`.
    `observed` is OBSERVED. `species_field` is SPECIES, which is used if the survey has such a column too. With
    `merge`, `species` are merged names, and the survey's are merged likewise.

    Wide: a row is a site, and a column named after a species holds 0 and 1, counts, or yes and no. The heading may
    differ in case, have `_` or `.` for a space, or be cut short by a shapefile. A column that matches no recorded
    species is one more species if it has a scientific name, or a code like the others'.

    Long: a row is a species at a site, with its result in `observed`, or else in a column such as occurrenceStatus or
    individualCount. Rows with the same place, site id and date are one site. Without a column of species, the
    survey is of the records' only species.

    A missing row or empty cell is NOT_SURVEYED. It is NOT_FOUND in a Darwin Core event archive, and, with a warning,
    in a survey that lists finds and hardly any absence. Repeated visits to a plot are joined into one site.
    """
    columns = {} if observed or source.event_column else species_columns(source, species, merge, progress)
    unmatched: list[str] = []
    visits, size_column = Visits(source.header), SizeColumn(source.header)

    def note(row: Cells) -> None:
        visits.add(row)
        size_column.add(row)

    if columns:
        sites, table = read_wide(source, list(columns), progress, note)
        names = [name if name in species else tidy_name(name) for name in columns.values()]
        unmatched = [source.header[c] for c in answer_columns(source, only_yes_or_no=True) if c not in columns]
    else:
        column = find_column(source.header, [plain(species_field)]) if species_field else None
        column = source.species_column(progress) if column is None else column
        if column is None and len(species) > 1:
            raise _names_no_species(source, species)
        sites, spelt, table = read_long(source, column, observed, note, progress)
        matched = match_names(spelt, species, merge) if column is not None else dict(zip(spelt, species))
        names = [matched.get(name, name) for name in spelt]
    if merge:
        merged = merge_names(name for name in names if name not in species)
        names = [merged.get(name, name) for name in names]
    fill_gaps(table, names, sites.codes == 0, source, progress)
    plots = visits.plot_numbers(sites, progress)
    sites, table = _by_plot(sites, table, plots)
    held = list(dict.fromkeys(names))
    survey = Survey(
        sites=sites,
        species=held,
        outcomes=_joined(table, names, held),
        only_surveyed=[name for name in held if name not in species],
        only_recorded=[name for name in species if name not in held],
        unmatched_columns=unmatched,
        sizes=size_column.sizes(source.name, plots, progress),
    )
    _report(survey, progress)
    return survey


def _names_no_species(source: RecordSource, species: Sequence[str]) -> PpmError:
    return PpmError(
        tr(
            "{name} names none of the species ({species}). Name a column after each species, or give it a column "
            "named species and one for OBSERVED. Its columns are {names}.",
            name=source.name,
            species=listing(species, 5),
            names=listing(source.header, 30),
        )
    )


def _by_plot(rows: Records, table: Array, plots: Array) -> tuple[Records, Array]:
    """A species was found in a plot if it was on any visit."""
    firsts = np.unique(plots, return_index=True)[1]
    if len(firsts) == len(plots):
        return rows, table
    joined = np.full((len(firsts), table.shape[1]), NOT_SURVEYED, np.int8)
    np.maximum.at(joined, plots, table)
    return rows.chosen(firsts), joined


def _joined(table: Array, names: Sequence[str], held: Sequence[str]) -> Array:
    """A species was found where it was under any of its names."""
    outcomes = np.full((len(table), len(held)), NOT_SURVEYED, np.int8)
    places = {name: place for place, name in enumerate(held)}
    for name, column in zip(names, table.T):
        outcomes[:, places[name]] = np.maximum(outcomes[:, places[name]], column)
    return outcomes


def _report(survey: Survey, progress: Progress) -> None:
    name = survey.sites.name
    usable = survey.sites.codes == 0
    survey.outcomes[~usable] = NOT_SURVEYED
    if not np.any(survey.outcomes >= NOT_FOUND):
        raise PpmError(
            tr(
                "{name} has no site with usable coordinates and a result. Check the file, OBSERVED, and any filter or "
                "selection.",
                name=name,
            )
        )
    progress.info(
        tr(
            "{name} holds {species} species at {sites} sites.",
            name=name,
            species=len(survey.species),
            sites=len(usable),
        )
    )
    for names, message in (
        (survey.only_surveyed, tr("Species that are in the survey but not in the records")),
        (survey.only_recorded, tr("Species that are in the records but not in the survey")),
        (survey.unmatched_columns, tr("Columns of the survey that match no species, and were not used")),
    ):
        if names:
            progress.warn(
                tr(
                    "{which} ({count}): {names}. If a name is spelt differently in the two, make them agree.",
                    which=message,
                    count=len(names),
                    names=listing(names, 30),
                )
            )

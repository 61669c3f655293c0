"""Records from any origin: a source streams its rows, and only coordinates and species stay in memory."""

from __future__ import annotations

from array import array
from collections.abc import Collection, Iterable, Iterator, Sequence
from dataclasses import dataclass, field, replace
from functools import cached_property
from itertools import islice
from operator import itemgetter
from typing import Any, Callable

import numpy as np

from ...runtime.arrays import Array, group_members
from ...runtime.errors import PpmError
from ...runtime.findings import Finding, Kind, logged
from ...runtime.limits import MAX_RECORDS
from ...runtime.progress import Progress
from ...runtime.text import listing, tr
from ..species.choice import SpeciesChoice
from ..species.column import guess_species_column, headed_species_columns, name_cells, species_names
from ..species.taxon_names import binomial, species_of
from ..tables.answers import ABSENT_WORDS as ABSENT_WORDS
from ..tables.columns import ROLES, Cells, columns_for, find_column, plain
from ..tables.gbif_downloads import Download
from .faults import RAGGED_FAULTS, Fault, Record, reasons
from .screening import Screen
from .summary_rows import names_a_total
from .uncertainty import Uncertainty
from .years import UNDATED, YearSpan, date_columns, years_of

_SAMPLE_ROWS = 200
# With more rows alive at once, Python's garbage collector slows the reading.
_BATCH_ROWS = 128


@dataclass
class RecordSource:
    """A table or layer of records that can be streamed many times.

    `crs` is "" where the coordinates are in the rasters' system. `rows` gives the same rows every time.
    """

    name: str
    columns: list[tuple[str, type]]
    rows: Callable[[Progress], Iterator[Record]]
    crs: str = ""
    geographic: bool = False
    # A layer should have had a CRS; a table's x and y need none.
    lacks_crs: bool = False
    # Whether rows marked as fossil, captive or cultivated are used.
    keep_doubtful: bool = False
    # Whether the columns' names alone tell a reader where the points are.
    placed_by_header: bool = False
    # Where the rows come from an archive's sampling events, the column of their ids.
    event_column: str = ""
    # The one species to keep, with or without its author. The rows of others are left out with that reason.
    species_name: str = ""
    # What reading has found so far. Some of it shows only at the end of a pass.
    findings: list[Finding] = field(default_factory=list)
    # Where the file says that it is a download from GBIF.
    download: Download | None = None

    def note(self, findings: Iterable[Finding], progress: Progress) -> None:
        """Log findings, and keep each once."""
        self.findings += [finding for finding in logged(findings, progress) if finding not in self.findings]

    @property
    def header(self) -> list[str]:
        """The columns' names."""
        return [name for name, _ in self.columns]

    @cached_property
    def first_records(self) -> list[Record]:
        """The first rows, before screening."""
        return list(islice(self.rows(Progress()), _SAMPLE_ROWS))

    @property
    def sample(self) -> list[Cells]:
        """The first rows' cells, which show what a column holds."""
        return [record.attributes for record in self.first_records if record.problem in (Fault.NONE, Fault.EMPTY_EVENT)]

    def species_column(self, progress: Progress) -> int | None:
        """Find the column that names the species: by its heading, or failing that by what it holds."""
        filled, headed = headed_species_columns(self.header, self.sample)
        if not filled and (column := guess_species_column(self.header, self.sample)) is not None:
            progress.info(tr("The column {column} was taken to name the species.", column=self.header[column]))
            return column
        return next(iter(filled + headed), None)

    def column_named(self, name: str) -> int:
        """Find the column that the user named, whatever its case and punctuation, or raise an error."""
        names = self.header
        found = names.index(name) if name in names else find_column(names, [plain(name)])
        if found is None:
            raise PpmError(
                tr(
                    "{file} has no column {name}. Its columns are {names}.",
                    file=self.name,
                    name=name,
                    names=listing(names, 30),
                )
            )
        return found

    def screened(self, progress: Progress, keep_absences: bool = False) -> Iterator[Record]:
        """The rows, with the faults that rule a record out in any format."""
        for batch in self.screened_batches(progress, keep_absences):
            yield from batch

    def screened_batches(self, progress: Progress, keep_absences: bool = False) -> Iterator[list[Record]]:
        """The rows of `screened`, in batches. The findings are noted after the last."""
        choice = self._species_choice(progress)
        screen = Screen(self.header, self.sample, self.geographic, keep_absences, self.keep_doubtful, choice)
        rows = self.rows(progress)
        count = 0
        batch = list(islice(rows, _BATCH_ROWS))
        while batch:
            progress.check()
            following = list(islice(rows, _BATCH_ROWS))
            if len(following) < _BATCH_ROWS:
                # So that the table's foot is in one batch.
                batch, following = batch + following, []
            count += len(batch)
            if count > MAX_RECORDS:
                raise PpmError(tr("{name} has more than {most} records. Split it.", name=self.name, most=MAX_RECORDS))
            screen.mark(batch, is_last=not following)
            yield batch
            batch = following
        self.note(screen.report(progress), progress)

    def _species_choice(self, progress: Progress) -> SpeciesChoice | None:
        if not self.species_name.strip():
            return None
        columns = [self.species_column(progress.quiet()), *columns_for(self.header, ROLES["other_name"])]
        found = [column for column in dict.fromkeys(columns) if column is not None]
        names = [name_cells(self.header, self.sample, column) for column in found[:1]]
        names += map(itemgetter, found)
        return SpeciesChoice(self.name, self.species_name, names)


@dataclass
class Records:
    """Records in memory. `codes` is 0 for a usable one, and otherwise the place of its reason in `reasons`."""

    name: str
    x: Array
    y: Array
    crs: str
    codes: Array
    reasons: list[str] = field(default_factory=reasons)
    lacks_crs: bool = False
    species: Array | None = None
    species_names: list[str] = field(default_factory=list)
    source: RecordSource | None = None
    # Where the table has such columns: metres, NaN if none are stated, and whether a place was hidden on purpose.
    uncertainty: Array | None = None
    obscured: Array | None = None
    findings: list[Finding] = field(default_factory=list)
    # Where the table has a column of years or dates. UNDATED where a row states none.
    years: Array | None = None
    # What `species` was, once the records are taken as one species.
    named: Array | None = None

    @classmethod
    def at(cls, name: str, x: Array, y: Array, crs: str = "") -> Records:
        """Make records of bare coordinates."""
        x, y = np.asarray(x, float), np.asarray(y, float)
        return cls(name, x, y, crs, np.where(np.isfinite(x) & np.isfinite(y), 0, Fault.NO_COORDINATES))

    @property
    def located(self) -> Array:
        """The indices of the records with coordinates, even impossible ones: swapped axes give such."""
        return np.flatnonzero((self.codes == 0) | (self.codes == Fault.OFF_THE_GLOBE))

    @property
    def species_codes(self) -> Array:
        """Each record's place in `species_names`; 0 throughout where no column names the species."""
        return np.zeros(len(self.x), int) if self.species is None else self.species

    def year_span(self, rows: Array) -> YearSpan | None:
        """The years that these records span, or None if none of them is dated."""
        years = np.zeros(0, int) if self.years is None else self.years[rows]
        dated = years[years != UNDATED]
        return YearSpan(int(dated.min()), int(dated.max()), len(dated), len(years) - len(dated)) if len(dated) else None

    def names_of(self, rows: Array) -> list[str]:
        """The distinct names that these records bear, with "" for those that have none."""
        codes = self.named if self.species is None else self.species
        return [] if codes is None else [self.species_names[code] for code in np.unique(codes[rows])]

    def without_names(self, names: Collection[str], reason: str) -> Records:
        """The records with those of these names left out for this reason, and listed under no species."""
        named = np.isin(self.species_codes, [self.species_names.index(name) for name in names])
        codes = np.where(named & (self.codes == 0), len(self.reasons), self.codes)
        renamed = _coded(["" if name in names else name for name in self.species_names], self.species_codes)
        return replace(self, codes=codes, reasons=[*self.reasons, reason], species_names=renamed[0], species=renamed[1])

    def positions_alone(self) -> Records:
        """The records without their source and species, so that they can be sent to a worker."""
        return replace(self, species=None, named=None, species_names=[], source=None)

    def chosen(self, rows: Array) -> Records:
        """Some of the records. They no longer line up with the source's rows, so they have none."""
        arrays: dict[str, Any] = {
            name: value[rows] for name, value in vars(self).items() if isinstance(value, np.ndarray)
        }
        return replace(self, **arrays, source=None)

    def by_species(self) -> dict[str, Records]:
        """Split the records by species name."""
        return {
            self.species_names[code]: replace(self.chosen(rows).positions_alone(), name=self.species_names[code])
            for code, rows in group_members(self.species_codes).items()
        }

    def as_one_species(self, progress: Progress) -> Records:
        """The records without their species, and with a finding if they were of several."""
        codes = [] if self.species is None else np.unique(self.species[self.codes == 0])
        names = [self.species_names[code] for code in codes]
        several = logged(check_one_species(self.name, names), progress)
        if "" in names and len(names) > 1 and not several:
            nameless = (self.species_codes == self.species_names.index("")) & (self.codes == 0)
            progress.warn(
                tr(
                    "{count} records of {name} name no species, and were taken to be of {species}. If they may not "
                    "be, leave them out with SPECIES_NAME in Map a species or Import records.",
                    count=np.count_nonzero(nameless),
                    name=self.name,
                    species=max(names),
                )
            )
        return replace(self, species=None, named=self.species, findings=self.findings + several)


def species_among(records: Records, rows: Array) -> list[str]:
    """The species that was asked for, whose rows may bear synonyms too, or else those that these records name."""
    if records.source and records.source.species_name.strip():
        return [" ".join(records.source.species_name.split())]
    return list({binomial(name): species_of(name) for name in records.names_of(rows) if name}.values())


def check_one_species(source: str, names: Sequence[str]) -> Iterator[Finding]:
    """Yield a finding if the names are of several species."""
    distinct = {binomial(name): name for name in names if name}
    if len(distinct) > 1:
        text = tr(
            "{name} holds several species ({count}: {names}), which are treated as one. Keep one with SPECIES_NAME "
            "in Map a species or Import records, or use Fit many species.",
            name=source,
            count=len(distinct),
            names=listing(distinct.values(), 4),
        )
        yield Finding(Kind.RECORDS, text)


def gather(
    source: RecordSource, progress: Progress, species_field: str | None = None, keep_absences: bool = False
) -> Records:
    """Screen a source's rows, and load them as records.

    `species_field` is the column that groups the records; by default the one that names the species.
    """
    column = source.column_named(species_field) if species_field else source.species_column(progress)
    return records_of(source, source.screened_batches(progress, keep_absences), column)


def records_of(source: RecordSource, batches: Iterable[list[Record]], column: int | None = None) -> Records:
    """Load batches of a source's rows as records. `column` holds the species."""
    xs, ys, codes, species = array("d"), array("d"), array("b"), array("i")
    metres, obscured = array("f"), array("b")
    years, dates = array("h"), date_columns(source.header, source.sample)
    uncertainty = Uncertainty(source.header, source.sample)
    numbers: dict[Any, int] = {}
    named_by = None if column is None else name_cells(source.header, source.sample, column)
    for batch in batches:
        x, y, problems, rows = zip(*batch)
        xs.extend(x)
        ys.extend(y)
        codes.extend(problems)
        if named_by:
            species.extend([numbers.setdefault(name, len(numbers)) for name in map(named_by, rows)])
        if dates:
            years.extend(years_of(rows, dates))
        if uncertainty.is_stated:
            distances, hidden = zip(*map(uncertainty.of, rows))
            metres.extend(distances)
            obscured.extend(hidden)
    records = Records(source.name, np.array(xs), np.array(ys), source.crs, np.array(codes), source=source)
    records.lacks_crs = source.lacks_crs
    records.findings = list(source.findings)
    if uncertainty.is_stated:
        records.uncertainty, records.obscured = np.array(metres), np.array(obscured, bool)
    if dates:
        records.years = np.array(years)
    if column is not None:
        _name_records(records, species_names(numbers), np.array(species, int))
    return records


def _name_records(records: Records, names: list[str], species: Array) -> None:
    """What stands in the species' column of a total, or of a broken row, is no species."""
    totals = np.array([names_a_total(name) for name in names], bool)[species]
    records.codes[totals] = Fault.SUMMARY
    is_record = ~np.isin(records.codes, [Fault.SUMMARY, *RAGGED_FAULTS])
    borne = np.bincount(species[is_record], minlength=len(names)) > 0
    records.species_names, records.species = _coded([name if real else "" for name, real in zip(names, borne)], species)


def _coded(names: list[str], species: Array) -> tuple[list[str], Array]:
    """The distinct names in order, and each record's place among them. `species` indexes `names`."""
    position = {name: number for number, name in enumerate(sorted(set(names)))}
    return list(position), np.array([position[name] for name in names], int)[species]

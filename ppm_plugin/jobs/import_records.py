"""Turning a file of records into clean points and a list of the rows left out."""

from __future__ import annotations

import math
from collections import Counter
from collections.abc import Iterator
from dataclasses import replace
from typing import Any

from ..geo.crs import short_name
from ..read.records.faults import Fault, Record, reasons
from ..read.records.source import RecordSource, check_one_species
from ..read.records.uncertainty import Uncertainty
from ..read.species.column import name_cells, species_names
from ..read.tables.columns import OWN_COLUMNS
from ..runtime.errors import PpmError
from ..runtime.findings import logged
from ..runtime.progress import Progress
from ..runtime.spool import Spool
from ..runtime.tables import Row, Table, with_user_columns
from ..runtime.text import tr
from ..study.loading import describe_left_out

_MOST_NAMES = 10_000


class Import:
    """One file's import: its clean points, its rejected rows and their counts.

    The file is streamed, so nothing in memory grows with its length.
    """

    def __init__(self, source: RecordSource, species: str, max_uncertainty: float | None, progress: Progress) -> None:
        self.source, self.max_uncertainty = replace(source, species_name=species), max_uncertainty
        column = source.species_column(progress)
        self._uncertainty = Uncertainty(source.header, source.sample)
        self._named_by = None if column is None else name_cells(source.header, source.sample, column)
        # By problem; 0 is the records kept. Known after a whole pass.
        self.counts: Counter[int] = Counter()
        self._kept_names: set[Any] = set()
        self._unstated = self._obscured = self._swappable = 0
        self._passed, self._reasons = False, reasons()
        self._rejected: Spool | None = None

    def _batches(self, progress: Progress) -> Iterator[list[Record]]:
        self.counts, self._unstated, self._obscured, self._swappable = Counter(), 0, 0, 0
        for batch in self.source.screened_batches(progress.quiet() if self._passed else progress):
            if self._uncertainty.is_stated or self.max_uncertainty is not None:
                self._mark_uncertain(batch)
            if self._named_by and len(self._kept_names) < _MOST_NAMES:
                self._kept_names.update([self._named_by(cells) for _, _, problem, cells in batch if not problem])
            counts = Counter([record.problem for record in batch])
            if Fault.OFF_THE_GLOBE in counts:
                self._swappable += sum(
                    problem == Fault.OFF_THE_GLOBE and abs(x) <= 90 and abs(y) <= 360 for x, y, problem, _ in batch
                )
            self.counts.update(counts)
            yield batch
        self._passed = True

    def _mark_uncertain(self, batch: list[Record]) -> None:
        limit = math.inf if self.max_uncertainty is None else self.max_uncertainty
        for number, (x, y, problem, cells) in enumerate(batch):
            if not problem:
                metres, obscured = self._uncertainty.of(cells)
                if metres > limit:
                    batch[number] = Record(x, y, Fault.UNCERTAIN, cells)
                elif obscured:
                    self._obscured += 1
                elif metres != metres:
                    self._unstated += 1

    def points(self, progress: Progress, save_rejected: bool) -> Table:
        """The records that are kept.

        Saving the rejected rows spares `rejected` a second pass.
        """
        # Without it, a reader of our CSV would not know the CRS, or would take other columns.
        stated = [] if self.source.placed_by_header else [short_name(self.source.crs)]

        def rows() -> Iterator[Row]:
            spool = Spool() if save_rejected else None
            for batch in self._batches(progress):
                yield from [(x, y, *stated, *cells) for x, y, problem, cells in batch if not problem]
                if spool and (rejected := self._rejected_in(batch)):
                    spool.add(rejected)
            self._rejected = spool

        ours = dict(zip(OWN_COLUMNS, [float, float, *map(type, stated)]))
        return Table(with_user_columns(ours, self.source.columns), rows, self.source.crs)

    def rejected(self, progress: Progress) -> Table:
        """The rows that are left out, with their reasons."""

        def rows() -> Iterator[Row]:
            if self._rejected:
                yield from self._rejected.rows()
            else:
                for batch in self._batches(progress):
                    yield from self._rejected_in(batch)

        return Table(with_user_columns({"reason": str, "record": int}, self.source.columns), rows)

    def _rejected_in(self, batch: list[Record]) -> list[Row]:
        """Of the batch that was read last."""
        numbered = enumerate(batch, self.read_count - len(batch) + 1)
        return [(self._reasons[problem], number, *cells) for number, (_, _, problem, cells) in numbered if problem]

    @property
    def read_count(self) -> int:
        return sum(self.counts.values())

    @property
    def rejected_count(self) -> int:
        return self.read_count - self.counts[0]

    def conclude(self, progress: Progress) -> None:
        """Count, if no table did, and tell the user."""
        if not self._passed:
            for _ in self._batches(progress):
                pass
        name, counts = self.source.name, self.counts
        if counts[Fault.OFF_THE_GLOBE] > counts[0]:
            if self._swappable > counts[Fault.OFF_THE_GLOBE] / 2:
                raise PpmError(
                    tr(
                        "Most latitudes in {name} are past 90°, so the coordinates look swapped. Give X_FIELD and "
                        "Y_FIELD the other way round.",
                        name=name,
                    )
                )
            raise PpmError(
                tr(
                    "The coordinates in {name} look like metres, not degrees. Give their CRS. If they are degrees "
                    "whose decimal points a spreadsheet removed, give the original file.",
                    name=name,
                )
            )
        tally = "; ".join(
            f"{count} {reasons()[problem]}" for problem, count in counts.most_common() if problem and count
        )
        progress.info(tr("{count} records were read.", count=self.read_count))
        if tally:
            progress.warn(describe_left_out(self.rejected_count, self.read_count, tally))
        if not counts[0]:
            progress.warn(tr("No record was kept."))
        if self._obscured:
            progress.warn(
                tr(
                    "The positions of {count} records were obscured on purpose, often by 20 km or more. If the cells "
                    "are smaller than that, leave them out with the greatest coordinate uncertainty "
                    "(MAX_UNCERTAINTY_M).",
                    count=self._obscured,
                )
            )
        if self._unstated and self.max_uncertainty is not None:
            progress.warn(
                tr("Records kept although they state no coordinate uncertainty: {count}.", count=self._unstated)
            )
        if not self.source.crs:
            progress.warn(
                tr("The points have no CRS, and will be taken to be in the rasters'. Give CRS if they are not.")
            )
        logged(check_one_species(name, sorted(species_names(self._kept_names))), progress)

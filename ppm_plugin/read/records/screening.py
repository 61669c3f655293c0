"""Giving each row the fault that rules it out, whatever the format that it came from."""

from __future__ import annotations

import math
from collections.abc import Sequence
from operator import eq

from ...runtime.findings import Finding
from ...runtime.progress import Progress
from ...runtime.text import listing, tr
from ..species.choice import SpeciesChoice
from ..tables.columns import Cells
from ..tables.doubtful import captive_marks, fossil_marks
from ..tables.marks import Mark
from ..tables.quality_flags import flag_marks, possible_flag_marks
from .absences import Absences
from .faults import Fault, Record
from .summary_rows import SummaryRows

_MISSING_CODES = (-999, -9999)


class Screen:
    """One pass over a source's rows, which gives each its fault."""

    def __init__(
        self,
        header: Sequence[str],
        sample: Sequence[Cells],
        geographic: bool,
        keep_absences: bool,
        keep_doubtful: bool,
        choice: SpeciesChoice | None,
    ) -> None:
        self._choice = choice
        self._geographic = geographic
        self._summaries = SummaryRows(sample)
        self._absences = None if keep_absences else Absences(header, sample)
        self._marks: list[tuple[Mark, Fault]] = []
        if self._absences:
            self._marks += [(mark, Fault.ABSENT) for mark in self._absences.marks]
            self._marks += [(mark, Fault.ZERO_COUNT) for mark in self._absences.zero_counts]
        if not keep_doubtful:
            self._marks += [(mark, Fault.FOSSIL) for mark in fossil_marks(header, sample)]
            self._marks += [(mark, Fault.CAPTIVE) for mark in captive_marks(header, sample)]
            self._marks += [(mark, Fault.FLAGGED) for mark in flag_marks(header, sample)]
        self._possible_flags = [] if keep_doubtful else possible_flag_marks(header, sample)

    def mark(self, batch: list[Record], is_last: bool) -> None:
        """Give each record of the batch its fault, in place."""

        def give(fault: Fault, numbers: Sequence[int]) -> None:
            for number in numbers:
                batch[number] = batch[number]._replace(problem=fault)

        xs, ys, problems, rows = zip(*batch)
        # In most batches every row has a place, which spares the tests of each row.
        all_located = not any(problems) and math.isfinite(sum(xs) + sum(ys))
        if all_located:
            give(Fault.SUMMARY, self._summaries.find(xs, ys, rows, is_last))
        elif located := [n for n in range(len(batch)) if not problems[n] and math.isfinite(xs[n] + ys[n])]:
            found = self._summaries.find(
                [xs[n] for n in located], [ys[n] for n in located], [rows[n] for n in located], is_last
            )
            give(Fault.SUMMARY, [located[position] for position in found])
        if self._choice:
            others = self._choice.others(rows)
            give(Fault.OTHER_SPECIES, [number for number in others if batch[number].problem <= Fault.UNREADABLE])
        for mark, fault in self._marks:
            numbers = [number for number in mark.find(rows) if batch[number].problem <= Fault.UNREADABLE]
            if fault == Fault.ZERO_COUNT and self._absences:
                numbers = [number for number in numbers if not self._absences.is_said_present(rows[number])]
            mark.tally([rows[number] for number in numbers])
            give(fault, numbers)
        on_the_globe = not self._geographic or (min(xs) >= -180 and max(xs) <= 360 and min(ys) >= -90 and max(ys) <= 90)
        if not (all_located and on_the_globe) or any(map(eq, xs, ys)):
            for number, (x, y, problem, _) in enumerate(batch):
                if not problem and (fault := place_fault(x, y, self._geographic)):
                    give(fault, [number])
        kept = [record.attributes for record in batch if not record.problem]
        for mark in self._possible_flags:
            mark.tally([kept[number] for number in mark.find(kept)])
        if self._absences:
            self._absences.suspects.watch(kept)

    def report(self, progress: Progress) -> list[Finding]:
        """Log what was left out, and return the doubts about what was kept."""
        if self._choice:
            self._choice.check_found()
        if self._absences:
            self._absences.report(progress)
        doubtful = [mark for mark, fault in self._marks if mark.count and fault in (Fault.FOSSIL, Fault.CAPTIVE)]
        if doubtful:
            progress.info(
                tr(
                    "Rows left out because {columns} marks them as fossil, captive or cultivated: {count}. To use "
                    "them, set DOUBTFUL to Keep.",
                    columns=listing(dict.fromkeys(mark.name for mark in doubtful)),
                    count=sum(mark.count for mark in doubtful),
                )
            )
        self._report_flags(progress)
        return list(self._absences.suspects.findings()) if self._absences else []

    def _report_flags(self, progress: Progress) -> None:
        if flags := [mark for mark, fault in self._marks if mark.count and fault == Fault.FLAGGED]:
            progress.warn(
                tr(
                    "Rows left out because {columns} flags them as unfit for use: {count}. To use them, set DOUBTFUL "
                    "to Keep.",
                    columns=listing(dict.fromkeys(mark.name for mark in flags)),
                    count=sum(mark.count for mark in flags),
                )
            )
        for mark in self._possible_flags:
            if mark.count:
                progress.warn(
                    tr(
                        "The column {column} is {values} in {count} rows, which were used all the same. If it flags "
                        "faulty records, remove them, or mark them 1 in a column named exclude.",
                        column=mark.name,
                        values=listing(mark.values),
                        count=mark.count,
                    )
                )


def place_fault(x: float, y: float, geographic: bool) -> Fault:
    """The fault that coordinates show by themselves: missing, at 0,0, or off the globe."""
    if not math.isfinite(x + y) or (x == y and x in _MISSING_CODES):
        return Fault.NO_COORDINATES
    if geographic and x == 0 and y == 0:
        return Fault.AT_ZERO
    return Fault.OFF_THE_GLOBE if geographic and (x < -180.5 or x > 360 or abs(y) > 90) else Fault.NONE

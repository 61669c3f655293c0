"""A survey with a row for each site and a column for each species."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Sequence

import numpy as np

from ...runtime.arrays import Array
from ...runtime.progress import Progress
from ...runtime.text import listing, tr
from ..records.faults import Record
from ..records.source import Records, RecordSource, records_of
from ..tables.answers import yes_or_no
from ..tables.columns import Cells, find_coordinates
from .answers import EMPTY, NOT_FOUND, NOT_SURVEYED, UNKNOWN, UnknownAnswers, answer_in
from .names import match_cut_headings, match_names, names_another_species
from .plot_sizes import names_a_size


def species_columns(source: RecordSource, species: Sequence[str], merge: bool, progress: Progress) -> dict[int, str]:
    """The columns that are named after a species, each with its name in the records or else its heading."""
    header = source.header
    matched = match_names(header, species, merge)
    cut = match_cut_headings(header, [name for name in species if name not in matched.values()])
    cut = {heading: name for heading, name in cut.items() if heading not in matched}
    if cut:
        pairs = listing((f"{heading} = {name}" for heading, name in cut.items()), len(cut))
        progress.info(tr("The shortened headings of {name} were read as: {pairs}.", name=source.name, pairs=pairs))
    matched.update(cut)
    columns = {column: matched[heading] for column, heading in enumerate(header) if heading in matched}
    for column in answer_columns(source):
        if column not in columns and names_another_species(header[column], species):
            columns[column] = header[column]
    return dict(sorted(columns.items()))


def answer_columns(source: RecordSource, only_yes_or_no: bool = False) -> list[int]:
    """The columns whose first rows could be a species' results."""
    coordinates = (find_coordinates(source.header) or ())[:2]
    sample = source.sample

    def could_be(cells: set[object]) -> bool:
        answers = [answer_in(cell) for cell in cells]
        if only_yes_or_no:
            others = [answer for cell, answer in zip(cells, answers) if yes_or_no(cell) is None]
            return any(answer >= NOT_FOUND for answer in answers) and set(others) <= {EMPTY, NOT_SURVEYED}
        return answers.count(UNKNOWN) <= sum(answer >= NOT_FOUND for answer in answers) / 2

    columns = [c for c, heading in enumerate(source.header) if c not in coordinates and not names_a_size(heading)]
    return [column for column in columns if could_be({row[column] for row in sample})]


def read_wide(
    source: RecordSource, columns: Sequence[int], progress: Progress, note: Callable[[Cells], None] | None = None
) -> tuple[Records, Array]:
    """The sites, and what each of these columns says at each. `note` is given each site's row."""
    blocks: list[Array] = [np.zeros((0, len(columns)), np.int8)]
    unknown = UnknownAnswers()

    def batches() -> Iterator[list[Record]]:
        for batch in source.screened_batches(progress, keep_absences=True):
            block = np.array([[answer_in(cells[column]) for column in columns] for *_, cells in batch], np.int8)
            block[[bool(record.problem) for record in batch]] = NOT_SURVEYED
            for row, place in np.argwhere(block == UNKNOWN):
                unknown.add(source.header[columns[place]], batch[row].attributes[columns[place]])
            blocks.append(block)
            if note:
                for record in batch:
                    note(record.attributes)
            yield batch

    sites = records_of(source, batches())
    unknown.report(source.name, progress)
    return sites, np.vstack(blocks)

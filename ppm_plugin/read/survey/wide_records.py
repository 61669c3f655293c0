"""Records of many species, from a column of names or from a table with a column for each species."""

from __future__ import annotations

import re
from dataclasses import replace

import numpy as np

from ...runtime.progress import Progress
from ...runtime.text import listing, tr
from ..records.absences import count_columns, status_columns
from ..records.source import Records, RecordSource, gather
from ..records.suspected_absences import has_other_meaning
from ..species.taxon_names import hybrid_name, looks_like_species, split_name, tidy_name
from ..tables.answers import number_in
from ..tables.columns import plain
from .answers import EMPTY, FOUND, NOT_FOUND, answer_in
from .visits import plot_columns, visit_columns
from .wide_table import answer_columns, read_wide

_CODE = re.compile(r"(sp|spp|species|taxon|otu|asv|especie|espece|art)\d+")


def gather_species(source: RecordSource, progress: Progress, species_field: str = "") -> Records:
    """Load records with their species. Without a column of names, each find in a species' own column is a record."""
    is_long = species_field or source.species_column(progress.quiet()) is not None
    columns = [] if is_long else _species_columns(source)
    if not columns:
        return gather(source, progress, species_field)
    sites, table = read_wide(source, columns, progress)
    names = [tidy_name(source.header[column]) for column in columns]
    progress.warn(
        tr(
            "{name} was read as a table with a column for each of {count} species: {names}. Each find is a record, and "
            "the absences are not used. To use them, give it as the survey of Fit records and a survey together.",
            name=source.name,
            count=len(names),
            names=listing(names),
        )
    )
    if unused := [source.header[c] for c in answer_columns(source, only_yes_or_no=True) if c not in columns]:
        progress.warn(
            tr(
                "These columns of yes and no were not taken for species: {names}. If one is, head it with the "
                "scientific name.",
                names=listing(unused),
            )
        )
    if faults := sites.codes[sites.codes != 0].tolist():
        reasons = listing(sites.reasons[fault] for fault in sorted(set(faults)))
        progress.warn(tr("Rows of {name} left out: {count} ({why}).", name=source.name, count=len(faults), why=reasons))
    rows, found_in = np.nonzero(table == FOUND)
    distinct = sorted(set(names))
    codes = np.array([distinct.index(name) for name in names])
    return replace(sites.chosen(rows), species=codes[found_in], species_names=distinct)


def _species_columns(source: RecordSource) -> list[int]:
    """Those with scientific names or codes. Failing such, all that hold finds and absences, if there are several."""
    header, sample = source.header, source.sample
    others = {*plot_columns(header), *visit_columns(header), *count_columns(header)}
    candidates = [column for column in answer_columns(source) if column not in others]

    def is_named(heading: str) -> bool:
        return bool(looks_like_species(heading) or hybrid_name(heading) or _CODE.fullmatch(plain(heading)))

    def holds_finds(column: int) -> bool:
        cells = [row[column] for row in sample]
        answers = [answer_in(cell) for cell in cells]
        absences = answers.count(NOT_FOUND) + answers.count(EMPTY)
        are_whole = not any(number_in(cell) % 1 > 0 for cell in set(cells))
        return are_whole and FOUND in answers and absences > len(cells) / 10 and not has_other_meaning(header[column])

    if any(is_named(header[column]) for column in candidates):
        return [c for c in candidates if is_named(header[c]) or (split_name(header[c]) and holds_finds(c))]
    status = status_columns(header, sample)
    unnamed = [column for column in candidates if column not in status and holds_finds(column)]
    return unnamed if len(unnamed) > 1 else []

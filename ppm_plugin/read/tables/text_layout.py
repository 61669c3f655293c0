"""Working out a text file's delimiter and header."""

from __future__ import annotations

import re
from collections.abc import Iterator
from dataclasses import dataclass
from itertools import islice

from ...runtime.progress import Progress
from ...runtime.text import distinct_names, tr
from .sheets import HEADER_SEARCH_ROWS, Hints, Sheet, find_header, find_header_over_geometry, no_coordinates
from .text_tables import DELIMITERS, TextFile, split_rows
from .uneven_rows import has_row_names

# write.csv leaves the point of an sf table without quotes, so its comma would split it.
_BARE_R_VECTOR = re.compile(r"(?<![^,])(c\([-+\d.e]{1,30}(?:, [-+\d.e]{1,30}){1,2}\))(?![^,])")


@dataclass
class _Layout:
    delimiter: str
    quoted: bool
    header_lines: int
    header: list[str]


def text_sheet(text: TextFile, hints: Hints, progress: Progress) -> Sheet:
    """Make a sheet of a text file, working out its encoding, delimiter and header."""
    encoding, guessed = text.encoding()
    if guessed:
        progress.info(
            tr(
                "{name} is not Unicode, and was read as {encoding}. If names look wrong, save it as UTF-8.",
                name=text.name,
                encoding=encoding,
            )
        )
    head = list(islice(text.lines(encoding, progress.unmeasured()), 2 * HEADER_SEARCH_ROWS))
    from_sf = any(map(_BARE_R_VECTOR.search, head))
    head = list(map(_with_quoted_vector, head)) if from_sf else head
    layout = _find_layout(text.name, head[:HEADER_SEARCH_ROWS], hints)
    header = layout.header
    body = [line for line in head[layout.header_lines :] if line.strip()]
    found = hints.coordinates(header)
    if found and body and has_row_names(header, list(split_rows(iter(body), layout.delimiter)), body[0], found):
        progress.info(tr("The first field of each row in {name} was read as the row's name.", name=text.name))
        header = [*distinct_names(["row"], header), *header]
        found = hints.coordinates(header)

    def rows(progress: Progress) -> Iterator[list[str]]:
        lines = islice(text.lines(encoding, progress), layout.header_lines, None)
        mended = map(_with_quoted_vector, lines) if from_sf else lines
        return split_rows(mended, layout.delimiter, layout.quoted, len(header), coordinates=found[:2] if found else ())

    return Sheet(text.name, header, rows, layout.delimiter)


def _with_quoted_vector(line: str) -> str:
    return _BARE_R_VECTOR.sub(r'"\1"', line)


def _find_layout(name: str, head: list[str], hints: Hints) -> _Layout:
    # Spaces come last: a title such as "Records with x and y" must not pass for the header.
    for delimiters in (DELIMITERS[:-1], DELIMITERS[-1:]):
        candidates = []
        for delimiter in delimiters:
            rows = list(split_rows(iter(head), delimiter))
            for number, row in enumerate(rows):
                if find_header([row], hints) is not None:
                    alike = sum(len(other) == len(row) for other in rows[number + 1 :])
                    numeric = number + 1 < len(rows) and any(map(str.isdigit, head[number + 1]))
                    # GBIF quotes nothing, so a quote there is always text.
                    quoted = not (delimiter == "\t" and "gbifID" in row and '"' not in head[number])
                    rank = (alike > 0, numeric, -number, len(row))
                    candidates.append((rank, _Layout(delimiter, quoted, header_lines=number + 1, header=row)))
        if candidates:
            return max(candidates, key=lambda candidate: candidate[0])[1]
    layouts = []
    for delimiter in DELIMITERS:
        rows = list(split_rows(iter(head), delimiter))
        if (above := find_header_over_geometry(rows, hints)) is not None:
            layouts.append(_Layout(delimiter, quoted=True, header_lines=above + 1, header=rows[above]))
    if layouts:
        return max(layouts, key=lambda layout: len(layout.header))
    first = next((line for line in head if line.strip()), "")
    raise no_coordinates(name, max((first.split(delimiter) for delimiter in DELIMITERS[:-1]), key=len), hints)

"""The tables of a Darwin Core Archive, as its meta.xml describes them (https://dwc.tdwg.org/text/)."""

from __future__ import annotations

import codecs
import re
from collections import Counter
from collections.abc import Iterator
from contextlib import suppress
from itertools import islice
from typing import Callable

from ...runtime.limits import MAX_COLUMNS
from ...runtime.progress import Progress
from ...runtime.text import distinct_names
from .columns import find_coordinates, plain
from .text_tables import TextFile, split_rows
from .xml_elements import BadXml, Element

_ROWS_FOR_WIDTH = 50


def _last_part(address: str) -> str:
    return re.split("[/#:]", address.strip())[-1]


def row_type(description: Element) -> str:
    """What the rows of a core or extension are, such as occurrence, event or taxon."""
    return _last_part(description.attributes.get("rowType", "")).lower()


def _whole_number(text: str) -> int:
    if not re.fullmatch(r"\d{1,9}", text.strip()):
        raise BadXml(text[:40])
    return int(text)


class ArchiveTable:
    """The core or an extension. Its columns are those of its files, then the terms that have only a default."""

    def __init__(self, description: Element, file_at: Callable[[str], TextFile], progress: Progress) -> None:
        settings = description.attributes
        self._delimiter = settings.get("fieldsTerminatedBy", ",").replace("\\t", "\t")
        self._quote = settings.get("fieldsEnclosedBy", '"')
        self._header_lines = _whole_number(settings.get("ignoreHeaderLines") or "0")
        self._encoding = settings.get("encoding", "")
        locations = [place.text.strip() for files in description.all("files") for place in files.all("location")]
        if len(self._delimiter) != 1 or self._delimiter in '"\r\n' or not locations:
            raise BadXml("fieldsTerminatedBy, location")
        if re.sub(r"\\[rn]", "", settings.get("linesTerminatedBy", "")).strip():
            raise BadXml("linesTerminatedBy")
        self._files = [file_at(location) for location in dict.fromkeys(locations)]
        ids = [element.attributes.get("index") for element in description.all("id") + description.all("coreid")]
        self.id_column = _whole_number(ids[0]) if ids and ids[0] else None
        self._lay_out([field.attributes for field in description.all("field")], progress.unmeasured())

    def _lay_out(self, fields: list[dict[str, str]], progress: Progress) -> None:
        terms: dict[int, str] = {}
        # Each is a term, and the column that it repeats, if any.
        added: list[tuple[str, int | None]] = []
        defaults: dict[str, str] = {}
        for field in fields:
            term = _last_part(field.get("term", ""))
            index = _whole_number(field["index"]) if field.get("index") else None
            if index is None or index in terms:
                added.append((term, index))
            else:
                terms[index] = term
            if field.get("default"):
                defaults[term] = field["default"]
        described = max([*terms, self.id_column or 0]) + 1
        if described + len(added) > MAX_COLUMNS:
            raise BadXml("index")
        first = list(islice(self._split(self._lines(self._files[0], progress)), _ROWS_FOR_WIDTH))
        headings = first[0] if first and self._header_lines else []
        usual = Counter(len(row) for row in first if any(row)).most_common(1)
        self._width = max(described, usual[0][0] if usual else 0)
        own = {
            column: "id" if column == self.id_column else (headings[column : column + 1] or [""])[0].strip() or "field"
            for column in range(self._width)
            if column not in terms
        }
        # A column that meta.xml leaves out keeps its heading, but must not pass for one that it describes.
        names = dict(zip(own, distinct_names(own.values(), [*terms.values(), *dict(added)], plain)))
        self.header = [{**names, **terms}[column] for column in range(self._width)] + [term for term, _ in added]
        self._repeated = [index for _, index in added]
        self._defaults = [(column, defaults[name]) for column, name in enumerate(self.header) if name in defaults]

    def _lines(self, file: TextFile, progress: Progress) -> Iterator[str]:
        encoding, guessed = file.encoding()
        with suppress(LookupError, ValueError):
            if guessed and re.match(r"(?i)iso|latin|windows|cp|mac|koi|gb|big5|shift|euc", self._encoding):
                encoding = codecs.lookup(self._encoding).name
        return file.lines(encoding, progress)

    def _split(self, lines: Iterator[str], width: int = 0) -> Iterator[list[str]]:
        found = find_coordinates(self.header[:width]) if width else None
        coordinates = found[:2] if found else ()
        if len(self._quote) != 1 or self._quote == '"':
            return split_rows(lines, self._delimiter, self._quote == '"', width, coordinates)
        exchange = str.maketrans(self._quote + '"', '"' + self._quote)
        rows = split_rows((line.translate(exchange) for line in lines), self._delimiter, True, width, coordinates)
        return ([cell.translate(exchange) for cell in row] for row in rows)

    def rows(self, progress: Progress) -> Iterator[list[str]]:
        """Stream the rows of all its files, with the defaults filled in."""
        for file in self._files:
            rows = self._split(islice(self._lines(file, progress), self._header_lines, None), self._width)
            yield from map(self._completed, rows) if self._repeated or self._defaults else rows

    def _completed(self, row: list[str]) -> list[str]:
        if not "".join(row).strip():
            return row
        lacking = self._width - len(row)
        cells = (row + [""] * lacking)[: self._width]
        cells += ["" if index is None else cells[index] for index in self._repeated]
        for column, default in self._defaults:
            if not cells[column].strip():
                cells[column] = default
        return cells + row[self._width :]

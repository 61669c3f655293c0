"""Reading a sheet whose x and y have columns of their own, and refusing one that could be read in two ways."""

from __future__ import annotations

import math
import re
from collections.abc import Iterator, Sequence

from ...geo.crs import WGS84, as_wkt, is_geographic, reference
from ...runtime.errors import PpmError
from ...runtime.progress import Progress
from ...runtime.text import listing, tr
from ..tables.answers import is_blank
from ..tables.columns import (
    OWN_COLUMNS,
    CoordinateColumns,
    names_minutes_or_seconds,
    plain,
)
from ..tables.coordinates import AMBIGUOUS, Unreadable, grouping_mark, is_angle, read_coordinate, without_decimal_point
from ..tables.cut_lines import Cut, judge_last_cell
from ..tables.event_join import EmptyEvent
from ..tables.sheets import Hints, Sheet
from ..tables.text_tables import UnendedRow
from ..tables.uneven_rows import UnevenRows
from .faults import Fault, Record
from .source import RecordSource


def from_columns(
    sheet: Sheet,
    header: list[str],
    sample: list[list[str]],
    uneven_rows: UnevenRows,
    found: CoordinateColumns,
    hints: Hints,
    progress: Progress,
) -> RecordSource:
    """Make records of a sheet whose x and y are in the columns `found`. `sample` is its first rows, padded."""
    (x_column, y_column, in_degrees, rivals) = found
    width = len(header)
    x_end, y_end = _ends_of_angles(header, sample, found)
    split_up = x_end > x_column + 1 or y_end > y_column + 1
    xs = [" ".join(row[x_column:x_end]).strip() for row in sample]
    ys = [" ".join(row[y_column:y_end]).strip() for row in sample]
    in_degrees = in_degrees or any(map(is_angle, xs + ys))
    crs = hints.crs or (WGS84 if in_degrees else _own_crs(header, sample))
    o_is_east = _meaning_of_o(header[x_column], xs)
    grouping = "" if in_degrees else grouping_mark(xs + ys)
    _refuse_ambiguity(sheet, header, sample, found, in_degrees or is_geographic(crs) or bool(grouping), o_is_east)
    filled = [[text for text in texts if not is_blank(text)] for texts in (xs, ys, xs + ys)]
    if is_geographic(crs) and (damaged := max(map(without_decimal_point, filled), key=len)):
        raise PpmError(
            tr(
                "The coordinates in {name}, such as {value}, are too large for degrees. It looks as if a spreadsheet "
                "removed their decimal points, which cannot be put back safely. Give the original file, without saving "
                "it from a spreadsheet. If they are metres, name the columns x and y.",
                name=sheet.name,
                value=damaged,
            )
        )
    progress.info(
        tr("Coordinates of {name}: x from {x}, y from {y}.", name=sheet.name, x=header[x_column], y=header[y_column])
    )
    if rivals:
        progress.warn(
            tr(
                "{name} has more than one pair of coordinate columns. {x} and {y} were used, not {others}; choose with "
                "X_FIELD and Y_FIELD in Import records.",
                name=sheet.name,
                x=header[x_column],
                y=header[y_column],
                others=listing(header[column] for column in rivals),
            )
        )

    def rows(progress: Progress) -> Iterator[Record]:
        for row in sheet.rows(progress):
            problem = Fault.EMPTY_EVENT if type(row) is EmptyEvent else Fault.NONE
            if type(row) is UnendedRow and len(row) - 1 in (x_column, y_column):
                problem = _fault_of_last_line(sheet.name, row, sample[:-1], progress)
            if len(row) != width:
                # Extra fields may have pushed other numbers into the coordinates' place.
                if "".join(row[width:]).strip() or (len(row) > width and uneven_rows.is_pushed(row)):
                    problem = Fault.RAGGED
                elif len(row) < width and any(row) and uneven_rows.has_shifted(row):
                    problem = problem or Fault.SHORT
                row = (row + [""] * width)[:width]
            x_text, y_text = row[x_column], row[y_column]
            if split_up:
                x_text, y_text = " ".join(row[x_column:x_end]), " ".join(row[y_column:y_end])
            if grouping:
                x_text, y_text = (_ungrouped(text, grouping) for text in (x_text, y_text))
            try:
                x, y = float(x_text), float(y_text)
            except ValueError:
                if not problem and (not "".join(row).strip() or row == sheet.header):
                    continue
                try:
                    x, y = read_coordinate(x_text, is_x=True, o_is_east=o_is_east), read_coordinate(y_text, is_x=False)
                except Unreadable:
                    x = y = math.nan
                    problem = problem or Fault.UNREADABLE
            yield Record(x, y, problem or (Fault.NO_COORDINATES if x != x or y != y else Fault.NONE), row)

    columns: list[tuple[str, type]] = [(name, str) for name in header]
    by_header = hints == Hints() and header[:3] != OWN_COLUMNS
    return RecordSource(sheet.name, columns, rows, crs, is_geographic(crs), placed_by_header=by_header)


def _fault_of_last_line(name: str, row: list[str], above: list[list[str]], progress: Progress) -> Fault:
    cut = judge_last_cell(row, above)
    if cut != Cut.NO:
        progress.warn(
            tr(
                "{name} stops at the coordinate {value}, which looks cut short, so later rows may be lost too. Copy or "
                "download the file again. If it is whole, end its last line with a line break.",
                name=name,
                value=row[-1],
            )
        )
    return Fault.CUT if cut == Cut.YES else Fault.NONE


def _own_crs(header: list[str], sample: list[list[str]]) -> str:
    stated = sample[0][2] if header[:3] == OWN_COLUMNS and sample else ""
    # Anything else could be a file or an address, which GDAL would open.
    return as_wkt(reference(stated)) if re.match(r"[A-Z]+:\d+$|[A-Z]+\[", stated) else ""


def _ends_of_angles(header: list[str], sample: list[list[str]], found: CoordinateColumns) -> list[int]:
    """Minutes, seconds and the hemisphere may follow the degrees in columns of their own."""
    ends = []
    for start, sides in ((found.x, set("EWOL")), (found.y, set("NS"))):
        end = start + 1
        while found.in_degrees and end < min(start + 3, len(header)) and names_minutes_or_seconds(header[end]):
            end += 1
        letters = {row[end].strip().upper() for row in sample} - {""} if end < len(header) else set()
        ends.append((end, bool(letters) and letters <= sides))
    side_columns = 1 if all(has_side for _, has_side in ends) else 0
    return [end + side_columns for end, _ in ends]


def _ungrouped(text: str, mark: str) -> str:
    return re.sub(rf"(?<=\d)[{mark}](?=\d{{3}}(?!\d))", "", text)


def _meaning_of_o(x_name: str, xs: Sequence[str]) -> bool | None:
    """Whether a longitude's O is east, from the column's language or the other letter in use."""
    sides = {letter for text in xs for letter in re.findall(r"(?<![a-zA-Z])[EWL](?![a-zA-Z]|[-+]\d)", text)}
    if re.search("la?e?nge", plain(x_name)) or sides == {"W"}:
        return True
    return False if re.search("longitud", plain(x_name)) or (sides and "W" not in sides) else None


def _refuse_ambiguity(
    sheet: Sheet,
    header: list[str],
    sample: list[list[str]],
    found: CoordinateColumns,
    commas_are_clear: bool,
    o_is_east: bool | None,
) -> None:
    xs, ys = ([text for row in sample if (text := row[column].strip())] for column in found[:2])
    if sum(bool("".join(row[len(header) :]).strip()) for row in sample) > len(sample) / 2:
        raise PpmError(
            tr(
                "Most rows of {name} have more fields than its header. If commas mark both decimals and columns, save "
                "it with semicolons or decimal points; otherwise give every column a name.",
                name=sheet.name,
            )
        )
    if xs and sum(bool(re.search(r"^[NS]\s*\d|[\d\W][NS]$", text)) for text in xs) > len(xs) / 2:
        raise PpmError(
            tr(
                "The column {x} of {name} holds latitudes (N or S), so the coordinates are swapped. Exchange the two "
                "column names.",
                x=header[found.x],
                name=sheet.name,
            )
        )
    if o_is_east is None and any(re.search(r"^O\s*\d|[\d\W]O$", text) for text in xs):
        raise PpmError(
            tr("In {name}, O could mean west (oeste, ouest) or east (Ost). Replace it with W or E.", name=sheet.name)
        )
    for texts in (xs, ys):
        with_comma = [text for text in texts if "," in text]
        if with_comma and not commas_are_clear and sheet.delimiter != ";" and all(map(AMBIGUOUS.fullmatch, with_comma)):
            raise PpmError(
                tr(
                    "In {name}, the comma of {value} could mark thousands or decimals. Save the coordinates with a "
                    "decimal point and no thousands separator.",
                    name=sheet.name,
                    value=with_comma[0],
                )
            )

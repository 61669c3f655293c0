"""Delimited text in any usual encoding, split into rows without losing one to a stray quote."""

from __future__ import annotations

import codecs
import csv
import io
import re
from collections import deque
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from typing import IO, Callable

from ...runtime.errors import PpmError
from ...runtime.limits import MAX_LINE_CHARACTERS
from ...runtime.progress import Progress
from ...runtime.text import tr

DELIMITERS = ("\t", ";", ",", "|", " ")
_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF8, "utf-8-sig"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
_LONGEST_QUOTED_LINES = 100
_BLOCK_CHARACTERS = 2**17
# R's write.table puts a backslash before a quote in the text.
_SPACED = re.compile(r'"(?:[^"]|(?<=\\)")*"|\S+')
_FALLBACK = "ppm-windows-1252"


def _as_windows_1252(error: UnicodeError) -> tuple[str, int]:
    if not isinstance(error, UnicodeDecodeError):
        raise error
    return error.object[error.start : error.end].decode("cp1252", "replace"), error.end


codecs.register_error(_FALLBACK, _as_windows_1252)


class _UnendedLine(str):
    """A file's last line, if no line break follows it."""


class UnendedRow(list[str]):
    """The fields of a last line without a line break, at which the file may have been cut."""


def _row_of(line: str, fields: list[str]) -> list[str]:
    return UnendedRow(fields) if type(line) is _UnendedLine else fields


@dataclass
class TextFile:
    """Text that can be opened many times, on disk or in an archive. `size` is in bytes, and serves the progress bar."""

    name: str
    open: Callable[[], IO[bytes]]
    size: int

    def encoding(self) -> tuple[str, bool]:
        """The encoding, and whether it is only a guess."""
        with self.open() as file:
            head = file.read(1 << 18)
        for mark, encoding in _MARKS:
            if head.startswith(mark):
                return encoding, False
        even, odd = head[:400:2].count(0), head[1:400:2].count(0)
        if max(even, odd) > len(head[:400]) / 8:
            return "utf-16-le" if odd > even else "utf-16-be", False
        try:
            codecs.getincrementaldecoder("utf-8")().decode(head)
        except UnicodeDecodeError:
            # Western words have an accent here and there; Cyrillic ones are high bytes throughout.
            high = len(re.findall(rb"[\xc0-\xff]", head))
            if sum(map(len, re.findall(rb"[\xc0-\xff]{4,}", head))) > high / 2:
                return "cp1251", True
            return "utf-8" if len(re.findall(rb"[\xc2-\xdf][\x80-\xbf]", head)) > high / 2 else "cp1252", True
        return "utf-8", False

    def lines(self, encoding: str, progress: Progress) -> Iterator[str]:
        """Stream the lines without their endings, and refuse one that is too long for a table."""
        with self.open() as raw:
            # A file that starts as plain ASCII may still turn out to be Windows text.
            text = io.TextIOWrapper(raw, encoding, _FALLBACK if encoding.startswith("utf-8") else "replace")
            read = 0
            unfinished = ""
            while block := text.read(_BLOCK_CHARACTERS):
                read += len(block)
                *lines, unfinished = (unfinished + block.replace("\0", "")).split("\n")
                if len(lines[0] if lines else unfinished) >= MAX_LINE_CHARACTERS:
                    raise PpmError(
                        tr(
                            "{name} has a line of over {most} characters, so it is not a table of records.",
                            name=self.name,
                            most=MAX_LINE_CHARACTERS,
                        )
                    )
                progress.advance(read / max(self.size, 1))
                yield from lines
            if unfinished:
                yield _UnendedLine(unfinished)


def split_rows(
    lines: Iterator[str], delimiter: str, quoted: bool = True, width: int = 0, coordinates: Sequence[int] = ()
) -> Iterator[list[str]]:
    """Split lines into rows of fields.

    A quote spans lines only if that gives a row of the header's `width`, and swallows none with `coordinates`.
    """
    if delimiter == " ":
        for spaced in lines:
            words = [word.replace('\\"', "\0").strip('"').replace("\0", '"') for word in _SPACED.findall(spaced)]
            yield _row_of(spaced, words)
        return
    if not quoted:
        yield from (_row_of(line, line.split(delimiter)) for line in lines)
        return
    returned: deque[str] = deque()

    def next_line() -> str | None:
        return returned.popleft() if returned else next(lines, None)

    def is_record(fields: list[str]) -> bool:
        located = all(column < len(fields) and re.match(r"[-+NSEW]?\d", fields[column]) for column in coordinates)
        return located or (len(fields) == width and not any(fields[column][:1] == " " for column in coordinates))

    while (line := next_line()) is not None:
        if '"' not in line:
            yield _row_of(line, line.split(delimiter))
            continue
        fields = _parse(line, delimiter)
        if fields is None and '\\"' in line:
            fields = _parse(line.replace('\\"', '""'), delimiter)
        if fields is None:
            fields = _split_leniently(line, delimiter)
            taken: list[str] = []
            while width and len(taken) < _LONGEST_QUOTED_LINES and (following := next_line()) is not None:
                taken.append(following)
                if is_record(fields) and is_record(_split_leniently(following, delimiter)):
                    break
                if '"' in following and (joined := _parse("\n".join([line, *taken]), delimiter)):
                    if len(joined) == width:
                        fields, taken = joined, []
                    break
            returned.extendleft(reversed(taken))
        elif len(fields) < width == line.count(delimiter) + 1:
            # Two stray quotes in one row happened to pair up.
            fields = line.split(delimiter)
        yield _row_of(line, fields)


def _parse(text: str, delimiter: str) -> list[str] | None:
    try:
        return next(csv.reader([text], delimiter=delimiter, strict=True, skipinitialspace=True))
    except csv.Error:
        return None


def _split_leniently(line: str, delimiter: str) -> list[str]:
    """Fields that are quoted properly are unquoted; any other quote is text."""
    mark = re.escape(delimiter)
    fields = re.finditer(rf'(?: *"((?:[^"]|"")*)" *|([^{mark}]*)){mark}', line + delimiter)
    return [field[2] if field[1] is None else field[1].replace('""', '"') for field in fields]

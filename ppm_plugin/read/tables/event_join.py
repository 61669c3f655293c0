"""Joining an archive's occurrences to its core of events or taxa. The core waits on disk, so memory stays flat."""

from __future__ import annotations

import json
import sqlite3
import weakref
from collections.abc import Iterator
from functools import lru_cache

from ...runtime.progress import Progress
from .columns import plain
from .darwin_core import ArchiveTable

# A place is taken whole from one row: a latitude of one and a longitude of another would be nowhere.
_PLACE = ("decimallongitude", "decimallatitude", "geodeticdatum", "coordinateuncertaintyinmeters")
_MOST_GENERATIONS = 20


class EmptyEvent(list[str]):
    """The row of an event at which nothing was recorded."""


class Join:
    """A row for each occurrence, with its event's values where it has none, then one for each event without any."""

    def __init__(self, core: ArchiveTable, occurrences: ArchiveTable, progress: Progress) -> None:
        self._core, self._occurrences = core, occurrences
        self.header = core.header + [name for name in dict.fromkeys(occurrences.header) if name not in core.header]
        self._targets = [self.header.index(name) for name in occurrences.header]
        names = [plain(name) for name in self.header]
        self._place = [names.index(name) for name in _PLACE if name in names]
        self._parent = names.index("parenteventid") if "parenteventid" in names[: len(core.header)] else None
        self._event_id = names.index("eventid") if "eventid" in names[: len(core.header)] else core.id_column
        # SQLite removes a database without a name when it is closed.
        self._store = sqlite3.connect("", check_same_thread=False)
        weakref.finalize(self, self._store.close)
        self._store.executescript(
            """CREATE TABLE core (id TEXT PRIMARY KEY, event TEXT, parent TEXT, cells TEXT, used INTEGER DEFAULT 0);
            CREATE INDEX by_event ON core (event);
            CREATE INDEX by_parent ON core (parent);"""
        )
        self.repeated_ids = 0
        self._load(progress)

    def _load(self, progress: Progress) -> None:
        width = len(self._core.header)
        key_columns = self._core.id_column, self._event_id, self._parent
        insert = "INSERT OR IGNORE INTO core VALUES (?, ?, ?, ?, 0)"
        for row in self._core.rows(progress):
            if any(row):
                row = row + [""] * (width - len(row))
                keys = [None if column is None else row[column].strip() for column in key_columns]
                added = self._store.execute(insert, [*keys, json.dumps(row)])
                if not added.rowcount:
                    known = self._store.execute("SELECT cells FROM core WHERE id = ?", keys[:1]).fetchone()
                    self.repeated_ids += json.loads(known[0]) != row

    def _widened(self, stored: str) -> list[str]:
        """Any surplus fields stay at the end, where they mark the row as ragged."""
        cells = json.loads(stored)
        width = len(self._core.header)
        return cells[:width] + [""] * (len(self.header) - width) + cells[width:]

    def _has_place(self, row: list[str]) -> bool:
        return any(row[column].strip() for column in self._place[:2])

    def _placed(self, stored: str) -> list[str]:
        """An event without coordinates lies where its parent does."""
        row = ancestor = self._widened(stored)
        for _ in range(_MOST_GENERATIONS):
            if self._parent is None or self._has_place(ancestor) or not (parent := ancestor[self._parent].strip()):
                break
            found = self._store.execute("SELECT cells FROM core WHERE event = ?", [parent]).fetchone()
            if not found:
                break
            ancestor = self._widened(found[0])
        for column in self._place:
            row[column] = ancestor[column] or row[column]
        return row

    def rows(self, progress: Progress) -> Iterator[list[str]]:
        """Stream the occurrences, then the events at which nothing was recorded."""

        @lru_cache(256)
        def event(key: str) -> list[str]:
            self._store.execute("UPDATE core SET used = 1 WHERE id = ? AND NOT used", [key])
            found = self._store.execute("SELECT cells FROM core WHERE id = ?", [key]).fetchone()
            return self._placed(found[0]) if found else [""] * len(self.header)

        link = self._occurrences.id_column or 0
        width = len(self._targets)
        for own in self._occurrences.rows(progress):
            if any(own):
                row = list(event(own[link].strip() if link < len(own) else ""))
                given = {target: cell for target, cell in zip(self._targets, own) if cell.strip()}
                if any(column in given for column in self._place[:2]):
                    given = {**dict.fromkeys(self._place[:2], ""), **given}
                for target, cell in given.items():
                    row[target] = cell
                yield row + own[width:]
        # An event that only groups others, such as a cruise, is no visit of its own.
        for (stored,) in self._store.execute(
            """SELECT cells FROM core WHERE NOT used
            AND NOT EXISTS (SELECT 1 FROM core AS child WHERE child.parent = core.event) ORDER BY rowid"""
        ):
            yield EmptyEvent(self._placed(stored))

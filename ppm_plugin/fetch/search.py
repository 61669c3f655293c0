"""Every record of a search, once.

GBIF sorts by year, so a part of a search is a biased sample. Deep pages are slow, and end at 100,000 records. So a
large search is split by area, which unlike a split by year loses no undated record.
"""

from __future__ import annotations

import time
from collections.abc import Iterator
from typing import Any

from ..runtime.errors import PpmError
from ..runtime.text import tr
from .areas import QUARTERS, Box
from .record_filter import RecordFilter
from .transport import Service, ServiceError

SEARCH = "/v1/occurrence/search"
PAGE = 300
DEEPEST = 100_000
RECORDS_IN_A_PART = 3000
MOST_SECONDS = 15 * 60
# What those seconds would give at a page a second.
MOST_RECORDS = MOST_SECONDS * PAGE
# The pace is judged only after this long, so that one slow page does not end a search.
TRIAL_SECONDS = 90
_SMALLEST_BOX_DEGREES = 0.01
_MOST_PASSES = 3


def count_records(service: Service, wanted: RecordFilter, box: Box | None) -> int:
    """How many records GBIF has in a box, or anywhere."""
    page = service.json(SEARCH, [*wanted.query(box), ("limit", 0)])
    with service.reading_reply():
        return int(page["count"])


class Search:
    """One search. `total` is GBIF's count, which includes the records that are in the boxes but not in the region."""

    def __init__(self, service: Service, wanted: RecordFilter) -> None:
        self._service, self._wanted = service, wanted
        boxes: list[Box | None] = [*wanted.boxes] or [None]
        self._counts = [(box, count_records(service, wanted, box)) for box in boxes]
        self.total = sum(count for _, count in self._counts)
        self._started, self._done = time.monotonic(), 0

    def records(self) -> Iterator[dict[str, Any]]:
        """Yield all the records, or raise an error. Only one part's keys are held in memory."""
        if self.total > MOST_RECORDS:
            raise self._needs_account()
        for box, count in self._counts:
            yield from self._in_parts(box, count)

    def _in_parts(self, box: Box | None, count: int) -> Iterator[dict[str, Any]]:
        if parts := self._split(box, count):
            for part, part_count in parts:
                yield from self._in_parts(part, part_count)
        elif count > DEEPEST:
            raise self._needs_account()
        elif count:
            yield from self._whole_part(box)

    def _split(self, box: Box | None, count: int) -> list[tuple[Box, int]]:
        """Smaller boxes and their counts, or none where splitting is needless or does not help."""
        if count <= RECORDS_IN_A_PART or (box and box.longer_side < _SMALLEST_BOX_DEGREES):
            return []
        self._check_pace()
        parts = box.halves() if box else QUARTERS
        counts = [count_records(self._service, self._wanted, part) for part in parts]
        loses_records = sum(counts) < count
        all_on_the_cut = min(counts) >= count
        return [] if loses_records or all_on_the_cut else list(zip(parts, counts))

    def _whole_part(self, box: Box | None) -> Iterator[dict[str, Any]]:
        """Records shift between pages when GBIF updates its index, so a pass that comes up short is repeated."""
        seen: set[str] = set()
        for _ in range(_MOST_PASSES):
            offset, is_last = 0, False
            while not is_last and offset < DEEPEST:
                self._check_pace()
                paging = [("limit", min(PAGE, DEEPEST - offset)), ("offset", offset)]
                page = self._service.json(SEARCH, [*self._wanted.query(box), *paging])
                with self._service.reading_reply():
                    count, results = int(page["count"]), page["results"]
                    is_last = page["endOfRecords"] or not results
                    by_key = {str(record["key"]): record for record in results}
                    new = [{**record, "gbifID": key} for key, record in by_key.items() if key not in seen]
                    owned = [record for record in new if box is None or box.owns(*position(record))]
                seen.update(by_key)
                offset += len(results)
                self._done += len(new)
                self._service.progress.advance(self._done / self.total)
                yield from owned
            if len(seen) >= count:
                return
        raise ServiceError(
            tr(
                "GBIF counted {count} records but sent only {sent}. A part of a search is a biased sample, so nothing "
                "was kept. Try again later, or give a GBIF account (ACCOUNT).",
                count=count,
                sent=len(seen),
            )
        )

    def _check_pace(self) -> None:
        elapsed = time.monotonic() - self._started
        expected = elapsed * max(self.total / max(self._done, PAGE), 1)
        if elapsed >= TRIAL_SECONDS and expected > MOST_SECONDS:
            raise self._needs_account()

    def _needs_account(self) -> PpmError:
        return PpmError(
            tr(
                "GBIF has {count} records of {name}. Searching for them all would take over 15 minutes, and a part "
                "would be a biased sample. Register for free at https://www.gbif.org/user/profile, store your user "
                "name and password in QGIS as a Basic authentication configuration, and choose it as the GBIF account "
                "(ACCOUNT). Or give a smaller region (REGION) or fewer years.",
                count=self.total,
                name=self._wanted.taxon.name,
            )
        )


def position(record: dict[str, Any]) -> tuple[float, float]:
    """A record's longitude and latitude."""
    return float(record["decimalLongitude"]), float(record["decimalLatitude"])

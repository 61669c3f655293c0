"""Which records are wanted, in the words of GBIF's search and in those of its downloads."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from datetime import date
from typing import Any

from .areas import Box
from .taxa import CHECKLIST, Taxon

_EARLIEST_YEAR = 1000


@dataclass(frozen=True)
class RecordFilter:
    """Presences of a taxon that have sound coordinates. Without `boxes`, anywhere."""

    taxon: Taxon
    years: tuple[int | None, int | None] = (None, None)
    boxes: Sequence[Box] = ()

    def query(self, box: Box | None) -> list[tuple[str, Any]]:
        """The parameters of a search in one box, or anywhere."""
        query = [
            ("taxonKey", self.taxon.key),
            ("checklistKey", CHECKLIST),
            ("hasCoordinate", "true"),
            ("hasGeospatialIssue", "false"),
            ("occurrenceStatus", "PRESENT"),
        ]
        first, last = self.years
        if first or last:
            query.append(("year", f"{first or _EARLIEST_YEAR},{last or max(date.today().year, first or 0)}"))
        if box:
            query.append(("geometry", box.wkt()))
        return query

    def predicate(self) -> dict[str, Any]:
        """The predicate of a download."""
        first, last = self.years
        tests = [
            ("equals", "HAS_COORDINATE", "true"),
            ("equals", "HAS_GEOSPATIAL_ISSUE", "false"),
            ("equals", "OCCURRENCE_STATUS", "PRESENT"),
            ("greaterThanOrEquals", "YEAR", first),
            ("lessThanOrEquals", "YEAR", last),
        ]
        predicates: list[dict[str, Any]] = [
            {"type": "equals", "key": "TAXON_KEY", "value": self.taxon.key, "checklistKey": CHECKLIST},
            *({"type": kind, "key": key, "value": str(value)} for kind, key, value in tests if value),
        ]
        within = [{"type": "within", "geometry": box.wkt()} for box in self.boxes]
        predicates += [{"type": "or", "predicates": within}] if len(within) > 1 else within
        return {"type": "and", "predicates": predicates}

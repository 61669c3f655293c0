"""A taxon's records from GBIF, as a table with Darwin Core's column names."""

from __future__ import annotations

import csv
from collections import Counter
from collections.abc import Iterable
from dataclasses import dataclass
from datetime import date
from pathlib import Path
from typing import Any

from ..geo.region import Region
from ..runtime.errors import PpmError
from ..runtime.limits import MAX_RECORDS
from ..runtime.staging import os_write_failures
from ..runtime.text import tr
from .areas import SearchArea
from .citation import citation_text, licence_name
from .download import downloaded_records, order_download
from .record_filter import RecordFilter
from .search import Search, position
from .taxa import Taxon
from .transport import Service, plain_line

# What the reader screens by, and what leads back to a record's source.
COLUMNS = (
    *("gbifID", "species", "scientificName", "decimalLongitude", "decimalLatitude", "coordinateUncertaintyInMeters"),
    *("countryCode", "year", "month", "day", "eventDate", "basisOfRecord", "occurrenceStatus", "individualCount"),
    *("establishmentMeans", "degreeOfEstablishment", "identificationVerificationStatus"),
    *("informationWithheld", "dataGeneralizations"),
    *("occurrenceID", "institutionCode", "catalogNumber", "datasetKey", "license", "rightsHolder"),
)
_LONGEST_CELL = 500


@dataclass(frozen=True)
class FetchedRecords:
    """`doi` is empty after a search. The first line of `citation` is the reference."""

    path: Path
    count: int
    doi: str
    citation: str
    retrieved: date


def fetch_records(
    service: Service,
    taxon: Taxon,
    path: Path,
    region: Region | None = None,
    years: tuple[int | None, int | None] = (None, None),
    account: str = "",
) -> FetchedRecords:
    """Write all of a taxon's presences with sound coordinates to the CSV file `path`, or leave no file.

    With an `account` they come from a download, and otherwise from a search.
    """
    area = SearchArea(region) if region else None
    wanted = RecordFilter(taxon, years, area.boxes if area else ())
    search = Search(service, wanted)
    if not search.total:
        raise _no_records(taxon)
    if search.total > MAX_RECORDS:
        raise PpmError(
            tr(
                "GBIF has {count} records of {name}, and at most {most} can be used. Give a smaller region (REGION) "
                "or fewer years. So many also need a GBIF account (ACCOUNT), which is free at "
                "https://www.gbif.org/user/profile.",
                count=search.total,
                name=taxon.name,
                most=MAX_RECORDS,
            )
        )
    service.progress.info(tr("Fetching {count} records of {name} from GBIF.", count=search.total, name=taxon.name))
    download = order_download(service, wanted, account) if account else None
    records = downloaded_records(service, download) if download else search.records()
    try:
        with service.reading_reply():
            inside = (record for record in records if area is None or area.contains(*position(record)))
            sources = _write(inside, taxon, path)
        if not sources:
            raise _no_records(taxon)
    except BaseException:
        path.unlink(missing_ok=True)
        raise
    doi, today = download.doi if download else "", date.today()
    citation = citation_text(taxon.name, doi, today, sources)
    service.progress.info(citation.splitlines()[0])
    return FetchedRecords(path, sum(sources.values()), doi, citation, today)


def _write(records: Iterable[dict[str, Any]], taxon: Taxon, path: Path) -> Counter[tuple[str, str]]:
    """Stream the records to a file, and count them by data set and licence."""
    sources: Counter[tuple[str, str]] = Counter()
    with os_write_failures(path.name), open(path, "w", encoding="utf-8", errors="replace", newline="") as file:
        writer = csv.writer(file)
        writer.writerow(COLUMNS)
        for record in records:
            # GBIF fills `species` from its older checklist, which may have another name, or several.
            row = {name: _cell(record.get(name)) for name in COLUMNS} | {"species": taxon.name}
            writer.writerow(row.values())
            sources[plain_line(row["datasetKey"]), licence_name(row["license"])] += 1
    return sources


def _cell(value: Any) -> str:
    """A value on one line. Text that a spreadsheet would run as a formula gets a leading apostrophe."""
    text = "" if value is None else " ".join(str(value).replace("\0", "").split())[:_LONGEST_CELL]
    if text.startswith(("=", "+", "-", "@")):
        try:
            float(text)
        except ValueError:
            return f"'{text}"
    return text


def _no_records(taxon: Taxon) -> PpmError:
    return PpmError(
        tr(
            "GBIF has no record of {name} with usable coordinates. If you gave a region or years, widen them.",
            name=taxon.name,
        )
    )

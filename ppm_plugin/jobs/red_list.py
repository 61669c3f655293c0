"""The Red List areas of a file of records: which records count, and what the user must know of the result."""

from __future__ import annotations

from dataclasses import dataclass
from itertools import islice

import numpy as np

from ..ranges.red_list.areas import RedListAreas, measure_areas, places_of
from ..ranges.red_list.corners import Omission, omissions
from ..ranges.red_list.occupancy import CELL_KM
from ..read.records.faults import Fault
from ..read.records.source import Records, species_among
from ..read.records.years import UNDATED
from ..read.tables.columns import columns_for, terms, text_of
from ..runtime.arrays import Array
from ..runtime.errors import PpmError
from ..runtime.progress import Progress
from ..runtime.stages import Stage
from ..runtime.text import grouped, listing, percent, show, tr
from ..study.coarse_positions import find_rounding
from ..study.loading import describe_left_out
from ..study.placing import Ledger

_ID_HEADINGS = terms("gbifid occurrenceid id recordid observationid catalognumber key uuid")
# An uncertainty of more km than this leaves a record's cell unknown.
_VAGUE_KM = 2 * CELL_KM
_MOST_TRIED_FOR_ROUNDING = 4000
# The share of the extent that one place or remote group may hold without a warning.
_MOST_LOST = 0.25


@dataclass
class Assessment:
    """The areas of a species' records, with the account of those left out and what the extent hangs on."""

    records: Records
    ledger: Ledger
    first_year: int | None
    areas: RedListAreas
    omissions: list[Omission]

    @property
    def species(self) -> str:
        """The name that the user chose, or else that of the records, or "" if they bear none."""
        return next(iter(species_among(self.records, self.areas.places.rows)), "")

    def identifiers(self, rows: Array, progress: Progress) -> tuple[str, dict[int, str]]:
        """The name of the column that identifies records, and its text in these rows. It reads the file again."""
        source = self.records.source
        columns = columns_for(source.header, _ID_HEADINGS) if source else []
        if not (source and columns and len(rows)):
            return "", {}
        column = next((column for column in columns if any(text_of(row[column]) for row in source.sample)), columns[0])
        wanted, found = set(rows.tolist()), {}
        for number, record in enumerate(islice(source.rows(progress.quiet().unmeasured()), max(wanted) + 1)):
            if not number % 10_000:
                progress.check()
            if number in wanted:
                found[number] = text_of(record.attributes[column])
        return source.header[column], found


def assess(records: Records, first_year: int | None, progress: Progress) -> Assessment:
    """Measure the areas of one species' usable records, from `first_year` on if that is given."""
    _check_coordinates(records)
    ledger = Ledger(records.x, records.y, records.codes.astype(np.int32), list(records.reasons), records.species_codes)
    _require_one_species(records, ledger.used, progress)
    if first_year is not None:
        _drop_before(first_year, records, ledger, progress)
    progress.stage(Stage.RANGE)
    places = places_of(records, ledger.used, records.crs)
    ledger.drop(np.setdiff1d(ledger.used, places.rows, assume_unique=True), records.reasons[Fault.OFF_THE_GLOBE])
    if not len(places.rows):
        raise PpmError(
            tr(
                "No record of {name} can be used ({reasons}). Check the file and its CRS, any filter or selection, "
                "and FIRST_YEAR.",
                name=records.name,
                reasons=ledger.describe(6) or tr("it is empty"),
            )
        )
    if ledger.dropped:
        is_as_asked = np.all(np.isin(records.codes, [Fault.NONE, Fault.OTHER_SPECIES]))
        text = describe_left_out(ledger.dropped, len(ledger.codes), ledger.describe(6))
        (progress.info if is_as_asked else progress.warn)(text)
    areas = measure_areas(places, progress)
    result = Assessment(records, ledger, first_year, areas, omissions(areas, progress))
    _warn_of_coarse_positions(records, places.rows, progress)
    _tell_of_extent(result, progress)
    return result


def _check_coordinates(records: Records) -> None:
    if not records.crs:
        raise PpmError(
            tr(
                "{name} has no CRS, so its areas cannot be given in km². Set the layer's CRS, or give the CRS of the "
                "coordinates in Import records. If they are degrees, name the columns longitude and latitude.",
                name=records.name,
            )
        )
    if np.count_nonzero(records.codes == Fault.OFF_THE_GLOBE) > np.count_nonzero(records.codes == Fault.NONE):
        raise PpmError(
            tr(
                "Most coordinates in {name} are out of range for degrees. Longitude and latitude may be swapped, or "
                "they may be metres. Give the right columns and CRS in Import records.",
                name=records.name,
            )
        )


def _require_one_species(records: Records, rows: Array, progress: Progress) -> None:
    names = species_among(records, rows)
    if len(names) > 1:
        raise PpmError(
            tr(
                "{name} holds several species ({count}: {names}), and the Red List's areas are those of one. Give it "
                "as SPECIES_NAME. If these are all names of one species, write the same name in every row.",
                name=records.name,
                count=len(names),
                names=listing(names, 12),
            )
        )
    if not (records.source and records.source.species_name):
        # It warns of rows that name no species.
        records.as_one_species(progress)


def _drop_before(first_year: int, records: Records, ledger: Ledger, progress: Progress) -> None:
    """Undated records go too, as they do in a search of GBIF: nothing shows that they are recent."""
    if not len(ledger.used):
        return
    span = records.year_span(ledger.used)
    if span is None or records.years is None:
        raise PpmError(
            tr(
                "No record of {name} states a year, so FIRST_YEAR cannot be used. Leave it empty, or name the column "
                "of dates year or eventDate.",
                name=records.name,
            )
        )
    ledger.drop(records.years == UNDATED, tr("without a year"))
    ledger.drop(records.years < first_year, tr("from before {year}", year=str(first_year)))
    if span.undated:
        progress.warn(
            tr(
                "Records left out because they state no year: {count}. If they are recent, the areas may be too "
                "small. Give them a year, or leave FIRST_YEAR empty.",
                count=span.undated,
            )
        )


def _warn_of_coarse_positions(records: Records, rows: Array, progress: Progress) -> None:
    tried = rows[:: len(rows) // _MOST_TRIED_FOR_ROUNDING + 1]
    if rounding := find_rounding(records.x[tried], records.y[tried], records.crs, CELL_KM):
        progress.warn(
            tr(
                "The positions are coarser than the 2 km cells: {share} of the records lie on a grid of {step}. "
                "Records that were rounded to one spot fill one cell, so the area of occupancy may be far too small. "
                "Use more precise coordinates if there are any.",
                share=percent(rounding.share),
                step=rounding.label or f"{show(rounding.size, 2)} {tr('km')}",
            )
        )
    vague = 0 if records.uncertainty is None else np.count_nonzero(records.uncertainty[rows] > 1000 * _VAGUE_KM)
    if vague:
        progress.warn(
            tr(
                "{count} records ({share}) are uncertain by more than {distance} km, or were obscured on purpose, so "
                "they may lie in other 2 km cells. To see what the areas are without them, set the greatest coordinate "
                "uncertainty (MAX_UNCERTAINTY_M) in Import records.",
                count=vague,
                share=percent(vague / len(rows)),
                distance=_VAGUE_KM,
            )
        )


def _tell_of_extent(result: Assessment, progress: Progress) -> None:
    areas = result.areas
    if areas.hull is None:
        progress.warn(
            tr(
                "The records spread over half the globe or more, so no convex polygon goes round them. EOO and HULL "
                "are empty, and no size threshold of B1 is met. If the species is not so widespread, remove the "
                "records of errors, captives and introductions; the page lists the farthest."
            )
        )
    elif not areas.hull.area:
        progress.warn(tr("The records lie at one place or on one line, so they enclose no area and HULL is empty."))
    heaviest = result.omissions[0] if result.omissions else None
    if heaviest and (heaviest.lost > _MOST_LOST or heaviest.b1 != areas.b1):
        text = tr(
            "The extent of occurrence hangs on few records. Without no. {numbers}, it is {share} smaller: {area} km².",
            numbers=listing(areas.places.rows_at(heaviest.places) + 1),
            share=percent(heaviest.lost),
            area=grouped(int(heaviest.eoo)),
        )
        changed = tr("It would then meet the size threshold of {category}.", category=heaviest.b1)
        progress.warn(" ".join([text, *([changed] if heaviest.b1 != areas.b1 else []), tr("Check those records.")]))

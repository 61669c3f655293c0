"""The page of the Red List areas, and their section on a species' page."""

from __future__ import annotations

from typing import Any

import numpy as np

from ..geo.crs import WGS84, as_wkt, facts, reference, same_crs, transform
from ..geo.ellipsoid import GeodesicRing, cosines, lonlat_of, mean_direction
from ..jobs.red_list import Assessment
from ..ranges.red_list.areas import B1_THRESHOLDS, RedListAreas, threshold_met
from ..ranges.red_list.corners import Omission
from ..ranges.red_list.layers import ring_steps
from ..ranges.red_list.occupancy import B2_THRESHOLDS
from ..ranges.red_list.of_study import StudyAreas
from ..runtime.arrays import Array
from ..runtime.progress import Progress
from ..runtime.tables import Row
from ..runtime.text import grouped, listing, percent, tr
from ..study.loading import describe_left_out
from .methods.records import describe_download, describe_years, source_in_words
from .methods.red_list import describe_no_extent, describe_raising, describe_red_list_areas
from .methods.software import describe_software
from .page.coasts import draw_coasts, fill_land
from .page.document import Number, Report
from .page.formats import rounded_area
from .page.plots import BLUE, GREY, ORANGE, WIDTH

_MOST_LISTED, _MOST_NAMED, _MOST_DOTS = 10, 3, 20_000
# Of a longer id, such as a web address, the end tells it from the others.
_LONGEST_ID = 13
# Half the side of the smallest map, in metres.
_LEAST_REACH = 5000


def summary_of(areas: RedListAreas) -> list[str]:
    """Sentences that give the two areas and the thresholds that they meet."""
    extent = (
        describe_no_extent()
        if areas.eoo is None
        else tr("The extent of occurrence (EOO) is {area} km².", area=_whole(areas.eoo))
    )
    return [
        extent,
        *describe_raising(areas),
        tr("The area of occupancy (AOO) is {area} km².", area=_whole(areas.aoo)),
        tr(
            "Size threshold met by the extent (B1): {b1}; by the occupancy (B2): {b2}.",
            b1=_met(areas.b1, B1_THRESHOLDS),
            b2=_met(areas.b2, B2_THRESHOLDS),
        ),
    ]


def _whole(area: float) -> Number:
    """Rounded down, so that an area below a threshold is never written as the threshold."""
    return Number(grouped(int(area)))


def _met(category: str, thresholds: dict[str, int]) -> str:
    if not category:
        return tr("none")
    return tr("{category} (under {area} km²)", category=category, area=grouped(thresholds[category]))


def _cautions() -> list[str]:
    return [
        tr(
            "A size threshold is no Red List category. Criterion B also needs two of three subconditions: (a) severe "
            "fragmentation or few locations, (b) continuing decline, (c) extreme fluctuations. None was judged here."
        ),
        tr(
            "The area of occupancy counts only cells with a record, so it is a lower bound. From sparse records it "
            "meets a threshold even for a common species."
        ),
        tr(
            "A modelled range is neither of the two areas: the extent includes unsuitable ground and sea, and suitable "
            "ground need not be occupied."
        ),
    ]


def red_list_section(report: Report, result: StudyAreas | None) -> None:
    """Add the two areas to a species' page, with what they are without the records that the map left out."""
    if result is None:
        return
    versions = [
        (tr("All usable records"), result.whole),
        (tr("Without the strays"), result.without_strays),
        (
            tr("In the map's region, without the strays") if result.without_strays else tr("In the map's region"),
            result.in_region,
        ),
    ]
    report.section(tr("Red List areas"))
    report.table(
        [
            tr("Counted"),
            tr("Records"),
            tr("Extent of occurrence (EOO, km²)"),
            tr("Size threshold (B1)"),
            tr("Area of occupancy (AOO, km²)"),
            tr("Size threshold (B2)"),
        ],
        [_section_row(name, areas) for name, areas in versions if areas],
    )
    left_out = tr(
        "The outputs EOO and AOO are the first row's, which also counts records that the map left out. If those are "
        "errors, or the assessment is of this region alone, use a lower row."
    )
    report.text(
        tr("Both areas are measured from the records alone, by the IUCN's rules."),
        left_out if result.without_strays or result.in_region else "",
        *([describe_no_extent()] if result.whole.eoo is None else describe_raising(result.whole)),
        tr("One wrong record can inflate the extent; the tool Red List areas shows which records it hangs on."),
    )
    report.bullets(_cautions())


def _section_row(name: str, areas: RedListAreas) -> Row:
    extent = Number("–")
    if areas.eoo is not None:
        # Rounding must not carry it up to a threshold, nor below the occupancy.
        is_close = threshold_met(1.01 * areas.eoo, B1_THRESHOLDS) != areas.b1 or areas.eoo < 1.01 * areas.aoo
        extent = _whole(areas.eoo) if is_close else rounded_area(areas.eoo)
    return name, len(areas.places.rows), extent, areas.b1 or tr("none"), _whole(areas.aoo), areas.b2 or tr("none")


def red_list_report(result: Assessment, progress: Progress) -> Report:
    """The page of the two areas, and of the records that the extent hangs on."""
    areas = result.areas
    report = Report(tr("Red List areas of {name}", name=result.species or result.records.name), progress)
    report.section(tr("Summary"))
    report.text(*summary_of(areas))
    report.bullets(_cautions())
    if areas.hull is None:
        _farthest_section(report, result)
    elif result.omissions:
        _corners_section(report, result)
    else:
        _map(report, areas, [])
    report.section(tr("Records"))
    report.table(
        [tr("Records"), tr("Count")],
        [
            (tr("Read"), len(result.ledger.codes)),
            *((tr("Left out: {reason}", reason=reason), count) for reason, count in result.ledger.tally()),
            (tr("Counted"), len(areas.places.rows)),
            (tr("Distinct places"), len(areas.places.lon)),
            (tr("Occupied 2 km cells"), areas.occupancy.cell_count),
        ],
    )
    report.methods(_methods(result))
    return report


def _corners_section(report: Report, result: Assessment) -> None:
    areas = result.areas
    listed = result.omissions[:_MOST_LISTED]
    listed += [omission for omission in result.omissions[_MOST_LISTED:] if omission.b1 != areas.b1]
    report.section(tr("Records that the extent hangs on"))
    _map(report, areas, [omission.places for omission in listed])
    header, rows = _describe(result, [omission.places for omission in listed], report.progress)

    def effect(omission: Omission) -> Row:
        return Number(percent(omission.lost)), _whole(omission.eoo), omission.b1 or tr("none")

    report.text(
        tr(
            "Each line leaves out all the records at one corner of the hull, or in one small group that lies apart. "
            "The greatest losses are listed. Check these records first, for wrong coordinates or names, vagrants, "
            "captives and lost populations. Records are numbered from 1, in the order of the file."
        ),
        tr("Leaving out one of them can change the size threshold that the extent meets.")
        if any(omission.b1 != areas.b1 for omission in listed)
        else tr("Leaving out any one of them does not change the size threshold that the extent meets."),
    )
    report.table(
        [*header, tr("Extent lost"), tr("EOO left (km²)"), tr("B1 then")],
        [[*row, *effect(omission)] for row, omission in zip(rows, listed)],
    )


def _farthest_section(report: Report, result: Assessment) -> None:
    directions = result.areas.places.directions
    farthest = list(np.argsort(cosines(directions, mean_direction(directions)))[:_MOST_LISTED, None])
    report.section(tr("Records farthest from the middle of all"))
    _map(report, result.areas, farthest)
    report.table(*_describe(result, farthest, report.progress))


def _describe(result: Assessment, groups: list[Array], progress: Progress) -> tuple[list[str], list[Row]]:
    """A header, and for each group of places a row that lets the user find its records."""
    places, records = result.areas.places, result.records
    members = [places.rows_at(group) for group in groups]
    firsts = np.array([rows[0] for rows in members])
    first_places = places.of_row[np.searchsorted(places.rows, firsts)]
    id_column, ids = result.identifiers(firsts, progress)

    def identify(rows: Array) -> str:
        text = ids[rows[0]]
        shown = text if len(text) <= _LONGEST_ID else f"…{text[-_LONGEST_ID:]}"
        return f"{shown}, …" if text and len(rows) > 1 else shown

    def date(rows: Array) -> str:
        span = records.year_span(rows)
        return "–".join(dict.fromkeys([str(span.first), str(span.last)])) if span else ""

    def locate(degrees: Array) -> list[Number]:
        texts = (f"{round(value, 5):.8g}" for value in degrees[first_places])
        return [Number(f"{text}, …" if len(group) > 1 else text) for text, group in zip(texts, groups)]

    columns: list[tuple[str, list[Any]]] = [
        (tr("On the map"), list(range(1, len(groups) + 1))),
        (tr("Record no."), [listing(rows + 1, _MOST_NAMED) for rows in members]),
        (id_column, list(map(identify, members)) if ids else []),
        (tr("Year"), list(map(date, members))),
        (tr("Longitude"), locate(places.lon)),
        (tr("Latitude"), locate(places.lat)),
    ]
    filled = [(name, cells) for name, cells in columns if any(cells)]
    return [name for name, _ in filled], list(zip(*(cells for _, cells in filled)))


def _map(report: Report, areas: RedListAreas, marked: list[Array]) -> None:
    """Draw the places and their hull on an equal-area plane, or on a map of the world if they have no hull."""
    places, hull = areas.places, areas.hull
    crs = WGS84
    if hull:
        lon, lat = lonlat_of(hull.plane.centre)
        crs = as_wkt(reference(f"+proj=laea +lon_0={lon:.4f} +lat_0={lat:.4f} +datum=WGS84"))

    def on_map(directions: Array) -> Array:
        return np.array(transform(*lonlat_of(directions), WGS84, crs))

    dots = on_map(places.directions[:: len(places.lon) // _MOST_DOTS + 1])
    outline, bounds = np.zeros((2, 0)), (-180.0, -90.0, 180.0, 90.0)
    if hull:
        ring = GeodesicRing(places.directions[hull.corners])
        outline = on_map(ring.at(ring_steps(ring)))
        middle = (outline.min(axis=1) + outline.max(axis=1)) / 2
        reach = 0.58 * np.ptp(outline, axis=1)
        reach = np.maximum(reach, np.maximum([reach.max(), 0.5 * reach.max()], _LEAST_REACH))
        bounds = (*(middle - reach), *(middle + reach))
    left, bottom, right, top = bounds

    def draw(figure: Any) -> None:
        axes = figure.add_subplot()
        fill_land(axes, crs, bounds)
        draw_coasts(axes, crs, bounds)
        axes.fill(*outline, facecolor=f"{BLUE}20", edgecolor=BLUE, linewidth=1.2)
        axes.scatter(*dots, s=float(np.clip(4000 / dots.shape[1], 1, 12)), c="#1d2228", linewidths=0, zorder=2)
        _draw_marks(axes, [on_map(places.directions[group]) for group in marked], right - left)
        axes.set(xlim=(left, right), ylim=(bottom, top), xticks=[], yticks=[], aspect="equal")
        for spine in axes.spines.values():
            spine.set_color(GREY)

    caption = [
        tr(
            "The records (dots) and their convex hull (blue), on an equal-area map {width} km wide.",
            width=rounded_area((right - left) / 1000),
        )
        if hull
        else tr("The records (dots)."),
        tr("The numbered rings are those of the table.") if marked else "",
    ]
    shape = (top - bottom) / (right - left)
    width = min(WIDTH, 6 / shape)
    report.figure(" ".join(filter(None, caption)), (width, width * shape), draw, "red_list")


def _draw_marks(axes: Any, groups: list[Array], map_width: float) -> None:
    """Ring each group's places, and number them. Places that lie together share a label."""
    labels: list[tuple[Array, list[int]]] = []
    for number, points in enumerate(groups, 1):
        axes.scatter(*points, s=70, facecolors="none", edgecolors=ORANGE, linewidths=1.3, zorder=3)
        for point in points.T:
            near = [numbers for spot, numbers in labels if np.hypot(*(spot - point)) < map_width / 30]
            if not near:
                labels.append((point, [number]))
            elif number not in near[0]:
                near[0].append(number)
    for spot, numbers in labels:
        box = {"boxstyle": "round,pad=0.15", "facecolor": "#ffffffcc", "linewidth": 0}
        axes.annotate(listing(numbers), spot, (0, 8), textcoords="offset points", ha="center", fontsize=9, bbox=box)


def _methods(result: Assessment) -> list[str]:
    records, areas = result.records, result.areas
    sentences = [
        tr(
            "The extent of occurrence (EOO) and area of occupancy (AOO) of {species} were measured as the Red List's "
            "guidelines define them (IUCN Standards and Petitions Committee 2019), from the usable records "
            "({records}) in {file}.",
            species=result.species or tr("the species"),
            file=source_in_words(records.name),
            records=len(areas.places.rows),
        )
    ]
    sentences += [*describe_download(records), *describe_years(records, areas.places.rows)]
    if result.first_year is not None:
        sentences.append(tr("Records from before {year}, and undated ones, were not counted.", year=result.first_year))
    if result.ledger.dropped:
        sentences.append(describe_left_out(result.ledger.dropped, len(records.x), result.ledger.describe()))
    if records.source and records.source.keep_doubtful:
        sentences.append(tr("Records were not screened for fossils, captives or flags of quality."))
    if not same_crs(records.crs, WGS84):
        sentences.append(tr("Coordinates were converted from {crs} to WGS 84.", crs=facts(records.crs).name))
    sentences += describe_red_list_areas(areas)
    sentences.append(tr("The areas were compared with the size thresholds of criterion B, but not its subconditions."))
    return sentences + describe_software()

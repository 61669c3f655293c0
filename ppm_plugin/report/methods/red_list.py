"""The methods of the Red List areas."""

from __future__ import annotations

from ...ranges.red_list.areas import RedListAreas
from ...runtime.text import show, tr


def describe_red_list_areas(areas: RedListAreas) -> list[str]:
    """Say how the two areas were measured."""
    sentences, grids = [], areas.occupancy.grids
    if areas.hull:
        sentences.append(
            tr(
                "EOO is the area, on the WGS 84 ellipsoid, of the smallest convex polygon of geodesics around the "
                "records, with no outlier, sea or unsuitable ground removed."
            )
        )
    sentences += describe_raising(areas) if areas.hull else [describe_no_extent()]
    sentences.append(
        tr("AOO is the area of the occupied cells of a 2 × 2 km grid in a Lambert azimuthal equal-area projection.")
    )
    if len(grids) > 1:
        sentences.append(
            tr("The range was split into {count} parts, each with its own projection and grid.", count=len(grids))
        )
    sentences.append(
        tr("Of 16 origins of the grid 500 m apart, and others between them, the one with fewest cells was taken.")
        if areas.occupancy.is_refined
        else tr("Of 16 origins of the grid 500 m apart, the one with fewest cells was taken.")
    )
    return sentences


def describe_no_extent() -> str:
    """Say why there is no extent."""
    return tr("No extent of occurrence (EOO) can be given, because the records spread over half the globe or more.")


def describe_raising(areas: RedListAreas) -> list[str]:
    """Say so if the extent was raised to the occupancy."""
    if not (areas.hull and areas.is_raised):
        return []
    text = tr(
        "The records' convex hull covers only {area} km², so the extent was raised to the area of occupancy.",
        area=show(areas.hull.area, 3),
    )
    return [text]

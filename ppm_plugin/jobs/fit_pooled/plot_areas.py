"""The plots' areas, from the survey's own column and from PLOT_AREA_M2."""

from __future__ import annotations

import math

import numpy as np

from ...read.survey.plot_sizes import PlotSizes
from ...runtime.arrays import Array
from ...runtime.progress import Progress
from ...runtime.text import tr


def plot_areas(
    sizes: PlotSizes | None, used: Array, given_m2: float | None, progress: Progress
) -> tuple[float | None, Array | None]:
    """The usual plot's area in m², if known, and each used site's size as a multiple of it, if they differ."""
    if sizes is None or np.isnan(values := sizes.values[used]).all():
        return given_m2, None
    median = float(np.nanmedian(values))
    unstated = np.isnan(values)
    stand_in = given_m2 if given_m2 and sizes.in_square_metres else median
    values = np.where(unstated, stand_in, values)
    least, most = float(values.min()), float(values.max())
    if least == most:
        return _one_area(sizes, least, given_m2, progress), None
    if unstated.any():
        progress.warn(
            tr(
                "{count} sites have no size in {column}, and were given {size}. Fill in their sizes.",
                count=int(unstated.sum()),
                column=sizes.column,
                size=f"{stand_in:g} m²" if sizes.in_square_metres else stand_in,
            )
        )
    if not sizes.in_square_metres:
        progress.warn(
            tr(
                "The column {column} runs from {least} to {most}, but states no unit of area. Each site was taken to "
                "cover ground in proportion to it, and PLOT_AREA_M2 to be the area of a site with {median}. If it is "
                "an area, give its unit in a column named sampleSizeUnit.",
                column=sizes.column,
                least=least,
                most=most,
                median=median,
            )
        )
        return given_m2, values / median
    progress.info(
        tr("The plots cover {least} to {most} m², as {column} says.", least=least, most=most, column=sizes.column)
    )
    if given_m2 and not unstated.any():
        progress.warn(tr("PLOT_AREA_M2 was not used, because {column} gives each plot's area.", column=sizes.column))
    return median, values / median


def _one_area(sizes: PlotSizes, stated: float, given_m2: float | None, progress: Progress) -> float | None:
    if not sizes.in_square_metres:
        return given_m2
    if given_m2 is None:
        progress.info(tr("Each plot covers {area} m², as {column} says.", area=stated, column=sizes.column))
    elif not math.isclose(given_m2, stated, rel_tol=0.01):
        progress.warn(
            tr(
                "PLOT_AREA_M2 is {given}, and was used, but {column} says {area} m². To use that, leave it empty.",
                given=given_m2,
                column=sizes.column,
                area=stated,
            )
        )
    return given_m2 or stated

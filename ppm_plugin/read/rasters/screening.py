"""From a summary of the bands' values to what is done about them, and what the user is told."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import replace
from typing import Callable, Protocol, TypeVar

import numpy as np

from ...model.variables import Role, not_categorical
from ...runtime.errors import PpmError
from ...runtime.findings import Finding, Kind
from ...runtime.progress import Progress
from ...runtime.text import likewise, listing, percent, tr
from .bands import Band
from .classes import count_if_classes, is_whole, seems_measured, surely_measured, texture_of
from .fillers import FillerCandidates, find_fillers, share_all_zero
from .non_measurements import check_direction, check_pictures
from .placement import Placement
from .reader import BandReader
from .value_summary import Profile, ValueSummary

# A raster may have several fillers, and the nearer show only once the farther are gone.
_MOST_READINGS = 4


Reading = TypeVar("Reading", bound="Counted")


class Counted(Protocol):
    """One reading of some bands."""

    readers: list[BandReader]
    value_summary: ValueSummary


def read_screened(
    bands: list[Band], read: Callable[[list[Band]], Reading], progress: Progress
) -> tuple[Reading, list[Finding]]:
    """Read the bands, and again if fillers turn up on the way. Then refuse, or find, what is wrong with them."""
    reading = read(bands)
    for readings_left in reversed(range(_MOST_READINGS)):
        profiles = reading.value_summary.profiles()
        candidates = [find_fillers(profile) for profile in profiles]
        fillers = [() if band.has_user_nodata else found.fillers for band, found in zip(bands, candidates)]
        if not any(fillers) or not readings_left:
            break
        bands = [replace(band, fillers=(*band.fillers, *more)) for band, more in zip(bands, fillers)]
        # Or its cells would stay in memory beside those of the next reading.
        del reading
        reading = read(bands)
    warn_of_fillers(reading.readers, progress)
    wrong_kinds = list(check_pictures(profiles))
    wrong_kinds += [text for profile in profiles for text in (*_check_kind(profile), *check_direction(profile))]
    texts = [*_check_georeferenced(bands), *wrong_kinds, *_check_suspects(profiles, candidates)]
    return reading, [Finding(Kind.RASTERS, text) for text in texts]


def _check_georeferenced(bands: Sequence[Band]) -> Iterator[str]:
    if unplaced := [band.name for band in bands if band.placement != Placement.GRID]:
        yield tr(
            "{names}: not georeferenced, so coordinates were taken to count pixels. If they do not, put each "
            "raster's world file (such as .tfw) beside it, or place it with the Georeferencer.",
            names=listing(unplaced),
        )


def warn_of_fillers(readers: Sequence[BandReader], progress: Progress) -> None:
    """Warn of the undeclared NoData values that the readers have met so far."""
    by_fillers: dict[tuple[float, ...], list[Band]] = {}
    for reader in readers:
        if reader.undeclared_fillers:
            by_fillers.setdefault(tuple(sorted(reader.undeclared_fillers)), []).append(reader.band)
    for fillers, (band, *others) in by_fillers.items():
        message = tr(
            "{name} holds {values}, which looks like NoData but is not declared as such. It was treated as "
            "NoData; declare it in the layer's Transparency settings.",
            name=band.label,
            values=listing(map(_exactly, fillers), 3),
        )
        if set(fillers).intersection(band.fillers):
            message += " " + tr("If it is a real value, declare any unused number there instead.")
        progress.warn(likewise(message, [other.label for other in others]))


def _exactly(value: float) -> str:
    return str(int(value)) if value == round(value) and abs(value) < 1e12 else f"{value:.7g}"


def _check_suspects(profiles: Sequence[Profile], candidates: Sequence[FillerCandidates]) -> Iterator[str]:
    zero_share = share_all_zero(profiles)
    if zero_share:
        yield tr(
            "Every covariate is 0 in about {share} of the region, as if that were sea or ground outside a mask. It "
            "was counted as real habitat. If it is not, declare 0 as NoData, in the Transparency settings of a "
            "layer that has no real zeros, or give an outline as the region (REGION).",
            share=percent(zero_share),
        )
    by_value: dict[float, list[Profile]] = {}
    for profile, found in zip(profiles, candidates):
        for value in found.fillers + found.suspects:
            if value or not zero_share:
                by_value.setdefault(value, []).append(profile)
    for value, (profile, *others) in by_value.items():
        message = tr(
            "{name} holds {value} in about {share} of the region, quite unlike the cells around. It was "
            "taken as a real value. If it stands for sea or missing data, declare it as NoData in the "
            "layer's Transparency settings.",
            name=profile.band.label,
            value=_exactly(value),
            share=percent(float(np.sum(profile.values == value) / max(len(profile.values), 1))),
        )
        yield likewise(message, [other.band.label for other in others])


def _check_kind(profile: Profile) -> Iterator[str]:
    band = profile.band
    if band.role == Role.EFFORT and min([profile.low, *profile.outliers]) < 0:
        raise PpmError(
            tr("The effort raster {name} has negative values. Give the effort itself, not its log.", name=band.name)
        )
    if band.role not in (Role.COVARIATE, Role.CATEGORICAL) or not band.source.is_covariate:
        return
    if band.role == Role.CATEGORICAL:
        texture = texture_of(profile)
        if not is_whole(profile) or (texture and surely_measured(texture)):
            error = not_categorical(band.label)
            raise PpmError(f"{error} {_how_to_split()}") if band.in_stack else error
        if texture and seems_measured(texture) and not band.has_legend:
            yield tr(
                "{name} is given as classes, but its {count} values vary like a measurement rounded to whole "
                "numbers. Each became a class of its own. If it is a measurement, move it to the covariates "
                "(COVARIATES).",
                name=band.label,
                count=texture.distinct,
            )
    elif count := count_if_classes(profile):
        fault = tr(
            "{name} is given as a measurement, but it looks like {count} class codes, such as land cover. The "
            "codes were taken as amounts.",
            name=band.label,
            count=count,
        )
        move = tr("If they are classes, move it to the categorical covariates (CATEGORICAL).")
        yield f"{fault} {_how_to_split() if band.in_stack else move}"


def _how_to_split() -> str:
    return tr(
        "If a stack holds both measurements and classes, give it among the covariates (COVARIATES) and among the "
        "categorical covariates (CATEGORICAL) too. Each band is then taken for what it is."
    )

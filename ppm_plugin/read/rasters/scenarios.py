"""Scenarios: sets of rasters that stand in for some of today's covariates."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace
from pathlib import Path
from typing import Protocol

from ...model.variables import Role
from ...runtime.errors import PpmError
from ...runtime.findings import Finding, Kind, logged
from ...runtime.progress import Progress
from ...runtime.text import distinct_names, listing, tr
from .axes import axis_in_file, describe_axis
from .bands import Band, RasterSource, list_bands, share_crs
from .folders import entries, is_folder, rasters_in_file, rasters_under
from .matching import Matches, match_bands, shown
from .name_similarity import Named, identify_band, identify_variables
from .preview import screened
from .scenario_trees import split_scenarios


class Covariate(Named, Protocol):
    """A model's `Variable`, or before the fit the `Band` that will become one."""

    @property
    def role(self) -> Role:
        """How the model uses it."""


@dataclass
class Scenario:
    """A named set of bands that replace some of today's covariates."""

    name: str
    # By the row of the model's variable that each replaces, whose name and role it has.
    bands: dict[int, Band]
    findings: list[Finding]


def find_scenarios(folder: Path, progress: Progress) -> list[tuple[str, list[RasterSource]]]:
    """List the name and rasters of each scenario: a subfolder or a multi-band raster, in order of name.

    A folder of single-band rasters is itself a scenario. Any of these may hold several: see `split_scenarios`.
    """
    if not folder.is_dir():
        raise PpmError(
            tr(
                "{folder} is not a folder. For the scenarios (SCENARIOS), choose a folder that holds a subfolder or a "
                "multi-band raster for each scenario.",
                folder=folder,
            )
        )
    found, loose, empty = [], [], []
    for path in entries(folder):
        progress.check()
        if is_folder(path):
            if rasters := rasters_under(path):
                found += split_scenarios(path.name, path, rasters)
            elif not (path / "arc.dir").exists():
                empty.append(path.name)
        else:
            rasters = rasters_in_file(path)
            if sum(1 if raster.years else raster.bands for raster in rasters) > 1:
                found += split_scenarios(path.stem, folder, rasters)
            else:
                loose += rasters
            if path.suffix.lower() == ".zip" and not path.with_suffix("").is_dir():
                empty.append(path.name)
    if not found and not loose:
        raise PpmError(
            tr(
                "The folder {folder} holds no raster. For the scenarios (SCENARIOS), put in it a subfolder or a "
                "multi-band raster for each scenario, and unpack any zip.",
                folder=folder,
            )
        )
    if empty:
        progress.warn(
            tr(
                "No raster was found in {names}, so no scenario was made of that. Unpack any zip.",
                names=listing(empty),
            )
        )
    if not found:
        return split_scenarios(folder.resolve().name, folder, loose)
    if loose:
        progress.warn(
            tr(
                "These rasters lie beside the scenarios, belong to none, and were not used: {names}. Move each into "
                "its scenario's subfolder.",
                names=listing(raster.file.name for raster in loose),
            )
        )
    found.sort(key=lambda scenario: (scenario[0].casefold(), scenario[0]))
    return list(zip(distinct_names(name for name, _ in found), (sources for _, sources in found)))


def match_scenario(
    name: str,
    sources: Sequence[RasterSource],
    variables: Sequence[Covariate],
    needed_rows: Sequence[int],
    today_crs: str,
    progress: Progress,
) -> Scenario:
    """Find and check the bands that replace some of `needed_rows`. The other rows keep today's values."""
    inner = progress.quiet()
    try:
        matches = _match(list_bands(sources, (), progress), variables, needed_rows, progress)
        bands = {row: matches.bands[row] for row in sorted(matches.bands) if row in needed_rows}
        share_crs(list(bands.values()), inner, today_crs)
        checked, faults = screened([replace(band, role=variables[row].role) for row, band in bands.items()], inner)
    except PpmError as error:
        raise PpmError(_about(name, str(error))) from error
    doubts = _log(name, matches, variables, [variables[row] for row in needed_rows if row not in bands], progress)
    for warning in inner.warnings:
        progress.warn(_about(name, warning))
    doubts += [fault.text for fault in faults]
    renamed = {row: replace(band, name=variables[row].name) for row, band in zip(bands, checked)}
    findings = [Finding(Kind.SCENARIO, _about(name, doubt), scenario=name) for doubt in doubts]
    return Scenario(name, renamed, logged(findings, progress))


def _about(name: str, message: str) -> str:
    return tr("Scenario {name}: {message}", name=name, message=message)


def _mend() -> str:
    return tr(
        "Give the scenario one raster for each covariate that changes, with the covariate's name as its file name or "
        "band description."
    )


def _match(bands: list[Band], variables: Sequence[Covariate], rows: Sequence[int], progress: Progress) -> Matches:
    try:
        matches = match_bands(bands, variables, rows, progress)
    except PpmError as error:
        raise PpmError(f"{error} {_mend()}") from error
    # A scenario may well change only covariates that the model left out.
    if not matches.bands:
        for path in dict.fromkeys(band.source.path for band in bands if band.in_stack):
            if axis := axis_in_file(path):
                raise PpmError(describe_axis(path, axis))
        fault = tr(
            "None of its rasters ({rasters}) matches a covariate ({names}). The order of bands is not enough.",
            rasters=listing(map(shown, bands)),
            names=listing(map(shown, variables)),
        )
        raise PpmError(f"{fault} {_mend()}")
    return matches


def _may_be_misnamed(lacking: Sequence[Covariate], matches: Matches, variables: Sequence[Covariate]) -> bool:
    """Whether a skipped band could be a lacking covariate. Where bio1 goes by its number, bio5 is not the soil."""
    if not (lacking and matches.unmatched):
        return False
    numbered = [bool(identity.climate_numbers) for identity in identify_variables(variables)]
    return (
        not any(numbered[row] for row in matches.bands)
        or any(identity.climate_numbers for identity in identify_variables(lacking))
        or not all(identify_band(band).climate_numbers for band in matches.unmatched)
    )


def _log(
    name: str, matches: Matches, variables: Sequence[Covariate], lacking: Sequence[Covariate], progress: Progress
) -> list[str]:
    """Log the pairs, and return the doubts about them."""
    notes = []
    doubts = list(matches.doubts)
    kept, skipped = listing(map(shown, lacking)), listing(map(shown, matches.unmatched))
    if matches.pairs:
        notes.append(tr("Covariates and their rasters: {pairs}.", pairs="; ".join(matches.pairs)))
    else:
        progress.warn(
            _about(name, tr("It changes only covariates that the model does not use, so it is the same as today."))
        )
    if _may_be_misnamed(lacking, matches, variables):
        doubts.append(
            tr(
                "No raster matches {names}, so today's values are kept, while these match no covariate: {rasters}. If "
                "one of them is meant, give it the covariate's name.",
                names=kept,
                rasters=skipped,
            )
        )
    else:
        if lacking:
            notes.append(tr("It has no {names}, so today's values are kept.", names=kept))
        if matches.unmatched:
            notes.append(tr("Not needed, and skipped: {rasters}.", rasters=skipped))
    if notes:
        progress.info(_about(name, " ".join(notes)))
    return doubts

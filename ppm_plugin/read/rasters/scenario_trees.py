"""Telling apart the scenarios that share a folder: by subfolder, by file name, and along a time axis."""

from __future__ import annotations

from collections.abc import Hashable, Sequence
from dataclasses import replace
from pathlib import Path

from ...runtime.errors import PpmError
from ...runtime.text import tr
from .axes import MOST_STEPS, describe_axis
from .bands import RasterSource, name_of_path
from .folders import FoundRaster
from .labels import climate_number, names_a_scenario, scenario_parts, statistics_in, variable_words


def split_scenarios(name: str, folder: Path, rasters: Sequence[FoundRaster]) -> list[tuple[str, list[RasterSource]]]:
    """Name the scenarios that these rasters under `folder` make, and list the rasters of each.

    They make several where a variable comes more than once. Each raster is then marked by the parts of its path that
    tell the repeats apart. One with fewer marks, such as a pathway's land use, serves every scenario that has those.
    """
    marks = _marks(folder, rasters)
    fullest = [own for own in dict.fromkeys(marks) if not any(set(own) < set(other) for other in marks)]
    scenarios = []
    for own in {frozenset(own): own for own in fullest}.values():
        members = [(raster, len(other)) for raster, other in zip(rasters, marks) if set(other) <= set(own)]
        # A scenario's own raster of a variable goes before a shared one.
        most_marks = {_variable(raster): count for raster, count in sorted(members, key=lambda member: member[1])}
        chosen = [raster for raster, count in members if count == most_marks[_variable(raster)]]
        scenarios += _by_year("_".join([name, *own]) if len(fullest) > 1 else name, chosen)
    return scenarios


def _variable(raster: FoundRaster) -> Hashable:
    """A key that is the same for the rasters of one variable, or the stacks of one set, in any scenario."""
    name = name_of_path(raster.source.path)
    number = climate_number(name)
    if raster.bands > 1 and not raster.years:
        number = number or climate_number(f"{name}_1") or climate_number(raster.first_description)
    return (number, frozenset(statistics_in(name))) if number else variable_words(name)


def _marks(folder: Path, rasters: Sequence[FoundRaster]) -> list[tuple[str, ...]]:
    folders = [raster.file.parent.relative_to(folder).parts for raster in rasters]
    stems = [scenario_parts(raster.file.stem) for raster in rasters]
    repeats: dict[Hashable, list[int]] = {}
    for place, raster in enumerate(rasters):
        repeats.setdefault(_variable(raster), []).append(place)
    telling_folders = set(filter(names_a_scenario, _differing(folders)))
    telling_words: set[str] = set()
    for places in repeats.values():
        telling_folders |= _differing([folders[place] for place in places])
        for parent in {folders[place] for place in places}:
            siblings = [place for place in places if folders[place] == parent]
            if all(names_a_scenario(rasters[place].file.stem) for place in siblings):
                telling_words |= _differing([stems[place] for place in siblings])
    marks = []
    for parents, stem in zip(folders, stems):
        own = [part for part in parents if part in telling_folders] + [part for part in stem if part in telling_words]
        marks.append(tuple(dict.fromkeys(own)))
    return marks


def _differing(paths: Sequence[Sequence[str]]) -> set[str]:
    """The parts that some of the paths have, but not all."""
    return set().union(*paths) - set(paths[0]).intersection(*paths)


def _by_year(name: str, rasters: Sequence[FoundRaster]) -> list[tuple[str, list[RasterSource]]]:
    """A scenario for each step of the time axis, where some rasters have one."""
    for raster in rasters:
        if raster.axis and raster.axis.steps > MOST_STEPS and not raster.axis.is_seasonal:
            raise PpmError(describe_axis(raster.source.path, raster.axis))
    series = [raster for raster in rasters if raster.years]
    if not series:
        return [(name, [raster.source for raster in rasters])]
    if any(set(raster.years) != set(series[0].years) for raster in series):
        raise PpmError(
            tr(
                "The rasters of the scenario {name} have different years on their time axes. Give each the same steps.",
                name=name,
            )
        )

    def step(raster: FoundRaster, year: int) -> RasterSource:
        return replace(raster.source, only_bands=[raster.years.index(year) + 1]) if raster.years else raster.source

    return [(f"{name}_{year}", [step(raster, year) for raster in rasters]) for year in sorted(series[0].years)]

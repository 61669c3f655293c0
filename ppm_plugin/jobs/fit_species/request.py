"""What a batch is asked to do, in a form that can travel to a Dask worker."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass, field
from typing import Any

import numpy as np

from ...geo.region import Region
from ...model.choices import ClusteringMode, MapKind
from ...model.terms.specification import Specification
from ...read.rasters.bands import RasterSource, open_bands
from ...read.records.source import Records
from ...runtime.plain import from_plain
from ...runtime.progress import Progress
from ...study.scan import read_stack
from ...study.study import Landscape, StudyOptions
from ...study.target_group import with_target_group


def records_from_plain(plain: dict[str, Any]) -> Records:
    """Copies, because Dask hands over arrays that cannot be written."""
    return Records(**{**plain, **{name: np.array(plain[name]) for name in ("x", "y", "codes")}})


@dataclass
class Batch:
    """Everything but the records that decides a species' fit and scores."""

    rasters: list[RasterSource]
    names: list[str]
    region: Region | None
    options: StudyOptions
    specification: Specification
    clustering_mode: ClusteringMode
    least_records: int
    map_kind: MapKind
    # With a target group: its records, and all the species' together.
    group: tuple[Records, Records] | None = None
    # 0 skips the scores.
    folds: int = 0

    @classmethod
    def from_plain(cls, plain: dict[str, Any]) -> Batch:
        parts = {
            "rasters": [from_plain(RasterSource, raster) for raster in plain["rasters"]],
            "region": plain["region"] and Region(**plain["region"]),
            "options": from_plain(StudyOptions, plain["options"]),
            "wanted": from_plain(Specification, plain["wanted"]),
            "clustering_mode": ClusteringMode(plain["clustering_mode"]),
            "map_kind": MapKind(plain["map_kind"]),
            "group": plain["group"] and tuple(map(records_from_plain, plain["group"])),
        }
        return cls(**{**plain, **parts})

    def landscape(self, progress: Progress) -> Landscape:
        stack = read_stack(open_bands(self.rasters, self.names, progress), self.region, progress)
        return Landscape(with_target_group(stack, *self.group, self.options.snap, progress) if self.group else stack)


@dataclass
class RangeRequest:
    """What is made of each fitted model. When this changes, no species need be fitted again."""

    scenarios: list[tuple[str, list[RasterSource]]] = field(default_factory=list)
    dispersal: float | None = None
    # Whether each range is written as a map, and those are summed.
    mapped: bool = False

    @classmethod
    def from_plain(cls, plain: dict[str, Any]) -> RangeRequest:
        scenarios = [(name, [from_plain(RasterSource, one) for one in rasters]) for name, rasters in plain["scenarios"]]
        return cls(**{**plain, "scenarios": scenarios})

    @property
    def scenario_names(self) -> list[str]:
        return [name for name, _ in self.scenarios]

    def rasters(self) -> Iterator[RasterSource]:
        for _, rasters in self.scenarios:
            yield from rasters

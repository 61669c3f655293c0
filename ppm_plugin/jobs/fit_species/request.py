"""What a batch is asked to do, in a form that can travel to a Dask worker."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Any, NamedTuple

from ...geo.grid import Window
from ...geo.region import Region
from ...model.choices import (
    BiasForm,
    ClusteringMode,
    Duplicates,
    Form,
    MapKind,
    Reach,
    Shrinkage,
    ThresholdRule,
    Weights,
)
from ...model.saved.scaled_curves import ScaledCurve
from ...model.terms.specification import Specification
from ...model.thresholds import RangeRule
from ...model.variables import Role, Variable
from ...pipeline.species import Futures, Method
from ...ranges.change_areas import Change
from ...ranges.species_view import SpeciesView
from ...read.rasters.bands import RasterSource
from ...read.records.source import Records
from ...read.records.years import YearSpan
from ...runtime.findings import Finding, Grade, Kind
from ...runtime.plain import from_plain
from ...study.loading import StudyInputs
from ...study.study import StudyOptions
from .fit_facts import FitFacts
from .outcome import Outcome


@dataclass
class Batch:
    """All that decides the species' results. `inputs` holds the positions of all species' records together."""

    inputs: StudyInputs
    method: Method
    least_records: int
    map_kind: MapKind
    # When these two change, no species need be fitted again.
    futures: Futures
    # Whether each range is written as a map, and those are summed.
    maps_ranges: bool
    # Whether each outcome gets a view, for the page.
    views_species: bool = False

    @property
    def rasters(self) -> list[RasterSource]:
        return [*self.inputs.rasters, *self.futures.rasters]


class Task(NamedTuple):
    """One species' records, and an earlier run's outcome if its fit still holds and only the range is wanted anew."""

    records: Records
    kept: Outcome | None = None


def unpack(plain: Any) -> Any:
    """Undo `to_plain` for a batch, a task or an outcome."""
    inputs = (StudyInputs, Records, RasterSource, Role, Region, StudyOptions, Duplicates, Weights, Reach)
    method = (Method, Specification, Form, Shrinkage, BiasForm, ClusteringMode, RangeRule, ThresholdRule)
    outcome = (Outcome, FitFacts, YearSpan, Change, Finding, Kind, Grade, SpeciesView, Window, ScaledCurve, Variable)
    return from_plain(plain, [Batch, MapKind, Futures, Task, *inputs, *method, *outcome])

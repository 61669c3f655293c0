"""The stages that a run can have, and how much of the progress bar each gets."""

from __future__ import annotations

from enum import Enum


class Stage(Enum):
    """A stage's weight is about how long it takes beside the others.

    An algorithm lists its stages in order, and the work of a stage announces it with `Progress.stage`.
    """

    RECORDS = "reading the records", 1
    CLIMATE = "fetching the climate", 8
    EFFORT = "fetching the search effort", 3
    RASTERS = "reading the rasters", 4
    SCENARIOS = "checking the scenarios", 1
    FIT = "fitting", 6
    SEARCH = "fitting many models", 14
    SPECIES = "working through the species", 50
    VALIDATION = "cross-validating", 4
    SIMULATION = "simulating", 14
    PREDICTION = "summing a map over the region", 3
    RANGE = "finding the range", 1
    CHANGE = "projecting the scenarios", 4
    ZONES = "measuring the zones", 3
    RICHNESS = "counting the ranges", 2
    MAPS = "writing the maps", 3
    TABLES = "writing the tables", 14
    IMPORTANCE = "measuring importance", 4
    REPORT = "drawing the page", 3
    FIGURES = "writing the figures", 2

    def __init__(self, work: str, weight: int) -> None:
        self.weight = weight

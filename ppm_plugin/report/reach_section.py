"""The section of a species' page on the ground that was fitted and mapped."""

from __future__ import annotations

from ..pipeline.species import SpeciesMap
from .document import Report


def reach_section(report: Report, result: SpeciesMap) -> None:
    """Show the reach, where one was chosen."""

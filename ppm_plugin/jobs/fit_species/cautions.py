"""Warnings about a whole batch. Each is said once, however many species it concerns."""

from __future__ import annotations

from ...runtime.findings import Grade
from ...runtime.progress import Progress
from ...runtime.text import listing, tr
from .result import BatchResult


def warn_of_species(result: BatchResult, progress: Progress) -> None:
    """Warn of species that failed or are unfit, and of maps left from other runs."""
    if result.failed:
        progress.warn(tr("Species not fitted: {count}. The summary gives the reasons.", count=len(result.failed)))
    if result.batch.maps_ranges and not result.fitted:
        progress.warn(tr("No species was fitted, so there is no richness map."))
    if unfit := [name for name in result.fitted if result.grade(name) == Grade.UNFIT]:
        progress.warn(
            tr(
                "Species whose maps are not fit to use: {count} ({names}). The summary says why.",
                count=len(unfit),
                names=listing(unfit, 5),
            )
            + (" " + tr("The richness map counts them too.") if result.batch.maps_ranges else "")
        )
    if others := result.folder.other_maps():
        progress.warn(
            tr(
                "The folder also holds maps from earlier runs, of names that this run does not have: {names}. They "
                "are in none of this run's results.",
                names=listing(others, 5),
            )
        )


def warn_of_scenarios(result: BatchResult, progress: Progress) -> None:
    """Warn of gaps and novel conditions in the scenarios."""
    changes = [change for outcome in result.fitted.values() for change in outcome.changes]
    guessed = [change.scenario for change in changes if change.is_guessed]
    for name in result.batch.futures.names:
        if unjudged := sum(bool(change.unknown) for change in changes if change.scenario == name):
            progress.warn(
                tr(
                    "The scenario {scenario} has NoData in the range of {count} species. That ground counts as "
                    "neither kept nor lost, and has no richness.",
                    scenario=name,
                    count=unjudged,
                )
            )
        if name in guessed:
            progress.warn(
                tr(
                    "In the scenario {scenario}, much of the change of {count} species rests on conditions outside "
                    "those of the fit, so it is a guess.",
                    scenario=name,
                    count=guessed.count(name),
                )
            )
    buffer, dispersal = result.batch.inputs.options.buffer, result.batch.futures.dispersal
    if changes and buffer is not None and (dispersal is None or dispersal > buffer):
        progress.warn(
            tr(
                "A species can gain no ground beyond BUFFER, so its future range may be too small. To limit how far "
                "it moves, use DISPERSAL with a wider buffer."
            )
        )

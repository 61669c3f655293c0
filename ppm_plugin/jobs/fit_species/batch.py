"""Fitting every species of a table, here or on a cluster, and resuming where an earlier run stopped."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import replace
from functools import partial
from pathlib import Path
from typing import Callable, Union

from ...ranges.richness import Richness, mapped_range
from ...ranges.species_view import SpeciesView
from ...read.records.faults import Fault
from ...read.records.merged_species import with_merged_names
from ...read.records.source import Records
from ...runtime.errors import PpmError, WriteError
from ...runtime.limits import CELLS_FOR_ONE_THREAD
from ...runtime.progress import Progress
from ...runtime.stages import Stage
from ...runtime.staging import Staging, cannot_write
from ...runtime.text import tr
from .cautions import warn_of_scenarios, warn_of_species
from .cluster import Cluster
from .folder import SpeciesFolder, batch_key, range_key
from .one_species import SpeciesFiles, Workbench
from .outcome import Outcome, too_few
from .request import Batch, Task
from .result import BatchResult

_WRITE_FAILURES_IN_A_ROW = 3

Delivery = tuple[str, Union[Outcome, WriteError]]


def fit_all_species(batch: Batch, merge_names: bool, path: Path, scheduler: str, progress: Progress) -> BatchResult:
    """Fit each species of the batch's records that the folder at `path` does not hold finished."""
    inputs = batch.inputs
    records, merged = with_merged_names(inputs.records, merge_names, progress)
    species = _by_species(records, progress)
    group = inputs.target_group and inputs.target_group.positions_alone()
    batch = replace(batch, inputs=replace(inputs, records=records.positions_alone(), target_group=group))
    keys = progress.wait_for(lambda: (batch_key(batch), range_key(batch.futures)))
    folder = SpeciesFolder(path, *keys, species)
    folder.check_spares(raster.path for raster in batch.rasters)
    # Also for a cluster, and with nothing left to fit: what is wrong with the rasters must be said in every run.
    bench = Workbench(batch, progress)
    outcomes, tasks = _take_stock(bench, folder, species, progress)
    resumed = sum(not outcome.failure for outcome in outcomes.values())
    if resumed:
        progress.info(tr("Species kept because they were already finished: {count}.", count=resumed))
    if tasks:
        run = partial(_on_cluster, scheduler) if scheduler else _here
        deliveries = run(bench, folder, tasks, progress.stage(Stage.SPECIES))
        outcomes.update(_collect(deliveries, len(tasks), min(_WRITE_FAILURES_IN_A_ROW, len(species)), progress))
    cells = bench.landscape.cells
    shared = records.findings + bench.landscape.stack.findings
    shared += [finding for scenario in bench.scenarios for finding in scenario.findings]
    result = BatchResult(batch, records, folder, outcomes, resumed, merged, bench.landscape, bench.scenarios, shared)
    if batch.maps_ranges and result.fitted:
        maps = [mapped_range(folder.range_file(name)) for name in result.fitted]
        result.richness = Richness(cells, maps, progress, batch.futures.names)
    if batch.views_species:
        _view_finished(bench, result, species, progress)
    warn_of_species(result, progress)
    warn_of_scenarios(result, progress)
    return result


def _by_species(records: Records, progress: Progress) -> dict[str, Records]:
    if records.species is None:
        raise PpmError(
            tr(
                "{name} has no column of species names that could be recognised. Give it as the "
                "species field (SPECIES), or name a column of 0 and 1 after each species.",
                name=records.name,
            )
        )
    species = records.by_species()
    nameless = species.pop("", None)
    if nameless and (count := int((nameless.codes != Fault.SUMMARY).sum())):
        progress.warn(tr("Records left out because they have no species name: {count}.", count=count))
    if not species:
        raise PpmError(
            tr("{name} has no record with a species name. Check the species field (SPECIES).", name=records.name)
        )
    return species


def _take_stock(
    bench: Workbench, folder: SpeciesFolder, species: dict[str, Records], progress: Progress
) -> tuple[dict[str, Outcome], list[Task]]:
    """What is known without any work, and the work that is left."""
    outcomes, tasks, least = {}, [], bench.batch.least_records
    for name, own in species.items():
        progress.check()
        if (located := len(own.located)) < least:
            outcomes[name] = Outcome(located, len(own.x) - located, too_few(located, least))
            folder.retire(name)
            continue
        if kept := folder.finished(own, bench.batch.maps_ranges):
            outcomes[name] = kept
        if kept is None or kept.range_area is None:
            folder.check_replaceable(name, range_alone=kept is not None)
            tasks.append(Task(own, kept))
    if outdated := sum(not task.kept and folder.was_fitted(task.records.name) for task in tasks):
        progress.info(
            tr(
                "Species fitted again because their records, their files, the rasters, the settings or the plugin's "
                "version changed: {count}.",
                count=outdated,
            )
        )
    return outcomes, tasks


def _view_finished(bench: Workbench, result: BatchResult, species: dict[str, Records], progress: Progress) -> None:
    """Give their views to the species on which this run had no work to do."""
    names = [name for name, outcome in result.fitted.items() if outcome.view is None]
    side_by_side = bench.landscape.cells.count <= CELLS_FOR_ONE_THREAD

    def view(name: str) -> SpeciesView:
        inner = progress.quiet(threads=1 if side_by_side else 0).unmeasured()
        return bench.view_of_finished(species[name], result.folder.file(name, ".json"), inner)

    for name, made in zip(names, progress.quiet(threads=0 if side_by_side else 1).map(view, names)):
        result.outcomes[name].view = made


def _collect(run: Iterator[Delivery], count: int, most_failures: int, progress: Progress) -> dict[str, Outcome]:
    outcomes, failed_writes = {}, 0
    for done, (name, outcome) in enumerate(run, 1):
        failed_writes = failed_writes + 1 if isinstance(outcome, WriteError) else 0
        if failed_writes == most_failures:
            raise WriteError(tr("{reason} The finished species are kept; run again to go on.", reason=outcome))
        outcomes[name] = Outcome(0, failure=str(outcome)) if isinstance(outcome, WriteError) else outcome
        progress.info(f"{done}/{count} {name}: {outcomes[name].failure or tr('fitted')}")
        progress.advance(done / count)
    return outcomes


def _deliver(folder: SpeciesFolder, task: Task, mapped: bool, produce: Callable[[SpeciesFiles], Outcome]) -> Delivery:
    """The files appear whole, and the receipt after them."""
    name = task.records.name
    fit_map, range_map = folder.file(name, ".tif"), folder.range_file(name)
    try:
        # The folder was cleared once; listing it again for each of thousands of species would be slow.
        with Staging(clears_leftovers=False) as staging:
            files = SpeciesFiles(
                fit_map if task.kept else staging.path(fit_map), staging.path(range_map) if mapped else range_map
            )
            outcome = produce(files)
            if outcome.failure:
                staging.abandon()
        if not outcome.failure:
            folder.sign_off(task.records, outcome, mapped)
        elif not task.kept:
            folder.retire(name)
    except WriteError as error:
        return name, error
    return name, outcome


def _here(bench: Workbench, folder: SpeciesFolder, tasks: list[Task], progress: Progress) -> Iterator[Delivery]:
    side_by_side = bench.landscape.cells.count <= CELLS_FOR_ONE_THREAD
    if bench.batch.inputs.options.buffer is None and not bench.batch.inputs.options.judges_reach:
        bench.landscape.environment(progress.unmeasured())

    def work(task: Task) -> Delivery:
        inner = progress.quiet(threads=1 if side_by_side else 0).of_item()
        return _deliver(folder, task, bench.batch.maps_ranges, lambda files: bench.work(task, files, inner))

    yield from progress.quiet(threads=0 if side_by_side else 1).map(work, tasks, only_loop=True)


def _on_cluster(
    address: str, bench: Workbench, folder: SpeciesFolder, tasks: list[Task], progress: Progress
) -> Iterator[Delivery]:
    def save_files(outcome: Outcome, received: dict[str, bytes], files: SpeciesFiles) -> Outcome:
        for kind, path in files._asdict().items():
            try:
                for suffix in (".tif", ".json", ".qml"):
                    if kind + suffix in received:
                        path.with_suffix(suffix).write_bytes(received[kind + suffix])
            except OSError as error:
                raise cannot_write(path.name, error) from error
        return outcome

    with Cluster(address, bench.batch, progress) as cluster:
        for task, outcome, received in cluster.work(tasks, folder):
            yield _deliver(folder, task, bench.batch.maps_ranges, partial(save_files, outcome, received))

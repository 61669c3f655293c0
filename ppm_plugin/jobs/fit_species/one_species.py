"""The work on one species of a batch. The same code runs in a thread here and on a Dask worker."""

from __future__ import annotations

from dataclasses import replace
from pathlib import Path
from typing import NamedTuple

from ...estimation.study_fit import FitResult, fit_study
from ...model.choices import Extrapolation
from ...model.saved.model import Model, load_model
from ...model.saved.model_file import model_text
from ...ranges.change import prepare_scenarios, range_change
from ...ranges.present import Range, threshold_of
from ...ranges.projection import Projection
from ...ranges.richness import period_names
from ...read.rasters.scenarios import Scenario
from ...read.records.source import Records
from ...runtime.arrays import Array
from ...runtime.errors import Cancelled, FitError, PpmError, TooFewRecords, WriteError
from ...runtime.progress import Progress
from ...runtime.staging import write_text
from ...runtime.text import tr
from ...study.study import Study, study_on
from ...validation.cross_validation import cross_validate
from ...write.fit_outputs import write_fit_maps
from ...write.maps import write_bands
from .outcome import Outcome, too_few
from .request import Batch, RangeRequest


class Task(NamedTuple):
    records: Records
    # An earlier run's outcome, if its fit still holds and only the range is wanted anew.
    kept: Outcome | None = None


class SpeciesFiles(NamedTuple):
    """Where a task writes. For a fit that is kept, the model is read from its place, and the map is left alone."""

    map: Path
    range: Path

    @property
    def model(self) -> Path:
        return self.map.with_suffix(".json")


class Workbench:
    """The rasters and scenarios, read and checked once for all species."""

    def __init__(self, batch: Batch, ranges: RangeRequest, progress: Progress) -> None:
        self.batch, self.ranges, self.landscape = batch, ranges, batch.landscape(progress)
        self._rows = list(range(len(self.landscape.stack.names)))
        self._scenarios: list[Scenario] = []
        if ranges.scenarios:
            variables = self.landscape.environment(progress).variables
            self._scenarios = prepare_scenarios(ranges.scenarios, variables, self.landscape, self._rows, progress)

    def work(self, task: Task, files: SpeciesFiles, progress: Progress) -> Outcome:
        """`progress` must be this species' own, because its warnings become the notes."""
        used, dropped = 0, len(task.records.x)
        try:
            study = study_on(self.landscape, task.records, self.batch.options, progress)
            used, dropped = study.records.count, study.ledger.dropped
            if task.kept:
                outcome, fitted, model = task.kept, None, load_model(files.model).for_cells(study.cells.count)
            else:
                outcome, fitted = self._fit(study, files, progress)
                model = fitted.model
            # The batch sums up what the ranges warn of, or each species would say it for each scenario.
            return self._with_range(outcome, model, fitted, study, files.range, progress.quiet())
        except (Cancelled, WriteError):
            raise
        except PpmError as error:
            return Outcome(used, dropped, str(error), notes=progress.warnings)
        except Exception as error:
            # Even a fault of ours must not stop the other species.
            return Outcome(used, dropped, f"{type(error).__name__}: {error}", notes=progress.warnings)

    def _fit(self, study: Study, files: SpeciesFiles, progress: Progress) -> tuple[Outcome, FitResult]:
        batch = self.batch
        if study.records.count < batch.least_records:
            raise PpmError(too_few(study.records.count, batch.least_records))
        result = fit_study(study, batch.specification, progress, batch.clustering_mode)
        model = result.model
        write_fit_maps(result, {batch.map_kind: files.map}, progress)
        write_text(files.model, model_text(model))
        outcome = Outcome(
            study.records.count,
            study.ledger.dropped,
            log_likelihood=model.log_likelihood,
            aic=model.aic,
            form=result.fit.form,
            notes=progress.warnings,
            alarms=progress.alarms,
            places=int(result.setting.problem.places),
            # The test is not run for the verdict's sake alone.
            clustered=bool((result.clustering or batch.folds) and result.assessment.found),
            bias_described=model.has_bias,
            threshold=threshold_of(model, None, progress),
        )
        return _with_scores(outcome, result, batch.folds, progress) if batch.folds else outcome, result

    def _with_range(
        self, outcome: Outcome, model: Model, fitted: FitResult | None, study: Study, path: Path, progress: Progress
    ) -> Outcome:
        projection = Projection(model, study.landscape, self._rows, True, Extrapolation.CLAMP)
        today, change = Range(projection, threshold_of(model, None, progress), progress, fitted), None
        if self._scenarios:
            change = range_change(
                today, self._scenarios, self.ranges.dispersal, self.batch.specification.seed, progress
            )

        def layer(period: int, number: int) -> Array:
            return change.future(period - 1, number) if change and period else today.layer(number)

        if self.ranges.mapped:
            file = replace(today.map_file(path), band_names=period_names(self.ranges.scenario_names))
            write_bands(study.cells, file, layer, progress)
        return replace(outcome, range_area=today.area, change_rows=list(map(list, change.changes if change else ())))


def _with_scores(outcome: Outcome, result: FitResult, folds: int, progress: Progress) -> Outcome:
    try:
        mean = cross_validate(result, folds, progress).mean
    except (TooFewRecords, FitError) as error:
        progress.warn(tr("The map was not scored. {reason}", reason=error))
        return outcome
    return replace(outcome, auc=mean("auc"), boyce=mean("boyce"), gain=mean("gain"), omission=mean("omission"))

"""`ppm:mapspecies`."""

from __future__ import annotations

from functools import partial
from typing import TYPE_CHECKING, Any

from ..ppm_plugin.model.choices import BiasForm, ClusteringMode, Form, MapKind, ThresholdRule
from ..ppm_plugin.runtime.stages import Stage
from ..ppm_plugin.runtime.text import tr
from .adapters import compat, declare, shared_outputs
from .adapters import shared_parameters as shared
from .adapters.algorithm import START, Algorithm

if TYPE_CHECKING:
    from ..ppm_plugin.pipeline.species import SpeciesMap
    from .adapters.run import Run


_SHOWN = ("PRESENCES", "COVARIATES", "CATEGORICAL", "TARGET_GROUP", "SCENARIOS")
_DEFAULTS = {"FORM": int(Form.FLEXIBLE), "BIAS_FORM": int(BiasForm.SMOOTH)}


class MapSpecies(Algorithm):
    ID, GROUP = "mapspecies", START
    STAGES = (
        Stage.RECORDS,
        Stage.RASTERS,
        Stage.SCENARIOS,
        Stage.FIT,
        Stage.VALIDATION,
        Stage.RANGE,
        Stage.CHANGE,
        Stage.MAPS,
        Stage.IMPORTANCE,
        Stage.REPORT,
        Stage.FIGURES,
    )

    def displayName(self) -> str:
        return tr("Map a species")

    def paragraphs(self) -> list[str]:
        return [
            tr("Goes from records and rasters to a tested map, a range, its future, and one page that explains them."),
            tr(
                "Give the records, such as a GBIF download as it arrived, and the environmental rasters. If you can, "
                "add the records of similar species, which show where people looked. For a future range, add a folder "
                "of scenarios."
            ),
            tr(
                "Open the report first, from the Results Viewer. It starts by saying whether the map is fit to use, "
                "and ends with a methods paragraph for a paper."
            ),
        ]

    def keywords(self) -> str:
        return tr("start,suitability,range,AUC,jackknife,climate change,future,GBIF")

    def declare(self) -> list[Any]:
        usual = {parameter.name(): parameter for parameter in (*shared.study(), *shared.model())}
        for name, default in _DEFAULTS.items():
            usual[name].setDefaultValue(default)
        return [
            *declare.showing_only(
                _SHOWN,
                shared.scenarios(),
                declare.text(
                    "SPECIES_NAME",
                    tr("Keep only this species"),
                    tr("Its name as in the file, with or without the author. Empty: keep every species."),
                ),
                *usual.values(),
                shared.auto_spatial(),
                declare.count(
                    "FOLDS",
                    tr("Number of test folds"),
                    tr("Into how many groups the blocks are dealt. 0: no scores."),
                    5,
                    0,
                    100,
                ),
                *shared.blocks(),
                shared.threshold_rule(),
                declare.number(
                    "THRESHOLD",
                    tr("Threshold"),
                    tr("In records per km² of the corrected map, for the rule 'The value given'."),
                    decimals=12,
                ),
                shared.dispersal(),
            ),
            shared_outputs.suitability(usual=True),
            shared_outputs.range_map(),
            shared_outputs.change(),
            shared_outputs.corrected(),
            shared_outputs.changes(),
            declare.table_output(
                "IMPORTANCE",
                tr("Importance"),
                tr(
                    "For each covariate, the held-out gain that is lost when it is shuffled, the gain with only it, "
                    "and the gain with all but it."
                ),
                False,
            ),
            shared_outputs.curves(),
            declare.table_output(
                "REACH_OUTLINE",
                tr("Outline of the reach"),
                tr("The ground that was fitted and mapped, as polygons. You can edit it and give it as the region."),
                False,
                compat.POLYGONS,
            ),
            shared_outputs.dropped(),
            shared_outputs.model(),
            shared_outputs.report(tr("Report of the species")),
            declare.folder_output(
                "FIGURES",
                tr("Folder for the figures"),
                tr("Gets each figure as SVG and as a PNG of 300 dpi, with its numbers as CSV."),
            ),
            declare.result("AUC", "AUC"),
            declare.result("BOYCE", tr("Boyce index")),
            declare.result("GAIN", tr("Gain")),
            declare.result("OMISSION", tr("Omission")),
            declare.result("THRESHOLD_USED", tr("Threshold")),
            declare.result("RANGE_AREA", tr("Area of the range")),
            declare.result("RECORDS_USED", tr("Records used")),
            declare.result("VERDICT", tr("Verdict (0 fit to use, 1 use with care, 2 not fit)")),
        ]

    def execute(self, run: Run) -> dict[str, Any]:
        from ..ppm_plugin.model.thresholds import checked_rule
        from ..ppm_plugin.pipeline.species import Futures, Method, map_species
        from ..ppm_plugin.write import fit_outputs
        from ..ppm_plugin.write.model_tables import labelled_curves
        from ..ppm_plugin.write.outlines import outline_table

        method = Method(
            specification=run.specification(),
            clustering_mode=run.choice("CLUSTERING", ClusteringMode),
            folds=run.folds(),
            block_size=run.number("BLOCK_SIZE"),
            gap=run.number("GAP"),
            rule=checked_rule(run.choice("THRESHOLD_RULE", ThresholdRule), run.number("THRESHOLD"), run.progress),
        )
        futures = Futures(run.scenarios(), run.number("DISPERSAL"))
        study = run.study(futures.dispersal if futures.scenarios else None)
        result = map_species(study, method, futures, run.progress)
        fitted = result.tested.fitted
        today, change = result.ranges
        maps = run.outputs.paths({"SUITABILITY": MapKind.SUITABILITY, "CORRECTED": MapKind.CORRECTED})
        fit_outputs.write_fit_maps(fitted, maps, run.progress)
        run.write_map("RANGE", today.write)
        run.write_table("REACH_OUTLINE", lambda: outline_table(study.cells, run.progress.unmeasured()))
        if change:
            run.write_map("CHANGE", change.write_change)
            run.write_table("CHANGES", change.table)
        else:
            run.outputs.skip("CHANGE", "CHANGES")
        run.write_table("CURVES", lambda: labelled_curves(fitted.model))
        run.write_table("DROPPED", lambda: fit_outputs.dropped_table(study, run.progress))
        run.write_model(fitted.model)
        _explain(run, result)
        return {
            **{name.upper(): result.tested.score(name) for name in ("auc", "boyce", "gain", "omission")},
            "THRESHOLD_USED": today.threshold,
            "RANGE_AREA": today.area,
            "RECORDS_USED": study.records.count,
            "VERDICT": result.verdict.grade,
        }


def _explain(run: Run, result: SpeciesMap) -> None:
    """The verdict, and the outputs that need the jackknife's many fits."""
    from ..ppm_plugin.report.figure_files import warn_of_older_figures, write_figures
    from ..ppm_plugin.report.map_species import species_report
    from ..ppm_plugin.validation.importance import Jackknife, importance_table

    page, figures = run.outputs.wanted("REPORT"), run.outputs.wanted("FIGURES")
    validation = result.tested.validation
    jackknife = Jackknife(validation, run.progress) if validation else None
    run.write_table("IMPORTANCE", lambda: importance_table(jackknife))
    if page or figures:
        importance = jackknife.importance(jackknife.validation.groups) if jackknife else []
        report = species_report(result, importance, run.subject, run.progress.stage(Stage.REPORT), shown=page)
        if figures:
            warn_of_older_figures(report, run.outputs.folder("FIGURES"), run.progress)
            write_figures(report, partial(run.outputs.path_in_folder, "FIGURES"), run.progress.stage(Stage.FIGURES))
        run.write_report(lambda _: report)
    verdict = result.verdict
    run.tell_verdict(verdict.grade, verdict.headline, verdict.findings + verdict.on_scenarios)

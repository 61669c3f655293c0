"""`ppm:mapbyname`."""

from __future__ import annotations

from functools import partial
from typing import TYPE_CHECKING, Any

from ..ppm_plugin.fetch.climate_choices import CELLS
from ..ppm_plugin.model.choices import BiasForm, ClusteringMode, Form
from ..ppm_plugin.runtime.stages import Stage
from ..ppm_plugin.runtime.text import tr
from .adapters import species_results
from .adapters.algorithm import START, Algorithm
from .adapters.parameters import climate, declare, service, shared

if TYPE_CHECKING:
    from .adapters.run import Run

_SHOWN = ("SPECIES_NAME", "REGION", "PATHWAYS", "PERIODS")
_OWN_RASTERS = ("COVARIATES", "CATEGORICAL", "BIAS")


class MapByName(Algorithm):
    ID, GROUP = "mapbyname", START
    STAGES = (Stage.RECORDS, Stage.CLIMATE, Stage.EFFORT, *species_results.STAGES)

    def displayName(self) -> str:
        return tr("Map a species by name")

    def paragraphs(self) -> list[str]:
        return [
            tr("Goes from a scientific name to a tested map, a range, its future, and one page that explains them."),
            tr(
                "Type the name, and press Run. It fetches the records from GBIF and the climate from WorldClim, and "
                "takes the search effort from the records of related species. For a future range, tick a pathway. The "
                "page states every choice, and the folder of data lets Map a species repeat the run offline."
            ),
            tr(
                "It needs the internet, and the first climate of each cell size is a large download. WorldClim forbids "
                "commercial use. It has been tested only against stand-ins: the live services have not been tried."
            ),
        ]

    def keywords(self) -> str:
        return tr("start,name,GBIF,WorldClim,download,suitability,range,climate change,future")

    def declare(self) -> list[Any]:
        cell = climate.cell()
        cell.setOptions([*cell.options(), tr("To suit the records")])
        cell.setDefaultValue(len(CELLS))
        cell.setGuiDefaultValueOverride(None)
        own_rasters = [parameter for parameter in shared.study() if parameter.name() in _OWN_RASTERS]
        own_rasters[0].setHelp(tr("Your own rasters of measurements, such as soil pH, to use beside the climate."))
        return [
            *declare.showing_only(
                _SHOWN,
                service.species_name(),
                declare.polygons(
                    "REGION", tr("Region"), tr("Use only the records and the ground within these polygons.")
                ),
                climate.pathways(),
                climate.periods(),
                climate.climate_models(),
                cell,
                service.kingdom(),
                *service.years(),
                service.account(),
                *own_rasters,
                shared.dispersal(),
                *shared.zones(),
            ),
            *species_results.outputs(),
            declare.folder_output(
                "DATA",
                tr("Folder for the data"),
                tr("Gets the records, their citation, the climate and the search effort, as Map a species takes them."),
            ),
        ]

    def execute(self, run: Run) -> dict[str, Any]:
        from ..ppm_plugin.jobs.map_by_name.gathering import Gathering, NameRequest
        from ..ppm_plugin.model.terms.specification import Specification
        from ..ppm_plugin.pipeline.species import Method, map_species
        from ..ppm_plugin.runtime.scratch import scratch_folder
        from .adapters.network import gbif, worldclim
        from .adapters.settings import cache_folder

        (cell,) = run.positions("CELL")
        request = NameRequest(
            name=run.text("SPECIES_NAME"),
            kingdom=run.text("KINGDOM"),
            region=run.region(),
            years=service.chosen_years(run),
            account=run.text("ACCOUNT"),
            cell=cell if cell < len(CELLS) else None,
            models=climate.chosen(run, "CLIMATE_MODELS"),
            pathways=climate.chosen(run, "PATHWAYS"),
            periods=climate.chosen(run, "PERIODS"),
            dispersal=run.number("DISPERSAL"),
            own_rasters=run.rasters(),
        )
        # What the dialog of Map a species opens with.
        method = Method(Specification(Form.FLEXIBLE, bias_form=BiasForm.SMOOTH, auto_spatial=True), ClusteringMode.TEST)
        zones = species_results.read_zones(run)
        with scratch_folder() as folder:
            data = Gathering(request, gbif(run), folder, cache_folder())
            run.subject = data.taxon.name
            data.fetch_climate(worldclim(run))
            run.notes.credit_gbif(data.sources.doi, data.sources.retrieved.isoformat())
            run.notes.credit_worldclim("2.1")
            run.check_scenario_bands(len(data.futures.scenarios))
            result = map_species(data.load_study(), method, data.futures, run.progress)
            if run.outputs.wanted("DATA"):
                data.copy_files(run.outputs.folder("DATA"), partial(run.outputs.path_in_folder, "DATA"))
            return species_results.hand_over(run, result, zones, data.choices, data.sources)

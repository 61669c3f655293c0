"""The Processing provider `ppm`."""

from __future__ import annotations

import sys

from qgis.core import QgsApplication, QgsProcessingProvider
from qgis.PyQt.QtGui import QIcon

from ..ppm_plugin.runtime.version import VERSION
from .adapters.algorithm import ICON
from .adapters.network import remove_preprocessor
from .adapters.settings import register_settings, remove_settings
from .compare_pseudo_absences import ComparePseudoAbsences
from .cross_validate import CrossValidate
from .effort import Effort
from .evaluate import Evaluate
from .example_data import ExampleData
from .fit import Fit
from .fit_interaction import FitInteraction
from .fit_pooled import FitPooled
from .fit_species import FitSpecies
from .get_climate import ClimateCache, GetClimate
from .get_effort import GetEffort
from .get_records import GetRecords
from .import_records import ImportRecords
from .k_function import KFunction
from .map_by_name import MapByName
from .map_species import MapSpecies
from .predict import Predict
from .range_by_zone import RangeByZone
from .range_change import RangeChange
from .red_list import RedList
from .residuals import Residuals
from .responses import Responses
from .select_model import SelectModel
from .simulate import Simulate
from .workflow import example_workflow

ALGORITHMS = (
    MapByName,
    MapSpecies,
    *(GetRecords, GetEffort, GetClimate, ClimateCache),
    *(ExampleData, ImportRecords, Effort),
    *(Fit, SelectModel, FitInteraction, FitSpecies, FitPooled),
    *(Responses, KFunction, Residuals, CrossValidate, Evaluate, ComparePseudoAbsences),
    *(Predict, RangeChange, RangeByZone, RedList, Simulate),
)


class Provider(QgsProcessingProvider):
    def id(self) -> str:
        return "ppm"

    def name(self) -> str:
        return "Point Process Models"

    def icon(self) -> QIcon:
        return QIcon(str(ICON))

    def svgIconPath(self) -> str:
        return str(ICON)

    def versionInfo(self) -> str:
        return VERSION

    def load(self) -> bool:
        # A standalone script may use the provider without the Processing plugin.
        if "processing" in sys.modules:
            register_settings(self)
        self.refreshAlgorithms()
        return True

    def unload(self) -> None:
        remove_settings()
        remove_preprocessor()

    def loadAlgorithms(self) -> None:
        for algorithm in ALGORITHMS:
            self.addAlgorithm(algorithm())
        if QgsApplication.processingRegistry().providerById(self.id()):
            self.addAlgorithm(example_workflow())

"""The parameters that the algorithms for many species share."""

from __future__ import annotations

from typing import Any

from qgis.core import QgsProcessingParameterBoolean

from ....ppm_plugin.runtime.text import tr
from . import declare


def species_field() -> Any:
    help_text = tr("The column that names the species. Empty: the one called species or scientificName.")
    return declare.field("SPECIES", tr("Species field"), help_text, "PRESENCES")


def merge_names() -> Any:
    parameter = QgsProcessingParameterBoolean("MERGE_NAMES", tr("Merge subspecies and names with authors"), False)
    help_text = tr(
        "Fits Poa annua, Poa annua L. and Poa annua subsp. exilis as one species, and lists what was merged. Hybrids, "
        "synonyms and names such as Poa sp. 1 stay apart."
    )
    return declare.opening_with(declare.helped(parameter, help_text), True)


def richness_output(more_help: str = "") -> Any:
    help_text = tr(
        "How many species' ranges hold each cell. A range leaves out the tenth of the records in the poorest habitat."
    )
    return declare.map_output("RICHNESS", tr("Richness"), f"{help_text} {more_help}".strip())

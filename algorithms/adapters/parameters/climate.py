"""The parameters that say which of WorldClim's climates to fetch."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

from qgis.core import QgsProcessingParameterEnum

from ....ppm_plugin.fetch.climate_choices import CLIMATE_MODELS, PATHWAYS, PERIODS
from ....ppm_plugin.runtime.text import tr
from ..values import Values
from . import declare

_WORDS = {"CLIMATE_MODELS": CLIMATE_MODELS, "PATHWAYS": PATHWAYS, "PERIODS": PERIODS}
# From three centres, of low to high sensitivity, and each with all four pathways.
_USUAL_MODELS = ("IPSL-CM6A-LR", "MIROC6", "MPI-ESM1-2-HR")


def cell() -> Any:
    return declare.choice(
        "CELL",
        tr("Cell size of the climate"),
        tr("Smaller cells take longer to fetch and to fit. The distances are those from north to south."),
        [tr("10′ (about 19 km)"), tr("5′ (about 9 km)"), tr("2.5′ (about 4.6 km)"), tr("30″ (about 0.9 km)")],
    )


def climate_models() -> Any:
    return _several(
        "CLIMATE_MODELS",
        tr("Climate models"),
        tr("Each gives a future for every pathway and period. Models disagree, so take at least three."),
        CLIMATE_MODELS,
        _USUAL_MODELS,
    )


def pathways() -> Any:
    return _several(
        "PATHWAYS",
        tr("Future emissions"),
        tr("CMIP6's shared socio-economic pathways. With none, only today's climate is fetched."),
        [tr("SSP1-2.6 (low)"), tr("SSP2-4.5 (intermediate)"), tr("SSP3-7.0 (high)"), tr("SSP5-8.5 (very high)")],
        (),
    )


def periods() -> Any:
    return _several(
        "PERIODS", tr("Future periods"), tr("Each future is the mean of twenty years."), PERIODS, ("2061-2080",)
    )


def chosen(run: Values, name: str) -> list[str]:
    """WorldClim's words for what is ticked in CLIMATE_MODELS, PATHWAYS or PERIODS."""
    return [_WORDS[name][position] for position in run.positions(name)]


def _several(name: str, label: str, help_text: str, options: Sequence[str], usual: Sequence[str]) -> Any:
    default = [_WORDS[name].index(word) for word in usual] or None
    parameter = QgsProcessingParameterEnum(
        name, label, list(options), allowMultiple=True, defaultValue=default, optional=True
    )
    return declare.helped(parameter, help_text)

"""The parameters that the algorithms which ask GBIF share."""

from __future__ import annotations

from typing import Any

from qgis.core import QgsProcessingParameterAuthConfig, QgsProcessingParameterNumber, QgsProcessingParameterString

from ....ppm_plugin.runtime.errors import PpmError
from ....ppm_plugin.runtime.text import tr
from .. import compat
from ..values import Values
from . import declare


def species_name() -> Any:
    return declare.helped(
        QgsProcessingParameterString("SPECIES_NAME", tr("Scientific name")),
        tr("Such as Puma concolor. A synonym leads to the accepted name. A misspelt name is refused, with candidates."),
    )


def kingdom() -> Any:
    return declare.text(
        "KINGDOM", tr("Kingdom"), tr("Such as Animalia, Plantae or Fungi. Needed only if two taxa share the name.")
    )


def years() -> list[Any]:
    """FIRST_YEAR and LAST_YEAR."""
    help_text = tr("Empty: no limit. With either year given, records without a date are left out.")
    return [
        declare.helped(QgsProcessingParameterNumber(name, label, compat.INTEGER, None, True, 1000, 2200), help_text)
        for name, label in (("FIRST_YEAR", tr("First year")), ("LAST_YEAR", tr("Last year")))
    ]


def chosen_years(values: Values) -> tuple[int | None, int | None]:
    """The values of `years`."""
    first, last = values.number("FIRST_YEAR"), values.number("LAST_YEAR")
    if first and last and first > last:
        raise PpmError(tr("FIRST_YEAR is after LAST_YEAR. Give them the other way round."))
    return first, last


def account() -> Any:
    return declare.helped(
        QgsProcessingParameterAuthConfig("ACCOUNT", tr("GBIF account"), optional=True),
        tr(
            "A Basic authentication configuration with your GBIF user name (not your e-mail address) and password. "
            "With it, GBIF prepares a download that has a DOI to cite. Empty: search without an account."
        ),
    )

"""Reading plain parameters. QGIS would read `0,5`, `abc` and an omitted number all as 0."""

from __future__ import annotations

import math
import os
from enum import IntEnum
from typing import Any, TypeVar

from qgis.core import QgsProcessingContext, QgsProcessingUtils, QgsProperty, QgsVectorLayer

from ...ppm_plugin.runtime.errors import PpmError
from ...ppm_plugin.runtime.text import parameter_name, parse_typed_number, tr
from . import compat

Choice = TypeVar("Choice", bound=IntEnum)


class Values:
    def __init__(self, algorithm: Any, parameters: dict[str, Any], context: QgsProcessingContext) -> None:
        self.algorithm, self.parameters, self.context = algorithm, parameters, context

    def has(self, name: str) -> bool:
        return self.algorithm.parameterDefinition(name) is not None

    def resolved(self, value: Any) -> Any:
        """With any expression evaluated, and None for every kind of empty."""
        if isinstance(value, QgsProperty):
            value = value.value(self.context.expressionContext())[0]
        return None if compat.is_null(value) or (isinstance(value, str) and not value.strip()) else value

    def raw(self, name: str) -> Any:
        value = self.resolved(self.parameters.get(name))
        return self.resolved(self.algorithm.parameterDefinition(name).defaultValue()) if value is None else value

    def raw_list(self, name: str) -> list[Any]:
        value = self.raw(name)
        return [
            item
            for item in map(self.resolved, value if isinstance(value, (list, tuple)) else [value])
            if item is not None
        ]

    def number(self, name: str) -> Any:
        """None if it is optional and empty."""
        definition, typed = self.algorithm.parameterDefinition(name), self.raw(name)
        if typed is None:
            return None
        value = parse_typed_number(str(typed), definition.metadata().get("unit") or None)
        if value is None or not math.isfinite(value):
            raise PpmError(
                tr(
                    "{name}: '{value}' is not a number that can be read safely. Type it like 0.5 or 1000.",
                    name=parameter_name(name),
                    value=typed,
                )
            )
        if definition.metadata().get("positive") and value <= 0:
            raise PpmError(tr("{name} must be more than 0, not {value}.", name=parameter_name(name), value=typed))
        if not definition.minimum() <= value <= definition.maximum():
            raise PpmError(
                tr(
                    "{name} must be between {least} and {most}, not {value}.",
                    name=parameter_name(name),
                    least=definition.minimum(),
                    most=definition.maximum(),
                    value=typed,
                )
            )
        if definition.dataType() == compat.INTEGER and value % 1:
            raise PpmError(tr("{name} must be a whole number, not {value}.", name=parameter_name(name), value=typed))
        return int(value) if definition.dataType() == compat.INTEGER else value

    def typed_with_units(self) -> list[str]:
        distances = [d.name() for d in self.algorithm.parameterDefinitions() if d.metadata().get("unit") == "km"]
        return [name for name in distances if str(self.raw(name)).strip().lower().endswith("m")]

    def choice(self, name: str, kind: type[Choice]) -> Choice:
        return kind(self._position(name, self.raw(name)))

    def positions(self, name: str) -> list[int]:
        """The positions of the options that are chosen. A multiple choice comes as a list, or as text like `0,2`."""
        if not self.algorithm.parameterDefinition(name).allowMultiple():
            return [self._position(name, self.raw(name))]
        return sorted({self._position(name, typed) for typed in self.text(name).split(",") if typed})

    def _position(self, name: str, typed: Any) -> int:
        options = self.algorithm.parameterDefinition(name).options()
        position = parse_typed_number(str(typed))
        if position is None or position not in range(len(options)):
            allowed = "; ".join(f"{number}: {option}" for number, option in enumerate(options))
            raise PpmError(
                tr(
                    "{name} must be one of {allowed}, not {value}.",
                    name=parameter_name(name),
                    allowed=f"({allowed})",
                    value=typed,
                )
            )
        return int(position)

    def switch(self, name: str) -> bool:
        typed = str(self.raw(name)).strip().lower()
        if typed not in ("true", "1", "yes", "false", "0", "no"):
            raise PpmError(
                tr(
                    "{name} must be one of {allowed}, not {value}.",
                    name=parameter_name(name),
                    allowed="true, false",
                    value=self.raw(name),
                )
            )
        return typed in ("true", "1", "yes")

    def text(self, name: str) -> str:
        # qgis_process may hand over a list where the text had commas.
        return ",".join(map(str, self.raw_list(name))).strip()

    def _is_layer_to_import(self, name: str, value: Any) -> bool:
        layer = QgsProcessingUtils.mapLayerFromString(value, self.context, False) if isinstance(value, str) else value
        return name == "INPUT" and isinstance(layer, QgsVectorLayer)

    def check(self) -> None:
        """QGIS's own check would refuse a zip of records, and open every raster just to look at it."""
        readers = {"number": self.number, "enum": self.positions, "boolean": self.switch}
        for definition in self.algorithm.parameterDefinitions():
            name, kind = definition.name(), definition.type()
            if kind in readers:
                readers[kind](name)
                continue
            for value in self.raw_list(name) or [None]:
                is_file = isinstance(value, str) and os.path.isfile(value)
                if (value is not None and kind in ("raster", "multilayer")) or (
                    is_file and definition.metadata().get("ppm")
                ):
                    continue
                if not (
                    definition.checkValueIsAcceptable(value, self.context) or self._is_layer_to_import(name, value)
                ):
                    if value is None:
                        raise PpmError(tr("{name} is needed.", name=parameter_name(name)))
                    raise PpmError(
                        tr(
                            "{name}: {value} cannot be found or opened. Check its name and path.",
                            name=parameter_name(name),
                            value=value,
                        )
                    )

"""The `qgis_process` command that repeats a run."""

from __future__ import annotations

import re
import shlex
import sys
from pathlib import Path
from typing import Any

from qgis.core import (
    QgsApplication,
    QgsCoordinateReferenceSystem,
    QgsProcessingFeatureSourceDefinition,
    QgsProcessingUtils,
)

from ...ppm_plugin.runtime.text import tr
from ...ppm_plugin.runtime.windows_shell import windows_command
from .layers import is_narrowed, known_layer, split_source
from .values import Values


def _on_windows() -> bool:
    return sys.platform == "win32"


def _program() -> str:
    """What starts qgis_process in the OSGeo4W Shell, in macOS's Terminal, or elsewhere."""
    installation = Path(QgsApplication.prefixPath())
    if _on_windows():
        # OSGeo4W names its launchers after its folders apps/qgis, apps/qgis-ltr and so on. conda has none.
        return f"qgis_process-{installation.name}" if installation.name.startswith("qgis") else "qgis_process"
    if sys.platform == "darwin":
        # It is inside the app, and not on the PATH.
        for folder in ("bin", ".", "Contents/MacOS/bin", "Contents/MacOS"):
            if (program := installation / folder / "qgis_process").is_file():
                return str(program)
    return "qgis_process"


def repeat_command(values: Values, results: dict[str, Any], names: list[str]) -> str:
    """`names` are the covariates' names, where they came from layers and the files' would differ."""
    words, partial = [_program(), "run", f"ppm:{values.algorithm.name()}", "--"], False
    for definition in values.algorithm.parameterDefinitions():
        name = definition.name()
        if definition.isDestination():
            path = str(results.get(name, ""))
            if "|layername=" in path:
                file, table = split_source(path)
                escaped = file.replace("\\", "\\\\").replace("'", "\\'")
                words.append(f"{name}=ogr:dbname='{escaped}' table=\"{table}\" (geom)")
            elif Path(path).suffix or (path and definition.type() == "folderDestination"):
                words.append(f"{name}={Path(path).name if path.startswith(QgsProcessingUtils.tempFolder()) else path}")
            continue
        if definition.type() == "authcfg" and values.text(name) not in QgsApplication.authManager().configIds():
            # Whatever else was typed there may be a password.
            continue
        for value in [",".join(names)] if name == "NAMES" and names else values.raw_list(name):
            partial |= is_narrowed(value)
            if definition.type() in ("source", "raster", "multilayer") and (layer := known_layer(values, value)):
                partial |= layer.providerType() == "memory" or _changed_in_qgis(layer)
                value = layer.source() if layer.providerType() in ("gdal", "ogr") else _without_secrets(layer)
            elif isinstance(value, QgsProcessingFeatureSourceDefinition):
                value = values.resolved(value.source)
            elif isinstance(value, QgsCoordinateReferenceSystem):
                value = value.authid() or value.toWkt()
            if str(value) != str(definition.defaultValue()):
                words.append(f"{name}={_without_password(str(value))}")
    comment = "REM" if _on_windows() else "#"
    note = f"\n\n{comment} " + tr(
        "Some input was temporary, a selection, or had its CRS or NoData set in QGIS. Export it to a file, and give "
        "that file instead."
    )
    command = windows_command(words) if _on_windows() else shlex.join(words)
    return command + note if partial else command


def _changed_in_qgis(layer: Any) -> bool:
    provider = layer.dataProvider()
    bands = range(1, layer.bandCount() + 1) if hasattr(layer, "bandCount") else ()
    return layer.crs() != provider.crs() or any(provider.userNoDataValues(band) for band in bands)


def _without_secrets(layer: Any) -> str:
    return layer.name() if layer.providerType() == "memory" else f"{layer.providerType()}://{layer.publicSource()}"


def _without_password(source: str) -> str:
    """A report gets passed around."""
    return re.sub(r"(?i)\b(password|pwd)=('[^']*'|[^\s&]*)", r"\1=…", source)

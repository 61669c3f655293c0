"""The provider's settings. An environment variable of the same name overrides one, for the command line."""

from __future__ import annotations

import os
import re
import sys
from pathlib import Path
from typing import Any

from qgis.core import QgsApplication, QgsSettings

from ...ppm_plugin.runtime.errors import PpmError
from ...ppm_plugin.runtime.progress import DEFAULT_MEMORY_MB
from ...ppm_plugin.runtime.text import tr

MEMORY, THREADS = "PPM_MEMORY_MB", "PPM_THREADS"
GBIF_URL, WORLDCLIM_URL, CACHE = "PPM_GBIF_URL", "PPM_WORLDCLIM_URL", "PPM_CACHE_FOLDER"
_DEFAULTS = {
    MEMORY: DEFAULT_MEMORY_MB,
    THREADS: 0,
    GBIF_URL: "https://api.gbif.org",
    WORLDCLIM_URL: "https://geodata.ucdavis.edu",
    CACHE: "",
}


def _value(name: str) -> Any:
    return os.environ.get(name) or QgsSettings().value(f"Processing/Configuration/{name}", _DEFAULTS[name])


def setting(name: str) -> int:
    value = _value(name)
    try:
        return max(0, int(float(value)))
    except (TypeError, ValueError, OverflowError):
        raise PpmError(tr("The setting {name} must be a whole number, not {value}.", name=name, value=value)) from None


def address(name: str) -> str:
    """The root of a service: that of GBIF_URL or WORLDCLIM_URL."""
    root = str(_value(name) or _DEFAULTS[name]).strip()
    if not re.fullmatch(r"https?://[^\s/@]+(/\S*)?", root):
        raise PpmError(tr("The setting {name} must be an address like {example}.", name=name, example=_DEFAULTS[name]))
    return root


def cache_folder() -> Path:
    """Where fetched climate is kept. It may not exist yet."""
    return Path(_value(CACHE) or Path(QgsApplication.qgisSettingsDirPath(), "point_process_models", "cache"))


def register_settings(provider: Any) -> None:
    from processing.core.ProcessingConfig import ProcessingConfig, Setting

    ProcessingConfig.settingIcons[provider.name()] = provider.icon()
    for name, title, kind in (
        (MEMORY, tr("Memory budget (MB)"), Setting.INT),
        (THREADS, tr("Threads (0: all cores)"), Setting.INT),
        (GBIF_URL, tr("Address of GBIF"), Setting.STRING),
        (WORLDCLIM_URL, tr("Address of WorldClim"), Setting.STRING),
        (CACHE, tr("Folder for fetched climate (empty: in the QGIS profile)"), Setting.FOLDER),
    ):
        entry = Setting(provider.name(), name, title, _DEFAULTS[name], valuetype=kind)
        ProcessingConfig.addSetting(entry)
        entry.read()


def remove_settings() -> None:
    if module := sys.modules.get("processing.core.ProcessingConfig"):
        for name in _DEFAULTS:
            module.ProcessingConfig.settings.pop(name, None)

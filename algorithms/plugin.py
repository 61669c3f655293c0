"""What QGIS starts and stops."""

from __future__ import annotations

from pathlib import Path
from typing import Any

from qgis.core import QgsApplication, QgsSettings
from qgis.PyQt.QtCore import QCoreApplication, QLocale, QTranslator

from ..ppm_plugin.runtime.text import set_translator
from ..ppm_plugin.runtime.world_map import set_world_map
from .adapters.algorithm import ROOT
from .adapters.settings import register_settings
from .menu import Menu
from .provider import Provider


class Plugin:
    def __init__(self, iface: Any = None) -> None:
        self.iface = iface
        self.menu: Menu | None = None
        self.provider: Provider | None = None
        self.translator = QTranslator()

    def initProcessing(self) -> None:
        if self.provider:
            return
        if self.translator.load(str(ROOT / "i18n" / f"ppm_{_language()}.qm")):
            QCoreApplication.installTranslator(self.translator)
            set_translator(lambda text: QCoreApplication.translate("ppm", text))
        set_world_map(Path(QgsApplication.pkgDataPath(), "resources", "data", "world_map.gpkg"))
        self.provider = Provider()
        QgsApplication.processingRegistry().addProvider(self.provider)
        # The example workflow finds its steps only once the provider is registered.
        self.provider.refreshAlgorithms()

    def initGui(self) -> None:
        self.initProcessing()
        register_settings(self.provider)
        self.menu = Menu(self.iface) if self.iface else None

    def unload(self) -> None:
        if self.menu:
            self.menu.remove()
        if self.provider:
            QgsApplication.processingRegistry().removeProvider(self.provider.id())
        self.menu = self.provider = None
        QCoreApplication.removeTranslator(self.translator)
        set_translator(None)


def _language() -> str:
    return str(QgsSettings().value("locale/userLocale") or QLocale().name())[:2]

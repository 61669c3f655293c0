"""The plugin's entries in the Plugins menu."""

from __future__ import annotations

from functools import partial
from html import escape
from typing import Any

from qgis.core import QgsProject
from qgis.PyQt.QtGui import QIcon

from ..ppm_plugin.runtime.errors import PpmError
from ..ppm_plugin.runtime.text import tr
from .adapters.algorithm import ICON
from .adapters.compat import QAction
from .manual import Manual

_TITLE = "&Point Process Models"


class Menu:
    def __init__(self, iface: Any) -> None:
        self._iface = iface
        self._manual: Manual | None = None
        window = iface.mainWindow()
        self.actions = [
            QAction(QIcon(str(ICON)), tr("Map a species by name") + "…", window),
            QAction(tr("Map a species") + "…", window),
            QAction(tr("Make example data") + "…", window),
            QAction(tr("Make a print layout of a run"), window),
            QAction(tr("Help"), window),
        ]
        dialogs = [partial(_open_dialog, algorithm) for algorithm in ("mapbyname", "mapspecies", "exampledata")]
        for action, respond in zip(self.actions, [*dialogs, self._open_layout, self._show_manual]):
            action.triggered.connect(lambda _=False, respond=respond: respond())
            iface.addPluginToMenu(_TITLE, action)

    def _open_layout(self) -> None:
        from .print_layout.page import make_layout

        selected = self._iface.layerTreeView().selectedNodes()
        try:
            layout = make_layout(QgsProject.instance(), selected[0] if selected else None)
        except PpmError as error:
            self._iface.messageBar().pushWarning(tr("No print layout was made"), escape(str(error), quote=False))
        else:
            self._iface.openLayoutDesigner(layout)

    def _show_manual(self) -> None:
        self._manual = self._manual or Manual(self._iface.mainWindow())
        self._manual.show()
        self._manual.raise_()

    def remove(self) -> None:
        for action in self.actions:
            self._iface.removePluginMenu(_TITLE, action)
            action.deleteLater()
        if self._manual:
            self._manual.deleteLater()


def _open_dialog(algorithm: str) -> None:
    import processing

    processing.execAlgorithmDialog(f"ppm:{algorithm}")

"""Runs inside the QGIS window (qgis --code): installs the zip and follows the tutorial through the dialogs.

It writes screenshots and findings.json to the folder PPM_TOUR.
"""

import faulthandler
import json
import os
import sys
import time
import traceback
from pathlib import Path

import processing
import pyplugin_installer
from processing.gui.BatchAlgorithmDialog import BatchAlgorithmDialog
from processing.modeler.ModelerDialog import ModelerDialog
from qgis import utils
from qgis.core import QgsApplication, QgsProject, QgsRasterLayer
from qgis.PyQt.QtCore import QEvent, Qt, QTimer
from qgis.PyQt.QtWidgets import QComboBox, QDialog, QDockWidget, QMessageBox, QTextEdit

FOLDER, PLUGIN = Path(os.environ["PPM_TOUR"]), "point_process_models"
NAMES = ("min_temp", "max_temp", "rainfall", "fires", "wetness")
SPECIES = "Simulated species"
window, project, findings = utils.iface.mainWindow(), QgsProject.instance(), {"faults": []}


def pause(seconds):
    end = time.monotonic() + seconds
    while time.monotonic() < end:
        QgsApplication.processEvents()
        time.sleep(0.005)


def open_dialog(algorithm, **parameters):
    dialog = processing.createAlgorithmDialog(f"ppm:{algorithm}", parameters)
    dialog.resize(1000, 760)
    dialog.show()
    pause(0.2)
    dialog.grab().save(str(FOLDER / f"{algorithm}.png"))
    return dialog


def run_dialog(algorithm, **parameters):
    """Press Run, and count the turns that the window's event loop gets meanwhile."""
    dialog, finished, turns = open_dialog(algorithm, **parameters), [], 0
    dialog.algorithmFinished.connect(lambda succeeded, results: finished.append((succeeded, results)))
    dialog.runButton().click()
    deadline = time.monotonic() + 100
    while not (finished or findings["faults"]) and time.monotonic() < deadline:
        pause(0.01)
        turns += 1
    pause(0.3)
    dialog.grab().save(str(FOLDER / f"{algorithm}_log.png"))
    findings[algorithm] = {"succeeded": finished[0][0], "turns": turns}
    dialog.close()
    return finished[0][1]


def run_batch(algorithm, rows):
    """Returns the batch's log."""
    dialog = BatchAlgorithmDialog(QgsApplication.processingRegistry().createAlgorithmById(f"ppm:{algorithm}"), window)
    dialog.resize(1400, 500)
    dialog.show()
    panel = dialog.mainWidget()
    for number, parameters in enumerate(rows):
        if number >= panel.batchRowCount():
            panel.addRow()
        for name, value in parameters.items():
            column = panel.parameter_to_column[name]
            if dialog.algorithm().parameterDefinition(name).isDestination():
                panel.tblParameters.cellWidget(number + 1, column).setValue(value)
            else:
                panel.wrappers[number][column].setParameterValue(value, processing.tools.dataobjects.createContext())
    pause(0.2)
    dialog.grab().save(str(FOLDER / "batch.png"))
    dialog.runButton().click()
    deadline = time.monotonic() + 100
    while not dialog.runButton().isEnabled() and time.monotonic() < deadline:
        pause(0.01)
    dialog.grab().save(str(FOLDER / "batch_log.png"))
    log = dialog.findChild(QTextEdit, "txtLog").toPlainText()
    dialog.close()
    return log


def layer(name):
    return next(layer for layer in project.mapLayers().values() if layer.name() == name)


def newest_group():
    """Its layers from the top down, and whether each is ticked."""
    return [(node.name(), node.itemVisibilityChecked()) for node in project.layerTreeRoot().findGroups()[0].children()]


def look_at_the_menu():
    menu = utils.plugins[PLUGIN].menu
    findings["menu"] = [action.text() for action in menu.actions]
    menu.actions[-1].trigger()
    pause(0.3)
    manual = next(dialog for dialog in window.findChildren(QDialog) if type(dialog).__name__ == "Manual")
    manual.grab().save(str(FOLDER / "help.png"))
    findings["help"] = manual.page.toPlainText()
    manual.close()


def open_layout():
    """Choose the menu's entry. Returns the text of the layout that opens, or else the message."""
    utils.iface.layerTreeView().clearSelection()
    utils.plugins[PLUGIN].menu.actions[-2].trigger()
    pause(0.5)
    if not utils.iface.openLayoutDesigners():
        return utils.iface.messageBar().currentItem().text()
    (designer,) = utils.iface.openLayoutDesigners()
    text = " ".join(designer.layout().itemById(name).currentText() for name in ("title", "credits"))
    designer.close()
    designer.window().deleteLater()
    QgsApplication.sendPostedEvents(None, QEvent.Type.DeferredDelete)
    return " ".join(text.split())


def offered_as_records():
    dialog = open_dialog("mapspecies")
    choices = dialog.mainWidget().wrappers["PRESENCES"].wrappedWidget().findChild(QComboBox)
    names = [choices.itemText(number) for number in range(choices.count())]
    dialog.close()
    return names


def show(picture, *names):
    for node in project.layerTreeRoot().findLayers():
        node.setItemVisibilityChecked(node.name() in names)
        node.setExpanded(node.name() in names)
    utils.iface.messageBar().clearWidgets()
    utils.plugins["processing"].resultsDock.hide()
    utils.iface.mapCanvas().setExtent(layer("min_temp").extent())
    utils.iface.mapCanvas().refresh()
    pause(1.5)
    window.grab().save(str(FOLDER / f"{picture}.png"))


def tour():
    os.chdir(FOLDER)
    window.resize(1280, 800)
    pyplugin_installer.instance().installFromZipFile(os.environ["PPM_ZIP"])
    toolbox, data = window.findChild(QDockWidget, "ProcessingToolbox"), Path("example")
    toolbox.show()
    toolbox.searchBox.setValue("maxent")
    look_at_the_menu()
    findings["layout without a run"] = open_layout()
    window.resizeDocks([window.findChild(QDockWidget, "Layers"), toolbox], [340, 310], Qt.Orientation.Horizontal)
    window.findChild(QDockWidget, "Browser").hide()

    # QGIS 3.44 would put a relative output in its own folder for outputs.
    run_dialog("exampledata", OUTPUT=str(FOLDER / data))
    findings["offered as records"] = offered_as_records()
    rasters, download = [layer(name).id() for name in NAMES], str(data / "gbif_download.zip")
    run_dialog("mapspecies", PRESENCES=download, COVARIATES=rasters, SCENARIOS=str(data / "scenarios"))
    findings["species' layers"] = newest_group()
    findings["layout"] = open_layout()
    show("map", *(f"{name} – {SPECIES}" for name in ("Records", "Outline of the range", "Suitability (0 to 1)")))
    show("range", f"Range – {SPECIES}")
    show("future", f"Range change: severe – {SPECIES}")
    row = {"PRESENCES": download, "COVARIATES": rasters}
    findings["batch"] = run_batch("mapspecies", [{**row, "RANGE": str(FOLDER / "batch_range.tif")}, row])

    run_dialog("importrecords", INPUT=download, MAX_UNCERTAINTY_M=1000)
    records = layer("Records – gbif_download")
    run_dialog("fit", PRESENCES=records.id(), COVARIATES=rasters[:-1], BIAS=rasters[-1:])
    findings["layers with bias"] = newest_group()
    fit = run_dialog("fit", PRESENCES=records.id(), COVARIATES=rasters)
    findings["layers without bias"] = newest_group()
    intensity = layer(f"Expected records (intensity) – {SPECIES} (2)")
    show("intensity", intensity.name())
    run_dialog("kfunction", PRESENCES=records.id(), INTENSITY=intensity.id())
    future = [str(data / "future" / f"{name}.vrt") for name in NAMES]
    run_dialog("predict", MODEL=fit["MODEL"], COVARIATES=future)
    findings["predicted layers"] = newest_group()
    show("predicted", "Predicted records (intensity)")
    show("novelty", "Unfamiliar conditions (MESS)")
    run_dialog(
        "Example workflow",
        INPUT=download,
        COVARIATES=rasters,
        FUTURE=future,
    )
    run_dialog("mapbyname", SPECIES_NAME="Puma concolor")
    findings["layout by name"] = open_layout()
    maps = [layer for layer in project.mapLayers().values() if isinstance(layer, QgsRasterLayer)]
    findings["renderers"] = {layer.name(): layer.renderer().type() for layer in maps}
    findings["layers"] = [layer.name() for layer in project.mapLayers().values()]

    modeler = ModelerDialog.create(QgsApplication.processingRegistry().algorithmById("ppm:Example workflow"))
    modeler.resize(1400, 800)
    modeler.show()
    pause(0.5)
    modeler.grab().save(str(FOLDER / "modeler.png"))
    modeler.hide()

    registry = QgsApplication.processingRegistry()
    for algorithm in registry.providerById("ppm").algorithms():
        if algorithm.name() not in findings:
            open_dialog(algorithm.name()).close()
    pause(0.2)
    counts = findings["algorithms"] = [len(registry.providerById("ppm").algorithms())]
    utils.unloadPlugin(PLUGIN)
    counts.append(sum(algorithm.id().startswith("ppm:") for algorithm in registry.algorithms()))
    utils.loadPlugin(PLUGIN)
    utils.startPlugin(PLUGIN)
    counts.append(len(registry.providerById("ppm").algorithms()))


def note_fault(message, tag, level):
    """Processing only logs what goes wrong while it loads a result."""
    if "Traceback" in message:
        findings["faults"].append(message)


def dismiss_message_box():
    """One would otherwise wait for ever, and its text be lost."""
    if isinstance(box := QgsApplication.activeModalWidget(), QMessageBox):
        findings["faults"].append(box.text())
        box.done(QMessageBox.StandardButton.No)


def main():
    watch = QTimer(timeout=dismiss_message_box)
    watch.start(1000)
    QgsApplication.messageLog().messageReceived.connect(note_fault)
    # A hang would otherwise say nothing of where it is.
    faulthandler.dump_traceback_later(400, exit=True, file=sys.__stderr__)
    try:
        tour()
    except Exception:
        findings["error"] = traceback.format_exc()
    (FOLDER / "findings.json").write_text(json.dumps(findings))
    os._exit(0)


QTimer.singleShot(500, main)

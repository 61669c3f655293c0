"""Runs whose layers are loaded into a project, as a dialog loads them."""

from harness import Feedback, plain_paths
from qgis.core import QgsApplication, QgsProcessingContext, QgsProcessingOutputLayerDefinition, QgsProject

USUAL = ("RECORDS", "RANGE_OUTLINE", "SUITABILITY", "RANGE")


def run_and_load(project, algorithm="mapspecies", outputs=USUAL, folder=None, **parameters):
    """Returns the run's group. The outputs are temporary, or files in a `folder`."""
    import processing
    from processing.gui.Postprocessing import handleAlgorithmResults

    definition = QgsApplication.processingRegistry().algorithmById(f"ppm:{algorithm}").parameterDefinition
    for name in outputs:
        suffix = ".gpkg" if definition(name).type() == "sink" else ".tif"
        target = str(folder / f"{name}{suffix}") if folder else "TEMPORARY_OUTPUT"
        parameters[name] = QgsProcessingOutputLayerDefinition(target, project)
    context = QgsProcessingContext()
    context.setProject(project)
    processing.run(f"ppm:{algorithm}", plain_paths(parameters), handleAlgorithmResults, Feedback(), context)
    return project.layerTreeRoot().findGroups()[0]


def reopened(project, path):
    assert project.write(str(path))
    again = QgsProject()
    assert again.read(str(path))
    return again

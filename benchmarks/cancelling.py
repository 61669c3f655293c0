"""The longest that each algorithm goes without asking whether to cancel, and without moving its bar."""

import argparse
import time

import numpy as np
from common import SCRATCH, example_inputs, print_table
from in_qgis import run_in_qgis
from memory import jobs
from pooled import large_community
from qgis.core import QgsProcessingFeedback
from world import world_inputs
from zones import write_reserves


class Stopwatch(QgsProcessingFeedback):
    def __init__(self):
        super().__init__()
        # The tests' runner reads these two.
        self.lines, self.warnings = [], []
        self.asked, self.moved = [time.perf_counter()], [time.perf_counter()]

    def isCanceled(self):
        self.asked.append(time.perf_counter())
        return False

    def setProgress(self, percent):
        self.moved.append(time.perf_counter())


def one_species():
    study = example_inputs(0.1)
    yield from jobs(study)
    yield "fit", {**study, "FORM": 5, "RESOLUTION": 0, "REPORT": SCRATCH / "report.html"}
    change, scenarios = SCRATCH / "change.tif", study["PRESENCES"].parent / "scenarios"
    layers = {name: SCRATCH / f"{name}.gpkg" for name in ("RECORDS", "RANGE_OUTLINE")}
    layers |= {name: SCRATCH / f"{name}.tif" for name in ("FUTURE_SUITABILITY", "NOVELTY", "STD_ERROR")}
    yield "mapspecies", {**study, "SCENARIOS": scenarios, "CHANGE": change, **layers}
    reserves = write_reserves(change, "EPSG:4326")
    yield "rangebyzone", {"RANGE": change, "ZONES": reserves, "ZONE_AREAS": SCRATCH / "zones.csv"}


def many_species():
    for species, cell_size in (200, 0.5), (4, 0.1):
        inputs, survey = large_community(SCRATCH, species, cell_size)
        inputs.update(FORM=5, BIAS_FORM=1, RICHNESS=SCRATCH / "richness.tif", REPORT=SCRATCH / "report.html")
        yield "fitspecies", {**inputs, "OUTPUT": SCRATCH / f"apart{species}"}
        yield "fitpooled", {**inputs, "SURVEY": survey, "PLOT_AREA_M2": 400, "OUTPUT": SCRATCH / f"pooled{species}"}


def world():
    yield "fit", {**world_inputs(), "FORM": 5, "INTENSITY": SCRATCH / "world.tif"}


def main(run, _):
    parts, rows = {part.__name__: part for part in (one_species, many_species, world)}, []
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("parts", nargs="*", default=list(parts), help=", ".join(parts))
    for name, given in (job for part in parser.parse_args().parts for job in parts[part]()):
        watch = Stopwatch()
        run(name, feedback=watch, **given)
        waits = [np.diff([*times, time.perf_counter()]).max() for times in (watch.asked, watch.moved)]
        rows.append([f"`{name}`", given.get("FORM", ""), *(f"{wait:.1f}" for wait in waits)])
    print_table(["Algorithm", "Form", "Longest wait for Cancel (s)", "Longest that the bar stands (s)"], rows)


if __name__ == "__main__":
    run_in_qgis(main)

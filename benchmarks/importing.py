"""Importing a GBIF download of up to a million rows, beside ogr2ogr. Arguments are other numbers of rows."""

import os
import sys

import numpy as np
from common import SCRATCH, measure, ours, print_table

# A simple download has 50 columns. These matter to the reader; the rest are text of the usual length.
NAMED = [
    "gbifID",
    "species",
    "locality",
    "occurrenceStatus",
    "decimalLatitude",
    "decimalLongitude",
    "coordinateUncertaintyInMeters",
]
OTHERS = (["Animalia", "", "50c9509d-22c7-4a22-a47d-8c48425ef4a7", "2019-05-04T10:22", "", "CC_BY_4_0", "1208"] * 7)[
    :43
]


def download(count):
    generator, path = np.random.default_rng(1), SCRATCH / "download.csv"
    with open(path, "w", encoding="utf-8") as file:
        file.write("\t".join(NAMED + [f"column{number}" for number in range(len(OTHERS))]) + "\n")
        for number, (lat, lon) in enumerate(generator.uniform(-60, 60, (count, 2))):
            status = "PRESENT" if number % 100 else "ABSENT"
            file.write(
                "\t".join(
                    [
                        str(number),
                        "Bradypus variegatus",
                        "Río Negro, 5 km N",
                        status,
                        f"{lat:.5f}",
                        f"{lon:.5f}",
                        "30",
                        *OTHERS,
                    ]
                )
                + "\n"
            )
    return path


def cpu_seconds():
    """The processor time of the commands that have ended. It suffers less than the clock from other work."""
    times = os.times()
    return times.children_user + times.children_system


def row(count):
    path = download(count)
    theirs = SCRATCH / f"peer{count}.gpkg"
    options = [
        "-oo",
        "X_POSSIBLE_NAMES=decimalLongitude",
        "-oo",
        "Y_POSSIBLE_NAMES=decimalLatitude",
        "-a_srs",
        "EPSG:4326",
    ]
    started = cpu_seconds()
    peer = measure(["ogr2ogr", theirs, path, *options])
    between = cpu_seconds()
    run = ours(
        "importrecords",
        INPUT=path,
        MAX_UNCERTAINTY_M=1000,
        OUTPUT=SCRATCH / "ours.gpkg",
        REJECTED=SCRATCH / "rejected.csv",
    )
    return [
        f"{run.value('RECORDS_READ'):,.0f}",
        f"{run.seconds:.1f}",
        f"{run.megabytes:.0f}",
        f"{peer.seconds:.1f}",
        f"{run.seconds / peer.seconds:.1f}",
        f"{(cpu_seconds() - between) / (between - started):.1f}",
    ]


if __name__ == "__main__":
    # Unmeasured, because the first run also sets up a QGIS profile.
    row(100)
    counts = [int(word) for word in sys.argv[1:]] or [250_000, 1_000_000]
    header = ["Rows", "Seconds", "MB", "ogr2ogr (s)", "Times as long", "Times the CPU"]
    print_table(header, [row(count) for count in counts])

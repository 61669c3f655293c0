"""The route that people take, beside spatstat's plain fit and our own. spatstat needs about 16 GB of memory."""

import argparse

from common import SCRATCH, example, example_inputs, ours, peer, print_table
from osgeo import gdal

SMALL, LARGE = 0.5, 0.1


def map_a_species(size):
    """With the outputs that its dialog ticks, and one scenario."""
    scenarios = SCRATCH / f"scenarios-{size}"
    (scenarios / "severe").mkdir(parents=True)
    for raster in (example(size) / "scenarios" / "severe").iterdir():
        target = scenarios / "severe" / f"{raster.stem}.tif"
        gdal.Translate(str(target), str(raster), creationOptions=["TILED=YES", "COMPRESS=DEFLATE", "PREDICTOR=3"])
    files = ("suitability.tif", "range.tif", "change.tif", "changes.csv", "model.json", "report.html")
    files += ("records.gpkg", "range_outline.gpkg")
    outputs = {name.split(".")[0].upper(): SCRATCH / name for name in files}
    return ours("mapspecies", 3, **example_inputs(size), SCENARIOS=scenarios, **outputs)


def row(job, run, name, seconds):
    return [job, f"{run.seconds:.1f}", f"{run.megabytes:.0f}", name, f"{seconds:.1f}", f"{run.seconds / seconds:.2f}"]


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--small-peer-only", action="store_true", help="spare spatstat the 8.6 million cells")
    rows, spare = [], parser.parse_args().small_peer_only
    for size, cells in ((SMALL, "344,000"), (LARGE, "8.6 million")):
        skipped = spare and size == LARGE
        seconds = float("nan") if skipped else peer("map", example(size), SCRATCH / "peer.tif")["seconds"]
        rows.append(row(f"`ppm:mapspecies`, {cells} cells", map_a_species(size), "spatstat", seconds))

    study, model = {**example_inputs(LARGE), "INTENSITY": SCRATCH / "map.tif"}, SCRATCH / "flexible.json"
    plain = ours("fit", 3, **study, FORM=3).seconds
    more_maps = {"STD_ERROR": SCRATCH / "errors.tif", "NOVELTY": SCRATCH / "novelty.tif"}
    runs = {
        "`ppm:fit`, form 5, 8.6 million": ours("fit", 3, **study, FORM=5, MODEL=model),
        "The same with `RESOLUTION=0`": ours("fit", 3, **study, FORM=5, RESOLUTION=0),
        "`ppm:predict`, form 5, with standard errors and MESS": ours(
            "predict", 3, MODEL=model, COVARIATES=study["COVARIATES"], INTENSITY=study["INTENSITY"], **more_maps
        ),
    }
    rows += [row(job, run, "`ppm:fit`, form 3", plain) for job, run in runs.items()]
    print_table(["Job", "Seconds", "MB", "Peer", "Its seconds", "Ratio"], rows)


if __name__ == "__main__":
    main()

"""ppm:rangebyzone with 10,000 reserves beside the ppm:rangechange that made its raster, both through qgis_process."""

import argparse
import resource

import numpy as np
from common import SCRATCH, example_inputs, ours, print_table
from osgeo import gdal, ogr

from ppm_plugin.geo.crs import reference, transform
from ppm_plugin.geo.rings import shape_of

RESERVES, VERTICES = 10_000, 40


def write_reserves(raster, crs):
    """Ragged reserves all over the raster. Their radii are log-normal around 0.5 km, and many overlap."""
    dataset, generator = gdal.Open(str(raster)), np.random.default_rng(1)
    left, width, _, top, _, height = dataset.GetGeoTransform()
    size = np.array([width * dataset.RasterXSize, height * dataset.RasterYSize])
    middles = generator.uniform(size=(RESERVES, 1, 2)) * size + [left, top]
    radii = generator.lognormal(np.log(500), 0.8, (RESERVES, 1)) * generator.uniform(0.8, 1.2, (RESERVES, VERTICES))
    angles = np.linspace(0, 2 * np.pi, VERTICES, endpoint=False)
    x, y = middles[..., 0] + radii * np.cos(angles), middles[..., 1] + radii * np.sin(angles)
    crs = crs or dataset.GetProjection()
    path = SCRATCH / f"reserves{len(list(SCRATCH.glob('reserves*')))}.gpkg"
    file = ogr.GetDriverByName("GPKG").CreateDataSource(str(path))
    layer = file.CreateLayer("reserves", reference(crs), ogr.wkbMultiPolygon)
    layer.CreateField(ogr.FieldDefn("name"))
    layer.StartTransaction()
    for number, ring in enumerate(np.stack(transform(x, y, dataset.GetProjection(), crs), axis=-1)):
        feature = ogr.Feature(layer.GetLayerDefn())
        feature.SetField("name", f"Reserve {number}")
        feature.SetGeometry(shape_of([[np.vstack([ring, ring[:1]])]]))
        layer.CreateFeature(feature)
    layer.CommitTransaction()
    return path


def warmer(raster):
    path = SCRATCH / "warmer" / raster.name
    path.parent.mkdir(exist_ok=True)
    gdal.Translate(str(path), str(raster), scaleParams=[[0, 1, 1.5, 2.5]], creationOptions=["TILED=YES"]).FlushCache()
    return path


def with_cpu_time(algorithm, repeats, **parameters):
    before = sum(resource.getrusage(resource.RUSAGE_CHILDREN)[:2])
    run = ours(algorithm, repeats, **parameters)
    return run, (sum(resource.getrusage(resource.RUSAGE_CHILDREN)[:2]) - before) / repeats


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--cell-sizes", type=float, nargs="+", default=[0.1, 0.05], help="in km; 0.1 gives 8.6 million")
    parser.add_argument("--repeats", type=int, default=3)
    options, rows = parser.parse_args(), []
    model, change = SCRATCH / "model.json", SCRATCH / "change.tif"
    ours("fit", **example_inputs(1), FORM=3, MODEL=model)
    for size in options.cell_sizes:
        today = example_inputs(size)["COVARIATES"]
        inputs = {"MODEL": model, "COVARIATES": today, "FUTURE": [warmer(today[1])]}
        peer, peer_cpu = with_cpu_time(
            "rangechange", options.repeats, **inputs, CHANGE=change, CHANGES=SCRATCH / "a.csv"
        )
        runs = {"`ppm:rangechange`": (peer, peer_cpu)}
        for title, crs in (("Reserves in the raster's CRS", ""), ("Reserves in degrees", "EPSG:4326")):
            zones = {"ZONES": write_reserves(change, crs), "ZONE_NAME": "name", "ZONE_AREAS": SCRATCH / "b.csv"}
            runs[title] = with_cpu_time("rangebyzone", options.repeats, RANGE=change, **zones)
        for title, (run, cpu) in runs.items():
            times = [f"{run.seconds:.1f}", f"{run.seconds / peer.seconds:.2f}", f"{cpu:.1f}", f"{cpu / peer_cpu:.2f}"]
            rows.append([f"{size} km", title, *times, f"{run.megabytes:.0f}"])
    print_table(["Cells", "Run", "Seconds", "Ratio", "CPU seconds", "Ratio", "MB"], rows)


if __name__ == "__main__":
    main()

"""Does effort from GBIF's tiles give the map that the same records give as a target group? GBIF is a stand-in."""

import argparse
import os

import numpy as np
import pandas as pd
from common import SHARED, print_table
from in_qgis import run_in_qgis
from stand_in.gbif import Gbif
from stand_in.server import StandIn
from stand_in.tiles import Tiles
from tile_maps import RECORDS, agreement, carnivore_map, unmarked


def main(run, folder):
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--offset", action="store_true", help="also fit the raster as a plain offset")
    arguments = parser.parse_args()
    table = pd.read_csv(RECORDS)
    with StandIn() as server:
        os.environ["PPM_GBIF_URL"] = os.environ["PPM_WORLDCLIM_URL"] = server.url
        Tiles(server, Gbif(server, table))
        fetched = run("geteffort", "OUTPUT", TAXON="Carnivora", TEMPLATE=SHARED / "data" / "world" / "bio1.tif")
    print(fetched.log, end="\n\n")
    efforts = [fetched["OUTPUT"]]
    header = ["Species", "Records", "Rank correlation", "Overlap of the ranges"]
    if arguments.offset:
        efforts.append(unmarked(fetched["OUTPUT"], folder / "offset.tif"))
        header += ["Correlation as an offset", "Overlap as an offset"]
    rows, figures = [], []
    for species, count in table.species.value_counts().items():
        reference = carnivore_map(run, species, TARGET_GROUP=RECORDS)
        figures.append(np.ravel([agreement(reference, carnivore_map(run, species, EFFORT=one)) for one in efforts]))
        rows.append([f"*{species}*", f"{count:,}", *(f"{value:.2f}" for value in figures[-1])])
    print_table(header, [*rows, ["Median", "", *(f"{value:.2f}" for value in np.median(figures, axis=0))]])


if __name__ == "__main__":
    run_in_qgis(main)

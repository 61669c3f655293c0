"""A simulated species behind both stand-ins, for the runs that start from a name."""

import numpy as np
import pandas as pd
from virtual_species import Species, world

from stand_in.gbif import Gbif
from stand_in.worldclim import WorldClim

NAME = "Aus bus"


def serve_species(server):
    """Serve a regional species, in a small family and a large order that share its uneven search.

    The one future that is served is today's climate. Returns the species and the stand-in for GBIF.
    """
    species = Species(world(), 4)
    climate = species.climate
    distances = climate.distances_from(species.origin)
    effort = np.exp(-distances / 1500) * (distances < 3500)
    taxa = {
        (NAME, "Aidae"): species.draw(effort),
        ("Aus cus", "Aidae"): climate.draw(effort, 100, species.random),
        ("Dus eus", "Didae"): climate.draw(effort, 4000, species.random),
    }
    rows = [(*taxon, 2010, *place) for taxon, places in taxa.items() for place in places.round(4).T]
    table = pd.DataFrame(rows, columns=["species", "family", "year", "decimalLongitude", "decimalLatitude"])
    folder = climate.paths[0].parent
    WorldClim(server, folder, futures={"MIROC6_ssp585_2081-2100": folder})
    return species, Gbif(server, table)


def inputs_in(data):
    """The inputs of Map a species in a DATA folder."""
    return {
        "PRESENCES": data / "records.csv",
        "COVARIATES": [data / "today" / f"bio{number}.tif" for number in range(1, 20)],
        "EFFORT": data / "effort.tif",
        "SCENARIOS": data / "futures",
    }

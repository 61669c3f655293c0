"""From a typed name to the maps and the page, against stand-ins for GBIF and WorldClim."""

import html
from pathlib import Path

import numpy as np
import pandas as pd
import pytest
from harness import assert_same_map
from stand_in.gbif import Gbif
from stand_in.tiles import Tiles
from stand_in.worldclim import WorldClim
from virtual_species import Species, brazil, dialog_defaults, on_climate

NAME = "Aus bus"
# SSP5-8.5 in 2081-2100.
FUTURE = {"PATHWAYS": [3], "PERIODS": [3]}


@pytest.fixture
def served(plugin, stand_in, expected):
    """A species on Brazil's climate, in a small family and a large order that were searched where it was."""
    species = Species(brazil(), 100, regional=False)
    climate = species.climate
    effort = np.exp(-(climate.lat + 30) / 15)
    taxa = {
        (NAME, "Aidae"): species.draw(effort),
        ("Aus cus", "Aidae"): climate.draw(effort, 100, species.random),
        ("Dus eus", "Didae"): climate.draw(effort, 3000, species.random),
    }
    rows = [(*taxon, 2010, *place) for taxon, places in taxa.items() for place in places.round(4).T]
    gbif = Gbif(
        stand_in, pd.DataFrame(rows, columns=["species", "family", "year", "decimalLongitude", "decimalLatitude"])
    )
    # The sea of a whole globe around Brazil, as WorldClim's files have it.
    globe = np.full((19, 864, 1728), np.nan, np.float32)
    row, column = round((90 - climate.transform[3]) / climate.side), round((climate.transform[0] + 180) / climate.side)
    globe[:, row : row + climate.land.shape[0], column : column + climate.land.shape[1]] = climate.layers
    corner = (climate.transform[0] - column * climate.side, climate.transform[3] + row * climate.side)
    today = globe, (corner[0], climate.side, 0, corner[1], 0, -climate.side)
    WorldClim(stand_in, today, futures={"MIROC6_ssp585_2081-2100": globe})
    return species, gbif


def test_a_name_gives_the_map_and_data_that_repeat_it_offline(run, stand_in, served):
    species, gbif = served
    Tiles(stand_in, gbif)
    result = run("mapbyname", "CORRECTED", "RANGE", "CHANGES", "REPORT", "DATA", SPECIES_NAME=NAME, **FUTURE)
    page = html.unescape(result.report)
    assert "Map of Aus bus" in page and "The places where Carnivora (order" in page
    assert f"We retrieved {species.count} records of Aus bus from GBIF.org on 20" in page and "Fick" in page
    # Two of the three usual climate models are not served, and the third is today's climate.
    assert "could not be had, and were left out: IPSL-CM6A-LR_ssp585_2081-2100, MPI" in page
    changes = result.table("CHANGES")
    assert list(changes.scenario) == ["MIROC6_ssp585_2081-2100"] and changes.lost[0] == changes.gained[0] == 0
    assert species.overlap(on_climate(result["RANGE"], species.climate) == 1) > 0.7

    asked, data = len(stand_in.requests), Path(result["DATA"])
    inputs = {
        "PRESENCES": data / "records.csv",
        "COVARIATES": [data / "today" / f"bio{number}.tif" for number in range(1, 20)],
        "EFFORT": data / "effort.tif",
        "SCENARIOS": data / "futures",
    }
    again = run("mapspecies", "CORRECTED", **inputs, **dialog_defaults("mapspecies"))
    assert_same_map(again.raster("CORRECTED"), result.raster("CORRECTED"))
    assert again["AUC"] == pytest.approx(result["AUC"]) and len(stand_in.requests) == asked


def test_without_the_effort_it_does_the_rest(run, served):
    result = run("mapbyname", "DATA", SPECIES_NAME=NAME)
    assert "The search effort could not be had" in result.warnings and result["RANGE_AREA"] > 0
    assert not Path(result["DATA"], "effort.tif").exists()


def test_a_typo_fetches_nothing(run, stand_in, served):
    assert NAME in run.refusal("mapbyname", SPECIES_NAME="Aus buss")
    assert all("/species/" in request.path for request in stand_in.requests)

"""scripts/check-services, against the stand-in."""

import subprocess
import sys

import numpy as np
import pandas as pd
from harness import ROOT
from stand_in.gbif import Gbif
from stand_in.tiles import Tiles
from stand_in.worldclim import WorldClim


def test_it_passes_on_the_stand_in_and_names_what_a_service_breaks(profile, stand_in):
    longitude, latitude = np.random.default_rng(1).uniform([-120, -30], [-50, 50], (400, 2)).T
    table = pd.DataFrame({"decimalLongitude": longitude, "decimalLatitude": latitude, "year": 2020})
    table["species"] = ["Oenanthe crocata", "Oenanthe oenanthe"] + ["Puma concolor"] * 398
    table["kingdom"] = ["Plantae"] + ["Animalia"] * 399
    table["family"] = ["Apiaceae", "Muscicapidae"] + ["Felidae"] * 398
    Tiles(stand_in, Gbif(stand_in, table, synonyms={"Felis concolor": "Puma concolor"}))
    worldclim = WorldClim(stand_in)

    def check():
        done = subprocess.run([sys.executable, ROOT / "scripts" / "check-services"], capture_output=True, text=True)
        return done.returncode, done.stdout + done.stderr

    status, said = check()
    assert status == 0 and said.count("\nok ") == 17, said
    worldclim.honours_ranges = False
    status, said = check()
    assert status == 1 and "FAILED  WorldClim: the futures are at their paths" in said, said

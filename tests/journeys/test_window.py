"""The plugin in a real QGIS window, on a virtual screen."""

import json
import os
import re
import shutil
import subprocess
import sys

import numpy as np
import pandas as pd
import pytest
from harness import EXAMPLE_NAMES, ROOT
from qgis_profile import empty_profile, environment
from stand_in.gbif import Gbif
from stand_in.server import StandIn
from stand_in.tiles import Tiles
from stand_in.worldclim import WorldClim

pytestmark = pytest.mark.skipif(not shutil.which("xvfb-run") and not os.environ.get("CI"), reason="needs Xvfb")


def _serve_a_species(server):
    lon, lat = np.random.default_rng(1).normal([[20], [10]], [[9], [5]], (2, 900))
    names = ["Puma concolor"] * 80 + ["Puma yagouaroundi"] * 820
    lat[80:] = 2 * lat[80:] - 10
    Tiles(server, Gbif(server, pd.DataFrame({"species": names, "decimalLongitude": lon, "decimalLatitude": lat})))
    WorldClim(server)


@pytest.fixture(scope="module")
def findings(profile, tmp_path_factory):
    tmp_path = tmp_path_factory.mktemp("window")
    archive = subprocess.check_output([sys.executable, ROOT / "scripts" / "package", tmp_path], text=True).strip()
    empty_profile(tmp_path, enabled=False)
    env = {**environment(tmp_path), "QT_QPA_PLATFORM": "xcb", "PPM_TOUR": str(tmp_path), "PPM_ZIP": archive}
    qgis = [
        shutil.which("qgis.bin") or "qgis",
        "--nologo",
        "--noversioncheck",
        "--code",
        ROOT / "tests" / "journeys" / "window_tour.py",
    ]
    with StandIn() as server:
        _serve_a_species(server)
        env.update(PPM_GBIF_URL=server.url, PPM_WORLDCLIM_URL=server.url, PPM_CACHE_FOLDER=str(tmp_path / "cache"))
        subprocess.run(["xvfb-run", "-a", "-s", "-screen 0 1400x900x24", *qgis], env=env, check=True)
    found = json.loads((tmp_path / "findings.json").read_text())
    assert not found["faults"], found["faults"][0]
    assert "error" not in found, found["error"]
    if os.environ.get("PPM_UPDATE_DOCS"):
        for picture in ("mapbyname", "mapspecies", "map", "future"):
            shutil.copy(tmp_path / f"{picture}.png", ROOT / "docs" / "images")
    return {**found, "folder": tmp_path}


def test_every_run_succeeds_and_leaves_the_window_free(findings):
    runs = ("mapbyname", "mapspecies", "importrecords", "fit", "kfunction", "predict", "Example workflow")
    assert all(findings[name]["succeeded"] for name in runs)
    # A run on the window's own thread would end before the first turn.
    assert findings["mapspecies"]["turns"] > 1


def test_the_plugin_unloads_and_loads_again(findings):
    loaded, unloaded, again = findings["algorithms"]
    assert loaded == again >= 18 and unloaded == 0


def test_the_menu_opens_the_manual(findings):
    dialogs = ["Map a species by name…", "Map a species…", "Make example data…"]
    assert findings["menu"] == [*dialogs, "Make a print layout of a run", "Help"]
    assert findings["help"].startswith("From a name")


def test_the_menu_opens_a_layout_of_the_latest_run(findings):
    assert "Run Map a species first" in findings["layout without a run"]
    assert findings["layout"].startswith("Simulated species Made with")
    assert re.match(r"Puma concolor .* Records: GBIF\.org .* WorldClim 2\.1", findings["layout by name"])


def test_a_table_without_geometry_is_offered_as_records(findings):
    assert "records" in findings["offered as records"]


def test_a_run_s_layers_are_grouped_with_the_result_on_top(findings):
    assert findings["species' layers"] == [
        ["Records – Simulated species", True],
        ["Outline of the range – Simulated species", True],
        ["Suitability (0 to 1) – Simulated species", True],
        ["Range – Simulated species", False],
        ["Range change: mild – Simulated species", False],
        ["Range change: severe – Simulated species", False],
        ["Areas of range change – Simulated species", True],
    ]
    assert findings["predicted layers"] == [
        ["Predicted records (intensity)", True],
        ["Unfamiliar conditions (MESS)", False],
    ]


def test_the_corrected_map_leads_where_there_is_bias(findings):
    assert findings["layers with bias"][:2] == [
        ["Expected records with even search (corrected) – Simulated species", True],
        ["Expected records as people searched (uncorrected) – Simulated species", False],
    ]
    assert not any("corrected" in name for name, _ in findings["layers without bias"])


def test_every_map_is_styled(findings):
    unstyled = {name for name, kind in findings["renderers"].items() if kind != "singlebandpseudocolor"}
    assert unstyled == set(EXAMPLE_NAMES)


def test_a_batch_row_without_outputs_is_told_so(findings):
    assert (findings["folder"] / "batch_range.tif").exists() and findings["batch"].count("No output was chosen") == 1


def test_one_typed_name_gives_the_maps(findings):
    assert {"Suitability (0 to 1) – Puma concolor", "Range – Puma concolor"} <= set(findings["layers"])

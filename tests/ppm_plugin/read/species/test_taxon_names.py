"""Tests of ppm_plugin/read/species/taxon_names.py."""

import pytest
from record_files import POINTS, imported, marked, write

from ppm_plugin.read.species.taxon_names import species_of


@pytest.mark.parametrize("heading", ["Latin name", "what we saw"])
def test_species_under_any_heading(run, tmp_path, heading):
    path = write(tmp_path, marked(heading, "Bradypus variegatus", "Choloepus hoffmanni"))
    assert "several species (2" in imported(run, path)[0].warnings
    assert imported(run, path, SPECIES_NAME="Bradypus variegatus")[1] == POINTS


@pytest.mark.parametrize("column", [("habitat", "Selva baja", "Bosque seco"), ("seen at", "Open water", "Wet forest")])
def test_other_words_are_no_species(run, tmp_path, column):
    assert not imported(run, write(tmp_path, marked(*column)))[0].warnings


@pytest.mark.parametrize(
    "name",
    [
        "Poa annua L.",
        "Poa annua L",
        "poa_annua",
        "POA ANNUA",
        "Poa annua (Smith & Jones, 1825)",
        "Poa (Ochlopoa) annua de Wit",
        "Poa annua subsp. exilis (Tomm. ex Freyn) Asch.",
        "Poa annua f. annua",
        "Poa annua Hook.f.",
        "Poa annua supina",
    ],
)
def test_author_and_lower_rank_are_dropped(name):
    assert species_of(name) == "Poa annua"


@pytest.mark.parametrize(
    "name",
    [
        "Poa sp. 1",
        "Poa sp A",
        "Poa cf. annua",
        "Poa annua cf.",
        "Poa aff. annua",
        "Poa annua agg.",
        "Poa annua x supina",
        "Poa annua L. × Poa supina",
        "Poa ×nannfeldtii",
        "Poa annua/supina",
        "Poa annua 2",
        "Poa de Wit",
        "Poa L.",
        "sp1",
        "Great tit",
        "Great spotted woodpecker",
    ],
)
def test_other_names_stay_whole(name):
    assert species_of(name) == name

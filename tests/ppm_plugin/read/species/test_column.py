"""Tests of ppm_plugin/read/species/column.py."""

import pytest
from record_files import ELSEWHERE, POINTS, imported, marked, write


@pytest.mark.parametrize(
    "heading, first, second",
    [
        ("Latin name", "Aus bus", "Cus dus"),
        ("Recorded name", "Bradypus variegatus", "Choloepus hoffmanni"),
        ("what", "Pan troglodytes", "Sus scrofa"),
        ("what", "B. variegatus", "C. hoffmanni"),
        ("label", "BRADYPUS VARIEGATUS", "CHOLOEPUS HOFFMANNI"),
        ("sp_code", "BRVA", "CHHO"),
        ("animal", "sloth", "anteater"),
        ("species,what", ",Puma concolor", ",Panthera onca"),
        ("Genus,Species", "Quercus,alba", "Betula,alba"),
    ],
)
def test_several_species_are_named_and_one_can_be_kept(run, tmp_path, heading, first, second):
    path = write(tmp_path, marked(heading, first, second))
    assert "several species (2:" in imported(run, path)[0].warnings
    assert imported(run, path, SPECIES_NAME=first.replace(",", " ").strip())[1] == POINTS


@pytest.mark.parametrize(
    "column", [("who", "Julia Davis", "Maria Costa"), ("animal", "F12", "M3"), ("site", "Costa rica", "Santa maria")]
)
def test_other_names_are_no_species(run, tmp_path, column):
    result, points = imported(run, write(tmp_path, marked(*column)))
    assert points == POINTS + ELSEWHERE and not result.warnings

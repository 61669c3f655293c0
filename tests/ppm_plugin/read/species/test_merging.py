"""Tests of ppm_plugin/read/species/merging.py."""

import pytest

from ppm_plugin.read.species.merging import merge_names, warn_if_names_would_merge
from ppm_plugin.runtime.progress import Progress

APART = [
    *("Poa sp. 1", "Poa sp. 2", "Poa annua x supina", "Poa ×nannfeldtii", "Poa cf. annua", "sp1", "SP1", "BOLD:AAB12"),
    *("Great spotted cuckoo", "Great spotted kiwi", "Eastern grey kangaroo", "Eastern grey Squirrel", ""),
    *("Mono aullador negro", "Mono aullador rojo"),
]


@pytest.mark.parametrize(
    "species, names",
    [
        ("Poa annua", ["Poa annua L.", "Poa annua subsp. exilis (Tomm.) Asch.", "Poa Annua", "Poa.annua", "POA_ANNUA"]),
        ("Puma concolor", ["Puma concolor (Linnaeus, 1771)", "Puma concolor couguar", "Puma concolor cabrerae Pocock"]),
        (
            "Solanum acaule",
            ["Solanum acaule Bitter", "Solanum acaule var. subexinterruptum", "Solanum acaule f. acaule"],
        ),
    ],
)
def test_names_of_one_species_merge_and_others_stay(species, names):
    assert merge_names(names + APART) == {**dict.fromkeys(names, species), **dict(zip(APART, APART))}


def test_warning_only_where_merging_would_matter():
    progress = Progress()
    warn_if_names_would_merge(["Poa annua L.", "Poa supina Schrad.", *APART], progress)
    assert not progress.warnings
    warn_if_names_would_merge(["Poa annua L.", "Poa annua", "Poa supina"], progress)
    assert "Poa annua = Poa annua L." in progress.warnings[0] and "MERGE_NAMES" in progress.warnings[0]

"""Tests of ppm_plugin/read/species/choice.py."""

from dataclasses import replace

import pytest
from record_files import write

from ppm_plugin.read.records.files import open_records
from ppm_plugin.read.records.source import gather
from ppm_plugin.runtime.errors import PpmError
from ppm_plugin.runtime.progress import Progress

NAMES = ["Poa annua L.", "Poa annua subsp. exilis Asch.", "Poa supina", "Poa annua x supina", "Poa annua"]


def kept(tmp_path, name):
    text = "lon,lat,scientificName\n" + "".join(f"{n},50.5,{name}\n" for n, name in enumerate(NAMES))
    progress = Progress()
    records = gather(replace(open_records(write(tmp_path, text), progress), species_name=name), progress)
    records.as_one_species(progress)
    assert not progress.warnings
    return records.x[records.codes == 0].tolist()


@pytest.mark.parametrize(
    "name, rows",
    [
        ("Poa annua", [0, 1, 4]),
        (" poa_annua", [0, 1, 4]),
        ("Poa annua L.", [0, 1, 4]),
        ("Poa annua exilis", [1]),
        ("Poa annua ssp. exilis", [1]),
        ("Poa supina Schrad.", [2]),
        ("Poa annua x supina", [3]),
    ],
)
def test_species_takes_in_its_subspecies_whatever_the_author(tmp_path, name, rows):
    assert kept(tmp_path, name) == rows


def test_unknown_name_lists_those_found(tmp_path):
    with pytest.raises(PpmError, match="no record of Poa anua. It holds: Poa annua, Poa annua x supina, Poa supina"):
        kept(tmp_path, "Poa anua")

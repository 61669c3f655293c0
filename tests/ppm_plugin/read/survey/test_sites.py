"""Tests of ppm_plugin/read/survey/sites.py and the other modules of its package."""

import pytest
from record_files import POINTS, converted, event_archive, write

from ppm_plugin.read.records.files import open_records
from ppm_plugin.read.survey.sites import read_survey_sites
from ppm_plugin.runtime.errors import PpmError
from ppm_plugin.runtime.progress import Progress

SPECIES = ["Poa annua", "Festuca rubra"]


def table(heading, *rows):
    """Each row starts with the number of its point."""
    lines = [f"{POINTS[int(row[0])][0]},{POINTS[int(row[0])][1]}{row[1:]}" for row in rows]
    return "\n".join([f"longitude,latitude,{heading}", *lines])


def read(path, species=SPECIES, **options):
    progress = Progress()
    survey = read_survey_sites(open_records(path, progress), species, progress, **options)
    return survey, dict(zip(survey.species, survey.outcomes.T.tolist())), " ".join(progress.warnings)


@pytest.mark.parametrize(
    "heading", ["Poa annua,Festuca rubra", "Poa_annua,Festuca.rubra", "POA ANNUA,Festuca.rubra.L."]
)
@pytest.mark.parametrize(
    "yes, no", [("1", "0"), ("17", "0.0"), ("yes", "no"), ("TRUE", "FALSE"), ("present", "absent")]
)
def test_wide(tmp_path, heading, yes, no):
    text = table(f"{heading},altitude", f"0,{yes},{no},120", f"1,{no},NA,0", f"2,,{yes},300")
    survey, outcomes, warnings = read(write(tmp_path, text))
    assert outcomes == {"Poa annua": [1, 0, -1], "Festuca rubra": [0, -1, 1]} and not warnings
    assert [list(place) for place in zip(survey.sites.x, survey.sites.y)] == POINTS and survey.sites.crs


def test_headings_cut_by_a_shapefile_match_only_where_they_are_clear(tmp_path):
    species = ["Festuca rubra", "Eucalyptus alba", "Eucalyptus nitens"]
    path = converted(write(tmp_path, table(",".join(species), "0,1,0,1", "1,0,1,1")), ".shp", "ESRI Shapefile")
    survey, outcomes, _ = read(path, species)
    assert outcomes == {"Festuca rubra": [1, 0]} and survey.unmatched_columns == ["Eucalyptus", "Eucalypt_1"]
    assert read(path, species[:2])[0].only_recorded == ["Eucalyptus alba"]


def test_unmatched_names_are_named(tmp_path):
    text = table("sp1,sp3,Carex_nigra,burnt", "0,1,0,4,1", "1,0,1,0,0", "2,maybe,1,0,0")
    survey, outcomes, warnings = read(write(tmp_path, text), ["sp1", "sp2"])
    assert outcomes == {"sp1": [1, 0, -1], "sp3": [0, 1, 1], "Carex nigra": [1, 0, 0]}
    assert (survey.only_surveyed, survey.only_recorded) == (["sp3", "Carex nigra"], ["sp2"])
    assert all(word in warnings for word in ("sp2", "sp3", "burnt", "maybe"))


@pytest.mark.parametrize(
    "heading, yes, no, options",
    [
        ("species,result", 3, 0, {"observed": "result"}),
        ("what,result", "y", "n", {"observed": "result", "species_field": "what"}),
        ("scientificName,occurrenceStatus", "detected", "notDetected", {}),
        ("species,individualCount", 2, 0, {}),
    ],
)
def test_long_with_two_plots_at_one_place(tmp_path, heading, yes, no, options):
    rows = f"0,Poa annua,{yes}", f"0,Poa annua,{no}", f"1,Poa annua,{no}", f"0,Festuca rubra L.,{no}"
    _, outcomes, warnings = read(write(tmp_path, table(heading, *rows)), **options)
    assert outcomes == {"Poa annua": [1, 0, 0], "Festuca rubra": [0, -1, -1]} and not warnings


@pytest.mark.parametrize(
    "text",
    [
        table("species,count", "0,Poa annua,2", "1,Festuca rubra,1"),
        table("Poa annua,Festuca rubra", "0,x,", "1,,x"),
    ],
)
def test_survey_that_lists_only_finds(tmp_path, text):
    _, outcomes, warnings = read(write(tmp_path, text))
    assert outcomes == {"Poa annua": [1, 0], "Festuca rubra": [0, 1]} and "states no absence" in warnings


def test_subspecies_merge(tmp_path):
    rows = "0,a,Poa annua,0", "0,a,Poa annua subsp. exilis,1", "1,b,Poa annua,0", "1,b,Carex nigra L.,1"
    path = write(tmp_path, table("site,species,count", *rows))
    assert read(path, merge=True)[1] == {"Poa annua": [1, 0], "Carex nigra": [-1, 1]}
    assert read(path)[1]["Poa annua"] == [0, 0]


def test_event_without_a_row_is_an_absence(tmp_path):
    survey, outcomes, warnings = read(event_archive(tmp_path), ["Aus bus", "Cus dus"])
    assert survey.sites.x.tolist() == [-63.75, -65.5, -64.125, -60.5] and not survey.sites.codes.any()
    assert outcomes == {"Aus bus": [0, 1, 1, 0], "Cus dus": [1, 0, 0, 0]} and not warnings


def test_survey_without_species_is_of_the_only_one(tmp_path):
    path = write(tmp_path, table("result", "0,1", "1,0") + "\n,,1")
    survey, outcomes, _ = read(path, ["Poa annua"], observed="result")
    assert outcomes == {"Poa annua": [1, 0, -1]} and survey.sites.codes.tolist() == [0, 0, 1]
    with pytest.raises(PpmError, match="names none of the species"):
        read(path, observed="result")


def test_records_are_no_survey(tmp_path):
    with pytest.raises(PpmError, match="OBSERVED"):
        read(write(tmp_path, table("species", "0,Poa annua")))

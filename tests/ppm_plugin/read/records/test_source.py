"""Tests of what ppm_plugin/read/records/source.py makes of names, flags, years and damaged coordinates."""

import numpy as np
import pytest
from record_files import POINTS, marked, write

from ppm_plugin.read.records.faults import Fault
from ppm_plugin.read.records.files import open_records
from ppm_plugin.read.records.merged_species import with_merged_names
from ppm_plugin.read.records.source import gather
from ppm_plugin.read.survey.wide_records import gather_species
from ppm_plugin.runtime.progress import Progress

SLOTH = "Bradypus variegatus"


def read(tmp_path, text, reader=gather, **options):
    progress = Progress()
    return reader(open_records(write(tmp_path, text), progress), progress, **options), progress


def table(heading, *rows):
    return f"lon,lat,{heading}\n" + "".join(f"{-60 - n * n},{-10 - n},{row}\n" for n, row in enumerate(rows))


def names(records):
    return [records.species_names[code] for code in records.species[records.codes == 0]]


@pytest.mark.parametrize("heading", ["species,scientificName", "Especie,Nombre científico"])
def test_an_empty_or_bare_name_gives_way_to_the_full_one(tmp_path, heading):
    rows = [f"{own},{SLOTH} Schinz" for own in (SLOTH, SLOTH, SLOTH, "Bradypus", "variegatus", "Bradypus sp.", "NA")]
    records, progress = read(tmp_path, table(heading, *rows, ",Choloepus hoffmanni Peters"))
    assert names(records) == [SLOTH] * 7 + ["Choloepus hoffmanni"]
    assert "several species (2" in records.as_one_species(progress).findings[0].text


def test_grouping_by_genus_keeps_the_genus(tmp_path):
    records, _ = read(tmp_path, table("genus,scientificName", f"Bradypus,{SLOTH}"), species_field="genus")
    assert names(records) == ["Bradypus"]


def test_nameless_records_in_one_species_are_counted(tmp_path):
    records, progress = read(tmp_path, table("species,scientificName", f"{SLOTH},", ",Choloepus Illiger", ","))
    records.as_one_species(progress)
    assert "2 records of records.csv name no species" in progress.warnings[0]


def test_a_genus_beside_its_species_is_no_second_species(tmp_path):
    kept = [SLOTH, "Taraxacum", "Bradypus sp. 1"]
    records, progress = read(tmp_path, table("species", *kept, "Bradypus", "Bradypus sp.", "Bradypodidae"))
    records, _ = with_merged_names(records, False, progress)
    assert names(records) == kept and set(records.species_names) == {"", *kept} and "genus" in progress.warnings[0]


@pytest.mark.parametrize(
    "hybrid, spellings",
    [
        ("Mentha × piperita", ["Mentha x piperita", "Mentha ×piperita L.", "Mentha_X_piperita", "Mentha xpiperita"]),
        ("Mentha × piperita", ["Mentha × piperita", "Mentha piperita"]),
        ("Poa annua × Poa supina", ["Poa annua x supina", "Poa supina × P. annua", "Poa annua L. × Poa supina"]),
    ],
)
def test_spellings_of_a_hybrid_merge(tmp_path, hybrid, spellings):
    others = ["Poa annua", "Mentha x gracilis", "Poa annua x infirma"]
    records, progress = read(tmp_path, table("species", *spellings, *others))
    assert names(with_merged_names(records, True, progress)[0]) == [hybrid] * len(spellings) + others


@pytest.mark.parametrize("row", [",,Total", ",,TOTAL:", "-7,-3,Panicum maximum Total", ",,Gesamtergebnis"])
def test_a_total_is_no_species(tmp_path, row):
    records, _ = read(tmp_path, table("species", "Panicum maximum", "Podocarpus totara") + row + "\n")
    assert records.species_names == ["", "Panicum maximum", "Podocarpus totara"] and records.codes[2] == Fault.SUMMARY


@pytest.mark.parametrize(
    "heading, species",
    [("Poa_annua,Carex nigra", ["Poa annua", "Carex nigra"]), ("sp1,sp2", None), ("Robin,Wren", None)],
)
def test_a_column_for_each_species(tmp_path, heading, species):
    text = table(f"plot,elevation,{heading}", "1,0,3,0", "2,120,0,0", "3,40,1,1")
    records, _ = read(tmp_path, text, gather_species)
    first, second = species or heading.split(",")
    assert {name: own.x.tolist() for name, own in records.by_species().items()} == {first: [-60, -64], second: [-64]}


@pytest.mark.parametrize(
    "heading, good, bad",
    [
        (".val,.summary", "TRUE,TRUE", "TRUE,FALSE"),
        (".sea,.otl", "TRUE,TRUE", "TRUE,FALSE"),
        ("X.summary", "1", "0"),
        ("exclude", "", "x"),
        ("is_outlier", "no", "yes"),
        ("keep", "True", "False"),
        ("identificationVerificationStatus", "Accepted", "Not accepted - incorrect"),
    ],
)
def test_flagged_rows_are_left_out_unless_asked_for(tmp_path, heading, good, bad):
    records, progress = read(tmp_path, marked(heading, good, bad))
    assert records.codes.tolist() == [0, 0, 0, Fault.FLAGGED, Fault.FLAGGED] and "DOUBTFUL" in progress.warnings[0]
    records.source.keep_doubtful = True
    assert not gather(records.source, progress).codes.any()


def test_an_unclear_flag_is_only_named(tmp_path):
    records, progress = read(tmp_path, marked("hasGeospatialIssues", "false", "true"))
    assert not records.codes.any() and "hasGeospatialIssues is true in 2 rows" in progress.warnings[0]


@pytest.mark.parametrize(
    "heading, cells, span",
    [
        ("Año", ["1871", "2003.0", "NA"], (1871, 2003, 2, 1)),
        ("year,eventDate", [",1871-05-02/1872-01-01", "2003,", ",1900-01-01"], (1871, 2003, 2, 1)),
        ("Datum", ["2.5.1871", "20030502", "2 May 1990"], (1871, 2003, 3, 0)),
        ("date", ["7472", "36526", "9999"], (1920, 2000, 2, 1)),
        ("Datum", ["NAD 1927"] * 3, None),
    ],
)
def test_years(tmp_path, heading, cells, span):
    assert read(tmp_path, table(heading, *cells))[0].year_span(np.arange(3)) == span


@pytest.mark.parametrize("form", ["({})", "{}-", "( {} )", "{} −"])
@pytest.mark.parametrize("mark", ".,")
def test_accountants_negatives(tmp_path, form, mark):
    rows = [";".join(form.format(-value).replace(".", mark) for value in point) for point in POINTS]
    records, _ = read(tmp_path, "\n".join(["lon;lat", *rows]))
    assert np.column_stack([records.x, records.y]).tolist() == POINTS


@pytest.mark.parametrize(
    "heading, row, last, fault, is_warned_of",
    [
        ("lon,lat", "-65.4321,-1{}.3833", "-64.1234,-10.3", Fault.CUT, True),
        ("lon,lat", "-65.4321,-1{}.3833", "-64.1234,-10.383", 0, True),
        ("lon,lat", "-65.4321,-1{}.3833", "-64.1234,-10.3833", 0, False),
        ("lon,lat", "-65.4321,-1{}.3833", "-64.1234,-10.3\n", 0, False),
        ("lon,lat,year", "-65.4321,-1{}.3833,1990", "-64.1234,-10.383", Fault.CUT, True),
        ("x,y", "294604,633228{}", "294604,63322", Fault.CUT, True),
    ],
)
def test_last_line_cut_inside_a_coordinate(tmp_path, heading, row, last, fault, is_warned_of):
    records, progress = read(tmp_path, "\n".join([heading, *map(row.format, range(8)), last]))
    assert records.codes.tolist() == [0] * 8 + [fault] and bool(progress.warnings) == is_warned_of

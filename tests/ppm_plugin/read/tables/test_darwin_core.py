"""Tests of ppm_plugin/read/tables/darwin_core.py and event_join.py."""

import zipfile

import pytest
from record_files import POINTS, darwin_core, described, event_archive, imported

PLACE = ["decimalLongitude", "decimalLatitude"]
ROWS = [f"{number},{x},{y}" for number, (x, y) in enumerate(POINTS)]
TERM = "http://rs.tdwg.org/dwc/terms/"


@pytest.mark.parametrize("unpacked", [False, True])
def test_occurrences_take_the_places_of_their_events(run, tmp_path, unpacked):
    path = event_archive(tmp_path)
    if unpacked:
        zipfile.ZipFile(path).extractall(tmp_path / "unpacked")
        path = tmp_path / "unpacked" / "meta.xml"
        assert "lists sampling events" in darwin_events_alone(run, path)
    result, points = imported(run, path)
    assert points == POINTS and result.table("OUTPUT")["scientificName"].tolist() == ["Aus bus", "Aus bus", "Cus dus"]
    assert result.table("REJECTED")[["id", "reason"]].to_numpy().tolist() == [
        ["c", "marked ABSENT"],
        ["d", "from events at which nothing was recorded"],
    ]


def darwin_events_alone(run, meta):
    alone = meta.parent / "alone" / "event.txt"
    alone.parent.mkdir()
    alone.write_text("id,decimalLongitude,decimalLatitude\n" + ROWS[0])
    alone.with_name("meta.xml").write_bytes(meta.read_bytes())
    return imported(run, alone)[0].warnings


def test_table_in_several_files_each_with_its_header(run, tmp_path):
    core = described("core", "Occurrence", ["a.txt", "./b.txt", "a.txt"], PLACE, settings='ignoreHeaderLines="1"')
    members = {"a.txt": "id,lat,lon\n" + ROWS[0], "b.txt": "id,lat,lon\n" + "\n".join(ROWS[1:])}
    result, points = imported(run, darwin_core(tmp_path, core, members))
    assert points == POINTS and result["RECORDS_READ"] == 3
    assert "lacks the file ./b.txt" in run.refusal("importrecords", INPUT=darwin_core(tmp_path, core, {"a.txt": ""}))


def test_defaults_fill_empty_cells_and_add_columns(run, tmp_path):
    more = f'<field index="3" term="{TERM}occurrenceStatus" default="absent"/>'
    more += f'<field term="{TERM}scientificName" default="Aus bus"/>'
    text = "".join(f"{row},present\n" for row in ROWS) + "8,-60,-9,\n9,-61,-9\n"
    path = darwin_core(tmp_path, described("core", "Occurrence", ["a.txt"], PLACE, more), {"a.txt": text})
    result, points = imported(run, path, SPECIES_NAME="Aus bus")
    assert points == POINTS and result.table("REJECTED")["reason"].tolist() == ["marked ABSENT"] * 2


def test_columns_that_are_not_described_neither_mislead_nor_spoil_rows(run, tmp_path):
    settings = 'ignoreHeaderLines="1" fieldsEnclosedBy="\'" encoding="ISO-8859-2"'
    core = described("core", "Occurrence", ["a.txt"], [None, *PLACE], settings=settings)
    text = "id,decimalLatitude,a,b,note\n" + "".join(f"7,55,{x},{y},'Łódź, east'\n" for x, y in POINTS)
    result, points = imported(run, darwin_core(tmp_path, core, {"a.txt": text.encode("iso-8859-2")}))
    assert points == POINTS and set(result.table("OUTPUT")["note"]) == {"Łódź, east"}


def test_events_that_share_an_id_are_refused(run, tmp_path):
    tables = described("core", "Event", ["e.txt"], PLACE) + described("extension", "Occurrence", ["o.txt"], ["sex"])
    path = darwin_core(tmp_path, tables, {"e.txt": "a,1,2\na,3,4\n", "o.txt": "a,male\n"})
    assert "same id" in run.refusal("importrecords", INPUT=path)


def test_entities_are_refused(run, tmp_path):
    core = described("core", "Occurrence", ["&name;"], PLACE)
    path = darwin_core(tmp_path, core, {"a.txt": ROWS[0]}, '<!DOCTYPE archive [<!ENTITY name "a.txt">]>')
    assert "<!ENTITY" in run.refusal("importrecords", INPUT=path)


def test_unpacked_archive_reads_nothing_outside_its_folder(run, tmp_path):
    (tmp_path / "outside.txt").write_text(ROWS[0])
    zipfile.ZipFile(darwin_core(tmp_path, described("core", "Occurrence", ["../outside.txt"], PLACE), {})).extractall(
        tmp_path / "inside"
    )
    assert "lacks the file" in run.refusal("importrecords", INPUT=tmp_path / "inside" / "meta.xml")

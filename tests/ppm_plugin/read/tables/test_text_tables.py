"""Tests of ppm_plugin/read/tables/text_tables.py."""

from record_files import CLEAN, POINTS, imported, write


def test_note_over_several_lines_and_cyrillic(run, tmp_path):
    note = 'река,\n"Лена"'
    text = CLEAN.replace("São Tomé", '"' + note.replace('"', '""') + '"')
    result, points = imported(run, write(tmp_path, text.encode("cp1251")))
    assert points == POINTS and set(result.table("OUTPUT")["place"]) == {note}


def test_quotes_swallow_no_short_row_and_invent_none(run, tmp_path):
    short = 'id,lon,lat,note,who\n1,-65.5,-10.25,"big\n2,-64.125,-11.75,ok\n3,-63.75,-9.5,dbh 5",you\n'
    assert imported(run, write(tmp_path, short))[1] == POINTS
    assert (
        imported(run, write(tmp_path, 'id,lon,lat,note\n1,-65.5,-10.25,"at\nsite 3, 11, 46, by road"\n'))[1]
        == POINTS[:1]
    )

"""Tests of visits.py, gaps.py and plot_sizes.py in ppm_plugin/read/survey/."""

import numpy as np
import pytest
from record_files import darwin_core, described, write

from ppm_plugin.read.records.files import open_records
from ppm_plugin.read.survey.sites import read_survey_sites
from ppm_plugin.runtime.progress import Progress

SPECIES = ["Poa annua", "Festuca rubra"]
PLOTS = range(40)
# Poa grows in the first five plots, and Festuca in plots 3 to 8.
TRUTH = [[int(plot < 5), int(3 <= plot < 9)] for plot in PLOTS]


def place(plot, shift=0):
    return f"{300_000 + 500 * plot + shift},6300000"


def read(path):
    progress = Progress()
    return read_survey_sites(open_records(path, progress), SPECIES, progress), " ".join(progress.warnings)


def read_rows(tmp_path, heading, rows):
    return read(write(tmp_path, "\n".join([f"x,y,{heading}", *rows, ""])))


@pytest.mark.parametrize("with_noughts", [2, 31])
@pytest.mark.parametrize("layout", ["long", "wide"])
def test_a_list_of_finds_keeps_its_sites_despite_some_noughts(tmp_path, layout, with_noughts):
    def cell(plot, found):
        return "3" if found else "0" if plot >= 40 - with_noughts else ""

    cells = [[cell(plot, found) for found in TRUTH[plot]] for plot in PLOTS]
    if layout == "wide":
        heading, rows = ",".join(SPECIES), [f"{place(plot)},{','.join(cells[plot])}" for plot in PLOTS]
    else:
        heading, rows = "especie,cantidad", []
        for plot in PLOTS:
            said = [f"{name},{count}" for name, count in zip(SPECIES, cells[plot]) if count]
            rows += [f"{place(plot)},{text}" for text in said or [","]]
    survey, warnings = read_rows(tmp_path, heading, rows)
    assert survey.outcomes.tolist() == TRUTH and "lists finds" in warnings


@pytest.mark.parametrize("gap", ["", "NA"])
def test_species_surveyed_at_different_sites_keep_their_gaps(tmp_path, gap):
    rows = [f"{place(p)},{TRUTH[p][0]},{gap}" if p % 2 else f"{place(p)},{gap},{TRUTH[p][1]}" for p in PLOTS]
    survey, warnings = read_rows(tmp_path, ",".join(SPECIES), rows)
    assert survey.outcomes.tolist() == [[TRUTH[p][0], -1] if p % 2 else [-1, TRUTH[p][1]] for p in PLOTS]
    assert ("Write 0 for not found" in warnings) == (gap == "")


def visits():
    """Each plot thrice. What grows there is found on one of the visits."""
    return [(p, visit, [found * (visit == p % 3) for found in TRUTH[p]]) for visit in range(3) for p in PLOTS]


@pytest.mark.parametrize(
    "heading, label, drift",
    [("site,visit", "{0},{1}", 0), ("Parcela,Fecha", "P{0},1{1}/05/2020", 4), ("eventID,Durchgang", "{0}-{1},{1}", 0)],
)
@pytest.mark.parametrize("layout", ["long", "wide"])
def test_visits_to_a_plot_are_one_site(tmp_path, layout, heading, label, drift):
    starts = [(f"{place(p, drift * visit)},{label.format(p, visit)}", found) for p, visit, found in visits()]
    if layout == "wide":
        heading, rows = f"{heading},{','.join(SPECIES)}", [f"{start},{a},{b}" for start, (a, b) in starts]
    else:
        heading += ",species,count"
        rows = [f"{start},{name},{count}" for start, found in starts for name, count in zip(SPECIES, found)]
    survey, warnings = read_rows(tmp_path, heading, rows)
    assert survey.outcomes.tolist() == TRUTH and "120 visits were joined into 40 sites" in warnings


def test_visits_and_sizes_in_an_archive(tmp_path):
    events = "".join(f"{p}-{v},{p / 100 + 10},50,2020-0{v + 4}-01,{p + 1},ares\n" for p, v, _ in visits())
    finds = "".join(f"{p}-{v},{name}\n" for p, v, found in visits() for name, here in zip(SPECIES, found) if here)
    terms = ["decimalLongitude", "decimalLatitude", "eventDate", "sampleSizeValue", "sampleSizeUnit"]
    tables = described("core", "Event", ["e.txt"], terms) + described("extension", "Occurrence", ["o.txt"], ["species"])
    survey, _ = read(darwin_core(tmp_path, tables, {"e.txt": events, "o.txt": finds}))
    order = np.argsort(survey.sites.x)
    assert survey.outcomes[order].tolist() == TRUTH
    assert survey.sizes.values[order].tolist() == [100 * (plot + 1) for plot in PLOTS]


@pytest.mark.parametrize("heading, is_warned_of", [("subplot", False), ("kierros", True)])
def test_other_rows_at_one_place_stay_apart(tmp_path, heading, is_warned_of):
    rows = [f"{place(p)},{p},{number},{a},{b}" for p, number, (a, b) in visits()]
    survey, warnings = read_rows(tmp_path, f"site,{heading},{','.join(SPECIES)}", rows)
    assert len(survey.outcomes) == 120 and ("repeated visits" in warnings) == is_warned_of


def test_a_total_is_neither_a_species_nor_a_site(tmp_path):
    rows = [f"{place(p)},{name},{n}" for p in PLOTS for name, n in zip([*SPECIES, "Total"], [*TRUTH[p], sum(TRUTH[p])])]
    survey, warnings = read_rows(tmp_path, "species,count", rows)
    assert survey.species == SPECIES and survey.outcomes.tolist() == TRUTH and not warnings


@pytest.mark.parametrize(
    "heading, first, second, sizes",
    [
        ("sampleSizeValue,sampleSizeUnit", "400,square metre", "0.1,ha", [400, 1000]),
        ("dwc:sampleSizeValue,dwc:sampleSizeUnit", "1,km²", "2500,cm2", [1e6, 0.25]),
        ("Plot size", "20 x 20 m", "1 acre", [400, 4046.856]),
        ("Superficie de parcela (ha)", "0.04", "1", [400, 1e4]),
        ("Fläche [qm]", "25", "1\u202f000", [25, 1000]),
    ],
)
def test_sizes_in_their_units(tmp_path, heading, first, second, sizes):
    rows = [f"{place(0)},{first},1,0", f"{place(1)},{second},0,1"]
    survey, warnings = read_rows(tmp_path, f"{heading},{','.join(SPECIES)}", rows)
    assert survey.sizes.in_square_metres and survey.sizes.values.tolist() == pytest.approx(sizes) and not warnings


@pytest.mark.parametrize("written", ["1,200", "1.200"])
def test_thousands_of_square_metres(tmp_path, written):
    rows = [f"{place(0)},400,1,0", f'{place(1)},"{written}",0,1']
    survey, warnings = read_rows(tmp_path, f"area_m2,{','.join(SPECIES)}", rows)
    assert survey.sizes.values.tolist() == [400, 1200] and written in warnings


@pytest.mark.parametrize(
    "heading, first, second", [("sampleSizeValue,sampleSizeUnit", "4,m2", "9,hours"), ("area_ha", "4", "9")]
)
def test_unclear_sizes_are_named_and_not_used(tmp_path, heading, first, second):
    rows = [f"{place(0)},{first},1,0", f"{place(1)},{second},0,1"]
    survey, warnings = read_rows(tmp_path, f"{heading},{','.join(SPECIES)}", rows)
    assert survey.sizes is None and heading.split(",")[0] in warnings

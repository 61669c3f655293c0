"""Tests of ppm_plugin/read/tables/doubtful.py."""

import pytest
from record_files import ELSEWHERE, POINTS, converted, imported, marked, write
from synthetic import write_records


@pytest.mark.parametrize(
    "heading, wild, doubtful, reason",
    [
        ("basisOfRecord", "PRESERVED_SPECIMEN", "FOSSIL_SPECIMEN", "fossil"),
        ("Basis of record", "HumanObservation", "http://rs.tdwg.org/dwc/terms/LivingSpecimen", "captive or cultivated"),
        ("Base del registro", "Espécimen preservado", "Espécimen fósil", "fossil"),
        ("establishmentMeans", "introduced", "MANAGED", "captive or cultivated"),
        ("degreeOfEstablishment", "established", "cultivated", "captive or cultivated"),
        ("kind", "HUMAN_OBSERVATION", "dwc:FossilSpecimen", "fossil"),
        ("wild", "yes", "no", "captive or cultivated"),
        ("captive_cultivated", "false", "true", "captive or cultivated"),
    ],
)
def test_doubtful_rows_are_listed_unless_kept(run, tmp_path, heading, wild, doubtful, reason):
    table = write(tmp_path, marked(heading, wild, doubtful))
    for path in (table, converted(table, ".shp", "ESRI Shapefile"))[: 1 if " " in heading else 2]:
        result, points = imported(run, path)
        assert points == POINTS and result.table("REJECTED")["reason"].tolist() == [f"marked as {reason}"] * 2
    assert imported(run, table, DOUBTFUL=1)[1] == POINTS + ELSEWHERE


def test_choice_reaches_the_presences_and_the_target_group(run, toy):
    count = len(toy.x)
    basis = ["FOSSIL_SPECIMEN"] * 10 + ["HUMAN_OBSERVATION"] * count
    zoo = write_records(toy.folder / "zoo.csv", [*toy.x[:10], *toy.x], [*toy.y[:10], *toy.y], basisOfRecord=basis)
    result = run("fit", "DROPPED", **{**toy.inputs, "PRESENCES": zoo})
    assert result["LOG_LIKELIHOOD"] == pytest.approx(toy.log_likelihood())
    assert result.table("DROPPED")["record"].tolist() == list(range(1, 11))
    assert run("fit", **{**toy.inputs, "PRESENCES": zoo}, DOUBTFUL=1)["RECORDS_USED"] == count + 10

    x, y = toy.draw(toy.valid * 0.5, seed=5)
    group = write_records(toy.folder / "group.csv", x, y, basisOfRecord=(basis[:10] + basis[-1:] * len(x))[: len(x)])
    for choice, used in enumerate((len(x) - 10, len(x))):
        assert f"Target group: {used} of {len(x)}" in run("fit", **toy.inputs, TARGET_GROUP=group, DOUBTFUL=choice).log

"""`ppm:getrecords` and the network beneath it, through QGIS, against a stand-in on loopback."""

import importlib
import json
import threading
import time
from pathlib import Path

import numpy as np
import pandas as pd
import pytest
from harness import SHARED, Feedback, free_port
from qgis.core import (
    QgsApplication,
    QgsAuthMethodConfig,
    QgsFeature,
    QgsGeometry,
    QgsNetworkAccessManager,
    QgsProcessingAlgRunnerTask,
    QgsProcessingContext,
    QgsProcessingException,
    QgsVectorLayer,
)
from qgis.PyQt.QtCore import QEventLoop
from qgis.PyQt.QtNetwork import QNetworkProxy, QNetworkReply
from qgis_profile import PLUGIN
from stand_in.gbif import DOI, DOWNLOAD, PASSWORD, USER, Gbif
from stand_in.server import StandIn, as_json
from synthetic import project

PUMA, MATCH, SEARCH = "Puma concolor", "/v2/species/match", "/v1/occurrence/search"


def records(count, longitudes=(-80, -40), latitudes=(-30, 10), species=PUMA, **columns):
    generator = np.random.default_rng(count)
    table = {
        "species": species,
        "decimalLongitude": ((generator.uniform(*longitudes, count) + 180) % 360 - 180).round(6),
        "decimalLatitude": generator.uniform(*latitudes, count).round(6),
        "year": np.where(generator.random(count) < 0.1, np.nan, generator.integers(1950, 2026, count)),
    }
    return pd.DataFrame({**table, **columns})


def polygon_layer(corners, crs="EPSG:4326"):
    layer, feature = QgsVectorLayer(f"Polygon?crs={crs}", "region", "memory"), QgsFeature()
    feature.setGeometry(QgsGeometry.fromWkt(f"POLYGON(({','.join(f'{x} {y}' for x, y in [*corners, corners[0]])}))"))
    layer.dataProvider().addFeatures([feature])
    return layer


def fetch(run, name=PUMA, **parameters):
    return run("getrecords", "OUTPUT", CITATION=run.folder / "cite.txt", SPECIES_NAME=name, **parameters)


def refusal(run, name=PUMA, **parameters):
    message = run.refusal("getrecords", OUTPUT=run.folder / "refused.csv", SPECIES_NAME=name, **parameters)
    assert not (run.folder / "refused.csv").exists()
    return message


def assert_records(result, wanted):
    assert len(wanted) == result["RECORDS_READ"] > 0
    assert sorted(result.table("OUTPUT").gbifID) == sorted(wanted.gbifID)


@pytest.fixture
def limit(plugin, monkeypatch):
    def set_limits(module, **limits):
        for name, value in limits.items():
            monkeypatch.setattr(importlib.import_module(f"{PLUGIN}.ppm_plugin.fetch.{module}"), name, value)

    return set_limits


@pytest.fixture
def gbif(plugin, stand_in):
    return Gbif(stand_in, records(700, rightsHolder='"Unpaired'), synonyms={"Felis concolor": PUMA})


@pytest.fixture
def recorded(plugin, stand_in, expected):
    def serve(path, *numbers):
        """Answer with these recorded replies in turn, and then with the last."""
        bodies = [next((SHARED / "services" / "gbif").glob(f"{number:02}-*")).read_bytes() for number in numbers]
        stand_in.route(path, lambda _: (200, {}, bodies.pop(0) if len(bodies) > 1 else bodies[0]))
        return json.loads(bodies[-1])

    return serve


@pytest.fixture
def account(plugin, limit):
    limit("download", FIRST_POLL=0.01, PIECE_BYTES=4000)
    manager = QgsApplication.authManager()
    assert manager.setMasterPassword("master", True)

    def store(password=PASSWORD):
        configuration = QgsAuthMethodConfig("Basic")
        configuration.setName("GBIF")
        configuration.setConfigMap({"username": USER, "password": password})
        assert manager.storeAuthenticationConfig(configuration)[0]
        return configuration.id()

    return store


def test_every_record_comes_once_with_its_source(run, stand_in):
    table = records(700)
    table["datasetKey"] = np.where(table.index < 200, "museum", "watchers")
    table["license"] = np.where(table.index < 200, "http://creativecommons.org/licenses/by-nc/4.0/legalcode", "CC0_1_0")
    gbif = Gbif(stand_in, pd.concat([table, records(50, species="Lynx rufus")]))
    result = fetch(run)
    assert_records(result, gbif.records_of(gbif.key_of(PUMA)))
    assert result.table("OUTPUT").year.isna().sum() == table.year.isna().sum() > 0
    assert (result["ACCEPTED_NAME"], result["DOI"], result.warnings) == (PUMA, "", "")
    citation = Path(result["CITATION"]).read_text()
    assert all(part in citation for part in ("museum,200,CC BY-NC", "watchers,500,CC0", "commercially"))
    assert all(request.headers["User-Agent"].startswith("point-process-models/") for request in stand_in.requests)


def test_a_large_search_is_split_and_records_on_the_cuts_come_once(run, stand_in, limit):
    limit("search", RECORDS_IN_A_PART=300, DEEPEST=600)
    on_cuts = records(6, decimalLongitude=[-90, -45, 0, 180, -180, 20], decimalLatitude=[5, 0, 5, 5, 5, 90])
    at_one_spot = records(400, (12.3, 12.3), (45.6, 45.6))
    gbif = Gbif(stand_in, pd.concat([records(1200, (-100, 10)), on_cuts, at_one_spot]))
    assert_records(fetch(run), gbif.table)
    assert max(int(request.one("offset", 0)) for request in stand_in.asked(SEARCH)) == 300


@pytest.mark.parametrize("always", [False, True])
def test_a_short_pass_is_repeated_and_never_returned(run, stand_in, gbif, always):
    def shifting(request):
        if request.one("offset") == "300" and (always or len(stand_in.asked(SEARCH)) < 4):
            request.query["offset"] = ["290"]
        return gbif.search(request)

    stand_in.route(SEARCH, shifting)
    if always:
        assert "counted 700 records but sent only 690" in refusal(run)
    else:
        assert_records(fetch(run), gbif.table)


@pytest.mark.parametrize("limits", [{"MOST_RECORDS": 699}, {"TRIAL_SECONDS": 0, "MOST_SECONDS": 0.001}])
def test_a_long_search_says_how_to_get_an_account(run, gbif, limit, limits):
    limit("search", **limits)
    assert "gbif.org/user/profile" in refusal(run)


def test_years(run, gbif):
    year = gbif.table.year.astype(float)
    assert_records(fetch(run, FIRST_YEAR=2000), gbif.table[year >= 2000])
    assert_records(fetch(run, LAST_YEAR=1960), gbif.table[year <= 1960])
    assert "other way round" in refusal(run, FIRST_YEAR=2000, LAST_YEAR=1990)
    assert "no record of" in refusal(run, LAST_YEAR=1900)


@pytest.mark.parametrize("crs", ["EPSG:4326", "EPSG:3832"])
def test_a_region_across_the_antimeridian(run, stand_in, crs):
    table = Gbif(stand_in, records(500, (160, 200), (-25, -5))).table
    # An L, clockwise. In the Pacific's Mercator its edges are still meridians and parallels.
    x, y = np.array([(170, -20), (170, -10), (185, -10), (185, -15), (190, -15), (190, -20)], float).T
    corners = list(zip(x, y) if crs == "EPSG:4326" else zip(*project(x, y, "EPSG:4326", crs)))
    east, north = table.decimalLongitude % 360, table.decimalLatitude
    inside = east.between(170, 190) & north.between(-20, -10) & ~((east > 185) & (north > -15))
    assert_records(fetch(run, REGION=polygon_layer(corners, crs)), table[inside])


def test_the_reader_screens_the_records_and_text_stays_text(run, stand_in):
    basis = ["FOSSIL_SPECIMEN"] * 5 + ["HUMAN_OBSERVATION"] * 25
    Gbif(stand_in, records(30, basisOfRecord=basis, rightsHolder='=SUM(1,2) "a\nb'))
    result = fetch(run)
    assert (result["RECORDS_READ"], len(result.table("OUTPUT"))) == (30, 25)
    assert set(result.table("OUTPUT").rightsHolder) == {"'=SUM(1,2) \"a b"}


def test_a_synonym_is_followed(run, gbif):
    result = fetch(run, "Felis concolor")
    assert result["ACCEPTED_NAME"] == PUMA and "synonym of Puma concolor" in result.warnings


def test_doubtful_names_are_refused_with_candidates(run, stand_in):
    twins = [records(5, species="Morus alba", kingdom=kingdom) for kingdom in ("Animalia", "Plantae")]
    gbif = Gbif(stand_in, pd.concat([records(9, kingdom="Animalia"), *twins]))
    assert "Candidates: Puma concolor" in refusal(run, "Puma concolr")
    assert "Candidates: Puma (genus" in refusal(run, "Puma imaginaria")
    assert "Puma (genus" in refusal(run, "Puma")
    assert "not in Plantae" in refusal(run, KINGDOM="plantae")
    assert all(word in refusal(run, "Morus alba") for word in ("More than one", "Animalia", "Plantae"))
    assert not stand_in.asked(SEARCH)
    assert_records(fetch(run, "Morus alba", KINGDOM="Plantae"), gbif.table[gbif.table.kingdom == "Plantae"])


def test_recorded_replies(run, stand_in, recorded):
    recorded(MATCH, 1)
    last_page = recorded(SEARCH, 7, 7, 8)
    points = fetch(run).table("OUTPUT").set_index("gbifID")
    assert len(points) == 6 and points.year.isna().sum() == 1
    for record in last_page["results"]:
        assert points.decimalLatitude[record["key"]] == record["decimalLatitude"]
        assert record["datasetKey"] in (run.folder / "cite.txt").read_text()
    recorded(SEARCH, 9)
    recorded(MATCH, 2)
    assert "no record of Sphenolobus minutus" in refusal(run, "Anastrophyllum minutum")
    assert stand_in.requests[-1].one("taxonKey") == "2689422"
    for number, name, words in [
        (3, "Triodia stenostachia", "cannot be understood"),
        (4, "Calopteryx fakeus", "no exact match"),
        (5, "Calopteryx splendens", "Candidates: Calopteryx (genus"),
        (6, "Aves", "Aves (class"),
    ]:
        recorded(MATCH, number)
        assert words in refusal(run, name)


@pytest.mark.parametrize("failure", [429, 503, "cut", "redirect"])
def test_a_passing_failure_loses_nothing(run, stand_in, gbif, failure):
    stand_in.fail_next(failure, times=2, path=SEARCH, after=2)
    assert_records(fetch(run), gbif.table)
    assert len(stand_in.asked(SEARCH)) == 6


@pytest.mark.parametrize(
    ("failure", "words", "tries"),
    [
        (429, "busy or down", 5),
        (503, "busy or down", 5),
        ("cut", "cannot be reached", 5),
        ("html", "web page", 1),
        (204, "HTTP 204", 1),
    ],
)
def test_a_lasting_failure_leaves_no_output(run, stand_in, gbif, failure, words, tries):
    stand_in.fail_next(failure, times=50, path=SEARCH, after=2)
    assert words in refusal(run)
    assert len(stand_in.asked(SEARCH)) == 2 + tries


def test_retry_after_is_honoured_within_bounds(run, stand_in, gbif):
    stand_in.fail_next(429, retry_after="1")
    started = time.monotonic()
    fetch(run)
    assert time.monotonic() - started >= 1
    stand_in.fail_next(429, retry_after="86400")
    assert "busy or down" in refusal(run)


def test_replies_are_not_trusted(run, stand_in, gbif, monkeypatch):
    for reply, words in [
        (as_json({"count": 3, "results": "none", "endOfRecords": True}), "cannot be understood"),
        ((200, {}, b" " * (33 * 2**20)), "more than the 32"),
        ((302, {"Location": SEARCH}, b""), "in a circle"),
        ((302, {"Location": (run.folder / "local.json").as_uri()}, b""), "not safe"),
    ]:
        stand_in.route(SEARCH, lambda _, reply=reply: reply)
        assert words in refusal(run)
    monkeypatch.setenv("PPM_GBIF_URL", f"http://127.0.0.1:{free_port()}")
    assert "cannot be reached" in refusal(run)


def test_the_proxy_of_qgis_is_used(run, stand_in, gbif, monkeypatch):
    # Nothing listens at the service's address, so only the proxy can answer.
    address = f"http://127.0.0.1:{free_port()}"
    monkeypatch.setenv("PPM_GBIF_URL", address)
    manager = QgsNetworkAccessManager.instance()
    manager.setFallbackProxyAndExcludes(QNetworkProxy(QNetworkProxy.HttpProxy, "127.0.0.1", stand_in.port), [], [])
    try:
        assert_records(fetch(run), gbif.table)
    finally:
        manager.setFallbackProxyAndExcludes(QNetworkProxy(), [], [])
    assert all(request.target.startswith(address) for request in stand_in.requests)


@pytest.mark.parametrize("failure", ["stall", 429])
def test_cancel_answers_within_two_seconds(run, stand_in, gbif, failure):
    stand_in.fail_next(failure, path=SEARCH, retry_after="60")
    feedback, started = Feedback(), time.monotonic()
    threading.Timer(0.3, feedback.cancel).start()
    with pytest.raises(QgsProcessingException):
        fetch(run, feedback=feedback)
    assert time.monotonic() - started < 2.3
    assert feedback.isCanceled() and not list(run.folder.glob("*.csv"))


def test_a_download_keeps_its_doi_and_the_password_goes_only_with_the_order(run, stand_in, gbif, account):
    stand_in.fail_next("cut", path="/zips/", after=1)
    region = polygon_layer([(-70, -20), (-50, -20), (-50, 0), (-70, 0)])
    result = fetch(run, ACCOUNT=account(), FIRST_YEAR=1960, REGION=region)
    table = gbif.table[gbif.table.year.astype(float) >= 1960]
    assert_records(result, table[table.decimalLongitude.between(-70, -50) & table.decimalLatitude.between(-20, 0)])
    citation = Path(result["CITATION"]).read_text()
    assert result["DOI"] == DOI and f"https://doi.org/{DOI}" in citation
    assert PASSWORD not in result.log + citation
    assert [request.method for request in stand_in.requests if "Authorization" in request.headers] == ["POST"]


def test_downloads_that_fail(run, stand_in, gbif, account):
    assert "did not accept" in refusal(run, ACCOUNT=account("wrong"))
    message = refusal(run, ACCOUNT=PASSWORD)
    assert "cannot open the account" in message and PASSWORD not in message
    good = account()
    stand_in.fail_next(420, path="/v1/occurrence/download/request")
    assert "too many downloads" in refusal(run, ACCOUNT=good)
    gbif.states = ["RUNNING", "KILLED"]
    assert "KILLED" in refusal(run, ACCOUNT=good)


def test_a_download_with_rows_missing_is_refused(run, stand_in, gbif, account, recorded):
    ready = recorded("/unused", 11)
    ready["totalRecords"] = len(gbif.table) + 1
    stand_in.route(f"/v1/occurrence/download/{DOWNLOAD}", lambda _: as_json({**ready, "size": len(gbif.zip)}))
    assert "did not arrive whole" in refusal(run, ACCOUNT=account())


def test_the_password_does_not_follow_a_redirect_to_another_server(run, stand_in, gbif, account):
    with StandIn() as other:
        stand_in.route("/v1/occurrence/download/request", lambda _: (307, {"Location": f"{other.url}/order"}, b""))
        refusal(run, ACCOUNT=account())
    assert ["Authorization" in request.headers for request in other.requests] == [False]


def test_a_run_in_the_background_as_the_dialog_makes_it(run, stand_in, gbif, account):
    algorithm = QgsApplication.processingRegistry().algorithmById("ppm:getrecords")
    context, feedback, loop, results = QgsProcessingContext(), Feedback(), QEventLoop(), {}
    parameters = {"SPECIES_NAME": PUMA, "ACCOUNT": account(), "OUTPUT": str(run.folder / "records.gpkg")}
    task = QgsProcessingAlgRunnerTask(algorithm, parameters, context, feedback)
    task.executed.connect(lambda _, outputs: (results.update(outputs), loop.quit()))
    QgsApplication.taskManager().addTask(task)
    loop.exec()
    assert results["DOI"] == DOI
    assert QgsVectorLayer(results["OUTPUT"]).featureCount() == 700


def test_no_reply_stays_in_memory(run, gbif):
    fetch(run)
    assert not QgsNetworkAccessManager.instance().findChildren(QNetworkReply)

"""The K-function, residuals, simulation and Dirichlet weights, against derivations."""

import numpy as np
import pandas as pd
import pytest
from qgis.core import QgsGeometry, QgsPointXY, QgsRectangle
from synthetic import Toy, ground_areas, haversine, lonlat_toy, write_records


@pytest.fixture
def clumps(toy):
    """The toy's intensity, with each record turned into a clump."""
    generator, (x, y) = np.random.default_rng(1), toy.draw(toy.truth / 6, seed=2)
    return write_records(
        toy.folder / "clumps.csv", *(np.repeat(axis, 6) + generator.normal(0, 700, 6 * len(x)) for axis in (x, y))
    )


def test_k_on_a_rectangle_has_the_known_translation_weights(run, tmp_path):
    toy, generator = Toy(tmp_path), np.random.default_rng(1)
    column, row = generator.uniform(0, [[60], [48]], (2, 1500))
    inputs = {
        "PRESENCES": write_records(tmp_path / "p.csv", *toy.place(column, row)),
        "INTENSITY": toy.raster("flat", np.full(toy.shape, 0.5)),
    }
    table = run("kfunction", "OUTPUT", **inputs, MAX_DISTANCE=12, STEPS=6, SIMULATIONS=0).table("OUTPUT")
    across, down = np.abs(np.subtract.outer(column, column)), np.abs(np.subtract.outer(row, row))
    distance = np.hypot(across, down) + 99 * np.eye(1500)
    np.testing.assert_allclose(
        table["observed"],
        [np.sum((distance < r) / ((60 - across) * (48 - down))) / 0.25 for r in table["r"]],
        rtol=1e-3,
    )
    np.testing.assert_allclose(table["expected"], np.pi * table["r"] ** 2)
    plain = run("kfunction", "OUTPUT", **inputs, MAX_DISTANCE=12, SIMULATIONS=0, CORRECTION=1).table("OUTPUT")
    assert plain["expected"].iloc[-1] == pytest.approx(
        np.pi * 144 - 4 / 3 * 12**3 * 108 / 2880 + 12**4 / 2 / 2880, rel=1e-3
    )


def test_k_in_longitude_and_latitude(run, tmp_path):
    toy = lonlat_toy(tmp_path)
    areas = ground_areas(toy)
    inputs = {
        "PRESENCES": toy.records,
        "INTENSITY": toy.raster("truth", toy.truth / areas),
        "MAX_DISTANCE": 150,
        "STEPS": 3,
    }
    table = run("kfunction", "OUTPUT", **inputs, CORRECTION=1, SIMULATIONS=0).table("OUTPUT")
    distance = haversine(toy.x[:, None], toy.y[:, None], toy.x, toy.y) + 999 * np.eye(len(toy.x))
    np.testing.assert_allclose(table["pairs"], [(distance < r).sum() / 2 for r in table["r"]], rtol=0.015)

    flat = toy.raster("flat", np.where(toy.valid, 0.003, np.nan))
    points = run("simulate", "OUTPUT", INTENSITY=flat)["OUTPUT"]
    table = run("kfunction", "OUTPUT", **{**inputs, "PRESENCES": points, "INTENSITY": flat}, SIMULATIONS=39).table(
        "OUTPUT"
    )
    size = (len(pd.read_csv(points)) / (0.003 * (areas * toy.valid).sum())) ** 2
    np.testing.assert_allclose((table["lower"] + table["upper"]) / 2 / size, table["expected"], rtol=0.02)


def test_k_tells_clumps_from_independent_records(run, toy, clumps):
    truth = toy.raster("truth", toy.truth)
    clumped, again = (
        run("kfunction", "OUTPUT", "REPORT", PRESENCES=clumps, INTENSITY=truth, SIMULATIONS=199) for _ in range(2)
    )
    assert clumped["P_VALUE"] == 1 / 200 and "The records cluster" in clumped.report
    pd.testing.assert_frame_equal(clumped.table("OUTPUT"), again.table("OUTPUT"))
    assert run("kfunction", PRESENCES=toy.records, INTENSITY=truth, SIMULATIONS=199)["P_VALUE"] > 0.05


def test_dominant_record_is_named(run, toy):
    intensity = toy.truth.copy()
    intensity[toy.counts(toy.x[99:100], toy.y[99:100]) > 0] = 1e-6
    assert (
        "Record 100 at"
        in run("kfunction", PRESENCES=toy.records, INTENSITY=toy.raster("low", intensity), SIMULATIONS=0).warnings
    )


def test_clear_messages(run, toy):
    truth, few = toy.raster("truth", toy.truth), write_records(toy.folder / "few.csv", toy.x[:2], toy.y[:2])
    assert "Too few records" in run.refusal("kfunction", PRESENCES=few, INTENSITY=truth)
    assert "larger than the region" in run.refusal(
        "kfunction", PRESENCES=toy.records, INTENSITY=truth, MAX_DISTANCE=5000
    )
    assert "larger than the region" in run.refusal("residuals", PRESENCES=toy.records, INTENSITY=truth, BANDWIDTH=5000)
    assert "larger than the region" in run.refusal("fitinteraction", **toy.inputs, RADIUS=5000)
    assert "not an intensity map" in run.refusal("simulate", INTENSITY=toy.covariates[0])
    assert "not a model file" in run.refusal("responses", MODEL=toy.records)


def test_clustering_widens_errors_only_where_there_is_some(run, toy, clumps):
    def widening(presences, mode):
        table = run("fit", "COEFFICIENTS", **{**toy.inputs, "PRESENCES": presences, "CLUSTERING": mode}).table(
            "COEFFICIENTS"
        )
        return table["std_error"] / table["std_error_poisson"]

    assert np.allclose(widening(toy.records, 0), 1) and np.allclose(widening(clumps, 1), 1)
    # Clumps of 6 carry about a sixth of the information, and records entered 4 times a quarter.
    assert widening(clumps, 0).between(0.75 * np.sqrt(6), 1.3 * np.sqrt(6)).all()
    assert (
        widening(write_records(toy.folder / "4.csv", np.tile(toy.x, 4), np.tile(toy.y, 4)), 0).between(1.85, 2.3).all()
    )
    assert widening(toy.records, 2).between(1 - 1e-9, 1.25).all()


@pytest.mark.parametrize("lonlat, bandwidth, tolerance", [(False, 3, 1e-3), (False, 14, 0.02), (True, 60, 0.03)])
def test_residual_map_matches_direct_smoothing(run, tmp_path, lonlat, bandwidth, tolerance):
    toy = lonlat_toy(tmp_path) if lonlat else Toy(tmp_path)
    areas = np.broadcast_to(ground_areas(toy) if lonlat else 1.0, toy.shape)
    result = run(
        "residuals",
        "RESIDUALS",
        PRESENCES=toy.records,
        INTENSITY=toy.raster("flat", np.where(toy.valid, 0.1 / areas, np.nan)),
        BANDWIDTH=bandwidth,
    )
    row, column = np.nonzero(toy.valid)
    x, y = toy.place(column + 0.5, row + 0.5)
    distance = haversine(x[:, None], y[:, None], x, y) if lonlat else np.hypot(x[:, None] - x, y[:, None] - y) / 1000
    kernel = np.exp(-0.5 * (distance / bandwidth) ** 2)
    direct = kernel @ (toy.counts() - 0.1)[toy.valid] / (kernel @ areas[toy.valid])
    np.testing.assert_allclose(result.raster("RESIDUALS")[toy.valid], direct, atol=tolerance * np.abs(direct).max())


def test_lurking_plot_finds_the_missing_covariate(run, toy):
    def check(covariates):
        intensity = run("fit", "INTENSITY", **{**toy.inputs, "COVARIATES": covariates})["INTENSITY"]
        result = run(
            "residuals", "LURKING", "REPORT", PRESENCES=toy.records, INTENSITY=intensity, COVARIATES=toy.covariates
        )
        curve = result.table("LURKING").query("variable == 'b'")
        assert curve["observed"].tolist() == [toy.counts()[toy.b <= value].sum() for value in curve["value"]]
        return (curve["residual"] > curve["upper"] + 1).mean()

    assert check(toy.covariates) < 0.05 and check(toy.covariates[:1]) > 0.5


def test_simulation_follows_the_map(run, toy):
    truth = toy.raster("truth", toy.truth)
    points = run("simulate", "OUTPUT", INTENSITY=truth, REALISATIONS=400).table("OUTPUT")
    sizes, counts = points.groupby("realisation").size(), toy.counts(points["x"], points["y"])
    assert (
        sizes.index.tolist() == list(range(1, 401))
        and sizes.mean() == pytest.approx(300, abs=3)
        and sizes.var() == pytest.approx(300, rel=0.25)
    )
    assert not counts[~toy.valid].any() and np.nanmean(
        (counts - 400 * toy.truth) ** 2 / (400 * toy.truth)
    ) == pytest.approx(1, abs=0.1)
    first, same, other = (run("simulate", "OUTPUT", INTENSITY=truth, SEED=seed).table("OUTPUT") for seed in (5, 5, 6))
    assert first.equals(same) and not first.equals(other)


@pytest.mark.parametrize("resolution", [1, 4])
def test_dirichlet_weights_are_voronoi_areas(run, toy, resolution):
    region = f"POLYGON({toy.ring((14, 2), (58, 6), (50, 46), (20, 40))})"
    inputs = {**toy.inputs, "COVARIATES": [toy.raster("whole", np.nan_to_num(toy.a))], "REGION": toy.polygons(region)}
    points = run("fit", "QUADRATURE", **inputs, WEIGHTS=1, RESOLUTION=resolution).table("QUADRATURE")
    sites, outline = [QgsPointXY(x, y) for x, y in zip(points["x"], points["y"])], QgsGeometry.fromWkt(region)
    tiles = (
        QgsGeometry.fromMultiPointXY(sites)
        .voronoiDiagram(QgsGeometry.fromRect(QgsRectangle(0, 6e6, 6e5, 7e6)))
        .asGeometryCollection()
    )
    exact = np.zeros(len(sites))
    for tile in tiles:
        inner = tile.pointOnSurface().asPoint()
        exact[np.argmin(np.hypot(points["x"] - inner.x(), points["y"] - inner.y()))] = (
            tile.intersection(outline).area() / 1e6
        )
    # The outline is known by its share of each cell, so only tiles clear of it can be exact.
    clear = np.array([outline.buffer(-1500 * resolution, 2).contains(site) for site in sites])
    np.testing.assert_allclose(points["weight"][clear], exact[clear], rtol=0.01)
    assert points["weight"].sum() == pytest.approx(outline.area() / 1e6)


def test_too_few_simulations_do_not_clear_a_model(run, toy, clumps):
    log = run("kfunction", PRESENCES=clumps, INTENSITY=toy.raster("truth", toy.truth), SIMULATIONS=10).log
    assert "cannot reject" in log and "no departure" not in log

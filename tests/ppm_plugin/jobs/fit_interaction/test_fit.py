"""Tests of ppm_plugin/jobs/fit_interaction/fit.py."""

import numpy as np
import pytest
from synthetic import Toy, lens, lonlat_toy, write_records

from ppm_plugin.checks.simulation import Sampler
from ppm_plugin.jobs.fit_interaction.gibbs import simulate_gibbs
from ppm_plugin.read.rasters.bands import RasterSource, open_bands
from ppm_plugin.runtime.progress import Progress
from ppm_plugin.study.scan import read_stack


def patterns(toy, size, strength, radius, count, trend):
    cells = read_stack(open_bands([RasterSource(str(toy.covariates[0]))], (), Progress()), None, Progress()).cells
    sampler = Sampler(cells, trend, None, Progress())
    column, row, values = sampler.draw(size, np.random.default_rng(1))
    return simulate_gibbs(
        sampler, cells.ground, (cells.ground.positions(column, row), values), strength, radius, count, 1, Progress()
    )


def test_two_points_follow_their_exact_distribution(tmp_path):
    toy = Toy(tmp_path)
    simulated = lens(
        np.linalg.norm(np.diff(patterns(toy, 2, 4.0, 8.0, 3000, lambda values: 1.0).positions, axis=1)[:, 0], axis=1)
        / 8
    )
    generator = np.random.default_rng(2)
    free = np.argwhere(toy.valid)[generator.integers(toy.valid.sum(), size=(2, 400_000))] + generator.random(
        (2, 400_000, 2)
    )
    shares = lens(np.linalg.norm(free[0] - free[1], axis=1) / 8)
    assert simulated.mean() == pytest.approx(np.average(shares, weights=np.exp(4 * shares)), abs=0.02)


def test_estimates_and_errors_match_the_spread_of_simulations(run, tmp_path):
    # Cells must be small beside the radius, or the quadrature inflates the interaction.
    toy = Toy(tmp_path, transform=(300_000, 250, 0, 6_300_000, 0, -250), shape=(192, 240))
    chains, rows = patterns(toy, 200, 2.0, 1.5, 60, lambda values: np.exp(0.4 * values[0])), []
    for positions in chains.positions:
        records = write_records(toy.folder / "gibbs.csv", *(1000 * positions.T))
        result = run(
            "fitinteraction",
            "COEFFICIENTS",
            PRESENCES=records,
            COVARIATES=toy.covariates[:1],
            FORM=1,
            RADIUS=1.5,
            SIMULATIONS=0,
        )
        rows.append(result.table("COEFFICIENTS")[["estimate", "std_error", "std_error_poisson"]][1:].to_numpy())
    estimates, errors, glm_errors = np.moveaxis(rows, 2, 0)
    assert chains.mixed and estimates.mean(axis=0) == pytest.approx([0.4, 2.0], rel=0.12)
    assert errors.mean(axis=0) == pytest.approx(estimates.std(axis=0), rel=0.2)
    assert glm_errors.mean(axis=0)[1] < 0.8 * estimates.std(axis=0)[1]


def test_profile_finds_the_radius_and_the_envelope_accepts_the_fit(run, toy):
    records = write_records(
        toy.folder / "gibbs.csv", *(1000 * patterns(toy, 150, 3.0, 2.0, 1, lambda values: 1.0).positions[0].T)
    )
    result = run(
        "fitinteraction", "PROFILE", "TREND", "REPORT", PRESENCES=records, COVARIATES=toy.covariates[:1], FORM=1
    )
    assert result["RADIUS_USED"] == pytest.approx(2, rel=0.3)
    assert result["LOG_PSEUDO_LIKELIHOOD"] == pytest.approx(result.table("PROFILE")["log_pseudo_likelihood"].max())
    assert all(
        words in result.report
        for words in ("attract each other", "finds no departure", "have mixed", "not an expected count")
    )


def test_longitude_and_latitude_give_the_planar_answer(run, tmp_path):
    # At 60° north these cells are 1 km squares.
    planar, round_earth = (
        Toy(tmp_path / "planar"),
        Toy(tmp_path / "round", "EPSG:4326", (10, 1 / 55.8, 0, 60.215, 0, -1 / 111.41)),
    )
    first, second = (
        run("fitinteraction", "COEFFICIENTS", **toy.inputs, RADIUS=2, SIMULATIONS=0).table("COEFFICIENTS")
        for toy in (planar, round_earth)
    )
    np.testing.assert_allclose(second["estimate"], first["estimate"], atol=0.02)
    assert (
        "simulations of the fitted"
        in run("fitinteraction", "REPORT", **lonlat_toy(tmp_path).inputs, RADIUS=30, SIMULATIONS=10).report
    )


def test_searching_for_a_radius_does_not_invent_an_interaction(run, toy):
    claimed = 0
    for seed in range(20):
        records = write_records(toy.folder / "poisson.csv", *toy.draw(toy.truth, seed))
        result = run("fitinteraction", PRESENCES=records, COVARIATES=toy.covariates, FORM=1, SIMULATIONS=0)
        claimed += "no clear interaction" not in result.warnings
    assert claimed <= 2

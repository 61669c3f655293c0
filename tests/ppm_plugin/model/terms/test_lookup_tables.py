"""The shortcuts for large regions against the exact terms, and the sampled information against the exact fit."""

from pathlib import Path

import numpy as np
import pytest

from ppm_plugin import fit_table, load_model
from ppm_plugin.model.fitting import sampled_likelihood


def landscape(count, seed=1):
    """A bell, a long tail, whole numbers with many ties, and a large offset."""
    generator = np.random.default_rng(seed)
    table = {
        "bell": generator.normal(size=count),
        "tail": np.exp(3 * generator.normal(size=count)),
        "fires": generator.poisson(1.0, count).astype(float),
        "pressure": 101_000 + generator.normal(size=count),
    }
    logs = table["bell"] * (1 + 0.3 * table["fires"]) - table["bell"] ** 2 + 0.2 * np.log(table["tail"])
    picks = generator.choice(count, 500, p=np.exp(logs) / np.exp(logs).sum())
    return {name: column[picks] for name, column in table.items()}, table


@pytest.mark.parametrize("names", [["bell"], ["bell", "tail"], ["bell", "tail", "fires", "pressure"]])
def test_tabulated_maps_and_errors_equal_the_exact_ones_inside_and_beyond_the_region(names):
    presences, table = landscape(6000)
    model = fit_table(presences, {name: table[name] for name in names}, 1.0, form="flexible")
    values = np.array([landscape(40_000, seed=2)[1][name] for name in names])
    values[0, :100] *= 4
    tabulated = model.for_cells(10**7)
    assert type(tabulated.basis) is not type(model.basis) is type(model.for_cells(1000).basis)
    assert tabulated.basis.predictor(model.beta, values) == pytest.approx(
        model.basis.predictor(model.beta, values), abs=1e-3
    )
    assert tabulated.log_intensity_errors(values) == pytest.approx(model.log_intensity_errors(values), rel=2e-3)


def test_files_of_format_1_take_no_shortcut():
    model = load_model(Path(__file__).parents[3] / "stored" / "format_1" / "flexible.json")
    assert model.for_cells(10**9).basis is model.basis


def test_sampled_information_moves_the_map_by_under_a_twentieth_of_its_error(monkeypatch):
    presences, table = landscape(120_000)
    sampled = fit_table(presences, table, 1.0, form="flexible")
    monkeypatch.setattr(sampled_likelihood, "_LEAST_POINTS", 10**9)
    exact = fit_table(presences, table, 1.0, form="flexible")
    values = np.array(list(table.values()))[:, ::10]
    moved = np.abs(np.log(sampled.intensity(values) / exact.intensity(values))) / exact.log_intensity_errors(values)
    assert 0 < moved.max() < 0.05 and sampled.predict(table).sum() == pytest.approx(500, rel=1e-5)
    assert np.median(np.abs(sampled.log_intensity_errors(values) / exact.log_intensity_errors(values) - 1)) < 0.02

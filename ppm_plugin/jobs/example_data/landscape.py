"""An invented landscape the size of the paper's, and a species whose true intensity on it is known."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ...model.choices import Form
from ...model.terms.basis import Basis
from ...model.terms.polynomial import Polynomial
from ...model.variables import Role, Variable
from ...runtime.arrays import Array
from ...runtime.products import product
from ...runtime.tables import Table

EXAMPLE_NAMES = ("min_temp", "max_temp", "rainfall", "fires", "wetness")
WIDTH_KM, HEIGHT_KM = 270.0, 400.0
_EXPECTED_RECORDS = 721
# The true log intensity, in covariates centred and scaled like this. Wetness has no effect.
_CENTRES, _SCALES = np.array([5.0, 27.0, 1000.0, 2.0, 0.0]), np.array([2.0, 2.0, 200.0, 1.5, 1.0])
_EFFECTS = {
    "min_temp": 0.7,
    "max_temp": -0.3,
    "rainfall": 0.5,
    "fires": 0.3,
    "min_temp^2": -0.4,
    "max_temp^2": -0.45,
    "rainfall^2": -0.3,
    "fires^2": -0.1,
    "min_temp*max_temp": 0.45,
    "max_temp*rainfall": -0.55,
    "min_temp*fires": -0.15,
}
_WAVES = 48


class Land:
    """The landscape is a formula, so that every cell size shows the same one."""

    def __init__(self) -> None:
        generator = np.random.default_rng(2010)
        self._lengths = np.geomspace(300, 14, _WAVES)
        self._angles, self._phases = generator.uniform(0, 2 * np.pi, (2, 6, _WAVES))

    def _noise(self, number: int, east: Array, south: Array) -> Array:
        rate, size = 2 * np.pi / self._lengths, self._lengths**0.6
        across = np.outer(rate * np.cos(self._angles[number]), east) + self._phases[number][:, None]
        down = np.outer(south, rate * np.sin(self._angles[number]))
        size = size / np.sqrt(size @ size / 2)
        return product(
            np.hstack([np.cos(down) * size, -np.sin(down) * size]), np.vstack([np.cos(across), np.sin(across)])
        )

    def covariates(self, east: Array, south: Array) -> Array:
        """On the grid of these axes, in km from the north-west corner; NaN at sea."""
        noise = [self._noise(number, east, south) for number in range(6)]
        coast = 215.0 + 0.17 * (200 - south) + 7 * np.sin(south / 23) + 3 * np.sin(south / 7)
        inland, hills = (coast[:, None] - east) / 215, noise[5]
        layers = [
            7.2 - 4.4 * inland - 0.8 * hills + 1.1 * noise[0],
            26.0 + 2.0 * inland - 1.0 * hills + 1.5 * noise[1],
            1000 * np.exp(0.15 - 0.35 * inland + 0.05 * hills + 0.14 * noise[2]),
            np.maximum(np.round(1.8 + 1.4 * noise[3]), 0),
            noise[4],
        ]
        return np.where(inland > 0, np.array(layers, np.float32), np.float32(np.nan))


@dataclass
class Truth:
    """The example species' true log intensity."""

    terms: Polynomial
    names: list[str]
    effects: Array
    intercept: float = 0.0

    @classmethod
    def of(cls, land: Land) -> Truth:
        variables = [
            Variable(name, Role.COVARIATE, 0, 0, centre, scale)
            for name, centre, scale in zip(EXAMPLE_NAMES, _CENTRES, _SCALES)
        ]
        terms = Polynomial.of(variables, range(len(EXAMPLE_NAMES)), Form.INTERACTIONS)
        names = terms.names(variables)
        truth = cls(terms, names, np.array([_EFFECTS.get(name, 0.0) for name in names]))
        on_km_grid = land.covariates(np.arange(WIDTH_KM) + 0.5, np.arange(HEIGHT_KM) + 0.5)
        truth.intercept = float(np.log(_EXPECTED_RECORDS / truth.intensity(on_km_grid).sum()))
        return truth

    def intensity(self, layers: Array) -> Array:
        values = layers.reshape(len(layers), -1)
        return np.nan_to_num(Basis([self.terms]).intensity(np.r_[self.intercept, self.effects], values))

    def table(self) -> Table:
        raw = Basis([self.terms]).to_raw_units() @ np.r_[self.intercept, self.effects]
        return Table.of({"term": str, "estimate": float}, zip(["Intercept", *self.names], raw))

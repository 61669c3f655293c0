"""Simulated studies, good and bad, on which the verdict is judged. A case gives a species, its records and inputs."""

from pathlib import Path

import numpy as np
from scipy.ndimage import distance_transform_edt
from synthetic import smooth_noise, write_raster, write_records
from virtual_species import Species, brazil, dialog_defaults, on_climate, records_file, world


def _noise(species, width):
    return smooth_noise(species.climate.land.shape, species.random.integers(2**31), width)


def _raster(species, folder, name, layer):
    return write_raster(folder / f"{name}.tif", layer.astype(np.float32), species.climate.transform, "EPSG:4326")


def _search(species):
    """The distance to a town in cells, and the effort that falls with it. Towns crowd in some parts and climates."""
    climate, random = species.climate, species.random
    liked = climate.layers[random.integers(19)]
    liked = np.nan_to_num(np.clip((liked - np.nanmean(liked)) / np.nanstd(liked), -2, 2))
    density = np.exp(_noise(species, 12) + random.uniform(-0.8, 0.8) * liked) * climate.land
    towns = random.random(density.shape) < random.uniform(60, 300) * density / density.sum()
    distance = distance_transform_edt(~towns)
    return distance, 0.02 + np.exp(-distance / random.uniform(1.5, 6))


def regional(seed, folder):
    species = Species(world(), seed)
    return species, species.draw(), {}


def widespread(seed, folder):
    species = Species(brazil(), seed, regional=False)
    return species, species.draw(), {}


def too_wide(seed, folder):
    species = Species(world(), seed)
    return species, species.draw(), {"REACH": 0}


def few_records(seed, folder):
    species = Species(world(), seed)
    return species, species.draw(count=species.random.integers(8, 30)), {}


def missing_covariate(seed, folder):
    """A soil that the fit is not given."""
    species = Species(brazil(), seed, regional=False)
    species.set_intensity(species.intensity / (1 + np.exp(-species.random.uniform(2, 5) * _noise(species, 5))))
    return species, species.draw(), {}


def uncorrected(seed, folder):
    species = Species(brazil(), seed, regional=False)
    return species, species.draw(_search(species)[1]), {}


def with_access(seed, folder):
    species = Species(brazil(), seed, regional=False)
    distance, effort = _search(species)
    return species, species.draw(effort), {"BIAS": [_raster(species, folder, "towns", distance)]}


def with_group(seed, folder):
    species = Species(brazil(), seed, regional=False)
    effort = _search(species)[1]
    group = records_file(folder / "group.csv", species.climate.draw(effort, 3000, species.random))
    return species, species.draw(effort), {"TARGET_GROUP": group}


def wrongly_corrected(seed, folder):
    """With a raster of noise as access or, for every other set of four shapes, a group that was searched elsewhere."""
    species, places, _ = uncorrected(seed, folder)
    if seed // 4 % 2:
        others = species.climate.draw(_search(species)[1], 3000, species.random)
        return species, places, {"TARGET_GROUP": records_file(folder / "group.csv", others)}
    return species, places, {"BIAS": [_raster(species, folder, "noise", _noise(species, 3))]}


CASES = {
    "A regional species on the globe": regional,
    "A species of Brazil": widespread,
    "Bias corrected by access": with_access,
    "Bias corrected by a target group": with_group,
    "Bias not corrected": uncorrected,
    "Bias wrongly corrected": wrongly_corrected,
    "Too wide a region": too_wide,
    "A missing covariate": missing_covariate,
    "8 to 29 records": few_records,
}


def pooled_grades(run, folder, first_seed, count=12):
    """The grade and overlap of each species of a pooled fit, with biased records and a survey of 300 sites.

    Every other community gets no raster of access.
    """
    community = {f"sp{seed}": Species(brazil(), seed, regional=False) for seed in range(first_seed, first_seed + count)}
    first = next(iter(community.values()))
    climate, (distance, effort) = first.climate, _search(first)
    places = {name: one.draw(effort, one.count // 2) for name, one in community.items()}
    names = [name for name, own in places.items() for _ in own.T]
    records = write_records(folder / "all.csv", *np.hstack(list(places.values())), "longitude,latitude", species=names)
    sites = tuple(np.array([climate.pick(1, first.random) for _ in range(300)]).T)
    found = {
        name: 1 * (first.random.poisson(one.intensity[sites] / one.intensity.max()) > 0)
        for name, one in community.items()
    }
    survey = write_records(folder / "survey.csv", climate.lon[sites], climate.lat[sites], "longitude,latitude", **found)
    inputs = {**dialog_defaults("fitpooled"), "PRESENCES": records, "SURVEY": survey, "COVARIATES": climate.paths}
    if first_seed // count % 2:
        inputs["BIAS"] = [_raster(first, folder, "towns", distance)]
    result = run("fitpooled", "OUTPUT", "SUMMARY", SPECIES="species", **inputs)
    rows = []
    for row in result.table("SUMMARY").dropna(subset="verdict").itertuples():
        mapped = on_climate(Path(result["OUTPUT"], row.map), climate) >= row.threshold
        rows.append(
            [
                ["fit to use", "use with care", "not fit to use"].index(row.verdict),
                community[row.species].overlap(mapped),
            ]
        )
    return rows

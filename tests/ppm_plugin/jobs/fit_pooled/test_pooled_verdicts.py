"""The verdict on each species of a pooled fit."""

import numpy as np
from synthetic import write_records


def test_a_species_is_graded_by_its_own_data(run, toy):
    generator = np.random.default_rng(1)
    intensities = {"surveyed": toy.truth, "unsurveyed": toy.truth, "anywhere": 0.1 * toy.valid}
    places = {name: toy.draw(own, seed) for seed, (name, own) in enumerate(intensities.items())}
    places["scarce"] = tuple(axis[::50] for axis in toy.draw(toy.truth, 9))
    names = [name for name, (x, _) in places.items() for _ in x]
    records = write_records(toy.folder / "all.csv", *np.hstack(list(places.values())), species=names)
    row, column = (axis[::7] for axis in np.nonzero(toy.valid))
    found = {name: 1 * (generator.poisson(4 * intensities[name][row, column]) > 0) for name in ("surveyed", "anywhere")}
    survey = write_records(toy.folder / "survey.csv", *toy.place(column + 0.5, row + 0.5), **found)
    result = run("fitpooled", "SUMMARY", "REPORT", **{**toy.inputs, "PRESENCES": records}, SURVEY=survey)
    verdicts = result.table("SUMMARY").set_index("species").verdict.to_dict()
    assert verdicts == {
        "surveyed": "fit to use",
        "unsurveyed": "use with care",
        "anywhere": "not fit to use",
        "scarce": "not fit to use",
    }
    assert "Maps that are fit to use: 1 of 4." in result.report

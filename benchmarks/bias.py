"""A target group, with the dialog's defaults: are slopes right, and does the spatial field harm the future range?"""

import argparse

import numpy as np
from common import print_table
from in_qgis import run_in_qgis
from known_truths import World
from virtual_groups import future_of, slope_ratio
from virtual_species import HELD_OUT

SHARES = {"A tenth": 0.1, "A third": 1 / 3, "A half": 0.5}
LINEAR = {"FORM": 1, "AUTO_SPATIAL": False}


def slopes(run, folder, seeds):
    rows = []
    for name, share in SHARES.items():
        ratios = [[slope_ratio(World(run, folder, seed), share, **form) for seed in seeds] for form in ({}, LINEAR)]
        rows.append([name, *(f"{median:.2f}" for median in np.median(ratios, axis=1))])
    print_table(["Share of the group", "Median fitted ÷ true slope", "The same, linear and without a field"], rows)


def futures(run, seeds):
    rows = []
    for name, field in (("No field", False), ("`AUTO_SPATIAL`", True)):
        overlaps, errors = np.transpose([future_of(run, seed, AUTO_SPATIAL=field) for seed in seeds])
        rows.append([name, *(f"{value:.2f}" for value in (np.median(overlaps), np.median(errors), errors.mean()))])
    print_table(["Fit", "Median overlap today", "Median error of the future area", "Mean error"], rows)


def main(run, folder):
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--landscapes", type=int, default=5)
    parser.add_argument("--species", type=int, default=16)
    parser.add_argument("--first-seed", type=int, default=HELD_OUT)
    arguments = parser.parse_args()
    if arguments.landscapes:
        slopes(run, folder, range(arguments.first_seed, arguments.first_seed + arguments.landscapes))
    if arguments.species:
        futures(run, range(arguments.first_seed, arguments.first_seed + arguments.species))


if __name__ == "__main__":
    run_in_qgis(main)

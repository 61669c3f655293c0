"""How often the page's most important groups are those that hold a simulated species' two true variables."""

import argparse

import numpy as np
from common import print_table
from in_qgis import run_in_qgis
from true_groups import ranked_groups, true_ranks
from virtual_species import HELD_OUT, Species, world


def main(run, _):
    rows, counts, first, both = [], [], [], []
    for seed in range(HELD_OUT, HELD_OUT + ARGUMENTS.species):
        species = Species(world(), seed)
        groups = ranked_groups(run, species)
        ranks = true_ranks(groups, species)
        rows.append([seed, species.shape, species.count, len(groups), ", ".join(str(rank + 1) for rank in ranks)])
        counts.append(len(groups))
        first.append(ranks[0] == 0)
        both.append(ranks == list(range(len(ranks))))
    print_table(["Seed", "Shape", "Records", "Groups", "Ranks of the true ones"], rows)
    header = ["Species", "Median groups", "A true group is first", "The true groups are on top"]
    print_table(header, [[len(rows), np.median(counts), sum(first), sum(both)]])


if __name__ == "__main__":
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--species", type=int, default=12)
    ARGUMENTS = parser.parse_args()
    run_in_qgis(main)

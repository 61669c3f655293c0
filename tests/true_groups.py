"""Whether a page ranks first the groups that hold a simulated species' two variables."""

from pathlib import Path

import pandas as pd
from virtual_species import map_species


def ranked_groups(run, species, **parameters):
    """The groups on the species' page, most important first: each a set of positions among the 19 variables."""
    folder = Path(map_species(run, species, species.draw(), "FIGURES", **parameters)["FIGURES"])
    members = pd.read_csv(folder / "importance.csv")["members"]
    return [{int(name.removeprefix("bio")) - 1 for name in names.split("; ")} for names in members]


def true_ranks(groups, species):
    """The ranks, from 0, of the one or two groups that hold the species' variables."""
    return [rank for rank, group in enumerate(groups) if group.intersection(species.variables)]

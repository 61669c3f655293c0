"""Survey AUC and fitting time of `fit_table` on the 122 NCEAS species, beside Maxent's."""

import argparse
import json
import time
import warnings
from collections import defaultdict

import numpy as np
import pandas as pd
from common import SHARED, print_table
from scipy.stats import mannwhitneyu

from ppm_plugin import fit_table

CATEGORICAL = ("toxicats", "age", "calc")
REGIONS = ("AWT", "NZ", "SWI")


def species_scores(region, background, form):
    folder = SHARED / "data" / "nceas" / region
    presences, random = pd.read_csv(folder / "presences.csv.gz"), pd.read_csv(folder / "background.csv.gz")
    surveys = [pd.read_csv(path) for path in sorted(folder.glob("survey*"))]
    for _, group in presences.groupby("group"):
        target = group.drop_duplicates(["x", "y"])[random.columns]
        quadrature, spatial = (
            (random.drop(columns=["x", "y"]), None) if background == "random" else (target, ("x", "y"))
        )
        classes = [name for name in CATEGORICAL if name in quadrature]
        for species, records in group.groupby("spid"):
            started = time.perf_counter()
            model = fit_table(records, quadrature, form=form, categorical=classes, spatial=spatial)
            seconds = time.perf_counter() - started
            survey = next(survey for survey in surveys if species in survey)
            scores, present = model.predict(survey), survey[species].to_numpy() == 1
            yield mannwhitneyu(scores[present], scores[~present]).statistic / present.sum() / (~present).sum(), seconds


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--forms", nargs="+", default=["flexible", "auto"])
    forms = parser.parse_args().forms
    warnings.simplefilter("ignore", UserWarning)
    maxent, rows = json.loads((SHARED / "reference" / "maxent_auc.json").read_text()), []
    for background in ("random", "target"):
        results = defaultdict(dict)
        for region in REGIONS:
            results["Maxent"][region] = [(auc, np.nan) for auc in maxent[background][region].values()]
            for form in forms:
                results[form][region] = list(species_scores(region, background, form))
        for method, by_region in results.items():
            auc, seconds = np.vstack(list(by_region.values())).mean(axis=0)
            means = [f"{np.mean(by_region[region], axis=0)[0]:.4f}" for region in REGIONS]
            rows.append([background, method, *means, f"{auc:.4f}", "" if np.isnan(seconds) else f"{seconds:.2f}"])
    print_table(["Background", "Method", *REGIONS, "All 122", "Seconds a fit"], rows)


if __name__ == "__main__":
    main()

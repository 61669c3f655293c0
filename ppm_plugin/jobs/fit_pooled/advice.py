"""What the user must know of a pooled fit before trusting its maps."""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence

import numpy as np

from ...estimation.study_fit import TOTAL_ASTRAY
from ...model.choices import Form
from ...model.pooled.community import Community
from ...model.pooled.models import SpeciesFit
from ...model.pooled.pool import Pool
from ...model.pooled.region import expected_totals
from ...model.terms.polynomial import Classes, Polynomial
from ...model.variables import Role
from ...runtime.findings import Finding, Kind, logged
from ...runtime.progress import Progress
from ...runtime.text import listing, percent, tr
from ...study.study import Study
from .sources import Sources
from .species_list import Entry

# Of the species that are said to disagree, this share is expected to be so by chance.
FALSE_DISCOVERY_RATE = 0.05
_MOST_NAMED = 30
_MOST_CELLS_IN_A_PLOT = 4
_MOST_BEYOND = 0.05
# The share of the region that may be a guess before that lowers the verdict.
MOST_GUESSED = 0.2
_FEW_PLACES = 10
# A standard error of the log total that makes its 95% interval span a factor of ten.
_VAGUE_TOTAL = 0.59


def plot_area(
    square_metres: float | None, study: Study, has_survey: bool, progress: Progress
) -> tuple[float, list[Finding]]:
    """A plot's area in the units of the cells' areas, and a finding if it is too large for them."""
    if square_metres is None or not has_survey:
        if square_metres is not None:
            progress.warn(tr("PLOT_AREA_M2 was not used, because there is no SURVEY."))
        progress.info(describe_relative(has_survey, square_metres is not None))
        return 1.0, []
    in_km = study.cells.ground.in_km
    if not in_km:
        progress.warn(tr("The rasters have no CRS, so PLOT_AREA_M2 was taken to be in square map units."))
    area = square_metres / 1e6 if in_km else square_metres
    if area > _MOST_CELLS_IN_A_PLOT * study.cells.size**2:
        text = tr(
            "A survey plot covers {count} cells, but only the cell at its position describes it. Check "
            "PLOT_AREA_M2, or use coarser rasters.",
            count=round(area / study.cells.size**2),
        )
        return area, logged([Finding(Kind.RECORDS, text)], progress)
    return area, []


def describe_relative(has_survey: bool, has_area: bool) -> str:
    """Say that no map counts individuals, and ask for what that lacks."""
    if has_survey and has_area:
        mend = tr("That needs a fitted species which the survey found at some sites, and not at others.")
    elif has_survey:
        mend = tr("For that, give PLOT_AREA_M2.")
    else:
        mend = tr("For that, give SURVEY.") if has_area else tr("For that, give SURVEY and PLOT_AREA_M2.")
    relative = tr("The maps are relative: they compare places, but count no individuals and do not compare species.")
    return f"{relative} {mend}"


def check_quadrature(pool: Pool, study: Study, progress: Progress) -> Iterator[Finding]:
    """Find species whose maps miss their number of records, because the quadrature is too coarse."""
    members = [member for member in pool.members if member.species.count]
    if not members:
        return
    totals = expected_totals(pool.basis, np.array([m.beta for m in members]), study.landscape.parts(), progress)[:, 0]
    if astray := [m.species.name for m, n in zip(members, totals) if abs(n / m.species.count - 1) > TOTAL_ASTRAY]:
        yield Finding(
            Kind.FIT,
            tr(
                "The quadrature is too coarse for {names}: the cells expect too many records, or too few. Give a "
                "finer RESOLUTION, or 0 for every cell.",
                names=listing(astray),
            ),
        )


def check_pooling(pool: Pool, sources: Sources, progress: Progress) -> Iterator[Finding]:
    """Find that the survey corrects nothing, and warn if nothing describes the bias."""
    species = [member.species for member in pool.members]
    if sources.survey and not any(one.in_both for one in species):
        cause = tr(
            "No fitted species has both records and survey results, so the survey corrects nothing in the records."
        )
        if not set(sources.survey.species).isdisjoint(sources.records.species_names):
            mend = tr("That needs a species with records, which the survey found at some sites and not at others.")
        elif sources.merges_names:
            mend = tr("Check that the two spell the names alike.")
        else:
            mend = tr("Check that the two spell the names alike, or turn on MERGE_NAMES.")
        yield Finding(Kind.FIT, f"{cause} {mend}")
    if any(one.count for one in species) and not len(pool.shared) and pool.basis.effort_row is None:
        cause = tr(
            "Nothing says where people recorded, so the records were taken as an even sample, and any bias in them is "
            "in the maps."
        )
        if pool.community.environment.rows(Role.BIAS):
            mend = tr("The rasters of access had to be left out, so give others, or TARGET_GROUP.")
        else:
            mend = tr("Give BIAS, such as the distance to roads, or TARGET_GROUP.")
        progress.warn(f"{cause} {mend}")


def unsearched_share(fit: SpeciesFit, community: Community) -> float:
    """The share of the region whose conditions lie beyond those in which a species was looked for."""
    (values, areas), species = community.environment.sample, fit.species
    beyond = np.zeros(len(areas), bool)
    for row in fit.model.needed_rows():
        variable = fit.model.variables[row]
        if variable.role == Role.COVARIATE:
            beyond |= (values[row] < variable.minimum) | (values[row] > variable.maximum)
        else:
            beyond |= ~np.isin(
                values[row], variable.classes if species.count else community.sites[row, species.visited]
            )
    return float(areas @ beyond / areas.sum())


def warn_of_species(
    entries: Sequence[Entry], fits: Mapping[str, SpeciesFit], community: Community, progress: Progress
) -> None:
    """Warn of species whose maps are weak. The log names them, and each one's notes give the detail."""
    scarce, unsearched, vague, emptied = [], [], [], []
    for entry in entries:
        if (fit := fits.get(entry.name)) is None:
            continue
        if fit.species.places < _FEW_PLACES:
            scarce.append(entry.name)
            entry.notes.append(
                tr("Its map is rough, because it rests on few places: {count}.", count=fit.species.places)
            )
        if (share := unsearched_share(fit, community)) > _MOST_BEYOND:
            unsearched.append(entry.name)
            entry.notes.append(tr("{share} of the region has conditions that were not searched.", share=percent(share)))
        if entry.survey_helps and fit.total_error > _VAGUE_TOTAL:
            vague.append(entry.name)
            entry.notes.append(tr("The map's total is uncertain by more than a factor of ten."))
        empty = [
            f"{fit.model.variables[classes.row].name}={int(code)}"
            for classes, _ in fit.model.basis.of_kind(Classes)
            for code in classes.empty
        ]
        if empty:
            emptied.append(entry.name)
            entry.notes.append(tr("It was never found in {classes}, so its map is 0 there.", classes=listing(empty)))
    for names, message in (
        ([entry.name for entry in entries if entry.failure], tr("Species that were not fitted")),
        (scarce, tr("Species whose maps rest on very few places")),
        (unsearched, tr("Species whose maps are a guess in conditions that were not searched")),
        (vague, tr("Species whose abundance is very uncertain")),
        (emptied, tr("Species whose maps are 0 in classes where they were never found")),
    ):
        if names:
            progress.warn(
                tr(
                    "{which} ({count}): {names}. The summary says more.",
                    which=message,
                    count=len(names),
                    names=listing(names, _MOST_NAMED),
                )
            )


def disagreeing_species(entries: Sequence[Entry], fits: Mapping[str, SpeciesFit]) -> list[str]:
    """The species whose two sources disagree, by Benjamini and Hochberg's rule for many tests."""
    tests = {name: fit.disagreement for name, fit in fits.items() if fit.disagreement}
    ordered = np.sort([test.p_value for test in tests.values()])
    limit = ordered[ordered * len(tests) <= FALSE_DISCOVERY_RATE * np.arange(1, len(tests) + 1)].max(initial=-1)
    names = [name for name, test in tests.items() if test.p_value <= limit]
    for entry in entries:
        if entry.name in names:
            covariate = fits[entry.name].model.variables[tests[entry.name].row].name
            entry.notes.append(tr("The records and the survey disagree, most about {name}.", name=covariate))
    return names


def check_agreement(names: Sequence[str], pool: Pool) -> Iterator[Finding]:
    """Find that the records and the survey disagree about these species."""
    if not names:
        return
    sentences = [
        tr(
            "The records and the survey disagree about the habitat of {names}, so each such map is a compromise. The "
            "records may have a bias that the rasters of access miss, or the two may come from different years or "
            "parts of the region. The summary names the covariate in which they differ most: if recorders may favour "
            "it, add it to BIAS too.",
            names=listing(names, _MOST_NAMED),
        ),
        tr("Or try smooth curves for BIAS_FORM.") if isinstance(pool.basis.bias, Polynomial) else "",
        tr("Or try a more flexible choice for FORM.") if pool.form < Form.FLEXIBLE else "",
    ]
    yield Finding(Kind.FIT, " ".join(filter(None, sentences)))

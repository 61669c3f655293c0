"""The obligatory fields of the ODMAP protocol (Zurell et al. 2020, Ecography 43), filled from a run's methods."""

from __future__ import annotations

import re
from collections.abc import Sequence

import numpy as np

from ...geo.crs import WGS84, transform
from ...geo.grid import Grid
from ...jobs.map_by_name.extent import enclosing
from ...pipeline.species import SpeciesMap
from ...ranges.change import RangeChange
from ...read.records.source import species_among
from ...runtime.arrays import Array
from ...runtime.progress import Progress
from ...runtime.tables import Table
from ...runtime.text import listing, show, tr
from ...study.region.blocks import Block
from ...study.region.cells import Cells
from .model import is_climate_alone, variables_of
from .statements import Topic, about, said_about

# Each section's elements, with the topics that fill them. Those without any are for the author. The names are the
# protocol's, in every language.
_ELEMENTS: dict[str, dict[str, list[Topic]]] = {
    "Overview": {
        "Study title": [],
        "Author names": [],
        "Contact": [],
        "Study link": [],
        "Model objective": [Topic.OBJECTIVE],
        "Target output": [Topic.OUTPUT],
        "Focal taxon": [Topic.TAXON],
        "Location": [],
        "Spatial extent": [Topic.EXTENT],
        "Temporal extent": [Topic.YEARS],
        "Boundary": [Topic.BOUNDARY],
        "Observation type": [],
        "Response data type": [Topic.RESPONSE],
        "Predictor types": [Topic.COVARIATE_KINDS],
        "Hypotheses": [],
        "Model assumptions": [Topic.ASSUMPTIONS],
        "Modelling techniques": [Topic.TECHNIQUE],
        "Model complexity": [Topic.COVARIATES, Topic.COMPLEXITY],
        "Model averaging": [Topic.AVERAGING],
        "Model workflow": [Topic.TECHNIQUE, Topic.FOLDS, Topic.SUITABILITY, Topic.THRESHOLD, Topic.SCENARIOS],
        "Software": [Topic.SOFTWARE],
        "Code availability": [],
        "Data availability": [],
    },
    "Data": {
        "Taxon names": [Topic.TAXON],
        "Taxonomic reference system": [Topic.TAXONOMY, Topic.NAMES],
        "Ecological level": [],
        "Biodiversity data sources": [Topic.RECORD_SOURCE],
        "Sampling design": [],
        "Sample size": [Topic.SAMPLE, Topic.CLEANING],
        "Absence data": [Topic.ABSENCES],
        "Background data": [Topic.BIAS, Topic.BACKGROUND],
        "Training data": [Topic.TRAINING],
        "Validation data": [Topic.FOLDS, Topic.UNTESTED],
        "Predictor variables": [Topic.COVARIATES],
        "Predictor data sources": [Topic.CLIMATE_SOURCE],
        "Predictor spatial extent": [Topic.RASTER_EXTENT],
        "Predictor spatial resolution": [Topic.GRID],
        "Coordinate reference system": [Topic.CRS],
        "Predictor temporal extent": [Topic.CLIMATE_SOURCE],
        "Transfer data sources": [Topic.FUTURE_SOURCE],
        "Transfer spatial extent": [Topic.FUTURE_EXTENT],
        "Transfer spatial resolution": [Topic.FUTURE_GRID],
        "Transfer temporal extent": [Topic.FUTURE_YEARS],
        "Models and scenarios": [Topic.SCENARIOS],
        "Quantification of novelty": [Topic.NOVELTY],
    },
    "Model": {
        "Multicollinearity": [Topic.COLLINEARITY],
        "Model settings (fitting)": [Topic.COVARIATES, Topic.COMPLEXITY, Topic.BIAS, Topic.BACKGROUND],
        "Model settings (extrapolation)": [Topic.NOVELTY, Topic.EXTRAPOLATION],
        "Coefficients": [Topic.ESTIMATES, Topic.ERRORS],
        "Spatial autocorrelation": [Topic.AUTOCORRELATION, Topic.ERRORS],
        "Threshold selection": [Topic.THRESHOLD],
    },
    "Assessment": {
        "Performance on training data": [Topic.LIKELIHOOD],
        "Performance on validation data": [Topic.SCORES, Topic.UNTESTED],
        "Performance on test data": [],
        "Response shapes": [],
        "Expert judgement": [],
    },
    "Prediction": {
        "Prediction unit": [Topic.SUITABILITY, Topic.THRESHOLD],
        "Scenario uncertainty": [Topic.SCENARIO_COUNT, Topic.INTERVALS],
        "Novel environments": [Topic.NOVELTY, Topic.EXTRAPOLATION],
    },
}
# The protocol asks for these only of a model that is projected.
_OF_A_TRANSFER = re.compile(r"^transfer|scenario|novel|extrapolation", re.IGNORECASE)


def odmap_table(result: SpeciesMap, methods: Sequence[str], progress: Progress) -> Table:
    """The output ODMAP. `methods` are the sentences of the same run."""
    change = result.ranges.change
    statements = [*_on_the_study(result, progress), *(_on_the_transfer(change, progress) if change else []), *methods]
    rows = [
        (section, element, said_about(topics, statements))
        for section, elements in _ELEMENTS.items()
        for element, topics in elements.items()
        if change or not _OF_A_TRANSFER.search(element)
    ]
    return Table.of({"section": str, "element": str, "value": str}, rows)


def _on_the_study(result: SpeciesMap, progress: Progress) -> list[str]:
    """What the protocol asks, and a paper's methods would not say."""
    study, model = result.tested.fitted.study, result.tested.fitted.model
    projected = result.ranges.change is not None
    likelihood = tr(
        "The log-likelihood was {value}, on {freedom} effective degrees of freedom.",
        value=f"{model.log_likelihood:.1f}",
        freedom=show(float(model.summary.degrees_of_freedom), 3),
    )
    species = listing(species_among(study.source, study.records.which), 250)
    return [
        *about(Topic.OBJECTIVE, tr("Forecast and transfer") if projected else tr("Mapping and interpolation")),
        *about(Topic.OUTPUT, tr("A continuous index of suitability, and a binary range")),
        *about(Topic.TAXON, species),
        *about(Topic.EXTENT, _describe_extent(study.cells, progress)),
        *about(Topic.RASTER_EXTENT, _describe_bounds(study.cells.grid)),
        *about(Topic.RESPONSE, tr("Presence-only")),
        *about(Topic.ABSENCES, tr("No absences were used.")),
        *about(Topic.COVARIATE_KINDS, tr("Climatic") if is_climate_alone(variables_of(model)) else ""),
        *about(
            Topic.ASSUMPTIONS,
            tr("The species is in equilibrium with its environment in the region."),
            tr("The terms for sampling describe all bias that goes with the covariates.")
            if model.has_bias
            else tr("Sampling is unrelated to the covariates."),
            tr("The fitted responses hold under the scenarios.") if projected else "",
        ),
        *about(Topic.AVERAGING, tr("One model was used, without averaging.")),
        *about(Topic.TRAINING, tr("The final model was fitted to all {count} records.", count=study.records.count)),
        *about(Topic.ESTIMATES, tr("The coefficients maximised the likelihood, less any penalty.")),
        *about(Topic.LIKELIHOOD, likelihood),
    ]


def _on_the_transfer(change: RangeChange, progress: Progress) -> list[str]:
    periods = [re.findall(r"(?<!\d)[12]\d{3}-[12]\d{3}(?!\d)", one.scenario) for one in change.changes]
    return [
        *about(Topic.FUTURE_EXTENT, _describe_extent(change.today.cells, progress)),
        *about(Topic.FUTURE_GRID, tr("The scenarios were read on the grid of the fit.")),
        *about(Topic.FUTURE_YEARS, listing(sorted(set().union(*periods)), 250) if all(periods) else ""),
        *about(Topic.SCENARIO_COUNT, tr("The number of scenarios was {count}.", count=len(change.changes))),
    ]


def _describe_bounds(grid: Grid) -> str:
    right, bottom = grid.to_map(grid.width, grid.height)
    return tr(
        "The grid ran from {left} to {right} in x, and from {bottom} to {top} in y.",
        left=f"{grid.left:.8g}",
        right=f"{right:.8g}",
        bottom=f"{bottom:.8g}",
        top=f"{grid.top:.8g}",
    )


def _describe_extent(cells: Cells, progress: Progress) -> str:
    """The longitudes and latitudes that the cells' centres span, or nothing without a CRS."""
    grid = cells.grid
    if not grid.crs:
        return ""
    column, row = np.hstack(list(cells.map(_outermost, progress.unmeasured())))
    lon, lat = transform(*grid.to_map(column, row), grid.crs, WGS84)
    located = np.isfinite(lon)
    lon = (lon[located] + 180) % 360 - 180
    extent = enclosing(lon, lat[located])
    if extent.east - extent.west > np.ptp(lon) - 1:
        # Round the globe, one gap between columns is as good as another.
        extent = extent._replace(west=lon.min(), east=lon.max())
    return tr(
        "The cells' centres ran eastwards from longitude {west}° to {east}°, and from latitude {south}° to {north}°.",
        west=f"{extent.west:.2f}",
        east=f"{(extent.east + 180) % 360 - 180:.2f}",
        south=f"{extent.south:.2f}",
        north=f"{extent.north:.2f}",
    )


def _outermost(block: Block) -> Array:
    """The places of the first and last cell in each of a block's columns and rows."""
    places = np.array(block.places())
    ends = [order[:, np.unique(axis, return_index=True)[1]] for order in (places, places[:, ::-1]) for axis in order]
    return np.hstack(ends)

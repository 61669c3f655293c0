"""The tables CURVES and COEFFICIENTS of a model, with the labels that the pages use."""

from __future__ import annotations

from ..model.saved.model import Model
from ..model.saved.responses import curves_table, response_curves
from ..read.rasters.meanings import with_labels
from ..runtime.tables import Table


def labelled_curves(model: Model) -> Table:
    """The response to each covariate."""
    return with_labels(curves_table(response_curves(model)), model.variables)


def labelled_coefficients(model: Model, table: Table | None = None) -> Table:
    """The model's coefficients, or another table of terms in its variables."""
    return with_labels(table or model.coefficient_table(), model.variables, "term")

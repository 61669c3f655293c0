"""The report of the K-function."""

from __future__ import annotations

import numpy as np

from ..jobs.k_function import KResult
from ..runtime.progress import Progress
from ..runtime.text import tr
from .page.document import Report
from .sections.envelope import envelope_figure, verdict
from .sections.study import records_section


def k_report(result: KResult, progress: Progress) -> Report:
    """The page of the K-function and its test."""
    study, envelope = result.study, result.envelope
    report = Report(tr("K-function of {name}", name=study.source.name), progress)
    report.section(tr("Summary"))
    report.text(verdict(envelope, study.cells.ground.unit))
    envelope_figure(report, envelope, study.cells.ground.unit)
    if np.mean(envelope.expected > envelope.band(envelope.simulated.k)[1]) > 0.2:
        report.text(
            tr(
                "The expected K lies above its own band, because much of the region has almost no intensity: the rare "
                "points there weigh heavily in the mean. Compare the records with the band."
            )
        )
    report.section(tr("Methods"))
    report.text(
        tr(
            "K sums 1 / (λ λ′) over pairs of records within r, and divides by the region's area; it is not "
            "renormalised."
        ),
        tr("Pairs are weighted by the translation edge correction.")
        if result.corrected
        else tr("No edge correction was made."),
        tr(
            "The band is pointwise, from {count} patterns of {records} independent points drawn from the map. The "
            "global test ranks the records' greatest standardised deviation in pair counts among those patterns'. It "
            "is cautious when the map was fitted to the same records.",
            count=envelope.simulations,
            records=study.records.count,
        ),
    )
    records_section(report, study)
    return report

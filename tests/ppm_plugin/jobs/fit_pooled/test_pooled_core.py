"""The pooled job without QGIS, so that it also runs on the oldest and the newest numpy."""

import numpy as np
import pytest
from communities import PLOT_AREA_M2, Community

from ppm_plugin.jobs.fit_pooled import maps, tables
from ppm_plugin.jobs.fit_pooled.fit import Pooling, fit_pooled
from ppm_plugin.jobs.fit_pooled.sources import read_sources
from ppm_plugin.jobs.fit_pooled.survey_effect import survey_effects
from ppm_plugin.jobs.fit_pooled.verdicts import judge_species
from ppm_plugin.model.choices import BiasForm, ClusteringMode, Form
from ppm_plugin.model.terms.specification import Specification
from ppm_plugin.model.variables import Role
from ppm_plugin.read.rasters.bands import RasterSource
from ppm_plugin.read.records.files import open_records
from ppm_plugin.read.records.source import gather
from ppm_plugin.runtime.progress import Progress
from ppm_plugin.study.loading import StudyInputs


@pytest.mark.parametrize("form", [Form.AUTO, Form.FLEXIBLE])
def test_the_individuals_are_counted(tmp_path, form):
    community, progress = Community(tmp_path, species=2, shape=(30, 35)), Progress()
    files = community.inputs()
    records, survey = (open_records(files[name], progress) for name in ("PRESENCES", "SURVEY"))
    sources = read_sources(gather(records, progress), survey, "", "", False, progress)
    rasters = [
        *(RasterSource(str(path)) for path in community.covariates),
        RasterSource(str(community.bias), Role.BIAS),
    ]
    pooling = Pooling(Specification(form, bias_form=BiasForm.SMOOTH), ClusteringMode.ALWAYS, PLOT_AREA_M2, 5)
    result = fit_pooled(StudyInputs(sources.records, rasters), sources, pooling, progress)
    areas = maps.Ranges(result, progress).areas
    verdicts = judge_species(result, progress)
    summary = tables.summary_table(result, areas, survey_effects(result, progress), verdicts, False)
    assert [row[1] for row in summary.rows()] == ["fitted"] * 2
    for fit, truth in zip(result.fits.values(), community.individuals):
        assert abs(np.log(fit.total / truth)) < 3 * fit.total_error

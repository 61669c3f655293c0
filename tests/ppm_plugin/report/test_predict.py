"""Tests of ppm_plugin/report/predict.py."""

from matplotlib.figure import Figure

from ppm_plugin.jobs.predict import predict
from ppm_plugin.model.choices import Extrapolation
from ppm_plugin.model.saved.model import load_model
from ppm_plugin.read.rasters.bands import RasterSource
from ppm_plugin.report.predict import prediction_report
from ppm_plugin.runtime.progress import Progress


def colour_bar_of(model, rasters):
    sources = [RasterSource(str(path)) for path in rasters]
    prediction, figure = predict(model, sources, [], None, Extrapolation.EXTEND, Progress()), Figure()
    prediction_report(prediction, "toy", Progress()).drawings[0].draw(figure)
    bar = figure.axes[0].images[0].colorbar.ax
    return bar.get_ylabel(), [label.get_text() for label in bar.get_yticklabels()]


def test_a_poorer_future_is_drawn_on_today_s_colour_scale(run, toy):
    model, today = load_model(run("fit", "MODEL", **toy.inputs)["MODEL"]), toy.inputs["COVARIATES"]
    colder = [toy.raster("future/a", toy.a - 2), *today[1:]]
    unit, numbers = colour_bar_of(model, today)
    assert (unit, numbers) == colour_bar_of(model, colder) and len(numbers) == 5

"""Tests of ppm_plugin/model/saved/model_file.py."""

import contextlib
import json

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from sample_tables import tables

from ppm_plugin import PpmError, fit_table, load_model
from ppm_plugin.model.saved.contents import FORMAT_VERSION

pytestmark = pytest.mark.filterwarnings("ignore::UserWarning")


def test_model_file_holds_no_record(tmp_path):
    _, region, _, _ = tables(columns=5)
    presences = region[:6] * 0.37 + 0.123456
    fit_table(presences, region, form="flexible", spatial=("v3", "v4")).save(tmp_path / "model.json")
    numbers = []
    json.loads((tmp_path / "model.json").read_text(), parse_float=lambda text: numbers.append(float(text)))
    assert np.abs(np.subtract.outer(numbers, presences.to_numpy().ravel())).min() > 1e-9


def places_in(node):
    children = node.items() if isinstance(node, dict) else enumerate(node[:3]) if isinstance(node, list) else ()
    for key, child in children:
        yield node, key
        yield from places_in(child)


@pytest.fixture(scope="module")
def saved_models(tmp_path_factory):
    presences, region, weights, _ = tables(rows=60, columns=5)
    presences, region = (table.assign(v2=1 * (table["v2"] > 0)) for table in (presences, region))
    path, texts = tmp_path_factory.mktemp("models") / "model.json", []
    for form in ("interactions", "flexible"):
        fit_table(presences, region, weights, form=form, categorical=["v2"], spatial=("v3", "v4")).save(path)
        texts.append(path.read_text())
    return path, texts, region


JSON = st.recursive(
    st.none() | st.booleans() | st.integers(-3, 9) | st.integers() | st.floats() | st.text(max_size=3),
    st.lists,
    max_leaves=4,
)


@settings(max_examples=500)
@given(st.data())
def test_any_file_gives_a_model_or_our_error(saved_models, data):
    path, texts, region = saved_models
    document = json.loads(data.draw(st.sampled_from(texts)))
    places = list(places_in(document))
    node, key = places[data.draw(st.integers(0, len(places) - 1))]
    node[key] = data.draw(JSON)
    path.write_bytes(json.dumps(document).encode() if data.draw(st.integers(0, 9)) else data.draw(st.binary()))
    with contextlib.suppress(PpmError), np.errstate(all="ignore"):
        model = load_model(path)
        assert len(model.predict(region)) == 60 and len(model.coefficients()) == 8


def test_newer_format_says_to_update(saved_models):
    path, texts, _ = saved_models
    path.write_text(json.dumps({**json.loads(texts[0]), "format_version": FORMAT_VERSION + 1}))
    with pytest.raises(PpmError, match="Update the plugin"):
        load_model(path)

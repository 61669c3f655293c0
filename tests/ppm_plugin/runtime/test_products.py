"""Tests of ppm_plugin/runtime/products.py."""

import ctypes
import sys

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from scipy.linalg import cython_blas

from ppm_plugin.runtime import blas, products
from ppm_plugin.runtime.products import gram, multiply_by_triangle, product

LAYOUTS = st.sampled_from(
    [np.ascontiguousarray, np.asfortranarray, np.float32, lambda a: np.repeat(a, 2, axis=1)[:, ::2]]
)


@pytest.fixture(scope="class", params=["private table", "no private table"])
def either_scipy(request):
    with pytest.MonkeyPatch.context() as patch:
        if request.param == "no private table":
            patch.delattr(cython_blas, "__pyx_capi__")
        products._routine.cache_clear()
        yield


@given(st.tuples(*[st.integers(0, 5)] * 3), LAYOUTS, LAYOUTS)
def test_products_equal_numpys(either_scipy, sizes, first, second):
    generator = np.random.default_rng(1)
    left, right = (
        lay(generator.integers(-9, 9, shape) * 1.0) for lay, shape in ((first, sizes[:2]), (second, sizes[1:]))
    )
    np.testing.assert_array_equal(product(left, right), left @ right)
    np.testing.assert_array_equal(product(left.sum(axis=0), right), left.sum(axis=0) @ right)
    np.testing.assert_array_equal(gram(left), left @ left.T)


def test_single_precision_is_written_in_place(either_scipy):
    upper = np.triu(np.arange(1.0, 10).reshape(3, 3))
    matrix = np.arange(12, dtype=np.float32).reshape(3, 4)
    expected = upper @ matrix
    out = np.full((3, 4), np.nan, np.float32)
    assert product(upper, matrix, out) is out
    np.testing.assert_array_equal(out, expected)
    multiply_by_triangle(upper, matrix)
    np.testing.assert_array_equal(matrix, expected)


def test_blas_that_reads_64_bit_integers(monkeypatch):
    real = products._routine

    def reading_64_bits(name, count):
        def as_read(argument):
            value = getattr(argument, "_obj", None)
            if not isinstance(getattr(value, "value", None), int):
                return argument
            # Whatever lies beyond a narrower integer is read as part of it.
            wide = int.from_bytes((bytes(value) + b"\x7f" * 4)[:8], sys.byteorder)
            assert wide == value.value
            return ctypes.byref(ctypes.c_int64(wide))

        return lambda *arguments: real(name, count)(*map(as_read, arguments))

    monkeypatch.setattr(products, "_routine", reading_64_bits)
    left, right = np.arange(6.0).reshape(2, 3), np.arange(12.0).reshape(3, 4)
    np.testing.assert_array_equal(product(left, right), left @ right)
    np.testing.assert_array_equal(product(left[1], right), left[1] @ right)
    np.testing.assert_array_equal(gram(right), right @ right.T)


def test_threads_are_held_in_a_scipy_without_32_bit_lapack(monkeypatch):
    monkeypatch.setitem(sys.modules, "scipy.linalg._flapack", None)
    blas._controls.cache_clear()
    with blas.single_threaded_blas():
        assert all(threads() == 1 for threads, _ in blas._controls())

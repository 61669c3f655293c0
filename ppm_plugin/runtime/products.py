"""Large matrix products, through scipy's BLAS.

QGIS on Linux loads GSL, whose plain CBLAS then answers numpy's `@` in place of OpenBLAS, many times more slowly.
scipy's routines are not affected. Its Python wrappers would hold the GIL, so they are called by their C addresses.
scipy does not promise to keep those where they are. Without them the wrappers serve, one thread at a time.
"""

from __future__ import annotations

import ctypes
import functools
import sys
from typing import Any

import numpy as np
from scipy.linalg import blas, cython_blas

from .arrays import Array

# scipy may be built for integers of 32 or of 64 bits. With the low bytes first, the wider kind serves both.
_Integer = ctypes.c_int64 if sys.byteorder == "little" else ctypes.c_int


def _is_exported(name: str) -> bool:
    """Whether scipy's private table of C addresses has the routine."""
    return name in getattr(cython_blas, "__pyx_capi__", ())


@functools.cache
def _routine(name: str, arguments: int) -> Any:
    capsule = cython_blas.__pyx_capi__[name]
    name_of = ctypes.PYFUNCTYPE(ctypes.c_char_p, ctypes.py_object)(("PyCapsule_GetName", ctypes.pythonapi))
    getter = ctypes.PYFUNCTYPE(ctypes.c_void_p, ctypes.py_object, ctypes.c_char_p)
    address = getter(("PyCapsule_GetPointer", ctypes.pythonapi))(capsule, name_of(capsule))
    return ctypes.CFUNCTYPE(None, *[ctypes.c_void_p] * arguments)(address)


def _call(name: str, *arguments: Any) -> None:
    """Call a routine with the address of each argument. The name's first letter gives the precision of floats."""
    real = ctypes.c_float if name[0] == "s" else ctypes.c_double

    def address(value: Any) -> Any:
        if isinstance(value, np.ndarray):
            return value.ctypes.data
        kind = real if isinstance(value, float) else _Integer
        return value if isinstance(value, bytes) else ctypes.byref(kind(value))

    _routine(name, len(arguments))(*map(address, arguments))


def _transposed(matrix: Array, precision: Any) -> tuple[bytes, Array, int]:
    """BLAS reads by columns, so it sees a row-major matrix transposed: its flag, data and stride for that."""
    if matrix.dtype == precision and matrix.flags.f_contiguous and not matrix.flags.c_contiguous:
        return b"T", matrix, matrix.shape[0]
    return b"N", np.ascontiguousarray(matrix, precision), matrix.shape[1]


def product(left: Array, right: Array, out: Array | None = None) -> Array:
    """left @ right, where `left` may be a vector. `out` must be contiguous, and may be in single precision."""
    out = np.empty((*left.shape[:-1], right.shape[1])) if out is None else out
    if left.shape[-1] != len(right) or out.shape != (*left.shape[:-1], right.shape[1]) or not out.flags.c_contiguous:
        raise ValueError("the shapes of a product do not match")
    name = ("s" if out.dtype == np.float32 else "d") + ("gemv" if left.ndim == 1 else "gemm")
    if not (left.size and right.size):
        out[:] = 0
    elif not _is_exported(name):
        out[:] = blas.get_blas_funcs("gemm", dtype=out.dtype)(1.0, right.T, np.atleast_2d(left).T).T
    elif left.ndim == 1:
        flag, data, stride = _transposed(right, out.dtype)
        vector = np.ascontiguousarray(left, out.dtype)
        _call(name, flag, stride, right.size // stride, 1.0, data, stride, vector, 1, 0.0, out, 1)
    else:
        right_flag, *right_data = _transposed(right, out.dtype)
        left_flag, *left_data = _transposed(left, out.dtype)
        rows, columns = out.shape
        # OpenBLAS clears its result more slowly than this, which shows where the inner size is small.
        ctypes.memset(out.ctypes.data, 0, out.nbytes)
        _call(name, right_flag, left_flag, columns, rows, len(right), 1.0, *right_data, *left_data, 1.0, out, columns)
    return out


def multiply_by_triangle(upper: Array, matrix: Array) -> None:
    """matrix = upper @ matrix, in place and in single precision. `upper` is zero below its diagonal."""
    rows, columns = matrix.shape
    if upper.shape != (rows, rows) or matrix.dtype != np.float32 or not matrix.flags.c_contiguous:
        raise ValueError("the shapes of a product do not match")
    upper = np.ascontiguousarray(upper, np.float32)
    if _is_exported("strmm"):
        _call("strmm", b"R", b"L", b"N", b"N", columns, rows, 1.0, upper, rows, matrix, columns)
    else:
        matrix[:] = blas.strmm(1.0, upper.T, matrix.T, side=1, lower=1).T


def gram(matrix: Array) -> Array:
    """matrix @ matrix.T, by a symmetric rank-k update: half the work of a product."""
    rows, columns = matrix.shape
    half = np.zeros((rows, rows))
    if matrix.size and _is_exported("dsyrk"):
        _call("dsyrk", b"U", b"T", rows, columns, 1.0, np.ascontiguousarray(matrix, float), columns, 0.0, half, rows)
    elif matrix.size:
        half = blas.dsyrk(1.0, matrix.T, trans=1)
    symmetric = half + half.T
    symmetric.flat[:: rows + 1] /= 2
    return symmetric


def covariance_root(covariance: Array) -> Array:
    """Return R with RᵀR = covariance, which may be singular. Standard normal rows times R have that covariance."""
    variances, axes = np.linalg.eigh(covariance)
    return (axes * np.sqrt(np.maximum(variances, 0))).T

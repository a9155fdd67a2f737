"""Turns what a caller has into arrays of doubles, and refuses what could be read in two ways."""

from collections.abc import Mapping
from typing import Any, TypeAlias

import numpy as np

Array: TypeAlias = np.ndarray[Any, np.dtype[Any]]
#: One array, or a list of parts whose shapes differ.
Nest: TypeAlias = "Array | list[Nest]"


def nest(value: Any, name: str) -> Nest:
    """Reads an array, anything with `__array__`, or nested lists of them."""
    if np.ma.is_masked(value):
        raise ValueError(f"{name}: has masked entries, expected numbers")
    try:
        array = np.asarray(value)
    except ValueError:
        if not isinstance(value, list | tuple):
            raise
        return [nest(part, f"{name}[{index}]") for index, part in enumerate(value)]
    if array.dtype.kind == "O" and array.ndim > 0 and array.size > 0:
        parts = [nest(part, f"{name}[{index}]") for index, part in enumerate(array)]
        return nest(parts, name)
    if array.dtype.kind not in "iufc":
        found = type(value).__name__ if array.ndim == 0 else f"an array of {array.dtype}"
        raise ValueError(f"{name}: is {found}, expected numbers")
    if array.size == 0:
        raise ValueError(f"{name}: has the shape {array.shape}, expected at least one number")
    return array.astype(np.complex128 if array.dtype.kind == "c" else np.float64, copy=False)


def depth(value: Nest) -> int:
    """Returns the number of indices that lead to a number."""
    return 1 + max(map(depth, value)) if isinstance(value, list) else value.ndim


def table(value: Nest, axes: int, name: str, *, columns: bool = False) -> tuple[tuple[int, ...], list[Array]]:
    """Splits off the leading axes, and returns their lengths with the matrices in C order.

    With `columns`, a vector is a matrix of one column.
    """
    if axes == 0:
        if isinstance(value, list):
            raise ValueError(f"{name}: has rows of different lengths, expected a matrix")
        if value.ndim > 2 or (value.ndim == 1 and value.size > 1 and not columns):
            raise ValueError(f"{name}: has the shape {value.shape}, expected a matrix")
        return (), [value.reshape(len(value) if value.ndim else 1, -1)]
    if depth(value) == 0:
        raise ValueError(f"{name}: is a number, expected a list or an array")
    rows = [table(part, axes - 1, f"{name}[{index}]", columns=columns) for index, part in enumerate(value)]
    for index, (lengths, _) in enumerate(rows):
        if lengths != rows[0][0]:
            raise ValueError(f"{name}[{index}]: has {lengths} matrices, expected {rows[0][0]} like {name}[0]")
    return (len(rows), *rows[0][0]), [matrix for _, matrices in rows for matrix in matrices]


def per_user(value: Any, name: str) -> tuple[tuple[int, ...], list[Array]]:
    """Reads `[k]` or `[draw][k]`, each a matrix. With `[k]` alone, each may also be a column or a number."""
    parts = nest(value, name)
    if not isinstance(value, list | tuple) and np.ndim(value) == 2 and 1 < len(value) == np.shape(value)[1]:
        raise ValueError(
            f"{name}: is one square matrix M, expected a matrix per user; give list(M.T) if each column is a user's,"
            " list(M) if each row is, or [M] for one user"
        )
    return table(parts, 2 if depth(parts) > 3 else 1, name, columns=True)


def plain(value: Any, name: str) -> Any:
    """Returns a value for `json.dumps`. A complex matrix becomes `{"re", "im"}`."""
    if value is None or isinstance(value, str | bool | int | float):
        return value
    if isinstance(value, Mapping):
        return {key: plain(part, f"{name}.{key}") for key, part in value.items()}
    if isinstance(value, list | tuple) and not _is_complex_matrix(value):
        return [plain(part, f"{name}[{index}]") for index, part in enumerate(value)]
    array = np.asarray(value)
    if array.dtype.kind == "c" and array.ndim <= 2:
        return {"re": array.real.astype(float).tolist(), "im": array.imag.astype(float).tolist()}
    if array.dtype.kind in "cO" and array.ndim > 0:
        return plain(list(array), name)
    if array.dtype.kind not in "biufU":
        raise ValueError(f"{name}: is {type(value).__name__}, expected numbers or text")
    return (array.astype(float) if array.dtype.kind == "f" else array).tolist()


def _is_complex_matrix(rows: Any) -> bool:
    try:
        array = np.asarray(rows)
    except ValueError:
        return False
    return array.dtype.kind == "c" and array.ndim <= 2

"""One call to the program, with its outcome in Python's terms."""

import os
import warnings
from typing import Any

import numpy as np

from igs import _jvm
from igs._arrays import nest
from igs._files import Files
from igs._progress import Progress

BAD_INPUT = 2


class InputError(ValueError):
    """Bad input. If it spoilt only some draws of a batch, `results` has every draw, those with the status `invalid`."""

    def __init__(self, message: str, results: list[Any] | None = None) -> None:
        super().__init__(message)
        self.results = results or []


def call(
    kind: type[Any], request: dict[str, Any], options: dict[str, Any], files: Files
) -> tuple[list[Any], dict[str, Any]]:
    """Returns the results as `kind`, and the last frame. A warning is laid at the line that called the package."""
    __tracebackhide__ = True
    given = {keyword: _words(value, keyword) for keyword, value in options.items() if value is not None}
    names = [word for pair in files.names.items() for word in pair]
    request = {**request, "options": given, "names": names, "directory": os.getcwd(), "pair": '%s="%s"'}
    with Progress() as progress:
        fields, end = _jvm.call(request, progress)
    results = [kind(**result) for result in fields]
    for warning in end["warnings"]:
        warnings.warn(warning, stacklevel=4)
    if end["exit"] == BAD_INPUT:
        raise InputError(end["error"], results)
    if end["error"]:
        raise RuntimeError(end["error"])
    return results, end


def _words(value: Any, keyword: str) -> list[str]:
    """A matrix is refused, since its entries in a row could pass for one number per user."""
    if isinstance(value, bool | np.bool_):
        return [str(value).lower()]
    if isinstance(value, str | os.PathLike):
        return [os.fspath(value)]
    if isinstance(value, int | float | np.integer):
        return [str(value).removesuffix(".0")]
    if isinstance(value, list | tuple | set | frozenset) and all(isinstance(word, str) for word in value):
        return list(value)
    numbers = nest(value, keyword)
    if isinstance(numbers, list) or numbers.squeeze().ndim > 1:
        raise ValueError(f"{keyword}: is a matrix, expected a number or a flat list; a scenario as a dict takes more")
    if numbers.imag.any():
        raise ValueError(f"{keyword}: is complex, expected real numbers")
    return [repr(number).removesuffix(".0") for number in numbers.real.ravel().tolist()]

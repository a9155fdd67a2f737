"""The files in which a call's arrays reach the program, which reads them as it reads any user's."""

import json
import os
import struct
import tempfile
from collections.abc import Callable, Mapping
from types import TracebackType
from typing import IO, Any

import numpy as np

from igs._arrays import Array, Nest, depth, nest, per_user, plain, table
from igs._results import Bound, Solution

Cells = tuple[tuple[int, ...], list[Array]]

AXES = {2: "rx,tx", 4: "rx,tx,rx-ant,tx-ant", 5: "draw,rx,tx,rx-ant,tx-ant"}
#: The variable that holds each kind of matrix in a solution's file.
VARIABLES = {
    "precoders": "precoder",
    "conjugate_precoders": "conjugatePrecoder",
    "covariances": "covariances",
    "pseudo_covariances": "pseudoCovariance",
}


class Files:
    """The temporary files of one call, each with the name that messages give it."""

    def __init__(self) -> None:
        self.names: dict[str, str] = {}

    def __enter__(self) -> "Files":
        return self

    def __exit__(self, kind: type[BaseException] | None, fault: object, trace: TracebackType | None) -> None:
        for path in self.names:
            try:
                os.unlink(path)
            except PermissionError:
                # Windows keeps a file that the JVM has mapped.
                continue

    def channels(self, H: Any, options: dict[str, Any]) -> str:
        """Returns the file of the channels, and names their axes in the options unless the caller has."""
        if isinstance(H, str | os.PathLike):
            return os.path.abspath(H)
        if isinstance(H, Mapping):
            return self.lines("scenario", ".json", [plain(H, "scenario")])
        links = nest(H, "H")
        rank = depth(links)
        if options.get("axes") is None and options.get("row_shape") is None:
            stacked = rank == 2 and options.get("users") is not None
            if rank not in AXES or (rank == 2 and not stacked and not _is_square(links)):
                raise ValueError(
                    f"H: has {f'{rank} axes' if isinstance(links, list) else f'the shape {links.shape}'}, expected"
                    " H[k][i][r][t], perhaps with draws in front; name other axes, as in axes='draw,rx,tx' for draws"
                    " of single-antenna links, 'rx,tx,tx-ant' for one receive antenna, or 'rx,tx-ant' for a downlink"
                )
            options["axes"] = AXES[rank]
        if isinstance(links, list):
            return self._write("H", ".mat", lambda file: _write_mat(file, {"H": links}))
        return self._write("H", ".npy", lambda file: _write_npy(file, links))

    def solution(self, name: str, solution: Any, options: dict[str, Any]) -> str:
        """Returns the file of a result or a list of them, or of a mapping from the keys of VARIABLES to matrices."""
        if isinstance(solution, str | os.PathLike):
            return os.path.abspath(solution)
        if isinstance(solution, Solution | Bound):
            solution = [solution]
        if isinstance(solution, list | tuple) and solution and all(isinstance(s, Solution | Bound) for s in solution):
            solution = {key: [getattr(s, key) for s in solution] for key in ("precoders", "conjugate_precoders")}
        if not isinstance(solution, Mapping) or not solution or not solution.keys() <= VARIABLES.keys():
            raise ValueError(
                f"{name}: is {type(solution).__name__}, expected a result of solve, a file's name,"
                f" or matrices named as {', '.join(VARIABLES)}"
            )
        if ("precoders" in solution) == ("covariances" in solution):
            raise ValueError(f"{name}: has {' and '.join(solution)}, expected either precoders or covariances")
        if ("pseudo_covariances" if "precoders" in solution else "conjugate_precoders") in solution:
            raise ValueError(f"{name}: has {' and '.join(solution)}, which do not belong together")
        variables: dict[str, Cells | Nest] = {}
        if options.get("solution_axes") is None:
            for key, value in solution.items():
                lengths, _ = variables[VARIABLES[key]] = per_user(value, key)
                options["solution_axes"] = "user" if len(lengths) == 1 else "draw,user"
        else:
            variables.update({VARIABLES[key]: nest(value, key) for key, value in solution.items()})
        return self._write(name, ".mat", lambda file: _write_mat(file, variables))

    def lines(self, name: str, suffix: str, values: list[Any]) -> str:
        """Returns a file with one JSON value per line."""
        text = "".join(json.dumps(value) + "\n" for value in values)
        return self._write(name, suffix, lambda file: file.write(text.encode()))

    def _write(self, name: str, suffix: str, content: Callable[[IO[bytes]], object]) -> str:
        descriptor, path = tempfile.mkstemp(suffix, "igs-")
        self.names[path] = name
        with open(descriptor, "wb") as file:
            content(file)
        return path


def _is_square(links: Any) -> bool:
    return not isinstance(links, list) and links.shape[0] == links.shape[1]


def _write_npy(file: IO[bytes], array: Array) -> None:
    """Does what `np.save` does, whose detour through the C library takes a good part of a small solve."""
    header = {"descr": array.dtype.str, "fortran_order": False, "shape": array.shape}
    np.lib.format.write_array_header_1_0(file, header)
    file.write(np.ascontiguousarray(array).data)


# The types and classes of a Level 5 MAT-file. Its cell arrays hold matrices of different shapes, which .npy cannot,
# and SciPy is too large a dependency for so little.
INT8, INT32, UINT32, DOUBLE, MATRIX = 1, 5, 6, 9, 14
CELL_CLASS, DOUBLE_CLASS, COMPLEX_FLAG = 1, 6, 0x800


def _write_mat(file: IO[bytes], variables: Mapping[str, "Cells | Nest"]) -> None:
    file.write(b"MATLAB 5.0 MAT-file".ljust(116) + bytes(8) + b"\x00\x01IM")
    for name, value in variables.items():
        if isinstance(value, np.ndarray):
            file.write(_numbers(value, name))
        else:
            lengths, matrices = table(value, max(depth(value) - 2, 1), name) if isinstance(value, list) else value
            order = np.arange(len(matrices)).reshape(lengths).ravel("F")
            file.write(_matrix(CELL_CLASS, lengths, name, [_numbers(matrices[n], "") for n in order]))


def _numbers(array: Array, name: str) -> bytes:
    is_complex = array.dtype.kind == "c"
    parts = (array.real, array.imag) if is_complex else (array,)
    numbers = [_element(DOUBLE, part.astype("<f8").tobytes("F")) for part in parts]
    return _matrix(DOUBLE_CLASS | (COMPLEX_FLAG if is_complex else 0), array.shape, name, numbers)


def _matrix(flags: int, shape: tuple[int, ...], name: str, content: list[bytes]) -> bytes:
    shape += (1,) * (2 - len(shape))
    heading = [
        _element(UINT32, struct.pack("<II", flags, 0)),
        _element(INT32, struct.pack(f"<{len(shape)}i", *shape)),
        _element(INT8, name.encode()),
    ]
    return _element(MATRIX, b"".join(heading + content))


def _element(kind: int, data: bytes) -> bytes:
    return struct.pack("<II", kind, len(data)) + data + bytes(-len(data) % 8)

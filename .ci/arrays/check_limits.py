"""Bombs and lying headers end with exit code 2 and their cause in a 256 MB heap, and a file near the limit is read."""

import io
import struct
import zipfile
import zlib

import h5py  # type: ignore[import-untyped]
import numpy as np
from scipy.io import savemat  # type: ignore[import-untyped]
from tools import WORK, each, igs, put_v73, save_v73

MAT_HEADER = b"MATLAB 5.0 MAT-file".ljust(124) + b"\0\1IM"
MIB = 1 << 20


def deflated(start: bytes, zero_mib: int) -> bytes:
    """Returns an unfinished zlib stream of some bytes and many zeros. A flushed block can be repeated."""
    stream = zlib.compressobj()
    head = stream.compress(start) + stream.flush(zlib.Z_FULL_FLUSH)
    return head + zero_mib * (stream.compress(bytes(MIB)) + stream.flush(zlib.Z_FULL_FLUSH))


def matrix(kind: int, rows: int, columns: int, contents: bytes, declared: int = 0) -> bytes:
    """Returns a MAT-file's array named H."""
    body = struct.pack("<8I2H4s", 6, 8, kind, 0, 5, 8, rows, columns, 1, 1, b"H") + contents
    return struct.pack("<2I", 14, declared or len(body)) + body


def compressed(element: bytes, zero_mib: int) -> bytes:
    """Returns a MAT-file of one compressed element."""
    data = deflated(element, zero_mib)
    return MAT_HEADER + struct.pack("<2I", 15, len(data)) + data


def npy_header(*shape: int) -> bytes:
    """Returns the header of a complex array."""
    out = io.BytesIO()
    np.lib.format.write_array_header_1_0(out, {"descr": "<c16", "fortran_order": False, "shape": shape})
    return out.getvalue()


def declare(file: h5py.File, shape: tuple[int, ...], chunks: tuple[int, ...], first: bytes = b"") -> None:
    """Adds a compressed dataset with at most one chunk."""
    data = file.create_dataset("H", shape, "f8", chunks=chunks, compression="gzip")
    data.attrs["MATLAB_class"] = np.bytes_("double")
    if first:
        data.id.write_direct_chunk((0,) * len(shape), first)


def loop(file: h5py.File) -> None:
    """Adds a cell that holds itself."""
    cell = file.create_dataset("H", (1, 1), h5py.ref_dtype)
    cell[0, 0] = cell.ref


def hostile_files() -> dict[str, str]:
    """Writes the files, and returns what the refusal of each must say."""
    (WORK / "lying.npy").write_bytes(npy_header(1000, 1000, 10, 100))
    (WORK / "overflowing.npy").write_bytes(npy_header(1 << 32, 1 << 32))
    np.save(WORK / "pickle.npy", np.array([{}], dtype=object), allow_pickle=True)
    with zipfile.ZipFile(WORK / "bomb.npz", "w", zipfile.ZIP_DEFLATED, compresslevel=1) as archive:
        archive.writestr("H.npy", npy_header(1 << 21, 3, 3) + bytes(288 * MIB))

    doubles = struct.pack("<2I", 9, 2000 * MIB)
    (WORK / "bomb.mat").write_bytes(compressed(matrix(6, 1 << 18, 1000, doubles, 2000 * MIB + 48), 2000))
    (WORK / "overrun.mat").write_bytes(compressed(matrix(6, 1, 1, struct.pack("<2Id", 9, 8, 1)), 2000))
    (WORK / "lying-data.mat").write_bytes(MAT_HEADER + matrix(6, 1 << 18, 1000, doubles))
    (WORK / "lying-cell.mat").write_bytes(MAT_HEADER + matrix(1, 40000, 40000, b""))
    (WORK / "cells.mat").write_bytes(MAT_HEADER + matrix(1, 2000, 2000, 4_000_000 * struct.pack("<2I", 14, 0)))
    nested = matrix(1, 0, 0, b"")
    for _ in range(5000):
        nested = matrix(1, 1, 1, nested)
    (WORK / "nested.mat").write_bytes(MAT_HEADER + nested)

    save_v73(WORK / "huge-v73.mat", lambda file: declare(file, (30000, 30000), (100, 100)))
    save_v73(WORK / "bomb-v73.mat", lambda file: declare(file, (3, 3), (3, 3), deflated(b"", 2000)))
    save_v73(WORK / "loop-v73.mat", loop)
    (WORK / "lying-text.mat").write_text("# name: H\n# type: complex matrix\n# rows: 40000\n# columns: 40000\n (1,2)\n")
    (WORK / "wide.csv").write_text("1," * (8 * MIB))
    np.save(WORK / "crowd.npy", np.ones((3000, 3000), np.int8))
    np.save(WORK / "many-entries.npy", np.ones((400, 400, 4, 5), np.int8))

    limits = ["overflowing.npy", "bomb.npz", "bomb.mat", "huge-v73.mat", "lying-text.mat"]
    return {
        **dict.fromkeys(limits, "limit of 128 MiB"),
        **dict.fromkeys(["overrun.mat", "lying-data.mat", "lying-cell.mat", "bomb-v73.mat"], "damaged"),
        **dict.fromkeys(["nested.mat", "loop-v73.mat"], "16 levels"),
        "lying.npy": "cut short",
        "pickle.npy": "pickled",
        "wide.csv": "too long",
        **dict.fromkeys(["crowd.npy", "cells.mat"], "at most 400"),
        "many-entries.npy": "at most 2000000",
    }


def large_files() -> dict[str, str]:
    """Writes files just inside the limit. That their layout is ambiguous shows that they were read."""
    draws = np.zeros((480_000, 2, 2, 2, 2), complex)
    np.savez_compressed(WORK / "large.npz", H=draws)
    savemat(WORK / "large.mat", {"H": draws}, do_compression=True)
    save_v73(WORK / "large-v73.mat", lambda file: put_v73(file, "H", draws, compression="gzip"))
    return dict.fromkeys(["large.npz", "large.mat", "large-v73.mat"], "ambiguous")


def check(case: tuple[str, str]) -> None:
    """The program refuses a file for the right reason."""
    name, reason = case
    message = igs("solve", WORK / name, "--power", 1, code=2).stderr
    assert name in message and reason in message and "heap" not in message, f"{name}: {message}"


if __name__ == "__main__":
    print(each(check, (hostile_files() | large_files()).items()), "hostile or large files are handled in 256 MB")

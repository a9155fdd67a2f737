"""Runs igs and Octave, and writes MATLAB's v7.3 layout. A check's argument is a scratch directory."""

import json
import os
import subprocess
import sys
import threading
from collections.abc import Callable, Iterable
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path
from typing import TypeVar

import h5py  # type: ignore[import-untyped]
import numpy as np

from scenario import Json

WORK = Path(sys.argv[1])
T = TypeVar("T")


def igs(*arguments: object, code: int = 0) -> subprocess.CompletedProcess[str]:
    """Runs igs in a 256 MB heap, without the compiler that short runs do not repay, and checks its exit code.

    No class may load sun.misc.Unsafe, since Java 25 warns of its use or denies it.
    """
    classes = WORK / f"classes-{threading.get_ident()}.log"
    options = f"-Xmx256m -XX:TieredStopAtLevel=1 -Xlog:class+load:file={classes}::filecount=0"
    run = subprocess.run(
        ["./igs", *map(str, arguments)],
        capture_output=True,
        text=True,
        check=False,
        timeout=120,
        env={**os.environ, "JAVA_OPTS": options},
    )
    assert run.returncode == code, f"igs {arguments}: exit {run.returncode}, expected {code}\n{run.stderr}"
    assert "SLF4J" not in run.stderr and "\tat " not in run.stderr, run.stderr
    loaded = classes.read_text()
    assert " igs.cli.Main " in loaded and " sun.misc.Unsafe " not in loaded, f"igs {arguments} loads sun.misc.Unsafe"
    return run


def lines(run: subprocess.CompletedProcess[str]) -> list[Json]:
    """Returns the JSON lines that a run printed."""
    return [json.loads(line) for line in run.stdout.splitlines()]


def octave(function: str) -> None:
    """Calls a function of this folder in the scratch directory."""
    command = ["octave-cli", "--no-history", "--path", str(Path(__file__).resolve().parent), "--eval", function]
    subprocess.run(command, cwd=WORK, check=True)


def each(check: Callable[[T], object], cases: Iterable[T]) -> int:
    """Checks two cases at a time, and returns their number."""
    with ThreadPoolExecutor(2) as pool:
        return len(list(pool.map(check, cases)))


def save_v73(path: Path, fill: Callable[[h5py.File], object]) -> None:
    """Writes HDF5 behind a MAT-file's header."""
    with h5py.File(path, "w", userblock_size=512) as file:
        fill(file)
    with path.open("r+b") as raw:
        raw.write(b"MATLAB 7.3 MAT-file".ljust(124) + b"\0\2IM")


def put_v73(group: h5py.Group, name: str, value: Json, **storage: object) -> h5py.HLObject:
    """Stores numbers, an object array as cells, or a dict as a struct, as MATLAB does."""
    if isinstance(value, dict):
        node, kind = group.create_group(name), "struct"
        for field, content in value.items():
            put_v73(node, field, content, **storage)
    elif value.dtype == object:
        refs = group.file.require_group("#refs#")
        cells = [put_v73(refs, str(len(refs)), cell).ref for cell in value.T.flat]
        node, kind = group.create_dataset(name, data=np.reshape(cells, value.T.shape), dtype=h5py.ref_dtype), "cell"
    else:
        data = np.ascontiguousarray(value.T)
        if np.iscomplexobj(data):
            data = data.view([("real", data.real.dtype), ("imag", data.real.dtype)])
        node, kind = group.create_dataset(name, data=data, **storage), "double"
    node.attrs["MATLAB_class"] = np.bytes_(kind)
    return node

"""Times the Python client for ClientsBenchmark: clients.py loop|batch|large DIRECTORY DRAWS prints seconds."""

import json
import sys
import time
from pathlib import Path
from typing import Any

import igs
import numpy as np

Channels = np.ndarray[Any, np.dtype[np.complex128]]
PAPER: dict[str, Any] = {
    "method": "newton",
    "snr_db": 10,
    "tx_amplitude": 0.6,
    "tx_phase_deg": 5,
    "tx_noise": 0.2,
    "rx_amplitude": 0.6,
    "rx_phase_deg": 5,
}


def channels(directory: Path) -> Channels:
    """Returns the channels of draws.jsonl, which also stay in draws.npy for the command line."""
    saved = directory / "draws.npy"
    if not saved.exists():
        with (directory / "draws.jsonl").open() as lines:
            draws = [json.loads(line)["channels"] for line in lines]
        np.save(saved, [[[np.array(h["re"]) + 1j * np.array(h["im"]) for h in row] for row in H] for H in draws])
    return np.asarray(np.load(saved))


def loop(draws: Channels) -> list[float]:
    """Returns the time of each call after the first."""
    igs.solve(draws[0], **PAPER)
    return [timed(H, PAPER) for H in draws]


def timed(H: Channels, options: dict[str, Any]) -> float:
    began = time.perf_counter()
    igs.solve(H, **options)
    return time.perf_counter() - began


def main(what: str, directory: str, count: str) -> None:
    draws = channels(Path(directory))[: int(count)]
    if what == "loop":
        seconds = loop(draws)
    elif what == "batch":
        seconds = [timed(draws, PAPER)]
    else:
        large = np.random.default_rng(0).normal(size=(32, 1, 1, 256, 2)) @ [1, 1j] / np.sqrt(2)
        seconds = [timed(large, {"method": "newton", "objective": "sum-rate", "snr_db": 10}) for _ in range(2)]
    print(*seconds)


if __name__ == "__main__":
    main(*sys.argv[1:])

"""Reads and checks a scenario in canonical form."""

from dataclasses import dataclass, replace
from typing import Any, Self

import numpy as np
from numpy.typing import NDArray

Real = NDArray[np.float64]
Complex = NDArray[np.complex128]
Json = Any

OBJECTIVES = ("rate-profile", "sum-rate", "ee-profile", "global-ee")
WIDER = {"serving", "antennaPower", "totalPower", "distortion", "iqimbal"}


def require(condition: object, complaint: str) -> None:
    """Raises ValueError, which the adapter turns into an error reply."""
    if not condition:
        raise ValueError(complaint)


def real_array(name: str, value: Json, shape: tuple[int, ...] | None = None) -> Real:
    """Returns finite numbers of the given shape."""
    array = np.array(value)
    require(array.dtype.kind in "if", f"{name} must hold numbers")
    require(shape in (None, array.shape), f"{name} has shape {array.shape}, expected {shape}")
    require(np.isfinite(array).all(), f"{name} must be finite")
    return array.astype(np.float64)


def complex_array(name: str, value: Json, shape: tuple[int, ...] | None = None) -> Complex:
    """Returns the matrix {"re": ..., "im": ...}."""
    re = real_array(f"{name}.re", value["re"], shape)
    return np.asarray(re + 1j * real_array(f"{name}.im", value["im"], re.shape))


@dataclass(frozen=True)
class Hardware:
    """One front end: each antenna's I/Q amplitude and phase (radians), and the complex noise covariance."""

    amplitude: Real
    phase: Real
    noise: Complex

    @classmethod
    def read(cls, name: str, value: Json, *, receiver: bool) -> Self:
        """Checks one entry of tx or rx."""
        n = value["antennas"]
        amplitude = real_array(f"{name}.amplitude", value["amplitude"], (n,))
        phase = np.radians(real_array(f"{name}.phaseDeg", value["phaseDeg"], (n,)))
        noise = complex_array(f"{name}.noise", value["noise"], (n, n))
        size = np.abs(noise).max()
        least = np.linalg.eigvalsh(noise)[0]
        require((amplitude >= 0).all(), f"{name}.amplitude must not be negative")
        require(np.abs(noise - noise.conj().T).max() <= 1e-6 * size, f"{name}.noise must be Hermitian")
        require(least >= -1e-12 * size, f"{name}.noise must be positive semidefinite")
        if receiver:
            require(least > 1e-15 * size, f"{name}.noise must be positive definite")
            require((np.abs(amplitude * np.cos(phase)) > 1e-12).all(), f"{name} must have an invertible imbalance")
        return cls(amplitude, phase, noise)

    def with_ideal_iq(self) -> Self:
        """Keeps the noise and drops the imbalance."""
        return replace(self, amplitude=np.ones_like(self.amplitude), phase=np.zeros_like(self.phase))


@dataclass(frozen=True)
class Scenario:
    """A network, with channels[k][i] from transmitter i to receiver k, and a problem. Vectors are per user."""

    channels: list[list[Complex]]
    power: Real
    tx: list[Hardware]
    rx: list[Hardware]
    objective: str
    profile: Real
    weights: Real
    min_rate: Real
    eta: Real
    circuit_power: Real

    @classmethod
    def read(cls, value: Json) -> Self:
        """Checks a scenario in which everything is spelt out."""
        if wider := WIDER & set(value).union(*value["tx"], *value["rx"]):
            raise NotImplementedError(f"only the paper's model is implemented, without {', '.join(sorted(wider))}")
        unknown = set(value) - {"format", "channels", "power", "tx", "rx", "problem"}
        require(not unknown, f"unknown keys {sorted(unknown)}")
        require(value.get("format", "igs-scenario/1") == "igs-scenario/1", "format must be igs-scenario/1")
        users = len(value["channels"])
        require(users > 0, "channels must not be empty")
        require(all(len(row) == users for row in value["channels"]), "channels must have one link per pair")
        require(len(value["tx"]) == len(value["rx"]) == users, "tx and rx must have one entry per user")
        tx = [Hardware.read(f"tx[{i}]", entry, receiver=False) for i, entry in enumerate(value["tx"])]
        rx = [Hardware.read(f"rx[{k}]", entry, receiver=True) for k, entry in enumerate(value["rx"])]
        channels = [
            [complex_array(f"channels[{k}][{i}]", h, (len(rx[k].phase), len(tx[i].phase))) for i, h in enumerate(row)]
            for k, row in enumerate(value["channels"])
        ]
        power = real_array("power", value["power"], (users,))
        require((power > 0).all(), "power must be positive")

        problem = value["problem"]
        require(problem["objective"] in OBJECTIVES, f"objective must be one of {OBJECTIVES}")
        keys = ("profile", "weights", "minRate", "eta", "circuitPower")
        vectors = [real_array(key, problem[key], (users,)) for key in keys]
        for key, vector in zip(keys, vectors, strict=True):
            require((vector >= 0).all(), f"{key} must not be negative")
        profile, weights, min_rate, eta, circuit_power = vectors
        require(profile.any() and weights.any(), "profile and weights must not be all zero")
        require(circuit_power.all(), "circuitPower must be positive")
        return cls(channels, power, tx, rx, problem["objective"], profile, weights, min_rate, eta, circuit_power)

    def read_covariances(self, name: str, value: Json) -> list[Real]:
        """Checks one real 2N_T x 2N_T matrix per user."""
        require(len(value) == len(self.tx), f"{name} must have one matrix per user")
        return [real_array(f"{name}[{i}]", value[i], (2 * len(tx.phase),) * 2) for i, tx in enumerate(self.tx)]

    def with_ideal_iq(self) -> Self:
        """Returns the scenario that I-PGS is designed on."""
        return replace(self, tx=[h.with_ideal_iq() for h in self.tx], rx=[h.with_ideal_iq() for h in self.rx])

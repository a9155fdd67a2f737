"""What the calls return. The fields are the keys of the program's JSON, with underscores."""

from types import SimpleNamespace
from typing import Any, ClassVar

import numpy as np

from igs._arrays import Array

#: Indexed by the user first: one array where all users have the same shape, and otherwise a list.
PerUser = Any


class Record(SimpleNamespace):
    """Fields by name. Its `repr` has the figures that a reader looks for, and the names of the rest."""

    _shown: ClassVar[tuple[str, ...]] = ()

    def __init__(self, /, **fields: Any) -> None:
        super().__init__(**{name: _nested(value) for name, value in fields.items()})

    def __repr__(self) -> str:
        fields = vars(self)
        shown = [name for name in self._shown or fields if name in fields]
        others = ", ".join(name for name in fields if name not in shown)
        figures = ", ".join(f"{name}={_short(fields[name])}" for name in shown)
        return f"{type(self).__name__}({figures}{'; also ' + others if others else ''})"

    # Fields hold arrays, which have no single truth value.
    __eq__ = object.__eq__
    __ne__ = object.__ne__
    __hash__ = object.__hash__  # type: ignore[assignment]


def _nested(value: Any) -> Any:
    if isinstance(value, dict):
        return Record(**value)
    return [_nested(part) for part in value] if isinstance(value, list) else value


def _short(value: Any) -> str:
    if isinstance(value, np.ndarray):
        return np.array2string(value, precision=4, separator=", ", threshold=12, max_line_width=200)
    return f"{value:.6g}" if isinstance(value, float) else repr(value)


class _Signals(Record):
    covariances: PerUser
    """The real 2N x 2N covariances of [Re x; Im x], as in a solution file."""
    complex_covariances: PerUser
    """E[x x^H]."""
    pseudo_covariances: PerUser
    """E[x x^T]; zero for proper signals."""
    precoders: PerUser
    """A of x = A s + B conj(s), for white proper symbols s."""
    conjugate_precoders: PerUser
    """B; zero for proper signals."""


class Solution(_Signals):
    """The result of `solve`. Without a feasible point, `status` and `message` say why."""

    _shown = ("status", "message", "value", "gap", "rates")

    status: str
    signaling: str
    method: str
    value: np.float64
    gap: np.float64
    rates: Array
    powers: Array
    history: Array
    multipliers: Record
    effort: Record
    message: str = ""


class Bound(_Signals):
    """The result of `bound`: the global optimum is between `lower` and `upper`, and the signals reach `lower`."""

    _shown = ("status", "message", "lower", "upper", "nodes")

    status: str
    lower: np.float64
    upper: np.float64
    gap: np.float64
    nodes: int
    message: str = ""


class Audit(Record):
    """The result of `audit`. It is true if it has passed. A figure that does not exist is NaN."""

    _shown = ("passed", "value", "gap", "gain", "findings")

    passed: bool
    feasible: bool
    proper: bool
    stationary: bool
    value: np.float64
    rates: Array
    powers: Array
    gap: np.float64
    gain: np.float64
    """What continuing from the point adds to `value`."""
    findings: list[Record]
    """Each failure's `criterion` and `message`."""

    def __bool__(self) -> bool:
        return self.passed


class Case(Record):
    """One question of a check. With `equal-antennas` each field is one array, and otherwise a list of them."""

    _shown = ("id", "objective", "power")

    id: str
    H: PerUser
    """H[k][i] leads from transmitter i to receiver k."""
    serving: Array
    """Each user's transmitter."""
    power: Array
    noise: PerUser
    """Each receiver's complex noise covariance."""
    objective: str
    weights: Array
    profile: Array
    min_rate: Array
    eta: Array
    circuit_power: Array
    tx_amplitude: PerUser
    tx_phase_deg: PerUser
    tx_noise: PerUser
    tx_distortion: PerUser
    rx_amplitude: PerUser
    rx_phase_deg: PerUser
    rx_distortion: PerUser
    antenna_power: PerUser
    total_power: np.float64
    signaling: str
    """For `check_solver`."""
    covariances: PerUser
    """For `check_rates`: E[x x^H]."""
    pseudo_covariances: PerUser
    """For `check_rates`: E[x x^T]."""
    real_covariances: PerUser
    """For `check_rates`: the covariances of [Re x; Im x]."""
    precoders: PerUser
    """For `check_rates` under `proper`."""


class Report(Record):
    """The report of a check that has passed, which says what the pass covers."""

    passed: bool
    text: str

    def __repr__(self) -> str:
        return self.text

"""Whatever form the channels and the signals have, they mean what their indices say."""

import pickle
from pathlib import Path
from typing import Any

import numpy as np
import pytest
from formulas import rates, rates_of_precoders, rayleigh
from numpy.testing import assert_allclose

import igs

PGS = {"power": 10, "objective": "sum-rate", "signaling": "pgs", "method": "newton"}
AUDIT = {"power": 10, "objective": "sum-rate", "signaling": "pgs"}
H = rayleigh(2, 2, 2, 2)


class Tensor:
    def __array__(self, dtype: Any = None, copy: Any = None) -> Any:
        return H


def ragged(rx: list[int], tx: list[int], seed: int = 0) -> Any:
    return [[rayleigh(r, t, seed=seed + 10 * k + i) for i, t in enumerate(tx)] for k, r in enumerate(rx)]


@pytest.mark.parametrize(
    "channels",
    [
        H,
        H.tolist(),
        Tensor(),
        np.asfortranarray(H),
        H.transpose(1, 0, 3, 2)[::-1],
        H.astype(">c16"),
        H.astype(np.complex64),
        H.astype(np.clongdouble),
        H.real,
        (5 * H.real).astype(np.int8),
        rayleigh(1, 1, 3, 2),
        rayleigh(3, 3, 1, 1),
        rayleigh(3, 3, 2, 4),
        ragged([1, 2, 3], [3, 1, 2]),
        ragged([2, 2], [1, 3]),
    ],
)
def test_the_rates_are_those_of_the_precoders_on_these_channels(channels: Any) -> None:
    s = igs.solve(channels, **PGS)
    links = np.asarray(channels) if isinstance(channels, Tensor) else channels
    assert s.status == "stationary"
    assert s.value > 1
    assert_allclose(s.rates, rates_of_precoders(links, s.precoders), atol=1e-8)
    assert_allclose(s.rates, rates(links, s.complex_covariances), atol=1e-8)


def test_an_array_of_objects_is_a_nested_list() -> None:
    links = ragged([1, 2], [2, 3])
    cells = np.empty((2, 2), object)
    for k, i in np.ndindex(2, 2):
        cells[k, i] = links[k][i]
    assert igs.solve(cells, **PGS).value == igs.solve(links, **PGS).value


@pytest.mark.parametrize("draws", [rayleigh(2, 2, 2, 2, 2), H[None], [ragged([1, 2], [2, 1], n) for n in range(2)]])
def test_draws_in_front_give_a_list(draws: Any) -> None:
    solutions = igs.solve(draws, **PGS)
    assert isinstance(solutions, list)
    for links, s in zip(draws, solutions, strict=True):
        assert_allclose(s.rates, rates_of_precoders(links, s.precoders), atol=1e-8)
    for audits in (
        igs.audit(draws, solutions, **AUDIT),
        igs.audit(draws, precoders=[s.precoders for s in solutions], **AUDIT),
    ):
        assert [a.passed for a in audits] == [True] * len(draws)


@pytest.mark.parametrize(
    ("given", "options", "links", "serving"),
    [
        (H[:, :, 0, 0], {}, H[:, :, :1, :1], None),
        (H[:, :, 0], {"axes": "rx,tx,tx-ant"}, H[:, :, :1], None),
        (H.transpose(0, 2, 1, 3).reshape(4, 4), {"users": 2}, H, None),
        (H.conj(), {"conjugate": True}, H, None),
        (H[:, :1], {}, H, [0, 0]),
        (H[:, 0, 0], {"axes": ["rx", "tx-ant"]}, H[:, :, :1], [0, 0]),
        (rayleigh(3, 2, 1, 3), {"serving": np.array([1, 0, 1])}, rayleigh(3, 2, 1, 3), [1, 0, 1]),
        (ragged([1, 2, 1], [2, 3]), {"serving": (1, 0, 1)}, ragged([1, 2, 1], [2, 3]), [1, 0, 1]),
    ],
)
def test_other_layouts(given: Any, options: dict[str, Any], links: Any, serving: Any) -> None:
    s = igs.solve(given, **PGS, **options)
    assert_allclose(s.rates, rates_of_precoders(links, s.precoders, serving), atol=1e-8)


def test_a_scenario_may_be_a_dict_or_a_file(tmp_path: Path, monkeypatch: pytest.MonkeyPatch) -> None:
    noise = np.array([[2, 1j], [-1j, 3]])
    s = igs.solve({"channels": H, "rx": {"noise": noise}}, **PGS)
    assert_allclose(s.rates, rates(H, s.complex_covariances, [noise, noise]), atol=1e-8)

    monkeypatch.chdir(tmp_path)
    name = '-it\'s "$H" é'
    np.save(f"{name}.npy", rayleigh(3, 3, 2, 4))
    s = igs.solve(f"{name}.npy", output=Path(f"{name}.npz"), **PGS)
    assert_allclose(np.load(f"{name}.npz")["rates"], s.rates)


def test_improper_signals_come_back_whole() -> None:
    links = rayleigh(3, 3, 1, 2)
    hardware = {"snr_db": 10, "tx_amplitude": 0.6, "tx_phase_deg": 5}
    s = pickle.loads(pickle.dumps(igs.solve(links, method="newton", **hardware)))
    A, B = s.precoders, s.conjugate_precoders
    assert abs(s.pseudo_covariances).max() > 0.1
    assert_allclose(A @ A.conj().swapaxes(1, 2) + B @ B.conj().swapaxes(1, 2), s.complex_covariances, atol=1e-6)
    assert_allclose(A @ B.swapaxes(1, 2) + B @ A.swapaxes(1, 2), s.pseudo_covariances, atol=1e-6)
    assert igs.audit(links, s, **hardware)
    assert igs.audit(links, covariances=s.covariances, **hardware)
    assert igs.audit(links, covariances=s.complex_covariances, pseudo_covariances=s.pseudo_covariances, **hardware)
    assert igs.audit(links, precoders=A, conjugate_precoders=B, **hardware)
    assert not igs.audit(links, covariances=s.complex_covariances, **hardware)
    assert igs.solve(links, start=s, method="newton", **hardware).value == pytest.approx(s.value, rel=1e-5)
    assert repr(s).startswith("Solution(status='stationary', value=")


@pytest.mark.parametrize("V", [rayleigh(2, 2, 2, seed=1), [rayleigh(2, 1), rayleigh(2, 3)], list(rayleigh(2, 2))])
def test_the_audit_rates_any_precoders(V: Any) -> None:
    audit = igs.audit(H, precoders=V, **AUDIT)
    assert_allclose(audit.rates, rates_of_precoders(H, [np.reshape(v, (2, -1)) for v in V]), atol=1e-9)
    assert not audit.passed
    assert audit.gain > 0.1
    assert audit.gap > 1e-3
    assert [finding.criterion for finding in audit.findings] == ["stationary"]


def test_other_axes_of_precoders_may_be_named() -> None:
    W = rayleigh(2, 2)
    audit = igs.audit(H, precoders=W, solution_axes="tx-ant,user", **AUDIT)
    assert_allclose(audit.rates, rates_of_precoders(H, W.T[:, :, None]), atol=1e-9)


def test_the_bound_brackets_the_capacity_of_one_link() -> None:
    h = rayleigh(1, 1, 1, 3)
    capacity = np.log2(1 + 10 * np.sum(abs(h) ** 2))
    b = igs.bound(h, snr_db=10)
    assert b.status == "proved"
    assert capacity * 0.999 <= b.lower <= capacity + 1e-9
    assert capacity - 1e-9 <= b.upper <= capacity * 1.002
    assert_allclose(igs.audit(h, b, snr_db=10).rates, b.lower)


def test_no_feasible_point_is_a_status() -> None:
    s = igs.solve(H, power=1, min_rate=50)
    assert s.status == "infeasible"
    assert np.isnan(s.gap)
    assert s.message in repr(s)

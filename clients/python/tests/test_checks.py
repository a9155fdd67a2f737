"""The checks pass right code, fail wrong code, and leave the caller's exceptions alone."""

import traceback
from typing import Any

import numpy as np
import pytest
from formulas import rates, rates_of_precoders

import igs

FEW = {"assume": "classic,sum-rate", "only": ["solve/*-1", "solve/*-2", "solve/*-3"]}


def right(case: igs.Case) -> Any:
    return rates(case.H, case.covariances, case.noise, case.serving)


@pytest.mark.parametrize(
    "options",
    [
        {"assume": "classic"},
        {"assume": ["ideal-iq", "no-tx-noise", "proper"], "seed": 3},
        {"assume": "classic", "with_": "serving"},
    ],
)
def test_right_rates_pass(options: dict[str, Any]) -> None:
    cases = []
    report = igs.check_rates(lambda case: cases.append(case) or right(case), **options)
    assert len(cases) >= 40
    assert str(report).splitlines()[-1].startswith(f"PASS: {len(cases)} passed")
    for case in cases:
        for V, Q, P in zip(case.precoders, case.covariances, case.real_covariances, strict=True):
            assert np.allclose(V @ V.conj().T, Q, atol=1e-9 * abs(Q).max())
            assert np.allclose(P, np.block([[Q.real, -Q.imag], [Q.imag, Q.real]]) / 2, atol=1e-9 * abs(Q).max())


@pytest.mark.parametrize(
    ("wrong", "message"),
    [
        (lambda case: right(case) * np.log(2), "Diagnosis: nats"),
        (lambda case: rates(case.H.conj(), case.covariances, case.noise), "channel-conjugate"),
        (lambda case: rates_of_precoders(case.H, case.precoders), "FAIL"),
        (lambda case: right(case)[1:], "FAIL"),
        (lambda case: right(case) * np.nan, "FAIL"),
        (lambda case: right(case) + 1j, "expected real"),
        (lambda case: None, "NoneType"),
    ],
)
def test_wrong_rates_fail(wrong: Any, message: str) -> None:
    with pytest.raises(AssertionError, match=message):
        igs.check_rates(wrong, assume="classic", only="rates/fading-*")


def test_a_failure_suggests_keywords() -> None:
    with pytest.raises(AssertionError, match='try assume="ideal-iq') as caught:
        igs.check_rates(right, only="rates/*-user*")
    assert "--" not in str(caught.value)


def test_an_exception_keeps_its_traceback() -> None:
    def broken(case: igs.Case) -> Any:
        raise KeyError(case.id)

    with pytest.raises(KeyError) as caught:
        igs.check_rates(broken, assume="classic", only="rates/fading-1")
    assert traceback.extract_tb(caught.tb)[-1].name == "broken"


def by_igs(case: igs.Case) -> Any:
    scenario = {"channels": case.H, "rx": [{"noise": noise} for noise in case.noise]}
    return igs.solve(
        scenario, power=case.power, weights=case.weights, objective="sum-rate", signaling="pgs", method="newton"
    )


@pytest.mark.parametrize(
    "answer", [lambda s: s.precoders, lambda s: {"covariances": list(s.complex_covariances)}, lambda s: s]
)
def test_a_solver_may_call_igs_itself(answer: Any) -> None:
    assert igs.check_solver(lambda case: answer(by_igs(case)), **FEW).passed


def test_a_silent_solver_fails() -> None:
    with pytest.raises(AssertionError, match="FAIL"):
        igs.check_solver(lambda case: np.zeros((len(case.H), case.H.shape[3], 1)), **FEW)


@pytest.mark.parametrize(
    ("options", "message"), [({"assume": "clasic"}, "^assume.*clasic"), ({"only": "solve/*"}, "nothing to check")]
)
def test_bad_options_are_no_verdict(options: dict[str, Any], message: str) -> None:
    with pytest.raises(ValueError, match=message):
        igs.check_rates(right, **options)

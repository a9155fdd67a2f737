"""Bad input is a ValueError in the caller's words, and spoils no later call."""

from typing import Any

import numpy as np
import pytest
from formulas import rayleigh

import igs

H = rayleigh(3, 3, 1, 2)
WITH_NAN = np.where(np.arange(2) == 1, np.nan, H)


@pytest.mark.parametrize(
    ("channels", "options", "message"),
    [
        (H, {}, "power or snr_db"),
        (H, {"power": -1}, "^power: is -1"),
        (H, {"power": np.nan}, "'power': it is \"nan\""),
        (H, {"power": [1, 2]}, "power: has 2 values"),
        (H, {"power": []}, "power"),
        (H, {"power": 1j}, "power: is complex"),
        (H, {"power": 1, "rx_noise": np.ones((3, 3))}, "rx_noise: is a matrix"),
        (H, {"pwer": 1}, 'pwer: .*did you mean "power"'),
        (H, {"power": 1, "json": True}, "json: is an unknown"),
        (H, {"power": 1, "objective": "@x y"}, 'objective.*"@x y"'),
        (H, {"power": 1, "verbose": "no"}, "verbose: .*true or false"),
        (H, {"power": 1, "serving": [1, 2, 3]}, "serving.*from 0"),
        (H, {"power": 1, "start": H[0]}, "start: is ndarray"),
        (WITH_NAN, {"power": 1}, "^H.*(NaN|finite)"),
        (np.ma.masked_invalid(WITH_NAN), {"power": 1}, "H: has masked"),
        (H[:, :, 0], {"power": 1}, "axes="),
        (H[:, 0, 0], {"power": 1}, "axes="),
        (H[:, :2], {"power": 1}, "serving"),
        ([[H[0, 0], H[0, 1]], [H[1, 0]]], {"power": 1}, r"H\[1\]"),
        ([[H[0, 0], H[0, 1].T], [H[1, 0], H[1, 1]]], {"power": 1}, "^H.*expected"),
        ([], {"power": 1}, "H: has the shape"),
        (None, {"power": 1}, "H: is NoneType"),
        ([[["a"]]], {"power": 1}, "expected numbers"),
    ],
)
def test_bad_input(channels: Any, options: dict[str, Any], message: str) -> None:
    with pytest.raises(ValueError, match=message) as caught:
        igs.solve(channels, **options)
    assert "--" not in str(caught.value)
    assert "igs-" not in str(caught.value)
    assert igs.solve([[[[1]]]], power=3).value == pytest.approx(2, abs=1e-5)


@pytest.mark.parametrize(
    ("signals", "message"),
    [
        ({}, "one of precoders"),
        ({"precoders": rayleigh(3, 2, 1), "covariances": rayleigh(3, 2, 2)}, "either"),
        ({"precoders": rayleigh(3, 2, 1), "pseudo_covariances": rayleigh(3, 2, 2)}, "do not belong"),
        ({"precoders": rayleigh(3, 3)}, "one square matrix"),
        ({"precoders": rayleigh(3, 5, 1)}, "expected"),
        ({"precoders": rayleigh(2, 2, 1)}, "expected"),
    ],
)
def test_bad_signals(signals: dict[str, Any], message: str) -> None:
    with pytest.raises(ValueError, match=message):
        igs.audit(H, power=1, **signals)


def test_a_bad_draw_loses_no_other() -> None:
    with pytest.raises(igs.InputError, match="draw 2") as caught:
        igs.solve([H, WITH_NAN, H], power=1, method="newton")
    assert [s.status for s in caught.value.results] == ["stationary", "invalid", "stationary"]


def test_a_keyword_lasts_for_one_call() -> None:
    before = igs.solve(H, power=1)
    igs.solve(H, snr_db=3, objective="sum-rate", method="mm", tx_noise=1, iterations=2, start=before)
    assert igs.solve(H, power=1).value == before.value


def test_an_idle_keyword_warns_the_caller() -> None:
    with pytest.warns(UserWarning, match="^weights has no effect") as caught:
        igs.solve(H, power=1, weights=[1, 2, 3])
    assert caught[0].filename == __file__

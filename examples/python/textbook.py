"""Rates and WMMSE for the MIMO interference channel, as most papers' code has them.

Written for one setting, with no guards: ideal hardware, proper signals, the same antennas and noise for every user.
H[k, i] leads from transmitter i to receiver k, and V[k] is user k's precoder.
"""

from typing import Any

import numpy as np
from numpy.typing import NDArray

Array = NDArray[Any]


def rates(H: Array, V: Array, sigma2: float) -> list[float]:
    """Returns log2 det(I + signal / (interference + noise)) for each user."""
    K, _, Nr, _ = H.shape
    R = []
    for k in range(K):
        heard = [H[k, i] @ V[i] @ V[i].conj().T @ H[k, i].conj().T for i in range(K)]
        J = sigma2 * np.eye(Nr) + sum(heard[i] for i in range(K) if i != k)
        R.append(float(np.log2(np.linalg.det(np.eye(Nr) + heard[k] @ np.linalg.inv(J)).real)))
    return R


def wmmse(H: Array, P: Array, alpha: Array, sigma2: float) -> Array:
    """Maximises sum(alpha * rates) under the budgets P, from a random start, until it gains less than 1e-3."""
    K, _, Nr, Nt = H.shape
    d = min(Nr, Nt)
    rng = np.random.default_rng(0)
    V = rng.normal(size=(K, Nt, d)) + 1j * rng.normal(size=(K, Nt, d))
    V *= (np.sqrt(P) / np.linalg.norm(V, axis=(1, 2)))[:, None, None]
    value = alpha @ rates(H, V, sigma2)
    for _ in range(200):
        U, W = [], []
        for k in range(K):
            J = sigma2 * np.eye(Nr) + sum(H[k, i] @ V[i] @ V[i].conj().T @ H[k, i].conj().T for i in range(K))
            U.append(np.linalg.solve(J, H[k, k] @ V[k]))
            W.append(np.linalg.inv(np.eye(d) - U[k].conj().T @ H[k, k] @ V[k]))
        for k in range(K):
            A = sum(alpha[j] * H[j, k].conj().T @ U[j] @ W[j] @ U[j].conj().T @ H[j, k] for j in range(K))
            B = alpha[k] * H[k, k].conj().T @ U[k] @ W[k]
            low, high = 0.0, 100.0
            while high - low > 1e-6:
                mu = (low + high) / 2
                V[k] = np.linalg.solve(A + mu * np.eye(Nt), B)
                low, high = (mu, high) if np.linalg.norm(V[k]) ** 2 > P[k] else (low, mu)
        previous, value = value, alpha @ rates(H, V, sigma2)
        if abs(value - previous) < 1e-3:
            break
    return V

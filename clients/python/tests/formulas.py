"""Expected values by the textbook's formulas, which share nothing with the program."""

from typing import Any

import numpy as np


def rayleigh(*shape: int, seed: int = 0) -> Any:
    return np.random.default_rng(seed).normal(size=(*shape, 2)) @ [1, 1j] / np.sqrt(2)


def rates(H: Any, Q: Any, noise: Any = None, serving: Any = None) -> Any:
    """Returns the log-det rates of proper signals with the complex covariances Q on ideal hardware."""
    result = []
    for k in range(len(Q)):
        links = [np.asarray(H[k][i if serving is None else serving[i]], complex) for i in range(len(Q))]
        heard = [link @ q @ link.conj().T for link, q in zip(links, Q, strict=True)]
        total = sum(heard) + (np.eye(len(links[0])) if noise is None else noise[k])
        result.append(np.log2(np.linalg.det(total) / np.linalg.det(total - heard[k])))
    return np.array(result)


def rates_of_precoders(H: Any, V: Any, serving: Any = None) -> Any:
    return rates(H, [v @ v.conj().T for v in V], serving=serving).real

"""Plain WMMSE for the proper sum rate, with ideal I/Q and equal antennas, as a researcher would write it in NumPy."""

import numpy as np

from scenario import Complex, Scenario

BISECTIONS = 40


def adjoint(matrices: Complex) -> Complex:
    """Returns the conjugate transpose of each matrix of a stack."""
    return matrices.conj().swapaxes(-1, -2)


def wmmse(scenario: Scenario, least_gain: float) -> float:
    """Starts from the direct links' singular vectors, and returns the sum rate once it gains less than a share."""
    links = np.array(scenario.channels)
    users, _, outputs, inputs = links.shape
    own = (np.arange(users), np.arange(users))
    noise = np.array([rx.noise for rx in scenario.rx])
    noise = noise + (links @ np.array([tx.noise for tx in scenario.tx])[None] @ adjoint(links)).sum(1)
    streams = min(outputs, inputs)
    precoders = adjoint(np.linalg.svd(links[own], full_matrices=False)[2])
    precoders = precoders * np.sqrt(scenario.power / streams)[:, None, None]
    value = 0.0
    while True:
        arrivals = links @ precoders[None]
        filters = np.linalg.solve(noise + (arrivals @ adjoint(arrivals)).sum(1), arrivals[own])
        weights = np.linalg.inv(np.eye(streams) - adjoint(filters) @ arrivals[own])
        before, value = value, float(np.linalg.slogdet(weights)[1].sum() / np.log(2))
        if value - before <= least_gain * value:
            return value
        seen = (adjoint(filters)[:, None] @ links).swapaxes(0, 1)
        weighted = weights[None] @ seen
        costs = adjoint(seen.reshape(users, -1, inputs)) @ weighted.reshape(users, -1, inputs)
        precoders = within_budgets(costs, adjoint(weighted[own]), scenario)


def within_budgets(costs: Complex, targets: Complex, scenario: Scenario) -> Complex:
    """Returns (A + μI)⁻¹ B for each user, with the least μ ≥ 0 that meets the budget."""
    values, vectors = np.linalg.eigh(costs)
    values, rotated = np.maximum(values, 0), adjoint(vectors) @ targets
    squares = (np.abs(rotated) ** 2).sum(2)
    low, high = np.zeros(len(costs)), np.sqrt(squares.sum(1) / scenario.power)
    for _ in range(BISECTIONS):
        middle = (low + high) / 2
        exceeds = (squares / (values + middle[:, None]) ** 2).sum(1) > scenario.power
        low, high = np.where(exceeds, middle, low), np.where(exceeds, high, middle)
    return np.asarray(vectors @ (rotated / (values + high[:, None])[:, :, None]))

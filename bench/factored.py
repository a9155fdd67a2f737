"""Peers for large arrays with equal antennas: L-BFGS and Newton-CG on factors P = F F', each to a certified gap."""

from dataclasses import dataclass

import numpy as np
from scipy.optimize import minimize  # type: ignore[import-untyped]

from model import RealModel
from scenario import Real, Scenario

LN2 = float(np.log(2))
TOLERANCE = 1e-6


def flip(matrices: Real) -> Real:
    """Transposes each matrix of a stack."""
    return matrices.swapaxes(-1, -2)


@dataclass(frozen=True)
class Point:
    """Factors, the beams as they arrive at [transmitter][receiver], the inverses of S and Q, and the rates."""

    factors: Real
    arrivals: Real
    s_inverse: Real
    q_inverse: Real
    rates: Real


class Whitened:
    """A network with noise I and budgets 1. A factor has as many columns as the direct link has rank."""

    def __init__(self, scenario: Scenario) -> None:
        """Applies both lemmas and scales the result."""
        model = RealModel.of(scenario)
        roots = np.linalg.cholesky(np.array(model.noise))[:, None]
        links = np.linalg.solve(roots, np.array(model.channels)) * np.sqrt(scenario.power)[None, :, None, None]
        self.users, _, self.outputs, self.inputs = links.shape
        self.own = (np.arange(self.users), np.arange(self.users))
        self.links: Real = np.ascontiguousarray(links.swapaxes(0, 1))
        self.stack = self.links.reshape(self.users, -1, self.inputs)

    def start(self) -> Real:
        """Returns equal power on each direct link's singular vectors."""
        vectors = flip(np.linalg.svd(self.links[self.own], full_matrices=False)[2])
        return np.asarray(vectors / np.sqrt(vectors.shape[2]))

    def by_receiver(self, arrivals: Real) -> Real:
        """Puts all beams that reach a receiver side by side."""
        return arrivals.transpose(1, 2, 0, 3).reshape(self.users, self.outputs, -1)

    def at(self, factors: Real) -> Point:
        """Evaluates factors."""
        arrivals = (self.stack @ factors).reshape(self.users, self.users, self.outputs, -1)
        heard = self.by_receiver(arrivals)
        s = np.eye(self.outputs) + heard @ flip(heard)
        q = s - arrivals[self.own] @ flip(arrivals[self.own])
        rates = (np.linalg.slogdet(s)[1] - np.linalg.slogdet(q)[1]) / (2 * LN2)
        return Point(factors, arrivals, np.asarray(np.linalg.inv(s)), np.asarray(np.linalg.inv(q)), rates)

    def weigh(self, arrivals: Real, s_inverse: Real, q_inverse: Real, weights: Real) -> Real:
        """Multiplies arrivals by the slope of a weighted sum of the rates at their receivers."""
        weighted = (weights[:, None, None] * (s_inverse - q_inverse))[None] @ arrivals
        weighted[self.own] += weights[:, None, None] * (q_inverse @ arrivals[self.own])
        return weighted

    def pull_back(self, weighted: Real) -> Real:
        """Sums the transposed channels times weighted arrivals, for each transmitter."""
        return flip(self.stack) @ weighted.reshape(self.users, self.users * self.outputs, -1) / LN2

    def gap(self, point: Point, weights: Real) -> float:
        """Returns the budgets' part of the certificate's gap."""
        slopes = self.pull_back(self.weigh(self.links, point.s_inverse, point.q_inverse, weights)) / 2
        steepest = np.maximum(np.linalg.eigvalsh(slopes)[:, -1], 0)
        return float(steepest.sum() - np.sum(slopes @ point.factors * point.factors))


def lbfgs(net: Whitened) -> tuple[float, float]:
    """Returns the sum rate and its relative gap. Each factor and a slack lie on a sphere."""
    ones = np.ones(net.users)

    def unpack(x: Real) -> tuple[Real, Real, Point]:
        norms = np.linalg.norm(x.reshape(net.users, -1), axis=1, keepdims=True)
        units = x.reshape(net.users, -1) / norms
        return units, norms, net.at(units[:, :-1].reshape(net.users, net.inputs, -1))

    def loss(x: Real) -> tuple[float, Real]:
        units, norms, point = unpack(x)
        free = net.pull_back(net.weigh(point.arrivals, point.s_inverse, point.q_inverse, ones))
        gradient = np.c_[free.reshape(net.users, -1), 0 * ones]
        return -point.rates.sum(), -((gradient - units * (gradient * units).sum(1, keepdims=True)) / norms).ravel()

    x = np.c_[0.95 * net.start().reshape(net.users, -1), 0.3 * ones].ravel()
    options = {"maxiter": 100, "maxcor": 20, "ftol": 0, "gtol": 0}
    for _ in range(50):
        units, _, point = unpack(minimize(loss, x, jac=True, method="L-BFGS-B", options=options).x)
        x, value = units.ravel(), float(point.rates.sum())
        gap = net.gap(point, ones) / value
        if gap < TOLERANCE:
            break
    return value, gap


class NewtonSystem:
    """The Newton system of a primal-dual barrier at one point, with WMMSE's matrices as the preconditioner."""

    def __init__(self, net: Whitened, point: Point, rows: Real, stiffness: Real, weights: Real, prices: Real) -> None:
        """Takes the gradients of the rows and budgets, their stiffness, the rates' weights and the budgets' prices."""
        self.net, self.point, self.rows, self.stiffness, self.weights = net, point, rows, stiffness, weights
        harm = (weights[:, None, None] * (point.q_inverse - point.s_inverse))[None]
        self.costs = net.pull_back(harm @ net.links) + 2 * prices[:, None, None] * np.eye(net.inputs)
        self.inverses = np.linalg.inv(self.costs)
        self.solved = (self.inverses[None] @ rows.reshape(-1, *point.factors.shape)).reshape(len(rows), -1)
        self.core = np.linalg.solve(np.eye(len(rows)) + stiffness @ rows @ self.solved.T, stiffness)
        self.heard = net.by_receiver(point.arrivals)

    def precondition(self, vector: Real) -> Real:
        """Applies the inverse of WMMSE's matrices and the stiff rows, by Woodbury's identity."""
        plain = (self.inverses @ vector.reshape(self.point.factors.shape)).ravel()
        return np.asarray(plain - self.core @ (self.solved @ vector) @ self.solved)

    def times(self, vector: Real, damping: float) -> Real:
        """Multiplies by the damped Hessian."""
        net, point, step = self.net, self.point, vector.reshape(self.point.factors.shape)
        moved = (net.stack @ step).reshape(point.arrivals.shape)
        half, mine = net.by_receiver(moved) @ flip(self.heard), moved[net.own] @ flip(point.arrivals[net.own])
        s_change = -point.s_inverse @ (half + flip(half)) @ point.s_inverse
        q_change = -point.q_inverse @ (half + flip(half) - mine - flip(mine)) @ point.q_inverse
        weighted = net.weigh(point.arrivals, s_change, q_change, self.weights)
        weighted[net.own] += self.weights[:, None, None] * (point.q_inverse @ moved[net.own])
        curved = ((1 + damping) * (self.costs @ step) - net.pull_back(weighted)).ravel()
        return np.asarray(curved + self.stiffness @ (self.rows @ vector) @ self.rows)

    def solve(self, gradient: Real, damping: float) -> tuple[Real, bool]:
        """Returns a step by conjugate gradients, and whether they met negative curvature."""
        step, residual = np.zeros(gradient.size), gradient
        search = self.precondition(residual)
        size = first = residual @ search
        for taken in range(100):
            product = self.times(search, damping)
            if (bend := search @ product) <= 0:
                return step if taken else search, True
            step, residual = step + size / bend * search, residual - size / bend * product
            direction = self.precondition(residual)
            if residual @ direction < 1e-3 * first:
                break
            search, size = direction + residual @ direction / size * search, residual @ direction
        return step, False


class NewtonCg:
    """A primal-dual barrier on the rows and budgets, for the sum rate or for fairness."""

    def __init__(self, net: Whitened, *, fair: bool) -> None:
        """Starts near the direct links' singular vectors."""
        self.net, self.point, self.damping = net, net.at(0.8 * net.start()), 1e-2
        self.rows = np.eye(net.users) if fair else np.ones((1, net.users))
        self.terms = len(self.rows) + net.users
        self.mu = 0.1 * (self.rows @ self.point.rates).min() / self.terms
        self.y, self.nu = self.mu / self.level(self.point)[1], self.mu / self.spare(self.point)

    def run(self) -> tuple[float, float]:
        """Returns the objective and its relative gap."""
        for _ in range(200):
            weights, value = self.y @ self.rows / self.y.sum(), (self.rows @ self.point.rates).min()
            gap = (self.net.gap(self.point, weights) + weights @ self.point.rates - value) / value
            if gap < TOLERANCE:
                break
            if self.step(weights) < 0.3 * self.mu * self.terms:
                self.mu = max(0.15 * self.mu, 0.1 * TOLERANCE * value / self.terms)
        return float(value * len(self.rows)), float(gap)

    def step(self, weights: Real) -> float:
        """Moves the point and the multipliers, and returns the slope of the step."""
        net, point, count = self.net, self.point, len(self.rows)
        slack, spare = self.level(point)[1], self.spare(point)
        budgets = np.zeros((net.users, *point.factors.shape))
        budgets[net.own] = -2 * point.factors
        each = flip(net.links) @ net.weigh(point.arrivals, point.s_inverse, point.q_inverse, np.ones(net.users))
        rows = np.r_[self.rows @ each.swapaxes(0, 1).reshape(net.users, -1) / LN2, budgets.reshape(net.users, -1)]
        gradient, stiff = np.r_[self.mu / slack, self.mu / spare] @ rows, self.y / slack
        stiffness = np.diag(np.r_[stiff, self.nu / spare])
        stiffness[:count, :count] -= np.outer(stiff, stiff) / stiff.sum()
        system = NewtonSystem(net, point, rows, stiffness, weights, self.nu)
        step, curved = system.solve(gradient, self.damping)
        linear = rows @ step
        share = self.search(system, step, linear, gradient @ step)
        self.damping = self.damping * 4 + 1e-4 if share < 1 or curved else self.damping / 4
        moved = share * stiff * (linear[:count] - stiff @ linear[:count] / stiff.sum())
        self.y = np.maximum(self.mu / slack - moved, 0.05 * self.y)
        self.y /= self.y.sum()
        self.nu = np.maximum((self.mu - share * self.nu * linear[count:]) / spare, 0.05 * self.nu)
        return float(gradient @ step)

    def search(self, system: NewtonSystem, step: Real, linear: Real, slope: float) -> float:
        """Takes a share of the step, rescaled to the predicted slack and corrected for the curved rows."""
        start, count, share = self.point, len(self.rows), 1.0
        before, spare = self.merit(start), self.spare(start)
        while share > 1e-10:
            trial = start.factors + share * step.reshape(start.factors.shape)
            left = np.clip(spare + share * linear[count:], 0.02 * spare, 0.999999)
            for _ in range(3 if count > 1 else 1):
                trial = trial * np.sqrt((1 - left) / (trial * trial).sum((1, 2)))[:, None, None]
                self.point = self.net.at(trial)
                if self.merit(self.point) >= before + 0.1 * share * slope - 1e-14:
                    return share
                error = np.r_[self.rows @ (self.point.rates - start.rates) - share * linear[:count], 0 * spare]
                trial = trial - system.precondition(system.stiffness @ error @ system.rows).reshape(trial.shape)
            share *= 0.4
        return share

    def level(self, point: Point) -> tuple[float, Real]:
        """Returns the best t for the barrier, and the rows' slacks there."""
        values = self.rows @ point.rates
        above, below = values - values.min(), self.mu
        for _ in range(50):
            y = self.mu / (above + below)
            below += (y.sum() - 1) * y.sum() * self.mu / (y @ y)
            if abs(y.sum() - 1) < 1e-12:
                break
        return values.min() - below, above + below

    def merit(self, point: Point) -> float:
        """Returns t and the barrier."""
        (t, slack), spare = self.level(point), self.spare(point)
        return float(t + self.mu * (np.log(slack).sum() + np.log(spare).sum())) if spare.min() > 0 else -np.inf

    @staticmethod
    def spare(point: Point) -> Real:
        """Returns the unused share of each budget."""
        return np.asarray(1 - (point.factors * point.factors).sum((1, 2)))

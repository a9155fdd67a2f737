"""The peer of igs bound: the same relaxation, with each node solved from scratch by Clarabel, on one thread.

It takes single-antenna receivers, equal transmitters, and the sum rate or the fairness rate. It trusts Clarabel, so
its bounds are no proofs. Prints one JSON line per scenario, with the nodes, their seconds, and lower and upper.
"""

import argparse
import heapq
import json
import os
import sys
import time
from dataclasses import dataclass
from pathlib import Path

# Both must be in place before NumPy and the model are imported.
os.environ.update(dict.fromkeys(("OMP_NUM_THREADS", "OPENBLAS_NUM_THREADS", "MKL_NUM_THREADS"), "1"))
sys.path.insert(0, str(Path(__file__).resolve().parent.parent / "examples" / "python"))

import clarabel  # type: ignore[import-untyped, unused-ignore]
import numpy as np
from factored import LN2, Whitened
from scipy.sparse import csc_matrix  # type: ignore[import-untyped]

from scenario import Real, Scenario

NODES = 400

Interval = tuple[float, float]
Box = list[list[Interval]]  # for each receiver: the first pivot of Q, its slope, and the second pivot
Cut = tuple[int, int, float]  # a receiver, one of its three numbers, and the value at the node's maximiser


@dataclass(frozen=True)
class Relaxed:
    """A box's bound, the true value at its maximiser, and where to cut it."""

    upper: float
    value: float
    cut: Cut


class Relaxation:
    """The node program. An affine form is a vector whose last coordinate is its constant."""

    def __init__(self, scenario: Scenario) -> None:
        """States all that no box changes, in the span of each transmitter's channels."""
        net = Whitened(scenario)
        self.users, self.fair = net.users, scenario.objective == "rate-profile"
        self.links = np.array(
            [g @ np.linalg.svd(g.reshape(-1, net.inputs), full_matrices=False)[2].T for g in net.links]
        )
        users, n = net.users, self.links.shape[3]
        self.basis = np.zeros((n * (n + 1) // 2, n, n))
        for j, (r, c) in enumerate(zip(*np.tril_indices(n), strict=True)):
            self.basis[j, r, c] = self.basis[j, c, r] = 1 if r == c else 2**-0.5
        own = [slice(i * len(self.basis), (i + 1) * len(self.basis)) for i in range(users)]
        unit = np.eye(own[-1].stop + 2 + 3 * users)
        self.one, self.t = unit[-1], unit[own[-1].stop]
        root, self.log_root, self.pivot = unit[own[-1].stop + 1 : -1].reshape(3, users, -1)
        self.s = np.multiply.outer(np.array([np.eye(2)] * users), self.one)
        for i, g in enumerate(self.links):
            self.s[..., own[i]] = np.einsum("kab,pbc,kdc->kadp", g, self.basis, g)
        self.q = self.s.copy()
        self.budgets = [self.one - np.trace(self.basis, axis1=1, axis2=2) @ unit[part] for part in own]
        self.conic: list[Real] = []
        for k, s in enumerate(self.s):
            self.q[k, ..., own[k]] = 0
            self.conic += [s[0, 0] + s[1, 1], s[0, 0] - s[1, 1], 2 * s[0, 1], 2 * root[k]]
            self.conic += [self.log_root[k], self.one, root[k], *unit[own[k]]]
        self.cones = [clarabel.SecondOrderConeT(4), clarabel.ExponentialConeT(), clarabel.PSDTriangleConeT(n)] * users
        self.settings = clarabel.DefaultSettings()
        self.settings.verbose = False

    def whole(self) -> Box:
        """Returns the box that holds every point."""
        gains = np.linalg.norm(self.links, 2, axis=(2, 3)) ** 2
        totals = gains.sum(axis=0) - gains.diagonal()
        return [[(1, 1 + s), (-s / 2 / np.sqrt(1 + s), s / 2 / np.sqrt(1 + s)), (1, 1 + s)] for s in totals]

    def chord(self, form: Real, ends: Interval) -> Real:
        """Returns the chord of a form's logarithm."""
        low, high = ends
        return np.asarray(np.log(low) * self.one + (form - low * self.one) * (np.log(high / low) / (high - low)))

    def solve(self, box: Box) -> Relaxed | None:
        """Returns nothing if Clarabel gives up."""
        rates, sides, one = [], [], self.one
        for k, (first, (a, b), second) in enumerate(box):
            q11, q12, q22, pivot = self.q[k, 0, 0], self.q[k, 0, 1], self.q[k, 1, 1], self.pivot[k]
            rates.append((2 * self.log_root[k] - self.chord(q11, first) - self.chord(pivot, second)) / (2 * LN2))
            sides += [q11 - first[0] * one, first[1] * one - q11, q12 - a * q11, b * q11 - q12]
            sides += [pivot - second[0] * one, second[1] * one - pivot, pivot - (q22 - (a + b) * q12 + a * b * q11)]
        goals = [rate - self.t / self.users for rate in rates] if self.fair else [sum(rates) - self.t]
        linear = goals + sides + self.budgets
        rows, size = np.array(linear + self.conic), len(one) - 1
        cones = [clarabel.NonnegativeConeT(len(linear)), *self.cones]
        out = clarabel.DefaultSolver(
            csc_matrix((size, size)), -self.t[:-1], csc_matrix(-rows[:, :-1]), rows[:, -1], cones, self.settings
        ).solve()
        if "PrimalInfeasible" in str(out.status):
            return Relaxed(-1, 0, (0, 0, 1))
        if "Solved" not in str(out.status):
            return None
        x = np.r_[out.x, 1]
        true = self.rates(x)
        value = self.users * true.min() if self.fair else true.sum()
        return Relaxed(max(self.t @ x, -out.obj_val_dual), value, self.cut(box, x, true))

    def rates(self, x: Real) -> Real:
        """Returns the true rates near a point, which an inexact solve may have left outside the cone or a budget."""
        x = x.copy()
        for coordinates in x[: self.users * len(self.basis)].reshape(self.users, -1):
            values, vectors = np.linalg.eigh(np.tensordot(coordinates, self.basis, 1))
            values = np.maximum(values, 0)
            coordinates[:] = np.tensordot(self.basis, vectors * values @ vectors.T) / max(1, values.sum())
        return np.asarray((np.linalg.slogdet(self.s @ x)[1] - np.linalg.slogdet(self.q @ x)[1]) / (2 * LN2))

    def cut(self, box: Box, x: Real, true: Real) -> Cut:
        """Returns the number with the greatest error, weighed by how far its user falls short."""
        weights = np.maximum(self.t @ x / self.users - true, 1e-12) if self.fair else np.ones(self.users)
        cuts = []
        for k, q in enumerate(self.q @ x):
            first, slope, second = q[0, 0], q[0, 1] / q[0, 0], max(self.pivot[k] @ x, 1e-9)
            errors = [
                np.log(first) - self.chord(self.q[k, 0, 0], box[k][0]) @ x,
                np.log(max(q[1, 1] - slope * slope * first, 1e-9) / second),
                np.log(second) - self.chord(self.pivot[k], box[k][2]) @ x,
            ]
            cuts += [(weights[k] * errors[j], (k, j, at)) for j, at in enumerate((first, slope, second))]
        return max(cuts)[1]


def search(relaxation: Relaxation) -> dict[str, float]:
    """Divides the box with the greatest bound until the nodes are used up."""
    began, box = time.perf_counter(), relaxation.whole()
    root = relaxation.solve(box) or Relaxed(np.inf, 0, (0, 0, 1))
    lower, heap, nodes = root.value, [(-root.upper, 0, box, root.cut)], 1
    while heap and nodes < NODES:
        parent, _, box, (k, j, at) = heapq.heappop(heap)
        low, high = box[k][j]
        middle = (np.clip(at, low, high) + ((low + high) / 2 if j == 1 else np.sqrt(low * high))) / 2
        for part in ((low, middle), (middle, high)):
            child = [list(sides) for sides in box]
            child[k][j] = part
            node = relaxation.solve(child) or Relaxed(-parent, 0, (nodes % len(box), nodes % 3, 1))
            lower, nodes = max(lower, node.value), nodes + 1
            if node.upper > lower:
                heapq.heappush(heap, (max(-node.upper, parent), nodes, child, node.cut))
    upper = max(lower, -heap[0][0]) if heap else lower
    return {"nodes": nodes, "seconds": time.perf_counter() - began, "lower": lower, "upper": upper}


def main() -> None:
    """Runs every scenario of the file."""
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("scenarios", type=argparse.FileType(encoding="utf-8"), help="canonical scenario lines, or -")
    parser.add_argument("--solver", choices=("clarabel",), default="clarabel")
    with parser.parse_args().scenarios as lines:
        for line in filter(str.strip, lines):
            print(json.dumps(search(Relaxation(Scenario.read(json.loads(line))))), flush=True)


if __name__ == "__main__":
    main()

"""The NumPy peers for large arrays, timed on one thread.

Prints one JSON line per scenario:

    seconds  the best of a few solves. Those on factors are given the whitened real channels for free.
    value    the objective reached
    gap      its certified relative gap; WMMSE has none

The solver "dgemm" ignores the scenario. Its value is the multiply-adds in a product of two large matrices, which the
native BLAS does at nearly the processor's peak rate.
"""

import argparse
import json
import os
import sys
import time
from collections.abc import Callable
from pathlib import Path

# Both must be in place before NumPy and the model are imported.
os.environ.update(dict.fromkeys(("OMP_NUM_THREADS", "OPENBLAS_NUM_THREADS", "MKL_NUM_THREADS"), "1"))
sys.path.insert(0, str(Path(__file__).resolve().parent.parent / "examples" / "python"))

import numpy as np
from factored import NewtonCg, Whitened, lbfgs
from wmmse import wmmse

from scenario import Scenario

REPEATS = 3
DGEMM_SIZE = 768
# WMMSE has no gap, and stops when an iteration gains less than a share: that of the others' gap, or a loose one.
WMMSE = {"wmmse-1e-6": 1e-6, "wmmse-1e-4": 1e-4}


def prepared(solver: str, scenario: Scenario) -> Callable[[], tuple[float, float | None]]:
    """Returns the work to be timed."""
    if solver in WMMSE:
        return lambda: (wmmse(scenario, WMMSE[solver]), None)
    if solver == "dgemm":
        matrix, product = np.ones((DGEMM_SIZE, DGEMM_SIZE)), np.zeros((DGEMM_SIZE, DGEMM_SIZE))
        return lambda: (np.matmul(matrix, matrix, out=product).size * DGEMM_SIZE, None)
    net = Whitened(scenario)
    if solver == "lbfgs":
        return lambda: lbfgs(net)
    return lambda: NewtonCg(net, fair=scenario.objective == "rate-profile").run()


def main() -> None:
    """Runs every scenario of the file."""
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("scenarios", type=argparse.FileType(encoding="utf-8"), help="canonical scenario lines, or -")
    parser.add_argument("--solver", choices=("lbfgs", "newton-cg", *WMMSE, "dgemm"), required=True)
    options = parser.parse_args()
    with options.scenarios as lines:
        for line in filter(str.strip, lines):
            solve, times = prepared(options.solver, Scenario.read(json.loads(line))), []
            for _ in range(REPEATS):
                began = time.perf_counter()
                value, gap = solve()
                times.append(time.perf_counter() - began)
            print(json.dumps({"seconds": min(times), "value": value, "gap": gap}), flush=True)


if __name__ == "__main__":
    main()

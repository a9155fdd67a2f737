"""`solve`, `audit` and `bound`."""

from typing import Any

from igs._call import call
from igs._files import Files
from igs._results import Audit, Bound, Solution


def solve(H: Any, *, start: Any = None, **options: Any) -> Any:
    """Finds the transmit signals, and returns a `Solution`; or a list of them if `H` has draws.

    `H[k][i][r][t]` leads from antenna t of transmitter i to antenna r of receiver k, and draws go in front. It is an
    array or nested lists, in which users may differ in antennas. `axes="rx,tx-ant"` and the like name another layout.
    A file's name, or a dict with the keys of a JSON scenario, also serves.

    The keywords are the flags of `igs solve --help` with underscores, such as `power=10`, `snr_db=[10, 20]`,
    `objective="sum-rate"` and `signaling="pgs"`. `start` is a `Solution`, or a dict such as `{"precoders": V}`.
    """
    __tracebackhide__ = True
    with Files() as files:
        if start is not None:
            options["start"] = files.solution("start", start, options)
        return _run(Solution, "solve", [files.channels(H, options)], options, files)


def audit(
    H: Any,
    solution: Any = None,
    *,
    precoders: Any = None,
    conjugate_precoders: Any = None,
    covariances: Any = None,
    pseudo_covariances: Any = None,
    **options: Any,
) -> Any:
    """Checks that signals are feasible and stationary, and returns an `Audit`; or a list of them if `H` has draws.

    Give one of: `precoders[k]`, each N x d; `covariances[k]`, each complex N x N or real 2N x 2N; or a `Solution`.
    Improper signals add `conjugate_precoders`, or `pseudo_covariances` to complex covariances. Draws go in front.

    `H` is as for `solve`. The keywords are the flags of `igs audit --help` with underscores. To hold a proper design
    such as WMMSE to its own problem, give `signaling="pgs"`; `max_gain=1` passes one that stopped within 1%.
    """
    __tracebackhide__ = True
    parts = {
        "precoders": precoders,
        "conjugate_precoders": conjugate_precoders,
        "covariances": covariances,
        "pseudo_covariances": pseudo_covariances,
    }
    given = {key: value for key, value in parts.items() if value is not None}
    if (solution is None) == (not given):
        raise ValueError("audit takes one of precoders=, covariances= and a result of solve")
    first = solution[0] if isinstance(solution, list | tuple) and solution else solution
    if isinstance(first, Solution) and options.get("signaling") is None:
        options["signaling"] = first.signaling
    with Files() as files:
        inputs = [files.channels(H, options), files.solution("solution", given or solution, options)]
        return _run(Audit, "audit", inputs, options, files)


def bound(H: Any, **options: Any) -> Any:
    """Brackets the global optimum, and returns a `Bound`; or a list of them if `H` has draws.

    `H` is as for `solve`. The keywords are the flags of `igs bound --help` with underscores, such as `seconds=10`.
    """
    __tracebackhide__ = True
    with Files() as files:
        return _run(Bound, "bound", [files.channels(H, options)], options, files)


def _run(kind: type[Any], command: str, inputs: list[str], options: dict[str, Any], files: Files) -> Any:
    __tracebackhide__ = True
    results, _ = call(kind, {"command": command, "files": inputs}, options, files)
    return results if len(results) != 1 or "draw" in str(options.get("axes")) else results[0]

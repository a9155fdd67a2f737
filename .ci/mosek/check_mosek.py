"""Checks `igs export` and `igs solve --backend` against Clarabel. The argument is a scratch directory."""

import copy
import json
import shlex
import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor
from dataclasses import dataclass
from pathlib import Path

import cbf_task
import numpy as np

import recipe
from model import RealModel, Rows, powers_of
from scenario import Json, Real, Scenario

TOLERANCE = 1e-6
WORK = Path(sys.argv[1])


@dataclass(frozen=True)
class Case:
    """A step to export. Without an anchor it is at the starting point; `optimum` is from the reference cases."""

    name: str
    scenario: Json
    signaling: str
    anchor: Json = None
    optimum: float | None = None


def igs(*arguments: object, code: int = 0) -> str:
    """Runs the program and returns its output."""
    run = subprocess.run(["./igs", *map(str, arguments)], capture_output=True, text=True, check=False)
    assert run.returncode == code, f"igs {arguments}: exit {run.returncode}\n{run.stderr}"
    return run.stdout


def saved(name: str, content: Json) -> Path:
    """Writes a JSON file."""
    path = WORK / f"{name}.json"
    path.write_text(json.dumps(content))
    return path


def agree(what: str, found: float, expected: float, scale: float) -> float:
    """Checks two numbers, and returns their relative difference."""
    error = abs(found - expected) / scale
    assert error <= TOLERANCE, f"{what}: {found} against {expected}"
    return error


def covariances_of(x: Real, scenario: Scenario, proper: bool) -> list[Real]:
    """Decodes a maximiser as docs/mosek.md describes it."""
    values, found = iter(x[1:]), []

    def triangle(size: int, sign: int) -> Real:
        lower = np.zeros((size, size))
        for position in zip(*np.tril_indices(size, min(sign, 0)), strict=True):
            lower[position] = next(values)
        return np.asarray(lower + sign * np.tril(lower, -1).T)

    for budget, tx in zip(scenario.power, scenario.tx, strict=True):
        if proper:
            a, b = triangle(len(tx.phase), 1), triangle(len(tx.phase), -1)
            found.append(budget * np.block([[a, -b], [b, a]]))
        else:
            found.append(budget * triangle(2 * len(tx.phase), 1))
    return found


def check_export(case: Case) -> float:
    """Compares Clarabel's optimum with ours, with NumPy's objective at its maximiser, and with the reference."""
    scenario = Scenario.read(case.scenario)
    model = RealModel.of(scenario.with_ideal_iq() if case.signaling == "i-pgs" else scenario)
    anchor = [np.array(p) for p in case.anchor] if case.anchor else recipe.starting_point(scenario)
    path = WORK / f"{case.name}.cbf"
    export = ["export", saved(case.name, case.scenario), "--format", "cbf", "--signaling", case.signaling, "-o", path]
    if case.anchor:
        export += ["--start", saved(f"{case.name}-start", {"covariances": case.anchor})]

    ours = float(igs(*export, "--solve").split()[1])
    cbf_task.check_text(path)
    optimum, x = cbf_task.solve(path)
    point = covariances_of(x, scenario, case.signaling != "igs")
    minorants = model.minorants(anchor, point)
    rows = Rows.of(scenario)
    recomputed, scale = rows.value(minorants, powers_of(point)), abs(ours)
    if scenario.objective in ("ee-profile", "global-ee"):
        level = rows.value(model.rates(anchor), powers_of(anchor))
        consumed = scenario.eta * powers_of(point) + scenario.circuit_power
        share = scenario.profile / scenario.profile.sum()
        # E is a difference of rates, so its error is measured against the rates.
        scale = float(minorants.sum())
        if scenario.objective == "ee-profile":
            recomputed = float((minorants[share > 0] / share[share > 0] - level * consumed[share > 0]).min())
        else:
            recomputed = float((minorants - level * consumed).sum())
    errors = [agree(f"{case.name}, built-in", optimum, ours, scale)]
    errors.append(agree(f"{case.name}, at the maximiser", optimum, recomputed, scale))
    assert (minorants >= scenario.min_rate - TOLERANCE)[scenario.min_rate > 0].all(), f"{case.name} misses a floor"

    if case.optimum is not None and rows.q.any():
        igs(*export, "--mu", case.optimum)
        errors.append(agree(f"{case.name}, E at the reference optimum", cbf_task.solve(path)[0], 0, scale))
    elif case.optimum is not None:
        errors.append(agree(f"{case.name}, reference", optimum, case.optimum, scale))
    return max(errors)


def check_wider_export(request: Json) -> float:
    """Compares Clarabel's optimum with ours and the reference's, which is good to 2e-5, for the wider model."""
    name = request["id"].replace("/", "-")
    path = WORK / f"{name}.cbf"
    export = ["export", saved(name, request["scenario"]), "--signaling", request["signaling"], "--solve", "-o", path]
    export += ["--start", saved(f"{name}-start", {"covariances": request["anchor"]})]
    expected = request["expected"]["minorantValue"]
    efficiency = "ee" in request["scenario"]["problem"]["objective"].split("-")
    ours = float(igs(*export, *(["--mu", expected] if efficiency else [])).split()[1])
    cbf_task.check_text(path)
    optimum = cbf_task.solve(path)[0]
    # At the optimal level E is zero, in the unit of a rate.
    target, scale = (0, len(request["anchor"])) if efficiency else (expected, expected)
    assert abs(optimum - target) <= 2e-5 * scale, f"{name}: {optimum} against the reference's {target}"
    return agree(f"{name}, built-in", optimum, ours, scale)


def scaled(scenario: Json, gain: float, noise: float, power: float) -> Json:
    """Returns a canonical scenario with its channels, receiver noise and transmitters' powers multiplied."""

    def times(matrix: Json, factor: float) -> Json:
        return {part: (factor * np.array(matrix[part])).tolist() for part in ("re", "im")}

    result = copy.deepcopy(scenario)
    result["channels"] = [[times(h, gain) for h in row] for row in scenario["channels"]]
    result["power"] = [power * budget for budget in scenario["power"]]
    result["problem"]["circuitPower"] = [power * watts for watts in scenario["problem"]["circuitPower"]]
    for side, factor in (("rx", noise), ("tx", power)):
        for hardware in result[side]:
            hardware["noise"] = times(hardware["noise"], factor)
    return result


def cases() -> list[Case]:
    """Returns the reference steps that have floors, and hard variations at the starting point."""
    requests = map(json.loads, Path("test-vectors/reference/cases.jsonl").read_text().splitlines())
    steps = {r["id"].removeprefix("mm-step/"): r for r in requests if r["op"] == "mm-step"}
    found = [
        Case(name, r["scenario"], r["signaling"], r["anchor"], r["expected"]["minorantValue"])
        for name, r in steps.items()
        if any(r["scenario"]["problem"]["minRate"])
    ]
    assert len({(c.scenario["problem"]["objective"], c.signaling) for c in found}) == 8
    for objective, signaling in (
        ("rate-profile", "igs"),
        ("sum-rate", "pgs"),
        ("ee-profile", "i-pgs"),
        ("global-ee", "igs"),
    ):
        scenario = steps[f"{objective}-igs-1"]["scenario"]
        found.append(Case(f"{objective}-watts", scaled(scenario, 1e-6, 1e-13, 0.1), signaling))
        found.append(Case(f"{objective}-strong", scaled(scenario, 1, 1e-4, 1), signaling))
        found.append(Case(f"{objective}-weak", scaled(scenario, 1, 1e3, 1), signaling))
    idle = copy.deepcopy(steps["ee-profile-igs-1"]["scenario"])
    idle["problem"]["profile"][0] = 0
    return [*found, Case("zero-share", idle, "igs")]


def check_backend(objective: str) -> float:
    """Runs the recipe with every step handed to the Python adapter. Steps with several maximisers would part ways."""
    solve = ["solve", "examples/three-user.json", "--method", "mm", "--iterations", 3, "--json"]
    solve += ["--objective", objective, "--min-rate", 0.3]
    adapter = shlex.join([sys.executable, "examples/python/adapter.py", "--solver", "clarabel"])
    ours, theirs = (json.loads(igs(*solve, *more))["value"] for more in ([], ["--backend", adapter]))
    # A step's value is accurate to 1e-8, so its maximiser, which is the next anchor, is to about 1e-4.
    assert abs(theirs - ours) <= 1e-4 * ours, f"{objective}: {theirs} with the back end, {ours} without"
    return float(abs(theirs - ours) / ours)


def check_refusal() -> None:
    """A back end that stops far from the step's optimum ends the solve."""
    adapter = shlex.join([sys.executable, "examples/python/adapter.py", "--solver", "clarabel", "--accuracy", "0.1"])
    line = igs("solve", "examples/three-user.json", "--method", "mm", "--json", "--backend", adapter, code=1)
    assert "answer is refused" in json.loads(line)["message"], line


def main() -> None:
    """Runs the checks."""
    with ThreadPoolExecutor(2) as pool:
        errors = list(pool.map(check_export, cases()))
        wider = map(json.loads, Path("test-vectors/reference/general.jsonl").read_text().splitlines())
        errors += pool.map(check_wider_export, [request for request in wider if request["op"] == "mm-step"])
        print(f"{len(errors)} CBF files read by MOSEK and solved by Clarabel; largest difference {max(errors):.0e}")
        errors = list(pool.map(check_backend, ("rate-profile", "sum-rate", "ee-profile", "global-ee")))
        print(f"{len(errors)} solves through --backend; largest difference {max(errors):.0e}")
    check_refusal()


if __name__ == "__main__":
    main()

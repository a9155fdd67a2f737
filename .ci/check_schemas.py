"""Validates scenarios, solutions, bounds and test vectors against their schemas, which must refuse broken ones.

The argument is a directory with the scenarios.jsonl, solutions.jsonl and bounds.jsonl that igs printed.
"""

import json
import sys
from pathlib import Path
from typing import Any

from jsonschema import Draft202012Validator  # type: ignore[import-untyped, unused-ignore]
from referencing import Registry, Resource

VECTORS = Path("test-vectors")
FAULTS: dict[str, list[dict[str, Any]]] = {
    "scenario": [
        {"power": 0},
        {"powr": 1},
        {"channels": [[{"re": [[1]]}]]},
        {"problem": {"profile": [0, 0]}},
        {"serving": [0, -1, 0]},
        {"antennaPower": [[1, -1]]},
        {"tx": {"distortion": -1}},
        {"rx": {"amplitude": 1, "iqimbal": {"amplitudeDb": 1}}},
    ],
    "solution": [{"status": "done"}, {"gap": None}, {"status": "invalid"}, {"covariances": [[1]]}],
    "bound": [{"status": "stationary"}, {"upper": None}, {"status": "infeasible"}, {"nodes": 0.5}],
    "vector": [
        {"format": "igs-vector/2"},
        {"id": "gradient/hand-awgn"},
        {"id": "invalid/hand-awgn"},
        {"exposes": ["typo"]},
        {"request": {"op": "rates", "scenario": {"power": 1}, "covariances": [[[1]]]}},
        {"expected": {"rates": [2]}},
        {"expected": {"rates": [None], "value": 2}},
        {"tolerance": {"rates": [-1], "value": 1}},
    ],
}


def lines(path: Path) -> list[Any]:
    """Returns the document on each line of a file."""
    return [json.loads(line) for line in path.read_text().splitlines()]


def check(name: str, documents: list[Any], sample: dict[str, Any]) -> None:
    """Every document meets the named schema, and the sample with any one fault does not."""
    schemas = {path.name: json.loads(path.read_text()) for path in VECTORS.glob("schemas/*.json")}
    registry: Registry[Any] = Registry().with_resources(
        (file, Resource.from_contents(schema)) for file, schema in schemas.items()
    )
    Draft202012Validator.check_schema(schemas[f"{name}.schema.json"])
    validator = Draft202012Validator(schemas[f"{name}.schema.json"], registry=registry)
    for document in documents:
        validator.validate(document)
    for fault in FAULTS[name]:
        assert not validator.is_valid(sample | fault), f"the {name} schema admits {fault}"
    print(f"schemas: {len(documents)} {name}s are valid")


def main(printed: Path) -> None:
    """Raises at the first document or fault that is judged wrongly."""
    examples = [json.loads(path.read_text()) for path in Path("examples").glob("*.json")]
    requests = [case for path in VECTORS.glob("reference/*.jsonl") for case in lines(path)]
    cases = [case["scenario"] for case in requests if "scenario" in case]
    check("scenario", examples + cases + lines(printed / "scenarios.jsonl"), examples[0])

    solutions = lines(printed / "solutions.jsonl")
    assert {"stationary", "infeasible", "invalid"} <= {solution["status"] for solution in solutions}
    check("solution", solutions, solutions[0])

    bounds = lines(printed / "bounds.jsonl")
    assert {"proved", "time-limit", "infeasible", "invalid"} <= {bound["status"] for bound in bounds}
    check("bound", bounds, bounds[0])

    vectors = [vector for path in VECTORS.glob("*.jsonl") for vector in lines(path)]
    check("vector", vectors, next(vector for vector in vectors if vector["id"] == "rates/hand-awgn"))


if __name__ == "__main__":
    main(Path(sys.argv[1]))

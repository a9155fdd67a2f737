"""`check_rates` and `check_solver`. The cases come first and the answers go back together, so the function under test
runs while the program is idle: it may raise, stop in a debugger, or call igs itself."""

from collections.abc import Callable, Mapping
from typing import Any

import numpy as np

from igs._arrays import nest, per_user, plain
from igs._call import call
from igs._files import Files
from igs._results import Case, Report, Solution

#: A determinant of a Hermitian matrix comes out complex. An imaginary part up to this, in bits, is its round-off.
IMAGINARY_ROUND_OFF = 1e-6


def check_rates(rates: Callable[[Case], Any], **options: Any) -> Report:
    """Checks a function that takes a `Case` and returns the K rates, in bits per complex channel use.

    `assume` says what it takes for granted, as in `assume="classic"`. The other keywords are flags of
    `igs verify --help` too, with `with_` for `--with`. A failure raises `AssertionError` with the diagnosis.
    """
    __tracebackhide__ = True
    return _check("rates", rates, _rates, options)


def check_solver(solver: Callable[[Case], Any], **options: Any) -> Report:
    """Checks a function that takes a `Case` and returns the K precoders, each N x d, once it has converged.

    It may return a dict instead: `precoders` with `conjugate_precoders`, complex `covariances` with or without
    `pseudo_covariances`, or `real_covariances`. The keywords and the outcome are as for `check_rates`.
    """
    __tracebackhide__ = True
    return _check("solve", solver, _signals, options)


def _check(op: str, function: Callable[[Case], Any], result: Callable[[Any], Any], options: dict[str, Any]) -> Report:
    __tracebackhide__ = True
    if not callable(function):
        raise ValueError(f"the function to check is {type(function).__name__}, expected one that takes a case")
    with Files() as files:
        inputs = [files.lines("requests", ".jsonl", [])]
        request = {"command": "verify", "op": op, "files": inputs}
        cases, _ = call(Case, request, options, files)
        answers = []
        for case in cases:
            name = case.id
            case.serving = case.serving.astype(int)
            try:
                answer = function(case)
            except Exception as fault:
                if hasattr(fault, "add_note"):
                    fault.add_note(f"igs was checking the case {name}; only={name!r} runs it alone")
                raise
            try:
                answers.append({"id": name, "result": result(answer)})
            except ValueError as fault:
                raise AssertionError(f"FAILED {name}: {fault}") from None
        inputs.append(files.lines("answers", ".jsonl", answers))
        _, end = call(Case, request, options, files)
    text = end["text"].replace(' with="', ' with_="')
    if end["exit"] != 0:
        raise AssertionError(text)
    return Report(passed=True, text=text)


def _rates(answer: Any) -> dict[str, Any]:
    parts = nest(answer, "rates")
    rates = np.concatenate([np.ravel(part) for part in parts]) if isinstance(parts, list) else parts.squeeze()
    if np.any(abs(rates.imag) > IMAGINARY_ROUND_OFF):
        raise ValueError(f"rates: are {rates}, expected real numbers")
    return {"rates": rates.real.tolist()}


def _signals(answer: Any) -> dict[str, Any]:
    if isinstance(answer, Solution):
        answer = {"real_covariances": answer.covariances}
    named = answer if isinstance(answer, Mapping) else {"precoders": answer}
    parts = {key: [plain(matrix, key) for matrix in _matrices(value, key)] for key, value in named.items()}
    match sorted(parts):
        case ["precoders"]:
            return parts
        case ["conjugate_precoders", "precoders"]:
            return {"precoders": parts["precoders"], "conjugatePrecoders": parts["conjugate_precoders"]}
        case ["real_covariances"]:
            return {"covariances": parts["real_covariances"]}
        case ["covariances"]:
            return {"complex": [{"covariance": matrix} for matrix in parts["covariances"]]}
        case ["covariances", "pseudo_covariances"]:
            pairs = zip(parts["covariances"], parts["pseudo_covariances"], strict=True)
            return {"complex": [{"covariance": c, "pseudoCovariance": p} for c, p in pairs]}
    raise ValueError(f"the answer has the keys {list(parts)}, expected precoders, covariances or real_covariances")


def _matrices(value: Any, name: str) -> list[Any]:
    lengths, matrices = per_user(value, name)
    if len(lengths) > 1:
        raise ValueError(f"{name}: has {lengths} matrices, expected one per user")
    return matrices

"""Solve, audit and check improper Gaussian signaling in K-user MIMO interference channels.

    s = igs.solve(H, power=10, objective="sum-rate", signaling="pgs")
    igs.audit(H, precoders=V, power=10, objective="sum-rate", signaling="pgs").passed
    igs.bound(H, snr_db=10).upper
    igs.check_rates(my_rates, assume="classic")
    igs.check_solver(my_wmmse, assume="classic,sum-rate")

The Java program does the work, in one JVM that starts at the first call and ends with the interpreter. Bad input raises
ValueError, a failed check AssertionError, and a JVM that is missing or has crashed RuntimeError.
"""

from igs._call import InputError
from igs._checks import check_rates, check_solver
from igs._commands import audit, bound, solve
from igs._results import Audit, Bound, Case, Record, Report, Solution

__all__ = [
    "Audit",
    "Bound",
    "Case",
    "InputError",
    "Record",
    "Report",
    "Solution",
    "audit",
    "bound",
    "check_rates",
    "check_solver",
    "solve",
]

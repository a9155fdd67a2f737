"""Shows on standard error what the program says while it works."""

import sys
import time
from types import TracebackType
from typing import Any

#: A log gets its lines ever more rarely, but never more often than this.
LOG_SECONDS = 2.0


class Progress:
    """A terminal or a notebook has the bar redrawn in place, and a log gets a line now and then."""

    def __init__(self) -> None:
        self._began = time.monotonic()
        self._logged = 0.0
        self._width = 0

    def __call__(self, frame: dict[str, Any]) -> None:
        elapsed = time.monotonic() - self._began
        if "log" in frame:
            self._clear()
            print(frame["log"], file=sys.stderr)
        elif sys.stderr is not None and (sys.stderr.isatty() or "ipykernel" in sys.modules):
            print("\r" + frame["progress"].ljust(self._width), end="", file=sys.stderr, flush=True)
            self._width = len(frame["progress"])
        elif elapsed - self._logged >= max(LOG_SECONDS, elapsed / 4):
            print(frame["progress"], file=sys.stderr, flush=True)
            self._logged = elapsed

    def __enter__(self) -> "Progress":
        return self

    def __exit__(self, kind: type[BaseException] | None, fault: object, trace: TracebackType | None) -> None:
        self._clear()

    def _clear(self) -> None:
        if self._width:
            print("\r" + " " * self._width + "\r", end="", file=sys.stderr, flush=True)
            self._width = 0

"""The one JVM behind every call, and the lines and arrays that pass over its standard streams."""

import atexit
import contextlib
import io
import json
import math
import os
import subprocess
import tempfile
import threading
import time
from collections.abc import Callable
from typing import Any

import numpy as np

import igs_runtime

Frame = dict[str, Any]

#: How long a JVM may take to end, once asked to.
GRACE_SECONDS = 2.0
LAST_WORDS = 4000


class _EndedError(Exception):
    """The JVM's streams closed before the answer was whole."""


class _Jvm:
    """A running `igs serve`. It ends when its standard input closes, so it cannot outlive this process."""

    def __init__(self) -> None:
        words, environment = igs_runtime.command()
        self._errors = tempfile.TemporaryFile(buffering=0)  # noqa: SIM115
        pipe = subprocess.PIPE
        self._process = subprocess.Popen(
            [*words, "serve"], stdin=pipe, stdout=pipe, stderr=self._errors, env=environment, bufsize=0
        )
        assert isinstance(self._process.stdin, io.FileIO) and isinstance(self._process.stdout, io.FileIO)
        self._requests = self._process.stdin
        self._raw_replies = self._process.stdout
        self._replies = io.BufferedReader(self._raw_replies, 1 << 16)
        self.has_answered = False

    def exchange(self, request: bytes, listen: Callable[[Frame], None]) -> Frame:
        """Sends a request, hands each frame to `listen`, and returns the last, which has the exit code."""
        try:
            while request:
                request = request[self._requests.write(request) :]
        except (OSError, ValueError) as fault:
            raise _EndedError from fault
        while "exit" not in (frame := self._frame()):
            listen(frame)
        self.has_answered = True
        return frame

    def _frame(self) -> Frame:
        # An agent or a flag in JAVA_OPTS may print lines of its own.
        while not (line := self._replies.readline()).startswith(b'{"bytes":'):
            if not line:
                raise _EndedError
        if not line.endswith(b"\n"):
            raise _EndedError
        size = int(line[len(b'{"bytes":') : line.index(b",")])
        numbers = np.empty(size // 8, "<f8")
        if self._replies.readinto(numbers.data.cast("B")) < size:
            raise _EndedError
        frame: Frame = json.loads(line, object_hook=lambda node: _decode(node, numbers))
        return frame

    def stop(self) -> str:
        """Ends the JVM, and returns how it ended with its last words."""
        self._requests.close()
        self._raw_replies.close()
        for insist in (self._process.terminate, self._process.kill):
            try:
                self._process.wait(GRACE_SECONDS)
            except subprocess.TimeoutExpired:
                insist()
        code = self._process.wait()
        self._errors.seek(0)
        words = self._errors.read().decode(errors="replace")[-LAST_WORDS:].strip()
        self.disown()
        return f"igs ended with exit code {code}" + (f":\n{words}" if words else "")

    def disown(self) -> None:
        """Closes this process's ends of the streams. No buffer is touched, since a fork may have left it locked."""
        for stream in (self._requests, self._raw_replies, self._errors):
            stream.close()

    def hang_up(self) -> None:
        """Asks the JVM to end and waits for that, while another thread may still be reading."""
        self._requests.close()
        with contextlib.suppress(subprocess.TimeoutExpired):
            self._process.wait(GRACE_SECONDS)
        self.disown()


def _decode(node: Frame, numbers: np.ndarray[Any, Any]) -> Any:
    if "outer" not in node:
        return node
    if "cells" in node:
        cells = node["cells"]
        width = node["outer"][-1]
        return cells if len(node["outer"]) == 1 else [cells[at : at + width] for at in range(0, len(cells), width)]
    shape = node["outer"] + node["inner"]
    at = node["at"]
    if not shape:
        return numbers[at]
    if node["complex"]:
        return numbers[at : at + 2 * math.prod(shape)].view("<c16").reshape(shape)
    return numbers[at : at + math.prod(shape)].reshape(shape)


class _Line:
    """This process's way to its JVM. Threads take turns."""

    def __init__(self) -> None:
        self._turn = threading.Lock()
        # A fork in the middle of a start would copy streams that the child does not know to close.
        self._starting = threading.RLock()
        self._jvm: _Jvm | None = None
        self._inherited: list[_Jvm] = []
        atexit.register(self._hang_up)
        if hasattr(os, "register_at_fork"):
            os.register_at_fork(
                before=lambda: self._starting.acquire(),
                after_in_parent=lambda: self._starting.release(),
                after_in_child=self._forget,
            )

    def call(self, request: Frame, notify: Callable[[Frame], None]) -> tuple[list[Frame], Frame]:
        """Runs one request, and returns its results and its last frame. `notify` gets the progress and the log."""
        line = json.dumps(request).encode() + b"\n"
        results: list[Frame] = []

        def listen(frame: Frame) -> None:
            if "result" in frame:
                results.append(frame["result"])
            else:
                notify(frame)

        with self._turn:
            while True:
                with self._starting:
                    jvm = self._jvm = self._jvm or _Jvm()
                began = time.monotonic()
                try:
                    return results, jvm.exchange(line, listen)
                except _EndedError:
                    # It may have been killed between calls, as by a Ctrl-C at the prompt.
                    was_gone = jvm.has_answered and not results and time.monotonic() - began < 1
                    ending = self._stop(jvm)
                    if not was_gone:
                        raise RuntimeError(ending) from None
                except BaseException:
                    self._stop(jvm)
                    raise

    def _stop(self, jvm: _Jvm) -> str:
        with self._starting:
            self._jvm = None
            return jvm.stop()

    def _hang_up(self) -> None:
        if self._jvm is not None:
            self._jvm.has_answered = False
            self._jvm.hang_up()

    def _forget(self) -> None:
        if self._jvm is not None:
            self._jvm.disown()
            # Collecting it would warn of a running process, which is the parent's.
            self._inherited.append(self._jvm)
        self._jvm = None
        self._turn = threading.Lock()
        self._starting = threading.RLock()


call = _Line().call

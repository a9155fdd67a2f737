"""The JVM survives what it should, and is never left behind. Each script runs in a process group of its own."""

import os
import shutil
import signal
import subprocess
import sys
import textwrap
import time
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

import pytest

PRELUDE = """
import os, signal, sys, time
import numpy as np, igs
def one(power=3):
    return round(float(igs.solve([[[[1]]]], power=power, method="newton").value), 4)
def endless():
    igs.solve(np.random.default_rng(0).normal(size=(20000, 6, 6, 2, 2)), power=10, starts=50, threads=1)
"""


def members(group: int) -> dict[int, str]:
    """Returns the names of a group's living processes."""
    found = {}
    for stat in Path("/proc").glob("[0-9]*/stat"):
        try:
            name, _, rest = stat.read_text().partition("(")[2].rpartition(")")
        except OSError:
            continue
        state, _, owner = rest.split()[:3]
        if int(owner) == group and state != "Z":
            found[int(stat.parent.name)] = name
    return found


def jvms(process: subprocess.Popen[str]) -> list[int]:
    return [pid for pid, name in members(process.pid).items() if name == "java"]


@contextmanager
def script(body: str, temporary: Path) -> Iterator[subprocess.Popen[str]]:
    """Runs a script, and in the end requires that all it started has ended."""
    pipe = subprocess.PIPE
    with subprocess.Popen(
        [sys.executable, "-u", "-c", PRELUDE + textwrap.dedent(body)],
        stdin=pipe,
        stdout=pipe,
        stderr=subprocess.STDOUT,
        text=True,
        start_new_session=True,
        env={**os.environ, "TMPDIR": str(temporary)},
        preexec_fn=lambda: signal.signal(signal.SIGINT, signal.SIG_DFL),
    ) as process:
        try:
            yield process
            process.wait(60)
            deadline = time.monotonic() + 20
            while members(process.pid) and time.monotonic() < deadline:
                time.sleep(0.05)
            assert not members(process.pid)
        finally:
            for pid in members(process.pid):
                os.kill(pid, signal.SIGKILL)


def said(process: subprocess.Popen[str], words: str) -> bool:
    """Reads up to the first line that has the words."""
    assert process.stdout
    return any(words in line for line in process.stdout)


def test_a_crash_and_an_interrupt_cost_one_call_at_most(tmp_path: Path) -> None:
    body = """
        print("first", one()); input()
        print("after an idle crash", one())
        try: endless()
        except RuntimeError as fault: print("raised", fault)
        try: endless()
        except KeyboardInterrupt: print("after the interrupt", one())
    """
    with script(body, tmp_path) as process:
        assert said(process, "first 2.0")
        os.kill(*jvms(process), signal.SIGKILL)
        print(file=process.stdin, flush=True)
        assert said(process, "after an idle crash 2.0")
        assert said(process, "/20000 scenarios")
        os.kill(*jvms(process), signal.SIGKILL)
        assert said(process, "raised igs ended")
        assert said(process, "/20000 scenarios")
        process.send_signal(signal.SIGINT)
        assert said(process, "after the interrupt 2.0")
    assert process.returncode == 0
    assert not list(tmp_path.iterdir())


def test_threads_share_one_jvm_and_forks_get_their_own(tmp_path: Path) -> None:
    body = """
        import concurrent.futures, multiprocessing, threading
        powers = [2**n - 1 for n in range(1, 9)] * 5
        print("threads", list(concurrent.futures.ThreadPoolExecutor(8).map(one, powers)) == list(range(1, 9)) * 5)
        input()
        threading.Thread(target=endless, daemon=True).start()
        time.sleep(0.3)
        with multiprocessing.get_context("fork").Pool(2) as pool:
            print("forks", pool.map(one, [1, 3, 7, 15]))
        os.kill(os.getpid(), signal.SIGKILL)
    """
    with script(body, tmp_path) as process:
        assert said(process, "threads True")
        assert len(jvms(process)) == 1
        print(file=process.stdin, flush=True)
        assert said(process, "forks [1.0, 2.0, 3.0, 4.0]")


def test_a_jvm_that_cannot_start_gives_the_cause(tmp_path: Path) -> None:
    with script("os.environ['JAVA_OPTS'] = '-Xmx4gb'; one()", tmp_path) as process:
        assert said(process, "RuntimeError")
        assert said(process, "-Xmx4gb")


def command(*arguments: str, **environment: str) -> subprocess.CompletedProcess[str]:
    words = [sys.executable, "-c", "import igs_runtime; igs_runtime.main()", *arguments]
    return subprocess.run(words, env={**os.environ, **environment}, capture_output=True, text=True, check=False)


def test_the_command_has_the_launchers_exit_codes() -> None:
    assert command("solve", "missing.json").returncode == 2
    run = command("--version", JAVA_OPTS="-Xmx4gb")
    assert run.returncode == 3
    assert "-Xmx4gb" in run.stderr


@pytest.fixture
def old_java(tmp_path: Path) -> str:
    (tmp_path / "bin").mkdir()
    (tmp_path / "bin/java").write_text("#!/bin/sh\necho 'java version \"1.8.0_202\"' >&2\n")
    (tmp_path / "bin/java").chmod(0o755)
    return str(tmp_path)


def test_an_old_java_is_passed_over(old_java: str) -> None:
    home = str(Path(shutil.which("java") or "").resolve().parent.parent)
    assert command("--version", JAVA_HOME=old_java, CONDA_PREFIX=home).stdout.startswith("igs ")


def test_a_missing_java_says_how_to_install_one(old_java: str) -> None:
    run = command("--version", JAVA_HOME=old_java, CONDA_PREFIX="", PATH=old_java)
    assert run.returncode == 3
    assert "is Java 8" in run.stderr
    assert "conda install -c conda-forge openjdk" in run.stderr

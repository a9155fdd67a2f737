"""What the callers of a launcher rely on: exit codes, signals, standard input, and any locale or recent JVM."""

import json
import os
import re
import shutil
import signal
import subprocess
import tempfile
import time
import unittest
from collections.abc import Sequence
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]
IGS = str(ROOT / "igs")
EXAMPLE = ROOT / "examples/three-user.json"
ENDLESS = ["generate", "--users=2", "--tx-antennas=1", "--rx-antennas=1", "--count=1000000000"]
PATIENCE = 120
PLAIN = {name: value for name, value in os.environ.items() if not name.startswith(("LC_", "LANG", "JAVA_OPTS"))}


def run(*words: object, shell: str = 'exec "$@"', **variables: str) -> subprocess.CompletedProcess[str]:
    command = ["bash", "-o", "pipefail", "-c", shell, "-", IGS, *map(str, words)]
    return subprocess.run(
        command, env=PLAIN | variables, stdin=subprocess.DEVNULL, capture_output=True, text=True, timeout=PATIENCE
    )


def jvm_of(launcher: subprocess.Popen[str]) -> int:
    return int(subprocess.check_output(["pgrep", "-P", str(launcher.pid)]))


class Running(unittest.TestCase):
    def setUp(self) -> None:
        self.work = Path(tempfile.mkdtemp())
        self.addCleanup(shutil.rmtree, self.work)
        # If this test runs in the background, its children would otherwise ignore the signal.
        signal.signal(signal.SIGINT, signal.default_int_handler)

    def start(self, words: Sequence[object], **variables: str) -> subprocess.Popen[str]:
        pipe = subprocess.PIPE
        process = subprocess.Popen(
            [IGS, *map(str, words)],
            cwd=self.work,
            env=PLAIN | variables,
            stdin=pipe,
            stdout=pipe,
            stderr=pipe,
            text=True,
            start_new_session=True,
        )
        self.addCleanup(process.kill)
        return process

    def streaming(self, **variables: str) -> subprocess.Popen[str]:
        process = self.start(ENDLESS, **variables)
        assert process.stdout is not None and process.stdout.readline()
        return process

    def assert_ends(self, done: subprocess.CompletedProcess[str], code: int, errors: str) -> None:
        self.assertEqual(done.returncode, code, done.stderr)
        self.assertRegex(done.stderr, re.compile(errors, re.DOTALL))

    def test_the_programs_own_codes_and_input_pass_through(self) -> None:
        self.assert_ends(run("solve", "-", shell='"$@" < "$FILE"', FILE=str(EXAMPLE)), 0, r"\A\Z")
        self.assert_ends(run("solve", EXAMPLE, "--method=newton", "--min-rate=100"), 1, r"\A(?!.*could not start)")
        self.assert_ends(run("solve", "missing.json"), 2, "no such file")
        self.assert_ends(run("--version", shell='"$@" <&-'), 0, r"\A\Z")

    def test_a_jvm_that_cannot_start_is_a_fault(self) -> None:
        self.assert_ends(run("--version", JAVA_OPTS="-Xmx4gb"), 3, "-Xmx4gb.*could not start")
        self.assert_ends(run("--version", JAVA_OPTS="--add-modules=absent"), 3, "absent not found.*could not start")
        self.assert_ends(run("--version", JAVA_HOME=str(self.work)), 3, "cannot find")

    def test_a_limit_of_the_jvm_is_not_blamed_on_the_input(self) -> None:
        self.assert_ends(run("verify", JAVA_OPTS="-XX:MaxMetaspaceSize=2m"), 3, "Metaspace")

    def test_the_advice_under_a_limit_of_address_space_works(self) -> None:
        limited = 'ulimit -v 1000000 && cd "$WORK" && '
        refused = run("solve", EXAMPLE, shell=limited + '"$@"', WORK=str(self.work))
        self.assert_ends(refused, 3, "could not start.*ulimit -v allows 1000000 kB")
        advice = refused.stderr.split("reserves less with ")[1].strip()
        self.assert_ends(run("solve", EXAMPLE, shell=f'{limited}{advice} "$@"', WORK=str(self.work)), 0, r"\A\Z")

    def test_a_jvm_that_dies_is_a_fault(self) -> None:
        for number, options, cause in (
            (signal.SIGSEGV, "-XX:-CreateCoredumpOnCrash", "crashed"),
            (signal.SIGABRT, "", "crashed on SIGABRT"),
            (signal.SIGKILL, "", "was killed"),
        ):
            with self.subTest(number):
                process = self.streaming(JAVA_OPTS=options)
                os.kill(jvm_of(process), number)
                self.assertIn(cause, process.communicate(timeout=PATIENCE)[1])
                self.assertEqual(process.returncode, 3)

    def test_signals_end_the_program(self) -> None:
        for send, number in ((os.kill, signal.SIGHUP), (os.kill, signal.SIGINT), (os.killpg, signal.SIGINT)):
            with self.subTest(number):
                process = self.streaming()
                send(process.pid, number)
                self.assertEqual(process.communicate(timeout=PATIENCE)[1], "")
                self.assertEqual(process.returncode, 128 + number)

    def test_a_sweep_resumes_after_term_and_kill(self) -> None:
        study = self.work / "study.json"
        study.write_text(json.dumps({"users": 2, "antennas": 1, "draws": 10**6, "method": "newton"}))
        for number, code in ((signal.SIGTERM, 143), (signal.SIGKILL, -9), (signal.SIGTERM, 143)):
            done = self.journal_lines()
            process = self.start(["sweep", study, "--out=out", "--threads=1"])
            deadline = time.monotonic() + PATIENCE
            while (lines := self.journal_lines()) < done + 20 and process.poll() is None:
                self.assertGreaterEqual(lines, done, "the sweep began anew")
                self.assertLess(time.monotonic(), deadline)
                time.sleep(0.01)
            process.send_signal(number)
            # The streams close only when the JVM has gone too.
            errors = process.communicate(timeout=PATIENCE)[1]
            self.assertEqual(process.returncode, code, errors)

    def journal_lines(self) -> int:
        return sum(file.read_bytes().count(b"\n") for file in self.work.glob("out/records/*.journal"))

    def test_any_name_opens_in_any_locale(self) -> None:
        scenario = shutil.copy(EXAMPLE, self.work / "señal 信道.json")
        for locale in ({}, {"LANG": "xx_XX.UTF-8"}, {"LC_CTYPE": "UTF-8"}, {"LANG": "C.UTF-8", "LC_TIME": "xx_XX"}):
            with self.subTest(locale):
                self.assert_ends(run("solve", scenario, "--method=newton", **locale), 0, r"\A\Z")

    def test_a_closed_pipe_is_told_from_a_full_disk_in_any_language(self) -> None:
        spanish = {"LANG": "C.UTF-8", "LANGUAGE": "es"}
        self.assert_ends(run(*ENDLESS, shell='"$@" | head -n 1', **spanish), 0, r"\A\Z")
        self.assert_ends(run(*ENDLESS, shell='"$@" > /dev/full', **spanish), 2, "cannot be written: No queda espacio")

    def test_the_newest_jvm_is_quiet(self) -> None:
        homes = {
            int(version[1]): release.parent
            for release in Path("/usr/lib/jvm").glob("*/release")
            if (version := re.search(r'JAVA_VERSION="(\d+)', release.read_text()))
        }
        if max(homes, default=0) < 24:
            self.skipTest("no Java 24 or later is in /usr/lib/jvm")
        study = self.work / "study.json"
        study.write_text(json.dumps({"users": 2, "antennas": 1, "draws": 2, "vary": {"snrDb": [0, 10]}}))
        solution = self.work / "solution.mat"
        for words in (
            ["solve", EXAMPLE, "-o", solution],
            ["audit", EXAMPLE, solution, "--junit", self.work / "audit.xml"],
            ["solve", ROOT / "module-io/src/test/resources/arrays/v73-cell.mat", "--snr-db=0", "--method=newton"],
            ["sweep", study, "--out", self.work / "out"],
            ["verify", "--properties", "--only=rates/*", "--only=property/minorant-below"],
        ):
            with self.subTest(words[0]):
                done = run(*words, JAVA_HOME=str(homes[max(homes)]), JAVA_OPTS="--sun-misc-unsafe-memory-access=deny")
                self.assert_ends(done, 0, r"\A(?!.*(WARNING|\[warning\]|VM warning))")

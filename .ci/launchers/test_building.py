"""When ./igs builds. The checkout is a toy that prints its one source; the release check builds the real one."""

import os
import shutil
import socket
import subprocess
import tempfile
import time
import unittest
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]
MAVEN = """#!/bin/sh
echo built >> "$WORK/builds"
sleep "${SLOW:-0}"
grep -q broken module-cli/src/main/source && echo 'does not compile' && exit 1
mkdir -p module-cli/target/modules
cp module-cli/src/main/source module-cli/target/igs-cli.jar
"""


class Building(unittest.TestCase):
    def setUp(self) -> None:
        self.work = Path(tempfile.mkdtemp(suffix=" é"))
        self.addCleanup(shutil.rmtree, self.work)
        shutil.copy(ROOT / "igs", self.work)
        self.write("tools/mvn", MAVEN)
        self.write("tools/flock", "#!/bin/sh\necho 'flock: Function not implemented' >&2\nexit 1\n")
        self.write("module-cli/src/release/bin/igs", 'cat "$(dirname "$0")/../lib/igs-cli.jar"')
        self.write("module-cli/src/main/source", "first")

    def write(self, name: str, text: str) -> None:
        file = self.work / name
        file.parent.mkdir(parents=True, exist_ok=True)
        file.write_text(text)
        file.chmod(0o755)

    def start(self, slow: float = 0) -> subprocess.Popen[str]:
        variables = {"PATH": f"{self.work}/tools:{os.environ['PATH']}", "WORK": str(self.work), "SLOW": str(slow)}
        pipe = subprocess.PIPE
        return subprocess.Popen([self.work / "igs"], env=os.environ | variables, stdout=pipe, stderr=pipe, text=True)

    def output(self) -> str:
        return self.start().communicate(timeout=60)[0]

    def builds(self) -> int:
        return len((self.work / "builds").read_text().split())

    def leave_lock(self, owner: str) -> Path:
        self.output()
        (current,) = self.work.glob("target/launcher/sources-*")
        lock = current.rename(current.with_suffix(".lock"))
        lock.write_text(owner + "\n")
        return lock

    def test_commands_share_one_build_without_flock(self) -> None:
        together = [self.start(slow=0.5) for _ in range(3)]
        self.assertEqual([process.communicate(timeout=60)[0] for process in together], ["first"] * 3)
        self.assertEqual(self.builds(), 1)

    def test_a_source_rebuilds_and_an_example_does_not(self) -> None:
        self.output()
        self.write("examples/studies/snr.json", "{}")
        self.write("examples/studies/paper/2-fairness-snr.json", "{}")
        self.assertEqual((self.output(), self.builds()), ("first", 1))
        self.write("module-cli/src/main/source", "second")
        self.assertEqual((self.output(), self.builds()), ("second", 2))

    def test_the_lock_of_a_dead_build_is_broken(self) -> None:
        with subprocess.Popen(["true"]) as dead:
            pass
        self.leave_lock(f"{socket.gethostname()} {dead.pid}")
        self.assertEqual(self.output(), "first")

    def test_the_lock_of_another_node_holds_until_it_is_old(self) -> None:
        lock = self.leave_lock("another-node 1")
        waiting = self.start()
        time.sleep(0.6)
        self.assertIsNone(waiting.poll())
        os.utime(lock, (0, 0))
        self.assertEqual(waiting.communicate(timeout=60)[0], "first")

    def test_whatever_stops_a_build_is_a_fault_and_leaves_nothing(self) -> None:
        for name, text, cause in (
            ("module-cli/src/main/source", "broken", "does not compile"),
            ("tools/tar", "#!/bin/sh\necho 'No space left' >&2\nexit 1\n", "No space left"),
        ):
            self.write(name, text)
            process = self.start()
            self.assertIn(cause, process.communicate(timeout=60)[1])
            self.assertEqual(process.returncode, 3)
            self.assertEqual(list(self.work.glob("target/launcher/*")), [])

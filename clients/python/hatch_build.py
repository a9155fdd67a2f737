"""Puts the launchers and the jars of the release archive into the wheel, and into the source distribution."""

import os
import shutil
import subprocess
import tempfile
import zipfile
from pathlib import Path
from typing import Any

from hatchling.builders.hooks.plugin.interface import BuildHookInterface

PARTS = ("bin", "lib", "THIRD-PARTY-LICENSES.txt")


class ProgramHook(BuildHookInterface[Any]):
    """Takes the program from IGS_ARCHIVE, from the unpacked archive around this directory, or from Maven."""

    def initialize(self, version: str, build_data: dict[str, Any]) -> None:
        self.scratch = tempfile.TemporaryDirectory(prefix="igs-")
        # An editable install runs the launcher of its checkout, and a source distribution has the program in place.
        if version != "editable" and not Path(self.root, "igs_runtime", "lib").is_dir():
            home = self._program(Path(self.root).resolve().parent.parent, Path(self.scratch.name))
            build_data["force_include"].update({str(home / part): f"igs_runtime/{part}" for part in PARTS})

    def finalize(self, version: str, build_data: dict[str, Any], artifact_path: str) -> None:
        self.scratch.cleanup()

    def _program(self, root: Path, scratch: Path) -> Path:
        name = f"igs-{self.metadata.version}"
        archive = os.environ.get("IGS_ARCHIVE")
        if not archive and all((root / part).exists() for part in PARTS):
            return root
        with zipfile.ZipFile(archive or _build(root, scratch / "sources") / f"{name}.zip") as release:
            release.extractall(scratch)
        return scratch / name


def _build(root: Path, copy: Path) -> Path:
    """Builds in a copy, so that nothing stale in a checkout gets into the wheel. Returns the archive's directory."""
    if not (root / "pom.xml").is_file():
        raise SystemExit("igs: this directory was copied out of its checkout; install it from there, or use a wheel")
    maven = shutil.which("mvn")
    if maven is None:
        raise SystemExit(
            "igs: building from the sources needs Maven and a JDK 17 or later, and there is no mvn on the path. Run"
            " `conda install -c conda-forge maven openjdk` or `sudo apt install maven default-jdk-headless`, or"
            " install a wheel of igs, which needs neither."
        )
    copy.mkdir()
    shutil.copy(root / "pom.xml", copy)
    for folder in [*(pom.parent.name for pom in root.glob("*/pom.xml")), ".mvn", "test-vectors", "examples"]:
        shutil.copytree(root / folder, copy / folder, ignore=shutil.ignore_patterns("target", ".venv"))
    command = [maven, "-B", "-q", "-Dstyle.color=never", "-Dmaven.test.skip", "-pl", "module-cli", "-am", "package"]
    if subprocess.run(command, cwd=copy, stdin=subprocess.DEVNULL, check=False).returncode != 0:
        raise SystemExit("igs: Maven could not build the program; it needs a JDK 17 or later, not only a runtime")
    return copy / "module-cli" / "target"

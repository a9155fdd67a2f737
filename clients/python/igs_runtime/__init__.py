"""Finds the program and a Java that can run it. This is also the `igs` command, which must not wait for NumPy."""

import os
import re
import shutil
import signal
import subprocess
import sys
from collections.abc import Iterator
from pathlib import Path

OLDEST_JAVA = 17
FAULT = 3
WINDOWS = os.name == "nt"


def command() -> tuple[list[str], dict[str, str]]:
    """Returns the words that start igs, and their environment. Raises RuntimeError if there is no suitable Java."""
    environment = {name: value for name, value in os.environ.items() if name != "JAVA_HOME"}
    home = _java_home()
    if home is not None:
        environment["JAVA_HOME"] = str(home)
    return _launcher(), environment


def main() -> None:
    """Hands the process over to the launcher, so that its exit codes and its signals are the command's."""
    try:
        words, environment = command()
        if WINDOWS:
            signal.signal(signal.SIGINT, lambda *_: None)
            sys.exit(subprocess.call([*words, *sys.argv[1:]], env=environment))
        # Python ignores these two, and the launcher would inherit that.
        signal.signal(signal.SIGPIPE, signal.SIG_DFL)
        signal.signal(signal.SIGXFSZ, signal.SIG_DFL)
        os.execvpe(words[0], [*words, *sys.argv[1:]], environment)
    except (RuntimeError, OSError) as fault:
        print(f"igs: {fault}", file=sys.stderr)
        sys.exit(FAULT)


def _launcher() -> list[str]:
    if os.environ.get("IGS_LAUNCHER"):
        return [os.environ["IGS_LAUNCHER"]]
    package = Path(__file__).resolve().parent
    above = package.parent.parent.parent
    for home in (package, above):
        if any(home.glob("lib/igs-cli*.jar")):
            return [str(home / "bin" / "igs.cmd")] if WINDOWS else ["/bin/sh", str(home / "bin" / "igs")]
    if (above / "module-cli").is_dir():
        return [str(above / "igs")]
    raise RuntimeError(f"the jars are missing from {package}; install the package with pip")


def _java_home() -> Path | None:
    """Returns the home of the first Java that is new enough, or None if that is the one on the path."""
    unfit = []
    for home in [*_homes(), None]:
        java = shutil.which("java", path=None if home is None else str(home / "bin"))
        if java is not None:
            version = _version(java)
            if version is not None and version >= OLDEST_JAVA:
                return home
            unfit.append(f"{java} does not run" if version is None else f"{java} is Java {version}")
    found = "; ".join(dict.fromkeys(unfit)) or "there is none in JAVA_HOME, the conda environment or the path"
    system = {
        "darwin": "brew install --cask temurin",
        "win32": "winget install EclipseAdoptium.Temurin.21.JRE",
    }.get(sys.platform, "sudo apt install default-jre-headless")
    raise RuntimeError(
        f"Java {OLDEST_JAVA} or later is needed, and {found}."
        f" Install it with `conda install -c conda-forge openjdk`, or with `{system}`."
    )


def _homes() -> Iterator[Path]:
    if os.environ.get("JAVA_HOME"):
        yield Path(os.environ["JAVA_HOME"])
    # A notebook's kernel may run in an environment that was never activated.
    unactivated = sys.prefix if Path(sys.prefix, "conda-meta").is_dir() else None
    for prefix in filter(None, (os.environ.get("CONDA_PREFIX"), unactivated)):
        yield from (Path(prefix, place) for place in ("lib/jvm", "Library/lib/jvm", "."))


def _version(java: str) -> int | None:
    """Reads the release file where there is one, since starting a JVM for its version takes a while."""
    try:
        release = Path(java).resolve().parent.parent / "release"
        if release.is_file():
            text = release.read_text(errors="replace")
        else:
            run = subprocess.run([java, "-version"], stdin=subprocess.DEVNULL, capture_output=True, check=False)
            text = (run.stdout + run.stderr).decode(errors="replace")
    except OSError:
        return None
    found = re.search(r'(?:JAVA_VERSION=|version )"(?:1\.)?(\d+)', text)
    return int(found[1]) if found else None

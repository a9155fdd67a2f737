"""Runs the Python blocks of each page in order, and requires what its text blocks show of their output."""

import contextlib
import io
import re
import sys
from pathlib import Path


def run(page: Path) -> None:
    names: dict[str, object] = {"__name__": "__main__"}
    snippets = re.findall(r"(?ms)^```python\n(.*?)^```\n(?:\n```text\n(.*?)^```)?", page.read_text())
    if not snippets:
        sys.exit(f"{page} has no Python")
    for code, shown in snippets:
        with contextlib.redirect_stdout(io.StringIO()) as printed:
            exec(compile(code, str(page), "exec"), names)
        for part in re.split(r"\.\.\.|\n", shown):
            if part.strip() not in printed.getvalue():
                sys.exit(f"{page} shows\n{part}\nbut its code printed\n{printed.getvalue()}")
    print(f"{page.name}: {len(snippets)} snippets ran")


if __name__ == "__main__":
    # As at the prompt, the snippets import from the working directory.
    sys.path.insert(0, "")
    for name in sys.argv[1:]:
        run(Path(name))

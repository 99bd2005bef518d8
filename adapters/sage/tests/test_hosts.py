"""Other ways to install the package, and hosts that lack what Debian's Sage has."""

from __future__ import annotations

import os
import shutil
import subprocess
import sys
import tempfile
from pathlib import Path

from famcrit import binary
from support import Case

# Sage is started first, since it needs what is then taken away.
PASSAGEMATH_ON_WINDOWS = """
import os, select, selectors, sys, sage.all
sys.modules["passagemath_symbolics"] = sys.modules["sage.all"]
for name in "sage.all", "sage.plot.graphics":
    sys.modules[name] = None
del os.register_at_fork, select.poll, selectors.PollSelector

import famcrit
answer = famcrit.famcrit("[t^2, t^3 - (a^2 - 2)*t]", "a")
print(famcrit.__file__, answer)
try:
    answer.plot()
except RuntimeError as error:
    print(error)
"""


class Hosts(Case):
    def test_pip_offline_then_passagemath_without_graphics_on_windows(self) -> None:
        with tempfile.TemporaryDirectory() as directory:
            # pip builds in the tree that it is given.
            tree = shutil.copytree(Path(__file__).parents[1], Path(directory) / "tree")
            target = Path(directory) / "packages"
            offline = "--quiet", "--no-index", "--no-build-isolation", "--no-cache-dir"
            pip = [sys.executable, "-m", "pip", "install", *offline, "--target", str(target)]
            subprocess.run([*pip, str(tree)], check=True)
            environment = {**os.environ, "PYTHONPATH": str(target), "FAMCRITD": binary.locate()}
            script = [sys.executable, "-c", PASSAGEMATH_ON_WINDOWS]
            output = subprocess.check_output(script, env=environment, text=True)
        self.assertIn(f"{target}/famcrit/__init__.py [-sqrt(2), sqrt(2)]", output)
        self.assertIn("install passagemath-plot", output)

    def test_python_without_sage(self) -> None:
        script = "import sys; sys.modules['sage'] = None; import famcrit"
        run = subprocess.run([sys.executable, "-c", script], capture_output=True, check=False)
        self.assertIn(b"ImportError: famcrit needs SageMath", run.stderr)

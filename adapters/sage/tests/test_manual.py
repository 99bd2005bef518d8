"""The ```sage blocks of the README and the manual, and the package's docstrings."""

from __future__ import annotations

import re
import subprocess
import tempfile
import textwrap
from pathlib import Path

import famcrit
from support import Case

ROOT = Path(__file__).parents[3]

# The manual shows a warning without the file and line that Python puts before it.
PREAMBLE = """\
sage: import os, warnings; os.chdir(tmp_dir())
sage: warnings.showwarning = lambda text, kind, *_: print(f'{kind.__name__}: {text}')
"""


def as_doctest(block: str) -> str:
    """A block without prompts only has to run."""
    return block if block.startswith("sage: ") else f"sage: exec(preparse({block!r}))\n"


class Manual(Case):
    def test_examples(self) -> None:
        with tempfile.TemporaryDirectory() as directory:
            for page in *ROOT.glob("*.md"), *ROOT.glob("docs/*.md"):
                if blocks := re.findall(r"(?ms)^```sage\n(.*?)^```", page.read_text()):
                    session = "".join([PREAMBLE, *map(as_doctest, blocks)])
                    text = "Examples::\n\n" + textwrap.indent(session, "    ")
                    (Path(directory) / f"{page.stem}.rst").write_text(text)
            self.assertTrue((Path(directory) / "sage.rst").exists())
            package = Path(famcrit.__file__).parent
            run = subprocess.run(
                ["sage", "-t", "--force-lib", "--optional=sage", directory, package],
                stdout=subprocess.PIPE,
                stderr=subprocess.STDOUT,
                text=True,
                check=False,
            )
        self.assertEqual(run.returncode, 0, run.stdout)
        for name in "sage.rst", "commands.py":
            self.assertRegex(run.stdout, rf"{name}'?\s+\[[1-9]\d* tests")

"""The ```sage blocks of the README and the manual, and the package's docstrings."""

from __future__ import annotations

import ast
import re
import subprocess
import tempfile
import textwrap
from collections.abc import Iterator
from pathlib import Path

import famcrit
from support import Case

ROOT = Path(__file__).parents[3]

# The manual shows a warning without the file and line that Python puts before it.
PREAMBLE = """\
sage: import os, warnings, famcrit as _package; os.chdir(tmp_dir())
sage: warnings.showwarning = lambda text, kind, *_: print(f'{kind.__name__}: {text}')
"""


def as_doctest(block: str) -> str:
    """A block without prompts only has to run. One that shows no note may leave them all out."""
    action = "always" if "FamcritNote:" in block else "ignore"
    notes = f"sage: warnings.simplefilter('{action}', _package.FamcritNote)\n"
    if not block.startswith("sage: "):
        return f"{notes}sage: exec(preparse({block!r}))\n"
    return notes + block.replace("\n\n", "\n<BLANKLINE>\n")


def sessions() -> Iterator[tuple[str, list[str]]]:
    """Yield the blocks of each page and of each docstring, with their place."""
    for page in *ROOT.glob("*.md"), *ROOT.glob("docs/*.md"):
        yield page.name, re.findall(r"(?ms)^```sage\n(.*?)^```", page.read_text())
    for module in Path(famcrit.__file__).parent.glob("*.py"):
        for node in ast.walk(ast.parse(module.read_text())):
            if isinstance(node, (ast.Module, ast.ClassDef, ast.FunctionDef)):
                blocks = re.findall(r"::\n\n((?:    .*\n)+)", f"{ast.get_docstring(node)}\n")
                yield module.name, [textwrap.dedent(block) for block in blocks]


class Manual(Case):
    def test_examples(self) -> None:
        # Sage runs the docstring of each function in a namespace of its own.
        found = [(place, blocks) for place, blocks in sessions() if blocks]
        self.assertLessEqual({"sage.md", "commands.py"}, {place for place, _ in found})
        source = ""
        for number, (place, blocks) in enumerate(found):
            session = textwrap.indent("".join([PREAMBLE, *map(as_doctest, blocks)]), "    ")
            source += f'def example_{number}():\n  r"""\n  {place}::\n\n{session}  """\n'
        with tempfile.TemporaryDirectory() as directory:
            path = Path(directory) / "examples.py"
            path.write_text(source)
            run = subprocess.run(
                ["sage", "-t", "--force-lib", "--optional=sage", path],
                stdout=subprocess.PIPE,
                stderr=subprocess.STDOUT,
                text=True,
                check=False,
            )
        self.assertEqual(run.returncode, 0, run.stdout)
        self.assertIn(f"[{source.count('    sage: ')} tests", run.stdout)

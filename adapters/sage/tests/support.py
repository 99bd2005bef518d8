"""What the tests share. They import famcrit from wherever it is installed."""

from __future__ import annotations

import os
import random
import subprocess
import time
import unittest
import warnings
from pathlib import Path
from typing import Any

from sage.all import SR

from famcrit import FamcritNote, famcrit

t, d = SR.var("t d")

CASES = Path(__file__).parents[3] / "testdata" / "cases"


class Case(unittest.TestCase):
    """A test that keeps quiet about notes."""

    def setUp(self) -> None:
        warnings.simplefilter("ignore", FamcritNote)

    def assert_answers(self) -> None:
        """A new question gets its own answer, not one left over."""
        value = random.randrange(10**9)
        self.assertEqual(cusp_at(value), [value])

    def assert_ends(self, pid: int) -> None:
        """The deadline is there only to keep a failure from hanging."""
        deadline = time.monotonic() + 30
        while is_running(pid):
            self.assertLess(time.monotonic(), deadline)
            time.sleep(0.02)


def cubic(condition: Any, parameter: Any = d, **options: Any) -> Any:
    """Return the critical set of a family that has a cusp where the condition vanishes."""
    return famcrit(t**2, t**3 - condition * t, parameter, **options)


def cusp_at(value: Any) -> Any:
    return cubic(d - value)


def endless(**options: Any) -> Any:
    """Ask something that takes far longer than any test waits."""
    generator = random.Random(1)
    u, v, w = (
        " + ".join(
            f"({generator.randint(-99, 99)} + {generator.randint(1, 99)}*d)*t^{i}"
            for i in range(17)
        )
        for _ in range(3)
    )
    return famcrit(f"({u})/({w})", f"({v})/({w})", "d", **options)


def _processes() -> list[list[str]]:
    listing = subprocess.check_output(["ps", "-A", "-o", "pid=,ppid=,stat=,comm="], text=True)
    rows = (line.split(maxsplit=3) for line in listing.splitlines())
    return [row for row in rows if not row[2].startswith("Z")]


def daemons() -> list[int]:
    """Return the ids of the live daemons that this process has started."""
    return [
        int(pid)
        for pid, parent, _, command in _processes()
        if int(parent) == os.getpid() and command.endswith("famcritd")
    ]


def is_running(pid: int) -> bool:
    return any(int(row[0]) == pid for row in _processes())

"""Finding famcritd."""

from __future__ import annotations

import os
import shutil
from pathlib import Path

RECORD = Path(__file__).with_name("famcritd.path")


def locate() -> str:
    """Return the binary named by ``FAMCRITD``, else the one recorded, else the one on ``PATH``."""
    if named := os.environ.get("FAMCRITD"):
        if found := shutil.which(named):
            return found
        raise RuntimeError(
            f"FAMCRITD is {named!r}, which is not a program; unset it or set it to famcritd's path"
        )
    if found := _recorded() or shutil.which("famcritd"):
        return found
    raise RuntimeError(
        "famcritd was not found; run `famcritd install sage` again or set FAMCRITD to its path"
    )


def _recorded() -> str | None:
    try:
        return shutil.which(os.fsdecode(RECORD.read_bytes().removesuffix(b"\n")))
    except OSError:
        return None

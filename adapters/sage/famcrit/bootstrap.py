"""
Starts Sage, whose modules import each other in circles until that is done.

The other modules take each name from the place where Sage defines it, since
an installation of passagemath in parts has no ``sage.all``.
"""

from __future__ import annotations

from importlib import import_module

_ENTRIES = "sage.all", "passagemath_symbolics", "sage.all__sagemath_symbolics"


def _start() -> None:
    for entry in _ENTRIES:
        try:
            import_module(entry)
        except ModuleNotFoundError as cause:
            if cause.name not in (entry, "sage"):
                raise
        else:
            return
    raise ImportError("famcrit needs SageMath; run it in Sage, or install passagemath-symbolics")


_start()

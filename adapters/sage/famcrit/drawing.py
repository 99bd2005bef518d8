"""Asking for a picture."""

from __future__ import annotations

import operator
from collections.abc import Container
from typing import Any

from .connection import Json
from .members import member
from .notes import show_notes
from .question import Question


def draw(
    question: Question, at: object, columns: int | None, options: Json, shown: Container[str] = ()
) -> Any:
    """Return Sage graphics, and show the notes that have not been ``shown``."""
    if columns is not None and operator.index(columns) < 1:
        raise ValueError("columns must be at least 1")
    try:
        from .pictures import sheet  # noqa: PLC0415 (slow, and passagemath may lack it)
    except ModuleNotFoundError as cause:
        raise RuntimeError(
            f"pictures need the module {cause.name}; install passagemath-plot, "
            "or draw from a shell with `famcritd atlas`"
        ) from None
    answer = question.ask("plot", format="data", at=member(at))
    show_notes(note for note in answer["notes"] if note not in shown)
    return sheet(answer, columns, options)

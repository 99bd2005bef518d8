"""Showing the sentences that come with an answer."""

from __future__ import annotations

import inspect
import warnings
from collections.abc import Iterable


class FamcritNote(UserWarning):
    r"""
    Something to know about an answer, such as the fraction that a decimal was read as.

    EXAMPLES::

        sage: import warnings
        sage: from famcrit import famcrit, FamcritNote
        sage: t, d = var('t d')
        sage: warnings.simplefilter('ignore', FamcritNote)
        sage: r = famcrit(t^2, t^3 - (d - 0.1)*t, d); r
        [1/10]
        sage: len(r.notes)
        1
    """


def show_notes(notes: Iterable[str]) -> None:
    """Issue each note as a warning about the line that called this package."""
    frame, level = inspect.currentframe(), 1
    while frame and frame.f_globals.get("__package__") == __package__:
        frame, level = frame.f_back, level + 1
    for note in notes:
        warnings.warn(note, FamcritNote, stacklevel=level)

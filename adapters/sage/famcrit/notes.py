"""Showing the sentences that come with an answer."""

from __future__ import annotations

import sys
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
        sage: r.notes[0]
        'The decimal 0.1 was read as exactly 1/10.'
    """


def show_notes(notes: Iterable[str]) -> None:
    """Issue each note as a warning about the line that called this package."""
    frame = sys._getframe()
    while frame.f_back and frame.f_globals.get("__package__") == __package__:
        frame = frame.f_back
    for note in notes:
        # Unlike warn, this does not hide a note because an earlier family had it too.
        warnings.warn_explicit(note, FamcritNote, frame.f_code.co_filename, frame.f_lineno)

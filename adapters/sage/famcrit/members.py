"""The value of the parameter that picks one member of a family."""

from __future__ import annotations

from contextlib import suppress
from typing import Any

from sage.symbolic.expression import Expression

from .algebraic import Root
from .cells import OpenInterval
from .connection import Json
from .constants import is_algebraic
from .expressions import Writer
from .values import Value


def member(at: Any) -> str | Json | None:
    r"""
    Return the daemon's form of a real constant or a cell.

    EXAMPLES::

        sage: from famcrit.members import member
        sage: member(3/2), member(0.1), member(pi/2), member(sqrt(2))['minpoly']
        ('3/2', '0.1', '%pi*(1/2)', ['-2', '0', '1'])
    """
    if at is None:
        return None
    if isinstance(at, Value):
        return at._root.to_wire()
    if isinstance(at, OpenInterval):
        at = at.sample
    if isinstance(at, Expression) and at.is_numeric():
        at = at.pyobject()
    if isinstance(at, Expression) or is_algebraic(at):
        # Sage knows algebraic numbers that the daemon's notation lacks, such as real(sqrt(I)).
        with suppress(TypeError, ValueError, NotImplementedError):
            return Root.of(at).to_wire()
    return Writer().constant("at", at)

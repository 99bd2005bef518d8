"""The value of the parameter that picks one member of a family."""

from __future__ import annotations

from typing import Any

from sage.rings.number_field.number_field_element import NumberFieldElement
from sage.rings.qqbar import AlgebraicNumber_base
from sage.symbolic.expression import Expression

from .algebraic import Root
from .cells import CriticalValue, OpenInterval
from .connection import Json
from .expressions import Writer


def member(at: Any) -> str | Json | None:
    r"""
    Return the daemon's form of a rational, a decimal, a real algebraic number or a cell.

    EXAMPLES::

        sage: from famcrit.members import member
        sage: member(3/2), member(0.1), member(sqrt(2))['minpoly']
        ('3/2', '0.1', ['-2', '0', '1'])
        sage: member(pi)
        Traceback (most recent call last):
        ...
        ValueError: at must be a real algebraic number, not pi
    """
    if at is None:
        return None
    if isinstance(at, CriticalValue):
        return at._root.to_wire()
    if isinstance(at, OpenInterval):
        at = at.sample
    if isinstance(at, Expression) and at.is_numeric():
        at = at.pyobject()
    if not isinstance(at, (Expression, AlgebraicNumber_base, NumberFieldElement)):
        return Writer().write(at)
    try:
        return Root.of(at).to_wire()
    except (TypeError, ValueError, NotImplementedError):
        raise ValueError(f"at must be a real algebraic number, not {at}") from None

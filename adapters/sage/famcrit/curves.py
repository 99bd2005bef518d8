"""A curve in one piece, and how it is told from a pair of coordinates."""

from __future__ import annotations

import dis
import inspect
import re
from dataclasses import dataclass
from typing import Any

from sage.structure.element import Matrix, Vector
from sage.symbolic.function import Function
from sage.symbolic.ring import SR

from .expressions import Writer, quote, symbol_name


@dataclass(frozen=True)
class Construction:
    """A curve that the daemon builds: the result of ``polar``, ``bezier`` or ``offset``."""

    name: str
    arguments: tuple[Any, ...]

    def __repr__(self) -> str:
        return f"{self.name}({', '.join(map(repr, self.arguments))})"


def polar(radius: object) -> Construction:
    r"""
    Return the curve with this radius at each angle, for :func:`famcrit` and its siblings.

    EXAMPLES::

        sage: from famcrit import polar
        sage: t, a = var('t a')
        sage: polar(1 + a*cos(t))
        polar(a*cos(t) + 1)
    """
    return Construction("polar", (radius,))


def bezier(points: Any, weights: Any = None) -> Construction:
    r"""
    Return the Bézier arc with these control points, which is rational if they have weights.

    EXAMPLES::

        sage: from famcrit import bezier, famshape
        sage: famshape(bezier([(0, 0), (3, 2), (-1, 2), (2, 0)])).regions
        2
    """
    lists = [points] if weights is None else [points, weights]
    return Construction("bezier", tuple(x if isinstance(x, str) else list(x) for x in lists))


def offset(curve: object, distance: object) -> Construction:
    r"""
    Return the curve at a distance from a parametric one: both sides, or the left if traced.

    EXAMPLES::

        sage: from famcrit import famcrit, offset
        sage: t, d = var('t d')
        sage: famcrit(offset((t, t^2), d), d, traced=True)
        [0, 1/2]
    """
    return Construction("offset", (curve, distance))


_COMPOUND = (Construction, list, tuple, Vector, Matrix)


def write_curve(writer: Writer, curve: Any) -> str:
    r"""
    Return the text of a curve or of any part of one.

    EXAMPLES::

        sage: from famcrit.curves import Writer, offset, write_curve
        sage: write_curve(Writer(), offset(lambda s: (s, s^2), '1/2'))
        'offset([s, s^2], 1/2)'
    """
    curve = evaluated(curve)
    if not isinstance(curve, _COMPOUND):
        return writer.write(curve)
    if isinstance(curve, Construction):
        return f"{curve.name}({', '.join(write_curve(writer, x) for x in curve.arguments)})"
    return f"[{', '.join(write_curve(writer, x) for x in curve)}]"


def evaluated(function: Any) -> Any:
    """Call a function with symbols named as its arguments are. Return anything else as it is."""
    if isinstance(function, Function):
        return function(SR.symbol("t"))
    if not inspect.isfunction(function):
        return function
    # A symbol would take one branch, without a word.
    if any("JUMP" in step.opname and "_IF_" in step.opname for step in dis.Bytecode(function)):
        raise TypeError(f"{function.__name__} has a condition, but a curve must be one formula")
    arguments = inspect.signature(function).parameters.values()
    return function(*(SR.symbol(a.name) for a in arguments if a.default is a.empty))


def is_curve(first: Any, second: object, third: object, coordinates: Any) -> bool:
    r"""
    Tell whether arguments start with a curve and its parameter, and not with ``u`` and ``v``.

    EXAMPLES::

        sage: from famcrit.curves import is_curve
        sage: t, a, y = var('t a y')
        sage: firsts = a^2, (t, a), 'y = a*x', t + I*a, x^2 + y - a
        sage: [is_curve(first, a, None, None) for first in firsts]
        [False, True, True, True, True]
    """
    first = evaluated(first)
    if isinstance(first, _COMPOUND) or isinstance(second, (list, tuple)):
        return True
    if not is_name(second):
        return False
    # What is left of u and v is a graph, whose v is the bare variable.
    text = re.sub(r"\\.", "_", Writer().write(first))
    words = set(re.findall(r"%?\w+", text)) - {str(second), str(third)}
    plane = {quote(str(name)) for name in coordinates or "xy"}
    if plane <= words or words & {"polar", "bezier", "offset", "%i"}:
        return True
    return "=" in text or (isinstance(first, str) and ("I" in words or _has_pair(text)))


def is_name(value: object) -> bool:
    """Tell whether this can name a symbol."""
    if isinstance(value, str):
        return bool(re.fullmatch(r"\s*%?[^\W\d](\w|\\.)*(\[.*\])?\s*", value))
    try:
        return bool(symbol_name(value))
    except TypeError:
        return False


def _has_pair(text: str) -> bool:
    """Tell whether a comma stands outside all calls and subscripts."""
    opened: list[bool] = []
    for token in re.findall(r"\w[(\[]|[()\[\],]", text):
        if token == ",":
            if not any(opened):
                return True
        elif token in ")]":
            del opened[-1:]
        else:
            opened.append(len(token) == 2)
    return False

"""Numbers as text for the daemon, which reads a decimal as exactly what is written."""

from __future__ import annotations

import math
import re
from decimal import Decimal
from fractions import Fraction
from numbers import Integral
from typing import Any

from sage.rings.integer import Integer
from sage.rings.laurent_series_ring_element import LaurentSeries
from sage.rings.power_series_ring_element import PowerSeries
from sage.rings.rational import Rational
from sage.rings.real_double import RealDoubleElement
from sage.rings.real_mpfr import RealField, RealLiteral, RealNumber


def literal(number: Any) -> str:
    r"""
    Return the text of an integer, a rational or a floating-point number.

    EXAMPLES::

        sage: from famcrit.literals import literal
        sage: [literal(n) for n in (-2/3, 0.1, 0.1^2, float(1e-7), RealField(200)(0.1))]
        ['-2/3', '0.1', '0.01', '1e-07', '0.1']
        sage: literal(GF(5)(2))
        Traceback (most recent call last):
        ...
        TypeError: coefficients must be algebraic or decimal, not in Finite Field of size 5
    """
    if isinstance(number, (Integer, Rational)):
        return str(number)
    if isinstance(number, bool):
        raise TypeError(f"{number} is no expression; for polynomials, write F - G and not F == G")
    if isinstance(number, Integral):
        return str(Integer(int(number)))  # Python refuses to print a long int.
    if isinstance(number, Fraction):
        return str(Rational(number))
    if isinstance(number, (float, Decimal, RealDoubleElement, RealNumber)):
        text = _decimal(number)
        if not re.search(r"\d", text):
            raise ValueError(f"{number} is not a finite number")
        return text
    if isinstance(number, (PowerSeries, LaurentSeries)):
        raise TypeError("a power series is not a rational function; truncate() gives a polynomial")
    if hasattr(number, "parent"):
        raise TypeError(f"coefficients must be algebraic or decimal, not in {number.parent()}")
    raise TypeError(f"expected an expression, a number or a string, not {type(number).__name__}")


def _decimal(number: Any) -> str:
    if isinstance(number, Decimal):
        return str(number)
    if not isinstance(number, RealNumber):
        return repr(float(number))
    if isinstance(number, RealLiteral) and number.base == 10:
        return str(number.literal).replace("_", "")
    return re.sub(r"(\.\d+?)0+(?=e|$)", r"\1", _unwritten(number))


def _unwritten(number: Any) -> str:
    """Recover the decimal of a number that has been through arithmetic, if only a negation."""
    if number.prec() == RealField().prec():
        # A literal of this precision had at most the 15 digits that Sage prints.
        return str(number.str(digits=15))
    for digits in range(2, math.ceil(number.prec() * math.log10(2)) + 1):
        if number.parent()(text := number.str(digits=digits)) == number:
            return str(text)
    return str(number.str())

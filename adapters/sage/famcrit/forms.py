"""The daemon's polynomials and fractions as elements of Sage's rings."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

from sage.all import QQ, ZZ, PolynomialRing

from .connection import Json


def ring(names: Sequence[str]) -> Any:
    r"""
    Return the polynomial ring over ``QQ``, with the nearest names that a ring may have.

    EXAMPLES::

        sage: from famcrit.forms import ring
        sage: ring(['t', 'lambda']).gens(), ring(['a1', 'a[1]', '%']).gens()
        ((t, lambda), (a1, a1_, p))
    """
    taken: list[str] = []
    for name in names:
        allowed = "".join(c for c in name if c.isalnum() or c == "_")
        if not allowed[:1].isalpha():
            allowed = "p" + allowed
        while allowed in taken:
            allowed += "_"
        taken.append(allowed)
    return PolynomialRing(QQ, taken)


def polynomial(parent: Any, terms: Sequence[Sequence[Any]]) -> Any:
    """Read terms, each a coefficient followed by exponents."""
    return parent({tuple(exponents): ZZ(coefficient) for coefficient, *exponents in terms})


def fraction(parent: Any, form: Json) -> Any:
    """Read a numerator and a denominator."""
    return polynomial(parent, form["numerator"]) / polynomial(parent, form["denominator"])

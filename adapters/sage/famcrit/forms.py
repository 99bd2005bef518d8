"""The daemon's polynomials and fractions as elements of Sage's rings."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

from sage.functions.trig import tan
from sage.rings.integer_ring import ZZ
from sage.rings.number_field.number_field import NumberField
from sage.rings.polynomial.polynomial_ring_constructor import PolynomialRing
from sage.rings.rational_field import QQ
from sage.symbolic.ring import SR

from .algebraic import Root, read_polynomials
from .connection import Json


class Forms:
    r"""
    Reads the polynomials of an answer, in the named symbols, of which the parameters are last.

    They are over ``QQ``, or over the real number field of the answer's ``constant``. If a
    parameter is an angle they are symbolic, since they hold its tangent.

    EXAMPLES::

        sage: from famcrit.forms import Forms
        sage: Forms(['t', 'lambda'], {}).ring.gens(), Forms(['a1', 'a[1]', '%'], {}).ring.gens()
        ((t, lambda), (a1, a1_, p))
        sage: Forms(['t', 'a'], {'angle': {'rate': '1/2'}}).polynomial([['3', 1, 2]])
        3*t*tan(1/2*a)^2
    """

    def __init__(self, names: Sequence[str], answer: Json) -> None:
        *generators, constant = _identifiers([*names, "alpha"])
        field = QQ
        if "constant" in answer:
            root = Root.from_wire(answer["constant"], read_polynomials(answer))
            field = NumberField(root.polynomial, constant, embedding=root.value, check=False)
        self.ring = PolynomialRing(field, generators)
        angles = answer.get("angles", [answer.get("angle")])
        self._angles = [None] * (len(names) - len(angles)) + angles

    def polynomial(self, terms: Sequence[Sequence[Any]]) -> Any:
        """Read terms, each a coefficient followed by exponents; the constant's is the last."""
        count, field = self.ring.ngens(), self.ring.base_ring()
        coefficients: dict[tuple[int, ...], Any] = {}
        for text, *exponents in terms:
            key, coefficient = tuple(exponents[:count]), ZZ(text)
            if field is not QQ:
                coefficient *= field.gen() ** exponents[-1]
            coefficients[key] = coefficients.get(key, 0) + coefficient
        polynomial = self.ring(coefficients)
        if not any(self._angles):
            return polynomial
        symbols = zip(map(SR.symbol, self.ring.variable_names()), self._angles)
        return SR(polynomial(*(tan(QQ(a["rate"]) * s) if a else s for s, a in symbols)))

    def fraction(self, form: Json) -> Any:
        """Read a numerator and a denominator."""
        return self.polynomial(form["numerator"]) / self.polynomial(form["denominator"])


def _identifiers(names: Sequence[str]) -> list[str]:
    """Return the nearest names that a ring may have."""
    taken: list[str] = []
    for name in names:
        allowed = "".join(c for c in name if c.isalnum() or c == "_")
        if not allowed[:1].isalpha():
            allowed = "p" + allowed
        while allowed in taken:
            allowed += "_"
        taken.append(allowed)
    return taken

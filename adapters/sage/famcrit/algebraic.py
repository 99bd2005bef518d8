"""Real algebraic numbers, between the daemon's form and Sage's ``AA``."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property, lru_cache
from typing import Any

from sage.all import AA, QQ, RIF, SR, ZZ, RealField, RealIntervalField
from sage.rings.qqbar import AlgebraicReal, ANRoot

from .connection import Json

_POLYNOMIALS = ZZ["x"]


@dataclass(frozen=True)
class Root:
    r"""
    The only root of a polynomial in a closed interval with rational ends.

    EXAMPLES::

        sage: from famcrit.algebraic import Root
        sage: root = Root.from_wire({'minpoly': ['-2', '0', '1'], 'interval': ['4/3', '3/2']})
        sage: root.polynomial, root.interval, root.value
        (x^2 - 2, (4/3, 3/2), 1.414213562373095?)
        sage: root.equals(Root.of(sqrt(2))), root.equals(Root.of(-sqrt(2)))
        (True, False)
    """

    polynomial: Any
    interval: tuple[Any, Any]

    @classmethod
    def from_wire(cls, number: Json) -> Root:
        """Read the daemon's form."""
        low, high = number["interval"]
        return cls(_POLYNOMIALS([ZZ(c) for c in number["minpoly"]]), (QQ(low), QQ(high)))

    @classmethod
    def of(cls, number: Any) -> Root:
        """Describe anything that converts to ``AA``."""
        number = AA(number)
        polynomial = _defining_polynomial(number)
        if polynomial.degree() == 1:
            return cls(polynomial, (-polynomial[0] / polynomial[1],) * 2)
        precision = 64
        while polynomial.derivative()(
            box := number.interval(RealIntervalField(precision))
        ).contains_zero():
            precision *= 2
        return cls(polynomial, (box.lower().exact_rational(), box.upper().exact_rational()))

    def to_wire(self) -> Json:
        """Return the daemon's form."""
        return {
            "minpoly": [str(c) for c in self.polynomial.list()],
            "interval": [str(end) for end in self.interval],
        }

    @cached_property
    def value(self) -> Any:
        """The root as an element of ``QQ`` or ``AA``."""
        if self.polynomial.degree() == 1:
            return -self.polynomial[0] / self.polynomial[1]
        return _algebraic_real(self.polynomial, *self.interval)

    def equals(self, other: Root) -> bool:
        """Compare two roots without the number field that ``==`` in ``AA`` would build."""
        low = max(self.interval[0], other.interval[0])
        high = min(self.interval[1], other.interval[1])
        if low > high:
            return False
        common = self.polynomial.gcd(other.polynomial)
        return bool(common(low) * common(high) <= 0)

    def __reduce__(self) -> tuple[type[Root], tuple[Any, ...]]:
        return Root, (self.polynomial, self.interval)


def surd(form: Json) -> Any:
    """Return the symbolic expression of an ``exact_form``."""
    terms = (QQ(root["coefficient"]) * surd(root["radicand"]).sqrt() for root in form["roots"])
    return sum(terms, SR(QQ(form["rational"])))


# The caches make conjugates share one polynomial, which Sage then factors once,
# and make a value that is asked for twice one object, so that == is immediate.
@lru_cache(maxsize=256)
def _shared(polynomial: Any) -> Any:
    return AA.common_polynomial(polynomial)


@lru_cache(maxsize=1024)
def _algebraic_real(polynomial: Any, low: Any, high: Any) -> Any:
    # Rounding the ends outwards might take in another root, so they go inwards.
    precision = 64
    while True:
        left = RealField(precision, rnd="RNDU")(low).exact_rational()
        right = RealField(precision, rnd="RNDD")(high).exact_rational()
        if left < right and polynomial(left) * polynomial(right) < 0:
            break
        precision *= 2
    number = AA.polynomial_root(_shared(polynomial), RealIntervalField(precision)(left, right))
    number.interval(RIF)  # It prints only the digits that it has been asked for.
    return number


def _defining_polynomial(number: AlgebraicReal) -> Any:
    """Return a square-free polynomial; ``minpoly`` can take hours where one is at hand."""
    description = number._descr
    if isinstance(description, ANRoot) and description._poly.poly().base_ring() is QQ:
        polynomial = description._poly.poly()
        polynomial //= polynomial.gcd(polynomial.derivative())
    else:
        polynomial = number.minpoly()
    return _POLYNOMIALS(polynomial.numerator().list())

"""Real algebraic numbers, between the daemon's form and Sage's ``AA``."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property, lru_cache
from typing import Any

from sage.rings.integer_ring import ZZ
from sage.rings.qqbar import AA
from sage.rings.rational_field import QQ
from sage.rings.real_mpfi import RealIntervalField
from sage.rings.real_mpfr import RealField
from sage.symbolic.ring import SR

from .connection import Json

Polynomials = Sequence[Any]

_POLYNOMIALS = ZZ["x"]
_STORED_DIGITS = 20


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
    def from_wire(cls, number: Json, polynomials: Polynomials = ()) -> Root:
        """Read the daemon's form, which in a compact answer points into ``polynomials``."""
        low, high = number["interval"]
        if "polynomial" in number:
            return cls(polynomials[number["polynomial"]], (QQ(low), QQ(high)))
        return cls(_polynomial(number["minpoly"]), (QQ(low), QQ(high)))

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

    def text(self) -> str:
        """Return the root as a term of an expression."""
        if self.polynomial.degree() == 1:
            return str(self.value)
        digits = self.value.n(digits=_STORED_DIGITS + 5).str(digits=_STORED_DIGITS, no_sci=False)
        mantissa, _, exponent = digits.partition("e")
        rows = (
            self.polynomial.list(),
            [part for end in self.interval for part in (end.numerator(), end.denominator())],
            [mantissa.replace(".", ""), int(exponent) + 1 - _STORED_DIGITS],
        )
        data = ", ".join(f"famroot_data[{','.join(map(str, row))}]" for row in rows)
        return f"famroot({self.polynomial.degree()}, {data})"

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


def read_polynomials(answer: Json) -> Polynomials:
    """Read the minimal polynomials of a compact answer."""
    return [_polynomial(coefficients) for coefficients in answer.get("polynomials", ())]


def _polynomial(coefficients: Sequence[str]) -> Any:
    return _POLYNOMIALS([ZZ(c) for c in coefficients])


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
    number.interval(RealIntervalField())  # It prints only the digits that were asked for.
    return number


def _defining_polynomial(number: Any) -> Any:
    """Return a square-free polynomial; ``minpoly`` can take hours where one is at hand."""
    # Sage has no public way to that one. If these names go, only speed is lost.
    tracker = getattr(getattr(number, "_descr", None), "_poly", None)
    if tracker is not None and tracker.poly().base_ring() is QQ:
        polynomial = tracker.poly()
        polynomial //= polynomial.gcd(polynomial.derivative())
    else:
        polynomial = number.minpoly()
    return _POLYNOMIALS(polynomial.numerator().list())

"""Exact values of a parameter, as the daemon gives them."""

from __future__ import annotations

from dataclasses import dataclass, field
from typing import Any

from sage.misc.latex import latex
from sage.rings.infinity import infinity

from .algebraic import Polynomials, Root, surd
from .angles import Angle
from .connection import Json


@dataclass(frozen=True, repr=False)
class Value:
    """A real algebraic number or an angle. It prints exactly if it has a short form."""

    decimal: str
    _root: Root | Angle
    _exact_text: str | None
    _exact_form: Json | None = field(compare=False)

    @property
    def value(self) -> Any:
        """The value, in ``QQ`` or ``AA``. An angle is a symbolic expression."""
        return self._root.value

    @property
    def exact(self) -> Any:
        """The value as a short symbolic expression, or ``None``."""
        if isinstance(self._root, Angle):
            return self.value if self._root.has_short_form else None
        return self._exact_form and surd(self._exact_form)

    @property
    def polynomial(self) -> Any:
        """The value's minimal polynomial over ``ZZ``, or ``None`` for an angle."""
        return self._root.polynomial if isinstance(self._root, Root) else None

    @property
    def interval(self) -> tuple[Any, Any] | None:
        """Two rationals between which the polynomial has no other root."""
        return self._root.interval if isinstance(self._root, Root) else None

    @property
    def tangent(self) -> Any:
        """For an angle, the tangent of ``rate`` times it, in ``QQ`` or ``AA``, or ``oo``."""
        if isinstance(self._root, Root):
            return None
        return self._root.tangent.value if self._root.tangent else infinity

    @property
    def rate(self) -> Any:
        """For an angle, a rational; the family's period is ``pi/rate``."""
        return self._root.rate if isinstance(self._root, Angle) else None

    def __repr__(self) -> str:
        mantissa, e, exponent = self.decimal.partition("e")
        return self._exact_text or f"{mantissa}?{e}{exponent}"

    def _latex_(self) -> str:
        if (exact := self.exact) is not None:
            return str(latex(exact))
        mantissa, _, exponent = self.decimal.partition("e")
        return mantissa + r"\ldots" + (rf" \times 10^{{{int(exponent)}}}" if exponent else "")


def read_value(number: Json, polynomials: Polynomials = ()) -> Value:
    """Read the daemon's form."""
    if "turns" in number:
        angle = Angle.from_wire(number, polynomials)
        return Value(
            number["decimal"], angle, repr(angle.value) if angle.has_short_form else None, None
        )
    root = Root.from_wire(number, polynomials)
    return Value(number["decimal"], root, number.get("exact"), number.get("exact_form"))

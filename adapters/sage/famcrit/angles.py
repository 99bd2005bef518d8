"""Values of a parameter that is an angle."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property
from typing import Any

from sage.functions.trig import arctan
from sage.rings.rational_field import QQ
from sage.symbolic.constants import pi
from sage.symbolic.ring import SR

from .algebraic import Polynomials, Root, surd
from .connection import Json


@dataclass(frozen=True)
class Angle:
    r"""
    The angle whose multiple by ``rate`` is ``arctan(tangent) + turns*pi``.

    A ``tangent`` of ``None`` is infinite.

    EXAMPLES::

        sage: from famcrit.angles import Angle
        sage: third = {'minpoly': ['-1', '3'], 'interval': ['1/3', '1/3']}
        sage: Angle.from_wire({'rate': '1/2', 'turns': 1, 'tangent': third}).value
        2*pi + 2*arctan(1/3)
    """

    rate: Any
    turns: int
    tangent: Root | None
    tangent_form: Json | None
    pi_multiple: Any

    @classmethod
    def from_wire(cls, angle: Json, polynomials: Polynomials = ()) -> Angle:
        """Read the daemon's form."""
        tangent, multiple = angle.get("tangent"), angle.get("pi_multiple")
        return cls(
            rate=QQ(angle["rate"]),
            turns=angle["turns"],
            tangent=Root.from_wire(tangent, polynomials) if tangent else None,
            tangent_form=tangent.get("exact_form") if tangent else None,
            pi_multiple=QQ(multiple) if multiple else None,
        )

    def to_wire(self) -> Json:
        """Return the daemon's form."""
        tangent = {"tangent": self.tangent.to_wire()} if self.tangent else {}
        return {"rate": str(self.rate), "turns": int(self.turns), **tangent}

    @property
    def has_short_form(self) -> bool:
        """Whether ``value`` is free of elements of ``AA``, which print only as decimals."""
        return self.pi_multiple is not None or self.tangent_form is not None

    @cached_property
    def value(self) -> Any:
        """The angle as a symbolic expression."""
        if self.pi_multiple is not None:
            return self.pi_multiple * pi
        assert self.tangent
        tangent = surd(self.tangent_form) if self.tangent_form else SR(self.tangent.value)
        return (arctan(tangent) + self.turns * pi) / self.rate

    def equals(self, other: Root | Angle) -> bool:
        """Compare by the tangents, where those are of the same multiple."""
        if not isinstance(other, Angle) or other.rate != self.rate:
            return bool(self.value == other.value)
        if self.tangent and other.tangent:
            return self.turns == other.turns and self.tangent.equals(other.tangent)
        return (self.turns, self.tangent) == (other.turns, other.tangent)

    def __reduce__(self) -> tuple[type[Angle], tuple[Any, ...]]:
        return Angle, (self.rate, self.turns, self.tangent, self.tangent_form, self.pi_multiple)

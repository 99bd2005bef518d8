"""The answer to famcheck."""

from __future__ import annotations

from dataclasses import dataclass, fields
from typing import Any, NamedTuple

from .algebraic import read_polynomials
from .cells import CriticalValue, read_critical
from .connection import Json
from .forms import Forms


class Reparametrization(NamedTuple):
    """A proper ``u`` and ``v``, which give the family when the variable becomes ``inner``."""

    u: Any
    v: Any
    inner: Any


@dataclass(frozen=True, repr=False)
class Check:
    """
    How a family meets the hypotheses of Alcázar's projection method.

    Attributes:

    - ``proper`` -- whether almost every point of the generic member is traced once
    - ``h2``, ``h3`` -- whether the family as given meets those hypotheses
    - ``normal`` -- whether every point is reached by some complex value of the variable
    - ``degree`` -- that of the generic member
    - ``shear`` -- the shear that the method uses, or 0
    - ``reparametrization`` -- a :class:`Reparametrization`, or ``None`` if ``proper``
    - ``unreached_point`` -- a pair of functions of the parameter, or ``None`` if ``normal``
    - ``special`` -- a :class:`CriticalValue` for each value at which a hypothesis fails
    """

    proper: bool
    h2: bool
    h3: bool
    normal: bool
    degree: int
    shear: int
    reparametrization: Reparametrization | None
    unreached_point: tuple[Any, Any] | None
    special: list[CriticalValue]

    def __repr__(self) -> str:
        return "\n".join(f"{f.name:<19}{getattr(self, f.name)!r}" for f in fields(self))


def read_check(answer: Json) -> Check:
    """Read the daemon's form."""
    forms = Forms([answer["variable"], answer["parameter"]], answer)
    polynomials = read_polynomials(answer)
    reparametrization = unreached_point = None
    if found := answer["reparametrization"]:
        reparametrization = Reparametrization(
            *(forms.fraction(found[f"{name}_form"]) for name in Reparametrization._fields)
        )
    if found := answer["unreached_point"]:
        unreached_point = forms.fraction(found["x_form"]), forms.fraction(found["y_form"])
    return Check(
        proper=answer["proper"],
        h2=answer["h2"],
        h3=answer["h3"],
        normal=answer["normal"],
        degree=answer["degree"],
        shear=answer["shear"],
        reparametrization=reparametrization,
        unreached_point=unreached_point,
        special=[read_critical(value, polynomials) for value in answer["special"]],
    )

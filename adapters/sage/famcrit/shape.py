"""The shape of one member."""

from __future__ import annotations

from dataclasses import dataclass, field
from typing import Any, NamedTuple

from sage.rings.real_mpfr import create_RealNumber

from .connection import Json


class SingularPoint(NamedTuple):
    """A real singular point. Its coordinates are floating-point numbers."""

    x: Any
    y: Any
    multiplicity: int
    real_branches: int
    kind: str


@dataclass(frozen=True, repr=False)
class Shape:
    r"""
    The shape of a curve. Two are equal when the curves, of any families, have the same shape.

    Attributes:

    - ``description`` -- the shape in words
    - ``type`` -- a short label, which means something within one answer
    - ``code`` -- an opaque string that decides equality
    - ``degree``, ``isolated_points``
    - ``components`` -- isolated points included
    - ``ends`` -- the number of half-branches that go to infinity
    - ``regions`` -- the number of components of the plane less the curve
    - ``singular_points`` -- a tuple of :class:`SingularPoint`
    - ``end_points`` -- the ends of an arc, as pairs
    - ``inflections``, ``inflection_points`` -- a count and pairs, or ``None`` if they were
      not asked for; equality ignores them

    EXAMPLES::

        sage: from famcrit import famshape
        sage: t = var('t')
        sage: loop = famshape(t^2, t^3 - t)
        sage: loop.components, loop.ends, loop.regions
        (1, 2, 3)
        sage: loop == famshape(5*t - t^3, t^2 + 1), loop == famshape(t^2, t^3)
        (True, False)
    """

    code: str
    type: str = field(compare=False)
    description: str = field(compare=False)
    degree: int = field(compare=False)
    components: int = field(compare=False)
    ends: int = field(compare=False)
    isolated_points: int = field(compare=False)
    regions: int = field(compare=False)
    singular_points: tuple[SingularPoint, ...] = field(compare=False)
    end_points: tuple[tuple[Any, Any], ...] = field(compare=False)
    # The defaults also serve pickles that lack these.
    inflections: int | None = field(default=None, compare=False)
    inflection_points: tuple[tuple[Any, Any], ...] | None = field(default=None, compare=False)

    def __repr__(self) -> str:
        return self.description


def read_shape(shape: Json | None) -> Shape | None:
    """Read the daemon's form."""
    if shape is None:
        return None
    return Shape(
        code=shape["code"],
        type=shape["type"],
        description=shape["description"],
        degree=shape["degree"],
        components=shape["components"],
        ends=shape["ends"],
        isolated_points=shape["isolated_points"],
        regions=shape["regions"],
        singular_points=tuple(
            SingularPoint(*_point(p), p["multiplicity"], p["real_branches"], p["kind"])
            for p in shape["singular_points"]
        ),
        end_points=tuple(_point(p) for p in shape["end_points"]),
        inflections=shape.get("inflections"),
        inflection_points=(
            tuple(map(_point, shape["inflection_points"])) if "inflections" in shape else None
        ),
    )


def _point(point: Json) -> tuple[Any, Any]:
    return create_RealNumber(point["x"]), create_RealNumber(point["y"])

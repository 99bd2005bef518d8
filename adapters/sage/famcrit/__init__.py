r"""
Where a family of plane curves changes shape.

This package asks the program ``famcritd``, which does all the mathematics.

EXAMPLES::

    sage: from famcrit import famcrit
    sage: t, d = var('t d')
    sage: r = famcrit(t^2, t^3 - (d^2 - 2)*t, d); r
    [-sqrt(2), sqrt(2)]
    sage: [cell.shape.isolated_points for cell in r.cells]
    [0, 0, 1, 0, 0]
"""

from . import bootstrap  # noqa: F401 (it must run first)
from .cells import Cells, CriticalValue, OpenInterval
from .check import Check
from .commands import (
    famcheck,
    famcrit,
    famcrit_implicit,
    famimplicitize,
    fammap,
    famplot,
    famshape,
    famshapes,
)
from .critical_set import CriticalSet
from .curves import bezier, offset, polar
from .notes import FamcritNote
from .shape import Shape, SingularPoint
from .shape_map import Boundary, Region, ShapeMap

__all__ = [
    "Boundary",
    "Cells",
    "Check",
    "CriticalSet",
    "CriticalValue",
    "FamcritNote",
    "OpenInterval",
    "Region",
    "Shape",
    "ShapeMap",
    "SingularPoint",
    "bezier",
    "famcheck",
    "famcrit",
    "famcrit_implicit",
    "famimplicitize",
    "fammap",
    "famplot",
    "famshape",
    "famshapes",
    "offset",
    "polar",
]

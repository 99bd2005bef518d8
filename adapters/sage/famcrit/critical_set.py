"""The answer to famcrit."""

from __future__ import annotations

from collections.abc import Sequence
from itertools import zip_longest
from typing import Any, overload

from sage.misc.latex import latex
from sage.rings.qqbar import AlgebraicReal
from sage.symbolic.expression import Expression

from .algebraic import Root, read_polynomials
from .angles import Angle
from .cells import Cells, CriticalValue, read_critical, read_intervals
from .connection import Json
from .drawing import draw
from .expressions import unquote
from .markup import latex_with_footnotes
from .question import Question


class CriticalSet(Sequence[Any]):
    r"""
    The critical values of a family, ascending: a sequence of elements of ``QQ`` and ``AA``.

    If the parameter is an angle, they are symbolic, and those of one period.

    Attributes:

    - ``cells`` -- intervals and values in turn, which display as the family's story
    - ``critical`` -- a :class:`CriticalValue` for each element, with its polynomial,
      isolating interval, events and shape
    - ``intervals`` -- the :class:`OpenInterval` objects around them
    - ``method``; ``minimal``, which is ``False`` if values may be superfluous
    - ``degree`` -- that of the generic member
    - ``notes`` -- the sentences that were shown with the answer

    EXAMPLES::

        sage: from famcrit import famcrit
        sage: t, d = var('t d')
        sage: r = famcrit(t^2, t^3 - d*(d^2 - 2)*t, d); r
        [-sqrt(2), 0, sqrt(2)]
        sage: r[1].parent(), r[2].parent()
        (Rational Field, Algebraic Real Field)
        sage: r == [-sqrt(2), 0, sqrt(2)], sqrt(2) in r, loads(dumps(r)) == r
        (True, True, True)
        sage: latex(r)
        \left[-\sqrt{2}, 0, \sqrt{2}\right]
    """

    def __init__(self, question: Question, answer: Json) -> None:
        self._question = question
        self.method: str = answer["method"]
        self.minimal: bool = answer["minimal"]
        self.degree: int = answer["degree"]
        self.notes: tuple[str, ...] = tuple(answer["notes"])
        polynomials = read_polynomials(answer)
        self.critical = tuple(read_critical(value, polynomials) for value in answer["critical"])
        self.intervals = read_intervals(answer, self.critical, polynomials)
        pairs = zip_longest(self.intervals, self.critical)
        cells = tuple(cell for pair in pairs for cell in pair if cell is not None)
        self.cells = Cells(cells, unquote(answer["parameter"]), self._caveats() + self.notes)

    def plot(self, at: object = None, *, columns: int | None = None, **options: Any) -> Any:
        r"""
        Return Sage graphics of the member of every cell, or of the one at a value.

        See :func:`famplot` for the arguments.

        EXAMPLES::

            sage: from famcrit import famcrit
            sage: t, d = var('t d')
            sage: r = famcrit(t^2, t^3 - d*t, d)
            sage: r.plot()
            Graphics Array of size 1 x 3
            sage: r.plot(at=1) + circle((0, 0), 1)
            Graphics object consisting of ... graphics primitives
        """
        return draw(self._question, at, columns, options, shown=self.notes)

    @overload
    def __getitem__(self, index: int) -> Any: ...
    @overload
    def __getitem__(self, index: slice) -> list[Any]: ...
    def __getitem__(self, index: int | slice) -> Any:
        if isinstance(index, slice):
            return [critical.value for critical in self.critical[index]]
        return self.critical[index].value

    def __len__(self) -> int:
        return len(self.critical)

    def __contains__(self, number: object) -> bool:
        return any(_equal(critical, number) for critical in self.critical)

    def __eq__(self, other: object) -> bool:
        if isinstance(other, CriticalSet):
            other = other.critical
        if not isinstance(other, (list, tuple)):
            return NotImplemented
        return len(self) == len(other) and all(map(_equal, self.critical, other))

    def __repr__(self) -> str:
        return "\n".join([repr(list(self.critical)), *self._caveats()])

    def _latex_(self) -> str:
        values = ", ".join(str(latex(critical)) for critical in self.critical)
        return latex_with_footnotes(rf"\left[{values}\right]", self._caveats())

    def _repr_html_(self) -> str:
        return self.cells._repr_html_()

    def _caveats(self) -> tuple[str, ...]:
        if self.minimal:
            return ()
        return (f"This set, from the {self.method} method, may hold superfluous values.",)


def _equal(critical: CriticalValue, number: Any) -> bool:
    root = critical._root
    if isinstance(number, CriticalValue):
        other = number._root
        if isinstance(root, Angle):
            return root.equals(other)
        return other.equals(root) if isinstance(other, Angle) else root.equals(other)
    if isinstance(root, Angle) or not isinstance(number, (AlgebraicReal, Expression)):
        return bool(critical.value == number)
    try:
        return root.equals(Root.of(number))
    except (TypeError, ValueError, NotImplementedError):
        return False  # It is no real algebraic number.

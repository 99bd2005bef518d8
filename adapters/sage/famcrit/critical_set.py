"""The answer to famcrit."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any, overload

from sage.all import latex
from sage.rings.qqbar import AlgebraicReal
from sage.symbolic.expression import Expression

from .algebraic import Root
from .cells import Cell, Cells, CriticalValue, read_intervals, read_value
from .connection import Json
from .expressions import unquote
from .markup import latex_with_footnotes
from .pictures import draw
from .question import Question


class CriticalSet(Sequence[Any]):
    r"""
    The critical values of a family, ascending: a sequence of elements of ``QQ`` and ``AA``.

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
        self.critical = tuple(map(read_value, answer["critical"]))
        self.intervals = read_intervals(answer, self.critical)
        cells: list[Cell] = [self.intervals[0]]
        for pair in zip(self.critical, self.intervals[1:]):
            cells += pair
        self.cells = Cells(tuple(cells), unquote(answer["parameter"]), self._caveats() + self.notes)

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
    if isinstance(number, CriticalValue):
        return critical._root.equals(number._root)
    if not isinstance(number, (AlgebraicReal, Expression)):
        return bool(critical.value == number)
    try:
        return critical._root.equals(Root.of(number))
    except (TypeError, ValueError, NotImplementedError):
        return False  # It is no real algebraic number.

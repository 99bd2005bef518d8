"""The cells into which the critical values cut the parameter's line."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any, Union, overload

from sage.misc.latex import latex
from sage.rings.infinity import infinity
from sage.rings.rational_field import QQ

from .algebraic import Polynomials
from .connection import Json
from .markup import Formula, Table, latex_name
from .shape import Shape, read_shape
from .values import Value, read_value


@dataclass(frozen=True, repr=False)
class CriticalValue(Value):
    r"""
    A value of the parameter at which the member is degenerate or changes shape.

    Attributes:

    - ``value``, ``exact``, ``polynomial``, ``interval``, ``tangent``, ``rate`` -- see each
    - ``decimal`` -- a string with the digits asked for
    - ``degenerate`` -- whether the member fails to be a curve of the family's degree
    - ``events`` -- a tuple of reasons, such as ``'cusp'``
    - ``topology_changes`` -- ``False`` if only multiplicities or the degree differ,
      and ``None`` if the method does not compare shapes
    - ``shape`` -- ``None`` if the member is undefined or shapes were not asked for

    EXAMPLES::

        sage: from famcrit import famcrit
        sage: t, d = var('t d')
        sage: c = famcrit(t^2, t^3 - (d^2 - 2)*t, d).critical[1]
        sage: c.value, c.exact, c.decimal, c.polynomial, c.events
        (1.414213562373095?, sqrt(2), '1.4142135623730950488', x^2 - 2, ('cusp',))
    """

    degenerate: bool
    events: tuple[str, ...]
    topology_changes: bool | None
    shape: Shape | None


@dataclass(frozen=True, repr=False)
class OpenInterval:
    r"""
    An interval of the parameter on which the shape is constant.

    Attributes:

    - ``lower``, ``upper`` -- its ends
    - ``sample`` -- a simple rational or angle inside it
    - ``shape`` -- ``None`` if shapes were not asked for

    EXAMPLES::

        sage: from famcrit import famcrit
        sage: t, d = var('t d')
        sage: cell = famcrit(t^2, t^3 - d*t, d).intervals[1]; cell
        (0, +Infinity)
        sage: cell.lower < cell.sample < cell.upper, cell.shape.regions
        (True, 3)
    """

    sample: Any
    shape: Shape | None
    _ends: tuple[Any, Any]

    @property
    def lower(self) -> Any:
        """The left end, which may be ``-oo``."""
        return _number(self._ends[0])

    @property
    def upper(self) -> Any:
        """The right end, which may be ``oo``."""
        return _number(self._ends[1])

    def __repr__(self) -> str:
        return repr(self._ends)


Cell = Union[OpenInterval, CriticalValue]


@dataclass(frozen=True, repr=False)
class Cells(Sequence[Cell]):
    r"""
    Open intervals and critical values in turn, ascending. They display as a table.

    EXAMPLES::

        sage: from famcrit import famcrit
        sage: t, d = var('t d')
        sage: cells = famcrit(t^2, t^3 - d*t, d).cells
        sage: list(cells)
        [(-Infinity, 0), 0, (0, +Infinity)]
        sage: [cell.shape.type for cell in cells]
        ['A', 'B', 'C']
    """

    _cells: tuple[Cell, ...]
    _parameter: str
    _footnotes: tuple[str, ...]

    @overload
    def __getitem__(self, index: int) -> Cell: ...
    @overload
    def __getitem__(self, index: slice) -> tuple[Cell, ...]: ...
    def __getitem__(self, index: int | slice) -> Cell | tuple[Cell, ...]:
        return self._cells[index]

    def __len__(self) -> int:
        return len(self._cells)

    def __repr__(self) -> str:
        return self._table().plain()

    def _latex_(self) -> str:
        return self._table().latex()

    def _repr_html_(self) -> str:
        return self._table().html()

    def _table(self) -> Table:
        columns = {"event": [_event(cell) for cell in self]}
        if any(cell.shape for cell in self):
            columns = {
                "type": [cell.shape.type if cell.shape else "" for cell in self],
                "shape": [cell.shape.description if cell.shape else "undefined" for cell in self],
                **columns,
            }
        columns = {heading: texts for heading, texts in columns.items() if any(texts)}
        name = Formula(self._parameter, latex_name(self._parameter))
        rows = [
            (_condition(name, cell), [texts[i] for texts in columns.values()])
            for i, cell in enumerate(self)
        ]
        return Table(["cell", *columns], rows, self._footnotes)


def read_critical(value: Json, polynomials: Polynomials) -> CriticalValue:
    """Read the daemon's form of a critical value."""
    return CriticalValue(
        **vars(read_value(value, polynomials)),
        degenerate=value["degenerate"],
        events=tuple(value["events"]),
        topology_changes=value.get("topology_changes"),
        shape=read_shape(value["shape"]),
    )


def read_intervals(
    answer: Json, critical: Sequence[CriticalValue], polynomials: Polynomials
) -> tuple[OpenInterval, ...]:
    """Read the open cells of an answer, given the values that part them."""
    values = answer.get("parameter_range_values", [None, None])
    low, high = (_end(*end, polynomials) for end in zip(answer["parameter_range"], values))
    ends = [low, *critical, high]
    return tuple(
        OpenInterval(
            _number(_end(cell["sample"], cell.get("sample_value"), polynomials)),
            read_shape(cell["shape"]),
            (ends[i], ends[i + 1]),
        )
        for i, cell in enumerate(answer["intervals"])
        if not cell.get("repeats")
    )


def _end(text: str, value: Json | None, polynomials: Polynomials) -> Any:
    if value:
        return read_value(value, polynomials)
    return -infinity if text == "-inf" else infinity if text == "inf" else QQ(text)


def _number(end: Any) -> Any:
    return end.value if isinstance(end, Value) else end


def _condition(name: Formula, cell: Cell) -> Formula:
    if isinstance(cell, CriticalValue):
        return _chain(name, "=", cell)
    low, high = cell._ends
    if low is -infinity:
        if high is infinity:
            return Formula(f"all {name.plain}", rf"\text{{all }} {name.latex}")
        return _chain(name, "<", high)
    return _chain(name, ">", low) if high is infinity else _chain(low, "<", name, "<", high)


def _chain(*parts: object) -> Formula:
    formulas = [_formula(part) for part in parts]
    return Formula(" ".join(f.plain for f in formulas), " ".join(f.latex for f in formulas))


def _formula(part: object) -> Formula:
    if isinstance(part, Formula):
        return part
    return Formula(part, part) if isinstance(part, str) else Formula(repr(part), str(latex(part)))


def _event(cell: Cell) -> str:
    if isinstance(cell, OpenInterval):
        return ""
    words = ", ".join(event.replace("_", " ") for event in cell.events)
    return words + " (same topology)" if cell.topology_changes is False else words

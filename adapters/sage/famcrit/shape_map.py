"""The answer to fammap."""

from __future__ import annotations

from typing import Any, NamedTuple

from sage.misc.latex import latex
from sage.rings.rational_field import QQ

from .algebraic import Polynomials, read_polynomials
from .connection import Json
from .drawing import draw
from .expressions import unquote
from .forms import Forms
from .markup import Formula, Table, latex_name, latex_stack
from .question import Question
from .shape import Shape, read_shape
from .values import read_value


class Region(NamedTuple):
    """A connected part of the plane of the parameters: a simple point in it, and its shape."""

    sample: tuple[Any, Any]
    shape: Shape


class Boundary(NamedTuple):
    """An irreducible polynomial, what happens on its curve, and the pairs of regions it parts."""

    equation: Any
    events: tuple[str, ...]
    between: tuple[tuple[int, int], ...]


class ShapeMap:
    r"""
    The plane of two parameters, cut into regions of one shape. It displays as two tables.

    Attributes:

    - ``parameters`` -- their names
    - ``regions`` -- a tuple of :class:`Region`
    - ``boundaries`` -- a tuple of :class:`Boundary`, whose ``between`` indexes ``regions``
    - ``notes`` -- the sentences that were shown with the answer

    Tables and pictures number the regions from 1.
    """

    def __init__(self, question: Question, answer: Json) -> None:
        self._question = question
        self.parameters: tuple[str, ...] = tuple(map(unquote, answer["parameters"]))
        self.notes: tuple[str, ...] = tuple(answer["notes"])
        polynomials = read_polynomials(answer)
        self.regions = tuple(_region(region, polynomials) for region in answer["regions"])
        forms = Forms(answer["parameters"], answer)
        self.boundaries = tuple(
            Boundary(
                forms.polynomial(boundary["equation_form"]),
                tuple(boundary["events"]),
                tuple((first, second) for first, second in boundary["between"]),
            )
            for boundary in answer["boundaries"]
        )

    def plot(self, *, columns: int | None = None, **options: Any) -> Any:
        """Return Sage graphics of the map, and of a member of each region; see :func:`famplot`."""
        return draw(self._question, None, columns, options, shown=self.notes)

    def __eq__(self, other: object) -> bool:
        if not isinstance(other, ShapeMap):
            return NotImplemented
        return (self.regions, self.boundaries) == (other.regions, other.boundaries)

    def __repr__(self) -> str:
        return "\n\n".join(table.plain() for table in self._tables())

    def _latex_(self) -> str:
        return latex_stack([table.latex() for table in self._tables()])

    def _repr_html_(self) -> str:
        return "".join(table.html() for table in self._tables())

    def _tables(self) -> list[Table]:
        regions = [
            (self._sample(region), [str(number), region.shape.type, region.shape.description])
            for number, region in enumerate(self.regions, 1)
        ]
        boundaries = [
            (
                Formula(f"{boundary.equation} = 0", f"{latex(boundary.equation)} = 0"),
                [
                    ", ".join(event.replace("_", " ") for event in boundary.events),
                    ", ".join(f"{first + 1}|{second + 1}" for first, second in boundary.between),
                ],
            )
            for boundary in self.boundaries
        ]
        tables = [Table(["sample", "region", "type", "shape"], regions, ())]
        if boundaries:
            tables.append(Table(["boundary", "event", "between"], boundaries, ()))
        return [*tables[:-1], tables[-1]._replace(footnotes=self.notes)]

    def _sample(self, region: Region) -> Formula:
        pairs = list(zip(self.parameters, region.sample))
        return Formula(
            ", ".join(f"{name} = {value}" for name, value in pairs),
            r",\ ".join(f"{latex_name(name)} = {latex(value)}" for name, value in pairs),
        )


def _region(region: Json, polynomials: Polynomials) -> Region:
    samples = zip(region["sample"], region.get("sample_values", [None, None]))
    a, b = (read_value(value, polynomials).value if value else QQ(text) for text, value in samples)
    shape = read_shape(region["shape"])
    assert shape
    return Region((a, b), shape)

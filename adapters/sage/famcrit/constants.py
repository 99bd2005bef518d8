"""Elements of Sage's rings of numbers as text, judged by their value and not by their ring."""

from __future__ import annotations

from functools import lru_cache
from typing import Any

from sage.rings.abc import ComplexDoubleField, ComplexField
from sage.rings.number_field.number_field_element import NumberFieldElement
from sage.rings.qqbar import AA, AlgebraicNumber_base, QQbar
from sage.rings.rational_field import QQ
from sage.structure.element import parent

from .algebraic import Root
from .literals import literal


def parts(number: Any) -> tuple[str, str | None]:
    r"""
    Return the texts of the real part, and of the imaginary part unless that is zero.

    EXAMPLES::

        sage: from famcrit.constants import parts
        sage: z = CyclotomicField(6).gen()
        sage: parts(I^2), parts(z + 1/z), parts(1/2 - 3*I), parts(CC(0.5))
        (('-1', None), ('1', None), ('1/2', '-3'), ('0.5', None))
        sage: parts(NumberField(x^2 - 2, 'a').gen())
        Traceback (most recent call last):
        ...
        TypeError: a has no value, as Number Field in a ... has no embedding; give it one...
    """
    ring = parent(number)
    if isinstance(number, complex):
        return literal(number.real), literal(number.imag) if number.imag else None
    if isinstance(ring, (ComplexField, ComplexDoubleField)):
        return literal(number.real()), literal(number.imag()) if number.imag() else None
    if not is_algebraic(number):
        return literal(number), None
    if isinstance(number, NumberFieldElement):
        number = ring.fraction_field()(number)
        if number.is_rational():
            return str(QQ(number)), None
        if not QQbar.has_coerce_map_from(number.parent()):
            raise TypeError(
                f"{number} has no value, as {number.parent()} has no embedding; "
                "give it one, as in NumberField(x^2 - 2, 'a', embedding=1.4)"
            )
        if generator := _real_generator(number.parent()):
            # One root for the whole field spares the daemon the search for a common one.
            terms = (f"({c})*{generator}^{n}" for n, c in enumerate(number.list()) if c)
            return " + ".join(terms), None
    if ring is AA:
        return Root.of(number).text(), None
    number = QQbar(number)
    imaginary = Root.of(number.imag()).text() if number.imag() else None
    return Root.of(number.real()).text(), imaginary


def is_algebraic(number: Any) -> bool:
    """Tell whether this is in ``AA``, ``QQbar``, a number field or an order."""
    if isinstance(number, (AlgebraicNumber_base, NumberFieldElement)):
        return True
    # The universal cyclotomic field is known by its method, as importing it would start GAP.
    return hasattr(number, "to_cyclotomic_field")


@lru_cache(maxsize=64)
def _real_generator(field: Any) -> str | None:
    if field.is_absolute() and not (generator := QQbar(field.gen())).imag():
        return Root.of(generator.real()).text()
    return None

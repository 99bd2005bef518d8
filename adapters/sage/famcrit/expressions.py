"""
Sage objects as text for the daemon.

What Sage prints cannot be sent: Euler's number looks like a variable ``e``,
and an element of a finite field like an integer. So the object is walked.
"""

from __future__ import annotations

import operator
import re
import string
from collections.abc import Iterable, Sequence
from enum import IntEnum
from typing import Any, NamedTuple

from sage.rings.fraction_field_element import FractionFieldElement
from sage.rings.function_field.element import FunctionFieldElement
from sage.rings.polynomial.laurent_polynomial import LaurentPolynomial
from sage.rings.polynomial.multi_polynomial import MPolynomial
from sage.rings.polynomial.polynomial_element import Polynomial
from sage.symbolic.constants import GoldenRatio, Pi
from sage.symbolic.expression import Expression
from sage.symbolic.operators import add_vararg, mul_vararg
from sage.symbolic.ring import SR

from .constants import parts


class _Binding(IntEnum):
    SUM = 0
    PRODUCT = 1
    POWER = 2
    ATOM = 3


class _Text(NamedTuple):
    text: str
    binding: _Binding = _Binding.ATOM

    def operand(self, least: _Binding) -> str:
        return self.text if self.binding >= least else f"({self.text})"


def quote(name: str) -> str:
    r"""
    Return a name as one token, whatever it holds.

    EXAMPLES::

        sage: from famcrit.expressions import quote
        sage: print(quote('lambda_'), quote('t+1'), quote('2'))
        lambda_ t\+1 \2
    """
    return "".join(
        c if c.isalpha() or c == "_" or (i > 0 and c in string.digits) else "\\" + c
        for i, c in enumerate(name)
    )


def unquote(token: str) -> str:
    """Return the name that the daemon writes as this token."""
    return re.sub(r"\\(.)", r"\1", token)


class Writer:
    r"""
    Writes expressions, and collects the names of their symbols in ``symbols``.

    EXAMPLES::

        sage: from famcrit.expressions import Writer
        sage: t = var('t')
        sage: Writer().write(e^t), Writer().write(SR.var('e')^t)
        ('exp(t)', 'e^t')
        sage: R.<s, a> = QQ[]
        sage: writer = Writer()
        sage: writer.write((s^2 - a/2)/s), sorted(writer.symbols)
        ('(s^2 + (-1/2)*a)/s', ['a', 's'])
    """

    def __init__(self) -> None:
        self.symbols: set[str] = set()

    def write(self, value: object) -> str:
        """Return the text of a value. A string is taken to be that already."""
        return value if isinstance(value, str) else self._any(value).text

    def constant(self, field: str, value: object) -> str:
        """Return the text of a value that must hold no symbol."""
        text = self.write(value)
        if self.symbols:
            raise ValueError(f"{field} must be a number, but {min(self.symbols)} has no value")
        return text

    def _any(self, value: Any) -> _Text:
        if isinstance(value, Expression):
            return self._symbolic(value)
        if isinstance(value, (Polynomial, MPolynomial, LaurentPolynomial)):
            return self._polynomial(value)
        if (
            isinstance(value, FunctionFieldElement)
            and value.parent().base_field() is value.parent()
        ):
            return self._any(value.element())
        if isinstance(value, FractionFieldElement):
            above = self._any(value.numerator()).operand(_Binding.PRODUCT)
            below = self._any(value.denominator()).operand(_Binding.POWER)
            return _Text(f"{above}/{below}", _Binding.PRODUCT)
        real, imaginary = parts(value)
        if imaginary is None:
            return _number(real)
        unit = _Text("%i") if imaginary == "1" else _product([_number(imaginary), _Text("%i")])
        return unit if real == "0" else _sum([_number(real), unit])

    def _symbol(self, name: str) -> _Text:
        self.symbols.add(name)
        return _Text(quote(name))

    def _polynomial(self, polynomial: Any) -> _Text:
        ring = polynomial.parent()
        self._any(ring.base_ring().one())  # The ring counts even if no coefficient shows it.
        terms = []
        for exponents, coefficient in polynomial.dict().items():
            powers = exponents if isinstance(exponents, Iterable) else [exponents]
            factors = [
                self._symbol(name) if n == 1 else _power(self._symbol(name), self._any(n))
                for name, n in zip(ring.variable_names(), powers)
                if n
            ]
            leading = self._any(coefficient)
            terms.append(
                _product(factors if factors and leading.text == "1" else [leading, *factors])
            )
        return _sum(terms) if terms else _Text("0")

    def _symbolic(self, expression: Any) -> _Text:
        head = expression.operator()
        if head is None:
            return self._leaf(expression)
        if str(head) == "Order":
            raise TypeError("a truncated series is not exact; truncate() gives its polynomial")
        operands = [self._symbolic(operand) for operand in expression.operands()]
        if head is add_vararg:
            return _sum(operands)
        if head is mul_vararg:
            return _product(operands)
        if head is operator.pow:
            return _power(*operands)
        if head is operator.eq:
            return _Text(" = ".join(side.text for side in operands), _Binding.SUM)
        if expression.is_relational():
            raise TypeError(f"{expression} is an inequality, not an expression or an equation")
        if not hasattr(head, "name"):
            raise TypeError(f"{expression} is not a rational function")
        return _Text(f"{quote(head.name())}({', '.join(operand.text for operand in operands)})")

    def _leaf(self, expression: Any) -> _Text:
        if expression.is_symbol():
            return self._symbol(symbol_name(expression))
        constant = expression.pyobject()
        if isinstance(constant, Pi):
            return _Text("%pi")
        if isinstance(constant, GoldenRatio):
            return _Text("(1 + sqrt(5))/2", _Binding.PRODUCT)
        return self._any(constant)


def symbol_name(symbol: Any) -> str:
    r"""
    Return the name of a symbolic variable or of a ring's generator.

    EXAMPLES::

        sage: from famcrit.expressions import symbol_name
        sage: symbol_name(x), symbol_name(polygen(QQ, 'lambda'))
        ('x', 'lambda')
        sage: symbol_name(e)
        Traceback (most recent call last):
        ...
        TypeError: e is not a variable; var(...) makes one
    """
    if isinstance(symbol, Expression):
        if symbol.is_symbol():
            return str(SR(symbol))
    elif hasattr(symbol, "parent"):
        writer = Writer()
        writer.write(symbol)
        if writer.symbols == {str(symbol)}:
            return str(symbol)
    raise TypeError(f"{symbol} is not a variable; var(...) makes one")


def _number(text: str) -> _Text:
    return _Text(text, _Binding.SUM if re.search(r"[-/*]", text) else _Binding.ATOM)


def _sum(terms: Sequence[_Text]) -> _Text:
    if len(terms) == 1:
        return terms[0]
    texts = (f"({term.text})" if term.text.startswith("-") else term.text for term in terms)
    return _Text(" + ".join(texts), _Binding.SUM)


def _product(factors: Sequence[_Text]) -> _Text:
    if len(factors) == 1:
        return factors[0]
    return _Text("*".join(factor.operand(_Binding.PRODUCT) for factor in factors), _Binding.PRODUCT)


def _power(base: _Text, exponent: _Text) -> _Text:
    return _Text(f"{base.operand(_Binding.ATOM)}^{exponent.operand(_Binding.ATOM)}", _Binding.POWER)

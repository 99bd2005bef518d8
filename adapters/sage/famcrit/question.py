"""A family and its options, in the form in which the daemon takes them."""

from __future__ import annotations

import math
import operator
from dataclasses import dataclass
from typing import Any

from sage.all import infinity
from sage.rings.infinity import InfinityElement
from sage.symbolic.expression import Expression

from .connection import Json
from .daemon import DAEMON
from .errors import exception
from .expressions import Writer, quote, symbol_name


@dataclass(frozen=True)
class Question:
    """The params that all methods share. It holds only text and numbers, so it pickles."""

    params: Json
    typed_fields: frozenset[str]

    def ask(self, method: str, /, **more: object) -> Any:
        """Return the result of ``famcrit/<method>``, or raise its error."""
        response = DAEMON.request(f"famcrit/{method}", {**self.params, **more})
        if "error" in response:
            raise exception(response["error"], self.typed_fields)
        return response["result"]


def pose(
    family: dict[str, object],
    parameter: object,
    *,
    coordinates: Any = None,
    variable: object = None,
    parameter_range: Any = None,
    t_range: Any = None,
    timeout: Any = None,
    digits: Any = None,
) -> Question:
    r"""
    Return the question about a family, which is ``u`` and ``v`` or an ``equation``.

    EXAMPLES::

        sage: from famcrit.question import pose
        sage: t, d = var('t d')
        sage: pose({'u': t^2, 'v': 'd*t'}, d, t_range=(1/2, oo)).params
        {'parameter': 'd', 't_range': ['1/2', 'inf'], 'u': 't^2', 'v': 'd*t', 'variable': 't'}
    """
    writer = Writer()
    params: Json = {field: writer.write(value) for field, value in family.items()}
    for field, symbol in {"parameter": parameter, "variable": variable}.items():
        if symbol is not None:
            params[field] = _name(symbol)
    if coordinates is not None:
        params["coordinates"] = [_name(symbol) for symbol in _pair("coordinates", coordinates)]
    _account_for(writer.symbols, params)
    for field, ends in {"parameter_range": parameter_range, "t_range": t_range}.items():
        if ends is not None:
            params[field] = [_end(end) for end in _pair(field, ends)]
    if timeout is not None and float(timeout) != math.inf:
        params["timeout_seconds"] = float(timeout)
    if digits is not None:
        params["digits"] = operator.index(digits)
    typed = frozenset(field for field, value in family.items() if isinstance(value, str))
    return Question(params, typed)


def _name(symbol: object) -> str:
    return symbol if isinstance(symbol, str) else quote(symbol_name(symbol))


def _account_for(symbols: set[str], params: Json) -> None:
    """Give each symbol a role: the daemon takes an ``e`` that has none for Euler's number."""
    named = {params.get("parameter"), params.get("variable")}
    if "equation" in params:
        named.update(params["coordinates"])
    free = sorted(name for name in symbols if quote(name) not in named and name not in named)
    if len(free) == 1 and "u" in params and "variable" not in params:
        params["variable"] = quote(free[0])
    elif free:
        roles = "one variable" if "u" in params else "two coordinates"
        raise ValueError(
            f"too many symbols ({', '.join(free)}): a family has {roles} and one parameter; "
            "name the parameter, and substitute numbers for the others"
        )


def _pair(field: str, pair: object) -> tuple[object, object]:
    if not isinstance(pair, (tuple, list)) or len(pair) != 2:
        raise TypeError(f"{field} must be a pair, not {pair!r}")
    return pair[0], pair[1]


def _end(end: Any) -> str:
    if isinstance(end, Expression) and end.is_infinity():
        end = end.pyobject()
    if isinstance(end, (InfinityElement, float)) and end in (infinity, -infinity):
        return "inf" if end > 0 else "-inf"
    return Writer().write(end)

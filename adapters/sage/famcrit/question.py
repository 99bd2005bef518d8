"""A family and its options, in the form in which the daemon takes them."""

from __future__ import annotations

import math
import operator
from collections.abc import Callable, Mapping
from dataclasses import dataclass
from typing import Any

from sage.rings.infinity import infinity
from sage.structure.element import InfinityElement
from sage.symbolic.expression import Expression

from .connection import Json
from .curves import evaluated, write_curve
from .daemon import DAEMON
from .errors import exception, with_options
from .expressions import Writer, quote, symbol_name

# The daemon takes these for constants, unless the question gives them a role.
_CONSTANT_NAMES = {"e", "pi", "π", "I", "golden_ratio", "euler_gamma"}


@dataclass(frozen=True)
class Question:
    """The params that all methods share. It holds only text and numbers, so it pickles."""

    params: Json
    typed_fields: frozenset[str]

    def ask(self, method: str, /, **more: object) -> Any:
        """Return the result of ``famcrit/<method>``, or raise its error."""
        response = DAEMON.request(f"famcrit/{method}", {**self.params, "compact": True, **more})
        if "error" in response:
            raise exception(response["error"], self.typed_fields, DAEMON.limits)
        if result := response["result"]:
            result["notes"] = [with_options(note) for note in result["notes"]]
        return result


def pose(family: dict[str, object], parameter: object, options: Mapping[str, Any]) -> Question:
    r"""
    Return the question about a family: ``u`` and ``v``, an ``equation`` or a ``curve``.

    ``parameter`` is a pair for a map. Entries of ``options`` that are no option are ignored.

    EXAMPLES::

        sage: from famcrit.question import pose
        sage: t, d = var('t d')
        sage: pose({'u': t^2, 'v': 'd*t'}, d, {'t_range': (1/2, oo)}).params
        {'parameter': 'd', 't_range': ['1/2', 'inf'], 'u': 't^2', 'v': 'd*t', 'variable': 't'}
    """
    writer = Writer()
    params: Json = {
        field: write_curve(writer, value) if field == "curve" else writer.write(evaluated(value))
        for field, value in family.items()
    }
    if isinstance(parameter, (tuple, list)):
        params["parameters"] = _names("the parameters of a map", parameter)
    elif parameter is not None:
        params["parameter"] = _name("parameter", parameter)
    for option, convert in _OPTIONS.items():
        if options.get(option) is not None:
            params[option] = convert(option, options[option])
    if (timeout := options.get("timeout")) is not None and float(timeout) != math.inf:
        params["timeout_seconds"] = float(timeout)
    _account_for(writer.symbols, params)
    typed = frozenset(field for field, value in family.items() if isinstance(value, str))
    return Question(params, typed)


def _account_for(symbols: set[str], params: Json) -> None:
    """Give each symbol a role: the daemon takes an ``e`` that has none for Euler's number."""
    named = {params.get("parameter"), params.get("variable")}
    named.update(params.get("parameters", ()), params.get("values", ()))
    if "u" not in params:
        named.update(params.get("coordinates", ()))
    free = sorted(name for name in symbols if quote(name) not in named and name not in named)
    if "curve" in params and _CONSTANT_NAMES.isdisjoint(free):
        return  # Which symbols are coordinates depends on the notation, which the daemon reads.
    if len(free) == 1 and "equation" not in params and "variable" not in params:
        params["variable"] = quote(free[0])
    elif free:
        example = min(free, key=lambda name: name in ("t", "x", "y"))
        raise ValueError(
            f"too many symbols ({', '.join(free)}): a family has one variable or two coordinates, "
            f"and a parameter; name those, and give the others values={{{example}: ...}}"
        )


def _name(_field: str, symbol: object) -> str:
    return symbol if isinstance(symbol, str) else quote(symbol_name(symbol))


def _pair(field: str, pair: object) -> tuple[object, object]:
    if not isinstance(pair, (tuple, list)) or len(pair) != 2:
        raise TypeError(f"{field} must be a pair, not {pair!r}")
    return pair[0], pair[1]


def _names(field: str, pair: object) -> list[str]:
    return [_name(field, symbol) for symbol in _pair(field, pair)]


def _end(field: str, end: Any) -> str:
    if isinstance(end, Expression) and end.is_infinity():
        end = end.pyobject()
    if isinstance(end, (InfinityElement, float)) and end in (infinity, -infinity):
        return "inf" if end > 0 else "-inf"
    return Writer().constant(f"an end of {field}", end)


def _range(field: str, ends: object) -> list[str]:
    return [_end(field, end) for end in _pair(field, ends)]


def _values(field: str, values: object) -> dict[str, str]:
    if not isinstance(values, Mapping):
        raise TypeError(f"{field} must be a dictionary, such as {{R: 4}}, not {values!r}")
    return {
        _name(field, symbol): Writer().constant(f"the value of {symbol}", value)
        for symbol, value in values.items()
    }


def _flag(field: str, value: object) -> bool:
    if value not in (True, False):
        raise TypeError(f"{field} must be True or False, not {value!r}")
    return bool(value)


_OPTIONS: dict[str, Callable[[str, Any], object]] = {
    "variable": _name,
    "coordinates": _names,
    "values": _values,
    "parameter_range": _range,
    "t_range": _range,
    "ranges": lambda field, ranges: [_range(field, ends) for ends in _pair(field, ranges)],
    "traced": _flag,
    "inflections": _flag,
    "digits": lambda _, digits: operator.index(digits),
}

"""The daemon's errors as Python's own exceptions."""

from __future__ import annotations

from collections.abc import Container

from .connection import Json

_EXCEPTIONS: dict[str, type[Exception]] = {
    "argument": ValueError,
    "division_by_zero": ZeroDivisionError,
    "limit": ValueError,
    "not_a_curve": ValueError,
    "not_rational": ValueError,
    "symbols": ValueError,
    "syntax": ValueError,
    "timeout": TimeoutError,
    "unsupported": NotImplementedError,
}


def exception(error: Json, typed_fields: Container[str]) -> Exception:
    r"""
    Return the exception for an error.

    A line and a column mean something only in the fields that the user typed as strings.

    EXAMPLES::

        sage: from famcrit.errors import exception
        sage: place = {'kind': 'syntax', 'field': 'u', 'line': 1, 'column': 3}
        sage: exception({'message': 'a term is missing', 'data': place}, {'u'})
        ValueError('u, line 1, column 3: a term is missing')
        sage: exception({'message': 'a term is missing', 'data': place}, set())
        ValueError('u: a term is missing')
    """
    message, data = error["message"], error.get("data", {})
    if "line" in data:
        place = data["field"]
        if place in typed_fields:
            place += f", line {data['line']}, column {data['column']}"
        message = f"{place}: {message}"
    if "limit" in data:
        message += f" (in Sage, set os.environ['FAMCRIT_MAX_{data['limit'].upper()}'])"
    return _EXCEPTIONS.get(data.get("kind"), RuntimeError)(message)

"""The daemon's errors as Python's own exceptions."""

from __future__ import annotations

import re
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


def with_options(sentence: str) -> str:
    r"""
    Put Sage's options for the flags of the shell in a sentence of the daemon's.

    EXAMPLES::

        sage: from famcrit.errors import with_options
        sage: with_options('give it a value, as with --set b=1')
        'give it a value, as with values={b: 1}'
    """
    sentence = re.sub(r"with --set (\S+)=1", r"with values={\1: 1}", sentence)
    return sentence.replace(" (--set)", "").replace("with --coordinates", "with coordinates=(p, q)")


def exception(error: Json, typed_fields: Container[str], limits: Container[str] = ()) -> Exception:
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
    message, data = with_options(error["message"]), error.get("data", {})
    if "line" in data:
        place = data["field"]
        if place in typed_fields:
            place += f", line {data['line']}, column {data['column']}"
        message = f"{place}: {message}"
    if data.get("limit") in limits:
        message += f" (in Sage, set os.environ['FAMCRIT_MAX_{data['limit'].upper()}'])"
    return _EXCEPTIONS.get(data.get("kind"), RuntimeError)(message)

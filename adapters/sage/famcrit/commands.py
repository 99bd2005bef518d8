"""The functions that a user calls."""

from __future__ import annotations

from typing import Any

from . import forms
from .check import Check, read_check
from .critical_set import CriticalSet
from .members import member
from .notes import show_notes
from .pictures import draw
from .question import Question, pose
from .shape import Shape, read_shape


def famcrit(
    u: object,
    v: object,
    parameter: object,
    *,
    method: str | None = None,
    shapes: bool | None = None,
    parameter_range: object = None,
    t_range: object = None,
    variable: object = None,
    timeout: object = None,
    digits: object = None,
) -> CriticalSet:
    r"""
    Return the values of the parameter at which the curve `x = u, y = v` changes shape.

    INPUT:

    - ``u``, ``v`` -- rational functions, over `\QQ`, of one variable and the parameter,
      or of sines and cosines, or exponentials, of the variable: symbolic or callable
      expressions, polynomials, fraction field elements, numbers or strings
    - ``parameter`` -- a variable, a generator or a name
    - ``method`` -- ``'minimal'`` (the default), or one that may return superfluous values:
      ``'discriminant'``, ``'projection'``, ``'reduced'`` or ``'implicit'``
    - ``shapes`` -- whether to find the shape of every cell; by default only for ``'minimal'``
    - ``parameter_range`` -- a pair such as ``(0, oo)``; a value at an end is not listed
    - ``t_range`` -- a pair; each member is then the arc traced over that range
    - ``variable`` -- the curve's variable; by default the one other symbol
    - ``timeout`` -- seconds, after which ``TimeoutError`` is raised
    - ``digits`` -- significant digits of decimals and coordinates; by default 20

    OUTPUT: a :class:`CriticalSet`, which is a sequence of elements of ``QQ`` and ``AA``

    EXAMPLES::

        sage: from famcrit import famcrit
        sage: t, d = var('t d')
        sage: famcrit(t^2, t^3 - (d^2 - 2)*t, d)
        [-sqrt(2), sqrt(2)]

    The limaçons::

        sage: famcrit((d + cos(t))*cos(t), (d + cos(t))*sin(t), d, parameter_range=(0, oo))
        doctest:...FamcritNote: ...tan(t/2)...
        [1]

    Polynomials and strings::

        sage: R.<s, a> = QQ[]
        sage: famcrit(s^2, s^3 - (a^3 - 2)*s, a, digits=5)
        [1.2599?]
        sage: famcrit('t^2', 't^3 - lambda*t', 'lambda')
        [0]
    """
    question = pose(
        {"u": u, "v": v},
        parameter,
        variable=variable,
        parameter_range=parameter_range,
        t_range=t_range,
        timeout=timeout,
        digits=digits,
    )
    return _critical_set(question, method, shapes)


def famcrit_implicit(
    equation: object,
    x: object,
    y: object,
    parameter: object,
    *,
    method: str | None = None,
    shapes: bool | None = None,
    parameter_range: object = None,
    timeout: object = None,
    digits: object = None,
) -> CriticalSet:
    r"""
    Return a set that holds every value at which the curve of an equation changes topology.

    It may hold superfluous values too, and has no shapes or pictures. ``equation`` is a
    polynomial in ``x``, ``y`` and the parameter, or an equation between two. ``method`` is
    ``'reduced'`` (the default) or ``'implicit'``. See :func:`famcrit` for the other options.

    EXAMPLES::

        sage: from famcrit import famcrit_implicit
        sage: x, y, a = var('x y a')
        sage: famcrit_implicit(x^2 + y^2 == a, x, y, a)
        [0]
        This set, from the reduced method, may hold superfluous values.
    """
    question = pose(
        {"equation": equation},
        parameter,
        coordinates=(x, y),
        parameter_range=parameter_range,
        timeout=timeout,
        digits=digits,
    )
    return _critical_set(question, method, shapes)


def famshape(
    u: object,
    v: object,
    parameter: object = None,
    at: object = None,
    *,
    t_range: object = None,
    variable: object = None,
    timeout: object = None,
    digits: object = None,
) -> Shape | None:
    r"""
    Return the :class:`Shape` of one member, or ``None`` if it is undefined.

    ``at`` is a rational, a decimal, a real algebraic number or a cell of an answer. A curve
    with no parameter needs neither that nor ``parameter``. See :func:`famcrit` for the options.

    EXAMPLES::

        sage: from famcrit import famshape
        sage: t, d = var('t d')
        sage: [p.kind for p in famshape(t^2, t^3 - (d^2 - 2)*t, d, sqrt(2)).singular_points]
        ['cusp']
        sage: famshape(t^2, t^3 + t).isolated_points
        1
        sage: famshape(t/d, t^2, d, 0) is None
        True
    """
    question = pose(
        {"u": u, "v": v},
        parameter,
        variable=variable,
        t_range=t_range,
        timeout=timeout,
        digits=digits,
    )
    return read_shape(_answer(question, "shape", at=member(at)))


def famplot(
    u: object,
    v: object,
    parameter: object = None,
    at: object = None,
    *,
    parameter_range: object = None,
    t_range: object = None,
    variable: object = None,
    timeout: object = None,
    columns: int | None = None,
    **options: Any,
) -> Any:
    r"""
    Return Sage graphics of the member of every cell, or of the one ``at`` a value.

    A feature too small to see gets a zoomed panel of its own. One panel is a ``Graphics``
    object, and several are a ``GraphicsArray`` with ``columns`` columns. Options that
    :func:`famcrit` does not have, such as ``figsize``, are those of ``show``.

    EXAMPLES::

        sage: from famcrit import famplot
        sage: t, d = var('t d')
        sage: famplot(t^2, t^3 - d*t, d, columns=2)
        Graphics Array of size 2 x 2
        sage: famplot(t^2, t^3 + t)
        Graphics object consisting of ... graphics primitives
    """
    question = pose(
        {"u": u, "v": v},
        parameter,
        variable=variable,
        parameter_range=parameter_range,
        t_range=t_range,
        timeout=timeout,
    )
    return draw(question, at, columns, options)


def famcheck(
    u: object,
    v: object,
    parameter: object = None,
    *,
    parameter_range: object = None,
    variable: object = None,
    timeout: object = None,
    digits: object = None,
) -> Check:
    r"""
    Return a :class:`Check` of the hypotheses of the projection method.

    EXAMPLES::

        sage: from famcrit import famcheck
        sage: t, d = var('t d')
        sage: check = famcheck(t^2, t^3 - d*t, d)
        sage: check.proper, check.degree
        (True, 3)
    """
    question = pose(
        {"u": u, "v": v},
        parameter,
        variable=variable,
        parameter_range=parameter_range,
        timeout=timeout,
        digits=digits,
    )
    return read_check(_answer(question, "check"))


def famimplicitize(
    u: object,
    v: object,
    parameter: object = None,
    *,
    coordinates: object = None,
    variable: object = None,
    timeout: object = None,
) -> Any:
    r"""
    Return the irreducible implicit equation, as a polynomial in `x`, `y` and the parameter.

    ``coordinates`` is a pair of other names for `x` and `y`.

    EXAMPLES::

        sage: from famcrit import famimplicitize
        sage: t, d = var('t d')
        sage: F = famimplicitize(t^2, t^3 - d*t, d); F.parent()
        Multivariate Polynomial Ring in x, y, d over Rational Field
        sage: F(t^2, t^3 - d*t, d).expand()
        0
    """
    question = pose(
        {"u": u, "v": v}, parameter, coordinates=coordinates, variable=variable, timeout=timeout
    )
    answer = _answer(question, "implicitize")
    names, terms = [*answer["coordinates"], answer["parameter"]], answer["equation_form"]
    if parameter is None and not any(term[-1] for term in terms):
        names, terms = names[:-1], [term[:-1] for term in terms]
    return forms.polynomial(forms.ring(names), terms)


def _critical_set(question: Question, method: object, shapes: object) -> CriticalSet:
    method = None if method is None else str(method)
    shapes = None if shapes is None else bool(shapes)
    return CriticalSet(question, _answer(question, "critical", method=method, shapes=shapes))


def _answer(question: Question, name: str, **more: object) -> Any:
    answer = question.ask(name, **more)
    if answer is not None:
        show_notes(answer["notes"])
    return answer

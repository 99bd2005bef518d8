"""The functions that a user calls. Each hands its arguments on as ``locals()``."""

from __future__ import annotations

from typing import Any

from .cells import Cells
from .check import Check, read_check
from .connection import Json
from .critical_set import CriticalSet
from .curves import is_curve, is_name
from .drawing import draw
from .forms import Forms
from .members import member
from .notes import show_notes
from .question import Question, pose
from .shape import Shape, read_shape
from .shape_map import ShapeMap


def famcrit(
    u: object,
    v: object = None,
    parameter: object = None,
    *,
    method: str | None = None,
    shapes: bool | None = None,
    parameter_range: object = None,
    t_range: object = None,
    traced: bool | None = None,
    inflections: bool | None = None,
    values: object = None,
    variable: object = None,
    coordinates: object = None,
    timeout: object = None,
    digits: object = None,
) -> CriticalSet:
    r"""
    Return the values of the parameter at which a curve changes shape.

    Call it as ``famcrit(curve, parameter)``, or as ``famcrit(u, v, parameter)``.

    INPUT:

    - ``curve`` -- a pair or a vector ``(u, v)``; an equation or a polynomial in `x` and `y`;
      an expression with ``I``, for `x + iy`; the result of :func:`polar`, :func:`bezier` or
      :func:`offset`; a function that returns one of these; or a string
    - ``u``, ``v`` -- rational or trigonometric functions of one variable and the parameter,
      with algebraic coefficients and at most one square root: symbolic or callable
      expressions, polynomials, fraction field elements, numbers or strings
    - ``parameter`` -- a variable, a generator or a name
    - ``method`` -- ``'minimal'`` (the default), or one that may return superfluous values:
      ``'discriminant'``, ``'projection'``, ``'reduced'`` or ``'implicit'``
    - ``shapes`` -- whether to find the shape of every cell; by default only for ``'minimal'``
    - ``parameter_range`` -- a pair such as ``(0, oo)``; a value at an end is not listed
    - ``t_range`` -- a pair; each member is then the arc traced over that range
    - ``traced`` -- keep only what real values of the variable draw
    - ``inflections`` -- count a change in their number as a change of shape
    - ``values`` -- numbers for the other symbols, as in ``{R: 4}``
    - ``variable`` -- the curve's variable; by default the one other symbol
    - ``coordinates`` -- two symbols that stand for `x` and `y`
    - ``timeout`` -- seconds, after which ``TimeoutError`` is raised
    - ``digits`` -- significant digits of decimals and coordinates; by default 20

    OUTPUT: a :class:`CriticalSet`, which is a sequence of exact numbers

    EXAMPLES::

        sage: from famcrit import famcrit, polar
        sage: t, d, x, y = var('t d x y')
        sage: famcrit(t^2, t^3 - (d^2 - 2)*t, d)
        [-sqrt(2), sqrt(2)]
        sage: famcrit(y^2 == x^3 - 3*x + d, d)
        [-2, 2]

    A limaçon gets a dimple, and then a loop::

        sage: famcrit(polar(1 + d*sin(t)), d, parameter_range=(0, oo), inflections=True)
        [1/2, 1]

    Polynomials and strings::

        sage: R.<s, a> = QQ[]
        sage: famcrit((s^2, s^3 - (a^3 - 2)*s), a, digits=5)
        [1.2599?]
        sage: famcrit('t^2', 't^3 - lambda*t', 'lambda')
        [0]
    """
    return _critical_set(_family_question("famcrit", locals()), method, shapes)


def famshapes(u: object, v: object = None, parameter: object = None, **options: Any) -> Cells:
    r"""
    Return the :class:`Cells` of a family with their shapes. The arguments are :func:`famcrit`'s.

    EXAMPLES::

        sage: from famcrit import famshapes
        sage: x, y, a = var('x y a')
        sage: [cell.shape.components for cell in famshapes(y^2 == x^3 + a*x + 1, a)]
        [2, 1, 1]
    """
    options.setdefault("shapes", True)
    return famcrit(u, v, parameter, **options).cells


def famcrit_implicit(
    equation: object,
    x: object,
    y: object,
    parameter: object,
    *,
    method: str | None = None,
    shapes: bool | None = None,
    parameter_range: object = None,
    values: object = None,
    timeout: object = None,
    digits: object = None,
) -> CriticalSet:
    r"""
    Return a set that holds every value at which the curve of an equation changes shape.

    This is :func:`famcrit` for an equation in ``x`` and ``y``, except that the default
    ``method`` is ``'reduced'``, which may return superfluous values and finds no shapes.

    EXAMPLES::

        sage: from famcrit import famcrit_implicit
        sage: x, y, a = var('x y a')
        sage: famcrit_implicit(x^2 + y^2 == a, x, y, a)
        [0]
        This set, from the reduced method, may hold superfluous values.
    """
    question = pose({"equation": equation}, parameter, {**locals(), "coordinates": (x, y)})
    return _critical_set(question, method, shapes)


def fammap(
    u: object,
    v: object = None,
    parameters: object = None,
    *,
    ranges: object = None,
    t_range: object = None,
    traced: bool | None = None,
    inflections: bool | None = None,
    values: object = None,
    variable: object = None,
    coordinates: object = None,
    timeout: object = None,
    digits: object = None,
) -> ShapeMap:
    r"""
    Return the :class:`ShapeMap` of a family with two parameters: ``fammap(curve, [a, b])``.

    ``ranges`` is a range for each parameter. See :func:`famcrit` for the other arguments.

    EXAMPLES::

        sage: from famcrit import fammap
        sage: x, y, a, b = var('x y a b')
        sage: chart = fammap(y^2 == x^3 + a*x + b, [a, b])
        sage: len(chart.regions), chart.boundaries[0].equation
        (2, 4*a^3 + 27*b^2)
    """
    question = _family_question("fammap", {**locals(), "parameter": parameters})
    return ShapeMap(question, _answer(question, "map"))


def famshape(
    u: object,
    v: object = None,
    parameter: object = None,
    at: object = None,
    *,
    t_range: object = None,
    traced: bool | None = None,
    inflections: bool | None = None,
    values: object = None,
    variable: object = None,
    coordinates: object = None,
    timeout: object = None,
    digits: object = None,
) -> Shape | None:
    r"""
    Return the :class:`Shape` of one member, or ``None`` if it is undefined.

    ``at`` is a real constant or a cell of an answer. A curve with no parameter needs neither
    that nor ``parameter``. See :func:`famcrit` for the other arguments.

    EXAMPLES::

        sage: from famcrit import famshape
        sage: t, d, x, y = var('t d x y')
        sage: [p.kind for p in famshape(t^2, t^3 - (d^2 - 2)*t, d, sqrt(2)).singular_points]
        ['cusp']
        sage: famshape(y^2 == x^3 - x^2).isolated_points
        1
        sage: famshape((t/d, t^2), d, 0) is None
        True
    """
    question, at = _member_question(locals())
    return read_shape(_answer(question, "shape", at=member(at)))


def famplot(
    u: object,
    v: object = None,
    parameter: object = None,
    at: object = None,
    *,
    parameter_range: object = None,
    ranges: object = None,
    t_range: object = None,
    traced: bool | None = None,
    inflections: bool | None = None,
    values: object = None,
    variable: object = None,
    coordinates: object = None,
    timeout: object = None,
    columns: int | None = None,
    **options: Any,
) -> Any:
    r"""
    Return Sage graphics of the member of every cell, or of the one ``at`` a value.

    With a pair of parameters, it draws the map and a member of each region. A feature too
    small to see gets a zoomed panel of its own. One panel is a ``Graphics`` object, and several
    are a ``GraphicsArray`` with ``columns`` columns. Options that :func:`famcrit` and
    :func:`fammap` do not have, such as ``figsize``, are those of ``show``.

    EXAMPLES::

        sage: from famcrit import famplot
        sage: t, d = var('t d')
        sage: famplot((t^2, t^3 - d*t), d, columns=2)
        Graphics Array of size 2 x 2
        sage: famplot(t^2, t^3 + t)
        Graphics object consisting of ... graphics primitives
    """
    question, at = _member_question(locals())
    return draw(question, at, columns, options)


def famcheck(
    u: object,
    v: object = None,
    parameter: object = None,
    *,
    parameter_range: object = None,
    values: object = None,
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
    question, _ = _member_question(locals())
    return read_check(_answer(question, "check"))


def famimplicitize(
    u: object,
    v: object = None,
    parameter: object = None,
    *,
    values: object = None,
    coordinates: object = None,
    variable: object = None,
    timeout: object = None,
) -> Any:
    r"""
    Return the implicit equation, as a polynomial in `x`, `y` and the parameter, or two.

    It is over ``QQ``, or over a number field with a real embedding. ``coordinates`` is a pair
    of other names for `x` and `y`.

    EXAMPLES::

        sage: from famcrit import famimplicitize
        sage: t, d = var('t d')
        sage: F = famimplicitize(t^2, t^3 - d*t, d); F.parent()
        Multivariate Polynomial Ring in x, y, d over Rational Field
        sage: F(t^2, t^3 - d*t, d).expand()
        0
    """
    question, _ = _member_question(locals())
    answer = _answer(question, "implicitize")
    names = [*answer["coordinates"], *answer.get("parameters", [answer["parameter"]])]
    terms = answer["equation_form"]
    if {"parameter", "parameters"}.isdisjoint(question.params) and not any(t[3] for t in terms):
        del names[-1]
    return Forms(names, answer).polynomial(terms)


def _family_question(name: str, call: Json) -> Question:
    """Pose a call that must name its parameter, so that two arguments are never u and v."""
    u, v, parameter = call["u"], call["v"], call["parameter"]
    family = {"u": u, "v": v}
    if v is None or parameter is None:
        family, parameter = {"curve": u}, parameter if v is None else v
    if name == "fammap":
        usage, fits = "[a, b]", isinstance(parameter, (list, tuple))
    else:
        usage, fits = "a", "u" in family or is_name(parameter)
    if not fits:
        raise TypeError(f"write {name}(curve, {usage}) or {name}(u, v, {usage})")
    return pose(family, parameter, call)


def _member_question(call: Json) -> tuple[Question, object]:
    """Pose a call that may lack its parameter, and return its ``at`` too."""
    u, v, parameter, at = call["u"], call["v"], call["parameter"], call.get("at")
    if v is None:
        return pose({"curve": u}, parameter, call), at
    # Only at can follow the parameter of a curve.
    full = parameter is not None and (at is not None or "at" not in call)
    if full or not is_curve(u, v, parameter, call.get("coordinates")):
        return pose({"u": u, "v": v}, parameter, call), at
    return pose({"curve": u}, v, call), at if parameter is None else parameter


def _critical_set(question: Question, method: object, shapes: object) -> CriticalSet:
    method = None if method is None else str(method)
    shapes = None if shapes is None else bool(shapes)
    return CriticalSet(question, _answer(question, "critical", method=method, shapes=shapes))


def _answer(question: Question, name: str, **more: object) -> Any:
    answer = question.ask(name, **more)
    if answer is not None:
        show_notes(answer["notes"])
    return answer

"""Curves in one piece, constants, angles and maps."""

from __future__ import annotations

import json
from pathlib import Path
from typing import Any

from sage.all import (
    AA,
    CDF,
    QQ,
    RR,
    SR,
    CyclotomicField,
    I,
    NumberField,
    QQbar,
    QuadraticField,
    UniversalCyclotomicField,
    arctan,
    cos,
    dumps,
    golden_ratio,
    infinity,
    latex,
    load,
    loads,
    matrix,
    pi,
    sage_eval,
    sin,
    sqrt,
    tan,
    vector,
)

from famcrit import bezier, famcrit, famimplicitize, fammap, famshape, famshapes, offset, polar
from support import CASES, Case, cubic, cusp_at, d, t

a, b, x, y = SR.var("a b x y")


def cases(name: str) -> Any:
    return json.loads((CASES / f"{name}.json").read_text())


def native(text: str) -> Any:
    """Return what a user of Sage would have typed for this text."""
    names = {name: SR.var(name) for name in ("a", "b", "d", "r", "t", "theta", "x", "y", "R")}
    names.update(polar=polar, bezier=bezier, offset=offset, inf=infinity)
    return sage_eval(text.replace("%i", "I").replace("%", "").replace("=", "=="), names)


def options(case: Any) -> Any:
    given = {key: case[key] for key in ("traced", "inflections") if key in case}
    for key in "t_range", "parameter_range":
        given[key] = [native(end) for end in case[key]] if key in case else None
    return {**given, "values": {native(k): native(v) for k, v in case.get("values", {}).items()}}


class Reference(Case):
    def test_families(self) -> None:
        equations = [
            {
                **case,
                "curve": case["equation"],
                "critical": [c["decimal"] for c in case["critical"]],
            }
            for case in cases("equations")[:4]
        ]
        sets = cases("notation"), cases("constants"), cases("inflections"), cases("offsets")[:5]
        for case in sum(sets, equations):
            with self.subTest(case["name"]):
                answer = famcrit(native(case["curve"]), native(case["parameter"]), **options(case))
                self.assertEqual(len(answer), len(case["critical"]))
                for value, known in zip(answer, map(float, case["critical"])):
                    tolerance = 1e-3 if "nodes_and_cusps" in case else 1e-9
                    self.assertLessEqual(abs(float(value) - known), tolerance * abs(known))
                if "codes" in case:
                    codes = [cell.shape and cell.shape.code for cell in answer.intervals]
                    self.assertEqual(codes, case["codes"])

    def test_maps(self) -> None:
        ring = QQ["a,b"]
        for case in cases("maps")[:4]:
            with self.subTest(case["name"]):
                curve, more = native(case["curve"]), {"inflections": case.get("inflections")}
                chart = fammap(curve, [a, b], **more)
                self.assertEqual(len(chart.regions), case["regions"])
                self.assertEqual(
                    {boundary.equation**2 for boundary in chart.boundaries},
                    {ring(text) ** 2 for text in case["boundaries"]},
                )
                for sample, shape in chart.regions:
                    self.assertEqual(famshape(curve, values=dict(zip("ab", sample)), **more), shape)


class Notation(Case):
    def test_every_way_to_write_a_curve(self) -> None:
        u, v, node = t**2, t**3 - a * t, famshape(t**2, t**3 - t)
        p, q, c = QQ["x,y,a"].gens()
        for curve in [
            *((u, v), [u, v], vector([u, v]), vector([u, v]).function(t), ("t^2", v)),
            *([y == v, x == u], u + I * v, lambda s: (s**2, s**3 - a * s), (lambda t: t**2, v)),
            *(
                y**2 == x**2 * (x + a),
                (y**2 - x**2 * (x + a)).function(x, y),
                q**2 - p**2 * (p + c),
            ),
            *("(t^2, t^3 - a*t)", "y^2 = x^2*(x + a)", "t^2 + I*(t^3 - a*t)", "y^2 - x^3 - a*x^2"),
        ]:
            with self.subTest(curve):
                self.assertEqual(famcrit(curve, a), [0])
                self.assertEqual(famshape(curve, a, 1), node)
                self.assertEqual(famshape(curve, "a", at=2), node)
                self.assertEqual(famshape(curve, parameter=c, at=3), node)

    def test_a_graph_is_still_u_and_v(self) -> None:
        for u, v in (t**3, t), ("t^3", "t"), ("diff(t^4, t)", "t"), ("I^3", SR.symbol("I")):
            self.assertEqual(famimplicitize(u, v).degrees(), (1, 3))
        self.assertEqual(famimplicitize(x * y**2, y, x).degrees(), (1, 2, 1))

    def test_constructions(self) -> None:
        points = [(0, 0), (QQ("1/2"), 0), (1, 1)]
        for curve in bezier(points), bezier(matrix(points), [1, 1, 1]), bezier(map(vector, points)):
            self.assertEqual(famimplicitize(curve) ** 2, QQ["x,y"](y - x**2) ** 2)
        self.assertEqual(famshape(polar(cos)), famshape((cos, sin)))

    def test_refusals(self) -> None:
        self.assertRaisesRegex(TypeError, "condition", famshape, lambda t: (t, t if t > 0 else -t))
        self.assertRaisesRegex(TypeError, r"famcrit\(curve, a\)", famcrit, t, a * t)
        self.assertRaisesRegex(ValueError, r"values=\{b: 1\}", famcrit, x**2 + y**2 == a * b, a)
        self.assertRaisesRegex(ValueError, "coordinates=", famcrit, t**2 + b**2 == a, a)
        self.assertRaisesRegex(
            ValueError, "^(?!.*FAMCRIT)", famcrit, offset(offset((t, t**2), 1), a), a
        )
        self.assertRaisesRegex(TypeError, r"fammap\(curve, \[a, b\]\)", fammap, (t, a * t), a)


class Constants(Case):
    def test_coefficients_count_by_value(self) -> None:
        self.assertEqual(famcrit((t**3 + (I * t) ** 2 * a).expand(), t**2 - a * t, a), [0])
        z, root = CyclotomicField(8).gen(), AA(2).sqrt()
        quartic = NumberField(QQ["z"]([-2, 0, 0, 0, 1]), "z", embedding=RR(-1.2)).gen()
        s, c = QQbar["t,d"].gens()
        for number, value in [
            *((n, root) for n in (sqrt(2), root, QQbar(root), z + 1 / z, quartic**2)),
            (QuadraticField(2, embedding=RR(-1.4)).gen(), -root),
            (QuadraticField(2).maximal_order().gen(1) + 1, root + 1),
            (golden_ratio, AA(golden_ratio)),
            (CDF(0.5), QQ("1/2")),
        ]:
            with self.subTest(number):
                self.assertEqual(
                    famcrit((t**2, t**3 - (d - b) * t), d, values={b: number}), [value]
                )
        self.assertEqual(famcrit(s**2, s**3 - (c - root) * s, c), [root])
        self.assertEqual(cusp_at(UniversalCyclotomicField().gen(2)), [-1])
        self.assertEqual(famcrit(s**2 + QQbar(-2).sqrt() * (s**3 - c * s), c), [0])

    def test_a_critical_value_goes_back_in(self) -> None:
        (root,) = answer = cubic(d**5 - d - 1)
        self.assertEqual(cusp_at(root), answer)
        self.assertEqual(cubic(d - root**5 + root), [1])
        cells = cubic(d, parameter_range=(-sqrt(2), root)).cells
        self.assertEqual((cells[0].lower, cells[-1].upper), (-AA(2).sqrt(), root))
        self.assertRegex(repr(cells), r"(?s)-sqrt\(2\) < d < 0 .*0 < d < 1.16730\d*\?")

    def test_an_equation_over_a_number_field(self) -> None:
        equation = famimplicitize(t, (sqrt(2) + sqrt(3) * a) * t**2, a)
        p, q, c = AA["x,y,a"].gens()
        monic = equation.change_ring(AA) / AA(equation[0, 1, 0])
        self.assertEqual(monic, q - (AA(2).sqrt() + AA(3).sqrt() * c) * p**2)
        self.assertEqual(famcrit(equation, a), [-sqrt(QQ("2/3"))])


class Angles(Case):
    def test_exact_forms(self) -> None:
        self.assertEqual(famcrit((sin(2 * t + a), sin(t)), a), [-pi / 2, pi / 2])
        answer = cubic(5 * cos(d) - 3, parameter_range=(0, 2 * pi))
        self.assertEqual(repr(answer), "[2*arctan(1/2), 2*pi - 2*arctan(1/2)]")
        self.assertIn(2 * arctan(QQ("1/2")), answer)
        self.assertNotEqual(answer, cubic(5 * cos(d) - 3))
        first = answer.critical[0]
        self.assertEqual((first.tangent, first.rate, first.polynomial), (0.5, 0.5, None))
        self.assertIn(r"2 \, \pi", latex(answer.cells))

    def test_a_period_that_ends_at_a_critical_value(self) -> None:
        family = t**2, t**3 - (tan(d / 2) ** 3 - 2) * cos(d / 2) ** 6 * t, d
        answer = famcrit(*family)
        self.assertEqual((len(answer.cells), answer[1], answer.intervals[0].lower), (4, pi, -pi))
        self.assertEqual((answer.critical[0].tangent ** 3, answer.critical[0].exact), (2, None))
        for at, cell in *zip(answer, answer.critical), *zip(answer.cells, answer.cells):
            self.assertEqual(famshape(*family, at), cell.shape)

    def test_polynomials_hold_the_tangent(self) -> None:
        equation = famimplicitize(t, cos(a) * t**2, a)
        self.assertEqual(equation.subs(x=2, y=2, a=pi / 3).expand(), 0)
        chart = fammap(t**2, t**3 - (b - sin(a)) * t, (a, b))
        self.assertEqual(chart.boundaries[0].equation.subs(a=pi / 2, b=1), 0)


class Pickles(Case):
    def test_answers_of_every_kind(self) -> None:
        for answer in [
            cubic(tan(d / 2) ** 3 - 2, parameter_range=(-pi / 2, pi)),
            cubic(d, parameter_range=(-sqrt(2), 1)),
            fammap(y**2 == x**3 + a * x + b, (a, b)),
            famshapes(polar(1 + a * sin(t)), a, inflections=True),
        ]:
            copy = loads(dumps(answer))
            self.assertEqual((copy, repr(copy), latex(copy)), (answer, repr(answer), latex(answer)))
        self.assertEqual({cell.shape.inflections for cell in copy}, {0, 2})

    def test_an_answer_of_the_first_release(self) -> None:
        old = load(str(Path(__file__).parents[1] / "testdata" / "release-1.0.sobj"))
        new = cubic((d**5 - d - 1) * (d**2 - 2))
        self.assertEqual(repr(old), "[-sqrt(2), 1.1673039782614186843?, sqrt(2)]")
        self.assertEqual((old, old.critical[1].polynomial), (new, new.critical[1].polynomial))
        self.assertTrue(repr(new.cells).startswith(repr(old.cells)))
        self.assertEqual((old._repr_html_().count("<tr>"), latex(old)), (8, latex(new)))
        for cell, same in zip(old.cells, new.cells):
            assert same.shape
            self.assertEqual((cell.shape, cell.shape.inflections), (same.shape, None))
            self.assertEqual(cell.shape.singular_points, same.shape.singular_points)
        self.assertEqual(len(old.plot(at=old.critical[1])), len(new.plot(at=new[1])))

"""Answers as native, exact values."""

from __future__ import annotations

import json
import pickle

from sage.all import AA, QQ, RIF, RR, SR, ZZ, QQbar, QuadraticField, RealField, infinity, sqrt

from famcrit import famcheck, famcrit, famcrit_implicit, famimplicitize, famshape
from famcrit.algebraic import Root
from support import CASES, Case, cubic, d, t


class Values(Case):
    def test_reference_families_as_symbolic_expressions(self) -> None:
        for case in json.loads((CASES / "paper.json").read_text()):
            with self.subTest(case["name"]):
                u, v = (SR(case[c].replace(case["parameter"], "d")) for c in "uv")
                answer = famcrit(u, v, d)
                self.assertEqual(len(answer), len(case["critical"]))
                for value, expected in zip(answer, case["critical"]):
                    self.assertIs(value.parent(), AA if expected["minpoly_degree"] > 1 else QQ)
                    decimal = RealField(100)(expected["decimal"])
                    self.assertLessEqual(abs(value.n(100) - decimal), abs(decimal) * 1e-19)

    def test_it_is_a_sequence(self) -> None:
        answer = cubic(d * (d**2 - 2))
        root = AA(2).sqrt()
        self.assertEqual(answer, [-root, 0, root])
        self.assertEqual((-sqrt(2), SR(0), QQbar(root)), answer)
        self.assertEqual((answer[1:], answer[ZZ(-1)], answer.index(0)), ([0, root], root, 1))
        for other in [-root, 0], [root, 0, -root], [-root, 0, d], [-root, 0, "a"], 3, cubic(d):
            self.assertNotEqual(answer, other)
        self.assertNotIn(root + QQ(10) ** -60, answer)

    def test_high_degree_needs_no_number_field(self) -> None:
        answer = cubic(d**60 - 7 * d**31 + 3 * d - 1)
        copy = pickle.loads(pickle.dumps(answer))
        elements = pickle.loads(pickle.dumps(list(answer)))
        self.assertEqual(answer, copy)
        self.assertEqual(list(answer), list(copy))
        self.assertEqual(answer, elements)
        self.assertNotEqual(answer, elements[::-1])
        self.assertEqual(repr(copy.cells), repr(answer.cells))
        self.assertIs(answer[0]._descr._poly, answer[1]._descr._poly)
        self.assertEqual(answer.critical[0].polynomial.degree(), 60)

    def test_close_roots_stay_apart(self) -> None:
        low, high = answer = cubic((3 * d - 1) ** 2 - 2 * QQ(10) ** -200)
        self.assertTrue(low < QQ("1/3") < high)
        self.assertAlmostEqual(float((high - low) * 10**100), 8**0.5 / 3)
        self.assertNotEqual(answer, [high, low])

    def test_an_interval_that_almost_holds_another_root(self) -> None:
        x = ZZ["x"].gen()
        polynomial = (3 * x - 1) ** 2 * 10**100 - 2
        self.assertGreater(Root(polynomial, (QQ("1/3"), QQ(1))).value, QQ("1/3"))
        self.assertLess(Root(polynomial, (QQ(0), QQ("1/3"))).value, QQ("1/3"))

    def test_exact_forms(self) -> None:
        for critical in cubic((d**4 - 10 * d**2 + 1) * (d**2 - d - 1) * (2 * d + 7)).critical:
            self.assertEqual(AA(critical.exact), critical.value)
        self.assertIsNone(cubic(d**3 - 2).critical[0].exact)

    def test_cells(self) -> None:
        left, value, right = cubic(d**2 - 2, parameter_range=(0, infinity)).cells
        self.assertEqual((left.lower, left.upper, right.upper), (0, value.value, infinity))
        self.assertEqual((value.events, value.topology_changes), (("cusp",), True))
        kinds = [cell.shape.singular_points[0].kind for cell in (left, value, right)]
        self.assertEqual(kinds, ["isolated point", "cusp", "node"])

    def test_methods(self) -> None:
        for method in "discriminant", "projection", "reduced", "implicit":
            answer = cubic(d**2 - 2, method=method)
            self.assertEqual((answer.method, answer.minimal), (method, False))
            self.assertIn(sqrt(2), answer)
            self.assertIsNone(answer.cells[0].shape)
        self.assertEqual(cubic(d, method="projection", shapes=True).cells[-1].shape.regions, 3)

    def test_cassini_ovals(self) -> None:
        x, y = SR.var("x y")
        answer = famcrit_implicit((x**2 + y**2) ** 2 - 2 * (x**2 - y**2) == d**4 - 1, x, y, d)
        self.assertLessEqual({-1, 0, 1}, set(answer))
        for text in repr(answer), repr(answer.cells), answer._repr_html_(), answer._latex_():
            self.assertEqual(text.count("superfluous"), 1, text)
        circles = famcrit_implicit(x**2 + y**2 - d, x, y, d, shapes=ZZ(1))
        self.assertEqual([cell.shape.regions for cell in circles.cells if cell.shape], [1, 1, 2])


class Members(Case):
    def test_every_way_to_name_a_member(self) -> None:
        family = t**2, t**3 - (d**2 - 2) * (10 * d - 1) * t, d
        answer, cusp = famcrit(*family), famshape(t**2, t**3)
        root = AA(2).sqrt()
        reducible = QQ["x"]([-2, 0, 1]) * QQ["x"]([-1, 10])
        for at in [
            *(AA.polynomial_root(reducible, box) for box in (RIF(0, 1), RIF(1, 2))),
            *(answer[2], answer.critical[0], answer.critical[1], -sqrt(2), root, QQbar(root)),
            *(QuadraticField(2).gen(), QQ("1/10"), AA(1) / 10, "1/10", 0.1, SR(RR(0.1))),
        ]:
            with self.subTest(at):
                self.assertEqual(famshape(*family, at), cusp)
        self.assertEqual(famshape(*family, answer.cells[0]), answer.cells[0].shape)
        for at in None, sqrt(-2), d:
            self.assertRaises(ValueError, famshape, *family, at)

    def test_digits_of_coordinates(self) -> None:
        node = famshape(t**2, t**3 - d * t, d, sqrt(2), digits=50)
        assert node
        self.assertLess(abs(node.singular_points[0].x ** 2 - 2), 1e-48)

    def test_ends_of_an_arc(self) -> None:
        arc = famshape(t, t**2, t_range=(-1, 2))
        assert arc
        self.assertEqual(sorted(arc.end_points), [(-1, 1), (2, 4)])

    def test_check(self) -> None:
        inner = t**2 + d * t
        check = famcheck(inner**2, inner**3 - d * inner, d)
        assert check.reparametrization
        self.assertFalse(check.proper)
        u, v, found = map(SR, check.reparametrization)
        self.assertTrue((u(t=found) - inner**2).is_zero())
        self.assertTrue((v(t=found) - inner**3 + d * inner).is_zero())
        circle = famcheck(d * (1 - t**2) / (1 + t**2), 2 * d * t / (1 + t**2), d)
        self.assertEqual([SR(c) for c in circle.unreached_point or ()], [-d, 0])
        self.assertEqual([special.value for special in circle.special], [0])

    def test_implicitize(self) -> None:
        p, q, a = QQ["p,q,d"].gens()
        equation = famimplicitize(t**2, t**3 - d * t, d, coordinates=(p, q))
        self.assertIn(equation / (q**2 - p * (p - a) ** 2), [1, -1])
        self.assertEqual(famimplicitize(t, t**2).parent().variable_names(), ("x", "y"))
        x = SR.var("x")
        self.assertEqual(famimplicitize(t, x * t**2, x).number_of_terms(), 2)

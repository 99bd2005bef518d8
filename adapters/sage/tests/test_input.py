"""What is read, and what is refused and not misread."""

from __future__ import annotations

import math
import random
import warnings
from decimal import Decimal
from fractions import Fraction
from typing import Any

from sage.all import (
    AA,
    CC,
    GF,
    QQ,
    RDF,
    RIF,
    RR,
    SR,
    ZZ,
    CyclotomicField,
    FunctionField,
    I,
    LaurentPolynomialRing,
    LaurentSeriesRing,
    NumberField,
    PolynomialRing,
    PowerSeriesRing,
    Qp,
    QQbar,
    QuadraticField,
    Zmod,
    cos,
    e,
    function,
    infinity,
    pi,
    sage_eval,
    sin,
    sqrt,
)

from famcrit import (
    FamcritNote,
    famcheck,
    famcrit,
    famcrit_implicit,
    famimplicitize,
    fammap,
    famplot,
    famshape,
    famshapes,
)
from famcrit.expressions import Writer
from support import Case, cubic, cusp_at, d, t


def typed(text: str) -> Any:
    """Evaluate text as Sage's prompt does."""
    return sage_eval(text, locals={"t": t, "d": d})


class Accepted(Case):
    def test_every_kind_of_ring(self) -> None:
        for ring in [
            QQ["t,d"],
            ZZ["d,t"],
            RR["t,d"],
            QQ["t,d"].fraction_field(),
            QQ["d"]["t"],
            ZZ["t"]["d"],
            QQ["d"].fraction_field()["t"],
            QQ["d"]["t"].fraction_field(),
            QQ["t,unused,d"],
            AA["t,d"],
            QQbar["d"]["t"],
            CC["t,d"],
            QuadraticField(2)["t,d"],
            CyclotomicField(5).maximal_order()["t"]["d"],
            NumberField(QQ["z"]([-2, 0, 0, 1]), "z")["t,d"],
            LaurentPolynomialRing(QQ, "t,d"),
            LaurentPolynomialRing(QQ["d"], "t"),
        ]:
            with self.subTest(ring):
                names = ring.gens_dict_recursive()
                s, a = names["t"], names["d"]
                self.assertEqual(famcrit(s**2, s**3 - (2 * a - 3) * s, a), [QQ("3/2")])
                self.assertEqual(famcrit(s**-2, s**-3 - (a + 1) * s**-1, ring(a)), [-1])

    def test_symbolic_coefficients_callables_numbers_and_strings(self) -> None:
        s = SR["s"].gen()
        self.assertEqual(famcrit(s**2, s**3 - (d - 1) * s, d), [1])
        self.assertEqual(famcrit((t**2).function(t), (t**3 - d * t).function(t, d), d), [0])
        self.assertEqual(famcrit(t.function(t), (d * t**2).function(t), d.function(d)), [0])
        z = FunctionField(QQ, "z").gen()
        self.assertEqual(famcrit(1 / z, "d*z", d, variable=z), [0])
        self.assertEqual(famcrit(t, 3, d), [])
        self.assertEqual(famcrit("t**2", t**3 - d * t, "d", variable="t"), [0])

    def test_the_text_means_what_the_expression_does(self) -> None:
        generator = random.Random(1)

        def expression(depth: int) -> Any:
            if depth == 0:
                return generator.choice([t, d, -t, SR(-2), SR(3) / 5, SR(-7) / 2])
            a, b = expression(depth - 1), expression(depth - 1)
            if a.is_trivial_zero() or b.is_trivial_zero():
                return t
            return generator.choice([a + b, a - b, a * b, a / b, a**-2, a**3])

        point = {"t": QQ("17/13"), "d": QQ("-29/11")}
        for _ in range(200):
            value = expression(3)
            for form in value, QQ["t,d"].fraction_field()(value):
                self.assertEqual(sage_eval(Writer().write(form), point), value(**point))

    def test_long_input(self) -> None:
        self.assertEqual(cusp_at(ZZ(10) ** 5000), [ZZ(10) ** 5000])
        self.assertEqual(Writer().write(10**5000), "1" + "0" * 5000)
        wide = ZZ["t,d"]({(i, j): 1 for i in range(100) for j in range(100)})
        self.assertEqual(Writer().write(wide).count("+"), 9999)

    def test_floats_are_the_decimals_written(self) -> None:
        long = "0.12345678901234567890123456789"
        for number, exact in [
            (typed("0.1"), "1/10"),
            (typed("-1e-7"), "-1/10^7"),
            (typed("0.1^2"), "1/100"),
            (typed("2.50e30"), "25*10^29"),
            (typed("0.1234567890123456"), "1234567890123456/10^16"),
            (typed(long), f"{long[2:]}/10^29"),
            (0.3, "3/10"),
            (RDF(0.7), "7/10"),
        ]:
            with self.subTest(exact):
                self.assertEqual(cusp_at(number), [typed(exact)])
        self.assertEqual(
            cubic(d, parameter_range=(Decimal("-0.1"), Fraction(1, 3))).intervals[0].lower,
            QQ("-1/10"),
        )

    def test_a_note_is_a_warning_about_the_callers_line(self) -> None:
        with warnings.catch_warnings(record=True) as caught:
            warnings.simplefilter("default", FamcritNote)
            for _ in range(2):
                answer = famcrit(t**2, t**3 - (d - typed("0.1")) * t, d, traced=True)
        self.assertEqual(
            [(w.filename, str(w.message)) for w in caught], [(__file__, *answer.notes)] * 2
        )
        self.assertIn("1/10", answer.notes[0])
        self.assertIn(answer.notes[0], repr(answer.cells))

    def test_every_function_shows_notes(self) -> None:
        x, y, a = SR.var("x y a")
        curve = t, typed("0.1") * t**2 + d
        call: Any
        for call, *arguments in [
            *((f, curve, d) for f in (famcrit, famshapes, famplot, famcheck, famimplicitize)),
            (famshape, (t, d * t**2), d, 0.1),
            (fammap, curve, (d, a)),
            (famcrit_implicit, y - typed("0.1") * x**2, x, y, d),
            (cubic(d).plot, 0.1),
        ]:
            with self.subTest(call), warnings.catch_warnings(record=True) as caught:
                warnings.simplefilter("always", FamcritNote)
                call(*arguments)
                self.assertIn("exactly 1/10", " ".join(str(note.message) for note in caught))

    def test_ranges(self) -> None:
        for ends in [(0, infinity), [0, math.inf], (SR(0), SR(infinity)), ("0", "inf")]:
            self.assertEqual(cubic(d**2 - 1, parameter_range=ends), [1])
        self.assertEqual(cubic(d**2 - 1, parameter_range=(-infinity, 1)), [-1])
        bezier = 3 * t**2 * (1 - t), 3 * t * (1 - t) + d * t**3
        self.assertEqual(famcrit(*bezier, d, t_range=(0, 1), timeout=infinity), [0, QQ("3/4")])

    def test_constants_and_variables_of_the_same_name(self) -> None:
        self.assertEqual(famcrit(e**t + e**-t, (d - 1) * e**t + e**-t, d), [2])
        for name in ["e", "pi", "I", "oo", "inf", "x", "do", "step", "gamma", "é"]:
            with self.subTest(name):
                symbol = SR.symbol(name)
                self.assertEqual(cubic(symbol - 2, symbol), [2])
                self.assertEqual(famcrit(symbol**2, symbol**3 - d * symbol, d), [0])
        self.assertEqual(famshape(SR.var("e") ** 2, SR.var("e") ** 3), famshape(t**2, t**3))

    def test_lambda(self) -> None:
        for symbol in SR.var("lambda_"), SR.var("λ"):
            self.assertEqual(cubic(symbol - 2, symbol), [2])
        s, a = PolynomialRing(QQ, "t,lambda").gens()
        self.assertEqual(famcrit(s**2, s**3 - a * s, a), [0])

    def test_coordinates_of_an_equation(self) -> None:
        p, q = SR.var("e q")
        self.assertEqual(famcrit_implicit(p**2 + q**2 == d - 1, p, q, d), [1])
        x, y, a = QQ["x,y,a"].gens()
        self.assertEqual(famcrit_implicit(a**2 + y**2 - x, a, y, x), [0])
        self.assertEqual(famcrit_implicit("x^2 + y^2 = a", "x", "y", "a"), [0])


class Refused(Case):
    def test_series(self) -> None:
        series = sin(t).series(t, 4)
        for u in [
            series,
            d * series + 1,
            PowerSeriesRing(QQ, "t").gen().exp(4),
            PowerSeriesRing(QQ, "t,d").gen(),
            LaurentSeriesRing(QQ, "t").gen() ** -1,
            PowerSeriesRing(QQ, "d")["t"].gen(),
        ]:
            with self.subTest(u):
                self.assertRaisesRegex(TypeError, "series.*truncate", famcrit, u, t, d)

    def test_other_coefficients(self) -> None:
        for ring in GF(5), GF(4, "d"), Zmod(6), Qp(5), RIF:
            s = ring["t"].gen()
            for u in s**2, 0 * s, ring["t,a"].gen(), ring["a"]["t"].gen(), ring(1):
                with self.subTest(ring=ring, u=u):
                    self.assertRaisesRegex(TypeError, "must be algebraic", famcrit, u, t, d)
        self.assertRaises(TypeError, famcrit, 1 / GF(5)["t"].gen(), t, d)
        abstract = NumberField(QQ["z"]([-2, 0, 1]), "z").gen()
        self.assertRaisesRegex(TypeError, "no embedding", famcrit, abstract, t, d)
        z = FunctionField(QQ, "z").gen()
        root = z.parent().extension(z.parent()["t"]([-z, 0, 1]), "t").gen()
        self.assertRaises(TypeError, famcrit, root, t, d)

    def test_other_coefficients_inside_symbolic_expressions(self) -> None:
        for number in Qp(5)(3), RIF(0.1), QQbar(-2).sqrt(), I + 2:
            for u in SR(number) * t, sin(SR(number) * t), SR._force_pyobject(number) + t:
                with self.subTest(u):
                    self.assertRaises((TypeError, ValueError), famcrit, u, t**2, d)
        self.assertRaises(TypeError, famcrit, SR._force_pyobject(GF(5)(2)), t, d)

    def test_eulers_number_is_no_variable(self) -> None:
        variable = SR.var("e")
        self.assertRaises(ValueError, cubic, e - variable, variable)
        self.assertRaises(ValueError, cubic, pi - SR.symbol("pi"), SR.symbol("pi"))
        self.assertRaisesRegex(TypeError, "not a variable", cubic, d, e)
        for named in None, t:
            with self.assertRaisesRegex(ValueError, "too many symbols"):
                famcrit(variable**t, d * variable ** (2 * t), d, variable=named)
        with self.assertRaisesRegex(ValueError, "too many symbols"):
            famcrit(1 / (SR.symbol("I") * t + d), d)

    def test_native_exceptions(self) -> None:
        for exception, pattern, u in [
            (ValueError, r"^u: .*1/3", t ** QQ("1/3")),
            (ValueError, "^u: .*pi", pi * t),
            (ValueError, "cos", t + cos(t)),
            (ValueError, r"f\(t\)", function("f")(t)),
            (TypeError, "not a rational function", function("f")(t).diff(t)),
            (ValueError, r"^u, line 2, column 2: ", "t\n )"),
            (ZeroDivisionError, "", "1/(t - t)"),
            (ValueError, "limit", t**1000000),
            (ValueError, "finite", math.nan),
            (TypeError, "inequality", t < 1),
            (TypeError, "F - G", QQ["t"].gen() == 0),
            (TypeError, "not list", [t]),
            (TypeError, "not NoneType", None),
        ]:
            with self.subTest(u):
                self.assertRaisesRegex(exception, pattern, famcrit, u, t, d)

    def test_options(self) -> None:
        options: Any
        for exception, options in [
            (TypeError, {"parameter_range": 1}),
            (TypeError, {"t_range": "01"}),
            (TypeError, {"digits": 2.5}),
            (TypeError, {"variable": 2 * t}),
            (TypeError, {"variable": 2 * QQ["t"].gen()}),
            (TypeError, {"metod": "minimal"}),
            (ValueError, {"parameter_range": (1, 0)}),
            (TypeError, {"traced": "no"}),
            (TypeError, {"values": [1]}),
            (ValueError, {"parameter_range": (0, sqrt(-2))}),
            (ValueError, {"parameter_range": (0, SR.symbol("pi"))}),
            (ValueError, {"method": "fastest"}),
            (ValueError, {"timeout": -1}),
            (ValueError, {"digits": 0}),
        ]:
            with self.subTest(options):
                self.assertRaises(exception, cubic, d, **options)

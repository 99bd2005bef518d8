"""Tables, LaTeX and pictures, and names that try to be more than names."""

from __future__ import annotations

import re
import tempfile
from html.parser import HTMLParser
from pathlib import Path
from typing import Any

from sage.all import SR, Graphics, latex, plot
from sage.plot.multigraphics import GraphicsArray
from sage.plot.polygon import Polygon
from sage.repl.interpreter import get_test_shell

from famcrit import famcrit, famimplicitize, fammap, famplot, offset
from support import Case, cubic, d, t

NAMES = [
    "t+1",
    "a b",
    "2",
    "<script>alert(1)</script>",
    r"}\input{x}%",
    r"\)$\nonsense$",
    "$(touch x)`touch x`;'\"",
]


class Page(HTMLParser):
    def __init__(self, source: str) -> None:
        super().__init__()
        self.tags: list[str] = []
        self.feed(source)

    def handle_starttag(self, tag: str, _attributes: object) -> None:
        self.tags.append(tag)


def render(graphics: Any) -> str:
    with tempfile.TemporaryDirectory() as directory:
        path = Path(directory) / "sheet.svg"
        graphics.save(str(path))
        return path.read_text()


def markers(graphics: Any) -> list[tuple[Any, ...]]:
    lines = (primitive for primitive in graphics if "marker" in primitive.options())
    return [(line.options()["marker"], *line[0]) for line in lines]


class Text(Case):
    def test_latex(self) -> None:
        answer = cubic((d**2 - 27) * (3 * d - 16) * (d**3 - 2 * 10**90), digits=3)
        self.assertEqual(
            latex(answer),
            r"\left[-3 \, \sqrt{3}, 3 \, \sqrt{3}, \frac{16}{3}, 1.26\ldots \times 10^{30}\right]",
        )
        self.assertEqual(repr(answer), "[-3*sqrt(3), 3*sqrt(3), 16/3, 1.26?e30]")
        symbol = SR.var("lambda_")
        self.assertIn(r"\lambda = 0 & \text{B}", latex(cubic(symbol, symbol).cells))

    def test_special_rows(self) -> None:
        self.assertRegex(repr(famcrit(t, t**2, d).cells), r"\nall d  A ")
        self.assertRegex(repr(famcrit(t / d, t**2, d).cells), r"\nd = 0 +undefined +degenerate")
        self.assertRegex(repr(cubic(d, parameter_range=(1, 2)).cells), r"\n1 < d < 2  A ")

    def test_a_notebook_shows_a_table(self) -> None:
        formatter = get_test_shell().display_formatter
        formatter.active_types = formatter.format_types
        answer = cubic(d)
        for shown in answer, answer.cells:
            self.assertEqual(Page(formatter.format(shown)[0]["text/html"]).tags.count("tr"), 4)

    def test_a_name_stays_a_name(self) -> None:
        for name in NAMES:
            with self.subTest(name):
                symbol = SR.symbol(name)
                answer = cubic(symbol - 0.5, symbol)
                self.assertEqual(answer, [0.5])
                self.assertIn(f"{name} = 1/2", repr(answer.cells))
                page = answer._repr_html_()
                self.assertEqual(
                    set(Page(page).tags), {"table", "thead", "tbody", "tr", "th", "td", "p"}
                )
                self.assertEqual(page.count(r"\)"), 3)
                source = latex(answer.cells)
                self.assertNotRegex(source, r"\\input|\\nonsense|(?<!\\)[$%]")
                bare = re.sub(r"\\.", "", source)
                self.assertEqual(bare.count("{"), bare.count("}"))
                self.assertEqual(famimplicitize(t, symbol * t**2, symbol).number_of_terms(), 2)

    def test_no_control_character_reaches_the_terminal(self) -> None:
        symbol = SR.symbol("a\x1b[2J")
        with self.assertRaises(ValueError) as caught:
            cubic(symbol, symbol)
        self.assertNotIn("\x1b", str(caught.exception))


class Pictures(Case):
    def test_a_panel_for_each_cell(self) -> None:
        sheet = cubic(d).plot()
        self.assertIsInstance(sheet, GraphicsArray)
        self.assertEqual(
            [markers(panel) for panel in sheet], [[("o", -1, 0)], [("^", 0, 0)], [("o", 1, 0)]]
        )
        self.assertIn("d = 0", render(sheet))

    def test_one_member_is_the_curve(self) -> None:
        graphics = cubic(d).plot(at=2)
        self.assertIsInstance(graphics, Graphics)
        self.assertGreater(len(graphics[0]), 10)
        for x, y in list(graphics[0])[1:-1]:
            self.assertAlmostEqual(y * y, x * (x - 2) ** 2, delta=0.05)

    def test_options(self) -> None:
        self.assertEqual(plot(cubic(d), columns=1).nrows(), 3)
        figure = cubic(d).plot(figsize=(6, 2)).matplotlib()
        self.assertEqual(list(figure.get_size_inches()), [6, 2])
        self.assertRaises(ValueError, cubic(d).plot, columns=0)

    def test_a_tiny_loop_gets_a_panel_of_its_own(self) -> None:
        sheet = famplot(t**2, (t**3 - t / 10**6) * (t**2 - 1))
        self.assertEqual(len(markers(sheet[0])), 2)
        self.assertIn("zoom a", sheet[1]._extra_kwds["title"])
        ((_, node, _),) = markers(sheet[1])
        tip = min(x for line in sheet[1] for x, _ in line)
        self.assertGreater(node - tip, (sheet[1].xmax() - sheet[1].xmin()) / 10)

    def test_every_kind_of_picture(self) -> None:
        x, y, a = SR.var("x y a")
        self.assertEqual(markers(famplot((t, t**3), inflections=True)), [("x", 0, 0)])
        colours = {part.options()["rgbcolor"] for part in famplot(offset((t, t**2), 1))}
        self.assertLessEqual({"#222222", "#A9C4D8"}, colours)
        empty, point, circle = famplot(x**2 + y**2 == d, d)
        self.assertEqual((empty[0].string, markers(point)), ("no real points", [("o", 0, 0)]))
        self.assertLess(
            max(abs(abs(complex(*p)) - abs(complex(*circle[0][0]))) for p in circle[0]), 0.01
        )
        chart = fammap((t**2, t**3 - (d - a**2) * t), (a, d)).plot()
        areas = [part for part in chart[0] if isinstance(part, Polygon)]
        self.assertEqual((len(chart), len({area.options()["rgbcolor"] for area in areas})), (3, 2))
        self.assertIn("region 2", render(chart))

    def test_an_undefined_member(self) -> None:
        self.assertIn("undefined", render(famplot(t / d, t**2, d)))

    def test_matplotlib_typesets_no_name(self) -> None:
        symbol = SR.symbol(r"$\nonsense$<script>")
        self.assertIn("nonsense", render(cubic(symbol, symbol).plot(at=0)))

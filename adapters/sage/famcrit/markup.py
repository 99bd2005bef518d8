"""Text and tables for a terminal, LaTeX and HTML. A user's text stays text in each."""

from __future__ import annotations

import html
import re
import unicodedata
from collections.abc import Sequence
from typing import NamedTuple

from sage.misc.latex import latex_variable_name


def _greek_command(letter: str) -> str:
    name = unicodedata.name(letter).split()[-1].replace("LAMDA", "LAMBDA")
    return "\\" + (name.capitalize() if letter.isupper() else name.lower())


# In math mode, since MathJax reads no commands inside \text.
_LATEX_SPECIALS = {
    "\\": r"\backslash",
    "~": r"\sim",
    "^": r"\wedge",
    **{character: character for character in "<>|"},
    **{character: "\\" + character for character in "#$%&_{}"},
    **{letter: _greek_command(letter) for letter in "αβγδεζηθικλμνξπρστυφχψωΓΔΘΛΞΠΣΦΨΩ"},
}


class Formula(NamedTuple):
    """A piece of mathematics in both of its spellings."""

    plain: str
    latex: str


class Table(NamedTuple):
    """Rows that start with a formula and go on with text, and sentences below them."""

    headings: Sequence[str]
    rows: Sequence[tuple[Formula, Sequence[str]]]
    footnotes: Sequence[str]

    def plain(self) -> str:
        """Return aligned columns."""
        rows = [self.headings, *([first.plain, *rest] for first, rest in self.rows)]
        widths = [max(map(len, column)) for column in zip(*rows)]
        lines = ["  ".join(map(str.ljust, row, widths)).rstrip() for row in rows]
        return "\n".join(map(printable, [*lines, *self.footnotes]))

    def latex(self) -> str:
        """Return an array, for math mode."""
        rows = [" & ".join([first.latex, *map(latex_text, rest)]) for first, rest in self.rows]
        heading = " & ".join(map(latex_text, self.headings))
        table = _array(len(self.headings), [heading, "\\hline " + rows[0], *rows[1:]])
        return latex_with_footnotes(table, self.footnotes)

    def html(self) -> str:
        """Return a table whose formulas a notebook typesets."""
        heading = "".join(_element("th", text) for text in self.headings)
        rows = "".join(
            f'<tr><td style="text-align:left">\\({html.escape(first.latex)}\\)</td>'
            + "".join(_element("td", text) for text in rest)
            + "</tr>\n"
            for first, rest in self.rows
        )
        footnotes = "".join(_element("p", text) for text in self.footnotes)
        return (
            f"<table>\n<thead><tr>{heading}</tr></thead>\n<tbody>\n{rows}</tbody>\n</table>\n"
            + footnotes
        )


def printable(text: str) -> str:
    """Replace control characters, which a terminal would obey."""
    return "".join(c if c.isprintable() else "?" for c in text)


def latex_text(text: str) -> str:
    r"""
    Return LaTeX, for math mode, that shows a text as it is.

    EXAMPLES::

        sage: from famcrit.markup import latex_text
        sage: print(latex_text(r'50% of \bye'))
        \text{50}\%\text{ of }\backslash\text{bye}
    """
    pieces = re.split(f"([{re.escape(''.join(_LATEX_SPECIALS))}])", printable(text))
    return "".join(_LATEX_SPECIALS.get(piece, rf"\text{{{piece}}}") for piece in pieces if piece)


def latex_name(name: str) -> str:
    r"""
    Return LaTeX for the name of a symbol.

    EXAMPLES::

        sage: from famcrit.markup import latex_name
        sage: print(*map(latex_name, ['lambda_', 'λ', 'a1', 'a}']))
        \lambda \lambda a_{1} \text{a}\}
    """
    if re.fullmatch(r"[A-Za-z][A-Za-z0-9_]*", name):
        return str(latex_variable_name(name))
    return latex_text(name)


def latex_with_footnotes(formula: str, footnotes: Sequence[str]) -> str:
    """Put sentences under a formula."""
    return latex_stack([formula, *map(latex_text, footnotes)])


def latex_stack(formulas: Sequence[str]) -> str:
    """Put formulas one under another."""
    return _array(1, formulas) if len(formulas) > 1 else formulas[0]


def _array(columns: int, rows: Sequence[str]) -> str:
    body = " \\\\\n".join(rows)
    return f"\\begin{{array}}{{{'l' * columns}}}\n{body}\n\\end{{array}}"


def _element(tag: str, text: str) -> str:
    """Keep MathJax out too: it would obey a name between dollar signs."""
    attributes = 'class="tex2jax_ignore mathjax_ignore" style="text-align:left"'
    return f"<{tag} {attributes}>{html.escape(text)}</{tag}>"

"""The daemon's polylines and points as Sage graphics."""

from __future__ import annotations

import math
import operator
import textwrap
from collections.abc import Container, Iterator
from typing import Any

from sage.all import Graphics, line, text
from sage.plot.multigraphics import GraphicsArray

from .connection import Json
from .markup import printable
from .members import member
from .notes import show_notes
from .question import Question

_PANEL_INCHES = (3.0, 3.4)
_TITLE_WIDTH = 40
_FONT_SIZE = 8

# Matplotlib's marker, its outline and its filling: the marks differ in more than colour.
_MARKS = {
    "node": ("o", "#0072B2", "white"),
    "cusp": ("^", "#D55E00", "#D55E00"),
    "isolated": ("o", "#009E73", "#009E73"),
    "higher": ("D", "#CC79A7", "white"),
    "end": ("s", "black", "black"),
}


class Sheet(GraphicsArray):  # type: ignore[misc]
    """An array that grows with its panels, where Sage's own squeezes them into one size."""

    def __init__(self, panels: list[Any], columns: int) -> None:
        blanks = [_blank() for _ in range(-len(panels) % columns)]
        padded = panels + blanks
        super().__init__([padded[i : i + columns] for i in range(0, len(padded), columns)])
        width, height = _PANEL_INCHES
        self._extra_kwds = {"figsize": (width * self.ncols(), height * self.nrows())}

    def _set_extra_kwds(self, options: Json) -> None:
        """Sage's ``plot`` function leaves the options for ``show`` in this way."""
        self._extra_kwds.update(options)

    def matplotlib(self, figure: Any = None, figsize: Any = None, **options: Any) -> Any:
        """Return the figure."""
        options = {**self._extra_kwds, **options}
        if figsize is not None:
            options["figsize"] = figsize
        return super().matplotlib(figure, **options)


def draw(
    question: Question, at: object, columns: int | None, options: Json, shown: Container[str] = ()
) -> Any:
    """Return one view as ``Graphics``, and several as an array, each inset after its panel."""
    if columns is not None and operator.index(columns) < 1:
        raise ValueError("columns must be at least 1")
    answer = question.ask("plot", format="data", at=member(at))
    show_notes(note for note in answer["notes"] if note not in shown)
    views = [view for panel in answer["panels"] for view in _views(panel)]
    graphics = views[0] if len(views) == 1 else Sheet(views, int(columns or _columns(len(views))))
    graphics._extra_kwds.update(options)
    return graphics


def _columns(count: int) -> int:
    return count if count <= 3 else min(5, math.ceil(math.sqrt(count)))


def _views(panel: Json) -> Iterator[Any]:
    title = [
        f"{panel['label']}, at {panel['sample']}" if panel["sample"] else panel["label"],
        f"{panel['type']}: {panel['description']}" if panel["type"] else panel["description"],
    ]
    if panel["crowded"]:
        title.append("(some detail is too small to show)")
    if not panel["defined"]:
        yield _blank(title=_title(*title), fontsize=_FONT_SIZE, aspect_ratio=1)
        return
    yield _view(panel, _title(*title), [_anchor(*pair) for pair in enumerate(panel["insets"])])
    for inset in panel["insets"]:
        yield _view(inset, _title(panel["label"], f"zoom {inset['caption']}"), [])


def _anchor(index: int, inset: Json) -> Any:
    """Write an inset's letter by its place. Insets often nest, so the letters change sides."""
    return text(
        f"  {inset['label']}  ",
        inset["anchor"],
        color="#B00020",
        fontweight="bold",
        horizontal_alignment=("left", "right")[index % 2],
        vertical_alignment=("bottom", "top")[index // 2 % 2],
        zorder=4,
    )


def _view(view: Json, title: str, labels: list[Any]) -> Any:
    from matplotlib.ticker import MaxNLocator  # noqa: PLC0415 (slow, and only pictures need it)

    curves = [line(points, color="#222222", thickness=1.1) for points in view["polylines"]]
    graphics = sum([*curves, *map(_mark, view["points"]), *labels], Graphics())
    (xmin, xmax), (ymin, ymax) = view["window"]["x"], view["window"]["y"]
    graphics.set_axes_range(xmin, xmax, ymin, ymax)
    graphics.set_aspect_ratio(1 if view["equal_axes"] else (xmax - xmin) / (ymax - ymin))
    graphics._extra_kwds.update(
        title=title,
        frame=True,
        axes=False,
        axes_pad=0,
        fontsize=_FONT_SIZE,
        ticks=[MaxNLocator(5, steps=[1, 2, 5, 10]) for _ in "xy"],
    )
    if (view["x_label"], view["y_label"]) != ("x", "y"):
        names = [_literal(view["x_label"]), _literal(view["y_label"])]
        graphics._extra_kwds.update(axes_labels=names, axes_labels_size=1)
    return graphics


def _mark(point: Json) -> Any:
    """A line of one point, as Sage's ``point`` loses its options after it is first drawn."""
    marker, outline, filling = _MARKS[point["mark"]]
    return line(
        [(point["x"], point["y"])],
        marker=marker,
        markersize=5,
        markeredgecolor=outline,
        markerfacecolor=filling,
        zorder=3,
    )


def _blank(**options: object) -> Any:
    graphics = Graphics()
    graphics._extra_kwds.update(axes=False, **options)
    return graphics


def _title(*paragraphs: str) -> str:
    return "\n".join(
        _literal(row) for paragraph in paragraphs for row in textwrap.wrap(paragraph, _TITLE_WIDTH)
    )


def _literal(words: str) -> str:
    """Matplotlib reads what stands between dollar signs as TeX."""
    return printable(words).replace("$", r"\$")

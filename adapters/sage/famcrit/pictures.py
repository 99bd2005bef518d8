"""The daemon's polylines and points as Sage graphics."""

from __future__ import annotations

import itertools
import math
import textwrap
from typing import Any

from matplotlib.ticker import MaxNLocator
from sage.plot.graphics import Graphics
from sage.plot.line import line
from sage.plot.multigraphics import GraphicsArray, MultiGraphics
from sage.plot.polygon import polygon2d
from sage.plot.text import text

from .connection import Json
from .markup import printable

_PANEL_INCHES = (3.0, 3.4)
_TITLE_WIDTH = 40
_FONT_SIZE = 8
_NAMED_BOUNDARIES = 8

# Matplotlib's marker, its outline and its filling: the marks differ in more than colour.
_MARKS = {
    "node": ("o", "#0072B2", "white"),
    "cusp": ("^", "#D55E00", "#D55E00"),
    "isolated": ("o", "#009E73", "#009E73"),
    "higher": ("D", "#CC79A7", "white"),
    "end": ("s", "black", "black"),
    "inflection": ("x", "#C98500", "#C98500"),
}


class _Sized(MultiGraphics):  # type: ignore[misc]
    """Graphics that grow with their panels, where Sage's own are squeezed into one size."""

    def _fit(self, rows: int, columns: int) -> None:
        width, height = _PANEL_INCHES
        self._extra_kwds = {"figsize": (width * columns, height * rows)}

    def _set_extra_kwds(self, options: Json) -> None:
        """Sage's ``plot`` function leaves the options for ``show`` in this way."""
        self._extra_kwds.update(options)

    def matplotlib(self, figure: Any = None, figsize: Any = None, **options: Any) -> Any:
        """Return the figure."""
        options = {**self._extra_kwds, **options}
        if figsize is not None:
            options["figsize"] = figsize
        return super().matplotlib(figure, **options)


class Sheet(_Sized, GraphicsArray):  # type: ignore[misc]
    """Panels in rows."""

    def __init__(self, panels: list[Any], columns: int) -> None:
        blanks = [_blank() for _ in range(-len(panels) % columns)]
        padded = panels + blanks
        super().__init__([padded[i : i + columns] for i in range(0, len(padded), columns)])
        self._fit(self.nrows(), self.ncols())


class MapSheet(_Sized):
    """A map, two panels wide and two high, and panels in rows around it."""

    def __init__(self, views: list[Any], columns: int) -> None:
        cells = (divmod(cell, columns) for cell in itertools.count())
        free = ((row, column, 1) for row, column in cells if max(row, column) > 1)
        places = [(0, 0, 2), *itertools.islice(free, len(views) - 1)]
        rows = max(row + span for row, _, span in places)
        # The margins of a cell are for the ticks and the title.
        boxes = [
            (
                (column + 0.16) / columns,
                (rows - row - span + 0.12) / rows,
                (span - 0.2) / columns,
                (span - 0.3) / rows,
            )
            for row, column, span in places
        ]
        super().__init__(list(zip(views, boxes)))
        self._fit(rows, columns)


def sheet(answer: Json, columns: int | None, options: Json) -> Any:
    """Return one view as ``Graphics``, and several together, each inset after its panel."""
    views = [view for panel in answer["panels"] for view in _panel_views(panel)]
    if "map" in answer:
        views[:0] = _map_views(answer["map"])
        graphics = MapSheet(views, max(2, int(columns or _columns(len(views) + 3) + 1)))
    elif len(views) == 1:
        graphics = views[0]
    else:
        graphics = Sheet(views, int(columns or _columns(len(views))))
    graphics._extra_kwds.update(options)
    return graphics


def _columns(count: int) -> int:
    return count if count <= 3 else min(5, math.ceil(math.sqrt(count)))


def _panel_views(panel: Json) -> list[Any]:
    title = [
        f"{panel['label']}, at {panel['sample']}" if panel["sample"] else panel["label"],
        f"{panel['type']}: {panel['description']}" if panel["type"] else panel["description"],
    ]
    if not panel["defined"]:
        return [_blank(title=_title(title), fontsize=_FONT_SIZE, aspect_ratio=1)]
    return _with_insets(panel, panel["label"], title, _TITLE_WIDTH)


def _map_views(chart: Json) -> list[Any]:
    names = [
        f"{boundary['label']}: {textwrap.shorten(boundary['equation'], 70, placeholder=' ...')} = 0"
        for boundary in chart["boundaries"]
    ]
    if names[_NAMED_BOUNDARIES:]:
        names[_NAMED_BOUNDARIES:] = ["fammap lists the rest"]
    return _with_insets(chart, "the map", [";  ".join(names)], 2 * _TITLE_WIDTH)


def _with_insets(view: Json, name: str, title: list[str], width: int) -> list[Any]:
    if view["crowded"]:
        title = [*title, "(some detail is too small to show)"]
    insets = (_view(inset, _title([name, f"zoom {inset['caption']}"])) for inset in view["insets"])
    return [_view(view, _title(title, width)), *insets]


def _label(label: Json) -> Any:
    region = label["kind"] == "region"
    style = {"fontweight": "bold"} if region else {"background_color": "white"}
    place = label["x"], label["y"]
    return text(
        _literal(label["text"]), place, color="black", fontsize=_FONT_SIZE, zorder=4, **style
    )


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


def _view(view: Json, title: str) -> Any:
    (xmin, xmax), (ymin, ymax) = view["window"]["x"], view["window"]["y"]
    parts = [
        *(line(points, color="#222222", thickness=1.1) for points in view["polylines"]),
        *(line(points, color="#A9C4D8", zorder=1) for points in view.get("base", ())),
        *(polygon2d(a["polygon"], color=a["colour"], zorder=0) for a in view.get("areas", ())),
        *map(_mark, view["points"]),
        *map(_label, view.get("labels", ())),
        *(_anchor(*pair) for pair in enumerate(view.get("insets", ()))),
    ]
    if not parts:
        parts = [text("no real points", ((xmin + xmax) / 2, (ymin + ymax) / 2), color="gray")]
    if "colour" in view:
        corners = [(xmin, ymin), (xmax, ymin), (xmax, ymax), (xmin, ymax)]
        parts.append(polygon2d(corners, color=view["colour"], alpha=0.4, zorder=0))
    graphics = sum(parts, Graphics())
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


def _title(paragraphs: list[str], width: int = _TITLE_WIDTH) -> str:
    return "\n".join(
        _literal(row) for paragraph in paragraphs for row in textwrap.wrap(paragraph, width)
    )


def _literal(words: str) -> str:
    """Matplotlib reads what stands between dollar signs as TeX."""
    return printable(words).replace("$", r"\$")

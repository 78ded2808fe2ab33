"""A figure as PDF paths and text. It looks as its SVG does in HTML."""

from reportgen.calc.record.shapes import Circle, Line
from reportgen.report.pdf.formulas import letter_operators
from reportgen.report.pdf.painting import Painting
from reportgen.report.pictures.figure_svg import FILLS, INK, STROKES
from reportgen.report.pictures.placed import BASELINE, PlacedFigure, PlacedLabel

_BEND = 0.5523  # of a radius: where the control points of a quarter circle lie
_PATH_OPERATORS = {(True, True): "B", (True, False): "f", (False, True): "S", (False, False): "n"}  # by fill and stroke


def figure_painting(figure: PlacedFigure) -> Painting:
    left, top, _, _ = figure.extent
    origin = f"1 0 0 1 {-left:.2f} {-top:.2f} cm"
    return Painting(" ".join(["1 j", origin, *map(_shape, figure.shapes), *map(_label, figure.labels)]), *figure.size)


def _shape(shape: Line | Circle) -> str:
    path = _circle(shape) if isinstance(shape, Circle) else _line(shape)
    fill = f"{_rgb(FILLS[shape.fill])} rg " if shape.fill in FILLS else ""
    stroke = ""
    if shape.stroke in STROKES:
        color, width, dashes = STROKES[shape.stroke]
        stroke = f"{_rgb(color)} RG {width} w [{dashes}] 0 d "
    return f"{fill}{stroke}{path} {_PATH_OPERATORS[bool(fill), bool(stroke)]}" if path else ""


def _line(line: Line) -> str:
    path = " ".join(f"{x:.2f} {y:.2f} {'l' if index else 'm'}" for index, (x, y) in enumerate(line.points))
    return f"{path} h" if path and line.closed else path


def _circle(circle: Circle) -> str:
    (x, y), radius = circle.center, circle.radius
    quarters = []
    for cos, sin in ((1, 0), (0, 1), (-1, 0), (0, -1)):
        points = ((a * cos - b * sin, a * sin + b * cos) for a, b in ((1, _BEND), (_BEND, 1), (0, 1)))
        quarters.append("".join(f"{x + radius * a:.2f} {y + radius * b:.2f} " for a, b in points) + "c ")
    return f"{x + radius:.2f} {y:.2f} m {''.join(quarters)}h"


def _label(label: PlacedLabel) -> str:
    left, top, right, bottom = label.extent
    patch = f"1 1 1 rg {left - 1:.1f} {top:.1f} {right - left + 2:.1f} {bottom - top:.1f} re f " if label.backed else ""
    if label.box is None:
        return patch
    origin = f"1 0 0 -1 {left:.2f} {top + BASELINE * label.em:.2f} cm"
    return f"{patch}q {_rgb(INK)} rg {origin} BT {letter_operators(label.box, label.em)}ET Q"


def _rgb(color: str) -> str:
    """Convert #1f4e79 or #555."""
    digits = color[1:] if len(color) == 7 else "".join(2 * digit for digit in color[1:])
    return " ".join(f"{channel / 255:.3f}" for channel in bytes.fromhex(digits))

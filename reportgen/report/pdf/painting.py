"""Paints formulas, figures and page numbers straight into the PDF, in place of colored boxes that the page holds.

WeasyPrint lays SVG text out one letter at a time, which would be a third of a report's time. What is painted takes the
place of its box among the page's operators. A formula thus follows its label for a viewer that copies text in the
order of drawing.
"""

from collections.abc import Iterator, Sequence
from typing import Any, NamedTuple

from reportgen.report.pdf import formula_font
from reportgen.report.pdf.objects import drawings
from reportgen.report.pdf.row_marks import end_of_row, line_break
from reportgen.report.placeholders import placeholder_index

_ROW_PADDING = 2.4  # CSS pixels


class Painting(NamedTuple):
    """Operators that draw from the top left corner, with y downward. They are scaled to fit the box."""

    operators: str
    width: float
    height: float
    starts_equation: bool = False
    ends_equation: bool = False
    missing: frozenset[str] = frozenset()  # the characters that the font lacks


def paint(paintings: Sequence[Painting], pdf: Any) -> set[str]:
    """Put each painting in the place of its box. Return the characters that the font lacks."""
    missing: set[str] = set()
    for operators, position, index in _boxes(pdf) if paintings else ():
        formula_font.embed(pdf)
        painting = paintings[index]
        left, top, width, height = map(float, operators[position - 1].split()[:4])
        scale = min(width / painting.width, height / painting.height)
        placed = f"q {scale:.5f} 0 0 {scale:.5f} {left:.2f} {top:.2f} cm {painting.operators} Q"
        before = line_break(top) if painting.starts_equation else ""
        after = end_of_row(top + height + _ROW_PADDING) if painting.ends_equation else ""
        operators[position] = f"n {before} {placed} {after}".encode()
        missing |= painting.missing
    return missing


def _boxes(pdf: Any) -> Iterator[tuple[list[bytes], int, int]]:
    """Find each operator that fills a box. Yield its list, its position and the index of the box's painting."""
    for operators in list(drawings(pdf)):
        index = None
        for position, operator in enumerate(operators):
            if operator.endswith(b" rg"):
                index = placeholder_index(operator)
            elif index is not None and operator == b"f":
                yield operators, position, index
                index = None

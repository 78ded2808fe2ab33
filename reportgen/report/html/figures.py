"""Draws a figure as SVG, or leaves a box that `pdf/painting.py` paints it into.

Either way, labels with Persian words are HTML laid over it, since WeasyPrint cannot join the letters of SVG text.
"""

from html import escape

from markupsafe import Markup

from reportgen.calc.record.model import Figure
from reportgen.report.html.formatter import Formatter
from reportgen.report.maths.boxes import lacking
from reportgen.report.maths.svg import elements
from reportgen.report.pictures.figure import placed_figure
from reportgen.report.pictures.figure_svg import INK, patch_element, shape_element, swatch_element
from reportgen.report.pictures.placed import BASELINE, EM, PlacedLabel

_INHERITED = f'font-family="Reportgen Serif,Vazirmatn" fill="{INK}" stroke-linejoin="round"'
_ALIGNMENTS = {-1: "right", 0: "center", 1: "left"}  # by the direction in which a label lies from its point


def draw(figure: Figure, formatter: Formatter, unsolved: bool = False) -> Markup:
    placed = placed_figure(figure, formatter, unsolved)
    (left, top, _, _), (width, height) = placed.extent, placed.size
    size = f"width:{width / EM:.2f}em;height:{height / EM:.2f}em"
    style = f"font-size:{EM * placed.scale():.2f}pt;--wide:{width / EM:.1f};{size}"
    overlay = "".join(_html_label(label, left, top, formatter) for label in placed.labels if label.box is None)
    # The font of the formulas is small. A figure with other letters is left to WeasyPrint.
    if not formatter.for_screen and not any(lacking(label.box) for label in placed.labels if label.box):
        return Markup(f'<div class="drawing" style="{style};{formatter.reserve(placed)}">{overlay}</div>')
    drawn = "".join([*map(shape_element, placed.shapes), *map(_svg_label, placed.labels)])
    return Markup(
        f'<div class="drawing" style="{style}">'
        f'<svg viewBox="{left:.1f} {top:.1f} {width:.1f} {height:.1f}" style="{size}" {_INHERITED} '
        f'role="img" aria-label="{escape(formatter.title(figure.label))}">{drawn}</svg>{overlay}</div>'
    )


def swatch(stroke: str) -> Markup:
    """Draw a short line in this style, for a legend."""
    return Markup(f'<svg class="swatch" viewBox="0 0 24 6">{swatch_element(stroke)}</svg>')


def _svg_label(placed: PlacedLabel) -> str:
    left, top, _, _ = placed.extent
    letters = elements(placed.box, left, top + BASELINE * placed.em, placed.em) if placed.box else ""
    return patch_element(placed) + letters


def _html_label(placed: PlacedLabel, origin_x: float, origin_y: float, formatter: Formatter) -> str:
    """Place a label in a box with room to spare on its free sides, since its width is only estimated."""
    left, top, right, _ = placed.extent
    align = _ALIGNMENTS[placed.across]
    spare = 0.4 * (right - left)
    left -= spare * {"left": 0, "center": 0.5, "right": 1}[align]
    place = f"left:{(left - origin_x) / placed.em:.2f}em;top:{(top - origin_y) / placed.em:.2f}em"
    size = f"width:{3.5 * spare / placed.em:.2f}em;font-size:{placed.em / EM:.2f}em"
    direction = ' dir="rtl"' if formatter.language == "fa" else ""
    return f'<div class="words"{direction} style="{place};{size};text-align:{align}">{formatter.say(placed.text)}</div>'

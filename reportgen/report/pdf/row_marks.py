"""The unseen operators around an equation that make a viewer copy it after its label, as a row of its own."""

from reportgen.report.fonts import formula_codes
from reportgen.report.pdf.formula_font import strut, text_at
from reportgen.report.pdf.objects import copied_as

_ROW = (56, 736)  # CSS pixels, from margin to margin of an upright page


def line_break(y: float) -> str:
    """Make PDFium start a new line, or it would join a Persian label to the formula and turn the label's words round.

    This is a space at the top of the page. `y` puts each in a spot of its own, since PDFium drops a repeated one.
    """
    return f"q BT 3 Tr {text_at(y / 2, 20, 1)} <{strut():04x}> Tj ET Q"


def end_of_row(y: float) -> str:
    """Return a blank word across the page, or poppler would read the column of labels and then that of formulas."""
    ends = "".join(f"{text_at(x, y, 0.1)} <{formula_codes()[False, ' ']:04x}> Tj " for x in _ROW)
    return f"q {copied_as('  ', f'BT {ends}ET')} Q {line_break(y)}"

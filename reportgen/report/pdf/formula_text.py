"""The unseen operators that make a step's line copy as one line of text.

Left alone, a viewer reads a fraction level by level. The two common engines, poppler and PDFium, both take an
`ActualText` in place of the letters, but each has its own way to place and to order it.
"""

from reportgen.report.maths.boxes import MathsBox
from reportgen.report.maths.linear import linear_text
from reportgen.report.pdf.formula_font import STRUT_SHAPE, advance, strut, text_at
from reportgen.report.pdf.objects import copied_as

_LEFT_TO_RIGHT_MARK = "\u200e"


def indent(line: MathsBox) -> float:
    return line.parts[0][0] if line.parts else 0


def as_one_line(line: MathsBox, letters: str, em: float, persian_page: bool) -> str:
    """Wrap the operators that show a line's letters. The origin is on the baseline, with y upward.

    PDFium puts the text where the first letters are, and poppler between the first and the last. So two unseen struts
    mark the ends of the baseline, before the letters and again after them.
    """
    text = linear_text(line)
    if persian_page and not text[-1:].isalnum():
        text += _LEFT_TO_RIGHT_MARK  # or poppler moves a closing bracket to the front
    gap = 1000 * (line.width - indent(line) - 2 * advance(STRUT_SHAPE))
    struts = f"3 Tr {text_at(indent(line) * em, 0, em)} [<{strut():04x}>{-gap:.0f}<{strut():04x}>] TJ 0 Tr "
    return copied_as(text, f"BT {struts}{letters}{struts}ET")

"""Turns what a page has reserved boxes for into paintings."""

from collections.abc import Sequence

from reportgen.report.digits import persian_digits
from reportgen.report.html.formatter import PageNumber, Painted
from reportgen.report.maths import boxes
from reportgen.report.pdf.figures import figure_painting
from reportgen.report.pdf.formula_text import indent
from reportgen.report.pdf.formulas import EM, INK, letter_operators, line_painting
from reportgen.report.pdf.page_map import PageMap
from reportgen.report.pdf.painting import Painting
from reportgen.report.pictures.placed import PlacedFigure


class Paintings:
    def __init__(self, items: Sequence[Painted], persian_page: bool) -> None:
        self._items = items
        self._persian_page = persian_page
        self._ready: dict[int, Painting] = {}

    def prepare(self) -> None:
        """Draw the formulas and the figures, which need not wait for the layout."""
        for index, item in enumerate(self._items):
            if index in self._ready:
                continue
            if isinstance(item, PlacedFigure):
                self._ready[index] = figure_painting(item)
            elif isinstance(item, boxes.MathsBox):
                following = self._items[index + 1 : index + 2]
                is_continued = any(isinstance(each, boxes.MathsBox) and indent(each) for each in following)
                self._ready[index] = line_painting(item, is_continued, self._persian_page)

    def finished(self, pages: Sequence[PageMap]) -> list[Painting]:
        self.prepare()
        # What runs over several pages is quoted by its first.
        numbers = {anchor: number for number, page in reversed(list(enumerate(pages, 1))) for anchor in page.anchors}
        return [
            _page_number(numbers.get(item.anchor), item.persian) if isinstance(item, PageNumber) else self._ready[index]
            for index, item in enumerate(self._items)
        ]


def _page_number(number: int | None, persian: bool) -> Painting:
    """Set the number at the right of its box, on the lower edge. A long one reaches out to the left."""
    written = str(number or "")
    digits = boxes.text(persian_digits(written) if persian else written)
    width, height = (ems * EM for ems in PageNumber.SIZE)
    origin = f"1 0 0 -1 {width - digits.width * EM:.2f} {height:.2f} cm"
    return Painting(f"{INK} {origin} BT {letter_operators(digits, EM)}ET" if written else "", width, height)

"""Lays a report out in pages. WeasyPrint cannot float a figure past a page break, so one that leaves a gap is moved."""

from collections.abc import Iterator, Sequence
from typing import TYPE_CHECKING, NamedTuple

from reportgen.calc.record.model import Record
from reportgen.report.html.floats import Float
from reportgen.report.html.page import Look, Page, render_for_pdf
from reportgen.report.html.shortcuts import END_OF_STEP
from reportgen.report.pdf.page_map import PageMap
from reportgen.report.pdf.painted_items import Paintings

if TYPE_CHECKING:
    from reportgen.report.pdf.typesetter import Typesetter

_BOTTOM_MARGIN = 64  # CSS pixels
# In heights of the text area.
_WORTH_A_LAYOUT = (0.35, 0.45)  # the gap that is worth a second layout, and a third
_SMALL_GAP = 0.15
_DOUBT = 0.12  # of where a figure will stand, once an earlier one has moved


class Layout(NamedTuple):
    page: Page
    pages: list[PageMap]
    paintings: Paintings


def paginated(record: Record, look: Look, typesetter: "Typesetter") -> Layout:
    """Return the layout that the typesetter is left with."""
    postponed: dict[str, str] = {}

    def laid_out() -> Layout:
        page = render_for_pdf(record, look, postponed)
        paintings = Paintings(page.painted, persian_page=look.language == "fa")
        return Layout(page, typesetter.lay_out(page.html, meanwhile=paintings.prepare), paintings)

    layout = laid_out()
    for largest_gap in _WORTH_A_LAYOUT:
        floats = layout.page.floats
        moves = dict(_moves(_Positions(layout.pages), floats, largest_gap)) if floats else {}
        if not moves:
            break
        postponed |= moves
        layout = laid_out()
    return layout


class _Positions:
    """Where each anchor starts and ends, counted in pages: 2.5 is half way down the text of the third."""

    def __init__(self, pages: Sequence[PageMap]) -> None:
        boxes = [
            (index, anchor.removesuffix(END_OF_STEP), box)
            for index, page in enumerate(pages)
            for anchor, box in page.anchors.items()
        ]
        head = min((box[1] for _, _, box in boxes), default=0)
        height = max(pages[0].height - _BOTTOM_MARGIN - head, 1)
        self.tops = {anchor: index + (box[1] - head) / height for index, anchor, box in reversed(boxes)}
        self.bottoms = {anchor: float(index + (box[3] - head) / height) for index, anchor, box in boxes}

    def gap_before(self, figure: Float) -> float:
        """Return the room on the page before a figure that starts its own, with at most a heading above it."""
        page, offset = divmod(float(self.tops[figure.figure]), 1)
        if offset > _DOUBT or self.bottoms.get(figure.follows, 0) > page:
            return 0
        return page - max((bottom for bottom in self.bottoms.values() if page - 1 < bottom <= page), default=page)


def _moves(at: _Positions, floats: Sequence[Float], largest_gap: float) -> Iterator[tuple[str, str]]:
    """Yield each figure to move and the block that it is to follow, from the first gap that is too large.

    Closing a gap pulls up everything after it, so the places of the later figures are estimated.
    """
    has_moved, rise = False, 0.0
    for each in floats:
        if any(anchor not in at.tops for anchor in (each.figure, *each.places)):
            continue  # a user's template has hidden it
        gap, top, bottom = at.gap_before(each), at.tops[each.figure], at.bottoms[each.figure]
        if not has_moved and gap <= largest_gap:
            continue
        rise += gap
        room = 1 - (top - rise) % 1 if has_moved else gap
        doubt = _DOUBT if has_moved else 0
        if has_moved and bottom - top + doubt < room:
            continue
        if room > _SMALL_GAP:
            has_moved = True
            filling = (place for place in each.places if at.bottoms[place] - bottom > room + doubt)
            yield each.figure, next(filling, each.places[-1])
        elif bottom - top > room:
            rise -= room

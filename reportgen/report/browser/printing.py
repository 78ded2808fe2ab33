"""Prints the HTML report. One with page references or stamps is printed twice, the first time as a proof."""

from collections.abc import Sequence
from pathlib import Path

from reportgen.calc.record.model import Record
from reportgen.report.browser.margins import stamp_pages, stamped, take_out_stamps
from reportgen.report.browser.page_numbers import anchors_referred_to, numbered, pages_of
from reportgen.report.browser.running import print_page
from reportgen.report.formatter import BaseFormatter
from reportgen.report.html.page import Look, render_html

_STYLE = Path(__file__).with_name("print.css")
_MOST_TRIES = 3  # to print page numbers that do not move what they point to


def print_report(record: Record, look: Look, browsers: Sequence[Path]) -> bytes:
    height_less_width = "2.5in" if record.presentation.paper == "letter" else "87mm"
    style = f":root {{ --height-less-width: {height_less_width} }}\n{_STYLE.read_text(encoding='utf-8')}"
    html, stamps = take_out_stamps(f"{render_html(record, look)}<style>{style}</style>")
    anchors = anchors_referred_to(html)
    if not stamps and not anchors:
        return print_page(html, browsers)
    persian = BaseFormatter(look.language, record.presentation.digits).persian_counts
    with_room = numbered(html, dict.fromkeys(anchors, 10), persian=persian)
    proof = print_page(with_room + stamp_pages(stamps), browsers)
    content = _with_page_numbers(html, pages_of(anchors, proof), persian, browsers)
    return stamped(content, stamps, proof) if stamps else content


def _with_page_numbers(html: str, numbers: dict[str, int], persian: bool, browsers: Sequence[Path]) -> bytes:
    """Print with numbers that the printed file itself confirms, or else with none."""
    for _ in range(_MOST_TRIES):
        content = print_page(numbered(html, numbers, persian=persian), browsers)
        printed, numbers = numbers, pages_of(numbers, content)
        if printed == numbers:
            return content
    return print_page(html, browsers)

"""Estimates the widths of text and of a table's columns, in points. Each program would fit columns in its own way."""

from collections.abc import Sequence
from functools import lru_cache

from reportgen.report.fonts import metrics
from reportgen.report.word.body import Paragraph, Row
from reportgen.report.word.styles import size_of

_SPARE, _BOLD = 1.06, 1.08  # the first for another font
_PERSIAN_LETTER, _OTHER_LETTER = 0.46, 0.9  # ems
_LONGEST_WORD = 130  # an address or a path beyond it may break


def text_width(paragraph: Paragraph) -> float:
    """Return the width of the longest line, if nothing wraps."""
    return _size(paragraph) * max(map(_ems, paragraph.text.split("\n")))


def column_needs(rows: Sequence[Row], padding: float) -> tuple[list[float], list[float]]:
    """Return, for each column, the width that breaks no word and the width that wraps no line."""
    count = sum(cell.span for cell in rows[0].cells)
    least, most = [0.0] * count, [0.0] * count
    for row in rows:
        for column, cell in enumerate(row.cells if len(row.cells) == count else ()):
            for paragraph in cell.content:
                assert isinstance(paragraph, Paragraph)
                words = paragraph.text.replace("\n", " ").split(" ")
                longest = _size(paragraph) * max(map(_ems, words))
                least[column] = max(least[column], min(longest, _LONGEST_WORD))
                most[column] = max(most[column], text_width(paragraph))
    return [width + 2 * padding + 2 for width in least], [width + 2 * padding + 2 for width in most]


def column_widths(least: Sequence[float], most: Sequence[float], room: float, fill: bool = True) -> list[float]:
    """Share the room as a browser does. Without `fill`, a table is no wider than it needs to be."""
    if sum(most) <= room:
        return [width * room / sum(most) for width in most] if fill else list(most)
    if sum(least) >= room:
        return [width * room / sum(least) for width in least]
    share = (room - sum(least)) / (sum(most) - sum(least))
    return [low + share * (high - low) for low, high in zip(least, most, strict=True)]


def _size(paragraph: Paragraph) -> float:
    is_bold = "<w:b/>" in paragraph.content or paragraph.style.startswith("Heading") or "Title" in paragraph.style
    return size_of(paragraph.style) * (_BOLD if is_bold else 1)


@lru_cache(maxsize=8192)
def _ems(text: str) -> float:
    sizes = metrics()["upright"]
    return _SPARE * sum(
        _PERSIAN_LETTER if "\u0620" <= letter <= "\u06d3" else sizes[letter][0] if letter in sizes else _OTHER_LETTER
        for letter in text.replace("\u200c", "")
    )

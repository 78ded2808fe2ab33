"""Gives the columns their widths in a table that has room to spare, where no cell needs to wrap.

WeasyPrint would set every cell three times to find the same widths. Such a table also needs none of the spans that
say where a line may break.
"""

import re
from functools import lru_cache
from html import unescape
from math import inf

from reportgen.report.fonts import metrics
from reportgen.report.maths.boxes import SCRIPT

# In ems of a table's type. They match templates/report.css.
_ROOM = 53  # of 56.5, since the widths are estimates
_PADDING = 0.9
_BOLD, _SMALL = 1.15, 0.87

# The other sorts of table have widths of their own.
_BLOCK = re.compile(r'<div class="table (?!own|compared|like|parts).*?(?=<div class="table |</body>)', re.DOTALL)
_TABLE = re.compile(r'<table class="(grid(?: short)?)">(.*?</table>)', re.DOTALL)
_ROW = re.compile(r"(<tr[^>]*>)(.*?)</tr>", re.DOTALL)
_CELL = re.compile(r"<t[dh]([^>]*)>(.*?)</t[dh]>", re.DOTALL)
_ON_ITS_OWN_LINE = re.compile(r'<span class="(?:label|remarks[^"]*)">(.*?)</span>')
_SCRIPT = re.compile(r"<su[bp]>(.*?)</su[bp]>")
_ABOUT_WRAPPING = re.compile(r'<span(?: class="m")?>((?:(?!</?span).)*)</span>')
_NOT_MEASURED = re.compile(r'<(?:svg|br|code|strong|span class="m|span dir)|[\u0600-\u06ff]')


def with_column_widths(html: str) -> str:
    return _BLOCK.sub(lambda block: _TABLE.sub(_table, block[0]), html)


def _table(found: re.Match[str]) -> str:
    content = _ABOUT_WRAPPING.sub(r"\1", found[2])
    if _NOT_MEASURED.search(content):
        return found[0]
    columns: list[float] = []
    for start, row in _ROW.findall(content):
        is_bold = "chosen" in start or "group" in start
        cells = _CELL.findall(row)
        widths = [_PADDING + _cell_width(cell) * (_BOLD if is_bold or "<b" in cell else 1) for _, cell in cells]
        if "colspan" not in row:
            columns = list(map(max, widths, columns or widths))
        elif sum(widths) > _ROOM:
            return found[0]
    if sum(columns) > _ROOM:
        return found[0]
    shares = "".join(f'<col style="width:{width / sum(columns):.2%}">' for width in columns)
    return f'<table class="{found[1]} roomy">{shares}{content}'


@lru_cache(maxsize=4096)
def _cell_width(html: str) -> float:
    # Split gives the cell's own text and each line apart from it, in turn.
    lines = _ON_ITS_OWN_LINE.split(html)
    return max(_width(line) * (_SMALL if index % 2 and "remarks" in html else 1) for index, line in enumerate(lines))


def _width(html: str) -> float:
    """A letter that our font lacks could have any width."""
    sizes = metrics()["upright"]
    return sum(
        (SCRIPT if index % 2 else 1) * (sizes[letter][0] if letter in sizes else inf)
        for index, piece in enumerate(_SCRIPT.split(html))
        for letter in unescape(re.sub("<[^>]*>", "", piece))
    )

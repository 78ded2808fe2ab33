"""Fills in the page numbers of the contents and of the table of checks. A browser has no `target-counter`."""

import re
from collections.abc import Iterable, Mapping
from contextlib import closing
from html import unescape
from urllib.parse import quote

import pypdfium2
from pypdfium2 import raw

from reportgen.pdfium_lock import PDFIUM_LOCK
from reportgen.report.digits import persian_digits
from reportgen.report.html.formatter import PAGE_REFERENCE

# The style for the screen hides the numbers and their columns.
_SHOWN = "<style>td.page, th.page { display: table-cell !important } a.page { display: block !important }</style>"


def anchors_referred_to(html: str) -> list[str]:
    return PAGE_REFERENCE.findall(html)


def numbered(html: str, numbers: Mapping[str, int], *, persian: bool) -> str:
    """Write the numbers into the page. Without any, their columns stay hidden."""

    def filled(found: re.Match[str]) -> str:
        number = str(numbers[found[1]])
        return found[0].replace("</a>", f"{persian_digits(number) if persian else number}</a>")

    return PAGE_REFERENCE.sub(filled, html) + _SHOWN if numbers else html


def pages_of(anchors: Iterable[str], content: bytes) -> dict[str, int]:
    """Return the page of each anchor, counted from 1, or nothing if the PDF lacks one of them."""
    pages = {}
    with PDFIUM_LOCK, closing(pypdfium2.PdfDocument(content)) as document:
        for anchor in anchors:
            # A destination is named as its link's address spells it.
            name = quote(unescape(anchor), safe="!#$%&'()*+,/:;=?@[\\]^{|}")
            destination = raw.FPDF_GetNamedDestByName(document, name.encode())
            index = raw.FPDFDest_GetDestPageIndex(document, destination) if destination else -1
            if index < 0:
                return {}
            pages[anchor] = index + 1
    return pages

"""Lays a report out, as often as its figures need, and writes the last layout as an archival PDF."""

import gc
from collections.abc import Callable, Sequence
from typing import Any

from reportgen.report.pdf import writer
from reportgen.report.pdf.attachments import Attachment, attach
from reportgen.report.pdf.page_map import PageMap
from reportgen.report.pdf.painting import Painting


class Typesetter:
    """Only plain data goes in and comes out, so that it can also work in another process."""

    def __init__(self) -> None:
        self.document: Any = None  # WeasyPrint's

    def lay_out(self, html: str, meanwhile: Callable[[], None] | None = None) -> list[PageMap]:
        """`meanwhile` is work to get ahead with. It is called only if another process does the layout."""
        if self.document:
            self._discard()
            gc.collect()  # or two layouts would be in memory at once
        self.document = writer.lay_out(html)
        return [PageMap(page.height, page.anchors) for page in self.document.pages]

    def write(self, paintings: Sequence[Painting], attachments: Sequence[Attachment], date: str) -> bytes:
        """Write PDF/A-3b with these attachments and no others. `date`, in ISO 8601, is the only one in the file."""
        document = self.document
        document.metadata.created = document.metadata.modified = date or None
        document.metadata.attachments = []
        for page in document.pages:
            page.links = [link for link in page.links if link[0] != "attachment"]
        try:
            return writer.write(
                document, paintings, pdf_variant="pdf/a-3b", finisher=lambda _, pdf: attach(attachments, date, pdf)
            )
        finally:
            self._discard()

    def _discard(self) -> None:
        writer.remove_font_files(self.document)
        self.document = None

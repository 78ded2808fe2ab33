"""Converts HTML to PDF with WeasyPrint, which may read the shipped fonts and data: URLs and nothing else."""

import contextlib
import os
import shutil
from collections.abc import Callable, Iterator, Sequence
from typing import Any

from reportgen.calc.text.errors import SpecError, spec_error
from reportgen.report.fonts import FONT_SCHEME
from reportgen.report.pdf import engine
from reportgen.report.pdf.compression import compress
from reportgen.report.pdf.conformance import conform
from reportgen.report.pdf.font_folder import font_folder
from reportgen.report.pdf.missing_characters import mark_missing, warn_of
from reportgen.report.pdf.painting import Painting, paint
from reportgen.report.pdf.persian_text import make_searchable
from reportgen.report.pdf.pictures import printable
from reportgen.resources import TEMPLATES


def lay_out(html: str, **options: Any) -> Any:
    """Return a WeasyPrint document. Raise SpecError if the page refers to anything that it does not embed."""
    errors: list[SpecError] = []
    with engine.in_use():
        page = engine.weasyprint().HTML(string=html, url_fetcher=_fetcher(errors))
        document = page.render(font_config=_fonts(), **options)
    if errors:
        remove_font_files(document)
        raise errors[0]
    return document


def write(
    document: Any,
    paintings: Sequence[Painting] = (),
    *,
    finisher: Callable[[Any, Any], None] | None = None,
    **options: Any,
) -> bytes:
    """Write pages that are fit for PDF/A and can be searched. `finisher` gets the document and its pydyf objects."""

    def finish(document: Any, pdf: Any) -> None:
        make_searchable(document, pdf)
        warn_of(mark_missing(document, pdf) | paint(paintings, pdf))
        conform(pdf)
        if finisher:
            finisher(document, pdf)
        compress(pdf)

    with engine.in_use(), _clock_stopped():
        content: bytes = document.write_pdf(finisher=finish, **options)
    return content


def remove_font_files(document: Any) -> None:
    """Remove a layout's temporary files. WeasyPrint leaves that to the garbage collector, which may never run."""
    if folder := document.font_config._folder:
        shutil.rmtree(folder, ignore_errors=True)


def _fonts() -> Any:
    from weasyprint.text import fonts

    configuration = fonts.FontConfiguration()
    configuration._folder = font_folder(fonts.PREFERRED_ENCODING)  # WeasyPrint removes it afterwards
    return configuration


def _fetcher(errors: list[SpecError]) -> Any:
    """WeasyPrint carries on past whatever its fetcher raises, so the errors are also kept in the list."""
    from weasyprint.urls import URLFetcher, URLFetcherResponse

    fonts = {FONT_SCHEME + path.name: path for path in (TEMPLATES / "fonts").glob("*.ttf")}

    class Fetcher(URLFetcher):  # type: ignore[misc]
        def fetch(self, url: str, headers: object = None) -> Any:
            if url in fonts:
                return URLFetcherResponse(url, fonts[url].read_bytes(), {"Content-Type": "font/ttf"})
            try:
                if not url.startswith("data:"):
                    raise spec_error("not_embedded", address=url[:120]).at("template")
                response = super().fetch(url)
                if not (media_type := response.content_type).startswith("image/"):
                    return response
                return URLFetcherResponse(url, printable(response.read(), media_type), {"Content-Type": media_type})
            except SpecError as error:
                errors.append(error)
                raise

    return Fetcher(allowed_protocols=("data",))


@contextlib.contextmanager
def _clock_stopped() -> Iterator[None]:
    """Fix the time that fontTools stamps on each font. It subsets the fonts where HarfBuzz cannot."""
    from weasyprint.pdf import fonts

    if fonts.harfbuzz_subset and fonts.harfbuzz.hb_version_atleast(4, 1, 0):
        yield
        return
    before = os.environ.get("SOURCE_DATE_EPOCH")
    os.environ["SOURCE_DATE_EPOCH"] = "0"
    try:
        yield
    finally:
        if before is None:
            os.environ.pop("SOURCE_DATE_EPOCH", None)
        else:
            os.environ["SOURCE_DATE_EPOCH"] = before

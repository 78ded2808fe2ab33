"""Build an archived report again, and compare its pages with those of the file.

A difference that another machine could cause is never an error. It leaves a doubt, which `verify` states.
"""

from dataclasses import dataclass

from reportgen.archive.contents import Archive
from reportgen.archive.reading import open_pdf, read_archive
from reportgen.archive.recalculating import calculate_again, is_another_release
from reportgen.calc.text.errors import SpecError, spec_error
from reportgen.version import __version__

NOT_COMPARED = "its pages were NOT COMPARED"

_ACTIVE = ("/OpenAction", "/AA", "/OCProperties")  # with these a viewer can show other things than PDFium does
_BOX_TOLERANCE = 2  # points
_MOST_NAMED = 10


@dataclass(frozen=True)
class Pages:
    """What is known of a report's pages, when nothing shows them to be false."""

    finding: str
    doubt: str = ""  # in a few words, for the first line of `verify`


def not_compared(why: str) -> Pages:
    return Pages(f"NOT COMPARED with the numbers: {why}", NOT_COMPARED)


def compare_pages(as_built: bytes, archive: Archive) -> Pages:
    """Compare the report, without its signatures. Raises SpecError if its pages are not those of its numbers."""
    if is_another_release(archive.version):
        return not_compared(f"the file says that reportgen {archive.version} built it, and this is {__version__}")
    try:
        rebuilt = _build_again(archive)
    except (SpecError, OSError) as error:
        detail = error.problems[0].sentence() if isinstance(error, SpecError) else error
        return not_compared(f"the report cannot be built here ({detail})")
    pages = Pages("built again, with the same bytes") if rebuilt == as_built else _compare(as_built, rebuilt, archive)
    if is_another_release(archive.record.version):
        return not_compared(
            f"they show the working that the file says reportgen {archive.record.version} saved; "
            "extract the spec and build that"
        )
    return pages


def _build_again(archive: Archive) -> bytes:
    from reportgen.api import build
    from reportgen.report.pdf import engine

    engine.weasyprint()  # without Pango a browser would print the pages, and they would differ
    # The embedded Record holds each number twice, as a value and as printed, and only the values have been compared.
    record = archive.record if is_another_release(archive.record.version) else calculate_again(archive.record)
    return build(record, "pdf", archive.language, archive.chosen_template, since=archive.since)


def _compare(as_built: bytes, rebuilt: bytes, archive: Archive) -> Pages:
    from reportgen.archive.page_looks import lacked_a_font, pages_that_look_different

    catalog = open_pdf(as_built).root
    if any(key in catalog for key in _ACTIVE) or "/JavaScript" in catalog["/Names"]:
        raise spec_error("pages_active")
    try:
        different = pages_that_look_different(as_built, rebuilt)
    except SpecError:
        # A custom template need not use the shipped fonts, and then any letter may be missing on some machine.
        if archive.custom_template and (lacked_a_font(as_built) or lacked_a_font(rebuilt)):
            return not_compared("they differ, but one of the two machines lacks a font that the template needs")
        raise
    different = sorted({*different, *_pages_with_moved_boxes(archive, read_archive(open_pdf(rebuilt)), different)})
    if not different:
        return Pages("built again, with the same text and the same look")
    numbers = ", ".join(map(str, different[:_MOST_NAMED])) + (", …" if len(different) > _MOST_NAMED else "")
    which = f"page {numbers} looks" if len(different) == 1 else f"pages {numbers} look"
    return Pages(
        f"built again, with the same words and numbers, but {which} different. Other fonts or libraries can cause "
        "that, and so can an edit: build the report again and compare by eye",
        f"{which.upper()} DIFFERENT when built here",
    )


def _pages_with_moved_boxes(archive: Archive, rebuilt: Archive, different: list[int]) -> list[int]:
    """A signature is drawn in the box that the manifest names, so a false box could cover a number."""
    moved = []
    for role, box in archive.boxes.items():
        if (right := rebuilt.boxes.get(role)) is None:
            raise spec_error("added_box")
        shift = max(abs(a - b) for a, b in zip(box.rectangle, right.rectangle, strict=True))
        if box.page != right.page or shift > _BOX_TOLERANCE:
            if not different:
                raise spec_error("added_box")
            moved.append(box.page + 1)
    return moved

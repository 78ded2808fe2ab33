"""Helpers for the pydyf objects that WeasyPrint hands to a finisher."""

import re
from collections.abc import Iterable, Iterator, Mapping
from typing import Any


def resolved(pdf: Any, reference: Any) -> Any:
    return pdf.objects[int(reference.split()[0])] if isinstance(reference, bytes) else reference


def added(pdf: Any, item: Any) -> bytes:
    pdf.add_object(item)
    return bytes(item.reference)


def font_resources(pdf: Any) -> Any:
    """Return the dictionary of fonts, which all pages and groups share."""
    page = resolved(pdf, next(iter(pdf.page_references)))
    return resolved(pdf, resolved(pdf, page["Resources"])["Font"])


def drawings(pdf: Any) -> Iterator[list[bytes]]:
    """Yield the operators of each page, translucent group and pattern, as a list that can be edited in place."""
    for reference in pdf.page_references:
        yield resolved(pdf, resolved(pdf, reference)["Contents"]).stream
    for item in pdf.objects:
        if "Resources" in getattr(item, "extra", ()):
            yield item.stream


def to_unicode(pdf: Any, texts: Mapping[int, str]) -> bytes:
    """Add the table that tells a viewer which text each code of a font stands for."""
    from pydyf import Stream

    pairs = [f"<{code:04x}> <{text.encode('utf-16-be').hex()}>" for code, text in texts.items()]
    batches = (pairs[start : start + 100] for start in range(0, len(pairs), 100))
    lines = [
        "/CIDInit /ProcSet findresource begin 12 dict begin begincmap",
        "/CIDSystemInfo << /Registry (Adobe) /Ordering (UCS) /Supplement 0 >> def",
        "/CMapName /Adobe-Identity-UCS def /CMapType 2 def",
        "1 begincodespacerange <0000> <ffff> endcodespacerange",
        *(line for batch in batches for line in (f"{len(batch)} beginbfchar", *batch, "endbfchar")),
        "endcmap CMapName currentdict /CMap defineresource pop end end",
    ]
    return added(pdf, Stream(["\n".join(lines).encode()], compress=True))


def shown_text(pdf: Any, font: str) -> Iterator[tuple[list[bytes], int, float]]:
    """Find each operator that shows text in the font of this name. Yield its list, its position and the font's size."""
    selects, size = f"/{font} ".encode(), 0.0
    for operators in drawings(pdf):
        for position, operator in enumerate(operators):
            if operator.endswith(b" Tf"):
                size = float(operator.split()[1]) if operator.startswith(selects) else 0
            elif size and operator.endswith(b"] TJ"):
                yield operators, position, size


def pieces_of(operator: bytes) -> list[int | str]:
    """Split an operator that shows text into the codes of its glyphs, and the numbers that move them, as written."""
    pieces: list[int | str] = []
    for codes, move in re.findall(r"<([0-9a-f]*)>|([-+.e\d]+)", operator.decode()):
        pieces += [move] if move else [int(codes[start : start + 4], 16) for start in range(0, len(codes), 4)]
    return pieces


def showing(pieces: Iterable[int | str]) -> str:
    """Return the operator that shows these glyphs and moves."""
    written = "".join(f"<{piece:04x}>" if isinstance(piece, int) else f"{piece} " for piece in pieces)
    return f"[{written.replace('><', '')}] TJ"


def copied_as(text: str, operators: str) -> str:
    """Give what these operators show another text to be searched and copied by."""
    return f"/Span <</ActualText <feff{text.encode('utf-16-be').hex()}>>> BDC {operators} EMC"

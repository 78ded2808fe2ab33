"""Prints a mark for each character that no font has. WeasyPrint shows the glyph `.notdef`, which PDF/A forbids."""

import unicodedata
from collections.abc import Collection
from itertools import groupby
from typing import Any

from reportgen.calc.text.catalogue import message
from reportgen.report.fonts import MISSING_MARK, formula_codes
from reportgen.report.pdf import formula_font
from reportgen.report.pdf.objects import font_resources, pieces_of, resolved, showing, shown_text
from reportgen.report.user_warnings import warn

_MOST_NAMED = 10


def mark_missing(document: Any, pdf: Any) -> set[str]:
    """Replace the glyphs, and return the characters."""
    fonts = [font for font in document.fonts.values() if font.missing and not font.bitmap]
    for font in fonts:
        formula_font.embed(pdf)
        widths = {code: font.widths[code] / 1000 for code in font.missing.values()}
        for operators, position, size in shown_text(pdf, font.hash):
            pieces = pieces_of(operators[position])
            if any(piece in widths for piece in pieces):
                runs = groupby(pieces, key=widths.get)
                operators[position] = " ".join(
                    showing(run) if width is None else _marks(len(list(run)), width, font.hash, size)
                    for width, run in runs
                ).encode()
        resolved(pdf, font_resources(pdf)[font.hash])["Encoding"] = "/Identity-H"  # the other one led to .notdef
    return {chr(character) for font in fonts for character in font.missing}


def warn_of(missing: Collection[str]) -> None:
    if missing:
        names = [_named(character) for character in sorted(missing)[:_MOST_NAMED]]
        listed = ", ".join(names) + (", …" if len(missing) > _MOST_NAMED else "")
        warn(message("no_font_has", characters=listed, mark=MISSING_MARK).en)


def _marks(count: int, width: float, font: str, size: float) -> str:
    """Show marks in the room that the layout left, which is `width` ems for each, and go back to the text's font."""
    own = formula_font.advance(MISSING_MARK)
    scale = min(max(width / own, 0.3), 1)
    margin = f"{500 * (own - width / scale):.0f}"
    marks = showing([margin, formula_codes()[False, MISSING_MARK], margin] * count)
    return f"/{formula_font.RESOURCE} {size * scale:.3f} Tf {marks} /{font} {size:f} Tf"


def _named(character: str) -> str:
    described = f"U+{ord(character):04X} {unicodedata.name(character, '')}".strip()
    return f"{character} ({described})" if character.isprintable() else described

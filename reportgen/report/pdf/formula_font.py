"""The one small font in which a step's lines, a figure's labels and the mark for a missing character are written."""

from typing import Any

from reportgen.report.fonts import formula_codes, metrics
from reportgen.report.pdf.objects import added, font_resources, to_unicode
from reportgen.resources import TEMPLATES

RESOURCE = "Formula"
STRUT_SHAPE = "|"

_NAME = "/Reportgen-Serif-Formula"


def advance(letter: str) -> float:
    """Return the width of an upright character, in ems."""
    return float(metrics()["formula"][formula_codes()[False, letter] - 1][2]) / 1000


def strut() -> int:
    """Return the code of a glyph that has ink, and copies as a space."""
    return len(metrics()["formula"]) + 1


def text_at(x: float, y: float, size: float) -> str:
    """Return the operators that select this font and start text at a point."""
    return f"/{RESOURCE} {size:.2f} Tf 1 0 0 1 {x:.2f} {y:.2f} Tm"


def embed(pdf: Any) -> None:
    from pydyf import Array, Dictionary, Stream, String

    fonts = font_resources(pdf)
    if RESOURCE in fonts:
        return
    program = (TEMPLATES / "fonts" / "ReportgenSerif-Formula.ttf").read_bytes()
    descriptor = {
        **{"Type": "/FontDescriptor", "FontName": _NAME, "Flags": 4, "FontBBox": Array([-200, -300, 1100, 900])},
        **{"ItalicAngle": 0, "Ascent": 762, "Descent": -238, "CapHeight": 657, "StemV": 80},
        "FontFile2": added(pdf, Stream([program], {"Length1": len(program)}, compress=True)),
    }
    glyphs = b"".join(glyph.to_bytes(2) for glyph in (*range(strut()), formula_codes()[False, STRUT_SHAPE]))
    glyph_font = {
        **{"Type": "/Font", "Subtype": "/CIDFontType2", "BaseFont": _NAME},
        "CIDToGIDMap": added(pdf, Stream([glyphs], compress=True)),
        "CIDSystemInfo": Dictionary({"Registry": String("Adobe"), "Ordering": String("Identity"), "Supplement": 0}),
        "W": Array([1, Array([*(width for _, _, width in metrics()["formula"]), round(1000 * advance(STRUT_SHAPE))])]),
        "FontDescriptor": added(pdf, Dictionary(descriptor)),
    }
    # Every kind of space becomes a plain one, which is what a search has.
    texts = {code: letter.strip() or " " for (_, letter), code in formula_codes().items()} | {strut(): " "}
    font = {
        **{"Type": "/Font", "Subtype": "/Type0", "BaseFont": _NAME, "Encoding": "/Identity-H"},
        "DescendantFonts": Array([added(pdf, Dictionary(glyph_font))]),
        "ToUnicode": to_unicode(pdf, texts),
    }
    fonts[RESOURCE] = added(pdf, Dictionary(font))

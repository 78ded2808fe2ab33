"""The shipped fonts: their measures, and text that HarfBuzz shapes in them, drawn as outlines."""

import json
from collections.abc import Iterable, Iterator
from functools import cache, lru_cache, partial
from typing import Any, NamedTuple

from reportgen.resources import TEMPLATES

FONT_SCHEME = "font:"  # of their addresses in a page that becomes a PDF
MISSING_MARK = "□"  # printed in place of a character that no font has

_CONTEXT = 5  # characters on either side, which decide how the letters at the ends of a run are joined

Segment = tuple[str, tuple[tuple[float, float], ...]]  # a command of an SVG path, and its points


class Glyph(NamedTuple):
    """A glyph in its place. y runs downward."""

    font: str
    number: int  # 0 where the font lacks the character
    x: float
    y: float
    size: float
    slant: float = 0


class Shaped(NamedTuple):
    """A glyph that stands at the origin, but for its offset."""

    glyph: Glyph
    advance: float
    character: str  # the first of those that it stands for


@cache
def metrics() -> dict[str, Any]:
    """Load each character's advance and overhangs (`upright`, `italic`), and the PDF font's glyphs (`formula`)."""
    table: dict[str, Any] = json.loads((TEMPLATES / "fonts" / "metrics.json").read_bytes())
    return table


@cache
def formula_codes() -> dict[tuple[bool, str], int]:
    """Return the code of each glyph in the PDF's font for formulas, by whether it is italic and by its character."""
    return {(style == "italic", letter): code for code, (style, letter, _) in enumerate(metrics()["formula"], 1)}


@cache
def shaping_font(name: str) -> Any:
    """Load a font such as "Vazirmatn-Bold"."""
    import uharfbuzz

    return uharfbuzz.Font(uharfbuzz.Face((TEMPLATES / "fonts" / f"{name}.ttf").read_bytes()))


def shaped(text: str, run: range, font: str, size: float, rtl: bool) -> Iterator[Shaped]:
    """Shape a run of the text that has one font and one direction. Yield its glyphs from left to right."""
    import uharfbuzz

    around = text[max(run.start - _CONTEXT, 0) : run.stop + _CONTEXT]
    buffer = uharfbuzz.Buffer()
    buffer.add_codepoints(list(map(ord, around)), min(run.start, _CONTEXT), len(run))
    buffer.direction, buffer.language = "rtl" if rtl else "ltr", "fa"
    buffer.guess_segment_properties()
    uharfbuzz.shape(shaping_font(font), buffer)
    scale = size / shaping_font(font).face.upem
    for info, place in zip(buffer.glyph_infos, buffer.glyph_positions, strict=True):
        glyph = Glyph(font, info.codepoint, place.x_offset * scale, -place.y_offset * scale, size)
        yield Shaped(glyph, place.x_advance * scale, around[info.cluster])


def moved(glyph: Glyph, right: float, down: float) -> Glyph:
    return glyph._replace(x=glyph.x + right, y=glyph.y + down)


def segments(glyphs: Iterable[Glyph]) -> Iterator[Segment]:
    for font, number, left, baseline, size, slant in glyphs:
        scale = size / shaping_font(font).face.upem
        for command, points in _outline(font, number):
            yield command, tuple((left + (x + slant * y) * scale, baseline - y * scale) for x, y in points)


def path_data(outline: Iterable[Segment], precision: str = ".2f") -> str:
    """Write an outline as the `d` of an SVG path."""
    return "".join(
        command + " ".join(f"{x:{precision}} {y:{precision}}" for x, y in points) for command, points in outline
    )


@lru_cache(maxsize=2048)
def _outline(font: str, number: int) -> list[Segment]:
    pen = _Pen()
    shaping_font(font).draw_glyph_with_pen(number, pen)
    return pen.segments


class _Pen:
    def __init__(self) -> None:
        self.segments: list[Segment] = []
        self.moveTo, self.lineTo, self.qCurveTo, self.curveTo, self.closePath = (
            partial(self._draw, command) for command in "MLQCZ"
        )

    def _draw(self, command: str, *points: tuple[float, float]) -> None:
        self.segments.append((command, points))

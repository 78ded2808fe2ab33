"""Turns the Record's texts and numbers into markup, in a report's language and digits."""

import re
from collections.abc import Sequence
from dataclasses import dataclass
from functools import lru_cache
from typing import ClassVar

from markupsafe import Markup, escape

from reportgen.calc.record.model import Language, Value
from reportgen.calc.text.bilingual import Text
from reportgen.report.blocks.model import Equation
from reportgen.report.directions import PERSIAN_LETTER, has_persian
from reportgen.report.formatter import BaseFormatter, with_curly_apostrophes
from reportgen.report.html.bidi import Maths, isolated, left_to_right
from reportgen.report.html.prose import inline_maths, label_pieces, prose_pieces
from reportgen.report.maths.boxes import MathsBox, line_height, row
from reportgen.report.maths.svg import svg
from reportgen.report.pictures.placed import PlacedFigure
from reportgen.report.placeholders import placeholder_style
from reportgen.report.wording import is_designation, keeps_its_digits, value_text


@dataclass(frozen=True)
class PageNumber:
    """The number of the page on which an anchor lies."""

    SIZE: ClassVar = (1.1, 0.7)  # ems, of its box
    anchor: str
    persian: bool


Painted = MathsBox | PlacedFigure | PageNumber

# How a template quotes the page of an anchor. The number is filled in once the pages are known.
PAGE_REFERENCE = re.compile(r'<a class="page plain" href="#([^"]+)"></a>')

_LEGACY_FORMULA_WIDTH = 41  # ems
_PROSE_WIDTH = 53

_SPACE_BEFORE_TAG = re.compile(r" (?=<(?:span|strong|em|code|a)\b)")
_PERSIAN_OR_MATHS = re.compile(rf"[{PERSIAN_LETTER}$\[\\]")


class Formatter(BaseFormatter):
    """Formats one report. Templates know it as `voice`."""

    def __init__(self, language: Language, digits: str, for_screen: bool) -> None:
        super().__init__(language, digits)
        self.for_screen = for_screen  # for a browser, even one that prints it, and not for WeasyPrint
        self.painted: list[Painted] = []  # what goes straight into a PDF

    def say(self, text: Text | str, tag: str = "span") -> Markup:
        """Format a label. A bilingual one is an `.en` and a `.fa` element, which CSS stacks or sets side by side."""
        text = Text.of(text)
        if self.language != "both" or text.en == text.fa:
            return self.say_in(text, "fa" if self.language == "fa" else "en")
        return self.both(self.say_in(text, "en"), self.say_in(text, "fa"), tag)

    def say_in(self, text: Text | str, language: str) -> Markup:
        digits = language == "fa" and self.persian_prose
        label = _label(Text.of(text).pick(language), language == "fa", digits, digits and self.persian_quantities)
        return self._justifiable(label)

    def both(self, en: str, fa: str, tag: str = "span") -> Markup:
        return Markup('<{0} class="en">{1}</{0}><{0} class="fa" dir="rtl" lang="fa">{2}</{0}>').format(tag, en, fa)

    def prose(self, text: Text | str) -> Markup:
        """Format a user's Markdown as paragraphs."""
        text = Text.of(text)
        if self.language != "both" or text.en == text.fa:
            return self.prose_in(text, "fa" if self.language == "fa" else "en")
        return Markup('<div class="columns">{}</div>').format(
            self.both(self.prose_in(text, "en"), self.prose_in(text, "fa"), "div")
        )

    def prose_in(self, text: Text, language: str) -> Markup:
        digits = language == "fa" and self.persian_prose
        width = _PROSE_WIDTH / len(self.languages) - 2
        pieces = prose_pieces(text.pick(language), digits and self.persian_quantities, digits, width)
        return self._justifiable(isolated(pieces, language == "fa", digits))

    def sentence_in(self, text: Text, language: str) -> Markup:
        """Format a paragraph of the report's own, which is not Markdown."""
        return self.say_in(text, language)

    def as_typed(self, text: str) -> Markup:
        """Format a document number, a revision or a key. Its digits are part of a name, so they do not change."""
        return _label(text, self.language == "fa", convert_digits=False, persian_maths=False)

    def value(self, value: Value, symbol: bool = True) -> Markup:
        """Format a value. A designation keeps its digits in every language."""
        if is_designation(value):
            return self.as_typed(value.words.en)
        return self.say(value_text(value, symbol))

    def cell(self, words: Text) -> Markup:
        """Format a table's text cell, for a copy of the templates of 0.1.0."""
        return self.as_typed(words.en) if keeps_its_digits(words) else self.say(words)

    def maths(self, formula: str, unit: str = "") -> Markup:
        """Typeset a formula in line, with a unit in brackets after it."""
        pieces = [inline_maths(piece, self.persian_maths) for piece in (formula, f"[{unit}]" if unit else "") if piece]
        if self.language != "fa" or not pieces:
            return Markup(" ".join(pieces))
        return Markup(left_to_right([Maths(pieces[0]), *(Maths(f" {piece}") for piece in pieces[1:])]))

    def source(self, text: Text) -> Markup:
        """Format a citation, once in a bilingual report. Its numbers stay as the cited work prints them."""
        return self.as_typed(text.pick(self.language))

    def reading(self, texts: Sequence[Text]) -> Markup:
        """Format the arguments or the values of a look-up, each once, for a line that runs left to right."""

        def piece(text: Text) -> Markup:
            words = self.reading_words(text)
            if self.language == "fa" and has_persian(words):
                return Markup('<span class="name" dir="rtl">{}</span>').format(self.say_in(text, "fa"))
            return _label(words, False, False, self.persian_maths)

        pieces = list(map(piece, texts))
        # A comma at the right of Persian words would seem to come before them.
        needs_divider = self.language == "fa" and any(map(has_persian, pieces))
        return Markup('<span class="divider"> | </span>' if needs_divider else ", ").join(pieces)

    def lines(self, sides: Sequence[str], sign: str = "==", in_units: Sequence[tuple[str, str]] = ()) -> Markup:
        """Typeset formulas joined by a sign, for a copy of the templates of 0.1.0."""
        return self.equation(Equation(tuple(sides), sign, tuple(in_units)), _LEGACY_FORMULA_WIDTH)

    def equation(self, equation: Equation, width: float, in_inline_block: bool = False) -> Markup:
        """Typeset an equation, and break it to fit this many ems."""
        lines = self.broken_lines(equation, width)
        if not self.for_screen:
            return Markup("".join(self._painted_line(row(line), in_inline_block) for line in lines))
        # Each piece stands alone, so that a narrow screen can wrap between them.
        drawn = [
            f'<div style="--indent:{indent.width:.2f}em">{"".join(map(svg, boxes))}</div>' for indent, *boxes in lines
        ]
        spoken = f" {'=' if equation.sign == '==' else equation.sign} ".join(equation.distinct_sides)
        spoken = escape(" → ".join(filter(None, (spoken, equation.adjusted))))
        return Markup(f'<div class="maths" role="img" aria-label="{spoken}">{"".join(drawn)}</div>')

    def page_number(self, anchor: str) -> str:
        """Return a link to an anchor, into which the number of its page is painted."""
        width, height = PageNumber.SIZE
        color = self.reserve(PageNumber(anchor, self.persian_counts))
        return (
            f'<a href="#{escape(anchor)}" style="display:inline-block;width:{width}em;height:{height}em;{color}"></a>'
        )

    def reserve(self, item: Painted) -> str:
        """Have an item painted into the PDF, and return the CSS for the box that keeps its place."""
        self.painted.append(item)
        return placeholder_style(len(self.painted) - 1)

    def _painted_line(self, line: MathsBox, in_inline_block: bool) -> str:
        """Only inline blocks are drawn in the order of the text, so a line that is not in one gets its own."""
        height, color = f"height:{line_height(line):.3f}em", self.reserve(line)
        if in_inline_block:
            return f'<div class="maths" style="{height};{color}"></div>'
        filling = f"display:inline-block;vertical-align:top;width:100%;height:100%;{color}"
        return f'<div class="maths" style="{height};line-height:0"><span style="{filling}"></span></div>'

    def _justifiable(self, html: str) -> Markup:
        """Wrap each space before a span. WeasyPrint breaks a line far too early when only that space does not fit."""
        return Markup(html if self.for_screen else _SPACE_BEFORE_TAG.sub("<span> </span>", html))


@lru_cache(maxsize=8192)
def _label(text: str, rtl: bool, convert_digits: bool, persian_maths: bool) -> Markup:
    text = with_curly_apostrophes(text)
    if not rtl and not _PERSIAN_OR_MATHS.search(text):
        return escape(text)
    return Markup(isolated(label_pieces(text, persian_maths), rtl, convert_digits))

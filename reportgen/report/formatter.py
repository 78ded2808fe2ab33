"""What every format does alike with a report's words, digits and equations."""

import re

from reportgen.calc.formula.parse import parse_recorded
from reportgen.calc.formula.tree import Node
from reportgen.calc.record.model import Language
from reportgen.calc.text.bilingual import Text, plain
from reportgen.calc.text.marks import latex_marks
from reportgen.report.blocks.model import Equation
from reportgen.report.digits import persian_digits
from reportgen.report.maths.breaking import Line, broken, splits_a_term
from reportgen.report.maths.layout import Layout, without_units
from reportgen.report.wording import step_number

_APOSTROPHE = re.compile(r"(?<=[a-z]{2})'(?=[a-z ])")
_MANY_LINES = 12


class BaseFormatter:
    """The language and the digits of one report."""

    def __init__(self, language: Language, digits: str) -> None:
        self.language = language
        self.languages = ("en", "fa") if language == "both" else (language,)
        self.persian_prose = digits != "latin"
        self.persian_counts = language == "fa" and self.persian_prose  # the numbers of steps, figures and pages
        self.persian_quantities = digits == "persian"  # inside Persian words
        # A bilingual report prints each formula once, for both readers.
        self.persian_maths = language == "fa" and digits == "persian"
        self._layout = Layout(self.persian_maths, language == "en")
        self._broken_lines: dict[tuple[Equation, float], list[Line]] = {}

    def title(self, text: Text) -> str:
        """Return the text without markup, for a bookmark or the file's metadata."""
        return " | ".join(dict.fromkeys(plain(text.pick(language)) for language in self.languages))

    def count(self, number: object) -> str:
        """Format the number of a step, a figure or a part."""
        written = step_number(str(number)).pick(self.language)
        return persian_digits(written) if self.persian_counts else written

    def reading_words(self, text: Text) -> str:
        """Return an argument or a value of a look-up. A bilingual one adds the Persian name in brackets."""
        english_name, persian_name = (each.rpartition(": ")[2] for each in (text.en, text.fa))
        is_named_twice = self.language == "both" and english_name != persian_name
        return text.pick(self.language) + (f" ({persian_name})" if is_named_twice else "")

    def needs_width(self, equation: Equation, narrow: float, wide: float) -> bool:
        """Return whether an equation is much better off in the wider of two measures, in ems."""
        count = len(self.broken_lines(equation, narrow))
        if count < 3:
            return False
        if count > _MANY_LINES:
            return True
        splits = any(splits_a_term(self._layout, tree, narrow) for tree in _trees(equation))
        return splits or count > len(self.broken_lines(equation, wide)) + 1

    def broken_lines(self, equation: Equation, width: float) -> list[Line]:
        """Break an equation to fit this many ems."""
        if (equation, width) not in self._broken_lines:
            adjusted = parse_recorded(equation.adjusted) if equation.adjusted else None
            self._broken_lines[equation, width] = broken(self._layout, _trees(equation), equation.sign, width, adjusted)
        return self._broken_lines[equation, width]


def with_curly_apostrophes(label: str) -> str:
    return label if any(latex_marks(label)) else _APOSTROPHE.sub("’", label)


def _trees(equation: Equation) -> list[Node]:
    trees = (without_units(parse_recorded(side), dict(equation.in_units)) for side in equation.distinct_sides)
    return list(dict.fromkeys(trees))  # without its units, a fit's line of numbers can be its result

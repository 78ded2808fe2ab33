"""A named value on a sheet: a given, a table value or a result."""

import re
from collections.abc import Sequence
from dataclasses import field

from reportgen.calc.formula.tree import Number
from reportgen.calc.immutable import immutable
from reportgen.calc.record.model import Value
from reportgen.calc.text.bilingual import Text
from reportgen.calc.units.quantity import Quantity
from reportgen.calc.units.registry import Unit, unit
from reportgen.calc.units.rounding import FIGURES, ends_within, in_one_format, rounded

_DESIGNATION = re.compile(r"\d[\w ./×+-]{0,40}", re.ASCII)
_STOCK_SIZE = 5  # a standard or converted size that ends by this figure is printed whole: 5/8 in is 15.875 mm

Content = Quantity | str | bool


@immutable
class Variable:
    key: str
    symbol: str
    content: Content
    unit: Unit = field(default_factory=lambda: unit(""))
    label: Text = Text()
    words: Text = Text()  # what a choice or a flag is called
    written: Unit | None = None  # the unit in which a user or a table states it; its figures are exact there
    discrete: bool = False
    is_lower_bound: bool = False
    hidden_turn_rate: str = ""  # of a part of a formula, such as `sum(n * t)`, whose unit does not show it

    def __hash__(self) -> int:
        return hash((self.key, self.content))  # enough to tell most apart, and quick

    @property
    def quantity(self) -> Quantity:
        assert isinstance(self.content, Quantity), f"{self.key} is not a number"
        return self.content

    @property
    def si(self) -> float:
        return self.quantity.si

    def number(self, figures: int = FIGURES, shown: Unit | None = None) -> Number:
        shown = shown or self.unit
        magnitude = shown.magnitude(self.quantity)
        if self.written is None:
            exact = self.discrete and ends_within(magnitude, _STOCK_SIZE)
        else:
            exact = shown.name == self.written.name or ends_within(magnitude, _STOCK_SIZE)
        return Number(rounded(magnitude, figures, exact), shown.name)

    def printed(self, shown: Unit | None = None, figures: int = FIGURES) -> str:
        if not isinstance(self.content, Quantity):
            return str(self.content).lower() if isinstance(self.content, bool) else self.content
        number = self.number(figures, shown)
        return f"{number.digits} {number.unit}".strip()

    def inline(self) -> Text:
        """Return the value as it stands in a sentence."""
        if not isinstance(self.content, Quantity):
            return inline_words(self.words)
        return Text.of(f"[[{self.as_formula()}]]")

    def as_formula(self) -> str:
        """Return the printed value in the formula language."""
        return as_formula(self.printed())

    def recorded(self, key: str, item: Text) -> Value:
        """Return the value as the Record holds it under this key."""
        content, unit_name = self.content, self.unit.exported
        if isinstance(content, Quantity):
            # Fifteen figures undo the noise of the trip through SI, so that 15 in is 15 and not 14.999999999999998.
            magnitude = float(f"{self.unit.magnitude(content):.15g}")
            value: float | str | bool = int(magnitude) if self.discrete and magnitude.is_integer() else magnitude
        else:
            value = content
        return Value(
            value=value,
            unit=unit_name,
            key=key,
            symbol=self.symbol,
            label=self.label,
            item=item,
            printed=self.printed(),
            words=self.words,
            written=self.printed(self.written) if self.written not in (None, self.unit) else "",
            discrete=self.discrete or not isinstance(content, Quantity),
            printed_unit="" if self.unit.name == unit_name else self.unit.name,
            is_lower_bound=self.is_lower_bound,
        )


def inline_words(words: Text) -> Text:
    """Return a choice as it stands in a sentence, where a designation such as 1/2-13 UNC keeps its digits."""
    is_designation = words.en == words.fa and _DESIGNATION.fullmatch(words.en)
    return Text.of(f'[["{words.en}"]]') if is_designation else words


def as_formula(printed: str) -> str:
    """Write a printed value in the formula language, where a quantity stands in brackets."""
    return f"({printed})" if " " in printed else printed


def column_digits(column: Sequence[Variable | None], shown: Unit) -> list[str]:
    """Write the numbers of a table's column in one unit and one format. A cell without a number is empty."""
    numbers = {
        row: (shown.magnitude(cell.content), cell.number(shown=shown).digits)
        for row, cell in enumerate(column)
        if cell and isinstance(cell.content, Quantity)
    }
    digits = dict(zip(numbers, in_one_format(list(numbers.values())), strict=True))
    return [digits.get(row, "") for row in range(len(column))]

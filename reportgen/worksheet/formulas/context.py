"""What a step is calculated in: the sheet, the user's functions so far, and the count of operations."""

from collections.abc import Iterator, Sequence
from dataclasses import field, replace
from typing import TypeVar

from reportgen.calc.immutable import immutable
from reportgen.calc.sheet.sheet import Sheet
from reportgen.calc.text.bilingual import Text
from reportgen.reading.limits import LIMITS
from reportgen.worksheet.model import FunctionStep

Item = TypeVar("Item")


class TooMuchWorkError(Exception):
    """Ends the worksheet at once. A SpecError would only reject one candidate, or leave a gap in a curve."""


class Budget:
    """Counts operations as they are made, for the series and integrals whose length the reader cannot know."""

    def __init__(self) -> None:
        self.spent = 0

    def expect(self, operations: float) -> None:
        if self.spent + operations > LIMITS["too_much_work"]:
            raise TooMuchWorkError

    def repeat(self, items: Sequence[Item]) -> Iterator[Item]:
        """Yield the items of a loop, and stop as soon as its pace shows that it would pass the limit."""
        start = self.spent
        for done, item in enumerate(items):
            self.expect((self.spent - start) * (len(items) - done) / max(done, 1))
            yield item


@immutable
class Context:
    s: Sheet
    functions: dict[str, FunctionStep] = field(default_factory=dict)
    budget: Budget = field(default_factory=Budget)
    warnings: list[Text] = field(default_factory=list)  # for beside the verdict

    def on(self, sheet: Sheet) -> "Context":
        """Go on with a row's sheet, or with a scratch sheet, whose functions must not replace the real ones."""
        return replace(self, s=sheet, functions=dict(self.functions))

    def warn(self, note: str, /, **facts: object) -> None:
        """Show a warning beside the step, and again beside the verdict."""
        if self.s.recording:
            self.s.note(note, **facts)
            self.warnings.append(self.s.words(note, **facts))

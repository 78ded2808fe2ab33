"""Running the method with trial values of the unknown."""

import math
from collections.abc import Callable
from dataclasses import replace

from reportgen.calc.declarations.givens import Givens
from reportgen.calc.declarations.inputs import Count
from reportgen.calc.declarations.outputs import pattern_of
from reportgen.calc.formula.evaluate import RELATIONS
from reportgen.calc.formula.variable import Variable
from reportgen.calc.sheet.state import SheetState
from reportgen.calc.units.display import unit_of
from reportgen.calc.units.quantity import DIMENSIONLESS, Quantity, close
from reportgen.calc.units.registry import quantity
from reportgen.solve.runner import Attempt, Runner
from reportgen.solve.unknown.choice import Unknown
from reportgen.solve.unknown.search import Range


def _is_a_share(unknown: Unknown, givens: Givens) -> bool:
    """Whether a plain number will do for the unknown, and the other items of its list have one."""
    others = (one.content for key, one in givens.values.items() if pattern_of(key) == pattern_of(unknown.key))
    return unknown.declared.or_plain and any(isinstance(one, Quantity) and one.dims == DIMENSIONLESS for one in others)


class Trials:
    """Keeps every run, so that each value is calculated once."""

    def __init__(self, runner: Runner, unknown: Unknown) -> None:
        self.runner = runner.changed(unknown=unknown.key, recording=False)
        self.unknown = unknown
        self.unit = unit_of("number" if _is_a_share(unknown, runner.givens) else unknown.declared.measure, "SI")
        self.runs: dict[float, Attempt | None] = {}
        self.range = self._range()

    def quantity(self, value: float) -> Quantity:
        return self.unit.quantity(1).with_si(value)

    def at(self, value: float) -> Attempt | None:
        """Return None if the value is so extreme that the arithmetic breaks down."""
        if value not in self.runs:
            try:
                self.runs[value] = self.runner.attempt(self.quantity(value))
            except (ArithmeticError, ValueError):
                self.runs[value] = None
        return self.runs[value]

    def variable(self, value: float) -> Variable:
        """Return the unknown with this value, in the unit that the report would show."""
        return replace(self.attempts()[0].state.variables[self.unknown.key], content=self.quantity(value))

    def scan(self) -> None:
        for value in self.range.points(2):
            self.at(value)

    def attempts(self) -> list[Attempt]:
        return [attempt for attempt in self.runs.values() if attempt]

    def varies(self, measure: Callable[[SheetState], float | None]) -> bool:
        """Whether a relative margin differs between the runs so far, by more than rounding."""
        found = [value for attempt in self.attempts() if (value := measure(attempt.state)) is not None]
        return len(found) == 1 or any(not close(value + 1, found[0] + 1) for value in found)

    def _range(self) -> Range:
        declared = self.unknown.declared
        limits = [(sign, quantity(bound).si) for sign, bound in declared.limits()]
        others = (variable.content for variable in self.unknown.probe.inputs.values())
        alike = [other for other in others if isinstance(other, Quantity) and other.dims == self.unit.dims]
        return Range(
            low=next((bound for sign, bound in limits if sign.startswith(">")), -math.inf),
            high=next((bound for sign, bound in limits if sign.startswith("<")), math.inf),
            unit=self.unit.quantity(2).si - self.unit.quantity(1).si,
            likely=sorted({other.si for other in alike})[:8],
            allows=lambda value: all(RELATIONS[sign](value, bound, 0) for sign, bound in limits),
            whole=isinstance(declared, Count),
        )

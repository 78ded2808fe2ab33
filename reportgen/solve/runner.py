"""Running a kind's method on one set of givens, as often as the question takes."""

from dataclasses import dataclass, replace
from functools import cached_property
from typing import Any

from reportgen.calc.declarations.givens import Givens
from reportgen.calc.kind import Kind
from reportgen.calc.sheet.gaps import MissingInputError
from reportgen.calc.sheet.inputs import Inputs
from reportgen.calc.sheet.names import Names
from reportgen.calc.sheet.settings import Settings
from reportgen.calc.sheet.sheet import Sheet
from reportgen.calc.sheet.state import SheetState
from reportgen.calc.text.errors import SpecError, errors_at
from reportgen.calc.units.quantity import Quantity


@dataclass(frozen=True)
class Attempt:
    """A run of the method, as far as it got."""

    state: SheetState
    error: SpecError | None = None


@dataclass(frozen=True)
class Runner:
    kind: Kind
    givens: Givens
    settings: Settings

    def changed(self, **settings: Any) -> "Runner":
        """Return a runner with some of its `Settings` replaced."""
        return replace(self, settings=replace(self.settings, **settings))

    def run(self, unknown_value: Quantity | None = None) -> SheetState:
        attempt = self.attempt(unknown_value)
        if attempt.error:
            raise attempt.error
        return attempt.state

    def attempt(self, unknown_value: Quantity | None = None) -> Attempt:
        state = SheetState(self._inputs, unknown_value)
        try:
            with errors_at(place=self.givens.place_of("")):
                self.kind.method(Sheet(state))
        except MissingInputError as missing:
            state.skipped |= missing.gap
        except SpecError as error:
            return Attempt(state, error.detached())
        return Attempt(state)

    @cached_property
    def _inputs(self) -> Inputs:
        return Inputs(Names(self.kind.wording, self.givens, self.kind.results), self.settings)

"""What the verbs of a sheet are built from: making a variable, defining it, and recording its step."""

from dataclasses import replace

from reportgen.calc.declarations.inputs import Count, NumberInput
from reportgen.calc.formula.variable import Content, Variable
from reportgen.calc.immutable import immutable
from reportgen.calc.record.model import (
    Stated,
    Step,
)
from reportgen.calc.sheet.gaps import Gap
from reportgen.calc.sheet.scope import Scope
from reportgen.calc.text.bilingual import Text, phrase
from reportgen.calc.units.display import describe, in_system, measure_of, unit_of
from reportgen.calc.units.quantity import SLACK, Quantity
from reportgen.calc.units.registry import Unit

# A given result may differ this much from the calculated one before the two are in conflict.
AGREEMENT = 0.02

_UNDECLARED = NumberInput("", measure="")


@immutable
class Result:
    """A value that a step yields. What is left out comes from the declaration of the same key, if there is one."""

    key: str
    symbol: str = ""
    unit: str = ""  # a key of MEASURES, or a canonical unit
    discrete: bool = False  # a count or a standard size
    column: str = ""  # of a table, where that is not the key
    label: Text | None = None  # in place of the kind's wording
    is_lower_bound: bool = False  # all that is known is that the true value is greater

    def __hash__(self) -> int:
        return hash(self.key)


class Recorder(Scope):
    def add_step(self, step: Step) -> None:
        """Record a step that no other verb makes, such as a table or a figure."""
        self.state.add(step)

    def define(self, variable: Variable) -> None:
        """Make a variable from `new_variable` available to later steps."""
        self.state.define(variable, self.prefix)
        if variable.key in self.state.givens.results and self.recording:
            self._state_given_result(variable)

    def skip(self, result: Result, gap: Gap) -> None:
        """Leave a result without a value. The steps that use it are skipped in turn."""
        self.state.skip(self.full(result.key), self.tagged(result.symbol), gap, self.prefix)

    def set_trial_value(self, key: str, content: Content) -> None:
        """Change a value on a scratch sheet."""
        assert not self.recording, "a recorded value never changes"
        variable = self.variable(key)
        self.state.variables[variable.key] = replace(variable, content=content)

    def count_as_used(self, *keys: str) -> None:
        """Keep inputs that no formula reads from being marked as unused."""
        self.state.used.update(map(self.full, keys))

    def takes_given(self, result: Result) -> bool:
        """Use the input of this key if it is given. An override is stated where the method would have found it."""
        key, state = self.full(result.key), self.state
        if not self.is_given_input(result.key):
            return False
        state.bind(self.tagged(result.symbol), key, self.prefix)
        if key == state.settings.unknown:
            return True
        variable = state.variables[key] = state.inputs[key]
        state.used.add(key)
        if key in state.overrides and self.recording:
            self.add_step(Stated(key=key, label=variable.label, value=self.recorded(variable), marks=("override",)))
        return True

    def new_variable(self, result: Result, content: Content, written: Unit | None = None) -> Variable:
        key = self.full(result.key)
        label = self.state.wording.text("quantities", key) if result.label is None else result.label
        if not isinstance(content, Quantity):
            return Variable(key, result.symbol, content, label=label, words=self.state.names.words_for(key, content))
        declared = self.state.names.declaration(key) or self.state.declared.get(result.key)
        known = declared if isinstance(declared, NumberInput) else _UNDECLARED
        measure = result.unit or known.measure or measure_of(content)
        usual = unit_of(measure, self.system)
        if usual.dims != content.dims:
            raise TypeError(f"{key} is {describe(content.dims).en}, which cannot be shown as {measure}")
        if usual.scale == "kelvin" and content.scale == "point":
            content = replace(content, scale="kelvin")
        if known.measure and content.angle and not usual.angle:
            content = replace(content, angle=0)  # the radians of a given angular velocity end at a speed or a power
        if written and written.system and result.discrete:
            usual = in_system(written, measure, self.system)
        return Variable(
            key=key,
            symbol=self.tagged(result.symbol or known.symbol),
            content=content,
            unit=self.state.settings.shown_unit(key, usual),
            label=label,
            written=written,
            discrete=result.discrete or isinstance(known, Count),
            is_lower_bound=result.is_lower_bound,
        )

    def reason(self, why: str | Text, key: str) -> Text:
        """Return the reason that is named, else the one in the quantity's wording."""
        if isinstance(why, Text):
            return why
        return self.words(why) if why else self.filled(self.state.wording.detail("quantities", key, "why"))

    def _state_given_result(self, calculated: Variable) -> None:
        """Follow a result's step with the value that the user gave for it, which is the one that is used."""
        given = self.state.inputs[calculated.key]
        agrees = agree(given.quantity, calculated.quantity)
        facts = {"given": given.inline(), "calculated": calculated.inline()}
        step = Stated(key=given.key, label=given.label, value=self.recorded(given))
        why = phrase("given_agrees" if agrees else "given_differs", **facts)
        self.add_step(replace(step, why=why, marks=("stated",) if agrees else ("conflict",)))


def agree(given: Quantity, calculated: Quantity) -> bool:
    return abs(given.si - calculated.si) <= (AGREEMENT + SLACK) * abs(calculated.si)

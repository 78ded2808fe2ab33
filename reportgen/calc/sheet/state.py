"""The state of one calculation: its values under their full keys, its checks and its steps so far."""

from copy import copy
from dataclasses import dataclass, replace
from typing import Any

from reportgen.calc.declarations.givens import Supplied
from reportgen.calc.formula.relation import Relation
from reportgen.calc.formula.variable import Variable
from reportgen.calc.record.model import Check, Formula, Section, Step, Value
from reportgen.calc.sheet.gaps import Gap
from reportgen.calc.sheet.inputs import Inputs
from reportgen.calc.sheet.names import is_result
from reportgen.calc.text.bilingual import Text, in_sentence
from reportgen.calc.units.quantity import Quantity


@dataclass(frozen=True, slots=True)
class OpenPoint:
    """Something other than a missing check that keeps the verdict from `pass`."""

    text: Text
    inputs: tuple[str, ...] = ()  # that would settle it


class SheetState:
    def __init__(self, inputs: Inputs, unknown_value: Quantity | None = None) -> None:
        """Without a value for the unknown, the run shows what depends on it."""
        self.names = inputs.names
        self.settings = inputs.settings
        self.wording = self.names.wording
        self.givens = self.names.givens
        self.declared = self.givens.declared
        self.overrides = inputs.overrides
        self.inputs = dict(inputs.variables)
        self.variables = dict(inputs.variables)
        self.symbols = {scope: dict(keys) for scope, keys in inputs.symbols.items()}
        self.spare_symbols = inputs.spare_symbols
        self.step_cache = inputs.step_cache
        self.checks: dict[str, Check] = {}
        self.steps: list[Step] = []
        self.assumptions: list[Text] = []
        self.not_checked: list[Text] = []
        self.open_points: list[OpenPoint] = []
        self.limit_sentence = Text()  # names the check whose limit the unknown takes
        self.used: set[str] = set()
        self.reads: list[Variable] = []  # the values read since the last step that could account for them
        self.kept: list[str] = []  # printed even if nothing uses them
        self.answers: list[str] = []  # in place of the kind's usual ones
        self.gaps: dict[str, Gap] = {}  # of the results that could not be calculated, given or not
        self.check_gaps: dict[str, Gap] = {}  # of the checks that could not be made
        self.skipped = Gap()  # of the stages that ended early
        self.fallbacks: set[str] = set()  # the inputs that the method fills in only for want of a value
        self.sized: set[str] = set()  # the checks from which the method sets a value
        self.calculated: dict[str, Variable] = {}  # what the method gives for the results that are given
        self.formulas: dict[str, Relation] = {}
        self.conditions: dict[str, Relation] = {}
        self.recording = self.settings.recording
        self.folding = False
        self.is_scratch = False
        self.is_candidate = False
        if self.settings.unknown:
            self._enter_unknown(inputs, self.settings.unknown, unknown_value)

    def scratch(self) -> "SheetState":
        """Copy the state for a calculation that records nothing. `used` and `reads` are shared with it."""
        other = copy(self)
        other.variables, other.gaps = dict(self.variables), dict(self.gaps)
        other.symbols = {scope: dict(names) for scope, names in self.symbols.items()}
        other.checks, other.check_gaps, other.sized = dict(self.checks), dict(self.check_gaps), set(self.sized)
        other.calculated, other.formulas, other.conditions = dict(self.calculated), {}, {}
        other.steps, other.assumptions, other.not_checked, other.open_points = [], [], [], []
        other.kept = []
        other.recording, other.is_scratch = False, True
        return other

    def is_calculated(self, key: str) -> bool:
        """Whether a step has defined the key, or found that it cannot."""
        return key in self.gaps or key in self.calculated or self.variables.get(key) is not self.inputs.get(key)

    def gap_of(self, key: str) -> Gap:
        """Return what the step for this key lacks, even if the key is given. It is empty once the step is made."""
        if key in self.gaps:
            return self.gaps[key]
        return Gap() if self.is_calculated(key) else self.skipped

    def lacks(self, key: str) -> Gap:
        """Return what is missing for this key to have a value. It is empty if this case has no such key."""
        if key in self.variables:
            return Gap()
        if key in self.gaps:
            return self.gaps[key]
        declared = self.declared.get(key)
        if declared is None:
            return self.skipped
        # A stage that ended early may have been about to calculate it, unless it ended for want of this very key.
        could_follow = (key in self.overrides or declared.selected) and key not in self.skipped.inputs
        return self.skipped if self.skipped and could_follow else Gap.of(key)

    def read(self, key: str) -> Variable:
        variable = self.quote(key)
        if variable is self.inputs.get(key):
            self.used.add(key)
        return variable

    def quote(self, key: str) -> Variable:
        """Return a value that the report will show, so that its step is printed too."""
        variable = self.variables[key]
        if self.settings.recording:
            self.reads.append(variable)
        return variable

    def take_reads(self) -> tuple[str, ...]:
        """Return the keys read since the last call, without those of values that only a scratch sheet had."""
        keys = dict.fromkeys(read.key for read in self.reads if self.variables.get(read.key) is read)
        self.reads.clear()
        return tuple(keys)

    def define(self, variable: Variable, scope: str) -> None:
        key, settings = variable.key, self.settings
        self.bind(variable.symbol, key, scope)
        self.gaps.pop(key, None)
        if key in self.givens.results:
            self.calculated[key] = variable
            self.used.add(key)
            # A given value would make all the candidates of a selection look alike.
            self.variables[key] = variable if self.is_candidate else self.inputs[key]
            return
        if key in settings.fixed and not self.is_scratch:
            variable = replace(variable, content=settings.fixed[key])
        elif self.recording and settings.intercept and is_result(key):
            variable = replace(variable, content=settings.intercept(self.record_key(key), variable))
        self.variables[key] = variable

    def skip(self, key: str, symbol: str, gap: Gap, scope: str) -> None:
        """Note that a result cannot be calculated. If it is given, later steps use that value."""
        self.bind(symbol or self.names.symbol_of(key), key, scope)
        if key not in self.givens.results:
            self.variables.pop(key, None)
            if declared := self.names.input_declaration(key):
                gap = gap.through(key, declared.selected)
        self.gaps[key] = gap

    def add_default(self, key: str) -> None:
        inputs = self.inputs | {key: self.variables[key]}
        self.inputs = {name: inputs[name] for name in self.declared if name in inputs}
        self.used.add(key)

    def bind(self, symbol: str, key: str, scope: str) -> None:
        if symbol:
            self.symbols.setdefault(scope, {})[symbol] = key

    def add(self, step: Step, uses: tuple[str, ...] = (), **fields: Any) -> None:
        """Record a step, with these fields changed.

        What Python reads to make a decision counts toward the next step that is no formula.
        """
        if not self.recording:
            return
        uses = uses or step.uses
        if isinstance(step, Formula):
            for key in uses:
                self._forget_read(key)
        elif not isinstance(step, Section):
            uses = tuple(dict.fromkeys((*uses, *self.take_reads())))
        self.steps.append(self.placed(step, uses, **fields))

    def placed(self, step: Step, uses: tuple[str, ...] = (), **fields: Any) -> Step:
        """Return the step as the Record holds it, with these fields changed."""
        key = self.record_key(step.key) if step.key else ""
        uses = tuple(map(self.record_key, uses or step.uses))
        return replace(step, key=key, part=self.settings.part, folded=self.folding, uses=uses, **fields)

    def record_key(self, key: str) -> str:
        return f"{self.settings.part}.{key}" if self.settings.part else key

    def recorded(self, variable: Variable) -> Value:
        item = variable.key.rpartition(".")[0]
        titled = "." in item and item not in self.givens.items
        title = self.names.item_title(item) if titled else Text()
        return variable.recorded(self.record_key(variable.key), title)

    def check_label(self, key: str) -> Text:
        if key in self.checks:
            return self.checks[key].label
        item = key.rpartition(".")[0]
        label = self.wording.text("checks", key).fill(lambda name: "…")
        return Text.join([self.names.item_title(item) if item else "", label], ": ")

    def name_in_sentence(self, key: str) -> Text:
        """Return "diameter (Station B)" for `stations.B.diameter`."""
        item = self.names.item_of(key)
        if item == key:
            return in_sentence(self.names.item_title(key))
        label = self.variables[key].label if key in self.variables else self.wording.text("quantities", key)
        title = self.names.item_title(item) if item else Text()
        return Text.join([in_sentence(label), Text.join(["(", title, ")"], "") if title else ""], " ")

    def results(self) -> dict[str, Variable]:
        """Return everything that was calculated or given, and the defaults that were used."""
        return {
            key: variable
            for key, variable in self.variables.items()
            if is_result(key) and (variable is not self.inputs.get(key) or self.is_given_or_used(key))
        }

    def is_given_or_used(self, key: str) -> bool:
        return key in self.givens.values or key in self.used

    def _forget_read(self, key: str) -> None:
        for index in reversed(range(len(self.reads))):
            if self.reads[index].key == key:
                del self.reads[index]
                return

    def _enter_unknown(self, inputs: Inputs, key: str, value: Quantity | None) -> None:
        declared = self.names.declaration(key)
        assert declared
        if value is None:
            self.gaps[key] = Gap.of(key)
        else:
            self.variables[key] = inputs.variable(key, declared, Supplied(value, exact=False))
        if value is None or key not in self.givens.results:
            self.bind(self.names.symbol_of(key), key, self.names.item_of(key))

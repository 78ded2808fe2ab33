"""The verbs that a method is written in. Each calculates and records in one go, so the two cannot differ."""

from collections.abc import Iterator, Mapping, Sequence
from contextlib import contextmanager
from dataclasses import replace
from functools import lru_cache
from typing import Any, NoReturn

from reportgen.calc.formula.relation import Relation
from reportgen.calc.formula.stepped import is_stepped
from reportgen.calc.formula.substitution import formula_step
from reportgen.calc.formula.variable import Content, Variable
from reportgen.calc.formula.write import write
from reportgen.calc.record.model import (
    Branch,
    Check,
    CheckStep,
    Citation,
    Mark,
    Note,
    Routine,
    Section,
    Stated,
)
from reportgen.calc.sheet.checks import ConditionWriter
from reportgen.calc.sheet.gaps import MissingInputError
from reportgen.calc.sheet.recorder import Recorder, Result
from reportgen.calc.sheet.state import OpenPoint
from reportgen.calc.text.bilingual import Text
from reportgen.calc.units.quantity import SLACK, Quantity
from reportgen.calc.units.registry import Unit, quantity_and_unit

__all__ = ["Result", "Sheet"]

_UNRECORDED = {holds: Check(holds=holds, utilization=None) for holds in (False, True)}


class Sheet(Recorder):
    """A `why` or a `name` is an entry of the kind's `notes`, or a Text.

    A formula or a check that uses a value which the spec does not determine is skipped, and so is whatever uses it.
    """

    def section(self, name: str | Text, level: int = 1, /, **facts: object) -> None:
        if self.recording:
            label = name if isinstance(name, Text) else self.words(name, "sections", **facts)
            self.state.add(Section(label=label, level=level))

    def let(
        self,
        key: str,
        definition: str,
        unit: str = "",
        *,
        why: str | Text = "",
        cite: Citation | None = None,
        discrete: bool = False,
        marks: tuple[Mark, ...] = (),
        label: Text | None = None,
        even_if_given: bool = False,
        lower_bound: bool = False,
    ) -> None:
        """Calculate `symbol = formula`. If the key is an input and the user gave it, their value is used instead."""
        symbol, formula = _sides(self.tagged(definition))
        result = Result(key, symbol, unit, discrete, label=label, is_lower_bound=lower_bound)
        if not even_if_given and self.takes_given(result):
            return
        try:
            relation = self.relation(formula)
        except MissingInputError as missing:
            self.skip(result, missing.gap)
            return
        if self.recording:
            self.calculate(result, relation, why=why, cite=cite, marks=marks)
            return
        # Most steps come out the same for every candidate, and for every trial value of an unknown.
        step = (self.prefix, result, formula, *[operand.content for operand in relation.operands.values()])
        if known := self.state.step_cache.get(step):
            self.define(known)
        else:
            self.state.step_cache[step] = self.calculate(result, relation)

    def calculate(
        self,
        result: Result,
        relation: Relation,
        *,
        why: str | Text = "",
        cite: Citation | None = None,
        marks: tuple[Mark, ...] = (),
        written: Unit | None = None,
    ) -> Variable:
        """Do what `let` does, for a formula that is parsed and has its operands. A mere literal is `written`."""
        tree, operands = relation.tree, relation.operands
        with self.errors_at(result.key):
            value = relation.value()
            variable = self.new_variable(replace(result, discrete=True) if is_stepped(tree) else result, value, written)
            if self.recording:
                step = formula_step(tree, operands, variable, relation.written)
                uses = self.state.take_reads() if relation.written or relation.lines else _keys(operands)
                why = self.reason(why, step.key)
                self.state.add(step, uses, why=why, cite=cite, marks=marks, lines=relation.lines)
                self.state.formulas[variable.key] = relation
        self.define(variable)
        return variable

    def choose(
        self,
        result: Result | str,
        content: Content | Variable,
        *,
        why: str | Text = "",
        cite: Citation | None = None,
        marks: tuple[Mark, ...] = (),
    ) -> None:
        """Take a value without a formula: the winner of a selection, a designation, a value that a rule fixes."""
        result = Result(result) if isinstance(result, str) else result
        if self.takes_given(result):
            return
        chosen = content if isinstance(content, Variable) else Variable("", "", content)
        variable = self.new_variable(result, chosen.content, chosen.written)
        if self.recording:
            step = Stated(key=variable.key, label=variable.label, value=self.recorded(variable))
            self.state.add(step, why=self.reason(why, step.key), cite=cite, marks=marks)
        self.define(variable)

    def default(self, key: str, value: str, *, why: str = "", cite: Citation | None = None) -> None:
        """Take a default that depends on other inputs. `value` is in canonical spelling."""
        content, written = quantity_and_unit(value)
        usual = Variable("", "", content, written=written)
        self.choose(key, usual, why=why, cite=cite, marks=("default",))
        self.count_as_default(key)

    def default_option(self, key: str, option: str | bool, *, why: str = "") -> None:
        """Do what `default` does, for a choice or a flag."""
        self.choose(key, option, why=why, marks=("default",))
        self.count_as_default(key)

    def count_as_default(self, key: str) -> None:
        """List what the method took for an input that was left out among the report's defaults."""
        if self.recording and not self.given(key):
            self.state.add_default(self.full(key))

    def count_as_fallback(self, *keys: str) -> None:
        """Let a given result fix these inputs when they are asked for, in place of what the method took for them."""
        self.state.fallbacks.update(map(self.full, keys))

    def no_override(self, *keys: str) -> None:
        """Treat these overrides, or else all of them, as plain inputs: in this case no table has their values."""
        self.state.overrides = self.state.overrides - set(map(self.full, keys)) if keys else frozenset()

    def answer_with(self, *keys: str) -> None:
        """Name the results to box in this case, in place of the kind's usual ones."""
        self.state.answers = list(keys)

    def keep(self, *keys: str) -> None:
        """Print these results in rows of their own, even if nothing uses them or they only restate a value."""
        self.state.kept += map(self.full, keys)

    def routine(self, why: str | Text, arguments: Sequence[str], results: Mapping[Result, Quantity]) -> None:
        """Record a numerical routine by name, with the keys that went in and the values that came out."""
        found = [self.new_variable(result, value) for result, value in results.items() if not self.takes_given(result)]
        inputs = self.variables(arguments)
        if found and self.recording:
            values = tuple(map(self.recorded, found))
            label = Text.join(dict.fromkeys(variable.label for variable in found))
            step = Routine(key=found[0].key, label=label, arguments=tuple(map(self.recorded, inputs)), values=values)
            self.state.add(step, why=self.reason(why, step.key))
        for variable in found:
            self.define(variable)

    def check(
        self,
        key: str,
        condition: str | Relation,
        *,
        slack: float = SLACK,
        guideline: bool = False,
        sizes: str = "",
        trivial: bool = False,
        why: Text | None = None,
        cite: Citation | None = None,
        label: Text | None = None,
        advice: Text | None = None,
    ) -> bool:
        """Make a check, and return False only if it fails.

        A `guideline` is a rule of proportion or range: it governs only when it fails. `sizes` is the key of a value
        that the method has set so that this check just holds, unless the user gave that value. A `trivial` check,
        such as that a count rounded to even is even, is printed and counted only if it fails.
        """
        full = self.full(key)
        if sizes and not self.given(sizes):
            self.state.sized.add(full)
        with self.errors_at(key):
            try:
                relation = self._condition(condition)
            except MissingInputError as missing:
                self.state.check_gaps[full] = missing.gap
                return True
            self.state.conditions[full] = relation
            if self.recording:
                check = ConditionWriter(relation.operands, self.system, slack).check(relation.tree)
                check = replace(check, condition=write(relation.written)) if relation.written else check
            else:
                check = _UNRECORDED[relation.holds(slack)]
        sized, trivial = check.holds and full in self.state.sized, trivial and check.holds
        label = self._add_check(full, check, label, advice, guideline=guideline, sized=sized, trivial=trivial)
        if self.recording:
            self.state.add(CheckStep(key=full, label=label, why=why or Text(), cite=cite, lines=relation.lines))
        return check.holds

    def utilization(self, full_key: str) -> float | None:
        """Return a check's demand over its limit. A scratch sheet works that out only when it is asked."""
        relation = self.state.conditions[full_key]
        return ConditionWriter(relation.operands, self.system, SLACK).tightest(relation.tree)[0]

    def excess(self, full_key: str) -> float:
        """Return how far a check is past its limit, in SI units."""
        relation = self.state.conditions[full_key]
        return ConditionWriter(relation.operands, self.system, SLACK).excess(relation.tree)

    def require_input(self, key: str, name: str, /, **facts: object) -> NoReturn:
        """Stop for want of an input that no rule can describe.

        This raises the kind's error `name`, unless the spec has a question. Then it only ends the stage.
        """
        raise self.missing(key) if self.state.settings.partial else self.error(name, key, **facts)

    def cannot_check(self, key: str, *inputs: str) -> None:
        """Note that a check cannot be made without these inputs."""
        self.state.check_gaps[self.full(key)] = self.missing(*inputs).gap

    def leave_open(self, name: str, /, *inputs: str, **facts: object) -> None:
        """Keep the verdict from `pass`, for the reason in this note, until these inputs are given."""
        if self.recording:
            self.state.open_points.append(OpenPoint(self.words(name, **facts), tuple(map(self._resolved, inputs))))

    def verdict(self, key: str, holds: bool, statement: str, /, trivial: bool = False, **facts: object) -> bool:
        """Record a check that is not a comparison of numbers."""
        full, words = self.full(key), self.words(statement, **facts)
        label = self._add_check(full, Check(holds=holds, utilization=None, statement=words, trivial=trivial and holds))
        self.state.add(CheckStep(key=full, label=label))
        return holds

    def branch(
        self, condition: str | Relation, then: str | Text = "", otherwise: str | Text = "", cite: Citation | None = None
    ) -> bool:
        """Whether the condition holds. If that outcome has a note, the report shows why the method went that way."""
        relation = self._condition(condition)
        holds = relation.holds()
        if self.recording and (note := then if holds else otherwise):
            writer = ConditionWriter(relation.operands, self.system, SLACK)
            found, label = writer.as_it_turned_out(relation.tree), note if isinstance(note, Text) else self.words(note)
            sides = write(writer.sides(found))
            self.state.add(Branch(label=label, condition=write(found), sides=sides, cite=cite, lines=relation.lines))
        return holds

    def note(self, name: str, /, **facts: object) -> None:
        if self.recording:
            self.state.add(Note(label=self.words(name, **facts)))

    def warn(self, name: str, /, **facts: object) -> None:
        """Add a warning beside the verdict, without changing the verdict."""
        if self.recording:
            self.state.add(Note(label=self.words(name, **facts), tone="warning"))

    def assume(self, name: str, /, **facts: object) -> None:
        """Add an assumption of this case, beside those that the kind always makes."""
        if self.recording:
            self.state.assumptions.append(self.words(name, **facts))

    def leave_unchecked(self, name: str, /, **facts: object) -> None:
        if self.recording:
            self.state.not_checked.append(self.words(name, **facts))

    @contextmanager
    def folded(self, fold: bool = True) -> Iterator[None]:
        """Hide the steps that a table sums up. They are still recorded, and `detail: full` prints them."""
        before = self.state.folding
        self.state.folding = before or fold
        try:
            yield
        finally:
            self.state.folding = before

    def _condition(self, condition: str | Relation) -> Relation:
        return condition if isinstance(condition, Relation) else self.relation(condition, condition=True)

    def _add_check(
        self, key: str, check: Check, label: Text | None = None, advice: Text | None = None, **fields: Any
    ) -> Text:
        """Keep a check under its full key, with its wording and these fields, and return its label."""
        self.state.check_gaps.pop(key, None)
        if label is None:
            label = Text.join([self.title if self.prefix else "", self.words(key, "checks")], ": ")
        if advice is None and not check.holds and self.state.settings.recording:
            advice = self.filled(self.state.wording.detail("checks", key, "advice"))
        advice = advice if advice and not check.holds else Text()
        self.state.checks[key] = replace(check, label=label, advice=advice, **fields)
        return label


@lru_cache(maxsize=8192)
def _sides(definition: str) -> tuple[str, str]:
    symbol, _, formula = definition.partition("=")
    return symbol.strip(), formula.strip()


def _keys(operands: Mapping[str, Variable]) -> tuple[str, ...]:
    return tuple(dict.fromkeys(operand.key for operand in operands.values() if operand.key))

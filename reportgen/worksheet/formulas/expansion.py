"""Turns a user's formula into plain arithmetic, which the sheet calculates and prints like a built-in formula.

A call, a sum or an integral becomes a value under the name of its own text, such as "K_f(d)", and is worked on a line
of its own. An `if` becomes the branch that is taken.
"""

from collections.abc import Mapping, Sequence
from dataclasses import replace

from reportgen.calc.formula.bare_numbers import guard_bare_numbers, is_bare, is_percentage
from reportgen.calc.formula.evaluate import Evaluator
from reportgen.calc.formula.functions import WORKSHEET_ARGUMENTS
from reportgen.calc.formula.relation import Relation
from reportgen.calc.formula.roots import UNDEFINED
from reportgen.calc.formula.rotation_guard import guard_mixing, lone_turn_rate, unit_for
from reportgen.calc.formula.stepped import is_stepped
from reportgen.calc.formula.substitution import formula_step
from reportgen.calc.formula.tree import (
    PI,
    Call,
    Logic,
    Name,
    Node,
    Number,
    Product,
    Quoted,
    Sum,
    joined,
    quoted,
    with_children,
)
from reportgen.calc.formula.variable import Variable
from reportgen.calc.formula.write import write
from reportgen.calc.text.bilingual import Text
from reportgen.calc.text.errors import SpecError
from reportgen.calc.units.display import natural_unit
from reportgen.calc.units.quantity import DIMENSIONLESS, Quantity
from reportgen.calc.units.registry import Unit, unit
from reportgen.worksheet.formulas.calculator import PROBE, Calculator
from reportgen.worksheet.formulas.context import Context
from reportgen.worksheet.formulas.explanation import Explanation
from reportgen.worksheet.formulas.free_names import free_names, substituted
from reportgen.worksheet.formulas.warnings import likely_mistakes
from reportgen.worksheet.model import OverRows

Bound = Mapping[str, Variable]  # the arguments, the index, the row or the unknowns that a part of a formula sees

_WRITTEN_OUT = 4  # terms of a sum


class Expansion:
    """Expands the formulas of one step, and collects the lines, the notes and the warnings that go with them."""

    def __init__(self, context: Context) -> None:
        self.context = context
        self.s = context.s
        self.warnings: list[str] = []
        self._explanation = Explanation(context.s)

    @property
    def note(self) -> Text:
        """Says why each `if` went its way, and which values are found by a numerical routine."""
        return self._explanation.note

    def relation(self, tree: Node, bound: Bound | None = None) -> Relation:
        """Expand a formula or a condition. One that is a single call is worked on the step's own line."""
        found = self._inside(tree, bound or {}) if has_own_line(tree) else self._flat(tree, bound or {})
        written = None if found.tree == tree or write(found.tree) == write(tree) else tree
        return replace(found, written=written, lines=self._explanation.lines)

    def variable(self, tree: Node, bound: Bound) -> Variable:
        """Calculate a part of a formula, with the guards and the choice of unit that a step has."""
        if isinstance(tree, Quoted):
            return Variable("", "", tree.text, words=Text.of(tree.text))
        if isinstance(tree, Number):
            return Variable("", "", Evaluator({}).value(tree), unit(tree.unit), written=unit(tree.unit))
        found = self._flat(tree, bound)
        is_name = isinstance(found.tree, Name) and found.tree != PI
        return next(iter(found.operands.values())) if is_name else self._result(found)

    def _flat(self, tree: Node, bound: Bound) -> Relation:
        operands: dict[str, Variable] = {}

        def plain(node: Node) -> Node:
            if isinstance(node, Name) and node != PI:
                operands[node.name] = bound.get(node.name) or self.s.variable(node.name)
            elif isinstance(node, Call) and node.function == "if":
                return plain(self._branch_taken(node, bound))
            elif isinstance(node, Call) and has_own_line(node):
                if (text := write(node)) not in operands:
                    operands[text] = self._on_own_line(node, bound)
                return Name(text)
            elif isinstance(node, Logic):
                node = self._without_undefined_parts(node, bound)
            return with_children(node, plain)

        flat = plain(tree)
        guard_mixing(flat, operands)
        self.warnings += guard_bare_numbers(flat, operands)
        return Relation(flat, operands)

    def _result(self, found: Relation) -> Variable:
        value = found.value()
        shown = unit_for(found.tree, found.operands, value, None, self.s.system)
        self.warnings += likely_mistakes(found.tree, found.operands, value, shown)
        turn_rate = lone_turn_rate(found.tree, found.operands) if value.dims == DIMENSIONLESS else None
        return Variable(
            "",
            "",
            value,
            unit("%") if is_percentage(found.tree, found.operands) else shown,
            written=unit("") if is_bare(found.tree, found.operands) else None,
            discrete=is_stepped(found.tree),
            hidden_turn_rate=turn_rate or "",
        )

    def _on_own_line(self, call: Call, bound: Bound) -> Variable:
        with self._explanation.nested():
            found = self._inside(call, bound)
        result = self._result(found)
        if self._explanation.is_printed:
            line = formula_step(found.tree, found.operands, result, written=call)
            with_numbers = write(self._with_numbers(call, bound))
            self._explanation.add_line(
                replace(line, symbol=with_numbers if bound else write(call), formula=with_numbers)
            )
        return result

    def _inside(self, call: Node, bound: Bound) -> Relation:
        """Return the arithmetic that a call stands for."""
        assert isinstance(call, Call)
        if isinstance(call, OverRows):
            rows = Calculator(self.context).rows(call)
            return self._terms(call, bound, rows, f"{call.function}_of_rows")
        if call.function == "sum":
            indices, index = Calculator(self.context, bound).indices(call), write(call.operands[1])
            terms = [{index: Variable("", index, Quantity(float(number)), discrete=True)} for number in indices]
            return self._terms(call, bound, terms, "sum_of_terms")
        if call.function == "integral":
            return self._integral(call, bound)
        function = self.context.functions[call.function]
        arguments = [self.variable(argument, bound) for argument in call.operands]
        return self._flat(function.formula, dict(zip(function.parameters, arguments, strict=True)))

    def _terms(self, call: Call, bound: Bound, terms: Sequence[Bound], note: str) -> Relation:
        """Write out a sum of a few terms. A longer one has only its value."""
        value = Calculator(self.context, bound).value(call)
        if not terms:
            return _only_value(call, value, natural_unit(value, [], self.s.system))
        with self._explanation.paused():
            first, *_ = [self.variable(call.operands[0], {**bound, **term}) for term in _to_guard(terms)]
        if len(terms) > _WRITTEN_OUT or (call.function == "mean" and value.scale == "point"):
            self._add_note(note, call, bound, count=len(terms))
            shown = first.unit if first.unit.dims == value.dims else natural_unit(value, [], self.s.system)
            written = unit("") if call.function in ("min", "max") and first.written == unit("") else None
            total = Variable(
                "", "", value, shown.without_gauge, written=written, hidden_turn_rate=first.hidden_turn_rate
            )
            return Relation(Name(write(call)), {write(call): total})
        with self._explanation.nested():
            each = [self._flat(call.operands[0], {**bound, **term}) for term in terms]
        trees = [_numbered(found.tree, number) for number, found in enumerate(each, 1)]
        operands = {f"{name} ({n})": own for n, found in enumerate(each, 1) for name, own in found.operands.items()}
        tree = Call(call.function, tuple(trees)) if call.function in ("min", "max") else joined(Sum, "+", trees)
        return Relation(Product(("/",), (tree, Number(str(len(trees))))) if call.function == "mean" else tree, operands)

    def _integral(self, call: Call, bound: Bound) -> Relation:
        value = Calculator(self.context, bound).value(call)
        integrand, variable, *limits = call.operands
        low, high = (self.variable(limit, bound) for limit in limits)
        end = max(low, high, key=lambda limit: abs(limit.quantity.si))
        shown = natural_unit(value, [end.unit], self.s.system)
        if low.quantity.si != high.quantity.si:
            # The guards and the choice of unit look at one strip.
            place = low.quantity.si + PROBE * (high.quantity.si - low.quantity.si)
            x = replace(end, content=end.quantity.with_si(place), written=None)
            with self._explanation.paused():
                strip = self._flat(integrand, {**bound, write(variable): x})
            self.warnings += guard_bare_numbers(strip.tree, {**strip.operands, write(variable): end})
            tree, operands = Product(("*",), (strip.tree, variable)), {**strip.operands, write(variable): x}
            shown = unit_for(tree, operands, value, None, self.s.system)
        self._add_note("integrated", call, bound)
        return _only_value(call, value, shown)

    def _branch_taken(self, call: Call, bound: Bound) -> Node:
        condition, when_true, when_false = call.operands
        found = self._flat(condition, bound)
        taken = when_true if found.holds() else when_false
        self._explanation.add_condition(found)
        zero = Calculator(self.context, bound).zero_like(call)  # which also checks that the branches are alike
        if isinstance(taken, Number) and not taken.unit and (zero.dims != DIMENSIONLESS):
            units = [variable.unit for variable in self._values_in(call, bound).values()]
            return Number("0", natural_unit(zero, units, self.s.system).name)
        return taken

    def _without_undefined_parts(self, logic: Logic, bound: Bound) -> Node:
        """In `a > 0 and b / a > 2`, the second part needs no value once the first has decided."""
        calculator, parts, is_decided = Calculator(self.context, bound), [], False
        for part in logic.operands:
            try:
                is_decided |= calculator.holds(part) == (logic.operators[0] == "or")
            except SpecError as error:
                if is_decided and error.problems[0].code in UNDEFINED:
                    continue
                raise
            parts.append(part)
        return joined(Logic, logic.operators[0], parts)

    def _add_note(self, note: str, call: Call, bound: Bound, **facts: object) -> None:
        if self._explanation.is_printed:
            self._explanation.add_routine(note, self._values_in(call, bound), **facts)

    def _values_in(self, call: Call, bound: Bound) -> dict[str, Variable]:
        known = (name for name in free_names(call) if name in bound or self.s.knows(name))
        return {name: bound.get(name) or self.s.variable(name) for name in known}

    def _with_numbers(self, call: Call, bound: Bound) -> Node:
        """Write `f(d / 2)` as `f(19 mm)`. In a sum or an integral, only a function's own arguments become numbers."""
        if call.function in WORKSHEET_ARGUMENTS:
            return substituted(call, {name: _literal(variable) for name, variable in bound.items()})
        with self._explanation.paused():
            return Call(call.function, tuple(_literal(self.variable(argument, bound)) for argument in call.operands))


def has_own_line(node: Node) -> bool:
    if not isinstance(node, Call):
        return False
    return (
        isinstance(node, OverRows) or node.function in ("sum", "integral") or node.function not in WORKSHEET_ARGUMENTS
    )


def _to_guard(terms: Sequence[Bound]) -> list[Bound]:
    """Return the first term, and for each column without a unit, the row where it is likeliest to be in degrees."""
    bare = [name for name, variable in terms[0].items() if variable.written == unit("")]
    largest = (max((abs(term[name].quantity.si), index) for index, term in enumerate(terms))[1] for name in bare)
    return [terms[index] for index in sorted({0, *largest})]


def _only_value(call: Call, value: Quantity, shown: Unit) -> Relation:
    return Relation(Name(write(call)), {write(call): Variable("", "", value, shown)})


def _literal(variable: Variable) -> Node:
    return variable.number() if isinstance(variable.content, Quantity) else quoted(variable.printed())


def _numbered(node: Node, number: int) -> Node:
    """Set the names of one term apart from the same names in the others."""
    if isinstance(node, Name) and node != PI:
        return Name(f"{node.name} ({number})")
    return with_children(node, lambda child: _numbered(child, number))

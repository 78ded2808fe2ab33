"""Brings a part of a line of numbers to another unit, by restating an operand or by writing a factor beside it."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from decimal import Decimal

from reportgen.calc.formula.operands import Operands
from reportgen.calc.formula.tree import (
    PI,
    Call,
    Name,
    Negative,
    Node,
    Number,
    Power,
    Product,
    Sum,
    is_condition,
    walk,
    with_children,
)
from reportgen.calc.formula.variable import Variable
from reportgen.calc.immutable import immutable
from reportgen.calc.units.conversions import (
    ABSOLUTE,
    Factor,
    decimal_factor,
    factors_between,
    is_power_of_ten,
    is_whole,
    may_stand_for,
    mismatch,
    prefixed,
    same_size,
    times,
)
from reportgen.calc.units.quantity import DIMENSIONLESS, Quantity
from reportgen.calc.units.registry import Unit, unit
from reportgen.calc.units.rounding import FIGURES, ends_within

_MOST_FACTORS = 20  # of a product in which another unit is tried for each
_EXACT_FACTOR = 6  # figures, as in 9.80665


@immutable
class Term:
    """A part of the line, and the unit in which its bare numbers give its value."""

    node: Node
    unit: Unit
    parts: tuple["Term", ...] = ()


class Converter:
    """Converts the terms of one line, and adds the restated values and the factors to its operands."""

    def __init__(self, operands: Operands) -> None:
        self._operands = operands

    def exactly(self, term: Term, target: Unit) -> Term:
        """Make the term's bare numbers give its value in this very unit."""
        if term.unit == target and term.unit.scale != "point":
            return term
        if term.unit.dims != target.dims or term.node == Number("0"):
            return term  # a bare 0, or a branch that is not taken and has no value
        if term.unit.scale == "point" and term.parts:
            parts = [part if is_condition(part.node) else self.on_scale(part, target) for part in term.parts]
            return joined(term.node, parts, target)
        if same_size(term.unit, target) and (term.unit.scale != "point" or term.unit == target):
            return replace(term, unit=target)
        if restated := self._restated(term, target):
            return restated
        if same_size((nearest := self._nearest(term, target)).unit, target):
            return replace(nearest, unit=target)
        term = self._nearest(self.with_factors(term, factors_between(term.unit, target)), target)
        if not same_size(term.unit, target):
            term = self.with_factors(term, [decimal_factor(term.unit, target)])
        return replace(term, unit=target)

    def on_scale(self, term: Term, scale: Unit) -> Term:
        return self.exactly(term, scale if term.unit.scale == "point" else difference_on(scale))

    def _restated(self, term: Term, target: Unit) -> Term | None:
        """Show a single value in another unit, or each value of a sum."""
        if term.unit.is_angle and not target.name:
            target = unit("rad")
        if term.unit.scale == "difference" and target.name in ABSOLUTE.values():
            target = unit("K" if target.name == "K" else "delta_degF")
        if term.unit.spin != target.spin or not is_whole(target):
            return None
        match term.node:
            case Name(name) if term.node != PI:
                return Term(self._operands.add(name, self._operands[name], target), target)
            case Number(digits, name) if name:
                literal = Variable("", "", term.unit.quantity(float(digits)))
                return Term(self._operands.add(f"{digits} {name}", literal, target), target)
            case Sum() | Negative() | Call("min" | "max" | "abs") if term.unit.scale != "point":
                parts = [restated for part in term.parts if (restated := self._restated(part, target))]
                return joined(term.node, parts, target) if len(parts) == len(term.parts) else None
        return None

    def _nearest(self, term: Term, target: Unit) -> Term:
        """Change the unit of at most one operand, so that the least is left to convert."""
        if same_size(term.unit, target):
            return term
        others = list(dict.fromkeys(part.unit for part in _operands_of(term)))
        candidates = [
            changed
            for changed in self._alternatives(term, others)
            if is_power_of_ten(changed.unit.factor / target.factor)
        ]
        return min(
            [term, *candidates], key=lambda each: (not same_size(each.unit, target), mismatch(each.unit, target))
        )

    def _alternatives(self, term: Term, others: Sequence[Unit]) -> Iterator[Term]:
        """Yield the term with one of its operands in the unit of another, or with another prefix."""
        match term.node:
            case Product(operators) if len(term.parts) <= _MOST_FACTORS:
                for index, part in reversed(list(enumerate(term.parts))):
                    for changed in self._alternatives(part, others):
                        yield product(operators, [*term.parts[:index], changed, *term.parts[index + 1 :]])
            case Negative():
                for changed in self._alternatives(term.parts[0], others):
                    yield joined(term.node, [changed], changed.unit)
            case Power((_, Number(digits, ""))) if digits.isdecimal() and term.unit.dims != DIMENSIONLESS:
                for changed in self._alternatives(term.parts[0], others):
                    yield joined(term.node, [changed, term.parts[1]], times(unit(""), changed.unit, int(digits)))
            case Name() | Sum() | Call("min" | "max" | "abs") if (
                term.unit.dims != DIMENSIONLESS or term.unit.name == "%"
            ):
                alike = [other for other in others if may_stand_for(other, term.unit) and term.unit.name != "%"]
                for other in (*alike, *prefixed(term.unit)):
                    restated = self._restated(term, other) if other != term.unit else None
                    if restated and not self._gains_figures(term, restated):
                        yield restated

    def _gains_figures(self, term: Term, restated: Term) -> bool:
        """Return whether a value would show figures that its own step does not, as 199.6 kW does in watts."""
        return any(
            _figures(self._operands[new.name]) > max(_figures(self._operands[old.name]), FIGURES)
            for old, new in zip(walk(term.node), walk(restated.node), strict=True)
            if isinstance(old, Name) and isinstance(new, Name) and old != new
        )

    def with_factors(self, term: Term, factors: Sequence[Factor]) -> Term:
        if not factors:
            return term
        operators, parts = ["*"], [term]
        if isinstance(term.node, Product):
            operators, parts = ["*", *term.node.operators], list(term.parts)
        for factor, power in factors:
            exact = ends_within(1 / factor.factor, _EXACT_FACTOR)
            one = Variable("", "", Quantity(1), written=factor if exact else None)
            node: Node = self._operands.add("factor", one, factor)
            if abs(power) != 1:
                node = Power((node, Number(f"{abs(float(power)):.12g}")))
            # A multiplier joins the last numerator, so that the line stays one fraction.
            at = len(operators) - (operators[::-1].index("*") if power > 0 else 0)
            operators.insert(at, "*" if power > 0 else "/")
            parts.insert(at, Term(node, times(unit(""), factor, power if power > 0 else -power)))
        return product(operators[1:], parts)


def joined(node: Node, parts: Sequence[Term], result: Unit) -> Term:
    nodes = iter(parts)
    return Term(with_children(node, lambda _: next(nodes).node), result, tuple(parts))


def product(operators: Sequence[str], parts: Sequence[Term]) -> Term:
    result = parts[0].unit
    for operator, part in zip(operators, parts[1:], strict=True):
        result = times(result, part.unit, 1 if operator == "*" else -1)
    return Term(Product(tuple(operators), tuple(part.node for part in parts)), result, tuple(parts))


def difference_on(scale: Unit) -> Unit:
    return unit(f"delta_{scale.name}") if scale.scale == "point" else scale


def _figures(operand: Variable) -> int:
    return len(Decimal(operand.number().digits).normalize().as_tuple().digits)


def _operands_of(term: Term) -> Iterator[Term]:
    if isinstance(term.node, Product | Power | Negative):
        for part in term.parts:
            yield from _operands_of(part)
    else:
        yield term

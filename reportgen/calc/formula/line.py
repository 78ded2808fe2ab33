"""Puts numbers into a formula so that, typed in without their units, they give the result up to a power of ten.

The terms of a sum, a comparison or a root, and the argument of a function, are brought to exactly one unit. Any other
difference that is no power of ten gets its factor, such as 60 s/min.
"""

from collections.abc import Mapping, Sequence
from contextlib import suppress
from functools import partial

from reportgen.calc.formula.operands import Operands
from reportgen.calc.formula.terms import Converter, Term, difference_on, joined, product
from reportgen.calc.formula.tree import (
    PI,
    TRIGONOMETRIC,
    Call,
    Comparison,
    Logic,
    Name,
    Negative,
    Node,
    Number,
    Power,
    Product,
    Quoted,
    Sum,
    children,
    is_condition,
    names,
    walk,
    with_children,
)
from reportgen.calc.formula.variable import Variable
from reportgen.calc.units.conversions import (
    ABSOLUTE,
    factors_between,
    is_in_degrees,
    is_whole,
    may_stand_for,
    prefixed,
    same_size,
    times,
)
from reportgen.calc.units.display import measure_of, unit_of
from reportgen.calc.units.quantity import DIMENSIONLESS, TEMPERATURE, Quantity, exact_exponent
from reportgen.calc.units.registry import Unit, unit


class Line:
    """A formula with a unit chosen for each operand, and with its factors. `result` is the unit that it must give."""

    def __init__(self, tree: Node, variables: Mapping[str, Variable], result: Unit | None = None) -> None:
        self.unit = result or unit("")  # what the line gives: radians or kelvins where no factor leads to `result`
        self._operands = Operands()
        self._converter = Converter(self._operands)
        self._tree = self._operands.put_into(tree, variables, self.unit)
        # A unit's size can be beyond floating point, as that of mm^200 is. The line then still holds with its units.
        with suppress(ArithmeticError, ValueError):
            self._tree = self._converted(self._tree)
        self.operands = names(self._tree)  # the names under which `written` takes the figures of each

    def written(self, figures: int, own: Mapping[str, int] | None = None) -> Node:
        """Write each operand to these significant figures, or to its `own`."""
        numbers = {name: self._operands[name].number((own or {}).get(name, figures)) for name in self.operands}
        return _with_numbers(numbers, self._tree)

    def _converted(self, tree: Node) -> Node:
        term = self._term(tree)
        if isinstance(tree, Comparison) and self.unit.dims != DIMENSIONLESS and may_stand_for(self.unit, term.unit):
            return joined(tree, [self._converter.exactly(side, self.unit) for side in term.parts], self.unit).node
        if is_condition(tree) or term.unit.dims != self.unit.dims or tree == Number("0"):
            return term.node
        if term.unit.scale == "point":
            return self._converter.exactly(term, self.unit).node
        if self.unit.scale == "point":
            self.unit = unit(ABSOLUTE[self.unit.name])
        elif self.unit.name == "deg" and not is_in_degrees(term.unit):
            self.unit = unit("rad")
        if term.unit.dims == TEMPERATURE and not same_size(term.unit, self.unit):
            return self._converter.exactly(term, self.unit).node
        return self._converter.with_factors(term, factors_between(term.unit, self.unit)).node

    def _term(self, node: Node) -> Term:
        plain = unit("")
        match node:
            case Name(name):
                return Term(node, plain if node == PI else self._operands[name].unit)
            case Number(_, name):
                return Term(node, unit(name))
            case Quoted():
                return Term(node, plain)
        parts = [self._term(child) for child in children(node)]
        match node:
            case Product():
                return product(node.operators, parts)
            case Negative() | Call("abs") | Logic():
                return joined(node, parts, parts[0].unit)
            case Sum() | Comparison() | Call("min" | "max"):
                return joined(node, *self._alike(node, parts))
            case Call("atan2"):
                return joined(node, self._alike(node, parts)[0], plain)
            case Call("sign"):
                return joined(node, parts, plain)
            case Call("if"):
                branches, common = self._alike(node, parts[1:])
                return joined(node, [parts[0], *branches], common)
            case Call("sqrt"):
                base = self._base(parts[0], 0.5)
                return joined(node, [base], times(plain, base.unit, exact_exponent(0.5)))
            case Power((_, exponent)):
                value = self._operands.value(exponent) if parts[0].unit.dims != DIMENSIONLESS else None
                power = value.si if value else 1
                base = self._base(parts[0], power)
                raised = times(plain, base.unit, exact_exponent(power))
                return joined(node, [base, self._converter.exactly(parts[1], plain)], raised)
            case Call(function) if function in TRIGONOMETRIC and is_in_degrees(parts[0].unit):
                return joined(node, [self._converter.exactly(parts[0], unit("deg"))], plain)
        return joined(node, [self._converter.exactly(parts[0], plain)], plain)

    def _base(self, base: Term, power: float) -> Term:
        """Bring the base of a power to a unit whose power is a unit that a reader knows."""
        if base.unit.dims == DIMENSIONLESS:
            return self._converter.exactly(base, unit(""))
        raised = times(unit(""), base.unit, exact_exponent(power))
        if is_whole(raised) or any(exponent != int(exponent) for exponent in raised.dims):
            return base
        root = self.unit
        if root.dims != raised.dims or root.spin:
            root = unit_of(measure_of(Quantity(1, raised.dims)), base.unit.system or "SI")
        target = times(unit(""), root, exact_exponent(1 / power))
        return self._converter.exactly(base, target)

    def _alike(self, node: Node, terms: Sequence[Term]) -> tuple[list[Term], Unit]:
        """Bring terms to one unit: their own if they agree, else the result's, else the simplest among them."""
        units = [term.unit for term in terms if term.unit.name] or [unit("")]
        common = min(units, key=lambda each: len(each.powers))
        if any(each.scale == "point" for each in units):
            return self._temperatures(node, terms)
        if common.dims == DIMENSIONLESS:
            numbers = [term for term in terms if term.node != Number("0")]
            if not all(same_size(term.unit, common) for term in numbers):
                common = unit("deg" if all(is_in_degrees(term.unit) for term in numbers) else "")
        elif not all(same_size(each, common) for each in units) and may_stand_for(self.unit, common):
            common = self.unit
        converted = [self._converter.exactly(term, common) for term in terms]
        if node is not self._tree and converted != terms and _length(converted) > _length(terms):
            # Inside a formula the unit is free, and with another prefix the terms may need no factor at all.
            for other in prefixed(common):
                if _length(shorter := [self._converter.exactly(term, other) for term in terms]) == _length(terms):
                    return shorter, other
        return converted, common

    def _temperatures(self, node: Node, terms: Sequence[Term]) -> tuple[list[Term], Unit]:
        """Bring temperatures to one scale, which is the absolute one if a value in kelvins is not a difference."""
        point = next(term.unit for term in terms if term.unit.scale == "point")
        if self.unit.scale == "point":
            point = self.unit
        total = self._operands.value(node) if isinstance(node, Sum) else None
        is_point = total is not None and total.scale == "point"
        if not is_point and any(term.unit.scale == "kelvin" for term in terms):
            point = unit(ABSOLUTE[point.name])
        common = difference_on(point) if isinstance(node, Sum) and not is_point else point
        return [self._converter.on_scale(term, point) for term in terms], common


def _with_numbers(numbers: Mapping[str, Number], node: Node) -> Node:
    if isinstance(node, Name):
        return numbers.get(node.name, node)
    return with_children(node, partial(_with_numbers, numbers))


def _length(terms: Sequence[Term]) -> int:
    return sum(1 for term in terms for _ in walk(term.node))

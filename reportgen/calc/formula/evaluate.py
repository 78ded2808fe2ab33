"""Evaluates a tree and checks its dimensions. What cannot be calculated raises SpecError, and is never 0 or NaN."""

import math
from collections.abc import Callable, Mapping, Sequence
from copy import copy
from dataclasses import replace
from functools import lru_cache
from typing import TypeVar

from reportgen.calc.formula.of_a_number import NOISE, OF_A_NUMBER
from reportgen.calc.formula.tree import (
    INVERSE_TRIGONOMETRIC,
    PI,
    ROUNDING,
    TRIGONOMETRIC,
    Call,
    Chain,
    Logic,
    Name,
    Negative,
    Node,
    Number,
    Power,
    Product,
    Quoted,
    Sum,
    factors_of,
)
from reportgen.calc.formula.write import write
from reportgen.calc.text.bilingual import phrase
from reportgen.calc.text.errors import SpecError, spec_error
from reportgen.calc.units.display import describe, weight_hint
from reportgen.calc.units.quantity import (
    DIMENSIONLESS,
    SLACK,
    TEMPERATURE,
    Dims,
    Quantity,
    Scale,
    at_most,
    close,
    combine,
    exact_exponent,
)
from reportgen.calc.units.registry import unit
from reportgen.calc.units.rounding import rounded

_LARGEST_DIMENSION = 100
_ZERO_POINTS = {Number("273", "K"), Number("273.15", "K"), Number("460", "degR"), Number("459.67", "degR")}
_PI = Quantity(math.pi)

Outcome = TypeVar("Outcome")


RELATIONS: dict[str, Callable[[float, float, float], bool]] = {
    "<=": at_most,
    ">=": lambda a, b, slack: at_most(b, a, slack),
    "<": lambda a, b, slack: not at_most(b, a, slack),
    ">": lambda a, b, slack: not at_most(a, b, slack),
    "==": close,
    "!=": lambda a, b, slack: not close(a, b, slack),
}


class Evaluator:
    def __init__(self, values: Mapping[str, Quantity | str | bool], slack: float = SLACK) -> None:
        self.values = values
        self.slack = slack
        # If this is a list, it collects which way each condition went. Where that changes, a curve has a kink or jump.
        self.decisions: list[object] | None = None
        self.dimensions_only = False
        self.may_underflow = False  # a term of a sum or an integral that is too small for floating point is 0

    def value(self, node: Node) -> Quantity:
        if isinstance(node, Name):
            content = _PI if node.name == "pi" else self.values[node.name]
            if not isinstance(content, Quantity):
                raise spec_error("words_in_formula", name=node.name, typed=str(content)[:60])
            return content
        try:
            result = self._value(node)
        except OverflowError:
            raise spec_error("beyond_range") from None
        if not math.isfinite(result.si):
            raise spec_error("beyond_range")
        return result

    def holds(self, node: Node) -> bool:
        assert isinstance(node, Chain)
        if isinstance(node, Logic):
            outcomes = (self.holds(part) for part in node.operands)
            return all(outcomes) if node.operators[0] == "and" else any(outcomes)
        if texts := self.texts(node):
            return all((sign == "==") == (a == b) for sign, a, b in zip(node.operators, texts, texts[1:], strict=False))
        sides = self.alike(node.operands)
        pairs = zip(node.operators, sides, sides[1:], strict=False)
        return all(self._decided(RELATIONS[sign](left.si, right.si, self.slack)) for sign, left, right in pairs)

    def texts(self, comparison: Chain) -> list[str]:
        """Return the sides of a comparison of texts, or nothing if it compares numbers."""
        texts = [text for side in comparison.operands if (text := self._text(side)) is not None]
        if texts and (len(texts) < len(comparison.operands) or not {"==", "!="}.issuperset(comparison.operators)):
            raise spec_error("text_compared", condition=write(comparison)[:200], typed=texts[0][:60])
        return texts

    def zero_like(self, node: Node) -> Quantity:
        """Return 0 in the dimension of a formula, even one that divides by zero or leaves a function's domain."""
        return replace(self._tolerant().value(node), si=0.0, scale="")

    def alike(self, nodes: Sequence[Node], adding: bool = False) -> list[Quantity]:
        """Evaluate nodes that must share a dimension. A bare 0 takes that of the others."""
        return self._in_one_dimension(nodes, list(map(self.value, nodes)), adding)

    def _in_one_dimension(self, nodes: Sequence[Node], values: list[Quantity], adding: bool = False) -> list[Quantity]:
        if not [value for value in values if value.scale or value.dims != values[0].dims]:
            return values
        written = [(node, value) for node, value in zip(nodes, values, strict=True) if not _is_zero(node)]
        if not written:
            return values
        first_node, first = written[0]
        for node, value in written[1:]:
            if value.dims != first.dims:
                dimensions = {"left_dimension": describe(first.dims), "right_dimension": describe(value.dims)}
                hint = weight_hint(first.dims, value.dims)
                raise spec_error("unlike", left=write(first_node), right=write(node), hint=hint, **dimensions)
        scales = {value.scale for _, value in written}
        if not adding and "point" in scales and ("difference" in scales or len(written) < len(nodes)):
            raise spec_error("temperature_compared")
        return [value if value.dims == first.dims else replace(first, si=0.0, scale="") for value in values]

    def _value(self, node: Node) -> Quantity:
        match node:
            case Number():
                return _literal(node.digits, node.unit)
            case Product():
                return self._product(node)
            case Sum():
                return self._sum(node)
            case Power():
                return self._power(node.operands[0], self._number(node.operands[1], "^"))
            case Call():
                return self._call(node.function, node.operands)
            case Negative():
                value = self._factor(node.operands[0])
                return value.with_si(0.0 - value.si)
            case Quoted():
                raise spec_error("text_as_value", typed=node.text)
        raise spec_error("condition_as_value")

    def _sum(self, node: Sum) -> Quantity:
        values = self.alike(node.operands, adding=True)
        signs = _signs(node.operators)
        terms = [signs[index] * value.si for index, value in enumerate(values)]
        total = math.fsum(terms)
        if abs(total) < NOISE * max(map(abs, terms)):
            total = 0.0
        scale = _scale_of_sum(signs, values) if values[0].dims == TEMPERATURE else ""
        if scale == "point" and any(isinstance(term, Number) and term in _ZERO_POINTS for term in node.operands):
            raise spec_error("temperature_shifted")
        angle = max([value.angle for value in values])
        if angle and any(_is_ratio(term) for term, value in zip(node.operands, values, strict=True) if not value.angle):
            angle = 0  # tan(a) - a is a plain number
        return Quantity(total, values[0].dims, angle, scale)

    def _product(self, node: Product) -> Quantity:
        first = self._factor(node.operands[0])
        si, dims, angle, scale = first.si, first.dims, first.angle, first.scale
        for index, operator in enumerate(node.operators, 1):  # `rest` is too slow for this loop
            factor = self._factor(operand := node.operands[index])
            power = 1 if operator == "*" else -1
            if power < 0 and factor.si == 0:
                if not self.dimensions_only:
                    raise spec_error("zero_divisor", divisor=write(operand))
                factor = factor.with_si(1.0)
            before, si = si, si * factor.si if power > 0 else si / factor.si
            if si == 0 and before and factor.si and not self.may_underflow:
                raise spec_error("beyond_range")
            if factor.dims != DIMENSIONLESS:
                dims = combine(dims, factor.dims, power)
            angle, scale = angle + power * factor.angle, scale or factor.scale
        if angle == 1 and sum(power for factor, power in factors_of(node) if factor == PI) < 0:
            angle = 0  # theta / (2 * pi) is a share of a turn
        return Quantity(si + 0.0, dims, angle, scale if dims == TEMPERATURE else "")

    def _power(self, node: Node, exponent: float) -> Quantity:
        base = self._factor(node)
        if self.dimensions_only and base.si <= 0 and (exponent < 0 or exponent != int(exponent)):
            base = base.with_si(1.0)
        if base.si == 0 and exponent < 0:
            raise spec_error("zero_divisor", divisor=write(node))
        if base.si < 0 and exponent != int(exponent):
            raise spec_error("negative_root", radicand=write(node))
        si = math.pow(base.si, exponent)
        if si == 0 and base.si and not self.may_underflow:
            raise spec_error("beyond_range")
        dims = base.dims if base.dims == DIMENSIONLESS else _raised(base.dims, exponent)
        return Quantity(si, dims, base.angle * exponent)

    def _call(self, function: str, operands: tuple[Node, ...]) -> Quantity:
        if function == "if":
            return self._choice(*operands)
        if function in ("min", "max"):
            pick, values = min if function == "min" else max, self.alike(operands)
            return values[self._decided(pick(range(len(values)), key=lambda index: values[index].si))]
        if function == "atan2":
            return self._direction(operands)
        if function == "sqrt":
            return self._power(operands[0], 0.5)
        if function in ("abs", "sign"):
            value = self._factor(operands[0])
            sign = self._decided(math.copysign(1, value.si) if value.si else 0.0)
            return value.with_si(abs(value.si)) if function == "abs" else Quantity(sign)
        if function in ROUNDING and self.value(operands[0]).angle:
            facts = {"argument": write(operands[0]), "dimension": phrase("an_angle")}
            raise spec_error("needs_number", name=function, hint="", **facts)
        argument = self._number(operands[0], function)
        try:
            number = OF_A_NUMBER[function](argument)
        except (ValueError, ZeroDivisionError):
            if not self.dimensions_only:
                facts = {"name": function, "argument": write(operands[0]), "got": rounded(argument)}
                raise spec_error("outside_domain", **facts) from None
            number = 1.0
        if function in ROUNDING:
            self._decided(number)
        return Quantity(number, angle=1 if function in INVERSE_TRIGONOMETRIC else 0)

    def _direction(self, operands: tuple[Node, ...]) -> Quantity:
        y, x = self.alike(operands)
        if "point" in (y.scale, x.scale):
            raise spec_error("temperature_multiplied", operand=write(operands[0]))
        if not (x.si or y.si or self.dimensions_only):
            raise spec_error("outside_domain", name="atan2", argument=", ".join(map(write, operands)), got="0, 0")
        self._decided(y.si < 0)
        return Quantity(math.atan2(y.si + 0.0, x.si), angle=1)

    def _choice(self, condition: Node, when_true: Node, when_false: Node) -> Quantity:
        taken, other = (when_true, when_false) if self.holds(condition) else (when_false, when_true)
        value = self.value(taken)
        try:
            # The branch that is not taken may well be undefined: that is what the condition is for.
            idle = self._tolerant().value(other)
        except SpecError as error:
            if error.problems[0].code == "unlike":
                raise
            return value
        return self._in_one_dimension((taken, other), [value, idle])[0]

    def _tolerant(self) -> "Evaluator":
        """Return a copy that gives the right dimensions for any values, but not the right numbers."""
        tolerant = copy(self)
        tolerant.dimensions_only, tolerant.decisions = True, None
        return tolerant

    def _decided(self, outcome: Outcome) -> Outcome:
        if self.decisions is not None:
            self.decisions.append(outcome)
        return outcome

    def _text(self, node: Node) -> str | None:
        if isinstance(node, Quoted):
            return node.text
        if not isinstance(node, Name) or node.name == "pi" or isinstance(content := self.values[node.name], Quantity):
            return None
        return content if isinstance(content, str) else str(content).lower()

    def _factor(self, node: Node) -> Quantity:
        value = self.value(node)
        if value.scale == "point":
            raise spec_error("temperature_multiplied", operand=write(node))
        return value

    def _number(self, node: Node, function: str) -> float:
        value = self.value(node)
        if value.dims != DIMENSIONLESS:
            facts = {"dimension": describe(value.dims), "hint": weight_hint(value.dims, DIMENSIONLESS)}
            raise spec_error("needs_number", name=function, argument=write(node), **facts)
        return value.si


@lru_cache(maxsize=4096)
def _literal(digits: str, name: str) -> Quantity:
    return unit(name).quantity(float(digits)) if name else Quantity(float(digits))


@lru_cache(maxsize=1024)
def _signs(operators: tuple[str, ...]) -> tuple[int, ...]:
    return 1, *(-1 if operator == "-" else 1 for operator in operators)


@lru_cache(maxsize=1024)
def _raised(dims: Dims, exponent: float) -> Dims:
    raised = combine(DIMENSIONLESS, dims, exact_exponent(exponent))
    if any(abs(float(power)) > _LARGEST_DIMENSION for power in raised):
        raise spec_error("beyond_range")
    return raised


def _is_ratio(term: Node) -> bool:
    """Return whether a term has a sine, a cosine or a tangent among its factors."""
    return any(isinstance(factor, Call) and factor.function in TRIGONOMETRIC for factor, _ in factors_of(term))


def _is_zero(node: Node) -> bool:
    return isinstance(node, Number) and not node.unit and float(node.digits) == 0


def _scale_of_sum(signs: Sequence[int], values: list[Quantity]) -> Scale:
    """Return whether a sum of temperatures is a point on a scale, a difference, or a value in kelvin."""

    def count(scale: Scale) -> int:
        return sum(sign for sign, value in zip(signs, values, strict=True) if value.scale == scale)

    points, kelvins = count("point"), count("kelvin")
    if points == 1:
        return "point"
    if points == -1 == -kelvins or (points == 0 and any(value.scale == "point" for value in values)):
        return "difference"
    if points:
        raise spec_error("temperatures_added")
    if kelvins:
        return "kelvin"
    return "difference" if all(value.scale for value in values) else ""

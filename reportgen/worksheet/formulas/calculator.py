"""Evaluates a formula with its functions, sums and integrals, and prints nothing."""

import math
from collections.abc import Callable, Iterator, Mapping
from copy import copy
from dataclasses import replace

from reportgen.calc.formula.evaluate import Evaluator
from reportgen.calc.formula.integration import integrate
from reportgen.calc.formula.tree import Call, Name, Node, Product, Sum, joined
from reportgen.calc.formula.variable import Content, Variable
from reportgen.calc.formula.write import write
from reportgen.calc.text.errors import spec_error
from reportgen.calc.units.quantity import DIMENSIONLESS, Quantity, close
from reportgen.worksheet.formulas.context import Context
from reportgen.worksheet.model import MOST_TERMS, OverRows

PROBE = 0.37  # of an integral's range: a place that is unlikely to be special
_LEAST_POINTS = 100  # of an integral
_CALL = 10  # operations that a call, a term or a point costs beside its formula


class _Values(dict[str, Content]):
    """Some names of its own, and the others from further out, each fetched once."""

    def __init__(self, own: Mapping[str, Content], outer: Callable[[str], Content]) -> None:
        super().__init__(own)
        self.outer = outer

    def __missing__(self, name: str) -> Content:
        content = self[name] = self.outer(name)
        return content


class Calculator(Evaluator):
    def __init__(self, context: Context, bound: Mapping[str, Variable] | None = None) -> None:
        self.context = context
        self.sheet_values = _Values({}, context.s.__getitem__)
        own = {name: variable.content for name, variable in (bound or {}).items()}
        super().__init__(_Values(own, self.sheet_values.__getitem__))

    def with_values(self, values: Mapping[str, Content], in_function: bool = False) -> "Calculator":
        """Return a calculator that knows these too. A function's body does not see the names around its call."""
        self.context.budget.spent += _CALL
        inner = copy(self)
        inner.values = _Values(values, (self.sheet_values if in_function else self.values).__getitem__)
        return inner

    def value(self, node: Node) -> Quantity:
        self.context.budget.spent += 1
        return super().value(node)

    def argument(self, node: Node) -> Content:
        """Evaluate an argument of a user's function, which may be text."""
        text = self._text(node)
        return self.value(node) if text is None else text

    def rows(self, node: OverRows) -> list[dict[str, Variable]]:
        """Return the values that each row supplies."""
        self.context.budget.expect(0)
        rows = self.context.s.root.items(node.table)
        return [{name: row.variable(name.rpartition(".")[2]) for name in node.columns} for row in rows]

    def indices(self, series: Call) -> range:
        """Return the values of a series' index. One that ends just before it starts has none."""
        first, last = (self._whole_number(limit) for limit in series.operands[2:])
        if not 0 <= last - first + 1 <= MOST_TERMS:
            raise spec_error("series_length", first=f"{first:.15g}", last=f"{last:.15g}", most=f"{MOST_TERMS:,}")
        return range(first, last + 1)

    def _value(self, node: Node) -> Quantity:
        if not isinstance(node, Call):
            return super()._value(node)
        match node:
            case OverRows(function, (term,)):
                rows = [{name: variable.content for name, variable in row.items()} for row in self.rows(node)]
                return _combined(
                    function, [self.with_values(row).value(term) for row in self.context.budget.repeat(rows)]
                )
            case Call("sum", (term, Name(index), *_)):
                terms = list(self._terms(term, index, self.indices(node)))
                return _combined("sum", terms) if terms else self.with_values({index: Quantity(1)}).zero_like(term)
            case Call("integral", (integrand, Name(variable), low, high)):
                return self._integral(node, integrand, variable, *self.alike((low, high)))
            case Call(name, arguments) if name in self.context.functions:
                own = self.context.functions[name]
                values = dict(zip(own.parameters, map(self.argument, arguments), strict=True))
                return self.with_values(values, in_function=True).value(own.formula)
        return super()._value(node)

    def _terms(self, term: Node, index: str, indices: range) -> Iterator[Quantity]:
        for number in self.context.budget.repeat(indices[:1] if self.dimensions_only else indices):
            inner = self.with_values({index: Quantity(float(number))})
            inner.may_underflow = True
            yield inner.value(term)

    def _whole_number(self, limit: Node) -> int:
        number = self._number(limit, "sum")
        if not close(number, round(number)):
            raise spec_error("series_limit", limit=write(limit), got=f"{number:.10g}")
        return self._decided(round(number))

    def _integral(self, whole: Node, integrand: Node, variable: str, low: Quantity, high: Quantity) -> Quantity:
        budget, end = self.context.budget, max(low, high, key=lambda limit: abs(limit.si))  # the other may be a bare 0

        def sample(x: float) -> tuple[float, object]:
            if next(pace, None) is None:
                budget.expect(0)
            inner = self.with_values({variable: end.with_si(x)})
            inner.decisions, inner.may_underflow = [], True
            return inner.value(integrand).si, inner.decisions

        step = replace(end, si=1.0, scale="difference" if end.scale else "")
        strip = self.with_values({variable: end.with_si(low.si + PROBE * (high.si - low.si)), "d ": step})
        zero = strip.zero_like(Product(("*",), (integrand, Name("d "))))
        if end.dims == DIMENSIONLESS and zero.angle == end.angle:
            zero = replace(zero, angle=0)  # the integral of sin(a) over an angle is no angle
        if self.dimensions_only or low.si == high.si:
            return zero
        pace = budget.repeat(range(_LEAST_POINTS))
        total = integrate(sample, low.si, high.si)
        if total is None:
            raise spec_error("integral_diverges", integral=write(whole)[:200])
        return zero.with_si(total)


def _combined(function: str, terms: list[Quantity]) -> Quantity:
    """Return the sum, the mean, the greatest or the least of the terms, which must be alike."""
    if function == "mean" and all(term.scale == "point" for term in terms):
        return terms[0].with_si(math.fsum(term.si for term in terms) / len(terms))
    values = {f"[{number}]": term for number, term in enumerate(terms, 1)}
    nodes = tuple(map(Name, values))
    total = Evaluator(values).value(joined(Sum, "+", nodes) if function in ("sum", "mean") else Call(function, nodes))
    return total.with_si(total.si / len(terms)) if function == "mean" else total

"""Solves equations that are linear in their unknowns. Their coefficients also give the unknowns' dimensions."""

from collections.abc import Iterable, Mapping, Sequence

from reportgen.calc.formula.evaluate import Evaluator
from reportgen.calc.formula.systems import solve_linear
from reportgen.calc.formula.tree import Call, Comparison, Name, Negative, Node, Number, Product, Sum, factors_of
from reportgen.calc.units.quantity import Quantity
from reportgen.worksheet.formulas.calculator import Calculator
from reportgen.worksheet.formulas.free_names import free_names
from reportgen.worksheet.model import OverRows

# The coefficient of each unknown, and the constant under "".
Form = dict[str, Quantity]


class NotLinearError(Exception):
    """The equations need a start."""


def linear_solution(
    calculator: Calculator, equations: Sequence[Comparison], unknowns: Sequence[str]
) -> list[Quantity] | None:
    """Return None if there is no single solution. The caller checks the dimensions, by evaluating the equations."""
    forms = {name: {name: Quantity(1)} for name in unknowns}
    rows = [_form(Sum(("-",), equation.operands), calculator, forms) for equation in equations]
    absent = Quantity(0)
    matrix = [[row.get(name, absent).si for name in unknowns] for row in rows]
    numbers = solve_linear(matrix, [-row.get("", absent).si for row in rows])
    if numbers is None:
        return None
    dimensions = _dimensions(rows, unknowns)
    return [dimensions[name].with_si(number) for name, number in zip(unknowns, numbers, strict=True)]


def _dimensions(rows: Sequence[Form], unknowns: Sequence[str]) -> dict[str, Quantity]:
    """Pass dimensions on from the constants, through the equations that share an unknown."""
    known = _passed_on({"": Quantity(1)}, rows)
    # No constant reaches `A_x = 0`. It is zero in any unit, and takes that of the other unknowns if they have but one.
    others = {(own.dims, own.angle): own for name, own in known.items() if name}
    for name in unknowns:
        if name not in known:
            known = _passed_on(known | {name: next(iter(others.values())) if len(others) == 1 else Quantity(1)}, rows)
    return known


def _passed_on(known: dict[str, Quantity], rows: Sequence[Form]) -> dict[str, Quantity]:
    for _ in rows:
        for row in rows:
            if source := [name for name in row if name in known]:
                whole = _times(known[source[0]], row[source[0]].with_si(1.0), "*")
                known = {name: _times(whole, own.with_si(1.0), "/") for name, own in row.items()} | known
    return known


def _form(node: Node, calculator: Calculator, forms: Mapping[str, Form]) -> Form:
    """`forms` holds the names that depend on the unknowns."""
    if forms.keys().isdisjoint(free_names(node)):
        value = calculator.value(node)
        if value.scale == "point":
            raise NotLinearError
        return {} if node == Number("0") else {"": value}
    match node:
        case Name(name):
            return forms[name]
        case Negative((operand,)):
            return _scaled(_form(operand, calculator, forms), Quantity(-1), "*")
        case Sum():
            signed = zip(("+", *node.operators), node.operands, strict=True)
            terms = ((_form(term, calculator, forms), Quantity(1 if sign == "+" else -1)) for sign, term in signed)
            return _total(_scaled(form, sign, "*") for form, sign in terms)
        case OverRows("sum" | "mean" as combined, (term,)):
            rows = [{name: variable.content for name, variable in row.items()} for row in calculator.rows(node)]
            total = _total(_form(term, calculator.with_values(row), forms) for row in rows)
            return _scaled(total, Quantity(len(rows) if combined == "mean" else 1), "/")
        case Product():
            return _product(node, calculator, forms)
        case Call("if", (condition, when_true, when_false)) if forms.keys().isdisjoint(free_names(condition)):
            return _form(when_true if calculator.holds(condition) else when_false, calculator, forms)
        case Call(name, arguments) if name in calculator.context.functions:
            function = calculator.context.functions[name]
            passed = dict(zip(function.parameters, arguments, strict=True))
            varying = {own: node for own, node in passed.items() if not forms.keys().isdisjoint(free_names(node))}
            fixed = {own: calculator.argument(node) for own, node in passed.items() if own not in varying}
            inner = {own: _form(node, calculator, forms) for own, node in varying.items()}
            return _form(function.formula, calculator.with_values(fixed, in_function=True), inner)
    raise NotLinearError


def _total(terms: Iterable[Form]) -> Form:
    total: Form = {}
    for term in terms:
        for name, part in term.items():
            total[name] = total[name].with_si(_added(total[name].si, part.si)) if name in total else part
    return total


def _product(node: Product, calculator: Calculator, forms: Mapping[str, Form]) -> Form:
    factors = factors_of(node)
    varying = [factor for factor in factors if not forms.keys().isdisjoint(free_names(factor[0]))]
    if len(varying) > 1 or varying[0][1] < 0:
        raise NotLinearError
    rest = [factor for factor in factors if factor is not varying[0]]
    signs = tuple("*" if power > 0 else "/" for _, power in rest)
    coefficient = calculator.value(Product(signs, (Number("1"), *(factor for factor, _ in rest))))
    return _scaled(_form(varying[0][0], calculator, forms), coefficient, "*")


def _scaled(form: Form, factor: Quantity, sign: str) -> Form:
    return {name: _times(part, factor, sign) for name, part in form.items()}


def _times(left: Quantity, right: Quantity, sign: str) -> Quantity:
    return Evaluator({"a": left, "b": right}).value(Product((sign,), (Name("a"), Name("b"))))


def _added(left: float, right: float) -> float:
    """Add as a formula does, so that terms which cancel leave 0 and not rounding noise."""
    return Evaluator({"a": Quantity(left), "b": Quantity(right)}).value(Sum(("+",), (Name("a"), Name("b")))).si

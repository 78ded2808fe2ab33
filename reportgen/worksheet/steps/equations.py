"""Solves a user's equations: one between two values, or several together."""

from collections.abc import Sequence

from reportgen.calc.formula.relation import Relation
from reportgen.calc.formula.roots import UNDEFINED, roots_between
from reportgen.calc.formula.rotation_guard import unit_for
from reportgen.calc.formula.substitution import CALCULATOR, fewest_figures, with_numbers
from reportgen.calc.formula.systems import newton
from reportgen.calc.formula.tree import PI, Comparison, Logic, Name, Node, joined, names, walk
from reportgen.calc.formula.variable import Variable
from reportgen.calc.formula.write import write
from reportgen.calc.record.model import Routine
from reportgen.calc.sheet.sheet import Result
from reportgen.calc.text.bilingual import Text
from reportgen.calc.text.errors import SpecError
from reportgen.calc.units.display import natural_unit
from reportgen.calc.units.quantity import PER_TIME, Quantity, close
from reportgen.worksheet.formulas.calculator import Calculator
from reportgen.worksheet.formulas.context import Context
from reportgen.worksheet.formulas.expansion import Expansion
from reportgen.worksheet.formulas.free_names import free_names
from reportgen.worksheet.formulas.linear import NotLinearError, linear_solution
from reportgen.worksheet.formulas.warnings import likely_mistakes
from reportgen.worksheet.model import SolveStep
from reportgen.worksheet.steps.formulas import evaluate_range, requested_unit, warn

_SCAN = 200  # evaluations that a search takes at least


def solve(context: Context, step: SolveStep) -> None:
    s = context.s
    method = _by_bisection if step.between else _by_newton if step.start else _by_elimination
    roots, why = method(context, step)
    variables = [_shown(context, step, root, typed) for root, typed in zip(roots, step.units, strict=True)]
    expansion = Expansion(context)
    relations = [expansion.relation(each, {own.symbol: own for own in variables}) for each in step.equations]
    for relation in relations:
        _guard_sides(relation, context)
    if s.recording:
        s.add_step(
            Routine(
                key=variables[0].key,
                label=variables[0].label,
                why=why,
                cite=step.cite,
                arguments=(),
                values=tuple(map(s.recorded, variables)),
                equation=write(joined(Logic, "and", step.equations)),
                proof=write(joined(Logic, "and", [_proof(relation) for relation in relations])),
                lines=relations[-1].lines,
            )
        )
    for root, variable in zip(roots, variables, strict=True):
        s.define(variable)
        own = likely_mistakes(Name(root.symbol), {root.symbol: root}, root.quantity, variable.unit)
        warn(context, f"[[{root.symbol}]]", [*(expansion.warnings if root is roots[0] else ()), *own])


def _by_bisection(context: Context, step: SolveStep) -> tuple[list[Variable], Text]:
    assert step.between
    s, name, calculator = context.s, step.name, Calculator(context)
    low, high, range_unit = evaluate_range(context, name, step.between)
    calls = iter(context.budget.repeat(range(_SCAN)))

    def difference(x: float) -> float:
        next(calls, None)
        return _differences(calculator, step, [low.with_si(x)])[0]

    roots = [Variable(name, name, low.with_si(x), range_unit) for x in roots_between(difference, low.si, high.si)]
    ends = [Variable("", name, end, range_unit, written=range_unit) for end in (low, high)]
    if len(roots) != 1:
        found = Text.join(root.inline() for root in roots[:4])
        raise s.error("several_roots" if roots else "no_root", name, roots=found, low=ends[0], high=ends[1])
    return roots, s.words("bisection", name=f"[[{name}]]", low=ends[0], high=ends[1])


def _by_newton(context: Context, step: SolveStep) -> tuple[list[Variable], Text]:
    s, calculator = context.s, Calculator(context)
    start = [Expansion(context).variable(tree, {}) for tree in step.start]
    values = [calculator.value(tree) for tree in step.start]

    def residuals(numbers: list[float]) -> list[float] | None:
        context.budget.expect(0)
        try:
            return _differences(calculator, step, [own.with_si(x) for own, x in zip(values, numbers, strict=True)])
        except SpecError as error:
            if error.problems[0].code not in UNDEFINED:
                raise
            return None

    if residuals([value.si for value in values]) is not None:
        for equation in step.equations:  # `start: 30` for an angle would find a root several turns away
            Expansion(context).relation(equation, dict(zip(step.unknowns, start, strict=True)))
    typical = [abs(own.quantity.si) or own.unit.factor for own in start]
    found = newton(residuals, [value.si for value in values], typical)
    stated = Text.join(f"[[{name} = {own.as_formula()}]]" for name, own in zip(step.unknowns, start, strict=True))
    if found is None:
        raise s.error("no_convergence", step.name, start=stated)
    roots = [
        Variable(name, name, own.quantity.with_si(x), own.unit)
        for name, own, x in zip(step.unknowns, start, found, strict=True)
    ]
    return roots, s.words("newton", start=stated)


def _by_elimination(context: Context, step: SolveStep) -> tuple[list[Variable], Text]:
    s = context.s
    try:
        values = linear_solution(Calculator(context), step.equations, step.unknowns)
    except NotLinearError:
        raise s.error("needs_start", step.name) from None
    if values is None:
        raise s.error("singular", step.name)
    used = [name for equation in step.equations for name in free_names(equation) if name not in step.unknowns]
    units = [s.variable(name).unit for name in used]
    has_pi = any(PI in walk(equation) for equation in step.equations)
    # Only a start can say whether a rate counts turns or radians.
    for value in values:
        if value.dims == PER_TIME and (has_pi or len({each.spin for each in units if each.spin}) != 1):
            raise s.error("needs_start", step.name)
    largest = {value.dims: value for value in sorted(values, key=lambda value: abs(value.si))}
    roots = [
        Variable(name, name, value, natural_unit(value.with_si(largest[value.dims].si), units, s.system))
        for name, value in zip(step.unknowns, values, strict=True)
    ]
    return roots, s.words("linear" if len(roots) > 1 else "linear_one", name=f"[[{step.name}]]")


def _differences(calculator: Calculator, step: SolveStep, values: Sequence[Quantity]) -> list[float]:
    inner = calculator.with_values(dict(zip(step.unknowns, values, strict=True)))
    return [left.si - right.si for left, right in (inner.alike(equation.operands) for equation in step.equations)]


def _shown(context: Context, step: SolveStep, root: Variable, typed_unit: str) -> Variable:
    s, name = context.s, root.symbol
    shown = requested_unit(s, name, typed_unit, root.quantity) or root.unit
    if shown.spin != root.unit.spin:
        raise s.error("unit_turns", name, unit=shown.name, usual=root.unit.name)
    return s.new_variable(Result(name, name, shown.name or "number", label=s.filled(step.label)), root.content)


def _guard_sides(relation: Relation, context: Context) -> None:
    assert isinstance(relation.tree, Comparison)
    for side, value in zip(relation.tree.operands, relation.evaluator().alike(relation.tree.operands), strict=True):
        unit_for(side, {used: relation.operands[used] for used in names(side)}, value, None, context.s.system)


def _proof(relation: Relation) -> Node:
    """Put numbers into an equation, with enough figures that its sides agree on a calculator."""

    def agrees(line: Node) -> bool:
        assert isinstance(line, Comparison)
        left, right = CALCULATOR.alike(line.operands)
        return close(left.si, right.si, 0.001) or not (left.si and right.si)

    return fewest_figures(lambda figures: with_numbers(relation.tree, relation.operands, figures), agrees, most=8)

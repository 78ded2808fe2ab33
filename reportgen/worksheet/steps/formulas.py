"""Calculates a user's formulas and checks, with the guards that a built-in method does not need."""

from collections.abc import Iterable
from dataclasses import replace

from reportgen.calc.formula.bare_numbers import guard_bare_numbers, guard_percentage, is_bare, is_percentage
from reportgen.calc.formula.rotation_guard import unit_for
from reportgen.calc.formula.tree import Call, Comparison, Name, Node, Number, walk
from reportgen.calc.formula.write import write
from reportgen.calc.record.model import Definition
from reportgen.calc.sheet.sheet import Result, Sheet
from reportgen.calc.text.bilingual import Text
from reportgen.calc.units.display import describe, weight_hint
from reportgen.calc.units.parse import as_weight, read_unit
from reportgen.calc.units.quantity import Quantity, close
from reportgen.calc.units.registry import Unit, unit
from reportgen.worksheet.formulas.context import Context
from reportgen.worksheet.formulas.expansion import Expansion, has_own_line
from reportgen.worksheet.formulas.warnings import has_fractional_dimension, likely_mistakes
from reportgen.worksheet.model import ConditionStep, FunctionStep, LetStep


def let(context: Context, step: LetStep) -> None:
    s, expansion = context.s, Expansion(context)
    relation = expansion.relation(step.formula)
    tree, operands = relation.tree, relation.operands
    value = relation.value()
    shown = unit_for(tree, operands, value, requested_unit(s, step.name, step.unit, value), s.system)
    if not step.unit and is_percentage(tree, operands) and any(map(has_own_line, walk(step.formula))):
        shown = unit("%")
    result = Result(step.name, step.name, shown.name or "number", label=s.filled(step.label))
    why, written = Text.join([s.filled(step.why), expansion.note], " "), unit("") if is_bare(tree, operands) else None
    variable = s.calculate(result, relation, why=why, cite=step.cite, written=None if shown.name else written)
    guard_percentage(tree, variable.unit)
    warnings = [*expansion.warnings, *likely_mistakes(tree, operands, value, shown)]
    if written and not operands and shown.name in ("deg", "%"):  # `unit` only converts, so `a = 20` would be 1146°
        labelled = {step.name: replace(variable, content=replace(value, angle=int(shown.is_angle)))}
        warnings += guard_bare_numbers(Comparison(("==",), (Name(step.name), tree)), labelled)
    if not step.unit and has_fractional_dimension(value, operands):
        warnings.append("fractional_dimension")
    warn(context, f"[[{step.name}]]", warnings)


def define_function(context: Context, step: FunctionStep) -> None:
    s = context.s
    context.functions[step.function] = step
    if s.recording:
        head = write(Call(step.function, tuple(map(Name, step.parameters))))
        label, why = s.filled(step.label), s.filled(step.why)
        s.add_step(Definition(symbol=head, formula=write(step.formula), label=label, why=why, cite=step.cite))


def check(context: Context, step: ConditionStep) -> None:
    s, label = context.s, context.s.filled(check_label(context.s, step))
    if step.when:
        guard = Expansion(context)
        applies = s.branch(guard.relation(step.when), otherwise=s.words("does_not_apply", check=label), cite=step.cite)
        warn(context, label, guard.warnings)
        if not applies:
            return
    expansion = Expansion(context)
    relation = expansion.relation(step.condition)
    in_row = Text.join([s.title if s.prefix else "", label], ": ")
    s.check(step.name, relation, why=expansion.note, cite=step.cite, label=in_row, advice=s.filled(step.advice))
    warn(context, label, expansion.warnings)


def check_label(s: Sheet, step: ConditionStep) -> Text:
    """Return the check's label, with its `{{ name }}` not yet filled in, or else its number or its id."""
    if step.label:
        return step.label
    return s.words("check", number=step.number) if step.number else Text.of(step.name.replace("_", " "))


def warn(context: Context, name: Text | str, warnings: Iterable[str]) -> None:
    for warning in dict.fromkeys(warnings):
        context.warn(warning, name=name)


def evaluate_range(context: Context, name: str, between: tuple[Node, Node]) -> tuple[Quantity, Quantity, Unit]:
    """Return the ends of a range in rising order, and their unit."""
    pair = Expansion(context).relation(Comparison(("<",), between))
    assert isinstance(pair.tree, Comparison)
    trees, s = pair.tree.operands, context.s
    ends = pair.evaluator().alike(trees)
    if close(ends[0].si, ends[1].si):
        raise s.error("empty_range", name)
    # The unit comes from the larger end, since the other may be a bare 0.
    tree, larger = (trees[1], ends[1]) if abs(ends[1].si) >= abs(ends[0].si) else (trees[0], ends[0])
    shown = unit_for(tree, pair.operands, larger, None, s.system)
    if isinstance(tree, Number) and tree.unit:
        shown = unit(tree.unit)
    low, high = sorted(end.si for end in ends)
    return larger.with_si(low), larger.with_si(high), shown


def requested_unit(s: Sheet, name: str, typed: str, value: Quantity) -> Unit | None:
    """Read a step's `unit`, and check that the value can be shown in it."""
    if not typed:
        return None
    asked = read_unit(typed, value.dims)
    asked = as_weight(asked, value.dims) or asked
    if asked.dims != value.dims:
        hint = weight_hint(asked.dims, value.dims)
        raise s.error("unit_dimension", name, unit=typed, dimension=describe(value.dims), hint=hint)
    if asked.scale == "point" and value.scale == "difference":
        return unit(f"delta_{asked.name}")
    if (asked.scale == "point" and not value.scale) or (asked.scale == "difference" and value.scale == "point"):
        raise s.error("unit_scale", name, unit=typed)
    return asked

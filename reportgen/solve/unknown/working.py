"""Writing a solved unknown into the Record as a student would: the known values, the steps to it, then the rest."""

from collections.abc import Iterator, Sequence
from dataclasses import replace

from reportgen.calc.formula.substitution import formula_step
from reportgen.calc.formula.tree import Name, Node
from reportgen.calc.formula.variable import Content, Variable
from reportgen.calc.formula.write import write
from reportgen.calc.record.model import CheckStep, Formula, Lookup, Routine, Section, Stated, Step
from reportgen.calc.sheet.names import is_result
from reportgen.calc.sheet.settings import Intercept
from reportgen.calc.sheet.state import SheetState
from reportgen.calc.text.bilingual import Text
from reportgen.calc.text.catalogue import message
from reportgen.calc.units.quantity import Quantity
from reportgen.solve.runner import Runner
from reportgen.solve.unknown.chain import Dependencies, Rearranged, chain_to_unknown
from reportgen.solve.unknown.solution import Solution, solve_for

_LONGEST_QUOTED = 90  # characters of a formula that a reason repeats; a longer one could not break across lines


def record_solution(runner: Runner, solution: Solution) -> SheetState:
    """Run the method with the solved value, and put its steps in the order of solving."""
    key, intercept = solution.unknown.key, runner.settings.intercept
    runner = runner.changed(unknown=key, intercept=None)
    state = runner.run(solution.value)
    depends = Dependencies(state, solution.unknown.probe)
    links = chain_to_unknown(solution, state, depends)
    if intercept:
        state = _replayed(runner, solution, links, depends, intercept)
    solving = _rearranged_steps(links, solution, state) if links else [_trial_step(solution, state)]
    state.steps = _reordered(state, solution, solving, links, depends)
    state.kept += [key, *(link.key for link in links)]
    if solution.limit in state.checks:
        check = state.checks[solution.limit]
        state.checks[solution.limit] = replace(check, sized=check.holds)
        facts = {"name": state.name_in_sentence(key), "check": state.check_label(solution.limit)}
        code = "greatest_value" if solution.is_greatest else "least_value"
        state.limit_sentence = message(code, value=state.variables[key].inline(), **facts)
    return state


def _replayed(
    runner: Runner, solution: Solution, links: Sequence[Rearranged], depends: Dependencies, intercept: Intercept
) -> SheetState:
    """Pass each value to `intercept` once, in the order of solving, and go on with what it returns."""
    fixed: dict[str, Content] = {}
    altered: set[str] = set()

    def known_values(record_key: str, variable: Variable) -> Content:
        if depends.of_value(variable.key):
            return variable.content
        fixed[variable.key] = intercept(record_key, variable)
        if fixed[variable.key] != variable.content:
            altered.add(variable.key)
        return fixed[variable.key]

    before = runner.changed(intercept=known_values).attempt(solution.value).state
    values, key = dict(before.variables), solution.unknown.key
    for link in links:
        result = link.result(values)
        fixed[link.key] = intercept(before.record_key(link.key), result) if is_result(link.key) else result.content
        values[link.key] = replace(result, content=fixed[link.key])
    if not links:
        value = solution.value
        if altered:  # a search is slow
            value = solve_for(runner.changed(fixed=dict(fixed)), solution.unknown, solution.question).value
        fixed[key] = intercept(before.record_key(key), replace(values[key], content=value))
    taken = fixed[key]
    assert isinstance(taken, Quantity)
    return runner.changed(fixed=fixed, intercept=intercept).run(taken)


def _rearranged_steps(links: Sequence[Rearranged], solution: Solution, state: SheetState) -> list[Step]:
    formulas = {step.key: step for step in state.steps if isinstance(step, Formula)}
    checks = {step.key: step for step in state.steps if isinstance(step, CheckStep)}
    steps: list[Step] = []
    for link in links:
        result = state.variables[link.key]
        step = formula_step(link.tree, link.variables(state.variables), result)
        source: Formula | CheckStep
        if solution.limit and link is links[0]:
            source = checks[state.record_key(link.source)]
            why = _with_equation("at_limit", link.sides, check=source.label)
        else:
            source = formulas[state.record_key(link.source)]
            why = _with_equation("rearranged", link.sides, name=state.name_in_sentence(link.source))
            if isinstance(link.tree, Name) and source.why:
                why = source.why  # there was nothing to rearrange, so the reason for the equality is what matters
        uses = tuple(operand.key for operand in link.variables(state.variables).values())
        steps.append(state.placed(step, uses, why=why, cite=source.cite, marks=source.marks))
    return steps


def _with_equation(code: str, sides: tuple[Node, Node], **facts: Text) -> Text:
    equation = " = ".join(map(write, sides))
    if len(equation) > _LONGEST_QUOTED:
        return message(code, **facts)
    return message(f"{code}_equation", equation=f"[[{equation}]]", **facts)


def _trial_step(solution: Solution, state: SheetState) -> Step:
    variable = state.variables[solution.unknown.key]
    if solution.limit:
        code = "greatest_by_trial" if solution.is_greatest else "least_by_trial"
        why, arguments = message(code, check=state.check_label(solution.limit)), []
    else:
        why = message("found_by_trial", name=state.name_in_sentence(solution.target))
        arguments = [state.recorded(state.inputs[solution.target])]
    values, uses = (state.recorded(variable),), (solution.target,) if arguments else ()
    return state.placed(
        Routine(key=variable.key, label=variable.label, why=why, arguments=tuple(arguments), values=values, uses=uses)
    )


def _reordered(
    state: SheetState, solution: Solution, solving: Sequence[Step], links: Sequence[Rearranged], depends: Dependencies
) -> list[Step]:
    """Move ahead what does not need the unknown, up to the step that fixes it, and drop the rearranged formulas."""
    own_keys = {state.record_key(key): key for key in state.variables}
    replaced = {state.record_key(link.source) for link in (links[1:] if solution.limit else links)}
    goal = state.record_key(solution.target or solution.limit)
    goal_type = CheckStep if solution.limit else Formula | Lookup | Routine | Stated
    ahead: list[tuple[tuple[Section, ...], Step]] = []
    behind: list[tuple[tuple[Section, ...], Step]] = []
    passed = False
    without_unknown = [replace(step, uses=()) for step in depends.probe.steps]
    for sections, step in _with_sections(state.steps):
        keys = _keys_given_by(step)
        passed = passed or (isinstance(step, goal_type) and goal in (*keys, step.key))
        if replaced.intersection(keys):
            continue
        if keys:
            independent = not any(key in own_keys and depends.of_step(own_keys[key]) for key in keys)
        else:
            independent = replace(step, uses=()) in without_unknown
        (ahead if independent and not passed else behind).append((sections, step))
    name = state.name_in_sentence(solution.unknown.key)
    heading = Section(label=message("solving_for", name=name), part=state.settings.part)
    return list(_under_headings([*ahead, *(((heading,), step) for step in solving), *behind]))


def _keys_given_by(step: Step) -> tuple[str, ...]:
    if isinstance(step, Lookup | Routine):
        return tuple(value.key for value in step.values)
    return (step.key,) if isinstance(step, Formula | Stated) else ()


def _with_sections(steps: Sequence[Step]) -> Iterator[tuple[tuple[Section, ...], Step]]:
    """Pair each step with the headings that it stands under, outermost first."""
    sections: tuple[Section, ...] = ()
    for step in steps:
        if isinstance(step, Section):
            sections = (*(outer for outer in sections if outer.level < step.level), step)
        else:
            yield sections, step


def _under_headings(steps: Sequence[tuple[tuple[Section, ...], Step]]) -> Iterator[Step]:
    current: tuple[Section, ...] = ()
    begun: set[tuple[Section, ...]] = set()
    for sections, step in steps:
        for depth, section in enumerate(sections):
            path = sections[: depth + 1]
            if current[: depth + 1] != path:
                yield replace(section, label=message("continued", title=section.label)) if path in begun else section
                begun.add(path)
        current = sections
        yield step

"""The rules for questions hold for every kind: inputs may be left out, results given, and inputs asked for."""

import copy
import random
import re

import pytest

from reportgen import SpecError
from reportgen.calc.declarations.inputs import Collection, Count, NumberInput
from reportgen.calc.declarations.outputs import by_key, declaration_of
from reportgen.calc.record.model import Given
from reportgen.spec.registry import find_kind
from tests.calculator import gives_printed_result, printed_lines
from tests.kinds.test_every_kind import KINDS, case_specs, is_filled_in, outcome
from tests.support import ROOT, loaded, read_case, result, solve

DROPS, TURNS = 20, 8
# A search runs the method some hundreds of times, which takes these kinds several seconds. They get half the draws.
SLOW = ("shaft", "belt-conveyor", "gear-pair")

SAYS_WHY = {"sizes_move", "several_solutions", "range_of_solutions", "unknown_needs", "missing_inputs"}


def full_designs(kind):
    """The kind's cases that calculate without a question, each with its Record."""
    specs = [{"kind": kind, "given": spec["given"]} for spec in case_specs(kind)]
    inputs = {declared.key for declared in find_kind(kind).inputs}
    solved = [(spec, outcome(spec)) for spec in specs if spec["given"].keys() <= inputs]
    return [(spec, record) for spec, record in solved if not isinstance(record, SpecError)]


def given_inputs(kind, given):
    """The key, the declaration and the holding mapping of each single value that is given."""
    for declared in find_kind(kind).inputs:
        typed = given.get(declared.key)
        if isinstance(declared, Collection) and typed and isinstance(declared.each, tuple):
            for name, item in typed.items() if isinstance(typed, dict) else enumerate(typed, 1):
                yield from ((f"{declared.key}.{name}.{one.key}", one, item) for one in declared.each if one.key in item)
        elif typed is not None and not isinstance(declared, Collection):
            yield declared.key, declared, given


def without(spec, keys):
    spec = copy.deepcopy(spec)
    for key, declared, holder in list(given_inputs(spec["kind"], spec["given"])):
        if key in keys:
            del holder[declared.key]
    return spec


def is_needed(spec, key):
    """Whether the spec is refused for want of this input, rather than calculated in another way. The reader decides."""
    try:
        loaded(without(spec, [key]))
    except SpecError as error:
        return {problem.code for problem in error.problems} <= {"missing", "one_needed", "needed_when"}
    return False


def calculated_results(kind, record):
    results = by_key(find_kind(kind).results)
    return [key for key in record.results if declaration_of(key, results)]


def selected_sizes(kind, record):
    """The key and the declaration of each size that the kind has selected."""
    given = {step.key for step in record.steps if isinstance(step, Given)}
    for declared in find_kind(kind).inputs:
        inner = declared.each if isinstance(declared, Collection) and isinstance(declared.each, tuple) else ()
        for key in record.results.keys() - given:
            if (key == declared.key and declared.selected) or (
                key.startswith(f"{declared.key}.")
                and any(one.selected and key.endswith(f".{one.key}") for one in inner)
            ):
                yield key


def typed(value):
    return value.value if isinstance(value.value, str | bool) else f"{value.value:.15g} {value.display_unit}".strip()


def assert_same(record, full, key, tolerance, spec):
    wanted = full.results[key]
    if isinstance(wanted.value, str | bool):
        assert record.results[key].value == wanted.value, spec
    else:
        assert result(record, key, wanted.unit) == pytest.approx(wanted.value, rel=tolerance, abs=1e-7), spec


def assert_well_formed(record, spec):
    assert is_filled_in(record), spec
    assert [line for line in printed_lines(record) if not gives_printed_result(*line[1:])] == [], spec


@pytest.mark.parametrize("kind", KINDS)
def test_with_inputs_left_out_a_result_is_the_same_or_the_error_names_one_of_them(kind):
    draw, designs, answered = random.Random(kind), full_designs(kind), 0
    for _ in range(DROPS // 2 if kind in SLOW else DROPS):
        full_spec, full = draw.choice(designs)
        keys = [key for key, _, _ in given_inputs(kind, full_spec["given"])]
        draw.shuffle(keys)
        needed = (key for key in keys if is_needed(full_spec, key))
        dropped = [key for _, key in zip(range(draw.randint(1, 3)), needed, strict=False)]
        asked = draw.choice(calculated_results(kind, full))
        spec = {**without(full_spec, dropped), "find": [asked]}
        found = outcome(spec)
        if isinstance(found, SpecError):
            (problem,) = found.problems
            assert problem.code == "missing_inputs", f"{found}\n{spec}"
            assert any(f"`{key}`" in str(found) for key in dropped), f"{found}\n{spec}"
            continue
        answered += 1
        assert_well_formed(found, spec)
        assert full.verdict != "fail" or found.verdict != "pass" or found.checks.keys() != full.checks.keys(), spec
        # A selection uses the checks that can be made, so it may now settle on another size.
        sizes = [key for key in selected_sizes(kind, full) if key in found.results]
        if all(found.results[key].printed == full.results[key].printed for key in sizes):
            assert_same(found, full, asked, 1e-9, spec)
    assert answered


def with_sizes_given(spec, record):
    """The spec with each selected size written into it, where the kind takes that and calculates the same."""
    for key in sorted(selected_sizes(spec["kind"], record)):
        changed = copy.deepcopy(spec)
        holder, *inner = key.split(".")
        if inner:
            items = changed["given"].setdefault(holder, {})  # a kind may add an item of its own
            item = items.setdefault(inner[0], {}) if isinstance(items, dict) else items[int(inner[0]) - 1]
            item[inner[1]] = typed(record.results[key])
        else:
            changed["given"][key] = typed(record.results[key])
        if not isinstance(outcome(changed), SpecError):
            spec = changed
    return spec


def results_moved_by(spec, key, record):
    """The numeric results that change with this input."""
    changed = copy.deepcopy(spec)
    declared, holder = next(slot[1:] for slot in given_inputs(spec["kind"], changed["given"]) if slot[0] == key)
    holder[declared.key] = f"{record.results[key].value * 0.995:.12g} {record.results[key].display_unit}".strip()
    other = outcome(changed)
    if isinstance(other, SpecError):
        return []
    numbers = [name for name in calculated_results(spec["kind"], record) if not record.results[name].discrete]
    return [
        name
        for name in numbers
        if name in other.results and other.results[name].value != pytest.approx(record.results[name].value, rel=1e-5)
    ]


def turned_questions(kind):
    """Yield specs that give a result of a solved design and ask for one of its inputs."""
    draw, designs = random.Random(kind), full_designs(kind)
    for _ in range(10 * TURNS):
        spec = with_sizes_given(*draw.choice(designs))
        record = outcome(spec)
        numbers = [
            key
            for key, declared, _ in given_inputs(kind, spec["given"])
            if isinstance(declared, NumberInput) and not isinstance(declared, Count) and not declared.override
        ]
        unknown = draw.choice(numbers)
        has_default = any(key == unknown and one.default for key, one, _ in given_inputs(kind, spec["given"]))
        if (has_default or is_needed(spec, unknown)) and (moved := results_moved_by(spec, unknown, record)):
            anchor = draw.choice(moved)
            question = {**without(spec, [unknown]), "find": [unknown]}
            question["given"][anchor] = typed(record.results[anchor])
            yield question, unknown, record


@pytest.mark.parametrize("kind", KINDS)
def test_an_input_comes_back_from_a_result_or_the_error_says_why_not(kind):
    solved, turns = 0, TURNS // 2 if kind in SLOW else TURNS
    for _, (spec, unknown, full) in zip(range(turns), turned_questions(kind), strict=False):
        found = outcome(spec)
        if isinstance(found, SpecError):
            (problem,) = found.problems
            assert problem.code in SAYS_WHY, f"{found}\n{spec}"
            # A signed input, such as a bolt's position, often has a mirror image that gives the same result.
            listed = re.split("[:,;] ", str(found)) if problem.code == "several_solutions" else ()
            solved += full.results[unknown].printed in listed
            continue
        solved += 1
        assert_same(found, full, unknown, 1e-5, spec)
        assert_well_formed(found, spec)
        assert unknown not in [step.key for step in found.steps if isinstance(step, Given)]
        assert not any("conflict" in step.marks for step in found.steps), spec
    assert solved >= turns / 2


def test_the_problem_asks_for_what_find_names_even_if_every_input_is_given():
    spec = read_case(ROOT / "specs" / "v-belt.yaml")
    spec.pop("problem", None)
    assert solve(spec | {"find": ["belt_speed"]}).parts[0].problem.en.endswith("Find the belt speed.")

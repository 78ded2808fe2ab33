"""What holds for every built-in kind. Its cases are the starting points, so a new kind is covered by adding them."""

import copy
import math
import random
import re
from functools import lru_cache

import pytest

from reportgen import SpecError
from reportgen.calc.declarations.inputs import Choice, Collection, Count, Flag, NumberInput
from reportgen.calc.units.display import unit_of
from reportgen.calc.units.registry import quantity
from reportgen.spec.registry import find_kind, kind_names
from tests.calculator import gives_printed_result, printed_lines
from tests.support import EXAMPLES, SOLVED_CASES, named, read_case, record_of, result, solve, spec_bytes, units

KINDS = [name for name in kind_names() if name != "worksheet"]
KIND_CASES = {path: kind for path in SOLVED_CASES if (kind := read_case(path).get("spec", {}).get("kind")) in KINDS}
MEASURED = re.compile(r"(-?[\d.]+(?:e-?\d+)?) (\S+)")
DRAWS = 80


def case_specs(kind):
    return [read_case(path)["spec"] for path, its_kind in KIND_CASES.items() if its_kind == kind]


def items(typed):
    return list(typed.values()) if isinstance(typed, dict) else typed


def groups(inputs, given):
    """Each mapping of typed values, with the declarations of its keys."""
    yield inputs, given
    for declared in inputs:
        if isinstance(declared, Collection) and isinstance(declared.each, tuple) and declared.key in given:
            for item in items(given[declared.key]):
                yield from groups(declared.each, item)


def in_system(spec, system):
    spec = copy.deepcopy(spec)
    for inputs, given in groups(find_kind(spec["kind"]).inputs, spec["given"]):
        for declared in inputs:
            typed = MEASURED.fullmatch(str(given.get(declared.key)))
            if isinstance(declared, NumberInput) and typed and (unit := unit_of(declared.measure, system)).system:
                value = units().Quantity(float(typed[1]), typed[2]).m_as(unit.name)
                given[declared.key] = f"{value:.15g} {unit.name}"
    return spec


@pytest.mark.parametrize("path", named(KIND_CASES))
def test_si_and_us_inputs_give_the_same_design(path):
    spec, draw = read_case(path)["spec"], random.Random(path.stem)
    for attempt in [spec, *(varied(spec, draw) for _ in range(2))]:
        outcomes = [outcome(in_system(attempt, system)) for system in ("SI", "US")]
        if any(isinstance(found, SpecError) for found in outcomes):
            assert len({tuple(problem.key for problem in getattr(found, "problems", ())) for found in outcomes}) == 1
        else:
            assert_same_design(*outcomes)


@pytest.mark.parametrize("system", ["SI", "US", "technical"])
@pytest.mark.parametrize("path", named(KIND_CASES))
def test_the_display_system_changes_no_number(path, system):
    record = solve({**read_case(path)["spec"], "units": system})
    assert_same_design(record, record_of(path))
    assert [line for line in printed_lines(record) if not gives_printed_result(*line[1:])] == []


def assert_same_design(one, other):
    assert {key: check.holds for key, check in one.checks.items()} == {
        key: check.holds for key, check in other.checks.items()
    }
    assert one.results.keys() == other.results.keys()
    for key, value in one.results.items():
        if isinstance(value.value, str | bool):
            assert other.results[key].value == value.value, key
        else:
            assert result(other, key, value.unit) == pytest.approx(value.value, rel=1e-6, abs=1e-7), key


def outcome(spec):
    """The Record or the error. Several tests of a kind start from the same specs, so the latest are kept."""
    return _outcome(spec_bytes(spec))


@lru_cache(maxsize=600)
def _outcome(text):
    try:
        return solve(text)
    except SpecError as error:
        return error.detached()


def is_filled_in(record):
    """Whether no placeholder is left. It raises for NaN and infinity."""
    return "{{" not in record.to_json()


def drawn(declared, typed, draw):
    """A value within the declared range: near the typed one or the default, far from it, or on a limit."""
    if isinstance(declared, Choice | Flag):
        return draw.choice(declared.options if isinstance(declared, Choice) else ("true", "false"))
    unit = unit_of(declared.measure, "SI")
    usual = MEASURED.fullmatch(str(typed or declared.default)) or re.fullmatch(
        r"([\d.]+)()", str(typed or declared.default)
    )
    number, name = (float(usual[1]), usual[2]) if usual else (draw.choice([0.5, 3, 40, 700]), unit.name)
    number *= math.exp(draw.gauss(0, draw.choice([0.1, 0.4, 2]))) * (
        -1 if declared.signed and draw.random() < 0.2 else 1
    )
    closed = [bound for sign, bound in declared.limits() if "=" in sign]
    if closed and draw.random() < 0.15:
        return draw.choice(closed)
    bounds = [unit.magnitude(quantity(bound)) for _, bound in declared.limits()]
    if len(bounds) == 2:
        number, name = draw.uniform(*bounds), unit.name
    return str(max(1, round(number))) if isinstance(declared, Count) else f"{number:.5g} {name}".strip()


def varied(spec, draw):
    spec = copy.deepcopy(spec)
    slots = [
        (declared, given)
        for inputs, given in groups(find_kind(spec["kind"]).inputs, spec["given"])
        for declared in inputs
        if isinstance(declared, NumberInput | Choice | Flag)
    ]
    present = [(declared, given) for declared, given in slots if declared.key in given]
    for declared, given in draw.sample(present, min(len(present), draw.randint(1, 3))) + draw.sample(slots, 1):
        if declared.key in given and not declared.required and draw.random() < 0.15:
            del given[declared.key]
        else:
            given[declared.key] = drawn(declared, given.get(declared.key), draw)
    return spec


@pytest.mark.parametrize("kind", KINDS)
def test_valid_inputs_give_a_record_or_a_refusal_that_names_an_input(kind):
    draw = random.Random(kind)
    starts = case_specs(kind)
    inputs = {declared.key for declared in find_kind(kind).inputs}
    worked = 0
    for _ in range(DRAWS):
        spec = varied(draw.choice(starts), draw)
        found = outcome(spec)
        if isinstance(found, SpecError):
            blamed = {problem.key.partition(".")[0] for problem in found.problems if problem.code != "beyond_range"}
            assert blamed <= inputs, f"{found}\n{spec}"
            assert "{{" not in str(found)
        else:
            worked += 1
            assert is_filled_in(found), spec
    assert worked > DRAWS / 5


@pytest.mark.parametrize("kind", kind_names())
def test_a_kind_has_an_example_of_its_name(kind):
    (example,) = [path for path in EXAMPLES if path.stem == kind]
    assert record_of(example).find


@pytest.mark.parametrize("kind", KINDS)
def test_every_input_and_table_has_its_wording(kind):
    wording = find_kind(kind).wording

    def keys(inputs, holder=""):
        for declared in inputs:
            yield holder + declared.key
            if isinstance(declared, Collection) and isinstance(declared.each, tuple):
                yield from keys(declared.each, f"{holder}{declared.key}.1.")

    assert [key for key in keys(find_kind(kind).inputs) if not wording.entry("quantities", key)] == []
    assert all(wording.entry("tables", table.name)["status"] for table in find_kind(kind).tables)

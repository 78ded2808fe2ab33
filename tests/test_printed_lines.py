"""A checker with a calculator gets the printed result from the printed line."""

import json
import math
from dataclasses import replace

import pytest
from hypothesis import assume, given
from hypothesis import strategies as st

from reportgen import SpecError
from reportgen.calc.record.model import from_json
from tests.calculator import gives_printed_result, printed_lines
from tests.support import EXAMPLES, ROOT, SOLVED_CASES, named, record_of, solve, worksheet


@pytest.mark.parametrize("path", named([*EXAMPLES, *SOLVED_CASES]))
def test_every_line_gives_its_printed_result(path):
    lines = list(printed_lines(record_of(path)))
    assert lines
    assert [line for line in lines if not gives_printed_result(*line[1:])] == []


@pytest.mark.parametrize("path", named([*EXAMPLES, *SOLVED_CASES]))
def test_a_record_comes_back_whole_from_json(path):
    assert from_json(record_of(path).to_json()) == record_of(path)


def test_the_json_is_laid_out_as_python_does_it_and_has_no_nan():
    record = solve(worksheet({"x": "1e-7"}, "y = 3 * x", {"check": "y > 0"}, title={"en": 'A "b" \\ c', "fa": "میله"}))
    for each in (record, record_of(ROOT / "specs" / "v-belt.yaml"), replace(record, steps=(), checks={})):
        assert each.to_json() == json.dumps(json.loads(each.to_json()), ensure_ascii=False, indent=1)
    with pytest.raises(ValueError, match="Out of range"):
        replace(record, results={"y": replace(record.results["y"], value=math.nan)}).to_json()


def test_the_calculator_notices_a_wrong_line():
    assert gives_printed_result("pi * (15 in) * (700 rpm)", "2749 ft/min")
    assert not gives_printed_result("pi * (15 in) * (700 rpm)", "2770 ft/min")
    assert not gives_printed_result("ceil(5.01)", "5")


NUMBERS = st.floats(0.01, 500) | st.floats(-500, -0.01)
LENGTHS = st.builds("{:.9g} {}".format, NUMBERS, st.sampled_from(["mm", "in", "m", "ft"]))


def lengths(inner):
    """Formulas that give a length, from others that do."""
    shapes = ["({0} + {1})", "({0} - {1})", "(-{0})", "({0} * {1} / {2})", "({0} / ({1} / {2}))", "({0}^3 / {1}^2)"]
    shapes += ["sqrt({0}^2 + {1}^2)", "(k * {0})", "({0} * abs({1} / {2})^0.8)", "max({0}, {1})", "({0} - ({1} - {2}))"]
    shapes += ["({0} * sin({1} / {2}))", "({0} * k^2)", "({0} * (-k^2))", "if({0} < {1}, {2}, {0})"]
    return st.builds(lambda shape, *parts: shape.format(*parts), st.sampled_from(shapes), inner, inner, inner)


@given(st.recursive(st.sampled_from(["a", "b", "c", "(2.5 cm)"]), lengths, max_leaves=9), LENGTHS, LENGTHS, NUMBERS)
def test_a_random_formula_gives_its_printed_result(formula, a, b, k):
    try:
        record = solve(worksheet({"a": a, "b": b, "k": f"{k:.9g}"}, "c = a * 1.000731 + b / 7", f"y = {formula}"))
    except SpecError as error:
        assume(error.problems[0].code != "zero_divisor")
        raise
    assert [line for line in printed_lines(record) if not gives_printed_result(*line[1:])] == []

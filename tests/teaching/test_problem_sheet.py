"""A problem sheet gives nothing away: whatever the results are, it reads the same."""

import re
from dataclasses import replace
from html import unescape

import pytest

import reportgen
from reportgen.calc.record.model import from_json
from reportgen.calc.units.quantity import Quantity
from reportgen.solve.record import replay
from reportgen.spec.registry import kind_names
from tests.support import ROOT, named, record_of, solve, worksheet

SVG = '<svg xmlns="http://www.w3.org/2000/svg" width="9" height="9"/>'


def sheet(record, language="en"):
    """The whole page, attributes and all, but for where things are drawn."""
    page = reportgen.render(record, format="html", template="problem", language=language).decode()
    page = re.sub(r"<style>.*?</style>|<(?:path|circle) [^>]*>", "", page, flags=re.DOTALL)
    return re.sub(r' (?:x|y|style|viewBox)="[^"]*"', "", page)


def words(record):
    return unescape(re.sub(r"<[^>]*>", "", sheet(record)))


def scaled(spec, factors, solutions=None):
    """The Record with these results multiplied as they are worked. `solutions` keeps the search for an unknown."""

    def intercept(key, variable):
        if key in factors and isinstance(variable.content, Quantity):
            return replace(variable.content, si=variable.content.si * factors[key])
        return variable.content

    return replay(spec, intercept, solutions)


@pytest.mark.parametrize("path", named(ROOT / "specs" / f"{name}.yaml" for name in (*kind_names(), "gearbox")))
def test_no_result_reaches_the_sheet_of_any_kind(path):
    spec, record = reportgen.load(path), record_of(path)
    given = {step.key for step in record.steps if step.type == "given"}
    worked = {key: value for key, value in record.results.items() if key not in given}
    other = scaled(spec, {key: 1.0013 for key, value in worked.items() if not value.discrete})
    assert any(other.results[key].printed != worked[key].printed for key in record.find)
    page = sheet(record, "both")
    assert page == sheet(other, "both")
    assert page.count('class="blank"') == len(record.find)
    # Counts, standard sizes and designations cannot be a little off, so they are looked for.
    said = re.sub(r"\s", "", words(record))
    for key, value in worked.items():
        if value.discrete and value.symbol and not value.words:
            equation = f"{value.symbol.replace('_', '')}={value.printed.partition(' ')[0]}"
            assert not re.search(rf"{re.escape(equation)}(?![\d.])", said), key
        elif key.endswith("designation"):
            assert value.printed.replace(" ", "") not in said, key


def test_a_symbol_stands_where_the_user_quotes_a_result():
    first = worksheet(
        {"a": "17"},
        {"let": "x = 43 * a", "label": "Load"},
        {"image": "art.svg", "caption": "Arm under {{ x }} at {{ a }}"},
        {"text": "So it is {{ x }}."},
        {"lookup": "k", "by": "x", "table": [["x", "k"], [0, 1.25], [500, 2.5], [900, 7.75]], "label": "At {{ x }}"},
        {"let": "y = k * x", "label": "Peak for {{ x }}"},
        id="one",
        problem="Show that {{ a }} gives {{ x }}.",
        assumptions=["It stays at {{ x }}."],
    )
    second = worksheet({"b": "=one.x", "c": "=one.y"}, "z = b + c", id="two", problem="From {{ b }} and {{ one.x }}.")
    whole = {"problem": "In all {{ one.x }}.", "assumptions": ["Below {{ one.x }}."], "parts": [first, second]}
    record = solve(whole, {"art.svg": SVG})
    assert "731" in reportgen.render(record, format="html").decode()
    assert "731" not in sheet(record, "both")
    for needed in ("Show that 17 gives", "Arm under", "Peak for", "1.25", "7.75"):
        assert needed in words(record)
    assert '<img src="data:image/svg+xml' in sheet(record)
    assert sheet(from_json(record.to_json())) == sheet(record)


def test_an_earlier_answer_is_not_quoted_by_a_later_part_or_its_sketch():
    given = {"power": "=one.P", "speed": "=one.n", "small_pulley_diameter": "15 in", "speed_ratio": "=one.i"}
    first = worksheet({"a": "17", "i": "3"}, {"let": "n = a * (43 rpm)", "unit": "rpm"}, "P = a * (2.3 hp)", id="one")
    record = solve({"parts": [first, {"id": "belt", "kind": "v-belt", "given": given | {"center_distance": "50 in"}}]})
    assert re.findall(r"731|39\.1", sheet(record, "both")) == []
    assert "The speed ratio is 3." in words(record)


def test_a_label_does_not_tell_which_way_the_method_went():
    spec = reportgen.load(ROOT / "specs" / "v-belt.yaml")
    short, long = (scaled(spec, {"belt_passes": factor}) for factor in (1e-6, 1e6))
    assert short.results["life"].label != long.results["life"].label
    assert sheet(short) == sheet(long)


def test_a_default_does_not_tell_which_way_the_method_went():
    spec = reportgen.load(ROOT / "specs" / "drum-brake.yaml", overrides={"trailing_shoes": "0"})
    energizing, not_energizing = reportgen.calculate(spec), scaled(spec, {"integral_a": 40})
    assert "minimum_locking_margin" in energizing.results.keys() - not_energizing.results.keys()
    before_questions = [sheet(record).partition('class="questions')[0] for record in (energizing, not_energizing)]
    assert before_questions[0] == before_questions[1]

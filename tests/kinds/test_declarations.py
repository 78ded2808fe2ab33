"""A kind's declarations agree with its method and its wording."""

import random

import pytest

from reportgen import SpecError
from reportgen.calc.declarations.inputs import Choice, Collection, NumberInput
from reportgen.calc.declarations.outputs import pattern_of
from reportgen.calc.declarations.rules import Needs
from reportgen.calc.sheet.names import is_result
from reportgen.calc.text.bilingual import read_wording
from reportgen.calc.units.display import unit_of
from reportgen.calc.units.registry import unit
from reportgen.kinds import built_in_kind, built_in_names
from reportgen.reading.values import accept_number
from tests.kinds.test_every_kind import case_specs, outcome, varied

each_kind = pytest.mark.parametrize(
    "kind", [built_in_kind(name) for name in built_in_names()], ids=lambda kind: kind.name
)


def input_patterns(inputs):
    patterns = {}
    for declared in inputs:
        patterns[declared.key] = declared
        if isinstance(declared, Collection):
            patterns |= dict(declared.of_item(f"{declared.key}.*"))
    return patterns


def records(kind):
    """Those of the kind's cases, and of random changes to them."""
    draw = random.Random(kind.name)
    specs = case_specs(kind.name)
    specs += [varied(draw.choice(specs), draw) for _ in range(20)]
    return [record for record in map(outcome, specs) if not isinstance(record, SpecError)]


@each_kind
def test_every_result_and_check_is_declared_and_within_its_range(kind):
    inputs, results = input_patterns(kind.inputs), {declared.key: declared for declared in kind.results}
    checks = {declared.key for declared in kind.checks}
    assert inputs.keys() & results.keys() == set()
    for record in records(kind):
        assert {key for key in record.checks if not {key, pattern_of(key)} & checks} == set()
        for key, value in record.results.items():
            if pattern_of(key) not in inputs:
                declared = results.get(key) or results[pattern_of(key)]
                assert isinstance(declared, NumberInput) != isinstance(value.value, str | bool), key
                if isinstance(declared, NumberInput):
                    assert unit_of(declared.measure, "SI").dims == unit(value.display_unit).dims, key
                    accept_number(value.value, unit(value.display_unit), declared, f"{key} = {value.printed}")


@each_kind
def test_the_wording_names_what_is_declared_and_nothing_else(kind):
    own = read_wording(kind.folder / "text.yaml")
    quantities = [*input_patterns(kind.inputs), *(declared.key for declared in kind.results)]
    for group, keys in (("quantities", quantities), ("checks", [declared.key for declared in kind.checks])):
        entries = {key: kind.wording.entry(group, key) for key in keys}
        assert [key for key, entry in entries.items() if entry is None and not key.endswith("*")] == []
        unused = [name for name, entry in own.get(group, {}).items() if entry not in entries.values()]
        assert [name for name in unused if is_result(name) and "item" not in own[group][name]] == []


@each_kind
def test_every_input_is_in_a_group(kind):
    assert [declared.key for declared in kind.inputs if not declared.listed_under] == []


@each_kind
def test_a_form_can_name_every_option_and_tell_the_inputs_apart(kind):
    inputs = input_patterns(kind.inputs)
    for key, declared in inputs.items():
        if isinstance(declared, Choice):
            assert set(declared.options) <= set(kind.wording.entry("choices", key)), key
    labels = [kind.wording.text("quantities", declared.key) for declared in kind.inputs]
    assert len({label.en for label in labels}) == len({label.fa for label in labels}) == len(labels)


@each_kind
def test_rules_name_inputs(kind):
    outer = input_patterns(kind.inputs)
    holders = [(kind.rules, outer)]
    for declared in kind.inputs:
        if isinstance(declared, Collection) and declared.rules:
            holders.append((declared.rules, input_patterns(declared.each)))
    for rules, inputs in holders:
        for rule in rules:
            assert {*rule.keys, *([rule.other] if isinstance(rule, Needs) else [])} <= inputs.keys()
            assert not rule.error or kind.wording.entry("errors", rule.error)
            for condition in rule.when:
                declared = (outer if condition.outer else inputs)[condition.key]
                assert set(condition.options) <= set(getattr(declared, "options", ("true", "false")))

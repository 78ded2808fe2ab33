"""What the tests share: the worked cases, the example specs, and ways to run a spec that is held in memory."""

import copy
from functools import cache, lru_cache
from pathlib import Path

import pint
import pytest
import yaml

import reportgen
from reportgen.reading.files import StoredFiles
from reportgen.spec.loader import load_from

ROOT = Path(__file__).parent.parent
CASES = sorted((ROOT / "tests" / "cases").glob("*.yaml"))
EXAMPLES = sorted((ROOT / "specs").glob("*.yaml"))

# PyYAML's own Python takes as long to write a spec as reportgen takes to solve it.
_LOADER = getattr(yaml, "CSafeLoader", yaml.SafeLoader)
_DUMPER = getattr(yaml, "CSafeDumper", yaml.SafeDumper)


@cache
def units():
    """pint's default registry, which shares no definition with ours."""
    registry = pint.UnitRegistry()
    registry.define("@alias revolution = rev")
    return registry


def named(paths):
    return [pytest.param(path, id=path.stem) for path in paths]


def spec_bytes(spec):
    if isinstance(spec, dict):
        spec = yaml.dump(spec, Dumper=_DUMPER, allow_unicode=True, sort_keys=False)
    return spec.encode() if isinstance(spec, str) else spec


def loaded(spec, files=None, overrides=None):
    """The Spec that is given as a mapping, as text or as bytes."""
    stored = {name: spec_bytes(content) for name, content in {"spec.yaml": spec, **(files or {})}.items()}
    return load_from(StoredFiles(stored), "spec.yaml", overrides)


def solve(spec, files=None, overrides=None):
    return reportgen.calculate(loaded(spec, files, overrides))


def error_message(spec, files=None, overrides=None):
    """The message with which the spec is refused."""
    with pytest.raises(reportgen.SpecError) as caught:
        solve(spec, files, overrides)
    return str(caught.value)


def worksheet(given, *steps, **keys):
    return {"kind": "worksheet", **keys, "given": given, "steps": list(steps)}


def result(record, key, unit=""):
    value = record.results[key]
    return units().Quantity(value.value, _pint_unit(value.unit)).m_as(_pint_unit(unit))


@cache
def _pint_unit(name):
    return units().Unit(name)


def read_case(path):
    """A new copy each time, which the caller may change."""
    return copy.deepcopy(_parsed(path))


@cache
def _parsed(path):
    return yaml.load(path.read_text(encoding="utf-8"), _LOADER)


def case_spec(case):
    return case["spec"] if "spec" in case else case["spec_text"].encode(case.get("encoding", "utf-8"))


@cache
def record_of(path):
    """Of an example spec or of a case."""
    if path in CASES:
        return solve(case_spec(read_case(path)))
    return reportgen.calculate(reportgen.load(path))


@lru_cache(maxsize=4)
def bilingual_submittal(path):
    """The HTML that shows the most of an example."""
    return reportgen.render(record_of(path), format="html", language="both", template="submittal").decode()


SOLVED_CASES = [path for path in CASES if "refuses" not in read_case(path)]

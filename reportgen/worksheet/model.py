"""The steps that a worksheet can hold.

In `uses` and `gives`, a function is "f()", and a name that has a value in each row of a table is "rivets.tau".
"""

from collections.abc import Collection, Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, replace

from reportgen.calc.formula.tree import Call, Comparison, Node
from reportgen.calc.immutable import immutable
from reportgen.calc.record.model import Citation
from reportgen.calc.tables.table import Table
from reportgen.calc.text.bilingual import PLACEHOLDER, Text
from reportgen.calc.text.errors import Place

POINTS_OF_A_PLOT = 81
MOST_TERMS = 10_000  # of a series


@immutable
class OverRows(Call):
    """A `sum`, `mean`, `max` or `min` over the rows of a table. `columns` are the names that each row supplies."""

    table: str
    columns: tuple[str, ...]


@dataclass(frozen=True, kw_only=True)
class WorksheetStep:
    place: Place
    name: str = "steps"  # what its errors are listed under
    uses: tuple[str, ...] = ()  # the names that it calculates with
    gives: tuple[str, ...] = ()  # the names that it defines
    quotes: tuple[str, ...] = ()  # the names whose values its texts show
    label: Text = Text()  # its label, caption, heading or paragraph
    cite: Citation | None = None

    @property
    def inner_steps(self) -> Sequence["WorksheetStep"]:
        return ()


@dataclass(frozen=True, kw_only=True)
class ResultStep(WorksheetStep):
    """A step that defines one result or more."""

    unit: str = ""  # as typed
    why: Text = Text()


@dataclass(frozen=True, kw_only=True)
class LetStep(ResultStep):
    formula: Node


@dataclass(frozen=True, kw_only=True)
class FunctionStep(WorksheetStep):
    function: str  # as formulas call it
    parameters: tuple[str, ...]
    formula: Node
    why: Text


@dataclass(frozen=True, kw_only=True)
class SolveStep(ResultStep):
    """Has a range to search, or a start for each unknown, or neither if the equations are linear."""

    unknowns: tuple[str, ...]
    equations: tuple[Comparison, ...]
    units: tuple[str, ...]  # as typed, for each unknown
    between: tuple[Node, Node] | None
    start: tuple[Node, ...]


@dataclass(frozen=True, kw_only=True)
class LookupStep(ResultStep):
    wanted: tuple[str, ...]
    by: tuple[str, ...]
    table: Table
    columns: Mapping[str, str]  # by name
    method: str
    outside: str


@dataclass(frozen=True, kw_only=True)
class ConditionStep(WorksheetStep):
    """A `check`. Its `name` is its key."""

    number: int | None  # for one that has no id of its own
    condition: Node
    when: Node | None
    advice: Text


@dataclass(frozen=True, kw_only=True)
class Case:
    place: Place
    when: Node | None  # None for `otherwise`
    label: Text
    cite: Citation | None
    steps: tuple[WorksheetStep, ...]


@dataclass(frozen=True, kw_only=True)
class CasesStep(WorksheetStep):
    cases: tuple[Case, ...]

    @property
    def inner_steps(self) -> Sequence[WorksheetStep]:
        return [step for case in self.cases for step in case.steps]


@dataclass(frozen=True, kw_only=True)
class EachStep(WorksheetStep):
    """Its `name` is that of the table."""

    steps: tuple[WorksheetStep, ...]
    row_count: int
    naming_column: str  # the first one that holds text, if there is one

    @property
    def inner_steps(self) -> Sequence[WorksheetStep]:
        return self.steps


@dataclass(frozen=True, kw_only=True)
class SelectStep(ResultStep):
    table: Table
    naming_column: str
    columns: Mapping[str, str]  # the others, by the name that each becomes
    least: str
    is_given: bool
    steps: tuple[WorksheetStep, ...]

    @property
    def inner_steps(self) -> Sequence[WorksheetStep]:
        return self.steps


@dataclass(frozen=True, kw_only=True)
class PlotStep(WorksheetStep):
    curves: tuple[Node, ...]
    against: str
    has_value: bool  # whether `against` is a given or a result, and not only the plot's variable
    between: tuple[Node, Node]
    unit: str
    repeated: tuple[WorksheetStep, ...]  # the steps that lead from `against` to the curves


@dataclass(frozen=True, kw_only=True)
class ImageStep(WorksheetStep):
    data: str  # a data: URL
    width: float | None  # in points


@dataclass(frozen=True, kw_only=True)
class SectionStep(WorksheetStep):
    """A heading."""


@dataclass(frozen=True, kw_only=True)
class TextStep(WorksheetStep):
    """A passage of Markdown."""


def quoted_names(text: Text) -> list[str]:
    return [*PLACEHOLDER.findall(text.en), *PLACEHOLDER.findall(text.fa)]


def all_steps(steps: Iterable[WorksheetStep]) -> Iterator[WorksheetStep]:
    """Yield each step, and after it those inside it."""
    for step in steps:
        yield step
        yield from all_steps(step.inner_steps)


def steps_between(start: str, ends: Collection[str], earlier: Sequence[WorksheetStep]) -> list[WorksheetStep]:
    """Return the steps that carry a change of one name to the others, in order."""
    changed, affected = {start}, []
    for step in _without_definition(start, earlier):
        if changed.intersection(step.uses):
            changed.update(step.gives)
            affected.append(step)
    wanted, needed = set(ends), []
    for step in reversed(affected):
        if wanted.intersection(step.gives):
            wanted.update(step.uses)
            needed.append(step)
    return needed[::-1]


def _without_definition(name: str, steps: Iterable[WorksheetStep]) -> Iterator[WorksheetStep]:
    """Leave out what sets the name. If that is a selection, or is inside one, its row stays the same."""
    for step in steps:
        if isinstance(step, SelectStep) and name in (step.name, *step.gives):
            yield from _without_definition(name, step.steps)
        elif name not in step.gives:
            yield step
        elif isinstance(step, CasesStep):
            cases = (replace(case, steps=tuple(_without_definition(name, case.steps))) for case in step.cases)
            yield replace(step, cases=tuple(cases), gives=tuple(own for own in step.gives if own != name))

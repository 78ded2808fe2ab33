"""Tables in the report: items side by side, the candidates of a selection, the passes of an iteration."""

from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass
from typing import TypeVar

from reportgen.calc.formula.variable import Variable, column_digits
from reportgen.calc.record.model import Cell, Column, Grid, Tabulation
from reportgen.calc.sheet.gaps import Gap, MissingInputError
from reportgen.calc.sheet.sheet import Sheet
from reportgen.calc.text.bilingual import Text, phrase
from reportgen.calc.text.errors import SpecError
from reportgen.calc.units.quantity import Quantity

Option = TypeVar("Option")


@dataclass(frozen=True)
class WordColumn:
    """A column that is no value of the rows' sheets: their names, or why each lost."""

    heading: Text
    cells: Sequence[Text | str]


@dataclass(frozen=True)
class Trial:
    """A candidate calculated on a scratch sheet, as far as it got."""

    sheet: Sheet
    error: SpecError | None = None

    @property
    def passes(self) -> bool:
        return self.error is None and not self.sheet.failed

    @property
    def fault(self) -> Text:
        """Why it cannot be taken, in a few words: an error's `short` wording, or the checks that fail."""
        if self.error:
            problem = self.error.problems[0]
            return self.sheet.state.wording.detail("errors", problem.code, "short") or problem.text
        labels = Text.join(self.sheet.checks[key].label for key in self.sheet.failed)
        return phrase("fails", checks=labels) if labels else Text()


def try_each(
    s: Sheet, options: Iterable[Option], calculate: Callable[[Sheet, Option], object], by_checks: bool = True
) -> list[Trial]:
    """Calculate each option on a scratch sheet, with the checks that can be made.

    The stage ends if there is nothing to select by, or if the input that is being solved for could change the winner.
    Pass `by_checks=False` where the winner is picked by a value, and its checks play no part.
    """
    trials = []
    for option in options:
        sheet = s.scratch()
        sheet.state.is_candidate = True
        try:
            calculate(sheet, option)
        except SpecError as error:
            trials.append(Trial(sheet, error.detached()))
        else:
            if by_checks:
                _require_criteria(s, sheet)
            trials.append(Trial(sheet))
    return trials


def _require_criteria(s: Sheet, trial: Sheet) -> None:
    before, after = s.state, trial.state
    gap = Gap.union(gap for key, gap in after.check_gaps.items() if key not in before.check_gaps)
    gap |= Gap(after.skipped.needs - before.skipped.needs)
    made = (check for key, check in after.checks.items() if key not in before.checks)
    unknown = before.settings.unknown
    if unknown in gap.inputs:
        raise MissingInputError(gap.only({unknown}))
    if gap and all(check.guideline for check in made):
        raise MissingInputError(gap)


def tabulate_trials(
    s: Sheet,
    name: str,
    trials: Sequence[Trial],
    columns: Sequence[str | WordColumn],
    winner: Trial,
    lost: Text,
    by_checks: bool = True,
) -> None:
    """Add a table of the candidates, with why each one was not taken.

    `lost` is the reason for those that have no fault. Without `by_checks`, only an error is a fault.
    """
    faults = [trial.fault if by_checks or trial.error else Text() for trial in trials]
    outcomes = [
        phrase("chosen") if trial is winner else fault or lost for trial, fault in zip(trials, faults, strict=True)
    ]
    chosen = next(index for index, trial in enumerate(trials) if trial is winner)
    tabulate(s, name, [trial.sheet for trial in trials], [*columns, WordColumn(phrase("outcome"), outcomes)], chosen)


def tabulate(
    s: Sheet, name: str | Text, rows: Sequence[Sheet], columns: Sequence[str | WordColumn], chosen: int | None = None
) -> None:
    """Add a table with a row for each sheet or item and a column for each key. A column that no row has is left out."""
    if not s.recording:
        return
    built = [_words(column) if isinstance(column, WordColumn) else _values(rows, column) for column in columns]
    if not any(built):
        return
    headings, cells = zip(*(column for column in built if column), strict=True)
    add_table(s, name, Grid(columns=headings, rows=tuple(zip(*cells, strict=True)), chosen=chosen))


def add_table(s: Sheet, name: str | Text, grid: Grid) -> None:
    """Record a table. `name` is an entry of the kind's `captions`."""
    s.add_step(Tabulation(label=name if isinstance(name, Text) else s.words(name, "captions"), grid=grid))


def _words(column: WordColumn) -> tuple[Column, list[Cell]]:
    return Column(label=column.heading), [Cell(words=Text.of(words)) for words in column.cells]


def _values(rows: Sequence[Sheet], key: str) -> tuple[Column, list[Cell]] | None:
    variables = [row.state.variables.get(row.full(key)) for row in rows]
    known = [(row, variable) for row, variable in zip(rows, variables, strict=True) if variable]
    if not known:
        return None
    first_row, first = known[0]
    symbol = first.symbol if isinstance(first.content, Quantity) or not first.label else ""
    if symbol and any(variable.symbol != symbol for _, variable in known):
        symbol = "".join(symbol.rsplit(first_row.tag, 1)).replace("__", "_").rstrip("_")

    def cell(row: Sheet, variable: Variable | None, digits: str) -> Cell:
        if variable is None:
            return Cell()
        result_key = row.state.record_key(variable.key) if row.recording else ""
        return Cell(printed=digits, key=result_key) if digits else Cell(words=variable.words, key=result_key)

    column = Column(label=first.label, symbol=symbol, unit=first.unit.name)
    return column, list(map(cell, rows, variables, column_digits(variables, first.unit)))

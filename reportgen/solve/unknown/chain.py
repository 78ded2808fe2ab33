"""The formulas between a known value and the unknown, each rearranged for the next value on the way."""

from collections.abc import Mapping
from dataclasses import dataclass, replace

from reportgen.calc.formula.evaluate import Evaluator
from reportgen.calc.formula.rearrange import solved_for
from reportgen.calc.formula.tree import Name, Node, names
from reportgen.calc.formula.variable import Variable
from reportgen.calc.sheet.state import SheetState
from reportgen.calc.text.errors import SpecError
from reportgen.calc.units.quantity import Quantity, close
from reportgen.solve.unknown.margins import tightest_comparison
from reportgen.solve.unknown.solution import Solution


class Dependencies:
    """Tells which values of a solved calculation follow from its unknown."""

    def __init__(self, state: SheetState, probe: SheetState) -> None:
        self.state = state
        self.probe = probe
        self._known: dict[str, bool] = {state.settings.unknown: True}

    def of_value(self, key: str) -> bool:
        """Whether the value depends on the unknown. A given result never does, whatever its formula uses."""
        return key not in self.state.givens.results and self.of_step(key)

    def of_step(self, key: str) -> bool:
        """Whether the step that calculates this key uses the unknown, directly or through other steps."""
        if key not in self._known:
            # Without a formula to follow, go by whether the calculation could do it without the unknown.
            self._known[key] = key not in self.probe.variables or key in self.probe.gaps
            if formula := self.state.formulas.get(key):
                self._known[key] = any(self.of_value(operand.key) for operand in formula.operands.values())
        return self._known[key]


@dataclass(frozen=True)
class Rearranged:
    """A formula or a check's condition, solved for the next value on the way to the unknown."""

    key: str  # of the value that it gives
    tree: Node
    operands: Mapping[str, str]  # the key of each symbol
    source: str  # the key of the formula or the check that is rearranged
    sides: tuple[Node, Node]  # of that equation

    def variables(self, values: Mapping[str, Variable]) -> dict[str, Variable]:
        return {symbol: values[self.operands[symbol]] for symbol in names(self.tree)}

    def value(self, values: Mapping[str, Variable]) -> Quantity:
        operands = {symbol: variable.quantity for symbol, variable in self.variables(values).items()}
        return Evaluator(operands).value(self.tree)

    def result(self, values: Mapping[str, Variable]) -> Variable:
        return replace(values[self.key], content=values[self.key].quantity.with_si(self.value(values).si))


def chain_to_unknown(solution: Solution, state: SheetState, depends: Dependencies) -> list[Rearranged]:
    """Return the links in the order of solving, or none if the unknown does not stand once in each formula."""
    if solution.limit:
        condition = state.conditions[solution.limit]
        left, right = tightest_comparison(condition).operands
        keys = {symbol: operand.key for symbol, operand in condition.operands.items()}
        link = _link(solution.limit, left, right, keys, state, depends)
    else:
        link = _link_from_formula(solution.target, state, depends)
    links: list[Rearranged] = []
    while link and link not in links:
        links.append(link)
        if link.key == solution.unknown.key:
            return links
        link = _link_from_formula(link.key, state, depends)
    return []


def _link_from_formula(key: str, state: SheetState, depends: Dependencies) -> Rearranged | None:
    formula, symbol = state.formulas.get(key), state.variables[key].symbol
    if formula is None or not symbol or symbol in formula.operands:
        return None
    keys = {name: operand.key for name, operand in formula.operands.items()}
    return _link(key, Name(symbol), formula.tree, keys | {symbol: key}, state, depends, known=symbol)


def _link(
    source: str,
    left: Node,
    right: Node,
    keys: Mapping[str, str],
    state: SheetState,
    depends: Dependencies,
    known: str = "",
) -> Rearranged | None:
    symbols = [symbol for symbol in {*names(left), *names(right)} if symbol != known and depends.of_value(keys[symbol])]
    tree = solved_for(symbols[0], left, right) if len(symbols) == 1 else None
    if tree is None or not all(key in state.variables for key in keys.values()):
        return None
    link = Rearranged(keys[symbols[0]], tree, keys, source, (left, right))
    try:
        value, wanted = link.value(state.variables), state.variables[link.key].quantity
    except SpecError:
        return None
    # A root or an inverse function may have given another branch than the one that the method is on.
    return link if value.dims == wanted.dims and close(value.si, wanted.si, 1e-7) else None

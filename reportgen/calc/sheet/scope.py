"""Reading a calculation's values from one place in it: the whole, or an item such as `stations.B`."""

from collections.abc import Collection, Iterable, Mapping, Sequence
from contextlib import suppress
from typing import Self

from reportgen.calc.formula.parse import parse_with_names
from reportgen.calc.formula.relation import Relation
from reportgen.calc.formula.variable import Content, Variable
from reportgen.calc.record.model import Check, Step, Value
from reportgen.calc.sheet.gaps import Gap, MissingInputError
from reportgen.calc.sheet.state import SheetState
from reportgen.calc.text.bilingual import Text
from reportgen.calc.text.errors import Problem, SpecError
from reportgen.calc.units.display import unit_of
from reportgen.calc.units.quantity import SLACK, Quantity
from reportgen.calc.units.registry import System


class Scope:
    """Keys are relative to the scope. A key or a symbol that it lacks is looked for in the scopes around it."""

    def __init__(self, state: SheetState, prefixes: tuple[str, ...] = ("",)) -> None:
        self.state = state
        self.prefixes = prefixes  # innermost first
        self.prefix = prefixes[0]

    def scope(self, item: str) -> Self:
        return type(self)(self.state, (self.full(item), *self.prefixes))

    def items(self, collection: str) -> list[Self]:
        """Return a scope for each item that the user gave. An item that is a single value has it under the key ""."""
        return [self.scope(f"{collection}.{name}") for name in self.state.givens.items.get(self.full(collection), ())]

    def scratch(self) -> Self:
        """Copy the calculation so far to a sheet that records nothing, for a candidate, or a pass of an iteration."""
        return type(self)(self.state.scratch(), self.prefixes)

    def without_checks(self) -> Self:
        """Return a scratch sheet on which a candidate is judged by its own checks alone."""
        sheet = self.scratch()
        sheet.state.checks = {}
        return sheet

    @property
    def root(self) -> Self:
        return type(self)(self.state)

    @property
    def name(self) -> str:
        return self.prefix.rpartition(".")[2]

    @property
    def tag(self) -> str:
        """What `{}` stands for in this item's symbols."""
        return self.state.names.tag(self.prefix)

    @property
    def title(self) -> Text:
        return self.state.names.item_title(self.prefix)

    @property
    def short_title(self) -> Text:
        """What a figure calls this item: its label, else its name in each language."""
        return self.state.names.own_name(self.prefix) or Text.of(self.name)

    @property
    def system(self) -> System:
        return self.state.settings.system

    @property
    def system_is_chosen(self) -> bool:
        """Whether the spec names the unit system, rather than leaving it to its givens."""
        return self.state.settings.system_chosen

    @property
    def has_question(self) -> bool:
        """Whether the spec asks for results or gives one, so that it may leave out the inputs that are not needed."""
        return bool(self.state.settings.asked or self.state.givens.results)

    @property
    def recording(self) -> bool:
        return self.state.recording

    @property
    def checks(self) -> Mapping[str, Check]:
        """The checks made so far, by full key."""
        return self.state.checks

    @property
    def steps(self) -> Sequence[Step]:
        """The steps recorded so far."""
        return self.state.steps

    def record_key(self, key: str) -> str:
        """Return the key under which the Record holds this scope's `key`."""
        return self.state.record_key(self.full(key))

    def recorded(self, variable: Variable) -> Value:
        return self.state.recorded(variable)

    def full(self, key: str) -> str:
        return _joined(self.prefix, key) if self.prefix else key

    def given(self, key: str) -> bool:
        """Whether the user gave this key in this very scope. An input that is being solved for counts as given."""
        full = self.full(key)
        return self.state.givens.is_given(full) or full == self.state.settings.unknown != ""

    def given_any(self, *keys: str) -> bool:
        return any(map(self.given, keys))

    def solves_for(self, *keys: str) -> bool:
        """Whether one of these inputs is the unknown or, if none is named, whether there is an unknown at all."""
        unknown = self.state.settings.unknown
        return unknown in map(self.full, keys) if keys and unknown else bool(unknown)

    def is_given_input(self, key: str) -> bool:
        """Whether the key is given and replaces its step. A given result does not: its step is the cross-check."""
        return self.given(key) and self.full(key) not in self.state.givens.results

    def asked(self, *keys: str) -> bool:
        """Whether the question names, or gives, one of these results: for those that are otherwise left out."""
        return any(self.full(key) in self.state.settings.asked or self.given(key) for key in keys)

    def has(self, key: str) -> bool:
        """Whether the key is part of this very scope, even if a missing input leaves it without a value."""
        return self.full(key) in self.state.variables or self.full(key) in self.state.gaps

    def knows(self, *keys: str) -> bool:
        """Whether all these keys have a value, here or further out."""
        return all(self.find(key) in self.state.variables for key in keys)

    def find(self, key: str) -> str | None:
        """Return the full key, from this scope or the nearest one around it that has it."""
        for prefix in self.prefixes:
            if (full := _joined(prefix, key)) in self.state.variables or full in self.state.gaps:
                return full
        return None

    def variable(self, key: str) -> Variable:
        full = self._resolved(key)
        self._require_values([full])
        return self.state.read(full)

    def variables(self, keys: Iterable[str]) -> list[Variable]:
        """Read several values, so that an error names all the missing inputs behind them."""
        full_keys = [self._resolved(key) for key in keys]
        self._require_values(full_keys)
        return list(map(self.state.read, full_keys))

    def missing(self, *keys: str) -> MissingInputError:
        """Make the error that ends a stage for want of these inputs."""
        return MissingInputError(Gap.of(*map(self._resolved, keys)))

    def gap_of(self, key: str) -> Gap:
        """Return the inputs that this key lacks. The gap is empty if it has a value."""
        return self.state.lacks(self._resolved(key))

    def __getitem__(self, key: str) -> Content:
        """Return a choice or a flag. Numbers are read through formulas."""
        return self.variable(key).content

    def use(self, key: str, symbol: str = "") -> str:
        """Let this scope's formulas reach a value of another, by its own symbol or a new one. Returns the symbol."""
        full = self._resolved(key)
        variable = self.state.read(full) if full in self.state.variables else None
        if not symbol:
            symbol = variable.symbol if variable else self._bound_symbol(full)
            while self._key_of(symbol, self.state.symbols) not in (None, full):
                symbol += "_prime"
        self.state.bind(symbol, full, self.prefix)
        return symbol

    def relation(self, formula: str, condition: bool = False) -> Relation:
        """Parse a formula or a condition, and read the variables that it uses."""
        tree, symbols = parse_with_names(self.tagged(formula), condition)
        state, keys = self.state, {}
        for symbol in symbols:
            key = self._key_of(symbol, state.symbols) or self._key_of(symbol, state.spare_symbols)
            keys[symbol] = key or f"symbol {symbol}"
        self._require_values(keys.values())
        return Relation(tree, {symbol: state.read(key) for symbol, key in keys.items()})

    def quantity(self, formula: str) -> Quantity:
        """Evaluate without recording: to draw, sort or feed a routine, never for a number that is printed."""
        return self.relation(formula).value()

    def value(self, formula: str, unit: str = "") -> float:
        """Evaluate as `quantity` does, in a unit or the display unit of a measure. The default is SI base units."""
        found = self.quantity(formula)
        return unit_of(unit, self.system).magnitude(found) if unit else found.si

    def holds(self, condition: str, slack: float = SLACK) -> bool:
        return self.relation(condition, condition=True).holds(slack)

    def surely(self, condition: str) -> bool:
        """Whether the condition has all its values, and holds."""
        with suppress(MissingInputError):
            return self.holds(condition)
        return False

    def tagged(self, formula: str) -> str:
        return formula.replace("{}", self.tag) if "{}" in formula else formula

    @property
    def failed(self) -> list[str]:
        return [key for key, check in self.state.checks.items() if not check.holds]

    def words(self, name: str, group: str = "notes", /, **facts: object) -> Text:
        return self.filled(self.state.wording.text(group, name), **facts)

    def filled(self, text: Text, /, **facts: object) -> Text:
        """Fill each `{{ name }}` with that fact, else with the value of that key, or its symbol if it has no value."""

        def value_of(name: str) -> Text | str:
            if name in facts:
                fact = facts[name]
            elif (key := self._resolved(name)) in self.state.variables:
                fact = self.state.quote(key)
            else:
                self._gap_of(key)  # which fails for a misspelled name
                fact = f"[[{symbol}]]" if (symbol := self._bound_symbol(key)) else "…"
            return fact.inline() if isinstance(fact, Variable) else fact if isinstance(fact, Text) else str(fact)

        return text.fill(value_of)

    def error(self, name: str, key: str, /, **facts: object) -> SpecError:
        """Make an error from an entry of the kind's `errors`, naming the input to fix."""
        return self.located(SpecError(Problem(name, self.words(name, "errors", **facts))), key)

    def require(self, condition: str, name: str, key: str, /, **facts: object) -> None:
        """Raise the kind's error `name` if the condition is false. One that lacks a value is passed over."""
        with suppress(MissingInputError):
            if not self.holds(condition):
                raise self.error(name, key, **facts)

    def located(self, error: SpecError, key: str) -> SpecError:
        """Name a key of this scope, or of the nearest scope around it that declares it."""
        keys = [_joined(prefix, key) for prefix in self.prefixes]
        declared = (full for full in keys if full in self.state.declared or full in self.state.givens.items)
        full = next(declared, keys[0])
        return error.at(self.state.record_key(full), self.state.givens.place_of(full))

    def errors_at(self, key: str) -> "_ErrorsAt":
        """Name this key and its line in any error from inside the `with` block that does not name its own."""
        return _ErrorsAt(self, key)

    def _resolved(self, key: str) -> str:
        """Return the full key of a value, or else of the nearest absent input of that name."""
        if found := self.find(key):
            return found
        keys = [_joined(prefix, key) for prefix in self.prefixes]
        return next((full for full in keys if full in self.state.declared), keys[0])

    def _require_values(self, keys: Collection[str]) -> None:
        variables = self.state.variables
        for key in keys:
            if key not in variables:
                raise MissingInputError(Gap.union([self._gap_of(each) for each in keys if each not in variables]))

    def _gap_of(self, key: str) -> Gap:
        if gap := self.state.lacks(key):
            return gap
        raise KeyError(f"no {key} in scope {self.prefix!r}")

    def _bound_symbol(self, key: str) -> str:
        bound = (symbol for scope in self.state.symbols.values() for symbol, own in scope.items() if own == key)
        return next(bound, "") or self.state.names.symbol_of(key)

    def _key_of(self, symbol: str, symbols: Mapping[str, Mapping[str, str]]) -> str | None:
        for prefix in self.prefixes:
            if prefix in symbols and (key := symbols[prefix].get(symbol)):
                return key
        return None


class _ErrorsAt:
    """A class, since `contextmanager` would cost as much as the formula inside it."""

    def __init__(self, scope: Scope, key: str) -> None:
        self.scope = scope
        self.key = key

    def __enter__(self) -> None:
        pass

    def __exit__(self, _type: object, error: BaseException | None, _traceback: object) -> None:
        if isinstance(error, SpecError):
            state, key = self.scope.state, self.scope.full(self.key)
            error.at(state.record_key(key), state.givens.place_of(key))


def _joined(prefix: str, key: str) -> str:
    return f"{prefix}.{key}" if prefix and key else prefix or key

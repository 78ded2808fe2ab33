"""The variables that a method starts with. They are made once, and shared by all the trial runs of a search."""

from collections.abc import Hashable

from reportgen.calc.declarations.givens import Supplied
from reportgen.calc.declarations.inputs import Count, Flag, Input, NumberInput
from reportgen.calc.formula.variable import Variable
from reportgen.calc.sheet.names import Names
from reportgen.calc.sheet.settings import Settings
from reportgen.calc.text.bilingual import Text
from reportgen.calc.units.display import in_system, measure_of, unit_of
from reportgen.calc.units.quantity import Quantity
from reportgen.calc.units.registry import Unit, quantity_and_unit, unit

# Shown in the measure's own unit however they were typed: a speed in Hz would be misread by 2π downstream.
_FIXED_MEASURES = ("number", "share", "rotation", "frequency")


class Inputs:
    """The given values and the defaults, without the unknown."""

    def __init__(self, names: Names, settings: Settings) -> None:
        self.names = names
        self.settings = settings
        self.variables: dict[str, Variable] = {}
        self.symbols: dict[str, dict[str, str]] = {}  # by scope, the key that each symbol stands for
        self.spare_symbols: dict[str, dict[str, str]] = {}  # likewise, of absent inputs and of given results
        self.step_cache: dict[Hashable, Variable] = {}  # the results of unrecorded formulas
        givens = names.givens
        self.overrides = frozenset(key for key, declared in givens.declared.items() if declared.override)
        for key, declared in givens.declared.items():
            supplied = givens.values.get(key) or _default(declared)
            if supplied and key != settings.unknown:
                variable = self.variables[key] = self.variable(key, declared, supplied)
                if variable.symbol and key not in givens.results:
                    self.symbols.setdefault(names.item_of(key), {})[variable.symbol] = key
            if isinstance(declared, NumberInput) and (not supplied or key in givens.results):
                self.spare_symbols.setdefault(names.item_of(key), {}).setdefault(names.symbol_of(key), key)

    def variable(self, key: str, declared: Input, supplied: Supplied) -> Variable:
        names, content = self.names, supplied.content
        item = names.item_of(key)
        label = names.item_title(key) if item == key else Text()
        if not label and names.wording.entry("quantities", key):
            label = names.wording.text("quantities", key)
        label = supplied.label or label
        if not (isinstance(declared, NumberInput) and isinstance(content, Quantity)):
            return Variable(key, "", content, label=label, words=names.words_for(key, content))
        return Variable(
            key=key,
            content=content,
            label=label,
            symbol=declared.symbol.replace("{}", names.tag(item)),
            unit=self.settings.shown_unit(key, self._given_unit(declared, content, supplied)),
            written=supplied.written if supplied.exact else None,
            discrete=isinstance(declared, Count),
        )

    def _given_unit(self, declared: NumberInput, value: Quantity, supplied: Supplied) -> Unit:
        system, written = self.settings.system, supplied.written
        if written and not declared.measure:
            return in_system(written, measure_of(value), system) if self.settings.system_chosen else written
        own = unit_of(declared.measure or measure_of(value), system)
        if own.dims != value.dims:
            return unit("")
        if not written or not supplied.exact or declared.measure in _FIXED_MEASURES:
            return own
        return in_system(written, declared.measure, system)


def _default(declared: Input) -> Supplied | None:
    if declared.default is None:
        return None
    if isinstance(declared, NumberInput):
        return Supplied(*quantity_and_unit(declared.default))
    return Supplied(declared.default == "true" if isinstance(declared, Flag) else declared.default)

"""The values that a spec supplies for a kind's inputs."""

import re
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field, replace
from functools import cached_property
from itertools import count

from reportgen.calc.declarations.inputs import Choice, Collection, Flag, Input, Named, NumberInput
from reportgen.calc.formula.variable import Content
from reportgen.calc.immutable import immutable
from reportgen.calc.text.bilingual import Text
from reportgen.calc.text.errors import NOWHERE, Place
from reportgen.calc.units.registry import Unit

LETTER_OR_NUMBER = re.compile(r"[A-Za-z]{0,2}_?\d*")  # such as B or K1, which are the same in every language


@immutable
class Supplied:
    content: Content
    written: Unit | None = None
    exact: bool = True  # someone wrote these figures down, so all of them are printed
    place: Place = NOWHERE
    label: Text = Text()
    source: Text = Text()
    remark: Text = Text()  # how it was read, where that is not as typed
    formula: str = ""  # over earlier parts' results
    substitution: str = ""
    is_answer: bool = False  # an earlier part calculates it, so a problem sheet must not show it


@dataclass(frozen=True)
class Givens:
    """Flat, under dotted keys."""

    inputs: tuple[Input, ...]
    values: Mapping[str, Supplied]
    items: Mapping[str, tuple[str, ...]] = field(default_factory=dict)
    places: Mapping[str, Place] = field(default_factory=dict)  # "" is the calculation itself
    pending: frozenset[str] = frozenset()  # keys whose values are formulas over earlier parts' results
    results: Mapping[str, Input] = field(default_factory=dict)  # the declarations of the results that are given
    item_labels: Mapping[str, Text] = field(default_factory=dict)  # the user's, by item

    def declarations(self) -> Iterator[tuple[str, Input]]:
        """Yield every single value that could be given, in the order of the declarations."""
        for declared in self.inputs:
            yield from self._expanded(declared.key, declared)

    def _expanded(self, key: str, declared: Input) -> Iterator[tuple[str, Input]]:
        if not isinstance(declared, Collection):
            yield key, declared
            return
        for name in self.items.get(key, ()):
            for inner in declared.of_item(f"{key}.{name}"):
                yield from self._expanded(*inner)

    def translating_choice(self, item: str) -> str:
        """Return the key of the choice that names this item in the other language, if its list has one."""
        lists = (one for one in self.inputs if isinstance(one, Named) and one.key == item.rpartition(".")[0])
        return next((declared.translated_by for declared in lists), "")

    def tags(self) -> dict[str, str]:
        """Return each item's subscript: its name, or a number where the name cannot be one in both languages.

        An item takes a prime where it would share a symbol with an earlier one, as bearing A and gear A share x.
        """
        patterns: dict[str, set[str]] = {}
        for key, declared in self.declarations():
            item = key if key.rpartition(".")[0] in self.items else key.rpartition(".")[0]
            if item:
                symbol = declared.symbol if isinstance(declared, NumberInput) else ""
                patterns.setdefault(item, set()).update([symbol] if "{}" in symbol else [])
        tags: dict[str, str] = {}
        taken: set[str] = set()
        names = {name for listed in self.inputs if isinstance(listed, Named) for name in self.items.get(listed.key, ())}
        numbers = (number for number in map(str, count(1)) if number not in names)
        for item, own in patterns.items():
            name = item.rpartition(".")[2]
            is_word = self.translating_choice(item) and not LETTER_OR_NUMBER.fullmatch(name)
            tag = name if name.isascii() and not is_word else next(numbers)
            while taken & (symbols := {pattern.replace("{}", tag) for pattern in own}):
                tag += "_prime"
            tags[item], taken = tag, taken | symbols
        return tags

    @cached_property
    def declared(self) -> dict[str, Input]:
        """Every single input, and the results that are given."""
        return {**dict(self.declarations()), **self.results}

    @cached_property
    def item_patterns(self) -> dict[str, Input]:
        """The inputs of any item, as in `stations.*.diameter`. They hold for an item that the kind adds itself."""
        collections = (declared for declared in self.inputs if isinstance(declared, Collection))
        return {key: inner for declared in collections for key, inner in declared.of_item(f"{declared.key}.*")}

    def is_given(self, key: str) -> bool:
        """Whether the spec has this key, even if its value has yet to come from an earlier part."""
        if key in self.items:
            return bool(self.items[key])
        return key in self.values or key in self.pending

    def supposing(self, keys: set[str]) -> "Givens":
        """Return these givens as the rules between inputs would see them if the keys were given too."""
        items = {key: names for key, names in self.items.items() if names or key not in keys}
        return replace(self, pending=self.pending | keys, items=items)

    def option(self, key: str) -> str | None:
        """Return a choice or a flag as a spec spells it, given or by default."""
        declared = self.declared.get(key)
        if not isinstance(declared, Choice | Flag):
            return None
        if key not in self.values:
            return declared.default
        return str(self.values[key].content).lower() if isinstance(declared, Flag) else str(self.values[key].content)

    def states(self, key: str) -> bool:
        """Whether the problem itself states this value."""
        return key in self.values and not self.values[key].is_answer

    def place_of(self, key: str) -> Place:
        """Return the line of the key or, where it was left out, of the nearest thing that holds it."""
        while key and key not in self.places:
            key = key.rpartition(".")[0]
        return self.places.get(key, NOWHERE)

"""What a key stands for: its declaration, its symbol, and the item of a list that it belongs to."""

from collections.abc import Iterable

from reportgen.calc.declarations.givens import LETTER_OR_NUMBER, Givens
from reportgen.calc.declarations.inputs import Input, NumberInput
from reportgen.calc.declarations.outputs import by_key, declaration_of
from reportgen.calc.formula.variable import Content
from reportgen.calc.text.bilingual import Text, phrase
from reportgen.calc.text.kind_wording import Wording


class Names:
    def __init__(self, wording: Wording, givens: Givens, results: Iterable[Input]) -> None:
        self.wording = wording
        self.givens = givens
        self._results = by_key(results)
        self._tags = givens.tags()
        self._subscripts: dict[str, str] = {}
        self._titles: dict[str, Text] = {}

    def declaration(self, key: str) -> Input | None:
        return self.input_declaration(key) or declaration_of(key, self._results)

    def input_declaration(self, key: str) -> Input | None:
        return self.givens.declared.get(key) or declaration_of(key, self.givens.item_patterns)

    def symbol_of(self, key: str) -> str:
        """Return the declared symbol of an input or a result."""
        declared = self.declaration(key)
        return declared.symbol.replace("{}", self.tag(self.item_of(key))) if isinstance(declared, NumberInput) else ""

    def in_declared_order(self, keys: Iterable[str]) -> list[str]:
        order = {key: index for index, key in enumerate(self.givens.declared)}
        return sorted(keys, key=lambda key: (order.get(key, len(order)), key))

    def item_of(self, key: str) -> str:
        """Return `stations.B` for `stations.B.diameter`, and the key itself for an item that is a single value."""
        holder = key.rpartition(".")[0]
        return key if holder in self.givens.items else holder

    def tag(self, item: str) -> str:
        """Return an item's subscript. One that the kind itself adds may have it in its wording."""
        if item not in self._subscripts:
            own = self.wording.detail("quantities", item, "subscript").en if "." in item else ""
            self._subscripts[item] = own or self._tags.get(item) or item.rpartition(".")[2]
        return self._subscripts[item]

    def item_title(self, item: str) -> Text:
        """Return "Station B" for `stations.B`, unless the item has a name of its own."""
        if item not in self._titles:
            self._titles[item] = self.own_name(item) or self._usual_title(item)
        return self._titles[item]

    def _usual_title(self, item: str) -> Text:
        collection, _, name = item.rpartition(".")
        own = self.wording.detail("quantities", item, "item")  # of an item that the kind itself adds
        return (own or self.wording.detail("quantities", collection, "item")).format(name=name)

    def words_for(self, key: str, content: Content) -> Text:
        if isinstance(content, bool):
            return phrase("yes" if content else "no")
        return self.wording.option(key, content) if isinstance(content, str) else Text()

    def own_name(self, item: str) -> Text:
        """Return the user's label. Without one, a name that is a word serves its own language, and the type the other.

        Where names are translated, the subscript of the item's symbols follows, as in "Gear (1)".
        """
        label, name = self.givens.item_labels.get(item, Text()), item.rpartition(".")[2]
        choice = self.givens.translating_choice(item)
        if not choice or (not label and LETTER_OR_NUMBER.fullmatch(name)):
            return label
        if not label:
            words, option = name.replace("_", " "), self.givens.option(f"{item}.{choice}")
            by_type = self.wording.option(f"{item}.{choice}", option) if option else Text.of(words)
            english, persian = (words, by_type.fa) if name.isascii() else (by_type.en, words)
            label = Text(english[0].upper() + english[1:], persian)
        return Text.join([label, f"({self.tag(item).replace('_prime', '')})"], "\u00a0")


def is_result(key: str) -> bool:
    """Whether the key is among the results. One that starts with `_` is printed, but is only an intermediate value."""
    return not key.rpartition(".")[2].startswith("_")

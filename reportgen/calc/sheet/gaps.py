"""What a value lacks when it cannot be calculated, because the spec leaves out an input."""

from collections.abc import Container, Iterable
from dataclasses import replace

from reportgen.calc.immutable import immutable


@immutable
class Need:
    """One route from a missing input to a value."""

    input: str
    instead: str = ""  # the first input on the route: giving that one closes the route too
    size: str = ""  # the first selected size on the route


@immutable
class Gap:
    needs: frozenset[Need] = frozenset()

    @classmethod
    def of(cls, *inputs: str) -> "Gap":
        return cls(frozenset(map(Need, inputs)))

    @classmethod
    def union(cls, gaps: Iterable["Gap"]) -> "Gap":
        return cls(frozenset(need for gap in gaps for need in gap.needs))

    def __bool__(self) -> bool:
        return bool(self.needs)

    def __or__(self, other: "Gap") -> "Gap":
        return Gap(self.needs | other.needs)

    @property
    def inputs(self) -> set[str]:
        return {need.input for need in self.needs}

    def only(self, inputs: Container[str]) -> "Gap":
        return Gap(frozenset(need for need in self.needs if need.input in inputs))

    def through(self, key: str, selected: bool) -> "Gap":
        """Return the gap of the input `key`, which the method would have calculated from values with this gap."""
        size = key if selected else ""
        return Gap(frozenset(replace(need, instead=need.instead or key, size=need.size or size) for need in self.needs))

    def instead_of(self, key: str) -> set[str]:
        """Return the inputs that together make this missing input unnecessary, if there are any."""
        others = {need.instead for need in self.needs if need.input == key}
        return set() if others & {"", key} else others

    def sizes_moved_by(self, key: str) -> set[str]:
        return {need.size for need in self.needs if need.input == key and need.size not in ("", key)}


class MissingInputError(Exception):
    """Raised on reading a value that cannot be calculated. It ends the stage of the method, not the calculation."""

    def __init__(self, gap: Gap) -> None:
        super().__init__(gap)
        self.gap = gap

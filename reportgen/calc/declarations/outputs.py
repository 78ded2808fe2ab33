"""What a kind can give: its results and its checks. `*` in a key stands for any item, as in `stations.*.moment`.

A result is declared as an input is, with its symbol, measure and range. A key that is also an input, such as a size
that is selected unless it is given, is declared once, as the input.
"""

from collections.abc import Iterable
from dataclasses import KW_ONLY, dataclass
from functools import lru_cache
from typing import TypeVar

from reportgen.calc.declarations.inputs import Count, Input, NumberInput, Words
from reportgen.calc.declarations.rules import When


class NumberResult(NumberInput):
    pass


class CountResult(Count):
    pass


class TextResult(Words):
    pass


@dataclass(frozen=True)
class DeclaredCheck:
    """The verdict is `pass` only if each `essential` check was made, as long as its `when` conditions hold.

    An input that is asked for takes the value at which the first `limit` check reaches 100 %.
    """

    key: str
    _: KW_ONLY
    essential: bool = False
    when: tuple[When, ...] = ()
    or_when: tuple[When, ...] = ()  # other conditions under which it is essential
    limit: bool = False


Declared = TypeVar("Declared", Input, DeclaredCheck)


@lru_cache(maxsize=4096)
def pattern_of(key: str) -> str:
    """Return `stations.*.moment` for `stations.B.moment`."""
    return ".".join("*" if index % 2 else segment for index, segment in enumerate(key.split(".")))


def by_key(declarations: Iterable[Declared]) -> dict[str, Declared]:
    return {declared.key: declared for declared in declarations}


def declaration_of(key: str, declarations: dict[str, Declared]) -> Declared | None:
    return declarations.get(key) or declarations.get(pattern_of(key))

"""A decorator for the small values that a calculation makes by the thousand."""

from dataclasses import dataclass, field
from typing import TypeVar, dataclass_transform

Item = TypeVar("Item")


@dataclass_transform(frozen_default=True, field_specifiers=(field,))
def immutable(cls: type[Item]) -> type[Item]:
    """Make a hashable dataclass with slots. Only mypy holds it frozen: `frozen=True` is four times as slow to create.

    What reaches a user's code, as a Record does, is frozen at run time.
    """
    return dataclass(slots=True, unsafe_hash="__hash__" not in vars(cls))(cls)

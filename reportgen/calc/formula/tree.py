"""The nodes of a parsed formula."""

import re
from collections.abc import Callable, Iterator, Sequence
from itertools import pairwise
from typing import TypeGuard

from reportgen.calc.immutable import immutable


@immutable
class Number:
    """A number or a bracketed quantity, with its digits as they are printed."""

    digits: str
    unit: str = ""


@immutable
class Name:
    name: str


@immutable
class Quoted:
    """Text in quotes, which a choice is compared with."""

    text: str
    operands: tuple[()] = ()


@immutable
class Negative:
    operands: tuple["Node"]


@immutable
class Power:
    operands: tuple["Node", "Node"]


@immutable
class Call:
    function: str
    operands: tuple["Node", ...]


@immutable
class Chain:
    """Operands joined by operators of one precedence, read from the left. There is one operator fewer."""

    operators: tuple[str, ...]
    operands: tuple["Node", ...]

    def rest(self) -> Iterator[tuple[str, "Node"]]:
        """Yield each operand after the first, with the operator before it."""
        return zip(self.operators, self.operands[1:], strict=True)


class Sum(Chain):
    __slots__ = ()


class Product(Chain):
    __slots__ = ()


class Comparison(Chain):
    __slots__ = ()


class Logic(Chain):
    """All `and`, or all `or`."""

    __slots__ = ()


Node = Number | Name | Quoted | Negative | Power | Call | Chain
_LEAVES = (Number, Name, Quoted)

LONGEST_QUOTED = 100
PI = Name("pi")
TRIGONOMETRIC = ("sin", "cos", "tan", "cot")
INVERSE_TRIGONOMETRIC = ("asin", "acos", "atan")
HYPERBOLIC = ("sinh", "cosh", "tanh")
ROUNDING = ("floor", "ceil", "round")


def quoted(text: str) -> Quoted:
    """Return any text in a form that can stand between quotes in a formula."""
    return Quoted(re.sub(r'["“”«»\[\]\n]', "′", text[:LONGEST_QUOTED]))


def children(node: Node) -> tuple[Node, ...]:
    return () if isinstance(node, _LEAVES) else node.operands


def walk(node: Node) -> Iterator[Node]:
    waiting = [node]
    while waiting:
        yield (current := waiting.pop())
        if not isinstance(current, _LEAVES):
            waiting += current.operands[::-1]


def names(node: Node) -> list[str]:
    """Return the names that a formula uses, in the order of writing, without `pi`."""
    found: dict[str, None] = {}
    waiting = [node]
    while waiting:
        if isinstance(part := waiting.pop(), Name):
            found[part.name] = None
        elif not isinstance(part, Number):
            waiting += part.operands[::-1]
    return [name for name in found if name != PI.name]


def with_children(node: Node, change: Callable[[Node], Node]) -> Node:
    if isinstance(node, _LEAVES):
        return node
    operands = tuple(map(change, node.operands))
    if isinstance(node, Chain):
        return type(node)(node.operators, operands)
    if isinstance(node, Call):
        return Call(node.function, operands)
    return type(node)(operands)  # type: ignore[arg-type]


def is_condition(node: Node) -> bool:
    return isinstance(node, Comparison | Logic)


def has_like_operands(node: Node) -> TypeGuard[Sum | Comparison | Call]:
    """Return whether a node adds or compares its operands, which must then be the same sort of quantity."""
    return isinstance(node, Sum | Comparison) or (isinstance(node, Call) and node.function in ("min", "max"))


def factors_of(node: Node, power: int = 1) -> list[tuple[Node, int]]:
    """List the factors of a product, each with 1 if it multiplies and -1 if it divides."""
    if not isinstance(node, Product):
        return [(node, power)]
    factors = factors_of(node.operands[0], power)
    for operator, operand in node.rest():
        factors += factors_of(operand, -power if operator == "/" else power)
    return factors


def joined(chain_type: type[Chain], operator: str, operands: Sequence[Node]) -> Node:
    """Join one operand or more with the same operator."""
    return operands[0] if len(operands) == 1 else chain_type((operator,) * (len(operands) - 1), tuple(operands))


def negated(condition: Node) -> Node:
    """Return the condition that holds wherever this one does not."""
    assert isinstance(condition, Chain)
    if isinstance(condition, Logic):
        return joined(Logic, "or" if condition.operators[0] == "and" else "and", list(map(negated, condition.operands)))
    pairs = zip(condition.operators, pairwise(condition.operands), strict=True)
    return joined(Logic, "or", [Comparison((_OPPOSITE[sign],), sides) for sign, sides in pairs])


def precedence(node: Node) -> int:
    """Return how tightly a node binds: a higher number binds more tightly."""
    if isinstance(node, Logic):
        return 1 if node.operators[0] == "or" else 2
    if isinstance(node, Number) and node.digits.startswith("-") and not node.unit:
        return _PRECEDENCE[Negative]
    return _PRECEDENCE.get(type(node), 8)


_OPPOSITE = {"<": ">=", "<=": ">", ">": "<=", ">=": "<", "==": "!=", "!=": "=="}
_PRECEDENCE: dict[type, int] = {Comparison: 3, Sum: 4, Negative: 5, Product: 6, Power: 7}

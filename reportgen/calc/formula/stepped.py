"""Recognizes a formula whose value is a count or a rounded size."""

from reportgen.calc.formula.tree import ROUNDING, Call, Name, Negative, Node, Number, Product, Sum, factors_of, walk


def is_stepped(tree: Node) -> bool:
    """Return whether a formula gives a count or a rounded size, which must come out exactly.

    `ceil(d / s) * s` and `max(2, ceil(n))` do. `F / ceil(n)` only uses a count, and can have any value.
    """
    match tree:
        case Name() | Number():
            return False
        case Product():
            return _is_count_times_step(tree)
        case Call(function) if function in ROUNDING:
            return True
        case Call("if", (_, *terms)) | Call("min" | "max" | "abs", terms) | Sum(_, terms) | Negative(terms):
            calculated = [term for term in terms if not isinstance(term, Number)]
            return bool(calculated) and all(map(is_stepped, calculated))
    return False


def _is_count_times_step(product: Product) -> bool:
    """Return whether a count is multiplied only by whole numbers and by the step that was divided out to round it."""
    factors = factors_of(product)
    counts = [factor for factor, power in factors if power == 1 and is_stepped(factor)]
    if not counts:
        return False
    roundings = [
        part for count in counts for part in walk(count) if isinstance(part, Call) and part.function in ROUNDING
    ]
    steps = [(factor, -power) for rounding in roundings for factor, power in factors_of(rounding.operands[0])]
    return all(
        (factor, power) in steps or (power == 1 and (factor in counts or _is_whole_number(factor)))
        for factor, power in factors
    )


def _is_whole_number(node: Node) -> bool:
    return isinstance(node, Number) and not node.unit and node.digits.isdecimal()

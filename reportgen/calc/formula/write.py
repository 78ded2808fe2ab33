"""Writes a tree as text in the formula language."""

from reportgen.calc.formula.brackets import Notation, needs_brackets
from reportgen.calc.formula.tree import Call, Chain, Name, Negative, Node, Number, Power, Quoted


def write(node: Node) -> str:
    match node:
        case Number():
            return f"({node.digits} {node.unit})" if node.unit else node.digits
        case Name():
            return node.name
        case Quoted(text):
            return f'"{text}"'
        case Call(function, operands):
            return f"{function}({', '.join(write(operand) for operand in operands)})"
        case Negative():
            return f"-{_operand(node, 0)}"
        case Power():
            return f"{_operand(node, 0)}^{_operand(node, 1)}"
        case Chain():
            pieces = [_operand(node, 0)]
            for index, operator in enumerate(node.operators, 1):
                pieces += [operator, _operand(node, index)]
            return " ".join(pieces)


def _operand(parent: Negative | Power | Chain, index: int) -> str:
    if isinstance(operand := parent.operands[index], Name):
        return operand.name
    text = write(operand)
    if isinstance(operand, Number | Call) and not text.startswith("-"):
        return text
    return f"({text})" if needs_brackets(parent, index, Notation.TYPED) else text

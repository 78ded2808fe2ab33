"""A formula or a condition together with its values."""

from collections.abc import Mapping

from reportgen.calc.formula.evaluate import Evaluator
from reportgen.calc.formula.tree import Node
from reportgen.calc.formula.variable import Variable
from reportgen.calc.immutable import immutable
from reportgen.calc.record.model import Formula
from reportgen.calc.units.quantity import SLACK, Quantity


@immutable
class Relation:
    tree: Node
    operands: Mapping[str, Variable]  # by symbol
    written: Node | None = None  # what to print, where `tree` is the arithmetic behind it, such as a function's body
    lines: tuple[Formula, ...] = ()  # that give the operands which are calls or sums

    def evaluator(self, slack: float = SLACK) -> Evaluator:
        return evaluator_of(self.operands, slack)

    def value(self) -> Quantity:
        return self.evaluator().value(self.tree)

    def holds(self, slack: float = SLACK) -> bool:
        return self.evaluator(slack).holds(self.tree)


def evaluator_of(operands: Mapping[str, Variable], slack: float = SLACK) -> Evaluator:
    return Evaluator({symbol: operand.content for symbol, operand in operands.items()}, slack)

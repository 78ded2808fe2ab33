"""Run a method again with a student's values in place of its own."""

from collections import Counter
from collections.abc import Sequence

from reportgen.calc.declarations.inputs import Choice
from reportgen.calc.formula.variable import Content, Variable
from reportgen.calc.units.quantity import Quantity
from reportgen.reading.values import option_names, read_choice
from reportgen.solve.answer import Solutions
from reportgen.solve.record import replay
from reportgen.spec.model import Spec
from reportgen.teaching.answers import Answer, AnswerValue


class _FinishedError(Exception):
    """Stops the method once it has reached every answer."""


class Replayer:
    def __init__(self, spec: Spec) -> None:
        self.spec = spec
        self.solutions: Solutions = {}
        calculated: list[str] = []

        def note(key: str, variable: Variable) -> Content:
            calculated.append(key)
            return variable.content

        replay(spec, note, self.solutions)
        # A value that is calculated more than once is provisional until the last time.
        self.times = Counter(calculated)

    def leads_to(
        self, answers: Sequence[Answer], used: Sequence[Answer], wrong: Sequence[Answer]
    ) -> dict[str, AnswerValue]:
        """Return what the method gives for each answer's key from the earlier values among `used`.

        Where the method cannot go on with them, the latest wrong value that was put in is dropped, and then the latest
        right one, so that one impossible value does not hide what follows from the others.
        """
        found: dict[str, AnswerValue] = {}
        in_place = {answer.key: answer for answer in used}
        while True:
            reached, stopped = self._run(answers, in_place)
            found = reached | found
            put_in = [key for key in reached if key in in_place]
            if not (stopped and put_in):
                return found
            suspects = [answer.key for answer in wrong if answer.key in put_in] or put_in
            del in_place[suspects[-1]]

    def _run(self, answers: Sequence[Answer], in_place: dict[str, Answer]) -> tuple[dict[str, AnswerValue], bool]:
        """Run the method. Return the values that it reached, and whether it stopped at an error."""
        asked = {answer.key: answer for answer in answers}
        reached: dict[str, AnswerValue] = {}
        seen: Counter[str] = Counter()

        def intercept(key: str, variable: Variable) -> Content:
            seen[key] += 1
            if key not in asked or seen[key] < self.times[key]:
                return variable.content
            content = variable.content
            reached.setdefault(key, asked[key].unit.magnitude(content) if isinstance(content, Quantity) else content)
            if len(reached) == len(asked):
                raise _FinishedError
            return self._content(in_place[key], variable) if key in in_place else content

        try:
            record = replay(self.spec, intercept, self.solutions)
        except _FinishedError:
            return reached, False
        except Exception:  # no method is written for impossible values, and it may fail on them in any way
            return reached, True
        # A given that refers to an earlier part is not calculated, yet it follows from what is.
        for key, answer in asked.items():
            if key in record.results and record.results[key].unit == answer.expected.unit:
                reached.setdefault(key, record.results[key].value)
        return reached, False

    def _content(self, answer: Answer, variable: Variable) -> Content:
        if isinstance(answer.value, bool):
            return answer.value
        if not isinstance(answer.value, str):
            return variable.quantity.with_si(answer.unit.quantity(answer.value).si)
        part = answer.key.removesuffix(variable.key).removesuffix(".")
        calculation = next(one for one in self.spec.calculations if one.id == part)
        declared = dict(calculation.givens.declarations()).get(variable.key)
        if not isinstance(declared, Choice):
            return answer.value
        names = option_names(variable.key, declared, calculation.kind.wording)
        return read_choice(answer.value, declared.options, names)

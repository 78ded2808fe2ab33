"""Plots formulas against a variable, by calculating the steps between them again for each point."""

from collections.abc import Sequence
from dataclasses import replace

from reportgen.calc.drawing.canvas import Drawing, add_figure
from reportgen.calc.drawing.curves import Sample, branches, sampled
from reportgen.calc.drawing.plot import Plot, Scale
from reportgen.calc.formula.bare_numbers import guard_percentage
from reportgen.calc.formula.roots import UNDEFINED
from reportgen.calc.formula.tree import Comparison, Name
from reportgen.calc.formula.variable import Variable
from reportgen.calc.formula.write import write
from reportgen.calc.record.shapes import Point, Side, Stroke
from reportgen.calc.text.bilingual import Text
from reportgen.calc.text.errors import SpecError
from reportgen.calc.units.registry import Unit
from reportgen.worksheet.formulas.calculator import Calculator
from reportgen.worksheet.formulas.context import Context
from reportgen.worksheet.formulas.expansion import Expansion
from reportgen.worksheet.model import POINTS_OF_A_PLOT, PlotStep
from reportgen.worksheet.steps.formulas import evaluate_range, requested_unit, warn
from reportgen.worksheet.steps.rows import RunSteps

_STROKES: tuple[Stroke, ...] = ("accent", "accent-dashed", "dash-dot", "heavy-dotted", "outline")
_SIZE = (340, 130)


def plot(context: Context, step: PlotStep, run_steps: RunSteps) -> None:
    if context.s.recording:
        _Plotter(context, step, run_steps).add()


class _Plotter:
    def __init__(self, context: Context, step: PlotStep, run_steps: RunSteps) -> None:
        self.context, self.step, self.run_steps = context, step, run_steps
        self.s = context.s
        self.low, self.high, range_unit = evaluate_range(context, step.name, step.between)
        self.x = self.s.variable(step.against) if step.has_value else Variable("", step.against, self.low, range_unit)
        if (range_unit.dims, range_unit.spin == "radians") != (self.x.unit.dims, self.x.unit.spin == "radians"):
            raise self.s.error("range_unlike", step.name, given=self.x)
        self._pace = iter(context.budget.repeat(range(POINTS_OF_A_PLOT)))

    def add(self) -> None:
        s, step = self.s, self.step
        self._guard_range()
        samples = sampled(self._heights, self.low.si, self.high.si, POINTS_OF_A_PLOT)
        curves = [self._described(index, samples) for index in range(len(step.curves))]
        shown = self._common_unit(curves)
        names = [f"[[{write(curve)}]]" for curve in step.curves]
        caption = s.filled(step.label) or s.words("plot", result=Text.join(names), given=f"[[{self.x.symbol}]]")
        add_figure(s, caption, lambda d: self._draw(d, samples, curves, shown))

    def _guard_range(self) -> None:
        """`between: [0, 90]` for an angle would plot 90 radians."""
        if self.step.has_value:
            Expansion(self.context).relation(Comparison(("<", "<"), (Name(self.step.against), *self.step.between)))

    def _at(self, x: float) -> tuple[Context, dict[str, Variable]]:
        """Return a scratch sheet on which the variable has this value."""
        value = self.x.quantity.with_si(x)
        trial = self.context.on(self.s.scratch())
        if self.step.has_value:
            trial.s.set_trial_value(self.step.against, value)
            self.run_steps(trial, self.step.repeated)
        return trial, {self.step.against: replace(self.x, content=value, written=None)}

    def _heights(self, x: float) -> list[float | None]:
        """A curve has a gap where it cannot be calculated."""
        next(self._pace, None)
        self.context.budget.expect(0)
        try:
            calculator = Calculator(*self._at(x))
        except SpecError:
            return [None] * len(self.step.curves)
        heights: list[float | None] = []
        for curve in self.step.curves:
            try:
                heights.append(calculator.value(curve).si)
            except SpecError as error:
                if error.problems[0].code not in UNDEFINED:
                    raise
                heights.append(None)
        return heights

    def _described(self, index: int, samples: Sequence[Sample]) -> Variable:
        """Return a curve's value where it is largest, for its unit and its label."""
        curve = self.step.curves[index]
        defined = [(abs(height), x) for x, heights in samples if (height := heights[index]) is not None]
        if not defined:
            raise self.s.error("nothing_to_plot", write(curve)[:60])
        trial, bound = self._at(max(defined)[1])
        expansion = Expansion(trial)
        found = expansion.variable(curve, bound)
        warn(self.context, f"[[{write(curve)}]]", expansion.warnings)
        return self.s.variable(curve.name) if isinstance(curve, Name) and self.s.knows(curve.name) else found

    def _common_unit(self, curves: Sequence[Variable]) -> Unit:
        step, first = self.step, curves[0]
        for curve, variable in zip(step.curves, curves, strict=True):
            if not _share_an_axis(variable, first):
                raise self.s.error("curves_unlike", step.name, first=write(step.curves[0]), other=write(curve))
        shown = requested_unit(self.s, step.name, step.unit, first.quantity) or first.unit
        if first.unit.spin and shown.spin != first.unit.spin:
            raise self.s.error("unit_turns", step.name, unit=shown.name, usual=first.unit.name)
        for curve in step.curves:
            guard_percentage(curve, shown)
        return shown

    def _draw(self, d: Drawing, samples: Sequence[Sample], curves: Sequence[Variable], shown: Unit) -> None:
        x, step = self.x, self.step

        def placed(across: float, up: float) -> Point:
            return x.unit.magnitude(x.quantity.with_si(across)), shown.magnitude(curves[0].quantity.with_si(up))

        lines = [
            [[placed(*point) for point in run] for run in branches(samples, index)] for index in range(len(curves))
        ]
        design = self._heights(x.quantity.si) if step.has_value else []
        marks = [placed(x.quantity.si, height) for height in design if height is not None]
        across = [x.unit.magnitude(self.low), x.unit.magnitude(self.high), *(mark[0] for mark in marks)]
        up = [point[1] for runs in (*lines, [marks]) for run in runs for point in run]
        names = [
            Text.join([own.label, f"[[{write(tree)}]]"], " ") for tree, own in zip(step.curves, curves, strict=True)
        ]
        chart = Plot(
            d,
            Scale(Text.join([x.label, f"[[{x.symbol}]]"], " "), x.unit.name, across, from_zero=False, tight=True),
            Scale(names[0] if len(names) == 1 else " ", shown.name, up, from_zero=False),
            _SIZE,
        )
        for runs, stroke, name in zip(lines, _STROKES, names, strict=False):
            for run in runs:
                chart.curve(run, stroke)
            if len(lines) > 1:
                d.explain(stroke, name)
        for mark in marks:
            chart.point(*mark)
        if len(lines) == 1 and marks:
            value = replace(curves[0], content=curves[0].quantity.with_si(design[0] or 0.0), unit=shown)
            tag = d.solved(f"[[{write(step.curves[0])} = {value.as_formula()}]]")
            d.label(chart.at(*marks[0]), tag, _free_side(chart, marks[0], lines[0]), backed=True)


def _share_an_axis(one: Variable, other: Variable) -> bool:
    """A plain number would be drawn in degrees beside an angle, and a rise of 10 K at -263 °C beside a temperature."""
    kinds = {(curve.unit.dims, curve.unit.spin, curve.unit.is_angle) for curve in (one, other)}
    return len(kinds) == 1 and {one.quantity.scale, other.quantity.scale} != {"point", "difference"}


def _free_side(chart: Plot, mark: Point, runs: Sequence[Sequence[Point]]) -> Side:
    """Choose the corner where a point's label stays inside the frame, and covers the least of the curve."""
    (x, y), (width, height) = chart.at(*mark), chart.size
    points = [chart.at(*point) for run in runs for point in run]
    corners: dict[Side, Point] = {"ne": (1, -1), "nw": (-1, -1), "se": (1, 1), "sw": (-1, 1)}

    def crowding(side: Side) -> tuple[bool, int]:
        right, down = corners[side]
        is_outside = not (0 <= x + 80 * right <= width and -12 <= y + 16 * down <= height)
        return is_outside, sum(2 < (px - x) * right < 80 and 1 < (py - y) * down < 16 for px, py in points)

    return min(corners, key=crowding)

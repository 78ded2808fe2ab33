"""Boxes of type, measured in ems from the fonts' advance widths. The origin is on the baseline, with y downward."""

from collections.abc import Iterable, Iterator, Sequence
from functools import lru_cache
from typing import Literal, NamedTuple

from reportgen.report.fonts import formula_codes, metrics
from reportgen.report.maths.notation import Run

AXIS = 0.26  # the height of a minus sign and of a fraction's rule
SCRIPT = 0.72
MARGIN = 0.12  # above and below a line, for ink that reaches past its box
_RULE = 0.055
_HEIGHT, _DEPTH = 0.70, 0.22
_UNKNOWN_GLYPH = (0.9, 0.0, 0.0)

Point = tuple[float, float]
# What a box means, for the writers that do not draw it: linear.py and Word's. With no role, it is a row of its parts.
Role = Literal["", "subscript", "superscript", "fraction", "root", "fenced", "cases", "condition", "sum", "integral"]


class Letters(NamedTuple):
    text: str
    offsets: tuple[float, ...]
    size: float
    italic: bool


class Ink(NamedTuple):
    """A filled outline. Each stretch is a straight line to one point, or a curve through a control point."""

    stretches: tuple[tuple[Point, ...], ...]


class MathsBox(NamedTuple):
    width: float
    height: float
    depth: float
    parts: tuple[tuple[float, float, "MathsBox | Letters | Ink"], ...] = ()
    role: Role = ""
    brackets: str = ""  # the pair of a fenced box


def line_height(line: MathsBox) -> float:
    return line.height + line.depth + 2 * MARGIN


def lacking(box: MathsBox) -> set[str]:
    """Return the characters of a box that the PDF's font for formulas does not have."""
    runs = (part for _, _, part in placed(box) if isinstance(part, Letters))
    return {letter for run in runs for letter in run.text if (run.italic, letter) not in formula_codes()}


@lru_cache(maxsize=8192)
def text(letters: str, size: float = 1, italic: bool = False) -> MathsBox:
    """Set letters in a row. An italic letter gets room for its overhang, as in a mathematical italic."""
    sizes = metrics()["italic" if italic else "upright"]
    x, offsets = 0.0, []
    for letter in letters:
        advance, left, right = sizes.get(letter, _UNKNOWN_GLYPH)
        if italic:
            x += left * size * 0.8
            advance += right + 0.02
        offsets.append(x)
        x += advance * size
    return MathsBox(x, _HEIGHT * size, _DEPTH * size, ((0, 0, Letters(letters, tuple(offsets), size, italic)),))


def placed(box: MathsBox, x: float = 0, y: float = 0) -> Iterator[tuple[float, float, Letters | Ink]]:
    """Yield everything that is drawn, in reading order, with its origin."""
    for dx, dy, part in box.parts:
        if isinstance(part, MathsBox):
            yield from placed(part, x + dx, y + dy)
        else:
            yield x + dx, y + dy, part


def space(width: float) -> MathsBox:
    return MathsBox(width, 0, 0)


def row(boxes: Iterable[MathsBox]) -> MathsBox:
    x = height = depth = 0.0
    parts = []
    for box in boxes:
        if box.parts:
            parts.append((x, 0.0, box))
        x, height, depth = x + box.width, max(height, box.height), max(depth, box.depth)
    return MathsBox(x, height, depth, tuple(parts))


def raised(box: MathsBox, rise: float, back: float = 0) -> MathsBox:
    return MathsBox(box.width - back, box.height + rise, box.depth - rise, ((-back, -rise, box),))


@lru_cache(maxsize=8192)
def runs(pieces: Sequence[Run], size: float = 1) -> MathsBox:
    boxes: list[MathsBox] = []
    for index, run in enumerate(pieces):
        box = text(run.text, script_size(size) if run.level else size, run.italic)
        before = pieces[index - 1] if index else Run("")
        if run.level < 0:
            # A subscript tucks in under an italic letter's overhang, and under a prime.
            overhang = metrics()["italic"].get(before.text, _UNKNOWN_GLYPH)[2] * size if before.italic else 0
            if before.text.endswith("′"):
                overhang += 0.2 * size
            box = raised(box, -0.2 * size, overhang)
            box = box._replace(width=box.width + 0.03 * size, depth=0.3 * size, role="subscript")
        boxes.append(_superscript(box, 0.38 * size) if run.level > 0 else box)
    return row(boxes)


def script_size(size: float) -> float:
    return round(max(size * SCRIPT, 0.56), 2)


def power(base: MathsBox, exponent: MathsBox, size: float) -> MathsBox:
    rise = max(0.38 * size, base.height - 0.42 * size, exponent.depth + 0.15 * size)
    return row([base, space(0.02), _superscript(exponent, rise)])


def _superscript(box: MathsBox, rise: float) -> MathsBox:
    return raised(box, rise)._replace(role="superscript")


def overlaid(symbol: MathsBox, with_power: MathsBox) -> MathsBox:
    """Put the exponent of a bare letter over the subscript of its whole symbol."""
    exponent = with_power.parts[-1]
    return MathsBox(max(symbol.width, with_power.width), with_power.height, symbol.depth, ((0, 0, symbol), exponent))


def fraction(above: MathsBox, below: MathsBox, size: float) -> MathsBox:
    width, axis, gap = max(above.width, below.width) + 0.24 * size, AXIS * size, 0.15 * size
    up, down = axis + gap + max(above.depth, 0.26 * size), gap + max(below.height, 0.76 * size) - axis
    margin = 0.08 * size
    parts = (
        (margin + (width - above.width) / 2, -up, above),
        (margin, -axis, _bar(0, -_RULE / 2, width, _RULE)),
        (margin + (width - below.width) / 2, down, below),
    )
    return MathsBox(width + 2 * margin, up + above.height, down + below.depth, parts, "fraction")


def root(inner: MathsBox, size: float) -> MathsBox:
    top, bottom = -inner.height - 0.17 * size, inner.depth
    sign = (0.62 + 0.07 * min(bottom - top, 4)) * size
    knee, end = bottom - min(0.45 * (bottom - top), 0.8 * size), sign + inner.width + 0.12 * size
    foot = 0.48 * sign
    outline = (
        *((0.04, knee + 0.09), (0.24 * sign, knee - 0.04), (foot + 0.02, bottom - 0.2), (sign - 0.05, top)),
        *((end, top), (end, top + _RULE), (sign - 0.01, top + _RULE), (foot + 0.02, bottom), (foot - 0.03, bottom)),
        *((0.24 * sign - 0.07, knee + 0.07), (0.06, knee + 0.13)),
    )
    parts = ((0.0, 0.0, Ink(tuple((point,) for point in outline))), (sign + 0.04, 0.0, inner))
    return MathsBox(end + 0.05, -top + 0.04, bottom, parts, "root")


def fenced(inner: MathsBox, size: float, pair: str = "()") -> MathsBox:
    """Put brackets round a box: those of the font if they are tall enough, and otherwise drawn ones."""
    reach = max(inner.height - AXIS * size, inner.depth + AXIS * size)
    if reach < 0.72 * size and pair in ("()", "||"):
        opening, closing = text(pair[0], size), text(pair[1], size)
    else:
        top, bottom = -inner.height - 0.06 * size, inner.depth + 0.04 * size
        opening, closing = _fence(pair, top, bottom, closing=False), _fence(pair, top, bottom, closing=True)
    return row([opening, inner, closing])._replace(role="fenced", brackets=pair)


def _stacked(lines: Sequence[MathsBox], size: float) -> MathsBox:
    """Set lines under each other, centered on the axis."""
    gap = 0.25 * size
    whole = sum(line.height + line.depth for line in lines) + gap * (len(lines) - 1)
    top = y = -whole / 2 - AXIS * size
    parts = []
    for line in lines:
        parts.append((0.0, y + line.height, line))
        y += line.height + line.depth + gap
    return MathsBox(max(line.width for line in lines), -top, top + whole, tuple(parts))


def braced(lines: Sequence[MathsBox], size: float) -> MathsBox:
    """Put a brace to the left of some lines."""
    inner = _stacked(lines, size)
    top, bottom = -inner.height - 0.05, inner.depth + 0.05
    middle, bend = (top + bottom) / 2, min(0.4, (bottom - top) / 4)
    left, right, tip, point = 0.26, 0.34, 0.56, 0.04
    halves = [
        Ink(
            (
                *(((tip, end),), ((left, end), (left, end + down * bend)), ((left, middle - down * bend),)),
                *(((left, middle - down * 0.03), (point, middle - down * 0.015)), ((point, middle + down * 0.015),)),
                *(((right, middle), (right, middle - down * bend)), ((right, end + down * bend),)),
                ((right, end + down * 0.04), (tip, end + down * 0.03)),
            )
        )
        for end, down in ((top, 1), (bottom, -1))
    ]
    return row([MathsBox(0.72, -top, bottom, tuple((0, 0, half) for half in halves)), inner])._replace(role="cases")


def rows_of(cases: MathsBox) -> list[MathsBox]:
    """Return the lines that `braced` was given."""
    return inner_boxes(inner_boxes(cases)[1])


def inner_boxes(box: MathsBox) -> list[MathsBox]:
    return [part for _, _, part in box.parts if isinstance(part, MathsBox)]


def summation(size: float, below: MathsBox | None = None, above: MathsBox | None = None) -> MathsBox:
    sign = raised(text("Σ", round(1.45 * size, 2)), -0.2 * size)._replace(height=0.82 * size, depth=0.24 * size)
    if below is None or above is None:
        return row([sign, space(0.08)])._replace(role="sum")
    width = max(sign.width, below.width, above.width)
    up, down = sign.height + above.depth, sign.depth + below.height + 0.08
    parts = tuple(((width - box.width) / 2, y, box) for box, y in ((sign, 0), (below, down), (above, -up)))
    return MathsBox(width + 0.12, up + above.height, down + below.depth, parts, "sum")


def integral(size: float, below: MathsBox, above: MathsBox) -> MathsBox:
    # The upper half of the sign, about its center. The lower half is the same, turned round.
    half: tuple[tuple[Point, ...], ...] = (
        *(((-0.055, 0.02),), ((0.02, -0.62),), ((0.07, -1.05), (0.29, -1.05)), ((0.42, -1.05), (0.41, -0.94))),
        *(
            ((0.39, -0.86), (0.31, -0.9)),
            ((0.27, -0.93), (0.27, -1.0)),
            ((0.14, -1.0), (0.11, -0.62)),
            ((0.055, 0.02),),
        ),
    )
    inks = [Ink(tuple(tuple((side * x * size, side * y * size) for x, y in each) for each in half)) for side in (1, -1)]
    center, up, down = -AXIS * size, 0.92 * size, 0.8 * size
    limits = ((0.62 * size, down, below), (0.95 * size, -up, above))
    width = max(x + box.width for x, _, box in limits) + 0.12
    sign = MathsBox(0, 0, 0, tuple((0.45 * size, center, ink) for ink in inks))
    parts = ((0.0, 0.0, sign), *limits)
    return MathsBox(width, max(up + above.height, 1.33 * size), down + below.depth, parts, "integral")


def _fence(pair: str, top: float, bottom: float, closing: bool) -> MathsBox:
    if pair == "()":
        width = min(0.3 + 0.06 * (bottom - top), 0.6)
        tip, middle = width - 0.05, (top + bottom) / 2
        bulge = 0.16 - tip
        stretches: tuple[tuple[Point, ...], ...] = (
            *(((tip, top),), ((bulge, middle), (tip, bottom)), ((tip + 0.02, bottom - 0.03),)),
            ((bulge + 0.16, middle), (tip + 0.02, top + 0.03)),
        )
        inks = [Ink(stretches)]
    elif pair == "||":
        width, inks = 0.3, [_bar(0.12, top, 0.06, bottom - top)]
    else:
        hook = _bar(0.12, top if pair == "⌈⌉" else bottom - _RULE, 0.26, _RULE)
        width, inks = 0.42, [_bar(0.12, top, 0.06, bottom - top), hook]
    if closing:
        inks = [Ink(tuple(tuple((width - x, y) for x, y in stretch) for stretch in ink.stretches)) for ink in inks]
    return MathsBox(width, -top, bottom, tuple((0, 0, ink) for ink in inks))


def _bar(x: float, y: float, width: float, height: float) -> Ink:
    return Ink((((x, y),), ((x + width, y),), ((x + width, y + height),), ((x, y + height),)))

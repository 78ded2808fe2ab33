"""Placing symbols where they are clear of a drawing, since the proportions of a brake can be anything."""

import math
import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import pairwise

from reportgen.calc.drawing.canvas import Drawing, Tag, arc_points, between, polar
from reportgen.calc.record.shapes import Circle, Label, Line, Only, Point

_HEIGHT, _LETTER, _SUBSCRIPT, _GAP = 10.5, 5.6, 4.4, 2.0
_TURNS = (0, 1, -1, 2, -2, 3, -3, 4, -4, 5, -5, 6, -6)  # twelfths of a turn away from the preferred side
_DISTANCES = (0, 4, 9, 15)
_NEAR = 50  # ink that is further from every place cannot touch the label


@dataclass(frozen=True)
class _Wish:
    tag: Tag
    places: Sequence[Point]
    heading: float
    only: Only


class Labels:
    """Collects the symbols of a drawing, and places them once all its lines are there."""

    def __init__(self, d: Drawing) -> None:
        self.d = d
        self.wishes: list[_Wish] = []

    def add(self, symbol: str, places: Sequence[Point], heading: float, only: Only = "") -> None:
        """Ask for a symbol beside one of these places, best the first, and best on the side of `heading`."""
        self.wishes.append(_Wish(self.d.fixed(f"[[{symbol}]]"), places, heading, only))

    def along(self, symbol: str, start: Point, end: Point, heading: float) -> None:
        self.add(symbol, [between(start, end, share) for share in (0.5, 0.35, 0.65)], heading)

    def place(self) -> None:
        ink = list(ink_points(self.d))
        for wish in self.wishes:
            half = _width(wish.tag) / 2 + _GAP, _HEIGHT / 2 + _GAP / 3
            near = _near(ink, wish.places)
            center, is_clear = _best_center(wish, half, near)
            with self.d.only(wish.only):
                self.d.label(center, wish.tag, backed=not is_clear)
            ink += _patch(center, half)
        self.wishes.clear()


def ink_points(d: Drawing) -> Iterator[Point]:
    """Yield points about 2 apart along every line and circle of the drawing, and over the symbols that it has."""
    for shape in d.shapes:
        if isinstance(shape, Label):
            yield from _patch(_middle(shape), (6, _HEIGHT / 2))
            continue
        for start, end in pairwise(_outline(shape)):
            pieces = math.ceil(math.dist(start, end) / 2) or 1
            yield from (between(start, end, index / pieces) for index in range(pieces + 1))


def _near(ink: Sequence[Point], places: Sequence[Point]) -> list[Point]:
    indices = {index for place in places for index, point in enumerate(ink) if math.dist(point, place) < _NEAR}
    return [ink[index] for index in indices]


def _outline(shape: Line | Circle) -> Sequence[Point]:
    if isinstance(shape, Circle):
        return arc_points(shape.center, shape.radius, 0, math.tau)
    return [*shape.points, shape.points[0]] if shape.closed else shape.points


def _middle(label: Label) -> Point:
    side = "" if label.side == "center" else label.side
    return label.at[0] + 7 * (("e" in side) - ("w" in side)), label.at[1] + 7 * (("s" in side) - ("n" in side))


def _patch(center: Point, half: Point) -> list[Point]:
    shares = (-1, -0.5, 0, 0.5, 1)
    return [(center[0] + across * half[0], center[1] + down * half[1]) for across in shares for down in shares]


def _best_center(wish: _Wish, half: Point, ink: list[Point]) -> tuple[Point, bool]:
    """Return the nearest center whose label is clear or, failing that, the one that covers the least."""

    def covered(center: Point) -> int:
        return sum(1 for x, y in ink if abs(x - center[0]) < half[0] and abs(y - center[1]) < half[1])

    def center_at(place: Point, turn: int, distance: float) -> Point:
        heading = wish.heading + turn * math.pi / 6
        reach = half[0] * abs(math.cos(heading)) + half[1] * abs(math.sin(heading))
        return polar(place, reach + distance + 0.5, heading)

    costs = {
        center_at(place, turn, distance): distance + 2 * abs(turn) + index
        for distance in _DISTANCES
        for turn in _TURNS
        for index, place in enumerate(wish.places)
    }
    centers = sorted(costs, key=costs.__getitem__)
    clear = next((center for center in centers if not covered(center)), None)
    return (clear, True) if clear else (min(centers, key=covered), False)


def _width(tag: Tag) -> float:
    formula = re.sub(r"theta|gamma|psi|phi|alpha", "x", tag.text.en.strip("[]")).replace("_prime", "")
    subscripts = re.findall(r"_\w", formula)
    return _LETTER * len(re.sub(r"_\w|[ *]", "", formula)) + _SUBSCRIPT * len(subscripts) + 2 * formula.count(" ")

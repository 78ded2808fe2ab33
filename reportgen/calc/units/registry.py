"""Units in their one canonical spelling, such as `kgf/cm^2`.

A unit is a product of powers of *atoms*, here `kgf` and `cm`. Their sizes are stored, so that pint is seldom imported.
"""

import json
import re
from collections.abc import Iterable
from dataclasses import dataclass, field
from functools import cache, cached_property
from pathlib import Path
from typing import Any, Literal

from reportgen.calc.units.other_units import other_unit
from reportgen.calc.units.quantity import (
    DIMENSIONLESS,
    PER_TIME,
    TEMPERATURE,
    Dims,
    Exponent,
    Quantity,
    Scale,
    combine,
    exact_exponent,
)

System = Literal["SI", "US", "technical"]
Spin = Literal["", "turns", "radians"]  # what a rate counts: turns in rpm and Hz, radians in rad/s
Powers = tuple[tuple[str, Exponent], ...]

SIZES = Path(__file__).with_name("unit_sizes.json")  # written from units.txt by tools/unit_sizes.py

_OFFSETS = {"degC": 273.15, "degF": 459.67 * 5 / 9}
_ANGLES = {"rad", "mrad", "deg"}
_TURNS = {"rpm", "rps", "Hz", "kHz", "MHz", "rev"}
_GAUGE = {"barg": "bar", "mbarg": "mbar", "kPag": "kPa", "MPag": "MPa", "psig": "psi"}
_TECHNICAL = {"kgf", "tf", "metric_horsepower"}
_US = {
    *("in", "thou", "ft", "yd", "mi", "gal", "lb", "oz", "short_ton", "long_ton", "mph", "lbf", "ozf", "kip", "slug"),
    *("psi", "psig", "ksi", "kpsi", "Mpsi", "Btu", "hp", "degF", "delta_degF", "degR"),
}
_NEUTRAL = {"%", "ppm", "s", "ms", "min", "h", "day", "year", "A", "mA", "V", "kV", "ohm", "mol", *_ANGLES, *_TURNS}
_TERM = re.compile(r"([*/]?)([^*/^]+)(?:\^(-?[\d.]+))?")


@dataclass(frozen=True)
class Unit:
    name: str
    powers: Powers = field(compare=False)
    factor: float = field(compare=False)
    dims: Dims = field(compare=False)

    def quantity(self, magnitude: float) -> Quantity:
        return Quantity(magnitude * self.factor + _OFFSETS.get(self.name, 0.0), self.dims, self.angle, self.scale)

    def magnitude(self, quantity: Quantity) -> float:
        if self.name in _OFFSETS:
            return round((quantity.si - _OFFSETS[self.name]) / self.factor, 10)
        return quantity.si / self.factor

    @cached_property
    def angle(self) -> float:
        """The power of the radian."""
        return sum(float(power) for atom, power in self.powers if atom in _ANGLES)

    @cached_property
    def scale(self) -> Scale:
        if self.dims != TEMPERATURE:
            return ""
        if self.name in _OFFSETS:
            return "point"
        return "difference" if self.name.startswith("delta") else "kelvin"

    @cached_property
    def is_angle(self) -> bool:
        return self.name in _ANGLES

    @cached_property
    def is_per_angle(self) -> bool:
        """Such as N*mm/deg. A unit per turn is not, since a turn counts as 1."""
        return any(atom in _ANGLES and power < 0 for atom, power in self.powers)

    @cached_property
    def spin(self) -> Spin:
        """Whether a rate in this unit counts turns or radians."""
        if self.dims != PER_TIME:
            return ""
        atoms = {atom for atom, _ in self.powers}
        if atoms & _TURNS:
            return "turns"
        return "radians" if atoms & _ANGLES else ""

    @cached_property
    def system(self) -> System | None:
        """The system that this unit belongs to, or None if every system uses it."""
        own = {atom for atom, _ in self.powers} - _NEUTRAL
        if not own:
            return None
        if own & _US or any((other := other_unit(atom)) and other.is_us for atom in own - atoms()):
            return "US"
        return "technical" if own & _TECHNICAL else "SI"

    @cached_property
    def without_gauge(self) -> "Unit":
        """bar for barg. What is calculated from a gauge pressure is seldom one itself."""
        return unit(_GAUGE[self.name]) if self.name in _GAUGE else self

    @cached_property
    def exported(self) -> str:
        """The name under which pint's default registry reads this unit as it is meant here."""
        if self.spin == "turns" and self.powers[0][0] == "rev":
            return self.name.replace("rev", "revolution")
        return spell((_GAUGE.get(atom, atom), power) for atom, power in self.powers if atom != "rev")


def spell(powers: Iterable[tuple[str, Exponent]]) -> str:
    def term(atom: str, power: Exponent) -> str:
        return atom if abs(power) == 1 else f"{atom}^{abs(float(power)):.12g}"

    powers = list(powers)
    above = "*".join(term(atom, power) for atom, power in powers if power > 0)
    below = "".join(f"/{term(atom, power)}" for atom, power in powers if power < 0)
    return (above or "1") + below if below else above


@cache
def unit(name: str) -> Unit:
    """Return the unit with this canonical name. Users' spellings go through `read_unit`."""
    powers = unit_powers(name)
    factor, dims = 1.0, DIMENSIONLESS
    for atom, power in powers:
        size, atom_dims = _atom(atom)
        factor *= size ** float(power)
        dims = combine(dims, atom_dims, power)
    return Unit(name, powers, factor, dims)


def unit_powers(name: str) -> Powers:
    return tuple(
        (atom, exact_exponent(float(power or 1)) * (-1 if operator == "/" else 1))
        for operator, atom, power in _TERM.findall(name)
        if atom != "1"
    )


def quantity(written: str) -> Quantity:
    """Parse a value in canonical spelling, such as `1000 ft/min`."""
    return quantity_and_unit(written)[0]


def quantity_and_unit(written: str) -> tuple[Quantity, Unit]:
    """Parse a value that a declaration or a method states in canonical spelling."""
    number, _, name = written.partition(" ")
    return unit(name).quantity(float(number)), unit(name)


@cache
def atoms() -> frozenset[str]:
    """Return the names of the units whose sizes are stored. `other_unit` knows rarer ones."""
    return frozenset(_sizes())


@cache
def _atom(name: str) -> tuple[float, Dims]:
    if name not in atoms() and (other := other_unit(name)):
        return other.size, other.dims
    size, dims = _sizes()[name]
    return size, tuple(dims)


@cache
def _sizes() -> dict[str, Any]:
    sizes: dict[str, Any] = json.loads(SIZES.read_bytes())
    return sizes

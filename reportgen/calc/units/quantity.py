"""A number with a dimension, held in SI base units."""

from fractions import Fraction
from functools import lru_cache
from typing import Literal

from reportgen.calc.immutable import immutable

Exponent = int | Fraction
Dims = tuple[Exponent, ...]
BASE_DIMENSIONS = ("[mass]", "[length]", "[time]", "[temperature]", "[current]", "[substance]")
BASE_UNITS = ("kg", "m", "s", "K", "A", "mol")
DIMENSIONLESS: Dims = (0,) * len(BASE_UNITS)
PER_TIME: Dims = (0, 0, -1, 0, 0, 0)
TEMPERATURE: Dims = (0, 0, 0, 1, 0, 0)

# A "point" lies on the Celsius or Fahrenheit scale. A value typed in "kelvin" may be absolute or a difference.
Scale = Literal["", "point", "difference", "kelvin"]

# Comparisons, band edges and round-ups allow this much, so that a unit conversion cannot change a verdict.
SLACK = 1e-9


@immutable
class Quantity:
    si: float
    dims: Dims = DIMENSIONLESS
    angle: float = 0  # the power of the radian: never checked, it only decides whether a result is shown in degrees
    scale: Scale = ""

    def __hash__(self) -> int:
        return hash(self.si)

    def with_si(self, si: float) -> "Quantity":
        return Quantity(si, self.dims, self.angle, self.scale)


@lru_cache(maxsize=1024)
def exact_exponent(power: float) -> Exponent:
    """Return an exponent as a fraction, so that x^0.7 * x^0.2 * x^0.1 has the dimension of x."""
    return int(power) if power == int(power) else Fraction(power).limit_denominator(1_000_000)


@lru_cache(maxsize=4096)
def combine(left: Dims, right: Dims, power: Exponent = 1) -> Dims:
    """Return the dimension of left * right^power."""
    exponents = (a + b * power for a, b in zip(left, right, strict=True))
    return tuple(int(exponent) if exponent.denominator == 1 else exponent for exponent in exponents)


def close(a: float, b: float, slack: float = SLACK) -> bool:
    return abs(a - b) <= slack * max(abs(a), abs(b))


def at_most(a: float, b: float, slack: float = SLACK) -> bool:
    return a <= b or close(a, b, slack)

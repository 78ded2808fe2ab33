"""Numbers and pint quantities as overrides, and results as pint quantities."""

import math
from decimal import Decimal
from fractions import Fraction
from types import SimpleNamespace

import pint
import pytest

import reportgen
from reportgen.archive.recalculating import recalculate
from reportgen.archive.saved import read_saved
from reportgen.calc.record.model import from_json
from reportgen.calc.units.registry import atoms, unit
from tests.support import EXAMPLES, ROOT, error_message, named, record_of, solve, units, worksheet

Q = units().Quantity
BELT = {
    "kind": "v-belt",
    "given": {
        "power": "7.5 kW",
        "speed": "1450 rpm",
        "small_pulley_diameter": "160 mm",
        "speed_ratio": "2",
        "center_distance": "800 mm",
    },
}


def copied(value, **keys):
    """What a worksheet's formula gets for an override."""
    return solve(worksheet({"x": "1"}, "y = x", **keys), overrides={"x": value}).results["y"]


@pytest.mark.parametrize("number", [1.5, Decimal("1.5"), Fraction(3, 2), pint.Quantity(1.5), Q(150, "percent"), "1.5"])
def test_a_plain_number(number):
    spec = reportgen.load(ROOT / "specs" / "v-belt.yaml", overrides={"design_factor": number})
    assert reportgen.calculate(spec).results["design_factor"].quantity.m_as("") == 1.5


def test_a_count_and_a_flag():
    assert solve(BELT, overrides={"belt_count": 4.0}).results["belt_count"].value == 4
    spring = (ROOT / "specs" / "compression-spring.yaml").read_bytes()
    assert [solve(spring, overrides={"peened": flag}).results["peened"].value for flag in (True, False)] == [1, 0]


@pytest.mark.parametrize("mark", [".", ",", "/"])
@pytest.mark.parametrize("number", [1.234, 1234.0, -0.1 - 0.2, 1.234e-20, 1.5e300, 0])
def test_no_decimal_mark_changes_a_number(number, mark):
    assert copied(number, decimal_mark=mark).value == pytest.approx(number, rel=1e-14, abs=0)
    assert copied(Q(number, "1/s"), decimal_mark=mark).value == pytest.approx(number, rel=1e-14, abs=0)


@pytest.mark.parametrize(
    "speed", [Q(1200, "rpm"), Q(20, "rps"), Q(20, "Hz"), Q(40 * math.pi, "rad/s"), Q(7200, "deg/s"), Q(72e3, "turn/h")]
)
def test_a_speed_of_rotation(speed):
    belt_speed = solve(BELT, overrides={"speed": speed}).results["belt_speed"].quantity
    assert belt_speed.m_as("m/s") == pytest.approx(math.pi * 0.16 * 20)


@pytest.mark.parametrize(
    ("given", "expected", "name"),
    [
        (Q(20, "degC"), 293.15, "K"),
        (Q(-40, "degF"), -40, "degC"),
        (Q(16, "degRe"), 20, "degC"),
        (Q(9, "delta_degF"), 5, "K"),
        (Q(2, "W/m^2/degC"), 2, "W/m^2/K"),
        (Q(30, "deg"), math.pi / 6, "rad"),
        (Q(90, "arcminute"), 1.5, "deg"),
        (Q(1, "ton"), 907.18474, "kg"),
        (Q(1, "UK_horsepower"), 745.69987158, "W"),
        (Q(3, "hPa"), 300, "Pa"),
        (Q(1, "furlong/fortnight"), 201.1684023 / 14 / 86400, "m/s"),
        (Q(5, "kg/cm^2"), 50_000, "kg/m^2"),  # a spec would take this for a pressure
        (Q(2, "lb*ft"), 2 * 0.45359237 * 0.3048, "kg*m"),
        (Q(60, "1/min"), 1, "1/s"),  # and this for rpm
        (Q(50, "MPa*m^0.5"), 50e6, "Pa*m^0.5"),
        (Q(3, "nm"), 3e-9, "m"),
        (Q(2, "mm/m"), 0.002, ""),
    ],
    ids=str,
)
def test_a_quantity_keeps_its_size(given, expected, name):
    assert copied(given).quantity.m_as(name) == pytest.approx(expected, rel=1e-8, abs=0)


def test_each_of_our_units_comes_in_and_goes_out_with_its_size():
    for atom in sorted(atoms() - {"rev"}):
        given = Q(3, unit(atom).exported)
        result = solve(worksheet({"x": "1"}, "y = 2"), overrides={"x": given}).results["x"].quantity
        assert result.m_as(str(given.units)) == pytest.approx(3), atom


def test_the_unit_is_kept_where_we_have_it():
    assert solve(BELT, overrides={"power": Q(10, "horsepower")}).sources.overrides == {"power": "10 hp"}
    assert copied(Q(3, "turn/s")).unit == "rps"


def test_a_registry_with_its_own_definitions():
    registry = pint.UnitRegistry(on_redefinition="ignore", non_int_type=Decimal, cache_folder=None, filename=None)
    for line in (
        "meter = [length]",
        "second = [time]",
        "kilogram = [mass]",
        "hp = 736*kilogram*meter^2/second^3",
    ):
        registry.define(line)
    power = solve(BELT, overrides={"power": registry.Quantity(Decimal(10), "hp")}).results["power"]
    assert power.quantity.m_as("W") == pytest.approx(7360)


@pytest.mark.parametrize(
    ("key", "value", "expected"),
    [
        ("power", Q(5, "mm"), "power: 5 mm has the wrong dimension; write a value in kW or hp"),
        ("power", 5, "power: 5 has no unit"),
        ("power", Q(-5, "kW"), "power: -5 kW is out of range"),
        ("power", Q(math.nan, "kW"), "power: is NaN"),
        ("design_factor", math.inf, "design_factor: is NaN, infinite"),
        ("design_factor", 10**400, "beyond floating point"),
        ("design_factor", [1, 2], "design_factor: is an array"),
        ("design_factor", SimpleNamespace(ndim=1), "design_factor: is an array"),
        ("design_factor", None, "the type NoneType"),
        ("power", Q(1j, "kW"), "the type complex"),
        ("power", Q(1, "candela"), "the unit candela cannot be converted"),
        ("Speed", Q(1450, "1/min"), "may count turns or radians"),
        ("tight_tension", Q(90, "kg"), "tight_tension: 90 kg has the wrong dimension"),
        ("centrifugal_constant", Q(1, "kg"), "centrifugal_constant: 1 kg has the wrong dimension"),
    ],
    ids=lambda value: str(value)[:20],
)
def test_a_value_that_cannot_be_used(key, value, expected):
    assert expected in error_message(BELT, overrides={"section": "b", key: value})


def test_quantities_survive_the_archive(tmp_path):
    overrides = {"T": Q(68, "degF"), "n": Q(10, "rad/s"), "k": 1 / 3}
    record = solve(worksheet(dict.fromkeys(overrides, "1"), "m = k * n"), overrides=overrides)
    reportgen.render(record, tmp_path / "a.pdf")
    archive = read_saved(tmp_path / "a.pdf")
    assert recalculate(archive).differences == ()
    again = solve(archive.record.sources.files["spec.yaml"], overrides=archive.record.sources.overrides)
    assert again == record
    assert again.results["T"].quantity.m_as("degC") == pytest.approx(20)


def test_a_result_is_in_the_application_registry():
    results = from_json(solve(BELT).to_json()).results
    assert (results["power"].quantity + pint.Quantity(500, "W")).m_as("kW") == 8
    assert results["speed"].quantity.m_as("rad/s") == pytest.approx(1450 * math.pi / 30)
    with pytest.raises(AttributeError, match="designation is not a number"):
        _ = results["designation"].quantity


@pytest.mark.parametrize("path", named(EXAMPLES))
def test_every_numeric_result_of_an_example_has_a_quantity(path):
    for value in record_of(path).results.values():
        if not isinstance(value.value, str | bool):
            assert value.quantity.magnitude == value.value


def test_a_template_cannot_reach_pint(tmp_path):
    (tmp_path / "report.html.j2").write_text("{{ record.results.power.quantity.magnitude }}")
    with pytest.raises(reportgen.SpecError, match="unsafe"):
        reportgen.render(solve(BELT), format="html", template=tmp_path)

"""The gearbox example: the belt, the shafts, the bearings, the keys and the gears follow from the motor."""

import math
from functools import cache

import pytest

import reportgen
from tests.support import ROOT, record_of, result

POWERS = (1.5, 3.54, 7.5)
HUBS = {"pulley": "input", "pinion": "input", "gear": "output", "coupling": "output"}
BEARINGS = {"A": "input", "B": "input", "C": "output", "D": "output"}


@cache
def gearbox(kilowatts):
    spec = reportgen.load(ROOT / "specs" / "gearbox.yaml", overrides={"train.power": f"{kilowatts} kW"})
    return reportgen.calculate(spec)


def test_the_example_passes_and_leaves_no_place_unchecked():
    record = record_of(ROOT / "specs" / "gearbox.yaml")
    assert record.verdict == "pass"
    assert result(record, "input.unchecked_places") == result(record, "output.unchecked_places") == 0


@pytest.mark.parametrize("power", POWERS)
def test_the_loads_follow_from_the_motor_by_statics(power):
    record = gearbox(power)
    torque = 1000 * power / (1500 * math.tau / 60)
    wrap = math.pi - 2 * math.asin(60 / result(record, "belt.actual_center_distance", "mm"))
    ratio = math.exp(0.5123 * wrap)
    belt, tangential = (ratio + 1) / (ratio - 1) * torque / 0.12, 2 * torque / 0.06
    assert result(record, "gears.tangential_force", "N") == pytest.approx(tangential)
    assert result(record, "belt.power", "kW") == pytest.approx(power)
    radial = tangential * math.tan(math.radians(20))
    # The pinion is at mid-span and the pulley half a span outside A. Belt and tooth both push the shaft upward.
    loads = {
        "A": math.hypot(1.5 * belt + tangential / 2, radial / 2),
        "B": math.hypot(tangential / 2 - belt / 2, radial / 2),
        **dict.fromkeys("CD", math.hypot(tangential, radial) / 2),
    }
    for name, load in loads.items():
        assert result(record, f"bearing_{name}.radial_load", "N") == pytest.approx(load)
    for hub, shaft in HUBS.items():
        assert result(record, f"{hub}_key.torque", "N*m") == pytest.approx(torque * (1 if shaft == "input" else 3))


def test_the_belt_the_teeth_and_the_rims_are_checked():
    record = gearbox(3.54)
    teeth = {f"gears.{wheel}_{mode}" for wheel in ("pinion", "gear") for mode in ("bending", "pitting", "rim")}
    assert {"belt.capacity", *teeth} <= record.checks.keys()
    # A root diameter of 52.5 mm, on a bore of 22 mm with a keyway 2.8 mm deep.
    assert result(record, "gears.pinion_rim_thickness", "mm") == pytest.approx(52.5 / 2 - 11 - 2.8)


def test_the_drawings_show_the_seats_of_the_chosen_bearings_and_keys():
    seats = {f"bearing_{name}.bore": f"{shaft}.bearings.{name}" for name, shaft in BEARINGS.items()}
    seats |= {f"{hub}_key.shaft_diameter": f"{shaft}.elements.{hub}" for hub, shaft in HUBS.items()}
    record = gearbox(3.54)
    for key, seat in seats.items():
        assert result(record, key, "mm") == pytest.approx(result(record, f"{seat}.seat_diameter", "mm"))


def test_the_motor_power_alone_resizes_everything():
    small, usual, large = map(gearbox, POWERS)
    sizes = [key for key in usual.results if ".stations." in key and key.endswith(".diameter")]
    sizes += [f"bearing_{name}.bore" for name in BEARINGS]
    sizes += [f"{hub}_key.shaft_diameter" for hub in HUBS]
    for hub in HUBS:
        assert result(small, f"{hub}_key.length", "mm") < result(large, f"{hub}_key.length", "mm")
    for key in sizes:
        assert result(small, key, "mm") < result(usual, key, "mm") < result(large, key, "mm"), key
    assert small.verdict == large.verdict == "pass"


@pytest.mark.parametrize("power", POWERS)
def test_the_parts_can_be_assembled(power):
    def size(key):
        return result(gearbox(power), key, "mm")

    for (name, shaft), shoulder in zip(BEARINGS.items(), ("S2", "S4", "S5", "S7"), strict=True):
        assert size(f"bearing_{name}.bore") >= size(f"{shaft}.stations.{shoulder}.diameter")
    for (hub, shaft), keyseat in zip(HUBS.items(), ("K1", "K2", "K3", "K4"), strict=True):
        assert size(f"{hub}_key.shaft_diameter") >= size(f"{shaft}.stations.{keyseat}.diameter")
    assert size("pulley_key.shaft_diameter") <= size("bearing_A.bore")
    assert size("coupling_key.shaft_diameter") <= size("bearing_D.bore")
    assert size("pinion_key.shaft_diameter") > size("bearing_B.bore")
    assert size("gear_key.shaft_diameter") > size("bearing_C.bore")

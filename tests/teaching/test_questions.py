"""Problem sheets, variants and marks follow the question: inputs left out, results given, and an input asked for."""

import json
import math
import re
from functools import cache, partial
from itertools import islice
from pathlib import Path

import pytest

import reportgen
from reportgen.calc.record.model import Formula
from reportgen.teaching.marking import mark_spec
from tests.kinds.test_every_kind import KINDS, outcome
from tests.kinds.test_questions import SLOW, turned_questions, typed
from tests.support import loaded, solve
from tests.teaching.test_problem_sheet import scaled, sheet, words

# With no thrust P = F_r, and the life is (C / P)^3 million revolutions: at 3.75 kN, 512 million, or 8533 h.
BEARING = {"kind": "ball-bearing", "given": {"dynamic_rating": "30 kN", "speed": "1000 rpm"}}
GREATEST_LOAD = BEARING | {"given": BEARING["given"] | {"rating_life": "8533.333 h"}, "find": ["radial_load"]}
SETS = ("--count", 3, "--format", "html", "-o", "out")


@cache
def solved_questions(kind):
    """Questions that give a result and ask for an input, each with that input, its Record and a way to scale it."""
    count = 1 if kind in SLOW else 2
    found = ((spec, unknown, outcome(spec)) for spec, unknown, _ in islice(turned_questions(kind), 8))
    solved = list(islice((each for each in found if not isinstance(each[2], reportgen.SpecError)), count))
    assert solved
    return [(spec, unknown, record, partial(scaled, loaded(spec), solutions={})) for spec, unknown, record in solved]


@pytest.mark.parametrize("kind", KINDS)
def test_a_sheet_reads_the_same_whatever_the_asked_input_comes_to(kind):
    for spec, unknown, record, scale in solved_questions(kind):
        factor = 1.0013 if record.results[unknown].value else 1
        other = scale({unknown: 1 / factor})
        # In base units, since a temperature is scaled from absolute zero.
        before, after = (one.results[unknown].quantity.to_base_units().magnitude for one in (record, other))
        assert after == pytest.approx(before / factor)
        assert sheet(other, "both") == sheet(record, "both"), spec
        assert sheet(record).count('class="blank"') == 1


@pytest.mark.parametrize("kind", KINDS)
def test_a_mistake_on_the_way_to_an_asked_input_is_the_only_wrong_answer(kind):
    for spec, unknown, record, scale in solved_questions(kind):
        stated = {step.key for step in record.steps if step.type == "given"}
        keys = [step.key for step in record.steps if isinstance(step, Formula) and step.key in record.results]
        keys = [key for key in keys if key not in stated and record.results[key].value]
        on_the_way = keys[: keys.index(unknown)] if unknown in keys else []
        mistake = next((key for key in reversed(on_the_way) if not record.results[key].discrete), unknown)
        try:
            hand = scale({mistake: 0.95})
        except reportgen.SpecError:
            continue  # the method has no answer with that mistake
        answers = {key: typed(hand.results[key]) for key in (*keys, unknown) if key in hand.results}
        answers[mistake] = f"{hand.results[mistake].value:.9e} {hand.results[mistake].display_unit}"
        marks = mark_spec(loaded(spec | {"answers": answers}), record).marks
        assert [mark.answer.key for mark in marks if mark.status == "wrong"] == [mistake], (spec, answers)
        assert [mark.answer.key for mark in marks if mark.answer.key in keys] == [
            key for key in dict.fromkeys(keys) if key in answers
        ], spec


def test_a_sheet_states_the_given_result_and_asks_for_the_input():
    record = solve(GREATEST_LOAD | {"problem": "Show that {{ radial_load }} gives {{ rating_life }}."})
    assert record.results["radial_load"].quantity.m_as("N") == pytest.approx(3750)
    assert re.findall(r"3750|3\.75|512", words(record)) == []
    assert "8533" in words(record)
    assert re.search(r"Find\s+1\s*Radial load", words(record))


def test_a_sheet_lists_no_input_that_was_left_out():
    record = solve(
        BEARING | {"given": {"dynamic_rating": "30 kN", "radial_load": "3 kN"}, "find": ["life_revolutions"]}
    )
    assert re.findall(r"(?i)speed|rpm|static (load )?rating", words(record)) == []


@pytest.mark.parametrize("whole", [False, True])
def test_a_default_that_is_asked_for_is_not_stated(whole):
    part = BEARING | {"given": BEARING["given"] | {"radial_load": "3 kN"}}
    spec = {"parts": [{"id": "a", **part}], "find": ["a.service_factor", "a.rating_life"]}
    record = solve(spec if whole else part | {"find": ["service_factor", "rating_life"]})
    assert words(record).count(record.results[record.find[0]].label.en) == 1  # the question


def test_an_asked_dimension_is_not_quoted_in_the_sketch():
    given = {
        "material": "aisi-1045-cd",
        "bearings": {"A": {"position": "0 mm"}, "B": {"position": "400 mm"}},
        "elements": {"load": {"type": "force", "force": "4 kN"}},
    }
    # By moments about A, the load stands at 400 mm × 1.37 / 4 = 137 mm.
    spec = {"kind": "shaft", "given": given | {"bearings.B.radial_load": "1.37 kN"}, "find": ["elements.load.position"]}
    record = solve(spec)
    assert record.results["elements.load.position"].quantity.m_as("mm") == pytest.approx(137)
    assert "400" in words(record)
    assert "137" not in words(record).replace("1370", "")


@pytest.mark.parametrize(
    ("kind", "given", "anchor", "values", "asked"),
    [
        (
            "roller-chain",
            {"chain_number": "40", "speed": "300 rpm", "large_teeth": "60", "pitch_count": "120"},
            "chain_speed",
            ("1.0795 m/s", "1.5875 m/s"),  # 17 and 25 teeth, at 12.7 mm each and 5 rev/s
            "small_teeth",
        ),
        (
            "compression-spring",
            {"material": "music-wire", "wire_diameter": "4 mm", "mean_diameter": "32 mm", "free_length": "90 mm"},
            "solid_length",
            ("40 mm", "56 mm"),
            "total_coils",
        ),
    ],
)
def test_an_asked_count_cannot_be_read_off_the_sketch(kind, given, anchor, values, asked):
    records = [solve({"kind": kind, "given": given | {anchor: value}, "find": [asked]}) for value in values]
    assert records[0].results[asked].value != records[1].results[asked].value
    pages = [reportgen.render(record, format="html", template="problem").decode() for record in records]
    drawings = ["".join(re.findall(r"<(?:path|circle) [^>]*>", page)) for page in pages]
    first, second = (len(re.findall(r"[\d.]+", drawing)) for drawing in drawings)
    assert first > 50
    assert abs(first - second) < 8  # an arc may take a point more; each tooth or coil would take several


@pytest.mark.parametrize("in_given", [True, False])
def test_a_given_result_varies(run, table, in_given):
    spec = GREATEST_LOAD | {"vary": {"rating_life": {"from": "5000 h", "to": "9000 h", "step": "1000 h"}}}
    if not in_given:
        spec["given"] = BEARING["given"]
    assert run("variants", "a.yaml", *SETS, files={"a.yaml": spec}).status == 0
    rows = table("out/answer-key.csv")
    lives = [float(row["rating_life [h]"]) for row in rows]
    loads = [30_000 / math.cbrt(life * 60_000 / 1e6) for life in lives]
    assert len(set(lives)) == 3
    assert [float(row["radial_load [N]"]) for row in rows] == pytest.approx(loads, rel=1e-3)
    for row in rows:
        problem, solution = (
            Path("out", folder, f"{row['variant']}.html").read_text("utf-8") for folder in ("problems", "solutions")
        )
        answer = re.compile(rf">[^<>]*\b{row['radial_load [N]']}\b[^<>]*</(?!style)")
        assert (bool(answer.search(problem)), bool(answer.search(solution))) == (False, True)
    done = run("mark", "out", "out/answer-key.csv", "-o", "marks.csv")
    assert (done.status, done.err, [row["right"] for row in table("marks.csv")]) == (0, "", ["1"] * 3)


@pytest.mark.parametrize("typed_as", [{"shafts.1.speed": "500 rpm"}, {"shafts": {"1": {"speed": "500 rpm"}}}])
def test_a_given_result_of_an_item_varies(run, table, typed_as):
    stages = [{"type": "spur-gear", "driver_teeth": 20, "driven_teeth": 60, "module": "2 mm"}]
    spec = {"kind": "drive-train", "given": {"power": "2 kW", "stages": stages, **typed_as}, "find": ["speed"]}
    done = run("variants", "a.yaml", *SETS, files={"a.yaml": spec | {"vary": {"shafts.1.speed": ["300 rpm"]}}})
    assert done.status == 0, done.err
    assert float(table("out/answer-key.csv")[0]["speed [rpm]"]) == 900


def test_the_asked_input_cannot_vary(run):
    done = run("variants", "a.yaml", *SETS, files={"a.yaml": GREATEST_LOAD | {"vary": {"radial_load": ["1 kN"]}}})
    assert (done.status, "vary.radial_load: `find` asks for this" in done.err) == (2, True)


def test_a_message_says_when_drawn_givens_contradict_each_other(run):
    given = GREATEST_LOAD["given"] | {"radial_load": "3.75 kN"}
    spec = BEARING | {
        "given": given,
        "find": ["life_revolutions"],
        "vary": {"radial_load": ["3.75 kN", "5 kN", "6 kN"]},
    }
    done = run("variants", "a.yaml", *SETS, files={"a.yaml": spec})
    assert (done.status, "in 2 variants the other givens contradict rating_life" in done.err) == (0, True)


def test_an_error_is_carried_forward_along_rearranged_steps(run):
    # The student takes 8533 h for 8.533 million revolutions, leaving out the 60, and goes on correctly from there.
    load = f"{30 / math.cbrt(8.533):.3f} kN"
    answers = {"radial_load": load, "equivalent_load": load, "life_revolutions": "8.533e6"}
    done = run("mark", "a.yaml", "--json", files={"a.yaml": GREATEST_LOAD | {"answers": answers}})
    assert [(key, mark["status"], mark["cause"]) for key, mark in json.loads(done.out)["answers"].items()] == [
        ("life_revolutions", "wrong", "sixty"),
        ("equivalent_load", "follows", None),
        ("radial_load", "follows", None),
    ]

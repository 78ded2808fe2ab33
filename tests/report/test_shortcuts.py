"""A shipped template's PDF is made with shortcuts. It must match that of a user's template that only extends it."""

import ctypes
import subprocess
import sys

import pypdfium2
import pytest
from pypdfium2 import raw

import reportgen
from reportgen.report.html.page import Look, render_for_pdf
from tests.report.pdf_text import left_to_right, outside_margins, page_texts, pages
from tests.support import ROOT, solve, spec_bytes, worksheet

LABELS = [
    {"en": 'Load 12 id="s1" class="grid" href="#s2"', "fa": "بار چرخ 12 و 345: محور 6. پایان 78"},
    {"en": "<style>\n.absent { color: red }</style>", "fa": "گام 9، ردیف 10 -3 و بند 4،5 تا 2.5 mm"},
]


def submittal():
    steps = [
        step
        for index in range(8)
        for step in (
            {"let": f"y{index} = x / (2 + {index} / 3)", "label": LABELS[index % 2]},
            {"check": f"y{index} <= (5 m)"},
        )
    ]
    return solve(worksheet({"x": "2 m"}, *steps, template="submittal", find=["y0", "y7"]))


def links(pdf):
    """For each link: its page, and the page and height that it leads to."""
    document = pypdfium2.PdfDocument(pdf)
    for number, page in enumerate(document):
        position, link = ctypes.c_int(), raw.FPDF_LINK()
        while raw.FPDFLink_Enumerate(page, position, ctypes.byref(link)):
            target = pypdfium2.PdfDest(raw.FPDFLink_GetDest(document, link), document)
            yield number, target.get_index(), target.get_view()[1][1]


@pytest.mark.parametrize("language", ["en", "fa", "both"])
def test_every_character_page_number_and_link_keeps_its_place(language, tmp_path):
    (tmp_path / "report.html.j2").write_text('{% extends "submittal.html.j2" %}')
    fast, plain = (reportgen.render(submittal(), language=language, template=each) for each in (None, tmp_path))
    for (_, ours), (_, theirs) in zip(pages(fast), pages(plain), strict=True):
        assert sorted(c.text for c in ours) == sorted(c.text for c in theirs)
        for c in ours:
            # An English table's columns may shift, and so may a page number in the Persian contents.
            near = 12 if language == "en" or "Formula" in c.font else 0.3
            assert any(c.text == d.text and abs(c.left - d.left) < near and abs(c.top - d.top) < 1 for d in theirs), c
    ours, theirs = (sorted(set(links(each))) for each in (fast, plain))
    assert len({target for _, target, _ in ours}) > 2
    assert [each[:2] for each in ours] == [each[:2] for each in theirs]
    assert [each[2] for each in ours] == pytest.approx([each[2] for each in theirs], abs=3)


def test_a_users_css_can_still_select_a_formula_in_a_cell(tmp_path):
    hidden = "{% block style %}td .m { display: none }{% endblock %}"
    (tmp_path / "report.html.j2").write_text('{% extends "submittal.html.j2" %}' + hidden)
    record = solve(worksheet({"x": "2 m"}, {"check": "x <= (777 m)"}, template="submittal"))
    shown, without = ("".join(page_texts(reportgen.render(record, template=each))) for each in (None, tmp_path))
    assert without.count("777") < shown.count("777")


@pytest.mark.parametrize("letter", "Wt")
def test_the_fullest_table_with_fixed_columns_has_no_overlap(letter):
    def record(length):
        check = {"check": "x <= (123456 m)", "label": "Q" + letter * length}
        return solve(worksheet({"x": "98765 m"}, check, template="submittal"))

    def is_fixed(length):
        return 'roomy">' in render_for_pdf(record(length), Look(language="en", template="submittal")).html

    longest = next(length for length in range(120, 0, -3) if is_fixed(length))
    assert longest < 120
    pdf = reportgen.render(record(longest))
    assert outside_margins(pdf) == []
    page, start = [(page, c) for _, page in pages(pdf) for c in page if c.text == "Q"][-1]  # in the table of checks
    row = [c for c in page if abs(c.bottom - start.bottom) < 5]
    assert left_to_right(row).startswith(f"Q{letter * longest}governsx=98765m123456m")


def test_a_users_table_gets_no_fixed_columns_from_the_table_before_it():
    belt = {"type": "v-belt", "driver_diameter": "100 mm", "driven_diameter": "200 mm"}
    stages = [belt, belt | {"efficiency": 0.95}]  # a note says that the first has the default
    given = {"power": "3 kW", "speed": "900 rpm", "service_factor": 1, "rotation": "cw", "stages": stages}
    drive = {"id": "a", "kind": "drive-train", "given": given}
    lookup = {"lookup": list("Kabc"), "by": "q", "table": [list("qKabc"), [1, 7, 1, 1, 1], [3, 9, 1, 1, 1]]}
    record = solve({"parts": [drive, {"id": "b", **worksheet({}, "q = 2", lookup)}]})
    before, own = render_for_pdf(record, Look(language="en", template="problem")).html.split('class="table own"')
    assert "* Default value" in before
    assert "roomy" not in own


def test_the_font_tools_are_imported_when_they_are_needed_and_no_sooner(tmp_path):
    script = """
import sys, reportgen
record = reportgen.calculate(reportgen.load(sys.argv[1]))
reportgen.render(record)
assert "fontTools.subset" not in sys.modules
sys.modules["weasyprint.pdf.fonts"].harfbuzz_subset = None
sys.stdout.buffer.write(reportgen.render(record))
assert sys.modules["fontTools.subset"].__file__
"""
    spec = tmp_path / "rod.yaml"
    spec.write_bytes(spec_bytes(worksheet({"F": "10 kN"}, "P = 2 * F", title="Rod")))
    done = subprocess.run([sys.executable, "-c", script, spec], cwd=ROOT, capture_output=True, check=True)
    assert page_texts(done.stdout)[0].startswith("Rod")

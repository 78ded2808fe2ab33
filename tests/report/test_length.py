"""How much paper a report takes, and what stands on which page."""

import re
from functools import cache
from pathlib import Path

import pytest

import reportgen
from reportgen.report.html.page import Look
from reportgen.report.pdf.pagination import paginated
from reportgen.report.pdf.typesetter import Typesetter
from tests.report.pdf_text import page_texts, pages
from tests.support import ROOT, record_of, solve, worksheet

MOST_PAGES = {"v-belt": 4, "compression-spring": 4, "belt-conveyor": 6, "shaft": 8, "submittal": 30}
SPECS = {"submittal": Path(__file__).with_name("shafts-bearings-and-keys.yaml")}


def laid_out(record, language):
    typesetter = Typesetter()
    paginated(record, Look(language=language, template=record.presentation.template), typesetter)
    return typesetter.document


@cache
def pages_of(example, language):
    """The CSS classes and ids on each page. Writing the PDF would add nothing but time."""
    record = record_of(SPECS.get(example, ROOT / "specs" / f"{example}.yaml"))
    document = laid_out(record, language)
    elements = ([box.element for box in page._page_box.descendants()] for page in document.pages)
    return [
        {name for each in page if each is not None for name in f"{each.get('class', '')} {each.get('id', '')}".split()}
        for page in elements
    ]


@pytest.mark.parametrize("language", ["en", "fa"])
@pytest.mark.parametrize("example", MOST_PAGES)
def test_an_example_is_short_and_gives_its_answer_first(example, language):
    found = pages_of(example, language)
    assert len(found) <= MOST_PAGES[example]
    if example == "submittal":
        assert [number for number, page in enumerate(found, 1) if "summary-sheet" in page] == [2]
        assert {"purpose", "banner", "parts", "bullet"} <= found[1]
    else:
        assert {"drawing", "answers", "banner"} <= found[0]
    assert found[-1] & {"step", "table", "symbols", "drawing"}, "the references are alone on their page"


@pytest.mark.parametrize(("language", "size"), [("en", 9.5), ("fa", 9)])
def test_labels_and_formulas_are_large_enough(language, size):
    record = solve(worksheet({"x": "1"}, {"let": "y = 2 * x", "label": "Length"}))
    document = laid_out(record, language)
    boxes = [box for box in document.pages[0]._page_box.descendants() if box.element is not None]
    sizes = {box.style["font_size"] * 0.75 for box in boxes if box.element.get("class") in ("what", "maths", "value")}
    assert min(sizes) >= size


@pytest.mark.parametrize("language", ["en", "fa"])
def test_a_step_is_one_row_which_persian_mirrors(language):
    step = {"let": "y = x + 777", "label": {"en": "Q", "fa": "ژ"}, "cite": "Z"}
    record = solve(worksheet({"x": "1"}, step, find=["x"], title="A"))
    ((_, characters),) = pages(reportgen.render(record, language=language))
    row = [next(c for c in characters if c.text in letters) for letters in ("Qژ", "7", "Z")]
    assert max(c.bottom for c in row) < min(c.top for c in row)
    assert row == sorted(row, key=lambda c: c.left, reverse=language == "fa")


def test_steps_fill_the_page_that_a_tall_figure_does_not_fit_on():
    picture = '<svg xmlns="http://www.w3.org/2000/svg" width="300" height="650"><rect width="9" height="9"/></svg>'
    steps = [{"let": f"y{index} = x + {index}", "label": f"Step{index}A"} for index in range(60)]
    steps.insert(15, {"image": "tall.svg", "caption": "Tall"})
    record = solve(worksheet({"x": "1"}, *steps, find=["x"]), {"tall.svg": picture})
    first, second, *_ = texts = page_texts(reportgen.render(record))
    assert "Step30A" in first
    assert "Tall" in second
    assert ["".join(texts).count(f"Step{index}A") for index in range(60)] == [1] * 60


def test_a_figure_stays_after_the_step_that_it_shares_a_page_with():
    texts = "".join(page_texts(reportgen.render(record_of(ROOT / "specs" / "drum-brake.yaml"), language="en")))
    assert (
        texts.index("Drumradius")
        < texts.index("Figure2.")
        < texts.index("Self-lockingmargin", texts.index("Drumradius"))
    )


@pytest.mark.parametrize("language", ["en", "both"])
def test_a_label_or_a_source_longer_than_a_page_loses_nothing(language):
    def long(word):
        return {"en": " ".join(f"{word}{index}" for index in range(620)), "fa": "واژه"}

    given = {"x": {"value": "1", "source": long("from")}}
    record = solve(worksheet(given, {"let": "y = 2 * x", "label": long("name"), "cite": long("book")}, find=["x"]))
    on_paper = (c.text for _, page in pages(reportgen.render(record, language=language)) for c in page if c.bottom > 40)
    text = "".join(on_paper)
    assert [len(re.findall(rf"{word}\d", text)) for word in ("from", "name", "book")] == [620] * 3


def test_an_answer_that_is_too_wide_for_half_the_page_gets_a_whole_line():
    def is_long(unit):
        record = solve(worksheet({"a": f"12345 {unit}"}, "sigma_max = a", "b = 2"))
        return 'class="entry long' in reportgen.render(record, format="html").decode()

    assert (is_long("N"), is_long("kJ/(kg*K*m^2)")) == (False, True)

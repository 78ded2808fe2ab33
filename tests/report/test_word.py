"""The Word file as a whole: it is valid, complete and a real document."""

import html
import re
import subprocess
import sys
import uuid
from collections import Counter

import pytest

import reportgen
from reportgen.api import build
from reportgen.cli import main
from reportgen.report.word import pictures
from reportgen.resources import TEMPLATES
from tests.report.test_appendices import A3_LANDSCAPE, A4, pdf_of
from tests.report.word_files import W, WordFile, setting, text
from tests.support import EXAMPLES, ROOT, bilingual_submittal, named, record_of, solve, worksheet
from tests.teaching.test_problem_sheet import scaled

SPECS = ROOT / "specs"
LANGUAGES = ("en", "fa", "both")
_TEXTS = ("}t", "}noBreakHyphen")
ROD = worksheet({"F": "18 kN", "A": "100 mm^2"}, {"let": "sigma = F / A", "unit": "MPa"}, find=["sigma"])


@pytest.fixture(autouse=True)
def coarse_bitmaps(monkeypatch):
    """Drawing them takes half of a file's time. Those drawn here must not be left in the cache for other tests."""
    monkeypatch.setattr(pictures, "DOTS_PER_INCH", 30)
    monkeypatch.setattr(pictures, "_with_bitmap", pictures._with_bitmap.__wrapped__)


def assert_sound(file):
    assert file.problems() == []
    holders = {each.tag.partition("}")[2] for each in file.document.iter() if each.text}
    assert holders <= {"t", "instrText"}  # the audit overlooks markup that was escaped by mistake
    assert not any(each.tail for each in file.document.iter())
    bookmarks = [each.get(W + "name") for each in file.all("bookmarkStart")]
    assert len(bookmarks) == len(set(bookmarks))
    codes = " ".join(each.text for each in file.all("instrText"))
    targets = {each.get(W + "anchor") for each in file.all("hyperlink")} | set(re.findall(r"PAGEREF (\S+)", codes))
    assert targets - {None} <= set(bookmarks)
    marks = Counter(each.get(W + "fldCharType") for each in file.all("fldChar"))
    assert marks["begin"] == marks["separate"] == marks["end"]
    used = {each.get(W + "val") for tag in ("pStyle", "rStyle", "tblStyle") for each in file.all(tag)}
    assert used <= {style.get(W + "styleId") for style in file.part("styles")}
    assert all(cell[-1].tag == W + "p" for cell in file.all("tc"))
    for table in file.all("tbl"):
        spans = {sum(int(setting(cell, "tcPr/gridSpan") or 1) for cell in row[1:]) for row in table.findall(W + "tr")}
        assert spans == {len(table.find(W + "tblGrid"))}


@pytest.mark.parametrize("path", named(EXAMPLES))
def test_every_example_passes_the_audit(path):
    assert_sound(WordFile.of(record_of(path), language=LANGUAGES[EXAMPLES.index(path) % 3]))


@pytest.mark.parametrize("language", LANGUAGES)
@pytest.mark.parametrize("template", ["solution", "submittal", "problem"])
def test_each_template_in_each_language_ends_by_saying_that_it_is_a_copy(template, language):
    document = {"project": "Pump house", "number": "C-12", "status": "draft", "logo": "logo.svg"}
    record = solve(ROD | {"document": document}, {"logo.svg": (SPECS / "office-template" / "logo.svg").read_bytes()})
    file = WordFile.of(record, template=template, language=language)
    assert_sound(file)
    assert ("not the signed record" if language != "fa" else "مدرک امضاشده نیست") in text(file.all("p")[-1])


def test_the_audit_finds_a_fault_among_elements_that_it_has_passed(monkeypatch):
    assert WordFile.of(solve(ROD)).problems() == []
    monkeypatch.setattr(
        "reportgen.report.word.body.tabs_xml", lambda tabs: "<w:jc/>"
    )  # out of order, and without its value
    faulty = WordFile.of(solve(ROD))
    assert faulty.problems() == faulty.problems() != []


@pytest.mark.parametrize("name", ["chain-or-v-belt", "flat-belt-overloaded", "homework-marked"])
def test_every_text_of_the_html_report_is_there(name):
    def squeezed(words):
        return re.sub(r"[\s\u200c\u200e\u200f\u202b\u202c()|]", "", words)  # an equation's brackets are not text

    body = bilingual_submittal(SPECS / f"{name}.yaml").partition("<body")[2].partition(">")[2]
    body = re.sub(r'(?s)<svg.*?</svg>|<div class="words".*?</div>', "<>", body)  # figures and steps' equations
    wanted = {squeezed(html.unescape(words)) for words in re.split("<[^>]*>", body)}
    file = WordFile.of(record_of(SPECS / f"{name}.yaml"), template="submittal", language="both")
    parts = (file.document, file.part("header1"), file.part("footer1"))
    written = squeezed("".join(each.text or "-" for part in parts for each in part.iter() if each.tag.endswith(_TEXTS)))
    assert len(wanted) > 100
    assert [words for words in wanted if words not in written] == []


def elements(node, sort):
    """Yield the contents of what has this sort in pandoc's tree."""
    if isinstance(node, dict) and node.get("t") == sort:
        yield node["c"]
    elif isinstance(node, dict | list):
        for child in node.values() if isinstance(node, dict) else node:
            yield from elements(child, sort)


def numbers(written):
    """The numbers of a recorded line or of LaTeX, without a power of ten or the spaces between groups of digits."""
    written = re.sub(r"(?<=\d)(?:\\[,:; ]|[\u2009\u202f\u00a0~])(?=\d{3})", "", written)
    written = re.sub(r"(?<=\d)e[-+]?\d+", "", written.translate(str.maketrans("۰۱۲۳۴۵۶۷۸۹٫", "0123456789.")))
    return Counter(re.findall(r"\d+(?:\.\d+)?", written))


@pytest.mark.parametrize(
    ("name", "language", "digits"),
    [("v-belt", "en", "latin"), ("compression-spring", "fa", "persian"), ("worksheet", "both", "prose")],
)
def test_pandoc_reads_back_the_numbers_and_the_result_of_each_step(name, language, digits):
    spec = (SPECS / f"{name}.yaml").read_text(encoding="utf-8")
    record = solve(re.sub(r"(?m)^(digits|detail):.*", "", spec) + f"\ndigits: {digits}\ndetail: full\n")
    tree = WordFile.of(record, language=language).read_by_pandoc()
    cells = []
    for *_, head, bodies, _ in elements(tree, "Table"):
        for _, row in (*head[1], *(row for group in bodies for row in group[3])):
            cells += (" ".join(latex for _, latex in elements(cell, "Math")) for cell in row)
    remaining = iter(filter(None, cells))  # the steps must come in their order
    formulas = [step for step in record.steps if step.type == "formula"]
    assert len(formulas) > 4
    for step in formulas:
        wanted = numbers((step.plain or step).substitution)
        del wanted["1"]  # 1e9 is printed as a power of ten, and a fitted formula without its / (1 mm)
        wanted |= numbers(step.printed.partition(" ")[0])
        assert any(wanted <= numbers(cell) for cell in remaining), (step.key, wanted)


def test_the_same_spec_gives_the_same_bytes_without_the_libraries_for_pdf(tmp_path):
    program = (
        "import sys, reportgen; sys.modules['weasyprint'] = sys.modules['cffi'] = None; "
        "reportgen.render(reportgen.calculate(reportgen.load(sys.argv[1])), sys.argv[2], language='both')"
    )
    for name in ("a.docx", "b.docx"):  # each process orders its sets differently
        subprocess.run([sys.executable, "-c", program, SPECS / "worksheet.yaml", tmp_path / name], cwd=ROOT, check=True)
    assert (tmp_path / "a.docx").read_bytes() == (tmp_path / "b.docx").read_bytes()


def test_a_submittal_has_contents_captions_headers_and_page_numbers():
    record = record_of(SPECS / "v-belt.yaml")
    file = WordFile.of(record, template="submittal")
    headings = {text(each): each for level in "12" for each in file.styled(f"Heading{level}")}
    entries = file.styled("TOC1")
    assert [text(each) for each in entries[:2]] == ["Purpose…", "Summary…"]  # and no page number that may be wrong
    assert setting(entries[1], "hyperlink", "anchor") == setting(headings["Summary"], "bookmarkStart", "name")
    assert entries[0].find(f".//{W}instrText").text.split()[0] == "TOC"
    # LibreOffice would not fill in the page numbers if it saw that field.
    only_in_word = [each for choice in file.document.iterfind(".//{*}Choice") for each in choice]
    assert [each.get(W + "fldCharType") for each in only_in_word if each.tag == W + "fldChar"] == [
        *("begin", "separate", "end")
    ]
    assert [each.text.split()[0] for each in only_in_word if each.tag == W + "instrText"] == ["TOC"]
    assert b"updateFields" not in file.parts["word/settings.xml"]  # which would make Word ask a question on opening
    captions = file.styled("FigureCaption")
    assert [text(each).partition(".")[0] for each in captions] == ["Figure 1", "Figure 2"]
    assert {each.find(f".//{W}instrText").text for each in captions} == {r" SEQ Figure \* ARABIC "}
    table = next(each for each in file.all("tbl") if setting(each, "tblPr/tblStyle") == "Data")
    assert [setting(row, "trPr/tblHeader") for row in table.findall(W + "tr")][:2] == ["1", None]
    assert all(setting(row, "trPr/cantSplit") for row in file.all("tr"))
    assert "Document no." in text(file.part("header1"))
    assert [each.text.strip() for each in file.part("footer1").iter(W + "instrText")] == ["PAGE", "NUMPAGES"]
    descriptions = re.findall(r'<wp:docPr [^>]*descr="([^"]*)"', file.parts["word/document.xml"].decode())
    assert descriptions[0].startswith("One belt on the small sheave")
    assert Counter(name.rpartition(".")[2] for name in file.parts if "/media/" in name) == {"svg": 2, "png": 2}


@pytest.mark.parametrize(("paper", "size"), [("a4", ("11906", "16838")), ("letter", ("12240", "15840"))])
def test_an_appendix_turns_the_paper_with_its_page(paper, size):
    pages = pdf_of((A4, 0), (A3_LANDSCAPE, 0))
    file = WordFile.of(solve(ROD | {"paper": paper, "appendices": [{"file": "data.pdf"}]}, {"data.pdf": pages}))
    assert_sound(file)
    assert [(each.get(W + "w"), each.get(W + "h")) for each in file.all("pgSz")] == [size, size[::-1]]
    assert len(file.styled("AppendixPage")) == 2


def test_the_persian_font_is_embedded_where_there_is_persian():
    assert not any("Vazirmatn" in name for name in WordFile.of(solve(ROD)).parts)
    file = WordFile.of(solve(ROD | {"title": "میله"}))
    font = next(each for each in file.part("fontTable") if each.get(W + "name") == "Vazirmatn")
    key = uuid.UUID(setting(font, "embedRegular", "fontKey")).bytes[::-1]
    stored = file.parts["word/fonts/Vazirmatn-Regular.odttf"]
    restored = bytes(byte ^ key[index % 16] for index, byte in enumerate(stored[:32])) + stored[32:]
    assert restored == (TEMPLATES / "fonts" / "Vazirmatn-Regular.ttf").read_bytes()


def test_marks_and_changes_are_shown():
    earlier = solve(ROD, overrides={"F": "17 kN"})
    file = WordFile(build(solve(ROD | {"answers": {"sigma": "18 MPa"}}), "docx", since=earlier))
    assert "✗ Student: σ = 18 MPa" in text(file.document)
    assert "170 MPa" in text(file.document)
    barred = [text(cell) for cell in file.all("tc") if setting(cell, "tcPr/tcBorders/right")]
    assert barred == ["F = 18 kN", ""]  # the given, and the end of the step's row


@pytest.mark.parametrize("name", ["v-belt", "shaft", "worksheet"])
def test_a_problem_sheet_is_the_same_whatever_the_results_are(name):
    spec = reportgen.load(SPECS / f"{name}.yaml")
    record = reportgen.calculate(spec)
    given = {step.key for step in record.steps if step.type == "given"}
    other = scaled(spec, {key: 1.0013 for key, value in record.results.items() if not (key in given or value.discrete)})
    assert any(other.results[key].printed != record.results[key].printed for key in record.find)

    def without_geometry(solved):
        parts = WordFile.of(solved, template="problem", language="both").parts
        svg = [re.findall(rb"[A-Za-z]", content) for name, content in parts.items() if name.endswith(".svg")]
        rest = (content for name, content in parts.items() if "/media/" not in name)
        return sorted(svg), [re.sub(rb'media/\w+| c[xy]="\d+"', b"", content) for content in rest]

    assert without_geometry(record) == without_geometry(other)


def own_template(folder, source):
    (folder / "report.html.j2").write_text(source, encoding="utf-8")
    return folder


def test_a_users_template_gives_way_to_the_one_that_it_extends(tmp_path, caplog):
    from reportgen.report.user_warnings import warn_once

    warn_once.cache_clear()
    for name, folder in (
        ("submittal", SPECS / "office-template"),
        ("problem", own_template(tmp_path, '{% extends "problem.html.j2" %}')),
    ):
        assert WordFile.of(solve(ROD), template=folder).content == WordFile.of(solve(ROD), template=name).content
        assert f"this file has the plain {name} template" in caplog.text


@pytest.mark.parametrize(
    "source",
    [
        "<p>{{ say(record.title) }}</p>",
        '{# {% extends "solution.html.j2" %} #}{% extends layout %}',
        '{% extends "solution.html.j2" %}{% block body %}{{ show.all(compose.problem().content) }}{% endblock %}',
    ],
)
def test_a_template_that_may_be_a_students_sheet_is_refused(tmp_path, source):
    with pytest.raises(reportgen.SpecError, match="Word cannot use a template of your own"):
        WordFile.of(solve(ROD), template=own_template(tmp_path, source))


def test_build_takes_the_format_from_the_ending_or_the_option(tmp_path, capsys):
    spec = str(SPECS / "worksheet.yaml")
    assert main(["build", spec, "-o", str(tmp_path / "rod.DOCX")]) == 0
    assert main(["build", spec, "--format", "docx", "-o", str(tmp_path)]) == 0
    assert (tmp_path / "rod.DOCX").read_bytes() == (tmp_path / "worksheet.docx").read_bytes()
    assert "Tie rod" in text(WordFile((tmp_path / "rod.DOCX").read_bytes()).document)
    signed = (ROOT / "tests" / "archive" / "format-1" / "tie-rod.pdf").read_bytes()
    (tmp_path / "rod.DOCX").write_bytes(signed)
    assert main(["build", spec, "-o", str(tmp_path / "rod.DOCX")]) == 2
    assert "signed" in capsys.readouterr().err
    assert (tmp_path / "rod.DOCX").read_bytes() == signed


def test_variants_are_joined_with_each_sheet_counting_from_one(tmp_path):
    arguments = [str(SPECS / "homework-v-belt.yaml"), "--count", "2", "--format", "docx", "--join", "-o", str(tmp_path)]
    assert main(["variants", *arguments]) == 0
    joined = WordFile((tmp_path / "problems.docx").read_bytes())
    assert_sound(joined)
    sheets = [WordFile(path.read_bytes()) for path in sorted((tmp_path / "problems").glob("*.docx"))]
    assert text(joined.document) == "".join(text(sheet.document) for sheet in sheets)
    assert [setting(each, "pgNumType", "start") for each in joined.all("sectPr")] == ["1", "1"]
    assert [each.text for each in joined.all("instrText")] == [r" SEQ Figure \* ARABIC ", r" SEQ Figure \r 1 "]
    assert len(list((tmp_path / "solutions").glob("*.docx"))) == 2

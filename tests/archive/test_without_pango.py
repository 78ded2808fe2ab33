"""Where WeasyPrint cannot load, a browser prints the PDF, and that file is no archive."""

import io
import re
import sys
from pathlib import Path

import pypdfium2
import pytest
from PIL import Image

import reportgen
from reportgen.report.browser import fallback, printing
from reportgen.report.pdf import engine
from reportgen.report.user_warnings import warn_once
from reportgen.teaching.joining import join_pdfs
from tests.archive.support import ROD
from tests.support import solve, spec_bytes


@pytest.fixture
def lose_pango(monkeypatch, tmp_path):
    def lose_pango(error="OSError(\"cannot load library 'libgobject-2.0-0': error 0x7e\")"):
        (tmp_path / "site").mkdir()
        (tmp_path / "site" / "weasyprint.py").write_text(f"raise {error}")
        monkeypatch.syspath_prepend(tmp_path / "site")
        monkeypatch.delitem(sys.modules, "weasyprint", raising=False)
        forget()

    def forget():
        for cached in (engine.weasyprint, fallback.is_pango_missing, warn_once):
            cached.cache_clear()

    yield lose_pango
    forget()


def pages_of(content):
    return [page.get_textpage() for page in pypdfium2.PdfDocument(content)]


def test_a_submittal_has_its_title_block_and_page_numbers_and_cannot_be_signed(lose_pango, run, team, caplog):
    wide = io.BytesIO()
    Image.new("RGB", (1600, 1000), "gray").save(wide, "PDF")
    spec = (
        ROD.replace("revision: A", "status: draft") + "paper: letter\nappendices: [{file: wide.pdf, title: Site plan}]"
    )
    record = solve(spec, {"wide.pdf": wide.getvalue()})
    lose_pango()
    pages = pages_of(reportgen.render(record, "report.pdf", template="submittal"))
    texts = [page.get_text_range() for page in pages]
    for number, page in enumerate(pages, 1):
        width, height = page.page.get_size()
        assert (width, height) == ((792, 612) if number == len(pages) else (612, 792))
        assert "CALC-014" in page.get_text_bounded(bottom=height - 72)
        assert all(words in page.get_text_bounded(top=45) for words in ("DRAFT", f"Sheet {number} of {len(pages)}"))
        assert len(re.findall(r"Sheet \d", texts[number - 1])) == 1
    for heading in ("Summary", "Design inputs", "Appendix 1: Site plan"):
        listed = re.search(rf"^{heading} (\d+)\r?$", "\n".join(texts), re.MULTILINE)
        assert heading in texts[int(listed[1]) - 1].splitlines()
    (warning,) = caplog.messages
    assert re.fullmatch("warning: .* not archival and cannot be signed; to get Pango, .*pango.*", warning)

    signing = run("sign", "report.pdf", "--role", "prepared", "--key", team["prepared"].p12)
    assert (signing.status, "a browser printed this PDF" in signing.err) == (2, True)
    verifying = run("verify", "report.pdf")
    assert (verifying.status, "a browser printed this PDF" in verifying.out) == (1, True)


def test_verify_does_not_compare_an_archive_with_a_browsers_pages(prepared, lose_pango, verify):
    lose_pango()
    outcome = verify(prepared)
    assert "NOT COMPARED" in outcome.out.splitlines()[0]
    assert "needs the Pango library" in outcome.out


def test_an_archive_is_not_signed_without_pango(unsigned, lose_pango, run, team):
    Path("report.pdf").write_bytes(unsigned)
    lose_pango()
    outcome = run("sign", "report.pdf", "--role", "prepared", "--key", team["prepared"].p12)
    assert (outcome.status, "needs the Pango library" in outcome.err) == (2, True)
    assert Path("report.pdf").read_bytes() == unsigned


def test_variants_and_several_specs_say_it_once(lose_pango, run, monkeypatch, caplog):
    long = printing.print_page("<p style='break-after:page'>page</p>" * 20, fallback.installed_browsers(sys.platform))
    assert len(pages_of(join_pdfs([long, long]))) == 40
    monkeypatch.setattr(printing, "print_page", lambda html, browsers: long)
    lose_pango()
    spec = Path(__file__).parents[2] / "specs" / "homework-v-belt.yaml"
    outcome = run("variants", spec, "--count", "2", "--jobs", "1", "--join", "-o", "set")
    assert (outcome.status, outcome.err.count("not archival"), caplog.messages) == (0, 1, [])
    assert b"pdfaid" not in Path("set/problems.pdf").read_bytes()
    assert run("build", spec, spec.with_name("key.yaml")).status == 0
    assert len(caplog.messages) == 1


@pytest.mark.parametrize("error", ["OSError('no library')", "ImportError('DLL load failed')", "AttributeError()"])
def test_without_a_browser_either_the_error_offers_word_and_html(error, lose_pango, run, monkeypatch):
    lose_pango(error)
    monkeypatch.setattr(fallback, "installed_browsers", lambda system: [])
    Path("rod.yaml").write_bytes(spec_bytes(ROD))
    outcome = run("build", "rod.yaml", "-o", "rod.pdf")
    assert outcome.status == 2
    assert all(words in outcome.err for words in ("--format docx", "--format html", "apt install", "MSYS2"))
    assert not Path("rod.pdf").exists()
    assert run("build", "rod.yaml", "-o", "rod.html").status == 0


@pytest.mark.parametrize(("system", "advice"), [("win32", "MSYS2"), ("darwin", "brew install pango")])
def test_the_notice_says_how_to_get_pango_on_this_system(system, advice, lose_pango, monkeypatch):
    assert fallback.notice() is None
    lose_pango()
    monkeypatch.setattr(fallback, "sys", type("System", (), {"platform": system}))
    assert all(advice in fallback.notice().sentence(language) for language in ("en", "fa"))


@pytest.mark.parametrize("found", [[{}, {}], [{"a": 1}, {"a": 2}, {"a": 3}, {"a": 4}]], ids=["lost", "moving"])
def test_page_numbers_that_the_file_does_not_confirm_are_left_out(found, monkeypatch):
    html, answers = '<a class="page plain" href="#a"></a>', iter(found)
    monkeypatch.setattr(printing, "render_html", lambda record, look: html)
    monkeypatch.setattr(printing, "print_page", lambda html, browsers: html.encode())
    monkeypatch.setattr(printing, "pages_of", lambda anchors, content: next(answers))
    printed = printing.print_report(solve(ROD), printing.Look(language="en", template="submittal"), []).decode()
    assert printed.startswith(html)
    assert "table-cell" not in printed

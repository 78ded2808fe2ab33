"""The pages must be those of the embedded numbers. Each false report here is made from one of our own."""

import io
import json
import shlex
import shutil
from dataclasses import replace
from pathlib import Path

import pypdfium2
import pytest
from PIL import Image
from pyhanko.pdf_utils import generic
from pyhanko.pdf_utils.writer import copy_into_new_writer

import reportgen
from reportgen import api
from reportgen.archive import contents, page_text
from reportgen.archive.reading import open_pdf
from reportgen.archive.verifying import examine
from reportgen.calc.record.model import from_json
from reportgen.calc.text.errors import spec_error
from reportgen.report.maths.linear import linear_text
from reportgen.report.pdf import engine, formula_text
from reportgen.report.pdf import writer as pdf
from reportgen.report.pdf.page_map import Box
from reportgen.resources import TEMPLATES
from tests.archive.support import BOXES, ROD, archive_of, attached, codes, editing, signed_unchecked, written
from tests.support import solve

NAME = generic.NameObject
REPORT = Path("report.pdf")


@pytest.fixture(scope="module")
def honest():
    return reportgen.render(solve(ROD))


@pytest.fixture
def signed(team):
    """Sign as a program would that makes no checks."""
    return lambda content: signed_unchecked(editing(content), archive_of(content), "prepared", team["prepared"])


@pytest.fixture
def sign(run, team):
    def sign(content):
        REPORT.write_bytes(content)
        return run("sign", REPORT, "--role", "prepared", "--key", team["prepared"].p12)

    return sign


def built_with(module, name, replacement, record=None, **options):
    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(module, name, replacement)
        return reportgen.render(record or solve(ROD), **options)


def with_html(change, record=None, **options):
    lay_out = pdf.lay_out
    return built_with(pdf, "lay_out", lambda html: lay_out(change(html)), record, **options)


def with_archive(shown, pack=contents.pack, **claims):
    """Return the pages of one Record with the attachments of the tie rod."""
    claims = {"record": solve(ROD)} | claims
    return built_with(contents, "pack", lambda archive: pack(replace(archive, **claims)), shown)


def saved_again(content, change=lambda writer, page: None):
    """Write the whole file anew, as qpdf does, so that it has no update."""
    writer = copy_into_new_writer(open_pdf(content))
    change(writer, writer.root["/Pages"]["/Kids"][0])
    return written(writer)


def drawn_on(operators):
    def change(writer, page):
        data = b"q %s Q %s" % (page["/Contents"].data, operators)
        page[NAME("/Contents")] = writer.add_object(generic.StreamObject(stream_data=data))

    return change


def numbers(*values):
    return generic.ArrayObject(map(generic.NumberObject, values))


def test_an_honest_report_is_built_again_to_the_same_bytes(verify, signed_off):
    out = verify(signed_off).out
    assert out.startswith("report.pdf: VERIFIED\n")
    assert "pages        built again, with the same bytes" in out


def test_other_pages_are_neither_signed_nor_verified(sign, verify, signed):
    # 4 kN / (100 pi mm^2) = 12.73 MPa
    forged = with_archive(solve(ROD, overrides={"F": "4 kN"}))
    refused, outcome = sign(forged), verify(signed(forged))
    assert (refused.status, outcome.status) == (2, 1)
    assert "“12.73”" in refused.err
    assert "pages        NO: page 1 has" in outcome.out


def test_a_record_whose_printed_number_is_not_its_value(signed, certificates):
    record = solve(ROD)
    false = from_json(record.to_json().replace('"31.83 ', '"12.30 '))
    assert false.results["sigma"].value == record.results["sigma"].value
    forged = reportgen.render(replace(false, sources=record.sources))
    assert codes(examine(signed(forged), certificates)) == ["page_adds"]


def test_a_formula_that_shows_one_number_and_copies_as_another(signed, certificates):
    record = solve(ROD)
    false = replace(from_json(record.to_json().replace('"314.2 ', '"814.2 ')), sources=record.sources)
    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(formula_text, "linear_text", lambda line: linear_text(line).replace("814.2", "314.2"))
        forged = with_archive(false)
    copied = pypdfium2.PdfDocument(forged)[0].get_textpage().get_text_range()
    assert "= 314.2 mm^2" in copied
    assert codes(examine(signed(forged), certificates)) == ["page_adds"]


def test_a_number_that_is_painted_over(honest, signed, certificates):
    box = pypdfium2.PdfDocument(honest)[0].get_textpage()
    index, _ = box.search("31.83").get_next()
    left, bottom, right, top = box.get_charbox(index)
    forged = saved_again(honest, drawn_on(b"1 g %f %f %f %f re f" % (left, bottom, right - left, top - bottom)))
    assert codes(examine(signed(forged), certificates)) == ["page_painted_over"]


def comment(writer, page):
    note = {NAME("/Subtype"): NAME("/FreeText"), NAME("/Rect"): numbers(9, 9, 99, 99)}
    page[NAME("/Annots")] = generic.ArrayObject([writer.add_object(generic.DictionaryObject(note))])


def cropped(writer, page):
    page[NAME("/CropBox")] = numbers(0, 400, 595, 842)


def layers(writer, page):
    writer.root[NAME("/OCProperties")] = generic.DictionaryObject()


@pytest.mark.parametrize(
    ("change", "code"), [(comment, "page_has_comment"), (cropped, "page_size_differs"), (layers, "pages_active")]
)
def test_changes_that_leave_the_text_as_it_was(change, code, honest, signed, certificates):
    assert codes(examine(signed(saved_again(honest, change)), certificates)) == [code]


def test_a_signature_box_that_the_report_does_not_have(signed, certificates):
    forged = with_archive(solve(ROD), boxes={"prepared": Box(0, (50, 400, 550, 700))})
    assert codes(examine(signed(forged), certificates)) == ["added_box"]


def test_a_drawing_added_beside_the_text_is_pointed_out(honest, signed, verify):
    outcome = verify(signed(saved_again(honest, drawn_on(b"0 g 5 5 20 20 re f"))))
    assert outcome.out.startswith("report.pdf: VERIFIED, but PAGE 1 LOOKS DIFFERENT when built here\n")


@pytest.mark.parametrize("claims", [("0.1.0", "0.1.0"), ("0.1.0", None), ("9.0.0", "9.0.0")])
def test_a_claim_of_another_version_is_told_in_the_first_line(claims, sign, run, trust):
    record = replace(solve(ROD), version=claims[1] or reportgen.__version__)
    forged = with_archive(solve(ROD, overrides={"F": "4 kN"}), version=claims[0], record=record)
    assert "Pages: NOT COMPARED" in sign(forged).out
    assert run("verify", REPORT, *trust).out.startswith("report.pdf: VERIFIED, but its pages were NOT COMPARED\n")
    assert "its pages were NOT COMPARED" in run("register", ".", *trust).out


def test_the_saved_working_of_another_version_is_not_vouched_for(signed, verify, certificates):
    old = replace(solve(ROD), version="0.1.0")
    assert "VERIFIED, but its pages were NOT COMPARED" in verify(signed(reportgen.render(old))).out
    forged = with_archive(solve(ROD, overrides={"F": "4 kN"}), record=old)
    assert codes(examine(signed(forged), certificates)) == ["page_adds"]


def test_a_look_alike_of_this_version_is_compared(signed, certificates):
    forged = with_archive(solve(ROD, overrides={"F": "4 kN"}), version=f"{reportgen.__version__} ")
    assert codes(examine(signed(forged), certificates)) == ["page_adds"]


def test_other_bytes_with_the_same_look_are_verified(signed, verify, monkeypatch):
    """Here fontTools subsets the fonts, and the time zone and the locale are those of Tehran."""
    engine.weasyprint()
    with monkeypatch.context() as patch:
        patch.setattr("weasyprint.pdf.fonts.harfbuzz_subset", None)
        patch.setattr("weasyprint.pdf.fonts.LOGGER.warning", lambda *_: None)
        patch.setenv("TZ", "Asia/Tehran")
        patch.setenv("LC_ALL", "fa_IR.UTF-8")
        content = reportgen.render(solve(ROD), language="both")
    out = verify(signed(saved_again(content))).out
    assert out.startswith("report.pdf: VERIFIED\n")
    assert "the same text and the same look" in out


@pytest.mark.parametrize("language", ["en", "fa"])
def test_a_machine_that_breaks_lines_and_pages_elsewhere(language, sign, verify):
    record = solve(ROD + "".join(f"  - x_{index} = {index} * A\n" for index in range(2, 16)))
    other = "<style>body { word-spacing: .3em; padding-top: 45mm }</style></head>"
    content = with_html(lambda html: html.replace("</head>", other), record, language=language)
    assert "compare by eye" in sign(content).out
    outcome = verify(REPORT.read_bytes())
    assert (outcome.status, "DIFFERENT when built here" in outcome.out.splitlines()[0]) == (0, True)


def test_a_machine_without_a_custom_templates_font(signed, certificates, tmp_path, monkeypatch, caplog):
    def install(*fonts):
        """Leave the machine with these fonts and no others."""
        folder = tmp_path / str(len(fonts))
        folder.mkdir()
        for font in fonts:
            shutil.copy(TEMPLATES / "fonts" / f"{font}-Regular.ttf", folder)
        (folder / "fonts.conf").write_text(f"<fontconfig><dir>{folder}</dir><cachedir>{folder}</cachedir></fontconfig>")
        monkeypatch.setenv("FONTCONFIG_FILE", str(folder / "fonts.conf"))

    (tmp_path / "report.html.j2").write_text("<p>{{ record.title.fa }}")
    install("ReportgenSerif", "Vazirmatn")
    content = signed(reportgen.render(solve(ROD), template=tmp_path))
    install("ReportgenSerif")
    found = examine(content, certificates)
    assert (found.verified, "lacks a font" in found.pages.finding) == (True, True)
    caplog.clear()


def test_a_machine_that_cannot_build_says_so(signed, honest, verify, monkeypatch):
    def no_pango():
        raise spec_error("no_pango", detail="none")

    content = signed(honest)
    monkeypatch.setattr(engine, "weasyprint", no_pango)
    outcome = verify(content)
    assert (outcome.status, "VERIFIED, but its pages were NOT COMPARED" in outcome.out) == (0, True)
    assert "needs the Pango library" in outcome.out


BUILT = ["Rod Stress 31.83 MPa Limit 125 MPa 1 of 2", "Rod Stress 31.83 MPa Area 314.2 2 of 2"]


@pytest.mark.parametrize(
    ("found", "code"),
    [
        (["Rod Stress 31.83 MPa 1 of 3", "Rod Limit 125 MPa Stress 31.83 MPa 2 of 3", "Rod Area 314.2 3 of 3"], None),
        ([BUILT[0].replace("Stress", "Str-\ness"), BUILT[1]], None),
        ([BUILT[0] + " 漢 ✅", BUILT[1] + "□"], None),
        ([BUILT[0].replace("31.83", "13.83"), BUILT[1]], "page_adds"),
        ([BUILT[0].replace("31.83", "۱۲٫۳"), BUILT[1]], "page_adds"),
        ([BUILT[0].replace("31.83", "125"), BUILT[1]], "page_text_differs"),
        ([BUILT[0].replace("31.83", "−31.83"), BUILT[1]], "page_text_differs"),
        (["Rod Stress 125 MPa Limit 31.83 MPa 1 of 2", BUILT[1]], "page_text_differs"),
        (BUILT[:1], "page_lacks"),
        (BUILT[::-1], "pages_reordered"),
    ],
)
def test_what_another_layout_explains(found, code):
    try:
        page_text.check_same_text(found, BUILT)
    except reportgen.SpecError as error:
        assert [problem.code for problem in error.problems] == [code]
    else:
        assert code is None


def test_a_custom_template_is_embedded_and_named(run, sign, verify):
    Path("rod.yaml").write_text(ROD, encoding="utf-8")
    Path("house").mkdir()
    Path("house/report.html.j2").write_text(BOXES + "<p>The stress is 12.3 MPa")
    assert run("build", "rod.yaml", "--template", Path("house").resolve(), "-o", "a.pdf").status == 0
    content = Path("a.pdf").read_bytes()
    assert str(Path.cwd()).encode() not in b"".join(attached(content).values())
    Path("house/report.html.j2").write_text("Not the one that counts")
    assert "Template: the custom template “house”" in sign(content).out
    out = verify(REPORT.read_bytes()).out
    assert out.startswith("report.pdf: VERIFIED, but a CUSTOM TEMPLATE wrote its pages\n")
    assert ("“house”" in out, "the same bytes" in out) == (True, True)


def test_a_custom_template_cannot_pose_as_a_shipped_one(bare, signed, certificates):
    def pack(archive, pack=contents.pack):
        return pack(replace(archive, template="solution", template_folder=None))

    assert codes(examine(signed(built_with(contents, "pack", pack, template=bare)), certificates)) == ["page_lacks"]


def test_an_embedded_template_runs_in_the_sandbox_and_only_for_trusted_signers(signed, verify, monkeypatch):
    source = b"{{ record.__class__.__init__.__globals__ }}"
    folder = contents.TemplateFolder("look", {"report.html.j2": source})
    content = signed(with_archive(solve(ROD), template="", template_folder=folder))
    out = verify(content).out
    assert ("NOT COMPARED" in out.splitlines()[0], "SecurityError" in out) == (True, True)
    monkeypatch.delattr(api, "build")
    assert "run only once trusted people have signed" in verify(content, trust=[]).out


def test_changes_marks_and_choices_are_all_embedded(run, sign, verify):
    Path("a.yaml").write_text(ROD.replace("10 kN", "8 kN"), encoding="utf-8")
    Path("b.yaml").write_text(ROD + "answers: {sigma: 15.9 MPa}\n", encoding="utf-8")
    Path("look").mkdir()
    Path("look/report.html.j2").write_text('{% extends "solution.html.j2" %}')
    options = ("--since", "a.yaml", "--lang", "both", "--template", "look", "--set", "d=21 mm")
    assert run("build", "b.yaml", *options, "-o", "b.pdf").status == 0
    content = Path("b.pdf").read_bytes()
    text = "".join(page.get_textpage().get_text_range() for page in pypdfium2.PdfDocument(io.BytesIO(content)))
    assert ("Changes since revision A" in text, "15.9" in text) == (True, True)
    assert json.loads(attached(content)["earlier-record.json"])["results"]["F"]["value"] == 8
    assert sign(content).status == 0
    assert "the same bytes" in verify(REPORT.read_bytes()).out

    command = run("extract", REPORT, "-o", "restored").out.partition("To build it again: reportgen ")[2]
    for arguments in (shlex.split(command), ["build", REPORT]):
        assert run(*arguments, "-o", "again.pdf").status == 0
        assert Path("again.pdf").read_bytes() == content


def test_a_report_with_appendices(run, sign, verify, signed, honest):
    Path("sheet.pdf").write_bytes(signed(honest))  # a supplier's file may have signatures and attachments of its own
    Image.new("RGB", (40, 30), "gray").save("photo.png")
    Path("rod.yaml").write_text(ROD + "appendices: [{file: sheet.pdf}, {file: photo.png}]\n", encoding="utf-8")
    assert run("build", "rod.yaml", "-o", "a.pdf").status == 0
    assert sign(Path("a.pdf").read_bytes()).status == 0
    out = verify(REPORT.read_bytes()).out
    assert (out.splitlines()[0], "the same bytes" in out) == ("report.pdf: VERIFIED", True)

"""What every PDF is and holds, and what `build` does with saved calculations."""

import hashlib
import json
import re
import subprocess
import sys
import time
from pathlib import Path

import pytest

import reportgen
from reportgen.report.pdf import engine
from tests.archive.support import ROD, archive_of, attached, attachments, catalog
from tests.support import solve


def fonts_in(resources):
    for font in resources.get("/Font", {}).get_object().values() if "/Font" in resources else ():
        yield font.get_object()["/DescendantFonts"][0]["/FontDescriptor"]


@pytest.mark.parametrize("stage", ["submittal", "signed_off"])
def test_the_marks_of_pdf_a(stage, request):
    content = request.getfixturevalue(stage)
    root = catalog(content)
    assert re.search(rb'pdfaid:part="3" pdfaid:conformance="B"', root["/Metadata"].data)
    (intent,) = root["/OutputIntents"]
    assert intent["/S"] == "/GTS_PDFA1"
    assert intent["/DestOutputProfile"].data[36:40] == b"acsp"

    entries = attachments(content)
    assert {name: entry["/AFRelationship"] for name, entry in entries.items()} == {
        "record.json": "/Data",
        "reportgen-manifest.json": "/Data",
        "spec.yaml": "/Source",
    }
    assert list(entries) == sorted(entries)
    assert [entry.get_object()["/UF"] for entry in root["/AF"]] == list(entries)
    assert entries["spec.yaml"]["/EF"]["/F"]["/Subtype"] == "/application/yaml"

    fields = [field.get_object() for field in root["/AcroForm"]["/Fields"]] if "/AcroForm" in root else []
    assert len(fields) == (3 if stage == "signed_off" else 0)
    assert all(field["/F"] & 4 and not field["/F"] & 35 for field in fields)  # printed, and never hidden
    for holder_name in (root["/Pages"]["/Kids"][0], *(field["/AP"]["/N"] for field in fields)):
        fonts = list(fonts_in(holder_name["/Resources"]))
        assert fonts
        assert all(font["/FontFile2"].data for font in fonts)


def test_the_spec_and_its_files_are_embedded_byte_for_byte(run, bare):
    files = {
        "rod.yaml": ROD.replace("\n", "\r\n").encode("utf-16"),
        "part.yaml": b"parts: [{id: a, include: rod.yaml}]",
    }
    for name, content in files.items():
        Path(name).write_bytes(content)
    assert run("build", "part.yaml", "--template", bare, "--set", "a.F=12 kN").status == 0
    found = attached(Path("output/part.pdf").read_bytes())
    manifest = json.loads(found["reportgen-manifest.json"])
    assert (manifest["format"], manifest["version"]) == (1, reportgen.__version__)
    assert (manifest["spec"], manifest["overrides"]) == ("part.yaml", {"a.F": "12 kN"})
    for name, content in files.items():
        assert found[name] == content
        assert manifest["files"][name]["sha256"] == hashlib.sha256(content).hexdigest()
    assert manifest["record"]["sha256"] == hashlib.sha256(found["record.json"]).hexdigest()
    assert json.loads(found["record.json"])["results"]["a.F"]["value"] == 12


def test_files_may_share_a_name_with_each_other_and_with_ours(bare):
    files = {"record.json": ROD, "a/rod.yaml": ROD, "b/rod.yaml": ROD + "\n", "میله.yaml": ROD}
    parts = [{"id": f"p{index}", "include": name} for index, name in enumerate(files)]
    record = solve({"parts": parts}, files)
    content = reportgen.render(record, template=bare)
    assert archive_of(content).record.sources.files == record.sources.files
    assert not any("/" in name for name in attachments(content))


def test_the_same_spec_gives_the_same_bytes_anywhere_and_from_a_new_process(run, tmp_path):
    for folder in ("here", "there/deeper"):
        Path(folder).mkdir(parents=True)
        Path(folder, "rod.yaml").write_text(ROD, encoding="utf-8")
    script = (
        "import sys; from reportgen.cli import main; main(['build', 'rod.yaml', '-o', 'rod.pdf']);"
        "sys.exit('pyhanko' in sys.modules)"
    )
    subprocess.run([sys.executable, "-c", script], cwd="there/deeper", check=True, capture_output=True)
    content = reportgen.render(reportgen.calculate(reportgen.load(tmp_path / "here/rod.yaml")))
    assert content == Path("there/deeper/rod.pdf").read_bytes()


def test_no_date_comes_from_the_clock(boxes, monkeypatch):
    """Not in the fonts either, on a machine where fontTools subsets them."""
    engine.weasyprint()
    monkeypatch.setattr("weasyprint.pdf.fonts.harfbuzz_subset", None)
    monkeypatch.setattr("weasyprint.pdf.fonts.LOGGER.warning", lambda *_: None)
    record = solve(ROD.replace(", date: 2026-12-21", ""))
    first = reportgen.render(record, template=boxes)
    monkeypatch.setattr(time, "time", lambda: 2e9)
    assert reportgen.render(record, template=boxes) == first
    assert b"Date" not in first


def test_the_date_is_that_of_the_document(unsigned):
    assert b"CreateDate>2026-12-21<" in catalog(unsigned)["/Metadata"].data
    assert attachments(unsigned)["spec.yaml"]["/EF"]["/F"]["/Params"]["/ModDate"] == "D:20261221"


@pytest.mark.parametrize("options", [["--no-attachments"], ["--template", "problem"], ["--template", "sheet"]])
def test_a_pdf_without_attachments(options, run):
    Path("rod.yaml").write_text(ROD, encoding="utf-8")
    Path("sheet").mkdir()
    Path("sheet/report.html.j2").write_text('{% extends "problem.html.j2" %}')
    assert run("build", "rod.yaml", *options).status == 0
    content = Path("output/rod.pdf").read_bytes()
    assert b"EmbeddedFile" not in content
    assert b'pdfaid:part="3"' in content


def test_a_template_cannot_attach_files(tmp_path):
    link = 'rel="attachment" href="data:text/plain,x"'
    (tmp_path / "report.html.j2").write_text(f'<link {link}><a {link} style="display: block; height: 1cm"></a>')
    assert b"EmbeddedFile" not in reportgen.render(solve(ROD), template=tmp_path, attachments=False)


def test_a_signed_pdf_is_never_overwritten(run, prepared, unsigned, bare):
    Path("rod.yaml").write_text(ROD, encoding="utf-8")
    target = Path("rod.pdf")
    target.write_bytes(prepared)
    refused = run("build", "rod.yaml", "-o", target)
    assert (refused.status, "is signed" in refused.err) == (2, True)
    for format in ("pdf", "html"):
        with pytest.raises(reportgen.SpecError, match="is signed"):
            reportgen.render(solve(ROD), target, format=format)
    assert target.read_bytes() == prepared
    target.write_bytes(unsigned)
    assert run("build", "rod.yaml", "-o", target, "--template", bare).status == 0


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16"])
def test_a_saved_record_is_rendered_and_not_recalculated(encoding, run):
    Path("old.json").write_text(solve(ROD).to_json().replace("31.83", "77.77"), encoding=encoding)
    assert run("build", "old.json", "-o", "en.html").status == 0
    assert run("build", "old.json", "-o", "fa.html", "--lang", "fa").status == 0
    assert "77.77" in Path("en.html").read_text(encoding="utf-8")
    assert "77.77" in Path("fa.html").read_text(encoding="utf-8")


def test_an_archived_pdf_builds_to_what_was_signed(run, signed_off, submittal):
    Path("old.pdf").write_bytes(signed_off)
    assert run("build", "old.pdf").status == 0
    assert Path("output/old.pdf").read_bytes() == submittal


def test_a_spec_may_be_json(run):
    Path("a.json").write_text(json.dumps({"kind": "worksheet", "given": {"a": 2}, "steps": ["b = 2 * a"]}))
    assert run("build", "a.json", "-o", "a.html").status == 0


@pytest.mark.parametrize(
    ("change", "options", "message"),
    [
        (lambda text: text, ["--set", "F=1 kN"], "shown as it is"),
        (lambda text: text[:-40], [], "not a Record"),
        (lambda text: text.replace('"format": 1', '"format": 99'), [], "format 99 is newer"),
        (lambda text: text.replace('"id": ""', '"id": "other"'), [], "not a Record"),
    ],
)
def test_errors_in_a_saved_record(change, options, message, run):
    Path("old.json").write_text(change(solve(ROD).to_json()), encoding="utf-8")
    refused = run("build", "old.json", "-o", "old.html", *options)
    assert (refused.status, message in refused.err, Path("old.html").exists()) == (2, True, False)


def test_an_archive_is_not_built_over_itself(run, unsigned):
    Path("old.pdf").write_bytes(unsigned)
    assert run("build", "old.pdf", "-o", "old.pdf", "--no-attachments").status == 2
    assert Path("old.pdf").read_bytes() == unsigned

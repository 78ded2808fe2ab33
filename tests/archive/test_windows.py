"""What differs on Windows, simulated on any system."""

import errno
import sys
import tempfile
from pathlib import Path

import pytest

import reportgen
from reportgen.archive.extracting import command
from reportgen.report.pdf import engine
from tests.archive.support import ROD
from tests.support import solve


@pytest.fixture
def open_in_a_viewer(monkeypatch):
    def replace(draft, target, replace=Path.replace):
        if Path(target).stem == "open":
            raise PermissionError(errno.EACCES, "Access is denied", str(draft), None, str(target))
        return replace(draft, target)

    monkeypatch.setattr(Path, "replace", replace)


def test_signing_a_pdf_that_a_viewer_has_open(run, open_in_a_viewer, boxless, team):
    Path("open.pdf").write_bytes(boxless)
    outcome = run("sign", "open.pdf", "--role", "prepared", "--key", team["prepared"].p12)
    assert (outcome.status, "open.pdf: it is open in another program" in outcome.err) == (2, True)
    assert ("close it" in outcome.err, ".tmp" in outcome.err) == (True, False)
    assert [path.read_bytes() for path in Path().iterdir()] == [boxless]


def test_a_report_that_is_open_does_not_stop_the_others(run, open_in_a_viewer):
    for name in ("open", "other"):
        Path(f"{name}.yaml").write_text(ROD, encoding="utf-8")
    outcome = run("build", "o*.yaml", "--format", "html")
    assert (outcome.status, "open.html: it is open in another program" in outcome.err) == (2, True)
    assert [path.name for path in Path("output").iterdir()] == ["other.html"]


@pytest.fixture
def persian_user(tmp_path, monkeypatch):
    """The code page of Persian Windows has no Persian yeh."""
    engine.weasyprint()
    (tmp_path / "علی").mkdir()
    monkeypatch.setattr(tempfile, "tempdir", str(tmp_path / "علی"))
    monkeypatch.setattr("weasyprint.text.fonts.PREFERRED_ENCODING", "cp1256")
    for name in ("SYSTEMROOT", "PROGRAMDATA", "PUBLIC"):
        monkeypatch.setenv(name, str(tmp_path / name))


def test_a_persian_temporary_folder(submittal, persian_user, tmp_path):
    (tmp_path / "PUBLIC").mkdir()
    assert reportgen.render(solve(ROD), template="submittal") == submittal


def test_no_folder_for_the_fonts_at_all(persian_user, bare):
    with pytest.raises(reportgen.SpecError, match="set TEMP"):
        reportgen.render(solve(ROD), template=bare)


def test_wildcards_that_no_shell_has_expanded(run, prepared, team):
    Path("job [1]").mkdir()
    for name in ("b.pdf", "a.pdf"):
        Path("job [1]", name).write_bytes(prepared)
    outcome = run("verify", "job [1]/*.pdf", "--trust", team["prepared"].pem.with_name("*.pem"))
    headlines = [line.partition(", but")[0] for line in outcome.out.splitlines() if line.startswith("job")]
    assert (outcome.status, headlines) == (0, [f"{Path('job [1]', name)}: VERIFIED" for name in ("a.pdf", "b.pdf")])
    nothing = run("verify", "*.pdf")
    assert (nothing.status, "there is no file *.pdf" in nothing.err) == (2, True)


def test_the_command_that_extract_prints_is_quoted_for_cmd(monkeypatch):
    monkeypatch.setattr(sys, "platform", "win32")
    arguments = [r"ex\rod.yaml", "--set", "F=10 kN", "--set", "A=5cm^2", "--set", 'd=2"', "--template", "R&D\\"]
    assert command(arguments) == (
        r'reportgen build ex\rod.yaml --set "F=10 kN" --set "A=5cm^2" --set "d=2\"" --template "R&D\\"'
    )


def test_the_advice_on_pango_has_a_line_for_each_system(tmp_path, monkeypatch):
    (tmp_path / "weasyprint.py").write_text("raise OSError(\"cannot load library 'libgobject-2.0-0': error 0x7e\")")
    monkeypatch.syspath_prepend(tmp_path)
    monkeypatch.delitem(sys.modules, "weasyprint", raising=False)
    with pytest.raises(reportgen.SpecError) as raised:
        engine.weasyprint.__wrapped__()
    first, *lines = str(raised.value).splitlines()
    assert "needs the Pango library" in first
    assert [line.split()[0] for line in lines] == ["Debian,", "Fedora:", "macOS:", "Windows:", "pacman"]
    assert lines[-1].endswith("mingw-w64-ucrt-x86_64-pango")
    assert "mingw64" not in str(raised.value)

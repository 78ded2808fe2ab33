import base64
import io
import subprocess
import sys

import pytest
from PIL import Image

import reportgen
from reportgen.report.pdf.engine import weasyprint
from reportgen.teaching.joining import join_pdfs
from tests.report.pdf_a import broken_rules, images
from tests.report.pdf_text import left_to_right, line_with
from tests.support import solve, spec_bytes, worksheet

# Not assigned in Unicode, so that no font of the machine has them.
UNKNOWN, ANOTHER = "\u0378", "\U0001fbfd"
GRADIENT = """<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 200 10"><linearGradient id="g">
<stop stop-color="red"/><stop offset="1" stop-opacity=".3"/></linearGradient>
<rect width="200" height="10" fill="url(#g)"/></svg>"""


def picture(mode, format):
    Image.new(mode, (30, 20)).save(content := io.BytesIO(), format)
    return content.getvalue()


def data_url(mode, format):
    return f"data:image/{format};base64,{base64.b64encode(picture(mode, format)).decode()}"


@pytest.fixture(scope="module")
def suppliers_file():
    """What WeasyPrint writes when it is left to itself."""
    page = weasyprint().HTML(string=f'<img src="{data_url("CMYK", "jpeg")}">{UNKNOWN}')
    return page.write_pdf()


def test_the_checker_finds_each_fault(suppliers_file):
    rules = [rule.split()[0] for rule in broken_rules(suppliers_file)]
    assert rules == ["6.2.11.8-1", "6.2.4.3-2", "6.2.4.3-3", "6.2.8-3", "6.6.4-1"]


def test_a_report_with_every_sort_of_picture_is_pdf_a(suppliers_file):
    files = {
        "logo.png": picture("RGBA", "png"),
        "photo.jpg": picture("RGB", "jpeg"),
        "print.jpg": picture("CMYK", "jpeg"),
        "gray.png": picture("LA", "png"),
        "old.gif": picture("P", "gif"),
        "shaded.svg": GRADIENT,
    }
    steps = [{"image": name} for name in list(files)[1:]]
    keys = {"document": {"logo": "logo.png"}, "appendices": [{"file": "sheet.pdf"}], "language": "both"}
    spec = worksheet({"x": "2 m"}, "y = x / 3", *steps, problem="فولاد معمولاً خم نمی‌شود", **keys)
    pdf = reportgen.render(solve(spec, files | {"sheet.pdf": suppliers_file}))
    assert broken_rules(pdf) == []
    found = images(pdf)
    assert len(found) - sum("/SMask" in image for image in found) == 7
    assert sum("/SMask" in image for image in found) >= 3


def test_a_templates_own_pictures_and_colors_are_pdf_a(tmp_path):
    style = f"background: url({data_url('RGBA', 'png')}); color: device-cmyk(0 1 1 0); border: 1px solid"
    (tmp_path / "report.html.j2").write_text(f'<p style="{style}">Red</p><p style="opacity: .5">Faint</p>')
    pdf = reportgen.render(solve(worksheet({"x": "1"}, "y = x")), template=tmp_path)
    assert images(pdf)
    assert broken_rules(pdf) == []


def test_joined_problem_sheets_are_pdf_a():
    record = solve(worksheet({"x": "1"}, "y = x", document={"logo": "a.png"}), {"a.png": picture("RGBA", "png")})
    sheet = reportgen.render(record, template="problem")
    assert broken_rules(join_pdfs([sheet, sheet])) == []


def test_a_character_in_no_font_is_named_and_printed_as_a_mark(caplog):
    problem = f"Quite{UNKNOWN}{UNKNOWN}so, and **bold{ANOTHER}** too."
    pdf = reportgen.render(solve(worksheet({"x": "2"}, "y = 3 * x", problem=problem)))
    (warning,) = [entry.getMessage() for entry in caplog.records if entry.name == "reportgen"]
    caplog.clear()
    assert "U+0378, U+1FBFD" in warning
    assert left_to_right(line_with(pdf, "Q")) == "Quite□□so,andbold□too."
    assert broken_rules(pdf) == []


def test_the_command_prints_that_warning_and_succeeds(tmp_path):
    (tmp_path / "a.yaml").write_bytes(spec_bytes(worksheet({"x": "1"}, "y = x", title=f"Rod {UNKNOWN}")))
    command = [sys.executable, "-m", "reportgen", "build", tmp_path / "a.yaml", "-o", tmp_path / "a.pdf"]
    done = subprocess.run(command, capture_output=True, text=True)
    assert done.returncode == 0
    assert done.stderr.startswith("warning: no font has U+0378") and done.stderr.count("\n") == 1

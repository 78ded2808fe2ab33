"""A figure that is painted straight into the PDF looks as it does when WeasyPrint draws its SVG."""

import pypdfium2
from PIL import ImageChops, ImageFilter

from reportgen.calc.record.model import Figure
from reportgen.calc.record.shapes import Circle, Label, Line
from reportgen.calc.text.bilingual import Text
from reportgen.report.html.figures import draw
from reportgen.report.html.formatter import Formatter
from reportgen.report.pdf.figures import figure_painting
from reportgen.report.pdf.writer import lay_out, write
from reportgen.report.pictures.figure_svg import FILLS, STROKES

FACES = "".join(
    f"@font-face {{ font-family: 'Reportgen Serif'; font-style: {style}; src: url(font:ReportgenSerif-{face}.ttf) }}"
    for face, style in (("Regular", "normal"), ("Italic", "italic"))
)
STYLE = f"<style>{FACES} @page {{ size: 300pt }} .drawing > svg {{ display: block }}</style>"


def every_shape(words):
    lines = [
        Line(points=((0, 8 * row), (60, 8 * row + 5), (120, 8 * row)), stroke=stroke)
        for row, stroke in enumerate(STROKES)
    ]
    circles = [Circle(center=(22 * index, 110), radius=10, fill=fill) for index, fill in enumerate(FILLS)]
    triangle = Line(points=((130, 0), (170, 40), (130, 60)), closed=True, fill="dark")
    label = Label(at=(150, 30), text=Text.of(words), unsolved=Text(), side="center", backed=True)
    return Figure(shapes=(*lines, *circles, triangle, label))


def page_of(figure, *, as_svg):
    formatter = Formatter("en", "latin", for_screen=as_svg)
    html = str(draw(figure, formatter))
    content = write(lay_out(STYLE + html), list(map(figure_painting, formatter.painted)))
    return "<svg" in html, pypdfium2.PdfDocument(content)[0]


def test_every_stroke_fill_and_label_is_painted_as_its_svg_is_drawn():
    (has_svg, painted), (_, drawn) = (page_of(every_shape("Ø30 [[d_1]]"), as_svg=each) for each in (False, True))
    assert not has_svg
    ours, theirs = (page.render(4).to_pil().filter(ImageFilter.GaussianBlur(2)) for page in (painted, drawn))
    assert theirs.convert("L").getextrema()[0] < 40
    assert max(high for _, high in ImageChops.difference(ours, theirs).getextrema()) < 50  # an edge may move by a pixel
    assert "Ø30" in painted.get_textpage().get_text_range()


def test_a_letter_that_the_formulas_lack_is_printed():
    _, page = page_of(every_shape("Flèche"), as_svg=False)
    assert "Flèche" in page.get_textpage().get_text_range()

"""A line of a formula as PDF text and paths."""

from reportgen.report.fonts import MISSING_MARK, formula_codes
from reportgen.report.maths.boxes import MARGIN, Ink, Letters, MathsBox, lacking, line_height, placed
from reportgen.report.pdf.formula_font import text_at
from reportgen.report.pdf.formula_text import as_one_line, indent
from reportgen.report.pdf.painting import Painting

EM = 12.8  # CSS pixels. A painting is scaled to its box, so a template may choose another size
INK = ".106 .106 .106 rg"


def line_painting(line: MathsBox, is_continued: bool, persian_page: bool) -> Painting:
    origin = f"1 0 0 -1 0 {(line.height + MARGIN) * EM:.2f} cm"
    text = as_one_line(line, letter_operators(line, EM), EM, persian_page)
    paths = "".join(_path(part, x, y) for x, y, part in placed(line) if isinstance(part, Ink))
    return Painting(
        f"{INK} {origin} {text} {EM} 0 0 {-EM} 0 0 cm {paths}",
        line.width * EM,
        line_height(line) * EM,
        starts_equation=not indent(line),
        ends_equation=not is_continued,
        missing=frozenset(lacking(line)),
    )


def letter_operators(line: MathsBox, em: float) -> str:
    """Show a line's letters, inside a text object. The origin is on the baseline, with y upward."""
    return "".join(_text(part, x, y, em) for x, y, part in placed(line) if isinstance(part, Letters))


def _text(letters: Letters, x: float, y: float, em: float) -> str:
    codes = formula_codes()
    mark = codes[False, MISSING_MARK]
    shown = "".join(f"{codes.get((letters.italic, letter), mark):04x}" for letter in letters.text)
    start = (x + letters.offsets[0]) * em
    return f"{text_at(start, -y * em, letters.size * em)} <{shown}> Tj "


def _path(ink: Ink, x: float, y: float) -> str:
    commands, (last_x, last_y) = [], ink.stretches[0][0]
    for index, (*control, (end_x, end_y)) in enumerate(ink.stretches):
        # PDF has cubic curves only.
        bends = [
            ((a + 2 * cx) / 3, (b + 2 * cy) / 3) for cx, cy in control for a, b in ((last_x, last_y), (end_x, end_y))
        ]
        points = " ".join(f"{x + dx:.3f} {y + dy:.3f}" for dx, dy in (*bends, (end_x, end_y)))
        draw = "c" if control else "l"
        commands.append(f"{points} {draw if index else 'm'} ")
        last_x, last_y = end_x, end_y
    return "".join(commands) + "f "

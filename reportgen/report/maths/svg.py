"""Draws boxes as SVG text and paths. The text stays searchable."""

from functools import lru_cache
from html import escape

from reportgen.report.maths.boxes import MARGIN, Ink, Letters, MathsBox, line_height, placed

_EM = 10


@lru_cache(maxsize=1024)
def svg(box: MathsBox) -> str:
    """Draw a box, sized in ems of the text around it and set on that text's baseline."""
    height = line_height(box)
    style = f"width:{box.width:.2f}em;vertical-align:{-box.depth - MARGIN:.2f}em"
    drawn = elements(box, 0, (box.height + MARGIN) * _EM, _EM)
    return f'<svg viewBox="0 0 {box.width * _EM:.1f} {height * _EM:.1f}" style="{style}">{drawn}</svg>'


def elements(box: MathsBox, x: float, y: float, em: float) -> str:
    """Draw a box whose baseline starts at (x, y). Letters of one style share an element."""
    parts = [(x + dx * em, y + dy * em, part) for dx, dy, part in placed(box)]
    letters = [(left, base, part) for left, base, part in parts if isinstance(part, Letters)]
    paths = [_outline(part, left, base, em) for left, base, part in parts if isinstance(part, Ink)]
    texts, start = [], 0
    for index, (_, _, run) in enumerate(letters, 1):
        if index == len(letters) or (letters[index][2].size, letters[index][2].italic) != (run.size, run.italic):
            texts.append(_text(letters[start:index], em))
            start = index
    return "".join(texts) + (f'<path d="{"".join(paths)}"/>' if paths else "")


def _text(runs: list[tuple[float, float, Letters]], em: float) -> str:
    drawn = [
        (letter, f"{x + offset * em:.1f}", f"{y:.1f}")
        for x, y, run in runs
        for letter, offset in zip(run.text, run.offsets, strict=True)
        if not letter.isspace()
    ]
    if not drawn:
        return ""
    letters, xs, ys = zip(*drawn, strict=True)
    style = runs[0][2]
    slant = ' font-style="italic"' if style.italic else ""
    return (
        f'<text x="{" ".join(xs)}" y="{" ".join(ys) if len(set(ys)) > 1 else ys[0]}" '
        f'font-size="{style.size * em:.3g}"{slant}>{escape("".join(letters))}</text>'
    )


def _outline(ink: Ink, x: float, y: float, em: float) -> str:
    commands = []
    for index, stretch in enumerate(ink.stretches):
        draw = "L" if len(stretch) == 1 else "Q"
        commands.append(draw if index else "M")
        commands.append(" ".join(f"{x + dx * em:.2f} {y + dy * em:.2f}" for dx, dy in stretch))
    return "".join(commands) + "Z"

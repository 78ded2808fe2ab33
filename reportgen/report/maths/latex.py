"""Draws a user's LaTeX as SVG: outlines to see, under a line of invisible text to search and copy."""

import re
import threading
import unicodedata
from copy import deepcopy
from functools import lru_cache
from html import escape
from typing import Any, NamedTuple
from xml.etree.ElementTree import Element, tostring

from reportgen.library_warnings import warnings_ignored
from reportgen.report.fonts import metrics
from reportgen.report.maths.mathml import COLOR, PERSIAN, TOKENS, latex_mathml, linear_text
from reportgen.report.maths.persian_outlines import visual_order

EM = 20
_LARGEST = 400  # ems, either way
_MOST_WORK = 100  # for each typed character
_LOOKALIKES = str.maketrans({"‖": "||", "⧸": "/", "˙": "·", "―": "¯"})
_GEOMETRY = re.compile(r"[-\d\s.,eMLQCZHV]+|translate\([-\d. ]+\)")
_ZIAMATH_LOCK = threading.Lock()  # it reads its one font through a shared file position


class Drawing(NamedTuple):
    svg: str
    width: float  # in ems
    height: float  # above the baseline
    depth: float
    shapes: str  # the outlines alone, at a size of `EM`, from the left end of the baseline


@lru_cache(maxsize=512)
def latex_svg(source: str, display: bool = False, persian: bool = False) -> Drawing | None:
    """Return the formula on the text's baseline, or None if it cannot be typeset as it was meant."""
    try:
        with _ZIAMATH_LOCK, warnings_ignored():
            math = latex_mathml(source, display, persian)
            if _work(math) > _MOST_WORK * len(source):
                return None
            drawn = _drawn(deepcopy(math))
    except Exception:  # ziamath raises many types of error for what it does not know
        return None
    left, top, width, height = map(float, drawn.attrib["viewBox"].split())
    shapes = "".join(_shape(element) for element in drawn.iter() if element.tag in ("path", "rect", "ellipse"))
    if not shapes or not (0 < width < _LARGEST * EM and 0 < height < _LARGEST * EM):
        return None
    style = f"width:{width / EM:.2f}em;vertical-align:{-(top + height) / EM:.2f}em"
    spoken = " ".join(linear_text(math).split())
    for element in math.iter():
        element.text = element.text and visual_order(element.text)
    layer = _text_layer(" ".join(linear_text(math).split()), source, left, width)
    return Drawing(
        f'<svg class="latex" viewBox="{drawn.attrib["viewBox"]}" style="{style}" role="img" '
        f'aria-label="{escape(spoken)}">{shapes}{layer}</svg>',
        width / EM,
        -top / EM,
        (top + height) / EM,
        f'<g transform="translate({-left:.2f} 0)">{shapes}</g>',
    )


def _work(element: Element) -> int:
    """Count the elements that ziamath lays out. It lays each row out twice, so deep nesting would never end."""
    return 1 + sum(map(_work, element)) * (2 if element.tag in ("math", "mrow", "mtd", "msqrt", "menclose") else 1)


def _drawn(math: Element) -> Element:
    import ziamath

    from reportgen.report.maths.latex_nodes import PERSIAN_TAG

    for element in math.iter():
        if element.tag in TOKENS and re.search(f"[{PERSIAN}]", element.text or ""):
            element.tag = PERSIAN_TAG
    ziamath.config.svg2 = False
    formula = ziamath.Math(math, size=EM)
    if _lacks_a_glyph(formula.node):
        raise ValueError("a character is not in the font")
    svg: Element = formula.svgxml()
    return svg


def _lacks_a_glyph(node: Any) -> bool:
    glyph = getattr(node, "glyph", None)
    return getattr(glyph, "index", None) == 0 or any(map(_lacks_a_glyph, node.nodes))


def _shape(element: Element) -> str:
    """Keep only geometry and known colors: whatever else the user typed must not become markup or a URL."""
    kept = {
        key: value
        for key, value in element.items()
        if (COLOR.fullmatch(value) or value == "none" if key in ("fill", "stroke") else _GEOMETRY.fullmatch(value))
    }
    if kept.get("fill") == "black":
        del kept["fill"]
    return tostring(Element(element.tag, kept), encoding="unicode")


def _text_layer(text: str, source: str, left: float, width: float) -> str:
    """Spread the text over the formula's width. A sign that the report's fonts lack is spelled as its command."""
    from latex2mathml.symbols_parser import convert_symbol

    sizes = metrics()["upright"]
    codes = {command: convert_symbol(command) for command in re.findall(r"\\[A-Za-z]+", source)}
    commands = {chr(int(code, 16)): f"{command} " for command, code in codes.items() if code}

    def searchable(letter: str) -> str:
        for form in (letter, unicodedata.normalize("NFKC", letter)):
            if all(each in sizes or re.match(f"[ {PERSIAN}]", each) for each in form):
                return form
        return commands.get(letter, "")

    text = "".join(map(searchable, text.translate(_LOOKALIKES)))
    natural = sum(sizes.get(letter, (0.6,))[0] for letter in text)
    size = min(EM, width / max(natural, 0.1))
    return (
        f'<text x="{left:.1f}" y="0" font-size="{size:.1f}" font-family="Reportgen Serif,Vazirmatn" fill="none" '
        f'direction="ltr" unicode-bidi="bidi-override">{escape(text)}</text>'
    )

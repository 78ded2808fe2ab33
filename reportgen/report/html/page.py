"""Renders a Record through a Jinja template."""

import base64
import mimetypes
import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from functools import cache, partial
from types import ModuleType, SimpleNamespace
from typing import Any

import jinja2
from markupsafe import Markup

from reportgen.calc.formula.variable import as_formula
from reportgen.calc.record.model import Language, Record
from reportgen.calc.text.bilingual import Text
from reportgen.calc.text.errors import spec_error
from reportgen.report import fitting, grids, sentences
from reportgen.report.blocks.appendices import appendix_sheets
from reportgen.report.blocks.problem import problem_sheet
from reportgen.report.blocks.solution import solution
from reportgen.report.blocks.submittal import submittal
from reportgen.report.fonts import FONT_SCHEME
from reportgen.report.html import figures, legacy
from reportgen.report.html.floats import Float, Floats
from reportgen.report.html.formatter import Formatter, Painted
from reportgen.report.html.shortcuts import with_shortcuts
from reportgen.report.outline import Outline
from reportgen.report.overlay import Overlay
from reportgen.report.pictures.pages import page_images
from reportgen.report.wording import date_text, value_text, wording
from reportgen.resources import TEMPLATES
from reportgen.version import __version__

_FONT_FACES = (
    ("Reportgen Serif", "ReportgenSerif-Regular", 400, "normal"),
    ("Reportgen Serif", "ReportgenSerif-Italic", 400, "italic"),
    ("Reportgen Serif", "ReportgenSerif-Bold", 700, "normal"),
    ("Reportgen Serif", "ReportgenSerif-BoldItalic", 700, "italic"),
    ("Vazirmatn", "Vazirmatn-Regular", 400, "normal"),
    ("Vazirmatn", "Vazirmatn-Bold", 700, "normal"),
)
_FONTS_GO_HERE = "<!-- fonts -->"  # no escaped text can hold this
_JINJA: dict[str, Any] = {
    "autoescape": True,
    "trim_blocks": True,
    "lstrip_blocks": True,
    "undefined": jinja2.StrictUndefined,
}


@dataclass(frozen=True, kw_only=True)
class Look:
    language: Language
    template: str | Mapping[str, bytes]  # the name of a shipped one, or the files of the user's folder
    overlays: Sequence[Overlay] = field(default_factory=tuple)


@dataclass(frozen=True, kw_only=True)
class Page:
    html: str
    painted: Sequence[Painted]  # for a PDF, whose HTML holds an empty box for each
    is_problem_sheet: bool  # its PDF must not embed the Record, which holds every answer
    floats: Sequence[Float]


def render_html(record: Record, look: Look) -> str:
    """Return the report as one self-contained HTML file."""
    return _render(record, look, Floats({}), for_screen=True).html


def render_for_pdf(record: Record, look: Look, postponed: Mapping[str, str] | None = None) -> Page:
    """Return the page for WeasyPrint. `postponed` has the anchor of the block that each moved figure follows."""
    return _render(record, look, Floats(postponed or {}), for_screen=False)


def _render(record: Record, look: Look, floats: Floats, *, for_screen: bool) -> Page:
    formatter = Formatter(look.language, record.presentation.digits, for_screen=for_screen)
    variables = _variables(record, look, formatter) | {"floats": floats}
    if isinstance(look.template, str):
        is_problem_sheet = look.template == "problem"
        variables["appendix_sheets"] = lambda: appendix_sheets(record, is_problem_sheet)
        html = _shipped().get_template(f"{look.template}.html.j2").render(variables)
        if not for_screen:
            html = with_shortcuts(html, formatter, floats.measured)
    else:
        from reportgen.report.html.sandbox import Sandbox

        sandbox = Sandbox(look.template, **_JINJA)
        # The appendices come last, and by then the template has shown whether it is a problem sheet.
        variables["appendix_sheets"] = lambda: appendix_sheets(record, sandbox.rendered_problem_sheet)
        html = sandbox.render(variables)
        is_problem_sheet = sandbox.rendered_problem_sheet
        if appendix_sheets(record, is_problem_sheet) and '<section class="appendix' not in html:
            raise spec_error("appendices_left_out").at("template")
    html = html.replace(_FONTS_GO_HERE, f"<style>\n{_font_faces(html, for_screen)}</style>", 1)
    return Page(html=html, painted=formatter.painted, is_problem_sheet=is_problem_sheet, floats=floats.movable)


def _variables(record: Record, look: Look, formatter: Formatter) -> dict[str, Any]:
    is_legacy = not isinstance(look.template, str) and legacy.arranges_steps_itself(look.template)
    outline = Outline(
        legacy.with_known_steps(record) if is_legacy else record, look.overlays, look.language, whole=is_legacy
    )
    return {
        "record": record,
        "document": record.document,
        "outline": outline,
        "compose": SimpleNamespace(
            solution=partial(solution, outline),
            submittal=partial(submittal, outline),
            problem=partial(problem_sheet, record, look.language),
        ),
        "fit": _functions_of(fitting),
        "legacy": legacy.Blocks(outline) if is_legacy else None,
        "overlays": look.overlays,
        "language": look.language,
        "layout": "rtl.html.j2" if look.language == "fa" else "page.html.j2",
        "for_screen": formatter.for_screen,
        "version": __version__,
        "voice": formatter,
        "say": formatter.say,
        "words": wording,
        "sentences": _functions_of(sentences),
        "grids": _functions_of(grids),
        "picture": _picture,
        "page_images": page_images,
        "asset": partial(_asset, {} if isinstance(look.template, str) else look.template),
        "join": Text.join,
        "Text": Text,
        "number": as_formula,
        "value_text": value_text,
        "date_text": date_text,
        "draw": partial(figures.draw, formatter=formatter),
        "swatch": figures.swatch,
    }


def _functions_of(module: ModuleType) -> SimpleNamespace:
    """Return what the module defines, without what it imports, since a user's template sees these too."""
    own = {name: item for name, item in vars(module).items() if getattr(item, "__module__", "") == module.__name__}
    return SimpleNamespace(**own)


@cache
def _shipped() -> jinja2.Environment:
    loader = jinja2.FileSystemLoader(TEMPLATES)
    return jinja2.Environment(loader=loader, auto_reload=False, bytecode_cache=_compiled_templates(), **_JINJA)


def _compiled_templates() -> jinja2.BytecodeCache | None:
    """Cache compiled templates in a private temporary folder, since compiling takes longer than rendering."""
    try:
        return jinja2.FileSystemBytecodeCache(pattern=f"reportgen-{__version__}-%s.cache")
    except (OSError, RuntimeError):
        return None


def _picture(address: str) -> str:
    """Check that a picture is a data: URL, since a saved Record may have been edited."""
    if not address.startswith("data:image/"):
        raise spec_error("not_embedded", address=address[:120])
    return address


def _asset(files: Mapping[str, bytes], name: str) -> Markup:
    """Return a picture or a font of the template's folder as a data: URL."""
    if name not in files:
        raise jinja2.TemplateNotFound(name)
    media_type = mimetypes.guess_type(name)[0] or "application/octet-stream"
    return Markup(f"data:{media_type};base64,{base64.b64encode(files[name]).decode()}")


def _font_faces(page: str, for_screen: bool) -> str:
    persian = re.search("[\u0600-\u06ff]", page)
    return "".join(
        f"@font-face {{ font-family: '{family}'; font-weight: {weight}; font-style: {style}; "
        f"src: url({_font_url(file, for_screen)}) }}\n"
        for family, file, weight, style in _FONT_FACES
        if persian or family != "Vazirmatn"
    )


@cache
def _font_url(file: str, for_screen: bool) -> str:
    if not for_screen:
        return f"{FONT_SCHEME}{file}.ttf"
    return "data:font/woff2;base64," + base64.b64encode((TEMPLATES / "fonts" / f"{file}.woff2").read_bytes()).decode()

"""Turning a Record into the bytes of a PDF, a Word or an HTML file."""

import os
import posixpath
from collections.abc import Mapping, Sequence
from pathlib import Path
from typing import TYPE_CHECKING, Literal, get_args

from reportgen.calc.record.model import Language, Record
from reportgen.calc.text.errors import Problem, SpecError, errors_at, spec_error
from reportgen.reading.files import Files
from reportgen.report.overlay import Overlay
from reportgen.resources import OWN_TEMPLATE, SHIPPED_TEMPLATES
from reportgen.spec.template_folder import TemplateFolder, read_template

if TYPE_CHECKING:
    from reportgen.report.html.page import Look

Format = Literal["pdf", "docx", "html"]
FORMATS: tuple[Format, ...] = get_args(Format)
AnyPath = str | os.PathLike[str]


def report(
    record: Record,
    format: Format,
    language: Language | None = None,
    template: AnyPath | TemplateFolder | None = None,
    overlays: Sequence[Overlay] = (),
    *,
    since: Record | None = None,
    attachments: bool = True,
) -> bytes:
    """Render what is passed in, with the changes since an earlier revision. `api.build` also adds the marks."""
    if format not in FORMATS or language not in (None, "en", "fa", "both"):
        raise ValueError("format is pdf, docx or html, and language is en, fa or both")
    if since:
        from reportgen.archive.change_overlay import changes_since

        overlays = [*overlays, changes_since(since, record)]
    with errors_at("template"):
        chosen = _chosen(template)
        name_or_files = _template(record, chosen)
    language = language or record.presentation.language
    if format == "docx":
        return _word(record, language, name_or_files, overlays)
    from reportgen.report.html.page import Look, render_html

    look = Look(language=language, template=name_or_files, overlays=overlays)
    if format == "html":
        return render_html(record, look).encode()
    try:
        return _archival_pdf(record, look, None if isinstance(chosen, str) else chosen, since, attachments)
    except SpecError as error:
        if error.problems[0].code != "no_pango":
            raise
        from reportgen.report.browser.fallback import browsers_instead
        from reportgen.report.browser.printing import print_report

        return print_report(record, look, browsers_instead(error.problems[0]))


def notice_for(content: bytes) -> Problem | None:
    """Return the line to show with a report that a browser printed, which is not archival."""
    if b"(Skia/PDF" not in content:  # so WeasyPrint is not loaded to find out
        return None
    from reportgen.report.browser.fallback import notice

    return notice()


def format_of(path: Path) -> Format | None:
    """Return the format that the file's ending stands for, if any."""
    endings: dict[str, Format] = {".pdf": "pdf", ".docx": "docx", ".html": "html", ".htm": "html"}
    return endings.get(path.suffix.lower())


def _archival_pdf(
    record: Record, look: "Look", folder: TemplateFolder | None, since: Record | None, attachments: bool
) -> bytes:
    from reportgen.archive.contents import ROLES, Archive, pack
    from reportgen.report.pdf import background, engine
    from reportgen.report.pdf.page_map import box_of
    from reportgen.report.pdf.pagination import paginated

    typesetter = background.typesetter()
    with engine.collector_off():  # until the layout is written, or the collector would walk all of it in between
        page, pages, paintings = paginated(record, look, typesetter)
        archive = Archive(
            record=record,
            language=look.language,
            template=look.template if isinstance(look.template, str) else "",
            template_folder=folder,
            since=since,
            boxes={role: box for role in ROLES if (box := box_of(pages, f"sign-{role}"))},
        )
        attached = pack(archive) if attachments and not page.is_problem_sheet else []
        return typesetter.write(paintings.finished(pages), attached, record.document.date)


def _word(
    record: Record, language: Language, template: str | Mapping[str, bytes], overlays: Sequence[Overlay]
) -> bytes:
    from reportgen.report.word.document import render_docx
    from reportgen.report.word.own_template import shipped_template

    name = template if isinstance(template, str) else shipped_template(template)
    return render_docx([record], language, name, overlays)


def _chosen(template: AnyPath | TemplateFolder | None) -> str | TemplateFolder | None:
    """Read the template from the disk, if it is a folder there."""
    if template is None or isinstance(template, TemplateFolder):
        return template
    name = os.fspath(template)
    if name in SHIPPED_TEMPLATES:
        return name
    files = read_template(Files(Path(), [Path(name)]), name)
    return TemplateFolder(Path(name).resolve().name, files)


def _template(record: Record, chosen: str | TemplateFolder | None) -> str | Mapping[str, bytes]:
    """Return the name of a shipped template, or the files of the user's own."""
    if isinstance(chosen, TemplateFolder):
        return chosen.files
    name = chosen or record.presentation.template
    if name in SHIPPED_TEMPLATES:
        return name
    files = record.sources.files if record.sources else {}
    own = {
        posixpath.basename(file): content for file, content in files.items() if (posixpath.dirname(file) or ".") == name
    }
    if OWN_TEMPLATE not in own:
        raise spec_error("template_gone", name=name)
    return own

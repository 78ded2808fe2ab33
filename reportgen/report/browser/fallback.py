"""Turns to a browser where Pango is missing, and says what the user loses by that."""

import shutil
import sys
from dataclasses import replace
from functools import cache
from pathlib import Path

from reportgen.calc.text.errors import Problem, SpecError, problem
from reportgen.report.browser.finding import installed_browsers
from reportgen.report.pdf import engine


@cache
def is_pango_missing() -> bool:
    try:
        engine.weasyprint()
    except SpecError:
        return True
    return False


def browsers_instead(missing: Problem) -> list[Path]:
    if browsers := installed_browsers(sys.platform):
        return browsers
    raise SpecError(replace(problem("no_pango_or_browser", **missing.facts), below=missing.below))


def notice() -> Problem | None:
    """Return the line to show with a PDF from this machine: that it is not archival, and how to get Pango."""
    if not is_pango_missing():
        return None
    if sys.platform == "win32":
        return problem("not_archival_on_windows", command=engine.PANGO_COMMANDS["Windows"])
    system = "macOS" if sys.platform == "darwin" else "Fedora" if shutil.which("dnf") else "Debian, Ubuntu"
    return problem("not_archival", command=engine.PANGO_COMMANDS[system])

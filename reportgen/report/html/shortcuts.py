"""Rewrites a page so that WeasyPrint lays it out faster, and it looks the same.

This is for the shipped templates only, since a user's CSS may select what is taken out here. Users' text is escaped, so
no pattern here can find a tag in it.
"""

import re
from collections.abc import Collection
from html import unescape

from reportgen.report.directions import PERSIAN_LETTER
from reportgen.report.html.formatter import PAGE_REFERENCE, Formatter
from reportgen.report.html.roomy_tables import with_column_widths

END_OF_STEP = "-end"  # added to a step's anchor, for the element that shows how far down the step reaches

_FORMULA_CELL = re.compile(r'<td class="([^"]*)"([^>]*)><span class="m">((?:(?!</?span).)*)</span></td>')
# A whole number after a Persian word needs no help with its direction.
_COUNT = re.compile(rf'(?<=[{PERSIAN_LETTER}])<span> </span><span dir="ltr">(\d+)</span>(?=[.:،]?[ <])')
_BETWEEN_CELLS = re.compile(r"(</t[dhr]>|<tr [^>]*>)\n")
# A figure and a place to sign have no class, so they keep their ids.
_BLOCK = re.compile(r'(<(?:div|p|h\d|t[dh]) class="(?!step )[^">]*") id="([^"]+)"')
_STEP = re.compile(r'(<div class="step [^"]*") id="([^"]+)">(.*?<div class="calc")', re.DOTALL)
_STYLE = re.compile(r"<style>.*?</style>", re.DOTALL)
_RULE = re.compile(r"^([^\s@{}/][^{}\n]*) (\{[^{}\n]*\})", re.MULTILINE)


def with_shortcuts(html: str, formatter: Formatter, measured: Collection[str]) -> str:
    """`measured` has the anchors whose places on the page must be known."""
    # To fill in a `target-counter`, WeasyPrint lays its page out three times.
    html = PAGE_REFERENCE.sub(lambda found: formatter.page_number(unescape(found[1])), html)
    if formatter.language == "en":  # its words and its formulas are in one font, whose widths we know
        html = _FORMULA_CELL.sub(r'<td class="\1 formula"\2>\3</td>', with_column_widths(html))
    html = _COUNT.sub(r" \1", html)
    html = _BETWEEN_CELLS.sub(r"\1", html)
    return _without_unused_rules(_with_fewer_ids(html, measured))


def _with_fewer_ids(html: str, measured: Collection[str]) -> str:
    """Elements that look alike share one computed style, except inside an element with an id."""
    linked = set(re.findall(r' href="#([^"]+)"', html))

    def block(found: re.Match[str]) -> str:
        return found[0] if found[2] in linked or found[2] in measured else found[1]

    def step(found: re.Match[str]) -> str:
        tag, anchor, up_to_calculation = found.groups()
        top = f'<span class="top" id="{anchor}"></span>' if anchor in linked else ""
        end = f' id="{anchor}{END_OF_STEP}"' if anchor in measured else ""
        return f"{tag}>{top}{up_to_calculation}{end}"

    return _STEP.sub(step, _BLOCK.sub(block, html))


def _without_unused_rules(html: str) -> str:
    """Leave out each selector that needs a class which no element has."""
    classes = {name for names in set(re.findall(r' class="([^"]*)"', html)) for name in names.split()}

    def is_used(selector: str) -> bool:
        return classes.issuperset(re.findall(r"\.([\w-]+)", re.sub(r"\(.*?\)", "", selector)))

    def rule(found: re.Match[str]) -> str:
        selectors = ",".join(filter(is_used, re.split(r",(?![^(]*\))", found[1])))
        return f"{selectors} {found[2]}" if selectors else ""

    return _STYLE.sub(lambda style: _RULE.sub(rule, style[0]), html)

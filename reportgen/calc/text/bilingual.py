"""Wording in both languages.

A text may hold `[[formula]]`, which is typeset in line, `[[[unit]]]`, which is a unit in brackets, `[["02-30"]]`,
which keeps its digits in every language, and `{{ name }}`, which is filled in before it is recorded.
"""

import re
from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import dataclass
from functools import cache
from pathlib import Path
from typing import Any

import yaml

from reportgen.calc.text.marks import INLINE_FORMULA as INLINE_FORMULA
from reportgen.calc.text.marks import latex_marks

PLACEHOLDER = re.compile(r"\{\{\s*([\w.\-]+)\s*\}\}")
YAML_LOADER = getattr(yaml, "CBaseLoader", yaml.BaseLoader)
_NAMES = {"Bergsträsser", "Gerber", "Goodman", "Marin", "Neuber", "Poisson", "Wahl", "Weibull", "Young", "Zimmerli"}


@dataclass(frozen=True, slots=True)
class Text:
    en: str = ""
    fa: str = ""

    @classmethod
    def of(cls, words: "Text | str | Mapping[str, Any]") -> "Text":
        """Take one string for both languages, or a mapping with `en` and `fa`."""
        if isinstance(words, Text):
            return words
        return cls(words, words) if isinstance(words, str) else cls(words["en"], words["fa"])

    @classmethod
    def join(cls, texts: Iterable["Text | str"], separator: "Text | str | None" = None) -> "Text":
        pieces = [cls.of(text) for text in texts if text]
        if len(pieces) == 1:
            return pieces[0]
        between = cls(", ", "، ") if separator is None else cls.of(separator)
        return cls(between.en.join([piece.en for piece in pieces]), between.fa.join([piece.fa for piece in pieces]))

    def __bool__(self) -> bool:
        return bool(self.en or self.fa)

    def pick(self, language: str) -> str:
        return self.fa if language == "fa" else self.en

    def fill(self, value_of: Callable[[str], "Text | str"]) -> "Text":
        """Replace each `{{ name }}`. This is a look-up, not a template: nothing in the text is run."""
        if "{{" not in self.en and "{{" not in self.fa:
            return self
        return Text(
            _filled(self.en, lambda name: Text.of(value_of(name)).en),
            _filled(self.fa, lambda name: Text.of(value_of(name)).fa),
        )

    def format(self, **facts: object) -> "Text":
        return self.fill(lambda name: fact if isinstance(fact := facts[name], Text) else str(fact))


def _filled(text: str, value_of: Callable[[str], str]) -> str:
    """Inside LaTeX, words are quoted, or they would be set as a product of letters."""
    in_latex = {mark.start() + found.start() for mark in latex_marks(text) for found in PLACEHOLDER.finditer(mark[0])}

    def value(match: re.Match[str]) -> str:
        words = value_of(match[1])
        return f'[["{words}"]]' if match.start() in in_latex and re.fullmatch(r"[^\[\]{}]{1,398}", words) else words

    return PLACEHOLDER.sub(value, text)


def plain(words: str) -> str:
    """Remove the formula marks, for a terminal, a CSV cell or a PDF bookmark."""
    return INLINE_FORMULA.sub(lambda match: re.sub(r"\((-?\d\S* \S+?)\)(?!\))", r"\1", match[1]).strip('"'), words)


def in_sentence(label: Text) -> Text:
    """Drop the capital of a label's first word, unless that is a name such as "Wahl" or an abbreviation."""
    if label.en.split(" ")[0].split("-")[0].removesuffix("'s") in _NAMES:
        return label
    return Text(re.sub("^[A-Z](?=[a-z])", lambda capital: capital[0].lower(), label.en), label.fa)


def aligned(rows: Sequence[Sequence[str]]) -> str:
    """Align rows in columns, for a terminal."""
    widths = [max(map(len, column)) for column in zip(*rows, strict=True)]
    return "\n".join("  ".join(map(str.ljust, row, widths)).rstrip() for row in rows)


@cache
def read_wording(path: Path) -> dict[str, Any]:
    """Read one of the project's own wording files. Every scalar stays a string."""
    entries: dict[str, Any] = yaml.load(path.read_text(encoding="utf-8"), YAML_LOADER)
    return entries


class Phrases:
    """A flat wording file, read on first use: `phrases("name", fact=...)` is its text with the facts filled in."""

    def __init__(self, path: Path) -> None:
        self.path = path

    def __getitem__(self, name: str) -> Text:
        return Text.of(read_wording(self.path)[name])

    def __call__(self, name: str, /, **facts: object) -> Text:
        return self[name].format(**facts)


phrase = Phrases(Path(__file__).with_name("phrases.yaml"))

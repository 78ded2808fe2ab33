"""Errors in a user's input. Each carries its facts as fields, and becomes a sentence only when it is shown."""

import re
from collections.abc import Iterable, Iterator, Mapping
from contextlib import contextmanager
from dataclasses import dataclass, field, replace
from difflib import get_close_matches
from heapq import nsmallest
from itertools import islice
from typing import Any, Self

from reportgen.calc.text.bilingual import Text, phrase, plain
from reportgen.calc.text.catalogue import message, message_template


@dataclass(frozen=True, slots=True)
class Place:
    file: str = ""
    line: int = 0


NOWHERE = Place()
MOST_SHOWN = 100

_MOST_KNOWN = 2000
_MOST_COMPARED = 20  # spellings, since a close comparison is slow
_CONTROL = re.compile("[\x00-\x1f\x7f-\x9f]")


@dataclass(frozen=True, slots=True)
class Problem:
    code: str
    wording: Text
    facts: Mapping[str, object] = field(default_factory=dict)
    key: str = ""
    place: Place = NOWHERE
    below: tuple[str, ...] = ()  # lines of our own to print under the sentence, such as commands

    @property
    def text(self) -> Text:
        return self.wording.format(**self.facts) if self.facts else self.wording

    def sentence(self, language: str = "en") -> str:
        where = ":".join(str(part) for part in (self.place.file, self.place.line) if part)
        # What the user typed is quoted in it, and must not break the line or steer a terminal.
        parts = (where, self.key, plain(self.text.pick(language)))
        return _CONTROL.sub(" ", ": ".join(part for part in parts if part))


class SpecError(Exception):
    """Input that cannot be calculated. `problems` holds everything that is wrong with it."""

    def __init__(self, *problems: Problem, language: str = "en") -> None:
        super().__init__(*problems)
        self.problems = problems
        self.language = language

    def __str__(self) -> str:
        # Persian comes with the English, which terminals without right-to-left text still show legibly.
        languages = ("en",) if self.language == "en" else ("en", "fa")
        shown = self.problems[:MOST_SHOWN]
        if hidden := self.problems[MOST_SHOWN:]:
            shown += spec_error("more_problems", count=len(hidden)).at(place=hidden[0].place).problems
        return "\n".join(line for each in shown for line in (*map(each.sentence, languages), *each.below))

    def __reduce__(self) -> tuple[Any, ...]:
        return type(self), self.problems, {"language": self.language}

    def at(self, key: str = "", place: Place = NOWHERE) -> Self:
        """Fill in the key and the place of the problems that have none yet."""
        self.problems = tuple(
            replace(problem, key=problem.key or key, place=place if problem.place == NOWHERE else problem.place)
            for problem in self.problems
        )
        return self

    def detached(self) -> Self:
        """Drop the traceback of an error that is kept. Its frames would keep the whole calculation in memory."""
        self.__context__ = None
        return self.with_traceback(None)

    def placed(self, place: Place) -> Self:
        """Move every problem to this place."""
        self.problems = tuple(replace(problem, place=place) for problem in self.problems)
        return self


def spec_error(code: str, /, **facts: object) -> SpecError:
    """Make the error for an entry of the message catalogue."""
    return SpecError(problem(code, **facts))


def problem(code: str, /, **facts: object) -> Problem:
    """Make the problem for an entry of the message catalogue."""
    return Problem(code, message_template(code), facts)


@contextmanager
def errors_in_language(language: str) -> Iterator[None]:
    try:
        yield
    except SpecError as error:
        error.language = language
        raise


@contextmanager
def errors_at(key: str = "", place: Place = NOWHERE) -> Iterator[None]:
    """Name the key and the place in any error from inside that does not name its own."""
    try:
        yield
    except SpecError as error:
        error.at(key, place)
        raise


class Problems:
    """Collects errors, so that the user sees every problem of a file at once."""

    def __init__(self) -> None:
        self.found: list[Problem] = []

    def add(self, error: SpecError) -> None:
        self.found.extend(error.problems)

    @contextmanager
    def collect(self, key: str = "", place: Place = NOWHERE) -> Iterator[None]:
        try:
            yield
        except SpecError as error:
            self.add(error.at(key, place))

    def suggestion(self, typed: str, known: Iterable[str]) -> Text:
        """Suggest the nearest spelling. That is slow, so it is skipped for problems that will not be shown."""
        return suggestion(typed, known) if len(self.found) < MOST_SHOWN else message("check_spelling")

    def raise_any(self) -> None:
        if self.found:
            distinct = {problem.sentence(): problem for problem in self.found}.values()
            raise SpecError(*sorted(distinct, key=lambda problem: (problem.place.file, problem.place.line)))


def nearest_spelling(typed: str, known: Iterable[str]) -> str | None:
    by_lower_case = {name.lower(): name for name in islice(known, _MOST_KNOWN)}
    letters = set(typed.lower()[:80])
    likeliest = nsmallest(_MOST_COMPARED, by_lower_case, key=lambda name: len(letters.symmetric_difference(name)))
    near = get_close_matches(typed.lower()[:80], likeliest, n=1)
    return by_lower_case[near[0]] if near else None


def suggestion(typed: str, known: Iterable[str]) -> Text:
    """Suggest the nearest valid spelling or, when nothing is near, list the first few valid ones."""
    names = list({name.lower(): name for name in islice(known, _MOST_KNOWN)}.values())
    if near := nearest_spelling(typed, names):
        return phrase("did_you_mean", name=near)
    if not names:
        return phrase("none_known")
    return phrase("use_one_of", names=", ".join(names[:24]) + (", …" if len(names) > 24 else ""))

"""Parses text into nodes. Only YAML's syntax is used: its typing would read `0120` as 80 and `no` as false."""

import re
from collections.abc import Iterator
from itertools import pairwise
from typing import Any

import yaml

from reportgen.calc.text.bilingual import YAML_LOADER
from reportgen.calc.text.errors import Place, Problems, SpecError, spec_error
from reportgen.reading.encoding import tidy
from reportgen.reading.limits import LIMITS, Allowance
from reportgen.reading.yaml.nodes import Entries, Items, Scalar, YamlNode
from reportgen.reading.yaml.recovery import diagnose, repaired_line

DEEPEST = 32

_MOST_REREAD = 300_000  # characters, in looking for the syntax errors that follow the first
_CURLY_QUOTED = re.compile(r"[“”„]([^“”„]*)[“”]|[‘’]((?:[^‘’]|(?<=\w)’(?=\w))*)[‘’]")
_UNPRINTABLE = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f\x7f-\x84\x86-\x9f\ud800-\udfff\ufffe\uffff]")
# `\tau`, `\rho`, `\Phi` and `\nu` are valid escapes, so YAML would take them without a word.
_LATEX_AS_ESCAPE = re.compile(r"(?<!\\)\\(?:[trLPN][a-z]|n(?:u|e|eq|abla|ot|otin|eg)(?![a-z]))")
_KEY_WITHOUT_SPACE = re.compile(r"[A-Za-z_]+:(?!//)\S")


def read_yaml(text: str, file: str, problems: Problems, allowance: Allowance) -> YamlNode:
    """Parse a document. Record recoverable syntax errors in `problems` and keep reading; raise any other."""
    lines = text.split("\n")
    if odd := _UNPRINTABLE.search(text):
        index = text.count("\n", 0, odd.start())
        raise _at_line("yaml_character", file, lines, index, code_point=f"U+{ord(odd[0]):04X}")
    spent, meant, tries = allowance.spent, list(lines), min(_MOST_REREAD // (len(text) + 1), 100)
    while True:
        allowance.spent = spent.copy()
        try:
            _check_node_count(text, file)
            return _NodeBuilder(meant, file, allowance).document()
        except yaml.MarkedYAMLError as error:
            code, index = diagnose(error, meant)
            detail = error.problem
        except _Pitfall as pitfall:
            (code, index), detail = pitfall.args, None
        located = _at_line(code, file, lines, index, detail=detail, most=DEEPEST)
        repaired = meant[index] if code == "yaml_syntax" else repaired_line(meant[index], code)
        if repaired == meant[index] or not tries:
            raise located
        problems.add(located)
        meant[index], tries = repaired, tries - 1


def _check_node_count(text: str, file: str) -> None:
    """Count the nodes of a long file before reading it, which is many times slower."""
    most = LIMITS["too_many_nodes"]
    if len(text) < _MOST_REREAD:
        return
    depth = count = 0
    events: Iterator[Any] = yaml.parse(text, YAML_LOADER)
    for event in events:
        if isinstance(event, yaml.CollectionStartEvent):
            depth += 1
        elif isinstance(event, yaml.CollectionEndEvent):
            depth -= 1
        if isinstance(event, yaml.NodeEvent):
            count += 1
        if depth > DEEPEST:
            return
        if count > most:
            Allowance().spend("too_many_nodes", count, Place(file, event.start_mark.line + 1))


class _Pitfall(Exception):
    """Valid YAML that is unlikely to be meant. Its arguments are the message's code and the line's index."""


def _at_line(code: str, file: str, lines: list[str], index: int, **facts: object) -> SpecError:
    line = _UNPRINTABLE.sub("?", lines[index].strip()[:120])
    return spec_error(code, line=line, **facts).at(place=Place(file, index + 1))


def _unquoted(text: str) -> str:
    curly = _CURLY_QUOTED.fullmatch(text)
    return curly[1] or curly[2] or "" if curly else text


class _NodeBuilder:
    def __init__(self, lines: list[str], file: str, allowance: Allowance) -> None:
        self.file = file
        self.lines = lines
        self.allowance = allowance
        self.events: Iterator[Any] = yaml.parse("\n".join(lines), YAML_LOADER)
        self.anchors: dict[str, tuple[YamlNode, int, int, int]] = {}  # with its nodes, its characters and its height
        self.count = self.length = self.deepest = 0

    def document(self) -> YamlNode:
        found: YamlNode | None = None
        for event in self.events:
            if isinstance(event, yaml.NodeEvent):
                node = self._node(event, 1)
                if found is not None and node != Scalar("", node.place):
                    raise spec_error("yaml_documents").at(place=node.place)
                found = found or node
        return found or Scalar("", Place(self.file, 1))

    def _node(self, event: Any, depth: int) -> YamlNode:
        line = min(event.start_mark.line, len(self.lines) - 1)
        place = Place(self.file, line + 1)
        if isinstance(event, yaml.AliasEvent):
            if event.anchor not in self.anchors:
                raise _Pitfall("yaml_alias", line)
            node, count, length, height = self.anchors[event.anchor]
            self._grow(place, count, length, depth + height - 1)
            return node
        if event.tag and not re.fullmatch(r"tag:yaml.org,2002:(str|int|float|bool|map|seq)", event.tag):
            raise _Pitfall("yaml_tag", line)
        count, length, deepest_before, self.deepest = self.count, self.length, self.deepest, 0
        if isinstance(event, yaml.ScalarEvent):
            self._grow(place, 1, len(event.value), depth - 1)
            node = self._scalar(event, place)
        else:
            self._grow(place, 1, 0, depth)
            is_list = isinstance(event, yaml.SequenceStartEvent)
            node = Items(self._items(event, depth), place) if is_list else Entries(self._pairs(event, depth), place)
        if event.anchor:
            self.anchors[event.anchor] = (node, self.count - count, self.length - length, self.deepest - depth + 1)
        self.deepest = max(self.deepest, deepest_before)
        return node

    def _grow(self, place: Place, count: int, length: int, depth: int) -> None:
        self.count, self.length, self.deepest = self.count + count, self.length + length, max(self.deepest, depth)
        if depth > DEEPEST:
            raise spec_error("too_deep", most=DEEPEST).at(place=place)
        self.allowance.spend("too_many_nodes", count, place)
        self.allowance.spend("too_much_text", length, place)

    def _scalar(self, event: Any, place: Place) -> Scalar:
        text: str = event.value
        if event.style == '"':  # escapes can spell anything
            has_latex = any(opener in text for opener in ("$", "\\(", "\\["))
            if _UNPRINTABLE.search(text) or (has_latex and _LATEX_AS_ESCAPE.search(self._source(event))):
                raise _Pitfall("yaml_backslash", place.line - 1)
            return Scalar(tidy(text), place)
        if event.style:
            return Scalar(text, place)
        line, column = self._end_of(event)
        cut = "#" in line and re.match(r" +#\d", line[column : column + 3])
        return Scalar(_unquoted(text), place, line.strip()[:120] if cut else "")

    def _children(self, depth: int) -> list[tuple[Any, YamlNode]]:
        found = []
        for event in self.events:
            if isinstance(event, yaml.CollectionEndEvent):
                break
            found.append((event, self._node(event, depth + 1)))
        return found

    def _items(self, start: Any, depth: int) -> tuple[YamlNode, ...]:
        """Read a list, and rejoin values that YAML split at a comma, as in `[1,5 mm, 2 mm]` and `[max(a, b), c]`."""
        children = self._children(depth)
        gaps = [self._gap(before[0], after[0]) for before, after in pairwise(children)]
        spaced = any(gap != "," for gap in gaps)
        items = [node for _, node in children[:1]]
        for gap, (_, node) in zip(gaps, children[1:], strict=True):
            last = items[-1]
            if start.flow_style and gap and isinstance(last, Scalar) and isinstance(node, Scalar):
                in_number = spaced and gap == "," and last.text[-1:].isdigit() and node.text[:1].isdigit()
                if len(last.text) < 4000 and (in_number or last.text.count("(") > last.text.count(")")):
                    items[-1] = Scalar(last.text + gap + node.text, last.place)
                    continue
            items.append(node)
        return tuple(items)

    def _pairs(self, start: Any, depth: int) -> tuple[tuple[Scalar, YamlNode], ...]:
        """Read a mapping, and rejoin values that YAML split at a comma, as in `{let: y = max(a, b)}`."""
        children = self._children(depth)
        pairs: list[tuple[Scalar, YamlNode]] = []
        merged: list[tuple[Scalar, YamlNode]] = []
        previous = None
        for (key_event, key), (value_event, value) in zip(children[::2], children[1::2], strict=True):
            if not isinstance(key, Scalar):
                raise _Pitfall("yaml_braces", key_event.start_mark.line)
            stray = start.flow_style and value == Scalar("", value.place) and not self._colon_follows(key_event)
            if stray and _KEY_WITHOUT_SPACE.match(key.text):
                raise _Pitfall("yaml_space", key_event.start_mark.line)
            if stray and pairs and isinstance(last := pairs[-1][1], Scalar) and len(last.text) < 20_000:
                gap = self._gap(previous, key_event) or ", "
                whole = Scalar(_unquoted(last.text + gap + key.text), last.place)
                pairs[-1], previous = (pairs[-1][0], whole), key_event
            elif key.text == "<<":
                sources = value.items if isinstance(value, Items) else (value,)
                if not all(isinstance(source, Entries) for source in sources):
                    raise _Pitfall("yaml_alias", key_event.start_mark.line)
                merged += [pair for source in sources if isinstance(source, Entries) for pair in source.pairs]
            else:
                pairs.append((key, value))
                previous = value_event
        own = {key.text for key, _ in pairs}
        inherited = {key.text: (key, value) for key, value in reversed(merged) if key.text not in own}
        return (*reversed(inherited.values()), *pairs)

    def _gap(self, before: Any, after: Any) -> str:
        """Return the text between two plain scalars on one line."""
        plain = all(isinstance(event, yaml.ScalarEvent) and not event.style for event in (before, after))
        if not plain or before.end_mark.line != after.start_mark.line:
            return ""
        return self.lines[int(after.start_mark.line)][before.end_mark.column : after.start_mark.column]

    def _colon_follows(self, key: Any) -> bool:
        line, column = self._end_of(key)
        return line[column : column + 20].lstrip().startswith(":")

    def _end_of(self, event: Any) -> tuple[str, int]:
        return self.lines[min(int(event.end_mark.line), len(self.lines) - 1)], event.end_mark.column

    def _source(self, event: Any) -> str:
        first, last = event.start_mark, event.end_mark
        if first.line == last.line:
            return self.lines[int(first.line)][first.column : last.column]
        return "\n".join(self.lines[first.line : last.line + 1])

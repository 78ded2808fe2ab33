"""A YAML document as it was typed: every scalar is still text, and everything knows its line."""

import re
from dataclasses import dataclass, field
from functools import lru_cache

from reportgen.calc.text.errors import Place


@dataclass(frozen=True, slots=True)
class Scalar:
    text: str
    place: Place
    cut_line: str = field(default="", compare=False)  # its line, where `#2` follows and may be part of the text


@dataclass(frozen=True, slots=True)
class Items:
    items: tuple["YamlNode", ...]
    place: Place


@dataclass(frozen=True, slots=True)
class Entries:
    """A mapping. A repeated key is kept, so that the reader can report it with the file's other problems."""

    pairs: tuple[tuple[Scalar, "YamlNode"], ...]
    place: Place

    def get(self, name: str) -> "YamlNode | None":
        return next((value for key, value in self.pairs if folded(key.text) == name), None)


YamlNode = Scalar | Items | Entries


@lru_cache(maxsize=1024)
def folded(key: str) -> str:
    """Return a key or a choice in lower case, with `_` for spaces and hyphens."""
    return re.sub(r"[\s\u200c\-‐‑–_]+", "_", key.strip()).casefold()


def is_blank(node: YamlNode) -> bool:
    return isinstance(node, Scalar) and not node.text.strip()


def to_plain(node: YamlNode) -> object:
    """Convert a node to strings, lists and dicts, for writing a spec out again."""
    if isinstance(node, Scalar):
        return node.text
    if isinstance(node, Items):
        return [to_plain(item) for item in node.items]
    return {key.text: to_plain(value) for key, value in node.pairs}

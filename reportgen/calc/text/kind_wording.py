"""A kind's `text.yaml`: its words in both languages, in groups such as `quantities`, `checks` and `notes`."""

from collections.abc import Mapping
from functools import cached_property
from pathlib import Path
from typing import Any

from reportgen.calc.text.bilingual import Text, read_wording


class Wording:
    def __init__(self, *paths: Path, entries: Mapping[str, Any] | None = None) -> None:
        self.paths = paths
        self.entries = entries or {}  # groups that a spec adds
        self._texts: dict[tuple[str, ...], Text] = {}

    def with_entries(self, entries: Mapping[str, Any]) -> "Wording":
        return Wording(*self.paths, entries=entries)

    @cached_property
    def groups(self) -> dict[str, Any]:
        """A later file adds to the groups of an earlier one, and wins where both have an entry."""
        merged: dict[str, Any] = {}
        for groups in (*map(read_wording, self.paths), self.entries):
            for name, group in groups.items():
                merged[name] = merged.get(name, {}) | group if isinstance(group, dict) else group
        return merged

    def entry(self, group: str, key: str) -> dict[str, Any] | None:
        """Find a key's entry: `stations.B.diameter` is under `stations.diameter`, else under `diameter`."""
        entries = self.groups.get(group, {})
        found: dict[str, Any] | None = entries.get(key)
        if found is None and "." in key:
            segments = key.split(".")
            found = entries.get(".".join(segments[::2]), entries.get(segments[-1]))
        return found

    def text(self, group: str, key: str) -> Text:
        if (group, key) not in self._texts:
            entry = self.groups.get(group, {}).get(key) or self.entry(group, key)
            if entry is None:
                raise KeyError(f"{self.paths[-1]} has no entry for {group}: {key}")
            self._texts[group, key] = Text(entry["en"], entry["fa"])
        return self._texts[group, key]

    def detail(self, group: str, key: str, name: str) -> Text:
        """Return an optional part of an entry, such as a quantity's `why` or a check's `advice`."""
        if (group, key, name) not in self._texts:
            self._texts[group, key, name] = Text.of((self.entry(group, key) or {}).get(name, ""))
        return self._texts[group, key, name]

    def option(self, key: str, option: str) -> Text:
        """Return the name of a choice. One without wording, such as a designation, is its own name."""
        return Text.of((self.entry("choices", key) or {}).get(option, option))

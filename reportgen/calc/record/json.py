"""Nested dataclasses to JSON and back."""

import json
import math
from collections.abc import Iterable
from dataclasses import MISSING, fields, is_dataclass
from functools import cache
from json.encoder import encode_basestring
from types import NoneType, UnionType
from typing import Any, Literal, TypeVar, Union, get_args, get_origin, get_type_hints

Item = TypeVar("Item")

_ALWAYS_WRITTEN = {"type", "format", "version", "results", "checks", "steps"}
_SCALARS = json.JSONEncoder(allow_nan=False)


def to_json(item: object) -> str:
    """Write what `json.dumps` would with `indent=1`, for which it is slow. NaN and infinity raise ValueError."""
    return _written(item, "\n")


def from_plain(cls: type[Item], content: object) -> Item:
    """Build a dataclass from parsed JSON. Raises TypeError or KeyError where the content does not fit its fields."""
    item: Item = _build(cls, content)
    return item


def _written(item: Any, line_start: str) -> str:
    if isinstance(item, str):
        return encode_basestring(item)
    if isinstance(item, float) and math.isfinite(item):
        return float.__repr__(item)
    inner = line_start + " "
    if isinstance(item, tuple | list):
        lines, brackets = [_written(part, inner) for part in item], "[]"
    elif isinstance(item, dict) or hasattr(item, "__dataclass_fields__"):
        lines, brackets = [f"{encode_basestring(key)}: {_written(part, inner)}" for key, part in _entries(item)], "{}"
    else:
        return _SCALARS.encode(item)
    return f"{brackets[0]}{inner}{(',' + inner).join(lines)}{line_start}{brackets[1]}" if lines else brackets


def _entries(item: Any) -> Iterable[tuple[str, Any]]:
    """List what a mapping or a dataclass holds, without the empty fields that have a default."""
    if isinstance(item, dict):
        return item.items()
    annotation: type = type(item)
    return [
        (name, value)
        for name, default in _defaults(annotation)
        if (value := getattr(item, name)) or (value is not default and value != default) or name in _ALWAYS_WRITTEN
    ]


@cache
def _defaults(annotation: type) -> list[tuple[str, Any]]:
    pairs = [(field.name, field.default) for field in fields(annotation) if field.compare]
    return sorted(pairs, key=lambda pair: pair[0] != "type")


@cache
def _hints(annotation: type) -> dict[str, Any]:
    hints = get_type_hints(annotation)
    return {name: hints[name] for name, _ in _defaults(annotation)}


@cache
def _origin_and_arguments(annotation: Any) -> tuple[Any, tuple[Any, ...]]:
    return get_origin(annotation), get_args(annotation)


@cache
def _type_name(annotation: type) -> Any:
    return dict(_defaults(annotation)).get("type", MISSING)


def _build(annotation: Any, content: Any) -> Any:
    if annotation in (str, float) and _is_a(annotation, content):
        return content
    origin, arguments = _origin_and_arguments(annotation)
    if origin in (UnionType, Union):
        return _build(_member(arguments, content), content)
    if origin is tuple and isinstance(content, list):
        annotations = [arguments[0]] * len(content) if arguments[-1] is ... else arguments
        return tuple(_build(part_sort, part) for part_sort, part in zip(annotations, content, strict=True))
    if origin is dict:
        return {key: _build(arguments[1], part) for key, part in content.items()}
    if is_dataclass(annotation) and isinstance(annotation, type):
        hints = _hints(annotation)
        return annotation(**{name: _build(hints[name], part) for name, part in content.items()})
    fits = content in arguments if origin is Literal else _is_a(annotation, content)
    if fits:
        return content
    raise TypeError(f"{content!r} is out of place")


def _is_a(annotation: Any, content: Any) -> bool:
    return (
        type(content) in (int, float) and math.isfinite(content) if annotation is float else type(content) is annotation
    )


def _member(annotations: tuple[Any, ...], content: Any) -> Any:
    for annotation in annotations:
        if hasattr(annotation, "__dataclass_fields__") and isinstance(content, dict):
            if _type_name(annotation) in (MISSING, content.get("type")):
                return annotation
        elif _is_a(annotation, content) or (annotation is NoneType and content is None):
            return annotation
    raise TypeError(f"{content!r} is out of place")

"""YAML as plain trees that remember their lines.

Built from the parser's events, because PyYAML's loaders read `no` as False and `010` as 8, let a
duplicate key pass, and expand aliases without limit.
"""

import re
from collections.abc import Iterable, Iterator
from typing import Any, NamedTuple

import yaml

MAX_DEPTH = 20
MAX_VALUES = 200_000

_LOADER = getattr(yaml, "CSafeLoader", yaml.SafeLoader)
_WORDS = {"true": True, "True": True, "TRUE": True, "false": False, "False": False, "FALSE": False}
_NULLS = frozenset({"", "~", "null", "Null", "NULL"})
_NUMBER = re.compile(r"-?\d{1,30}(\.\d{1,20})?(e[-+]\d{2,3})?", re.ASCII)


class Place(NamedTuple):
    """A line of a file, counted from 1."""

    file: str
    line: int

    def __str__(self) -> str:
        return f"{self.file}:{self.line}"


class YamlError(ValueError):
    """YAML that is malformed or past a limit."""

    def __init__(self, place: Place, message: str) -> None:
        super().__init__(f"{place}: {message}")
        self.place = place
        self.message = message


class Table(dict[str, Any]):
    """A mapping, with the place where it starts and the place of each key."""

    __slots__ = ("place", "places")

    def __init__(self, place: Place) -> None:
        self.place = place
        self.places: dict[str, Place] = {}

    def __reduce__(self) -> tuple[Any, ...]:
        return dict, (dict(self),)


def place_of(tree: Any, path: Iterable[str | int], fallback: Place) -> Place:
    """The place of the deepest part of `path` that is in the tree."""
    place = getattr(tree, "place", fallback)
    for key in path:
        if isinstance(tree, dict) and key in tree:
            place = getattr(tree, "places", {}).get(key, place)
            tree = tree[key]
        elif isinstance(tree, list) and isinstance(key, int) and key < len(tree):
            tree = tree[key]
            place = getattr(tree, "place", place)
    return place


def load_documents(source: Any, file: str, max_values: int = MAX_VALUES) -> Iterator[Any]:
    """Each document of a YAML text or stream. An alias counts as all the values it stands for."""
    events = yaml.parse(source, Loader=_LOADER)
    try:
        for event in events:
            if type(event) is yaml.DocumentStartEvent:
                yield _Document(events, file, max_values).value(next(events), 0)
    except yaml.YAMLError as error:
        mark = getattr(error, "problem_mark", None)
        problem = getattr(error, "problem", None) or getattr(error, "reason", "unreadable")
        raise YamlError(Place(file, mark.line + 1 if mark else 1), f"not valid YAML: {problem}") from None


def _plain(text: str) -> Any:
    """A scalar is a number only if that number is written the same way, so 1.4310 and 007 stay text."""
    if text in _NULLS:
        return None
    if match := _NUMBER.fullmatch(text):
        number = float(text) if match.lastindex else int(text)
        return number if str(number) == text else text
    return _WORDS.get(text, text)


class _Document:
    def __init__(self, events: Iterator[Any], file: str, max_values: int) -> None:
        self.events = events
        self.file = file
        self.max_values = max_values
        self.count = 0
        self.anchors: dict[str, tuple[Any, int]] = {}

    def place(self, event: Any) -> Place:
        return Place(self.file, event.start_mark.line + 1)

    def refuse(self, event: Any, message: str) -> YamlError:
        return YamlError(self.place(event), message)

    def value(self, event: Any, depth: int) -> Any:
        kind, before = type(event), self.count
        if kind is yaml.AliasEvent:
            if event.anchor not in self.anchors:
                raise self.refuse(event, f"the alias *{event.anchor} refers to nothing before it")
            value, size = self.anchors[event.anchor]
            self.count += size
        else:
            if event.tag not in (None, "!", "tag:yaml.org,2002:str"):
                raise self.refuse(event, f"YAML tags are not read ({event.tag}); write plain values")
            if depth > MAX_DEPTH:
                raise self.refuse(event, f"nested more than {MAX_DEPTH} deep")
            self.count += 1
            if kind is yaml.ScalarEvent:
                value = _plain(event.value) if event.implicit[0] else event.value
            else:
                value = self.table(event, depth) if kind is yaml.MappingStartEvent else self.items(depth)
            if event.anchor:
                self.anchors[event.anchor] = value, self.count - before
        if self.count > self.max_values:
            raise self.refuse(event, f"more than {self.max_values:,} values, counting what aliases repeat")
        return value

    def items(self, depth: int) -> list[Any]:
        items = []
        while type(event := next(self.events)) is not yaml.SequenceEndEvent:
            items.append(self.value(event, depth + 1))
        return items

    def table(self, start: Any, depth: int) -> Table:
        table = Table(self.place(start))
        merged: list[Any] = []
        event: Any
        while type(event := next(self.events)) is not yaml.MappingEndEvent:
            if type(event) is not yaml.ScalarEvent:
                raise self.refuse(event, "a key must be plain text")
            key, place = event.value, self.place(event)
            if key in table:
                raise self.refuse(event, f"duplicate key {key!r}, first on line {table.places[key].line}")
            value = self.value(next(self.events), depth + 1)
            if key == "<<" and event.implicit[0]:
                merged += value if isinstance(value, list) else [value]
            else:
                table[key], table.places[key] = value, place
        for other in merged:
            if not isinstance(other, Table):
                raise self.refuse(start, "<< takes a mapping")
            for key in other:
                if key not in table:
                    table[key], table.places[key] = other[key], other.places[key]
        return table

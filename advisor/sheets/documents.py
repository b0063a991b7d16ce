"""What YAML and JSON share: a document is an application, or a list of them."""

from collections.abc import Iterator
from typing import Any

from advisor.application import SECTIONS
from advisor.base.errors import Origin
from advisor.base.yamltree import MAX_DEPTH
from advisor.sheets.cells import is_blank
from advisor.sheets.sheet import Read, Sheet, refusal

TOO_DEEP = f"nested more than {MAX_DEPTH} deep"


def applications_in(document: Any, origin: Origin, lines_before: int = 0) -> Iterator[Read]:
    """`lines_before` turns the lines that a YAML document remembers into lines of its file."""
    if isinstance(document, dict) and list(document) == ["applications"]:
        document = document["applications"] or []
    for item in document if isinstance(document, list) else [document]:
        place = getattr(item, "place", None)
        yield application(item, Origin(origin.file, place.line + lines_before) if place else origin)


def application(item: Any, origin: Origin) -> Read:
    if not isinstance(item, dict):
        return refusal(origin, "expected a mapping of fields, such as bearing, load and motion")
    if _deeper_than(item, MAX_DEPTH):
        return refusal(origin, TOO_DEEP)
    return Sheet({key: _known(key, value) for key, value in item.items()}, origin)


def _known(key: str, value: Any) -> Any:
    """n/a and - mean unknown here as in a table."""
    if key.partition(".")[0] not in SECTIONS:
        return value
    if isinstance(value, dict):
        return {name: None if is_blank(inner) else inner for name, inner in value.items()}
    return None if is_blank(value) else value


def _deeper_than(tree: dict[str, Any] | list[Any], depth: int) -> bool:
    for value in tree.values() if isinstance(tree, dict) else tree:
        if isinstance(value, dict | list) and (not depth or _deeper_than(value, depth - 1)):
            return True
    return False

"""Checks on the shape of a YAML document. Each raises ValueError; the loader adds the file's name."""

from collections.abc import Collection
from typing import Any, TypeVar

T = TypeVar("T")

_KINDS = {str: "text", bool: "true or false", list: "a list", dict: "a mapping"}


def expect(value: object, kind: type[T], what: str) -> T:
    if not isinstance(value, kind):
        raise ValueError(f"{what} must be {_KINDS[kind]}")
    return value


def one_of(value: object, choices: Collection[T], what: str) -> T:
    for choice in choices:
        if value == choice:
            return choice
    raise ValueError(f"{what} must be one of {', '.join(map(str, choices))}, not {value!r}")


def mapping(
    value: object, what: str, required: Collection[str], optional: Collection[str] = ()
) -> dict[str, Any]:
    entries = expect(value, dict, what)
    if missing := [key for key in required if key not in entries]:
        raise ValueError(f"{what} lacks {', '.join(missing)}")
    if unknown := [str(key) for key in entries if key not in required and key not in optional]:
        raise ValueError(f"{what} has unknown {', '.join(unknown)}")
    return entries

"""What a reader hands on."""

from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any

from advisor.base.errors import InputError, Origin, Problem


@dataclass(frozen=True)
class Sheet:
    """One application as it was written, not yet validated. `problems` are those the reader itself saw."""

    data: Mapping[str, Any]
    origin: Origin
    warnings: tuple[str, ...] = ()
    problems: tuple[Problem, ...] = ()


Read = Sheet | InputError


def refusal(origin: Origin, message: str) -> InputError:
    """The error for a file or row of which nothing can be read."""
    return InputError([("", message)], origin)

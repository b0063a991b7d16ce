"""Find known names in what somebody typed. Nothing is guessed: a word left over is reported."""

import re
from collections.abc import Iterable, Mapping
from typing import NamedTuple

from advisor.base.text import fold

_TOKEN = re.compile(r"\d+(?:\.\d+)*|[^\W\d_]+")
_LONGEST = 10


def tokens(text: str) -> list[str]:
    """Words and numbers, so that 42CrMo4, 42 CrMo 4 and 42-crmo-4 are the same."""
    return _TOKEN.findall(fold(text))


class Found(NamedTuple):
    entries: list[str]
    left: list[str]


class Phrases:
    """Names, and patterns for families of names, each standing for an entry of a table."""

    def __init__(
        self,
        names: Mapping[str, Iterable[str]],
        patterns: Mapping[str, Iterable[re.Pattern[str]]] | None = None,
        filler: Iterable[str] = (),
    ) -> None:
        self._entries = dict.fromkeys(map(_key, filler), "")
        self._entries |= {_key(name): entry for entry, spellings in names.items() for name in spellings}
        self._patterns = [(each, entry) for entry, own in (patterns or {}).items() for each in own]

    def find(self, text: str) -> Found:
        """The entries named, taking the longest phrase at each point, and the words that name nothing."""
        words, found, start = tokens(text), Found([], []), 0
        while start < len(words):
            for end in range(min(len(words), start + _LONGEST), start, -1):
                entry = self._entry("".join(words[start:end]))
                if entry is not None:
                    found.entries.extend([entry] if entry else [])
                    start = end
                    break
            else:
                found.left.append(words[start])
                start += 1
        return found

    def _entry(self, key: str) -> str | None:
        if key in self._entries:
            return self._entries[key]
        return next((entry for pattern, entry in self._patterns if pattern.fullmatch(key)), None)


def _key(name: str) -> str:
    return "".join(tokens(name))

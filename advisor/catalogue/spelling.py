"""Part numbers as people write them."""

import unicodedata
from collections.abc import Collection

_MARKS = str.maketrans({",": "."} | dict.fromkeys("-‐‑‒–—−_\u00ad\u200b®™"))
_LIKENESS = 50  # rapidfuzz's ratio, out of 100; below it a suggestion is noise


def normalise(text: str) -> str:
    """In capitals, without spaces or hyphens, and with a decimal point for a comma."""
    if text.isascii() and text.isalnum():
        return text.upper()
    # Marks go first: NFKC would turn ™ into letters.
    return "".join(unicodedata.normalize("NFKC", text.translate(_MARKS)).upper().split())


def spelt_like(key: str, keys: Collection[str], count: int) -> list[str]:
    # Imported here so that only a mistyped number pays for it.
    from rapidfuzz import fuzz, process

    found = process.extract(key, list(keys), scorer=fuzz.ratio, limit=count, score_cutoff=_LIKENESS)
    return [match for match, _, _ in found]

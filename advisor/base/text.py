"""Small helpers for text that people typed or will read."""

import codecs
import re
from collections.abc import Iterable

_UMLAUTS = str.maketrans({"ä": "ae", "ö": "oe", "ü": "ue", "₂": "2", "®": "", "™": ""})
_NOT_ALPHANUMERIC = re.compile(r"[\W_]+")
_CONTROL = re.compile("[\x00-\x08\x0b-\x1f\x7f-\x9f\u202a-\u202e\u2066-\u2069\ud800-\udfff]")


def fold(text: str) -> str:
    """Lower case, with umlauts spelled out."""
    return text.casefold().translate(_UMLAUTS)


def squash(text: str) -> str:
    """A name without case, spaces or punctuation, for comparing."""
    return _NOT_ALPHANUMERIC.sub("", fold(text))


def printable(text: str) -> str:
    """Text with the control characters that could steer a terminal replaced."""
    return _CONTROL.sub("\ufffd", text)


def listed(items: Iterable[str], conjunction: str = "and") -> str:
    """a, b and c."""
    *first, last = [*items] or [""]
    return f"{', '.join(first)} {conjunction} {last}" if first else last


def nearest(text: str, names: Iterable[str], count: int = 3, cutoff: float = 60) -> list[str]:
    """The names spelled most like `text`. Only to suggest: PA6 scores 86 against PA66."""
    from rapidfuzz import fuzz, process

    found = process.extract(
        text[:100], list(names), scorer=fuzz.WRatio, processor=fold, limit=count, score_cutoff=cutoff
    )
    return [name for name, _, _ in found]


def did_you_mean(text: str, names: Iterable[str]) -> str:
    """The tail of a message about an unknown name; empty if nothing is near."""
    near = nearest(text, names, count=2, cutoff=70)
    return f"; did you mean {listed(near, 'or')}?" if near else ""


def encoding_of(data: bytes) -> str:
    """The encoding of a text file: its byte-order mark, else UTF-8 if it is that, else cp1252."""
    if data.startswith((codecs.BOM_UTF32_LE, codecs.BOM_UTF32_BE)):
        return "utf-32"
    if data.startswith((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE)):
        return "utf-16"
    try:
        data.decode("utf-8")
    except UnicodeDecodeError:
        return "cp1252"
    return "utf-8-sig"

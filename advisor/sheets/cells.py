"""What one cell or value says: nothing, a tick, or a number that still needs its unit."""

import re
from typing import NamedTuple

_BLANKS = frozenset(
    {
        "",
        "-",
        "--",
        "---",
        "–",
        "—",
        "?",
        "??",
        "/",
        "./.",
        "n/a",
        "n.a.",
        "n.a",
        "n. a.",
        "na",
        "#n/a",
        "#nv",
    }
    | {"tbd", "tba", "tbc", "unknown", "not known", "not applicable", "null", "nan", "\\n"}
    | {"k.a.", "k. a.", "unbekannt", "entfällt", "keine angabe"}
)
TICKED = frozenset(
    {"x", "yes", "y", "ja", "j", "true", "wahr", "1", "on", "✓", "✔", "✗", "✘", "×", "☑", "☒", "[x]", "(x)"}
)
EMPTY_BOXES = frozenset({"☐", "□", "[ ]", "[]", "( )"})
UNTICKED = EMPTY_BOXES | {"no", "n", "nein", "false", "falsch", "0", "off"}

_PLAIN = re.compile(r"[-+]?[\d.,]+")
_AROUND_A_NUMBER = re.compile(
    r"^(?:ra|ca|circa|approx|about|etwa|max|min|up to|bis|dia|[øφ])\b|^[øφ]|^ra"
    r"|(?<=\d)e(?=[-+]?\d)|x(?=\s*10)|\b(?:to|bis)\b|mio|million(?:s|en)?",
    re.IGNORECASE,
)
_UNIT_SIGN = re.compile(r"""[a-zµμ°º℃℉%"″”]|''""", re.IGNORECASE)
_EITHER_WAY = re.compile(
    r"(?<![\d.,])([1-9]\d{0,2})([.,])(\d{3})(?![\d.,]|\s*(?:e[-+]?\d|[x×·*]|mi[ol]))", re.I
)
_SURELY_DECIMAL = re.compile(r"[-+±]?(?:\d+([.,])\d{1,2}|0([.,])\d+)(?![\d.,])")


class Unreadable(NamedTuple):
    """A spreadsheet cell whose content cannot be known."""

    reason: str


# Text, but for the numbers, truth values and dates of a spreadsheet.
Cell = object


class Notation(NamedTuple):
    """The marks that a file is known to use. Either may be unknown."""

    thousands: str = ""
    decimal: str = ""

    def settled(self, text: str) -> str:
        """5.000 and 5,000 written so that they can mean only one thing, where we know which."""
        return _EITHER_WAY.sub(self._one, text) if "." in text or "," in text else text

    def _one(self, match: re.Match[str]) -> str:
        if match[2] == self.thousands:
            return match[1] + match[3]
        return f"{match[1]}.{match[3]}0" if match[2] == self.decimal else match[0]


DECIMAL_POINT, DECIMAL_COMMA = Notation(",", "."), Notation(".", ",")


def notation_of(language: str, separator: str, quantities: list[Cell]) -> Notation:
    """The notation that separator or language implies, unless the file's own decimals speak against it."""
    by_language = {"en": DECIMAL_POINT, "de": DECIMAL_COMMA}.get(language, Notation())
    notation = {";": DECIMAL_COMMA, ",": DECIMAL_POINT}.get(separator, by_language)
    marks = {
        match[1] or match[2]
        for cell in quantities
        if isinstance(cell, str) and (match := _SURELY_DECIMAL.match(cell))
    }
    if separator == "," and language == "de":
        notation = DECIMAL_COMMA if marks == {","} else DECIMAL_POINT if marks else Notation()
    return Notation() if notation.thousands in marks else notation


def is_blank(cell: Cell) -> bool:
    if not isinstance(cell, str):
        return cell is None
    return cell.strip(" _.…") == "" or cell.casefold() in _BLANKS


def word(cell: Cell) -> str:
    """A cell in lower case, to look up among ticks."""
    return f"{cell:g}" if isinstance(cell, float) else str(cell).casefold()


def lacks_unit(text: str) -> bool:
    """Whether this is a number, perhaps with ± or `max.`, and no unit of its own."""
    if _PLAIN.fullmatch(text):
        return True
    return any(map(str.isnumeric, text)) and not _UNIT_SIGN.search(_AROUND_A_NUMBER.sub("", text))


def column_name(index: int) -> str:
    """A, B, … AA, for a column counted from 0."""
    return (column_name(index // 26 - 1) if index >= 26 else "") + chr(ord("A") + index % 26)

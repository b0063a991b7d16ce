"""The text of an e-mail: `label: value` lines among greetings."""

import re
from collections.abc import Iterable, Iterator
from itertools import islice

from advisor.base.errors import Origin
from advisor.sheets.cells import is_blank
from advisor.sheets.form import Form
from advisor.sheets.labels import Heading, Label, heading_of, is_unit, label_of, with_tail
from advisor.sheets.limits import MAX_FORM_ROWS, MAX_LABEL_LENGTH
from advisor.sheets.meaning import ends, under
from advisor.sheets.sheet import Read, refusal

_LEAD = re.compile(r"[>\s]*(?:[-*•·–]\s+)?")
_PAIR = re.compile(rf"([^:=\t]{{1,{MAX_LABEL_LENGTH}}})[:=\t](?!//)[\s=*]*(.*)")
_NEXT_PAIR = re.compile(r"[,;]\s+(?=([^:=,;]{1,40})[:=])")
_BEFORE_NUMBER = re.compile(r"(?<=[\s.])(?=[-+±Øø]?\d)")
_FIGURE = re.compile(r"(?<![\w.,])\d[\d.,]{0,20}\s?(°?[^\W\d][\w/]{0,8})")
_MAIL_HEADER = re.compile(r"(?:from|to|cc|bcc|subject|sent|reply-to|von|an|betreff|gesendet):", re.IGNORECASE)
# In prose these are words.
_NOT_UNITS = frozenset({"a", "in", "to", "c", "d", "p", "st", "s", "t", "y", "my", "days", "tage"})
# A sentence with one of these may state a condition that would change the review.
_TECHNICAL = re.compile(
    r"lead[ -]?free|bleifrei|rohs|magneti|acid|säure|caustic|lauge|chemical|chemikali|corros|korros"
    r"|water|wasser"
    r"|stainless|edelstahl|alumin|greas|temperatur|vibrat|abrasi|schmutz|feucht|schmier|lubrica|fett\b"
    r"|\b(?:salt|sand|mud|dirt|dust|wet|damp|dry|oil|öl|hot|oven|shocks?|outdoors?|staub|nass|trocken)\b",
    re.IGNORECASE,
)
_KEPT_AS_TYPED = ("name", "notes", "reference", "quantity", "customer")
_MOST_WORDS_IN_A_LABEL = 6
_LONGEST_QUOTE = 200
_LONGEST_LINE_TO_SEARCH = 2_000


def read_text(lines: Iterable[str], file: str) -> Iterator[Read]:
    text = list(islice(lines, MAX_FORM_ROWS + 1))
    if len(text) > MAX_FORM_ROWS:
        raise refusal(Origin(file), f"a text of more than {MAX_FORM_ROWS:,} lines; use a table")
    letter = _Letter(Form(Origin(file)))
    for number, line in enumerate(text, 1):
        lead = _LEAD.match(line)
        letter.read(number, line[lead.end() if lead else 0 :].strip())
    return letter.form.sheets()


class _Letter:
    def __init__(self, form: Form) -> None:
        self.form = form
        self.heading = Heading()
        self.in_header = False
        # A label whose value may be on the next line.
        self.waiting: Label | None = None

    def read(self, number: int, line: str) -> None:
        waiting, self.waiting = self.waiting, None
        self.in_header = bool(_MAIL_HEADER.match(line)) or (
            self.in_header and line[:4].lower() in ("date", "datu")
        )
        if not line or self.in_header:
            return
        searchable = len(line) < _LONGEST_LINE_TO_SEARCH
        if searchable and self.form.add_boxes(number, line):
            return
        if _PAIR.match(line):
            for pair in _pairs(line) if searchable else [line]:
                self.pair(number, pair)
        elif heading := heading_of(line):
            self.heading = heading
        elif waiting and line[0].isdigit():
            self.form.add(number, waiting, line)
        elif searchable:
            self.prose(number, line)

    def pair(self, number: int, text: str) -> None:
        match = _PAIR.match(text)
        if not match:
            return
        name, value = match[1].strip(), match[2].strip().rstrip(",;").strip()
        label = label_of(name)
        if label and ends(label, self.heading):
            self.heading = Heading()
        if not value:
            self.heading = heading_of(name) or self.heading
            self.waiting = under(label, self.heading) if label and label.measures else None
        if label:
            # A table pasted into the message may have a symbol and a unit before the value.
            *before, value = [cell.strip() for cell in value.split("\t", 8) if cell.strip()] or [""]
            while before and (longer := with_tail(label, before[0])):
                label, before = longer, before[1:]
            value = " ".join([*before, value])
            free_text = label.paths[0].partition(".")[0] in _KEPT_AS_TYPED
            self.form.add(number, under(label, self.heading), value if free_text else _unpunctuated(value))
        elif value and len(name.split()) <= _MOST_WORDS_IN_A_LABEL and not name[-1:].isdigit():
            self.form.unknown("label", name, value if _may_matter(value) else "")
        else:
            self.prose(number, text[:_LONGEST_LINE_TO_SEARCH])

    def prose(self, number: int, line: str) -> None:
        """A label followed by a number is read. A figure within a sentence is not, and is warned of."""
        for start in islice(_BEFORE_NUMBER.finditer(line), 3):
            if (label := label_of(line[: start.start()])) and label.measures:
                self.form.add(number, under(label, self.heading), _unpunctuated(line[start.start() :]))
                return
        label = label_of(line)
        if (label and label.option) or _may_matter(line):
            self.form.warn(
                f"line {number} was not read, as it is not 'label: value': {line[:_LONGEST_QUOTE]!r}"
            )


def _may_matter(text: str) -> bool:
    units = _FIGURE.findall(text[:_LONGEST_LINE_TO_SEARCH])
    figure = any(unit == "C" or (is_unit(unit) and unit.lower() not in _NOT_UNITS) for unit in units)
    return figure or bool(_TECHNICAL.search(text))


def _pairs(line: str) -> Iterator[str]:
    """Di = 40 mm, B = 30 mm."""
    start = 0
    for gap in _NEXT_PAIR.finditer(line):
        if label_of(gap[1]):
            yield line[start : gap.start()]
            start = gap.end()
    yield line[start:]


def _unpunctuated(value: str) -> str:
    return value if is_blank(value) else value.rstrip(".")

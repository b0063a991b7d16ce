"""The format of a text whose name does not say."""

import re
from collections.abc import Iterator
from itertools import chain, islice

from advisor.application import FIELDS, SECTIONS
from advisor.sheets.limits import HEAD_ROWS, MAX_FORM_ROWS

_JSON = re.compile(r'\s*(?:\{|\[\s*(?:[{\[\]"]|$))')
_MIME = re.compile(r"^(?:MIME-Version|Content-Type|Received|Message-ID):", re.IGNORECASE | re.MULTILINE)
_TOP_LEVEL = {*(path.partition(".")[0] for path in FIELDS), "duty_cycle", "factors", "applications"}
_YAML_START = re.compile(rf"(?:-\s+)?(?:{'|'.join(sorted(_TOP_LEVEL))})(?:\.[\w.-]+)?:(?:\s|$)|---\s*$|%YAML")
# In "load: 5 kN" a section's name is an e-mail's label.
_AS_LABEL = re.compile(rf"(?:- )?(?:{'|'.join(SECTIONS)}): +\w")
_YAML_GROUP = re.compile(
    rf"^(?:- |  )?(?:{'|'.join(SECTIONS)})(?:\.\w+:|:[ ]*(?:\{{|(?:#.*)?\n\s+[a-z#]))", re.MULTILINE
)


def sniffed(lines: Iterator[str]) -> tuple[str, Iterator[str]]:
    """The suffix that the text should have had, and all of its lines. JSON is known by its first."""
    head = []
    for line in islice(lines, MAX_FORM_ROWS):
        head.append(line)
        if line.strip():
            break
    if head and _JSON.match(head[-1]) and not head[-1].lstrip().startswith("[ ] "):
        return ".json", chain(head, lines)
    head += islice(lines, 2 * HEAD_ROWS)
    return _kind(head), chain(head, lines)


def _kind(head: list[str]) -> str:
    text = "".join(line[:10_000] for line in head)
    content = [line for line in head if line.strip() and not line.startswith("#")]
    if _MIME.search(text.partition("\n\n")[0]):
        return ".eml"
    starts = [
        bool(_YAML_START.match(line) and not _AS_LABEL.match(line))
        for line in content
        if not line[0].isspace()
    ]
    if starts and (all(starts) or (_YAML_GROUP.search(text) and 2 * sum(starts) > len(starts))):
        return ".yaml"

    from advisor.sheets.delimited import SEPARATORS, labels_found
    from advisor.sheets.grid import known_labels

    as_text = known_labels(
        re.split("[:=]", line)[0].lstrip("> ") for line in content if re.search("[:=]", line)
    )
    return ".csv" if max(labels_found(head, separator) for separator in SEPARATORS) > as_text else ".txt"

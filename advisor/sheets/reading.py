"""The way in: pick the reader for a file or stream, and turn every failure into an InputError."""

import io
import os
from collections.abc import Iterator
from dataclasses import replace
from itertools import chain
from pathlib import Path
from typing import IO

from advisor.base.errors import InputError, Origin
from advisor.base.text import listed
from advisor.sheets.decoding import Source, joined
from advisor.sheets.limits import MAX_ATTACHMENTS, MAX_FILE_BYTES, MAX_LINE_LENGTH, MAX_ROWS
from advisor.sheets.sheet import Read, Sheet, refusal

_SAME_AS = {".yml": ".yaml", ".ndjson": ".jsonl", ".tsv": ".csv"}
_NAMED_TEXT = (".yaml", ".json", ".jsonl", ".csv", ".eml")
_WORKBOOKS = (".xlsx", ".xlsm", ".xlsb", ".xls", ".ods")
SUFFIXES = frozenset({*_SAME_AS, *_NAMED_TEXT, *_WORKBOOKS, ".pdf", ".txt"})
_UNSEEN = (".", "~$")
_WORKBOOK_STARTS = (b"PK\x03\x04", b"\xd0\xcf\x11\xe0")
_NOTHING = (
    "holds no application; expected filled-in fields such as 'Inside diameter' or bearing.inside_diameter"
)


def read_sheets(path: str | os.PathLike[str]) -> Iterator[Read]:
    """Each application in a file, or the InputError in its place. Lazy, and never raises."""
    name = os.fspath(path)
    try:
        stream = Path(name).open("rb")  # noqa: SIM115 - only the opening belongs in the try
    except (OSError, ValueError) as error:
        yield refusal(Origin(name), f"cannot be opened: {getattr(error, 'strerror', None) or error}")
        return
    with stream:
        yield from read_stream(stream, name)


def read_stream(stream: IO[bytes], name: str = "<stdin>") -> Iterator[Read]:
    """The same for an open binary file. The content decides the format unless `name` has a known suffix."""
    return _guarded(stream, name, attached=False)


def is_sheet(path: str | os.PathLike[str]) -> bool:
    """Whether the name is that of a data sheet, and not of a hidden file or an Office lock file."""
    file = Path(path)
    return file.suffix.lower() in SUFFIXES and not file.name.startswith(_UNSEEN)


def sheet_files(folder: str | os.PathLike[str], skipped: list[Path] | None = None) -> list[Path]:
    """The data sheets in a folder and below it, sorted. Files of other kinds are added to `skipped`."""
    found: list[Path] = []
    unlisted: list[OSError] = []
    for parent, folders, files in os.walk(folder, onerror=unlisted.append):
        folders[:] = [name for name in folders if not name.startswith(".") and name != "__MACOSX"]
        paths = (Path(parent, name) for name in files if is_sheet(name))
        if skipped is not None:
            skipped += (
                Path(parent, name)
                for name in sorted(files)
                if not (is_sheet(name) or name.startswith(_UNSEEN))
            )
        # Opening a pipe would wait for ever. A broken link is kept, to be reported.
        found += (path for path in paths if path.is_file() or not path.exists())
    # A folder that cannot be listed is included, so that reading it reports why.
    return sorted([*found, *(Path(error.filename) for error in unlisted)])


def _guarded(stream: IO[bytes], name: str, *, attached: bool) -> Iterator[Read]:
    origin, count = Origin(name), 0
    warned: set[str] = set()
    try:
        for count, read in enumerate(_dispatched(Source(stream), name, attached), 1):
            if count > MAX_ROWS:
                raise refusal(origin, f"more than {MAX_ROWS:,} applications; the rest were not read")
            if isinstance(read, Sheet) and read.warnings:
                read = replace(
                    read, warnings=tuple(dict.fromkeys(w for w in read.warnings if w not in warned))
                )
                warned.update(read.warnings)
            yield read
    except InputError as error:
        yield error
    except OSError as error:
        yield refusal(origin, f"cannot be read: {error.strerror or error}")
    except Exception as error:  # pypdf, zipfile and email raise all kinds for a damaged file
        yield refusal(
            origin, f"the file is damaged ({type(error).__name__}: {str(error)[:100]}); save it again"
        )
    else:
        if not count:
            yield refusal(origin, _NOTHING)


def _dispatched(source: Source, name: str, attached: bool) -> Iterator[Read]:
    """Readers are imported here, one by one, so that reading YAML does not load a PDF library."""
    origin = Origin(name)
    suffix = Path(name).suffix.lower()
    suffix = _SAME_AS.get(suffix, suffix)
    if not source.start:
        raise refusal(origin, "the file is empty")
    if suffix == ".msg":
        raise refusal(origin, "Outlook's .msg format is not read; save the message as .eml or .txt")
    if source.start in _WORKBOOK_STARTS:
        from advisor.sheets.workbook import read_workbook

        return read_workbook(source.whole(origin), name)
    if source.start == b"%PDF" or suffix == ".pdf":
        from advisor.sheets.pdf_form import read_pdf

        return read_pdf(source.whole(origin), name)
    if suffix == ".eml":
        return _read_mail(source.whole(origin), name, attached)
    # JSON is often one long line.
    lines = source.lines(origin, MAX_LINE_LENGTH if suffix in (".csv", ".jsonl") else MAX_FILE_BYTES)
    first = next(lines, "")
    if suffix == ".jsonl" and first.strip() in ("[", "{"):
        suffix = ".json"
    if first.count("\0") > 1 or first.startswith(("‰PNG", "ÿØÿ")):
        raise refusal(origin, f"not text, a workbook or a PDF; expected {listed(sorted(SUFFIXES), 'or')}")
    return _read_text(chain([first], lines), name, suffix, attached)


def _read_text(lines: Iterator[str], name: str, suffix: str, attached: bool) -> Iterator[Read]:
    if suffix not in _NAMED_TEXT:
        from advisor.sheets.sniffing import sniffed

        suffix, lines = sniffed(lines)
    if suffix == ".yaml":
        from advisor.sheets.yaml_file import read_yaml

        return read_yaml(lines, name)
    if suffix in (".json", ".jsonl"):
        from advisor.sheets.json_file import read_json, read_json_lines

        return (read_json if suffix == ".json" else read_json_lines)(lines, name)
    if suffix == ".csv":
        from advisor.sheets.delimited import read_delimited

        return read_delimited(lines, name)
    if suffix == ".eml":
        return _read_mail(joined(lines, Origin(name)).encode(), name, attached)
    from advisor.sheets.plain_text import read_text

    return read_text(lines, name)


def _read_mail(data: bytes, name: str, attached: bool) -> Iterator[Read]:
    from advisor.sheets.mail import parts_of
    from advisor.sheets.plain_text import read_text

    lines, attachments = parts_of(data)
    yield from read_text(lines, name)
    for count, (file, content) in enumerate(attachments, 1):
        origin = Origin(f"{name}/{file[-200:]}")
        if count > MAX_ATTACHMENTS:
            raise refusal(origin, f"more than {MAX_ATTACHMENTS} attachments; the rest were not read")
        if is_sheet(file) and attached:
            yield refusal(origin, "attached to an attached e-mail; save it as a file of its own")
        elif is_sheet(file):
            yield from _guarded(io.BytesIO(content), origin.file, attached=True)

"""Blank data sheets, all derived from the field declarations."""

import os
from importlib import import_module
from pathlib import Path

from advisor.base.atomic import replacing
from advisor.base.errors import Origin
from advisor.sheets.sheet import refusal

_WRITERS = {".yaml": "as_yaml", ".yml": "as_yaml", ".csv": "as_csv", ".xlsx": "as_xlsx", ".pdf": "as_pdf"}


def write_template(path: str | os.PathLike[str]) -> None:
    """Write a blank data sheet in the format that the suffix names, or raise InputError."""
    file = Path(path)
    writer = _WRITERS.get(file.suffix.lower())
    if not writer:
        raise refusal(Origin(str(file)), "no template of this kind; expected .yaml, .csv, .xlsx or .pdf")
    content = import_module(f"{__name__}.{writer}").blank()
    try:
        with replacing(file) as scratch:
            scratch.write_bytes(content)
    except OSError as error:
        raise refusal(Origin(str(file)), f"cannot be written: {error.strerror or error}") from None

"""A filled PDF form. Fields are known by their name or their tooltip."""

import io
import logging
import re
from collections.abc import Iterator
from itertools import islice
from typing import Any

from pypdf import PdfReader

from advisor.base.errors import Origin
from advisor.sheets.cells import is_blank
from advisor.sheets.form import Form, is_box
from advisor.sheets.labels import Label, label_of, with_unit
from advisor.sheets.limits import MAX_FORM_ROWS
from advisor.sheets.sheet import Read, refusal

# pypdf logs each flaw that it works around, which Python would print among the results.
logging.getLogger("pypdf").addHandler(logging.NullHandler())

_ON = frozenset({"yes", "on", "ja", "ein"})


def read_pdf(data: bytes, file: str) -> Iterator[Read]:
    origin = Origin(file)
    reader = PdfReader(io.BytesIO(data))
    if reader.is_encrypted and not reader.decrypt(""):
        raise refusal(origin, "the PDF is protected by a password; save a copy without one")
    fields = reader.get_fields() or dict(islice(_widgets(reader), MAX_FORM_ROWS + 1))
    if not fields:
        raise refusal(
            origin,
            "the PDF has no form fields: it is scanned, printed or flattened; "
            "send the fillable form itself, or type the values into a template",
        )
    if len(fields) > MAX_FORM_ROWS:
        raise refusal(origin, f"more than {MAX_FORM_ROWS:,} form fields")
    form = Form(origin)
    for name, field in fields.items():
        _add(form, name, field)
    return form.sheets()


def _widgets(reader: PdfReader) -> Iterator[tuple[str, Any]]:
    """Tools that merge or split PDFs keep the boxes on the pages, but lose the list of them."""
    for page in reader.pages:
        for reference in page.annotations or ():
            widget = reference.get_object()
            if widget.get("/Subtype") == "/Widget" and "/T" in widget:
                yield str(widget["/T"]), widget


def _add(form: Form, name: str, field: Any) -> None:
    value = field["/V"] if "/V" in field else ""  # noqa: SIM401 - get() would not resolve a reference
    text = ("; ".join(map(str, value)) if isinstance(value, list) else str(value)).strip()
    tooltip = str(field.get("/TU", ""))
    label = _label(name, tooltip)
    if field.get("/FT") == "/Btn":
        text = text.removeprefix("/")
        if text in ("Off", ""):
            return
        # A check box may call its ticked state anything. A radio button's state names the choice.
        choice = label_of(text)
        if label and is_box(label) and (label.option or text.casefold() not in ("no", "nein")):
            text = "x"
        elif not label and choice and choice.option:
            label, text = choice, "x"
    if label:
        form.add(None, label, text)
    elif not is_blank(text) and field.get("/FT") != "/Sig":
        form.unknown("form field", tooltip or name)


def _label(name: str, tooltip: str) -> Label | None:
    # Form designers name a field form1[0].page1[0].Width[0].
    last = re.sub(r"\[\d+\]$", "", name.rpartition(".")[2])
    label, described = label_of(name) or label_of(last), label_of(tooltip)
    if label and described and not label.unit and set(label.paths) & set(described.paths):
        return with_unit(label, described.unit)
    return label or described

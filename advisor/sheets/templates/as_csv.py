"""The blank data sheet as the header of a table."""

from advisor.application import FIELDS
from advisor.sheets.templates.layout import unit_of


def blank() -> bytes:
    columns = (f"{path} [{unit}]" if (unit := unit_of(each)) else path for path, each in FIELDS.items())
    # Without the byte-order mark, Excel shows °C as Â°C.
    return (",".join(columns) + "\r\n").encode("utf-8-sig")

"""A saved e-mail (.eml): its text, and the data sheets attached to it."""

from collections.abc import Iterator
from email import message_from_bytes, policy
from email.message import Message
from html.parser import HTMLParser

from advisor.base.text import encoding_of

_BREAKS = frozenset({"br", "p", "div", "tr", "li", "h1", "h2", "h3", "h4"})


def parts_of(data: bytes) -> tuple[list[str], Iterator[tuple[str, bytes]]]:
    """The lines of the message, and the name and content of each attachment."""
    message = message_from_bytes(data, policy=policy.default)
    body = message.get_body(("plain", "html"))
    attachments = (
        (name, content)
        for part in message.walk()
        if (name := part.get_filename()) and isinstance(content := part.get_payload(decode=True), bytes)
    )
    return (_text(body).splitlines() if body else []), attachments


def _text(body: Message) -> str:
    content = body.get_payload(decode=True)
    raw = content if isinstance(content, bytes) else b""
    try:
        text = raw.decode(body.get_content_charset() or "ascii")
    except (LookupError, ValueError):
        text = raw.decode(encoding_of(raw), "replace")
    if body.get_content_subtype() != "html":
        return text
    page = _Page()
    page.feed(text)
    page.close()
    return "".join(page.parts)


class _Page(HTMLParser):
    """HTML as text, with a tab between the cells of a table."""

    def __init__(self) -> None:
        super().__init__()
        self.parts: list[str] = []
        self.in_cell = False

    def handle_starttag(self, tag: str, attrs: object) -> None:
        if tag in ("td", "th"):
            self.parts.append("\t")
            self.in_cell = True
        elif tag in _BREAKS and not (self.in_cell and tag == "p"):
            self.parts.append("\n")

    def handle_endtag(self, tag: str) -> None:
        if tag in ("td", "th"):
            self.in_cell = False
        elif tag in _BREAKS and not self.in_cell:
            self.parts.append("\n")

    def handle_data(self, data: str) -> None:
        if self.cdata_elem is None:
            self.parts.append(data.replace("\r", "").replace("\n", " "))

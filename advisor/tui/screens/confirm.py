"""A question with a few answers."""

from collections.abc import Mapping

from textual import events
from textual.app import ComposeResult

from advisor.tui.look import KEY, text
from advisor.tui.screens.dialog import Dialog
from advisor.tui.widgets.paragraphs import Item, Listing, Prose


class ConfirmScreen(Dialog[str]):
    """`answers` maps a key to its words. The first is under the cursor, so it should be the harmless one."""

    KEYS = "Letter or Enter choose · Esc cancel"

    def __init__(self, heading: str, message: str, answers: Mapping[str, str]) -> None:
        super().__init__(heading)
        self._message, self._answers = message, answers

    def body(self) -> ComposeResult:
        yield Prose([Item(text(self._message))])
        yield Listing(
            Item(text(words), text((f" {key}  ", f"bold {KEY}")), key) for key, words in self._answers.items()
        )

    def on_key(self, event: events.Key) -> None:
        if event.key.lower() in self._answers:
            event.stop()
            self.close(event.key.lower())

    def on_listing_chosen(self, event: Listing.Chosen) -> None:
        self.close(event.payload)

"""One line of names, of which one is current."""

from collections.abc import Mapping
from dataclasses import dataclass

from textual import events
from textual.content import Content
from textual.message import Message
from textual.widget import Widget

from advisor.tui.look import text


class Chooser(Widget):
    """It takes no focus: its owner binds the keys, and it answers to the mouse."""

    DEFAULT_CSS = "Chooser { height: 1; text-wrap: nowrap; }"
    ALLOW_SELECT = False

    @dataclass
    class Picked(Message):
        name: str

    def __init__(self, *, id: str | None = None) -> None:
        super().__init__(id=id)
        self._labels: dict[str, Content] = {}
        self.current = ""

    def show(self, labels: Mapping[str, Content], current: str) -> None:
        self._labels, self.current = {name: label.pad(1, 1) for name, label in labels.items()}, current
        self.refresh()

    def step(self, by: int) -> None:
        if names := [*self._labels]:
            self.post_message(self.Picked(names[(names.index(self.current) + by) % len(names)]))

    def render(self) -> Content:
        return text(
            *(
                (label.plain, "bold reverse $primary on $background") if name == self.current else label
                for name, label in self._labels.items()
            )
        )

    def on_click(self, event: events.Click) -> None:
        offset = event.get_content_offset(self)
        edge = 0
        for name, label in self._labels.items():
            edge += label.cell_length
            if offset is not None and offset.x < edge:
                self.post_message(self.Picked(name))
                return

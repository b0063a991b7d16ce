"""The keys and marks."""

from collections.abc import Iterator

from textual.app import ComposeResult
from textual.containers import VerticalScroll

from advisor.reports.wording import DISCLAIMER
from advisor.tui.commands import COMMANDS
from advisor.tui.look import KEY, UNSURE, cell, marked, text
from advisor.tui.screens.dialog import Dialog
from advisor.tui.widgets.paragraphs import Item, Prose
from advisor.tui.wording import aside, heading

_ANSWERING = {
    "Enter": "Takes the answer. With nothing typed it means don't know, which is never taken for no.",
    "↑ ↓": "Choose among the offers; in the data sheet, go from field to field.",
    "Esc": "Back to the last question; in the data sheet, drops what was typed.",
    "Space": "In the data sheet, lists a field's options.",
    "PgUp PgDn": "In the data sheet, go from section to section.",
    "← →": "Another material in Why and Working; another quantity in Plot.",
}


class HelpScreen(Dialog[None]):
    KEYS = "↑↓ scroll · Esc close"

    def __init__(self) -> None:
        super().__init__("Help")

    def body(self) -> ComposeResult:
        with VerticalScroll():
            yield Prose(_help())


def _help() -> Iterator[Item]:
    yield Item(text("Answer the questions, in any unit: 40 mm, 1 1/4 in, 5 kN, 176 °F."))
    yield heading("Answering")
    yield from (_key(key, words) for key, words in _ANSWERING.items())
    yield heading("Anywhere")
    yield from (_key(each.key.title(), f"{each.name}: {each.help}") for each in COMMANDS if each.key)
    yield _key("Ctrl+P", "The command palette, with all of these and the themes.")
    yield heading("Marks")
    for mark, words in (
        (marked("suitable"), "No rule objects, on what is known."),
        (marked("conditional"), "It can be used if its cautions are met."),
        (marked("unsuitable"), "A reject rules it out."),
        (
            text(("~1,200 h", UNSURE)),
            "An estimate. Enter your own chart reading under Working to replace it.",
        ),
        (text("■■■┃■░░"), "A life on a logarithmic scale: sure, the requirement, the range of an estimate."),
    ):
        yield Item(text(words), cell(mark, 15))
    yield Item(text())
    yield aside(DISCLAIMER)


def _key(key: str, words: str) -> Item:
    return Item(text(words), text((f"{key:<11}", f"bold {KEY}")))

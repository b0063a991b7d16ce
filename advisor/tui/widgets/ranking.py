"""The materials, best first, each with its life drawn against the requirement."""

from dataclasses import dataclass
from typing import Literal

from textual import events
from textual.content import Content
from textual.message import Message
from textual.widget import Widget

from advisor.assessment.results import Review
from advisor.reports.chart import Bar, Chart, chart_of
from advisor.reports.wording import verdict_of
from advisor.tui.look import MUTED, cell, marked, short_life, style_of, text

Extent = Literal["table", "line", "none"]

_VERDICT, _LIFE = 15, 12


class Ranking(Widget):
    ALLOW_SELECT = False

    @dataclass
    class Picked(Message):
        material: str

    review: Review | None = None

    _extent: Extent = "none"

    def show(self, review: Review | None, extent: Extent) -> None:
        # Until something is known for or against a material, their order would mean nothing.
        if review and all(verdict_of(each, review) == "undecided" for each in review.candidates):
            review = None
        self.review, self._extent = review, extent
        self.display = bool(review) and extent != "none"
        self.styles.height = len(review.candidates) + 1 if review and extent == "table" else 1
        self.refresh()

    def render(self) -> Content:
        review = self.review
        if review is None:
            return text()
        if self._extent == "line":
            return text("  ").join(
                marked(verdict_of(each, review), each.material) for each in review.candidates
            )
        names = 2 + max(len(each.material) for each in review.candidates)
        parts = max(4, *(len(each.part or "") for each in review.candidates))
        room = max(self.size.width - names - _VERDICT - parts - _LIFE - 1, 4)
        chart = chart_of(review)
        head = f"{'':<{names}}{'Verdict':<{_VERDICT}}{'Part':<{parts}}{'Life':>{_LIFE}} "
        lines = [text((head, MUTED), _axis(chart, room) if chart else "")]
        for at, each in enumerate(review.candidates):
            lines.append(
                text(
                    cell(text((each.material, "bold" if each.material == review.recommended else "")), names),
                    cell(marked(verdict_of(each, review)), _VERDICT),
                    cell(text(each.part or ("–", MUTED)), parts),
                    cell(short_life(each.life), _LIFE, right=True),
                    " ",
                    _bar(chart.bars[at], chart, room) if chart else "",
                )
            )
        return Content("\n").join(lines)

    def on_click(self, event: events.Click) -> None:
        offset = event.get_content_offset(self)
        if self.review and offset and 0 < offset.y <= len(self.review.candidates):
            self.post_message(self.Picked(self.review.candidates[offset.y - 1].material))


def _column(percent: float, room: int) -> int:
    """The last column is kept for a life that only just passes the requirement."""
    return min(int(percent * (room - 1) / 100), room - 2)


def _axis(chart: Chart, room: int) -> Content:
    if not chart.required:
        return text(("log scale"[:room], MUTED))
    at = _column(chart.required[0], room)
    before, after = "required ┃", "┃ required"
    return text((before.rjust(at + 1) if at + 1 >= len(before) else (" " * at + after)[:room], MUTED))


def _bar(bar: Bar, chart: Chart, room: int) -> Content:
    """Solid as far as the life is sure, and shaded over the range of an estimate."""
    cells = [(" ", "")] * room
    mark = _column(chart.required[0], room) if chart.required else None
    if bar.at is not None:
        low, high = _column(bar.low, room), _column(bar.high, room)
        # A life just over the requirement must be seen to pass the mark, though both share a column.
        if chart.required and mark is not None and bar.low >= chart.required[0]:
            low = max(low, mark + 1)
        for at in range(max(low, high) + 1):
            cells[at] = ("░" if bar.estimated and at >= low else "■", style_of(bar.verdict))
    if mark is not None:
        cells[mark] = ("┃", "$foreground")
    return text(*cells)

"""A passing message."""

from textual.widget import Widget

from advisor.base.text import printable


def tell(widget: Widget, message: str) -> None:
    """It replaces the last one, so that they never pile up over the view."""
    widget.app.clear_notifications()
    widget.notify(printable(message), markup=False)

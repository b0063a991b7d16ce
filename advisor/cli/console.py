"""Standard output and standard error, as they really are."""

import os
import shutil
import sys
from typing import TextIO

from advisor.reports.terminal import Screen, encodable
from advisor.reports.wording import one_line

_NARROWEST, _WIDEST = 40, 110


def screen_of(stream: TextIO) -> Screen:
    """A pipe gets 80 columns whatever the window's size, so that the same input gives the same bytes."""
    terminal = stream.isatty()
    width = max(_NARROWEST, min(_WIDEST, shutil.get_terminal_size().columns)) if terminal else Screen.width
    # The old Windows console prints colour codes as text.
    capable = os.environ.get("TERM") != "dumb" and (os.name != "nt" or "WT_SESSION" in os.environ)
    return Screen(width, terminal and capable and not os.environ.get("NO_COLOR"), stream.encoding or "utf-8")


def screen() -> Screen:
    return screen_of(sys.stdout)


def say(text: str) -> None:
    sys.stdout.write(text)
    sys.stdout.flush()


def say_json(value: object) -> None:
    """JSON is UTF-8 whatever the locale."""
    from advisor.reports.records import as_json

    sys.stdout.buffer.write(as_json(value, indent=2) + b"\n")
    sys.stdout.buffer.flush()


def tell(line: str) -> None:
    """One line on standard error."""
    print(encodable(one_line(line), sys.stderr.encoding or "utf-8"), file=sys.stderr, flush=True)

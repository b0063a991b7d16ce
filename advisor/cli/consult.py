"""`consult`: the consultation on the terminal."""

import sys
from pathlib import Path
from typing import Annotated

import typer

from advisor.cli.failures import refused
from advisor.cli.options import Overlay, System, UnitSystem
from advisor.library import Advisor


def consult(
    file: Annotated[Path | None, typer.Argument(metavar="[FILE]", help="A data sheet to start from.")] = None,
    units: UnitSystem = System.metric,
    overlay: Overlay = None,
) -> None:
    """Work through one application, with a live answer."""
    if not (sys.stdin.isatty() and sys.stdout.isatty()):
        raise refused(
            "the consultation needs a terminal; without one use `bearing-advisor review FILE`, or see --help"
        )
    advisor = Advisor(overlay)
    from advisor.tui import run

    run(advisor, file, inch=units == System.inch)

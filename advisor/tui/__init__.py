"""The consultation in the terminal."""

from pathlib import Path

from advisor.library import Advisor
from advisor.tui.app import ConsultationApp

__all__ = ["ConsultationApp", "run"]


def run(advisor: Advisor, path: Path | None, inch: bool = False) -> None:
    """Hold a consultation until the user quits: on the data sheet at `path`, or on a blank one."""
    app = ConsultationApp(advisor, path, inch)
    app.run()
    if app.return_code:
        raise SystemExit(app.return_code)

"""The `bearing-advisor` command. Each subcommand imports what is heavy only when it runs."""

import signal
import sys

from advisor.cli.app import NAME, app
from advisor.cli.collector import collect_less


def main() -> None:
    # As an exception, a request to stop also removes a half-written file and ends the workers.
    signal.signal(signal.SIGTERM, lambda number, _: sys.exit(128 + number))
    collect_less()
    app(prog_name=NAME)

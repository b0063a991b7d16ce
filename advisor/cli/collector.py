"""The garbage collector, set for a process that is ours alone."""

import atexit
import gc

# Few passes over the young objects, but the old are still reached soon, so memory stays flat.
_THRESHOLDS = 100_000, 2, 2


def collect_less() -> None:
    """Searching the imported modules and the rules for cycles is a sixth of a cold review."""
    gc.freeze()
    gc.set_threshold(*_THRESHOLDS)
    atexit.register(gc.freeze)

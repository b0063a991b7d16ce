"""The garbage collector, set for a process that is ours alone."""

import gc

# Few passes over the young objects, but the old are still reached soon, so memory stays flat.
_THRESHOLDS = 30_000, 2, 2


def collect_less() -> None:
    """Searching the imported modules and the rules for cycles is a tenth of a cold review."""
    gc.freeze()
    gc.set_threshold(*_THRESHOLDS)

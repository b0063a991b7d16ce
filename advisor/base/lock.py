"""The one lock around the two libraries that are not safe between threads: pint and durable-rules."""

import os
import threading

LOCK = threading.RLock()

# Held across a fork, so that no child inherits a half-finished call or a lock that nobody will release.
if hasattr(os, "register_at_fork"):
    os.register_at_fork(before=LOCK.acquire, after_in_parent=LOCK.release, after_in_child=LOCK.release)

"""A batch spread over processes, with its order kept and only a few chunks in memory."""

import signal
from collections import deque
from collections.abc import Generator, Iterator
from concurrent.futures import BrokenExecutor, Future, ProcessPoolExecutor
from contextlib import contextmanager
from itertools import chain, islice
from multiprocessing import get_context

from advisor.cli.batch import Answer, Job
from advisor.cli.collector import collect_less
from advisor.cli.failures import refused
from advisor.sheets.sheet import Read

_CHUNK = 32
# Remedies cost tens of reviews a sheet.
_CHUNK_WITH_REMEDIES = 8
_CHUNKS_A_WORKER = 3


def in_parallel(job: Job, reads: Iterator[Read], workers: int) -> Generator[Answer, None, None]:
    size = _CHUNK_WITH_REMEDIES if job.layout.remedies else _CHUNK
    chunks = iter(lambda: [*islice(reads, size)], [])
    first = next(chunks, [])
    if len(first) < size:
        yield from job.answers(first)
        return
    # Spawned, not forked: the matcher's memory and the progress bar's thread must not be inherited.
    pool = ProcessPoolExecutor(workers, get_context("spawn"), _start_worker)
    waiting: deque[Future[list[Answer]]] = deque()
    try:
        for chunk in chain([first], chunks):
            with _interrupts_held():
                waiting.append(pool.submit(job.answers, chunk))
            if len(waiting) >= workers * _CHUNKS_A_WORKER:
                yield from waiting.popleft().result()
        while waiting:
            yield from waiting.popleft().result()
    except BrokenExecutor:
        raise refused("a worker process ended early, perhaps for want of memory; try fewer --jobs") from None
    finally:
        pool.shutdown(cancel_futures=True)


def _start_worker() -> None:
    signal.signal(signal.SIGINT, signal.SIG_IGN)
    collect_less()


@contextmanager
def _interrupts_held() -> Iterator[None]:
    """A worker inherits the mask, so Ctrl-C cannot make it print a traceback while it starts."""
    if not hasattr(signal, "pthread_sigmask"):
        yield
        return
    before = signal.pthread_sigmask(signal.SIG_BLOCK, {signal.SIGINT})
    try:
        yield
    finally:
        signal.pthread_sigmask(signal.SIG_SETMASK, before)

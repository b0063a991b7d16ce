"""Where `review` writes: whole or not at all, and never over an input."""

import sys
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from pathlib import Path
from typing import IO

from advisor.base.atomic import replacing
from advisor.cli.failures import refused
from advisor.cli.sources import STANDARD_INPUT, same_file


def spare_inputs(target: Path, inputs: Sequence[str]) -> None:
    if target.is_file() and any(
        same_file(target, sys.stdin if each == STANDARD_INPUT else each) for each in inputs
    ):
        raise refused(f"{target} is one of the inputs, and would be overwritten; write somewhere else")


@contextmanager
def opened(target: Path | None, inputs: Sequence[str]) -> Iterator[IO[bytes]]:
    """Standard output, if there is no `target`."""
    if target is None:
        yield sys.stdout.buffer
        sys.stdout.buffer.flush()
        return
    with _explained(target):
        spare_inputs(target, inputs)
        if target.exists() and not target.is_file():
            # A device or a pipe must be written to, not replaced.
            with target.open("wb") as stream:
                yield stream
        else:
            with replacing(target) as scratch, scratch.open("wb") as stream:
                yield stream


@contextmanager
def staged(folder: Path, inputs: Sequence[str]) -> Iterator[Path]:
    """A scratch folder, whose files move to `folder` only once all of them are written."""
    from tempfile import TemporaryDirectory

    with (
        _explained(folder),
        TemporaryDirectory(prefix=".", dir=folder if folder.is_dir() else folder.parent) as name,
    ):
        yield Path(name)
        files = sorted(Path(name).iterdir())
        for file in files:
            spare_inputs(folder / file.name, inputs)
        folder.mkdir(exist_ok=True)
        for file in files:
            file.replace(folder / file.name)


@contextmanager
def _explained(target: Path) -> Iterator[None]:
    try:
        if not target.parent.is_dir():
            raise refused(f"{target} cannot be written: there is no folder {target.parent}")
        yield
    except BrokenPipeError:
        raise
    except OSError as error:
        raise refused(f"{target} cannot be written: {error.strerror or error}") from None

"""What needs a real process: pipes, terminals, signals and workers."""

import json
import os
import signal
import subprocess
import sys

import pytest

from tests.cli.support import BROKEN, CONVEYOR, ROOT, lines_of, run, saved, start

posix = pytest.mark.skipif(os.name != "posix", reason="needs signals and pseudo-terminals")


@posix
def test_each_line_is_answered_as_it_arrives_until_the_reader_leaves():
    with start("review", "-", "--format", "jsonl", "--jobs", "2") as process:
        for application, status in ((CONVEYOR, "suitable"), (BROKEN, "invalid")):
            process.stdin.write(lines_of(application).encode())
            process.stdin.flush()
            assert json.loads(process.stdout.readline())["status"] == status
        process.stdout.close()
        process.stdin.write(lines_of(CONVEYOR).encode())
        process.stdin.close()
        assert process.wait() == 141
        assert [line.split(b":")[0] for line in process.stderr] == [b"note", b"error"]


def test_workers_give_the_bytes_of_one_process(tmp_path):
    rows = [CONVEYOR | {"load": {"radial": f"{100 * n} N"}} if n % 9 else BROKEN for n in range(80)]
    file = saved(tmp_path / "many.jsonl", *rows)
    output, errors = start("review", file, "-f", "jsonl", "--jobs", "2").communicate()
    alone = run("review", file, "-f", "jsonl")
    assert [json.loads(line)["origin"]["row"] for line in output.splitlines()] == [*range(1, 81)]
    assert (output, errors) == (alone.stdout_bytes, alone.stderr_bytes)


@posix
def test_a_request_to_stop_leaves_no_file(tmp_path):
    with start("review", "-", "-o", tmp_path / "out.csv") as process:
        process.stdin.write(lines_of(BROKEN).encode())
        process.stdin.flush()
        assert process.stderr.readline().startswith(b"error")
        process.send_signal(signal.SIGTERM)
        assert process.wait() == 143
    assert not [*tmp_path.iterdir()]


@posix
@pytest.mark.parametrize(("no_color", "coloured"), [("", True), ("1", False)])
def test_a_terminal_gets_colour_unless_it_declines(monkeypatch, no_color, coloured):
    from advisor.cli.console import screen_of

    monkeypatch.setenv("NO_COLOR", no_color)
    monkeypatch.setenv("TERM", "xterm")
    ours, theirs = os.openpty()
    with os.fdopen(ours), os.fdopen(theirs, "w") as terminal:
        assert screen_of(terminal).colour is coloured


def test_a_cold_review_is_lean_and_survives_an_ascii_pipe():
    heavy = {"rich", "jinja2", "textual", "xlsxwriter", "pypdf", "reportlab", "multiprocessing"}
    done = subprocess.run(
        [
            sys.executable,
            "-X",
            "importtime",
            "-m",
            "advisor",
            "review",
            "--example",
            "digger-pin",
            "--working",
        ],
        cwd=ROOT,
        env=os.environ | {"PYTHONIOENCODING": "ascii"},
        capture_output=True,
        check=True,
    )
    assert not heavy & {line.rpartition("|")[2].strip() for line in done.stderr.decode().splitlines()}
    assert "MoS2" in done.stdout.decode("ascii")

"""Run the command as its users do."""

import json
import os
import subprocess
import sys
from pathlib import Path
from typing import Any

from typer.testing import CliRunner, Result

from advisor.cli.app import app

COMMAND = [sys.executable, "-m", "advisor"]
ROOT = Path(__file__).parents[2]

# The first worked example of the DU handbook: 959 h, by hand from its equations.
CONVEYOR: dict[str, Any] = {
    "name": "Conveyor idler",
    "bearing": {"form": "bush", "inside_diameter": "40 mm", "width": "30 mm"},
    "load": {"radial": "5 kN"},
    "motion": {"speed": "50 rpm"},
    "lubrication": {"mode": "dry"},
    "requirements": {"life": "900 h"},
}
TOO_SHORT = CONVEYOR | {"name": "Too short", "requirements": {"life": "1200 h"}}
DUSTY = CONVEYOR | {"name": "Dusty", "environment": {"abrasive": True, "sealed": False}}
UNLOADED = CONVEYOR | {"name": "Unloaded", "load": {}}
BROKEN = CONVEYOR | {"name": "Broken", "load": {"radial": "5 mm"}}


def run(*arguments: object, stdin: str | bytes | None = None) -> Result:
    """In this process, which is quick. An exception fails the test."""
    return CliRunner().invoke(app, [str(each) for each in arguments], stdin, catch_exceptions=False)


def start(*arguments: object, env: dict[str, str] | None = None, **options: Any) -> subprocess.Popen[bytes]:
    """In a process of its own, for what needs real pipes and signals."""
    pipes = {"stdin": subprocess.PIPE, "stdout": subprocess.PIPE, "stderr": subprocess.PIPE}
    return subprocess.Popen(
        [*COMMAND, *map(str, arguments)], cwd=ROOT, env=os.environ | (env or {}), **(pipes | options)
    )


def lines_of(*applications: dict[str, Any]) -> str:
    return "".join(json.dumps(each) + "\n" for each in applications)


def saved(path: Path, *applications: dict[str, Any]) -> Path:
    path.write_text(lines_of(*applications))
    return path


def records(result: Result) -> list[dict[str, Any]]:
    return [json.loads(line) for line in result.stdout.splitlines()]


def flat(text: str) -> str:
    return " ".join(text.split())

"""Snapshots of the layout, on a made-up review so that no rule or table can change them.

Look at a change, then accept it with `pytest tests/tui/test_layout.py --snapshot-update`.
"""

import pytest
import textual

from advisor.assessment.fits import Fits
from advisor.assessment.results import Assumption, Candidate, Finding, Life, Question, Review
from advisor.base.provenance import Source
from advisor.library import Advisor
from advisor.tui import ConsultationApp
from advisor.tui.widgets.entry import Entry
from tests.tui.support import IDLER, User, written

MADE_WITH = "8.2.8"
pytestmark = pytest.mark.skipif(
    textual.__version__ != MADE_WITH, reason=f"the snapshots were made with Textual {MADE_WITH}"
)


def made(model, **values):
    return model.model_construct(**dict.fromkeys(model.model_fields) | values)


def candidate(name: str, verdict: str, *hours: float) -> Candidate:
    life = hours and made(Life, low=hours[0], hours=hours[1], high=hours[2], estimated=hours[0] < hours[2])
    findings = [
        made(
            Finding,
            rule="ABC-01",
            topic="life",
            severity=severity,
            message=f"A {severity}, long enough to need a second line in all but the widest of terminals.",
            remedy="What to do about it.",
            because=(),
            source=Source(handbook="Book", section="1.2"),
        )
        for severity in ("caution", "merit", "note")
    ]
    return made(
        Candidate,
        material=name,
        verdict=verdict,
        part=f"4030{name}",
        life=life or None,
        findings=findings,
        meets=True,
    )


class MadeUp(Advisor):
    """Seven materials, as a site's overlay may have."""

    def review(self, application) -> Review:
        return made(
            Review,
            status="conditional",
            recommended="A",
            reason="A is first, for a reason that takes one sentence.",
            required_hours=900,
            candidates=(
                candidate("A", "conditional", 1500, 2000, 6000),
                candidate("B-B", "conditional", 950, 950, 950),
                candidate("C", "unsuitable", 60, 100, 300),
                *(candidate(name, "unsuitable") for name in ("D", "E", "F", "Seventh")),
            ),
            assumptions=(Assumption(field="environment.temperature", value="25 °C"),),
            questions=(
                Question(
                    field="load.radial",
                    prompt="A question?",
                    why="Its reason.",
                    weight="reject",
                    decisive=True,
                ),
            ),
            missing=(),
        )

    def fits(self, application, material) -> Fits:
        return made(Fits)


@pytest.mark.parametrize(
    ("key", "size"),
    [("f2", (80, 24)), ("f4", (80, 24)), ("f4", (160, 48))],
    ids=["interview", "why", "why-wide"],
)
def test_layout(snap_compare, key, size):
    async def show(pilot):
        user = User(pilot)
        await user.sees("Why A?")
        for entry in pilot.app.screen.query(Entry):
            entry.cursor_blink = False
        await user.press(key)
        await user.sees("Compare" if key == "f4" else "Back")

    app = ConsultationApp(MadeUp(), written(IDLER))
    assert snap_compare(app, terminal_size=size, run_before=show)

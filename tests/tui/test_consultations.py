"""Whole consultations, from the keyboard."""

from pathlib import Path

import pytest

from advisor.assessment.results import Question
from advisor.design.remedies import Remedy
from advisor.library import Advisor
from tests.tui.support import IDLER, LIFE_40_WIDE, in_a_loop, user_of, written


@in_a_loop
async def test_the_first_du_example_by_interview(advisor):
    async with user_of(advisor) as user:
        await user.sees("What form of bearing is it?", "Why:", "No recommendation yet")
        await user.type("1\n40 mm\n3 cm\n5 kN\nrot\n50 rpm\n")
        await user.sees("Use DU", "4030DU", "959 h")
        replies = {"lubrication.mode": "dry", "requirements.life": "900 h", "environment.temperature": "77 F"}
        asked = await user.be_interviewed(replies)

        assert user.review.recommended == "DU"
        assert user.review.candidate("DU").life.hours == pytest.approx(959.3, rel=0.005)
        assert "requirements.lead_free" in asked
        assert "requirements.lead_free" not in user.answers
        assert "lubrication.lubricant" not in asked
        await user.sees("what is not known could still change it", "900 h required")


@in_a_loop
async def test_a_greased_pin_with_an_ep_grease(advisor):
    # The first example of DX 5.9, which lasts 5424.1 h unrounded.
    pin = {**IDLER, "load.radial": "15 kN", "load.direction": "down", "motion.speed": "30 rpm"}
    async with user_of(advisor, written({**pin, "lubrication.mode": None}), size=(160, 48)) as user:
        await user.press("f2")
        await user.be_interviewed({"lubrication.mode": "g", "lubrication.additives": "EP"})
        assert user.review.recommended == "DX"
        assert user.review.candidate("DX").life.hours == pytest.approx(5424.1, rel=0.005)
        assert user.review.candidate("DU").verdict == "unsuitable"
        await user.sees("Use DX", "conditional", "on one greasing")

        await user.press("f4")
        await user.choose(lambda finding: finding.topic == "grease")
        await user.sees("section 4.1", "Because")
        await user.choose(lambda target: target == "lubrication.additives")
        await user.sees("▸ Grease additives")
        await user.type("none\n")
        assert user.answers["lubrication.additives"] == []
        assert user.review.status == "suitable"


@in_a_loop
async def test_a_failing_design_is_mended_undone_saved_and_reopened(advisor):
    failing = {**IDLER, "bearing.material": "DU", "requirements.life": "1200 h"}
    async with user_of(advisor, written(failing)) as user:
        await user.sees("No material fits", "959 h", "1,200 h required")
        await user.press("f6")
        await user.choose(lambda each: isinstance(each, Remedy) and each.part == "4040DU")
        await user.sees("Use DU", "4040DU", "1,358 h", "unsaved")

        await user.press("ctrl+z")
        await user.sees("No material fits")
        assert user.answers == failing
        await user.press("ctrl+y", "ctrl+s")
        await user.type("mended\n")
        await user.sees("Saved mended.yaml")

        await user.press("ctrl+n")
        assert user.answers == {}
        await user.press("ctrl+o")
        await user.type("mend\n")
        await user.sees("mended.yaml", "Use DU", "4040DU")
    [saved] = advisor.read(Path("mended.yaml"))
    assert advisor.review(saved).candidate("DU").life.hours == pytest.approx(LIFE_40_WIDE, rel=0.005)


@in_a_loop
async def test_the_interview_refuses_guesses_and_goes_back(advisor):
    async with user_of(advisor) as user:
        await user.type("p\n4030du\n5 kg\n")
        await user.sees("What is the radial load?", "is a mass")
        await user.press("ctrl+u")
        await user.type("5000\n")
        await user.sees("Which unit?", "5000 kN")
        assert "load.radial" not in user.answers

        await user.type("\n1\n50 rpm\n")
        await user.sees("959 h")
        await user.press("escape")
        await user.sees("How fast does it turn?")
        await user.type("25 rpm\n")
        # L + 200 h goes inversely as the speed: 2 · 1159.3 − 200.
        await user.sees("2,119 h")


@in_a_loop
async def test_the_interview_says_when_nothing_could_change_the_recommendation():
    class WithOnlyALesserQuestion(Advisor):
        def review(self, application):
            lesser = Question(
                field="motion.duty", prompt="Short runs?", why="", weight="note", decisive=False
            )
            return super().review(application).model_copy(update={"questions": (lesser,)})

    async with user_of(WithOnlyALesserQuestion(), written(IDLER)) as user:
        await user.press("f2", "enter")
        await user.sees("No open question could change the recommendation.")
        await user.click_on("Go on to 1 lesser question")
        await user.sees("Short runs? not decisive")

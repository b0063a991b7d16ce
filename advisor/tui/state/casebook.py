"""The applications of one file, each with its own consultation."""

from collections.abc import Sequence
from dataclasses import dataclass
from itertools import islice
from pathlib import Path
from typing import Self

from advisor.base.errors import InputError, Problem
from advisor.library import Advisor
from advisor.sheets import Sheet, read_sheets
from advisor.tui.state.answers import label, plainly
from advisor.tui.state.consultation import Consultation
from advisor.tui.state.interview import Interview

# More than anyone would step through by hand; `review` takes any number.
MOST_APPLICATIONS = 2000


@dataclass(frozen=True)
class Summary:
    """One line of the triage list."""

    place: str
    name: str
    status: str
    outcome: str


class Casebook:
    """Answers outlive a move to another application of the same file."""

    def __init__(
        self, advisor: Advisor, path: Path | None = None, sheets: list[Sheet | InputError] | None = None
    ) -> None:
        self.advisor = advisor
        self.path = path
        self.cut_short = len(sheets or ()) > MOST_APPLICATIONS
        self.sheets = (sheets or [])[:MOST_APPLICATIONS]
        # Where each application was last saved.
        self.saved_as: dict[int, Path] = {}
        self._begun: dict[int, Interview] = {}
        self.index = 0
        self.turn_to(next((at for at, each in enumerate(self.sheets) if isinstance(each, Sheet)), 0))

    @classmethod
    def read(cls, advisor: Advisor, path: Path) -> Self:
        """Raises InputError if there is nothing in the file that could be mended."""
        sheets = [*islice(read_sheets(path), MOST_APPLICATIONS + 1)]
        if isinstance(sheets[0], InputError) and not any(isinstance(each, Sheet) for each in sheets):
            raise sheets[0]
        return cls(advisor, path, sheets)

    @property
    def interview(self) -> Interview:
        return self._begun[self.index]

    @property
    def unsaved(self) -> list[int]:
        """The applications whose answers are not saved."""
        return [index for index, each in self._begun.items() if each.consultation.unsaved]

    def turn_to(self, index: int) -> None:
        """Raises the reader's InputError for a row of which nothing could be read."""
        sheet = self.sheets[index] if self.sheets else None
        if isinstance(sheet, InputError):
            raise sheet
        if index not in self._begun:
            self._begun[index] = Interview(Consultation(self.advisor, sheet))
        self.index = index

    def turn_on(self) -> None:
        """To the next readable application, and from the last to the first."""
        order = [*range(self.index + 1, len(self.sheets)), *range(self.index)]
        self.turn_to(next((at for at in order if isinstance(self.sheets[at], Sheet)), self.index))

    def summary(self, index: int) -> Summary:
        sheet = self.sheets[index]
        origin = sheet.origin
        place = " ".join(str(each) for each in (origin.sheet, origin.row) if each) if origin else ""
        if isinstance(sheet, InputError):
            return Summary(place, sheet.name or "", "invalid", _first(sheet.problems))
        begun = self._begun.get(index)
        consultation = begun.consultation if begun else Consultation(self.advisor, sheet)
        answers, review = consultation.answers, consultation.review
        name = f"{'* ' if consultation.unsaved else ''}{answers.get('name') or answers.get('reference', '')}"
        if not review:
            return Summary(place, name, "invalid", _first(consultation.problems))
        best = review.candidates[0]
        outcome = ", ".join(str(each) for each in (best.material, best.part, best.life) if each)
        if review.proposal not in (None, best.material):
            outcome = f"{review.proposal} proposed; best is {outcome}"
        return Summary(place, name, review.status, outcome if review.recommended else review.reason)


def _first(problems: Sequence[Problem]) -> str:
    more = f" (and {len(problems) - 1} more)" if problems[1:] else ""
    return f"{label(problems[0].field)}: {plainly(problems[0].message)}{more}"
